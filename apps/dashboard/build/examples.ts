import { readFileSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { decodeText } from '#support';
import { entryOf, isSource, type Draft, type Example } from '../src/editor/program.js';

/** These folders hold an example in each file. Any other is one program. */
const LANGUAGE_FOLDERS = ['occam', 'c', 'cobol', 'java', 'tasm'];
const COMMENT_MARK = /^(?:\d{6})?\s*(?:--|\/\/+|\/\*+|\*>|\*\/|\*|;)(.*?)(?:\*\/)?$/;
const COMMAND_OPTIONS = {
  network: { type: 'string' },
  timing: { type: 'string' },
  memory: { type: 'string' },
  'max-time': { type: 'string' },
  realtime: { type: 'boolean' },
  define: { type: 'string', short: 'D', multiple: true },
} as const;

function openingComment(text: string): string[] {
  const lines = text.split('\n').map((line) => COMMENT_MARK.exec(line)?.[1].trim());
  const comment = lines.slice(lines.findIndex((line) => line));
  return comment.slice(0, comment.indexOf(undefined)) as string[];
}

function describe(comment: readonly string[]): string {
  const [paragraph] = comment.join('\n').split(/\n\n|\ntramway run /);
  return /^.*?[.:](?=\s|$)(?!\s[a-z])|^.*/.exec(paragraph.replaceAll('\n', ' '))?.[0] ?? '';
}

/** What the first `tramway run` line of the comment asks for. */
function suggestedRun(comment: readonly string[]): Pick<Draft, 'settings' | 'input'> {
  const command = comment.map((line) => /^tramway run (.*)/.exec(line)?.[1]).find(Boolean) ?? '';
  const input = /<\s*(\S+)/.exec(command)?.[1];
  const [flags, args] = command.replace(/[<>]\s*\S+|\|.*/g, '').split(' -- ');
  const words = flags.trim().split(/\s+/);
  const { values } = parseArgs({ args: words, options: COMMAND_OPTIONS, strict: false });
  const text = (value: unknown): string | undefined => (value ? String(value) : undefined);
  return {
    input: input && basename(input),
    settings: {
      network: values.network ? basename(String(values.network)) : undefined,
      timing: text(values.timing),
      memory: text(values.memory),
      maxTime: text(values['max-time']),
      realtime: values.realtime === true,
      defines: Array.isArray(values.define) ? values.define.join(' ') : undefined,
      args: args?.trim(),
    },
  };
}

function exampleOf(name: string, folder: string, names: readonly string[]): Example {
  const read = (file: string): string => decodeText(readFileSync(join(folder, file)));
  const entry = entryOf(names);
  const ordered = [...new Set([...entry, ...names])];
  const comments = entry.map((file) => openingComment(read(file)));
  const main = comments.find((lines) => lines.join().includes('tramway run')) ?? comments[0];
  return {
    name,
    description: describe(main).replace(/:$/, '.'),
    files: Object.fromEntries(ordered.map((file) => [file, read(file)])),
    entry,
    ...suggestedRun(main),
  };
}

/** The examples in a folder, each with the files beside it that it mentions. */
export function collectExamples(folder: string): Example[] {
  const entries = readdirSync(folder, { withFileTypes: true });
  const others = entries.filter((entry) => entry.isFile() && !isSource(entry.name));
  return entries.flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isFile()) {
      if (!isSource(entry.name)) return [];
      const text = decodeText(readFileSync(path)).toLowerCase();
      const mentioned = others.filter(({ name }) => {
        return text.includes(name.toLowerCase().replace(/\.cpy$/, ''));
      });
      return exampleOf(entry.name, folder, [entry.name, ...mentioned.map(({ name }) => name)]);
    }
    if (LANGUAGE_FOLDERS.includes(entry.name)) return collectExamples(path);
    const files = readdirSync(path, { withFileTypes: true }).filter((file) => file.isFile());
    const names = files.map(({ name }) => name);
    return names.some(isSource) ? exampleOf(entry.name, path, names) : [];
  });
}
