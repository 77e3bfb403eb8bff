// npm run bench -- c-torture DIRECTORY [MODEL] [NAME...]
// Runs GCC's gcc.c-torture/execute programs, unchanged. It needs gcc, which says which are C99.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { ExitCode, TramwayError, packagePath } from '#support';
import { failureOf, suiteOf } from './c/suite.js';
import { printTable } from './measure.js';

const HEADERS = packagePath('libs', 'lang', 'runtime', 'c', 'include');
const STRICT_C99 = [
  '-m32',
  '-std=c99',
  '-pedantic-errors',
  '-fsyntax-only',
  '-nostdinc',
  '-D__NONSTANDARD=',
  '-isystem',
  HEADERS,
];
const COMMENT = /\/\*[^]*?\*\/|\/\/.*/g;
/** gcc lets these through even when it is pedantic, because their names are reserved. */
const EXTENSION =
  /\b__(builtin_\w+|(attribute|asm|typeof|extension|complex|real|imag|alignof|label|int128)(__)?)\b/;

const GROUPS = ['standard C99', 'C99 with GNU names', 'the rest'] as const;

function groupOf(path: string): (typeof GROUPS)[number] {
  const { status, error } = spawnSync('gcc', [...STRICT_C99, path], { stdio: 'ignore' });
  if (error) throw new TramwayError('gcc is needed to select the programs', ExitCode.usage);
  if (status !== 0) return 'the rest';
  return EXTENSION.test(readFileSync(path, 'latin1').replace(COMMENT, ''))
    ? 'C99 with GNU names'
    : 'standard C99';
}

export async function run(args: string[]): Promise<void> {
  const { cpu, paths } = suiteOf(args, 'gcc.c-torture/execute');
  const results: { group: string; passed: boolean }[] = [];
  for (const path of paths) {
    const group = groupOf(path);
    const failure = await failureOf(path, cpu);
    if (failure) console.log(`${basename(path)} (${group}): ${failure}`);
    results.push({ group, passed: !failure });
  }
  const rows = GROUPS.map((group) => {
    const all = results.filter((result) => result.group === group);
    return [group, all.filter(({ passed }) => passed).length, all.length];
  });
  printTable([['programs', 'passed', 'of'], ...rows]);
}
