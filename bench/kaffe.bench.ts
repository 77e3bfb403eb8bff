// npm run bench -- kaffe DIRECTORY [NAME...]
// Runs the programs of Kaffe's test/regression that need no I/O, reflection or class loading.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ExitCode, TramwayError } from '#support';
import { runJava } from './java/run.js';
import { printTable } from './measure.js';

const MOST_SIMULATED_SECONDS = 3600;
const EXPECTED = /^\/\* Expected Output:.*\n([^]*?)^.*\*\//im;
const COMMENTS_AND_STRINGS = /\/\*[^]*?\*\/|\/\/.*|"(?:\\.|[^"\\\n])*"/g;

/** A program is left out if its code, without comments and strings, matches one of these. */
const EXCLUSIONS: Readonly<Record<string, RegExp>> = {
  'I/O': /\bjava\.(io|nio|net|awt|security|util\.(zip|jar))\b|\.exec\s*\(/,
  reflection:
    /\bjava\.(lang\.reflect|beans)\b|\.(newInstance|get(Declared)?(Method|Field|Constructor|Interface|Classe)s?)\s*\(/,
  'class loading': /ClassLoader|\bforName\b|\bloadLibrary\b|\bimport\s+(gnu|kaffe|org\.kaffe)\./,
};

/** As Kaffe's own script does, this drops empty lines, and sorts if the program asks for that. */
function linesOf(text: string, source: string): string[] {
  const lines = text.split(/\r?\n/).filter((line) => line !== '');
  return /\/\/ Sort Output/i.test(source) ? lines.sort() : lines;
}

/** Why a program is left out. `swapped` matches the classes that change after it is compiled. */
function exclusionOf(source: string, swapped: RegExp): string | undefined {
  if (!EXPECTED.test(source)) return 'no expected output';
  const code = source.replace(COMMENTS_AND_STRINGS, '');
  if (swapped.test(code) || /\/\/ Sources:.*\.j\b/i.test(source)) return 'class loading';
  return Object.keys(EXCLUSIONS).find((reason) => EXCLUSIONS[reason].test(code));
}

/** Gives what went wrong, or nothing if the program passed. */
async function failureOf(path: string, source: string): Promise<string | undefined> {
  const [main, ...args] = /\/\/ java args:(.*)/.exec(source)?.[1].trim().split(/\s+/) ?? [];
  const defines: Record<string, string> = main ? { main } : {};
  const { output, report } = await runJava([path], {
    args,
    defines,
    run: { maxSeconds: MOST_SIMULATED_SECONDS },
  });
  if (!report) return output.split('\n')[0];
  const [wanted, got] = [EXPECTED.exec(source)?.[1] ?? '', output].map((text) =>
    linesOf(text, source),
  );
  const line = [...wanted, undefined].findIndex((text, index) => text !== got[index]);
  return line < 0
    ? undefined
    : `${report.outcome}; line ${line + 1} is ${JSON.stringify(got[line])}, not ${JSON.stringify(wanted[line])}`;
}

export async function run([directory, ...names]: string[]): Promise<void> {
  if (!directory || !existsSync(join(directory, 'HelloWorldApp.java'))) {
    throw new TramwayError("give the path of Kaffe's test/regression", ExitCode.usage);
  }
  const versions = readdirSync(join(directory, 'run_time')).filter((name) =>
    name.endsWith('.java'),
  );
  const swapped = new RegExp(
    `\\b(${versions.map((name) => name.replace('.java', '')).join('|')})\\b`,
  );
  const counts = new Map<string, number>();
  for (const file of readdirSync(directory)
    .filter((name) => name.endsWith('.java'))
    .sort()) {
    if (names.length > 0 && !names.includes(file.replace('.java', ''))) continue;
    const source = readFileSync(join(directory, file), 'latin1');
    const exclusion = exclusionOf(source, swapped);
    const failure = exclusion ? undefined : await failureOf(join(directory, file), source);
    if (failure) console.log(`${file}: ${failure}`);
    const verdict = exclusion ? `left out: ${exclusion}` : failure ? 'failed' : 'passed';
    counts.set(verdict, (counts.get(verdict) ?? 0) + 1);
  }
  printTable([['programs', 'count'], ...[...counts].sort()]);
}
