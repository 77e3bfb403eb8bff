// npm run bench -- gnucobol [COBC] [FILE...]
// Compares what programs print here with what they print under GnuCOBOL. By default they are the
// COBOL examples and the programs of the front end's tests.
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { diskFiles } from '#lang';
import { packagePath } from '#support';
import { inScratchFolder, measure, printTable } from './measure.js';
import { compileAndRun } from './nist/compile-and-run.js';

const FOLDERS = [
  packagePath('examples', 'cobol'),
  packagePath('libs', 'lang', 'src', 'cobol', 'testing', 'programs'),
];
const MAX_SIMULATED_SECONDS = 1000;

/** Lets a program for a network run as the only node of one. */
const ONE_NODE = `       PROGRAM-ID. TRAMWAY-NODE.
       DATA DIVISION.
       LINKAGE SECTION.
       01  NODE PIC 9(4) COMP.
       01  NODE-COUNT PIC 9(4) COMP.
       PROCEDURE DIVISION USING NODE NODE-COUNT.
           MOVE 0 TO NODE. MOVE 1 TO NODE-COUNT.
`;

function printedByGnuCobol(cobc: string, path: string): Promise<string> {
  return inScratchFolder(async (cwd) => {
    writeFileSync(join(cwd, 'node.cob'), ONE_NODE);
    const format = /^[^\s\d]/m.test(readFileSync(path, 'utf8')) ? '-free' : '-fixed';
    const built = await measure(cobc, ['-x', '-w', format, '-o', 'program', path, 'node.cob'], {
      cwd,
    });
    return built.exitCode === 0
      ? (await measure(join(cwd, 'program'), [], { cwd })).stdout
      : built.stderr;
  });
}

export async function run(args: string[]): Promise<void> {
  const [cobc = 'cobc', ...named] = args;
  const ours = FOLDERS.flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => name.endsWith('.cob'))
      .map((name) => join(folder, name)),
  );
  const rows = [['Program', 'Lines', 'Result']];
  for (const path of named.length > 0 ? named.map((name) => resolve(name)) : ours) {
    const expected = (await printedByGnuCobol(cobc, path)).split('\n');
    const { problem, output } = await compileAndRun(
      [path],
      { files: diskFiles },
      { maxSeconds: MAX_SIMULATED_SECONDS },
    );
    const lines = Buffer.from(output, 'latin1').toString().split('\n');
    const first = [...expected, ...lines].findIndex((_, index) => lines[index] !== expected[index]);
    rows.push([
      basename(path),
      `${expected.length - 1}`,
      problem ?? (first < 0 ? 'the same' : `line ${first + 1} differs`),
    ]);
  }
  printTable(rows);
}
