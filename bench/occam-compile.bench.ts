// npm run bench -- occam-compile [LINES]
// Times `tramway build` on a generated program, and on one ten times as long.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { TramwayError } from '#support';
import { inScratchFolder, measureTramway, medianOf, printTable } from './measure.js';
import { generateProgram } from './occam/generate.js';

const DEFAULT_LINES = 20_000;
const GROWTH = 10;
const RUNS = 3;

async function timeBuild(cwd: string, source: string): Promise<number> {
  writeFileSync(join(cwd, 'program.occ'), source);
  const { seconds, exitCode, stderr } = await medianOf(RUNS, () =>
    measureTramway(['build', 'program.occ', '-o', 'program.btl', '--memory', '16M'], { cwd }),
  );
  if (exitCode !== 0) throw new TramwayError(`the build failed: ${stderr}`);
  return seconds;
}

export async function run([size]: string[]): Promise<void> {
  const base = Number(size ?? DEFAULT_LINES);
  await inScratchFolder(async (folder) => {
    const startUp = await timeBuild(folder, generateProgram(1));
    const rows = [['lines', 'seconds', 'lines a second', 'without start-up']];
    for (const wanted of [base, base * GROWTH]) {
      const source = generateProgram(wanted);
      const lines = source.split('\n').length;
      const seconds = await timeBuild(folder, source);
      const rates = [seconds, seconds - startUp].map((time) => Math.round(lines / time));
      rows.push([
        `${lines}`,
        seconds.toFixed(2),
        ...rates.map((rate) => rate.toLocaleString('en')),
      ]);
    }
    printTable(rows);
  });
}
