import { MemoryFileSystem, QueuedConsole } from '#host';
import { runProgram } from '#network';
import { compile } from '../../driver/compile.js';
import type { CompileOptions } from '../../driver/front-end.js';
import { memoryFiles } from '../../source/index.js';

/** One file, or several of which the first is the program. */
export type Source = string | Record<string, string | Uint8Array>;
export type Options = Partial<CompileOptions> & { input?: string };

/** Takes away the indentation of a template literal, and its first line break. */
export function occam(text: TemplateStringsArray | string, ...values: unknown[]): string {
  const whole = typeof text === 'string' ? text : String.raw(text, ...values);
  const lines = whole.replace(/^\n/, '').trimEnd().split('\n');
  const margin = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return lines.map((line) => `${line.slice(margin)}\n`).join('');
}

const SHOW = occam`
  PROC show (VAL INT n)
    [10]BYTE digits :
    INT rest, count :
    SEQ
      SEQ i = 0 FOR INT (n < 0)
        screen ! '-'
      rest, count := n, 0
      WHILE (rest <> 0) OR (count = 0)
        SEQ
          digits[count] := "9876543210123456789"[(rest \ 10) + 9]
          rest, count := rest / 10, count + 1
      SEQ i = 1 FOR count
        screen ! digits[count - i]
      screen ! ' '
  :
`;

/** A program whose process is `body`, from line 3 on. It may call `show (n)` and `id (n)`. */
export function inMain(body: string): Source {
  const indented = occam(body).replace(/^(?=.)/gm, '  ');
  return {
    'main.occ': `PROC main (CHAN OF BYTE keyboard, screen, error)\n  #INCLUDE "show.inc"\n${indented}:\n`,
    'show.inc': `${SHOW}INT FUNCTION id (VAL INT n)\n  INT copy :\n  VALOF\n    copy := n\n    RESULT copy\n:\n`,
  };
}

export function build(source: Source, options: Options = {}) {
  const files = typeof source === 'string' ? { 'main.occ': source } : source;
  return compile([Object.keys(files)[0]], { files: memoryFiles(files), ...options });
}

/** Each as `line:column: message`. */
export async function errorsOf(source: Source, options: Options = {}) {
  const { diagnostics } = await build(source, options);
  return diagnostics
    .filter(({ severity }) => severity === 'error')
    .map(({ location, message }) => `${location?.line}:${location?.column}: ${message}`);
}

export async function run(source: Source, options: Options = {}) {
  const { program, diagnostics } = await build(source, options);
  if (!program) {
    throw new Error(diagnostics.map((d) => `${d.location?.line}: ${d.message}`).join('\n'));
  }
  const written = { stdout: '', stderr: '' };
  const console = new QueuedConsole((stream, data) => {
    written[stream] += Buffer.from(data).toString('latin1');
    return undefined;
  });
  console.push(Buffer.from(options.input ?? ''));
  console.end();
  const files = new MemoryFileSystem();
  const report = await runProgram({
    program,
    options: { engine: 'interpret', maxSeconds: 20 },
    host: { console, files, programName: 'main.btl', args: [], environment: {} },
  });
  return { ...written, report, network: program.network! };
}

/** What a program shows, given that it ends well. */
export async function outputOf(source: Source, options: Options = {}) {
  const { stdout, report } = await run(source, options);
  if (report.outcome !== 'exited') throw new Error(`${report.outcome}: ${report.message}`);
  return stdout.trimEnd();
}
