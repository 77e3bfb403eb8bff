// Which programs of the suite can be run, and with what.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { OTHER_LIBRARY, codeOf, prepare } from './prepare.js';

export const MODULES = ['NC', 'SQ', 'RL', 'IX', 'IC', 'ST', 'SM', 'IF'];

/** Series 3 and 4 hold no tests: they are compiled to see that obsolete features draw a warning. */
const FLAGGING_TEST = /^..[34]/;

export interface Case {
  readonly name: string;
  /** Why it is not run by itself, if it is not. */
  readonly excuse?: 'flagging test' | 'subprogram';
  /** The program's file and those of the subprograms that it calls. */
  readonly paths: readonly string[];
  readonly input: string;
  /** Whether it starts with the files that the programs before it have left. */
  readonly inheritsFiles: boolean;
}

export interface Suite {
  readonly sources: Readonly<Record<string, string>>;
  readonly cases: readonly Case[];
}

/** These test what happens when a file does not exist, so they must not find an earlier one's. */
const NEEDS_NO_FILES = /^(IX21[678]A|SQ130A|SQ14[12]A|SQ225A)$/;

export function readSuite(folder: string): Suite {
  const names = readdirSync(folder).sort();
  const read = (name: string): string => readFileSync(join(folder, name), 'latin1');
  const sources = Object.fromEntries(
    names.filter((name) => /\.(CBL|CPY)$/.test(name)).map((name) => [name, prepare(read(name))]),
  );
  // One test needs two libraries that each have a text called ALTLB.
  sources[`${OTHER_LIBRARY}/ALTLB.CPY`] = sources['ALTL1.CPY'] ?? '';
  const programs = names
    .filter((name) => name.endsWith('.CBL') && MODULES.includes(name.slice(0, 2)))
    .map((name) => name.slice(0, -4));
  const mentioned = (name: string): string[] =>
    [...codeOf(sources[`${name}.CBL`]).matchAll(/"(IC\d{3}[AM]) *"/g)]
      .map(([, other]) => other)
      .filter((other) => other > name && programs.includes(other));
  const subprograms = new Set(programs.flatMap(mentioned));
  const cases = programs.map((name): Case => {
    const called = new Set([name]);
    for (const each of called) for (const other of mentioned(each)) called.add(other);
    return {
      name,
      excuse: FLAGGING_TEST.test(name)
        ? 'flagging test'
        : subprograms.has(name)
          ? 'subprogram'
          : undefined,
      paths: [...called].map((each) => `${each}.CBL`),
      input: names.includes(`${name}.DAT`) ? read(`${name}.DAT`) : '',
      inheritsFiles: !NEEDS_NO_FILES.test(name),
    };
  });
  return { sources, cases };
}
