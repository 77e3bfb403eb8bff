// How fast occam compiles, from source text to boot file, at one size and at ten times that size.
// Each figure is a whole `tramway build` process, less the time to build an empty program.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { TramwayError } from '#support';
import { inScratchFolder, measureTramway, medianOf, printTable } from './measure.js';

const DEFAULT_LINES = 20_000;
const GROWTH = 10;
const RUNS = 3;
const TIMEOUT_SECONDS = 300;

/** Has no comments or blank lines, and is all reachable, so that every line becomes code. */
function procedure(number: number): string[] {
  return `PROC step.${number} (INT x)
  INT y :
  [8]INT a :
  CHAN OF INT c :
  REAL32 r :
  SEQ
    y, r := 1, 1.0(REAL32)
    x := (x + ${number}) \\ 1000
    SEQ j = 0 FOR 8
      a[j] := (x * j) /\\ 255
    IF
      x > y
        y := y + 1
      TRUE
        y := (x - y) / 2
    WHILE y > 100
      y := y - 7
    PAR
      c ! x + y
      c ? a[1]
    r := (r * 0.5(REAL32)) + (REAL32 ROUND a[1])
    x := INT TRUNC r
:`.split('\n');
}

function programOf(lines: number): string[] {
  const numbers = Array.from({ length: lines / (procedure(0).length + 1) }, (_, number) => number);
  return [
    '#INCLUDE "hostio.inc"',
    ...numbers.flatMap(procedure),
    'PROC main (CHAN OF SP fs, ts)',
    '  INT x :',
    '  SEQ',
    '    x := 1',
    ...numbers.map((number) => `    step.${number} (x)`),
    ':',
  ];
}

function secondsToBuild(source: readonly string[]): Promise<number> {
  return inScratchFolder(async (cwd) => {
    writeFileSync(join(cwd, 'big.occ'), source.join('\n'));
    const args = ['build', 'big.occ', '-o', 'big.btl', '--memory', '64M'];
    const built = await medianOf(RUNS, () =>
      measureTramway(args, { cwd, timeoutSeconds: TIMEOUT_SECONDS }),
    );
    if (built.exitCode !== 0) throw new TramwayError(`the build failed:\n${built.stderr}`);
    return built.seconds;
  });
}

export async function run([given]: string[]): Promise<void> {
  const lines = given === undefined ? DEFAULT_LINES : Number(given);
  const startUp = await secondsToBuild(programOf(0));
  const rows: (string | number)[][] = [['Lines', 'Seconds', 'Less start-up', 'Lines a second']];
  for (const source of [lines, lines * GROWTH].map(programOf)) {
    const seconds = await secondsToBuild(source);
    const compiling = seconds - startUp;
    rows.push([
      source.length,
      seconds.toFixed(2),
      compiling.toFixed(2),
      Math.round(source.length / compiling),
    ]);
  }
  printTable(rows);
}
