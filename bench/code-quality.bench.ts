// The cycles that our code needs, beside those of the INMOS compilers' code for the same source.
// Both run on Tramway, and idle cycles are left out.
import { copyFileSync, cpSync, existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Report } from '#network';
import { ExitCode, TramwayError } from '#support';
import { inScratchFolder, measureTramway, printTable } from './measure.js';

const USAGE = `usage: npm run bench -- code-quality T4-EXAMPLES [NAME-PATTERN] [OCCAM-SAVAGE.b8h]
t4 has no INMOS build of savage.occ, so that row needs the last argument.`;
const TIMEOUT_SECONDS = 600;
/** Whetstone halts unless it is told how many interrupts to make each second. */
const INTERRUPTS = ['--', '10'];

interface Comparison {
  readonly name: string;
  readonly folder: string;
  /** The arguments of `tramway run` for the source, and for the INMOS build. */
  readonly ours: readonly string[];
  readonly theirs: readonly string[];
  readonly input?: string;
  /** Readies a copy of the folder. */
  readonly prepare?: (folder: string) => void;
}

function whetstone(name: string, precision: 'r' | 'd'): Comparison {
  return {
    name,
    folder: 'whetston8',
    ours: ['whetston.pgm', ...INTERRUPTS],
    theirs: [`whetston${precision}.btl`, ...INTERRUPTS],
    prepare: (folder) =>
      copyFileSync(join(folder, `whet${precision}.occ`), join(folder, 'whet.occ')),
  };
}

function comparisons(occamSavage: string | undefined): Comparison[] {
  const rayTracer = {
    folder: 'raytracer',
    ours: ['raytraceT8.pgm', '--no-usage-checks'],
    theirs: ['raytraceT8.btl', '--network', 'raytraceT8.map'],
    input: '4',
  };
  const inC = (name: string, folder: string, ours: string[], boot: string): Comparison => ({
    name: `C ${name}`,
    folder,
    ours,
    theirs: [boot],
  });
  const savage = { name: 'occam Savage', folder: 'savage', ours: ['savage.occ'] };
  return [
    whetstone('occam Whetstone, REAL32', 'r'),
    whetstone('occam Whetstone, REAL64', 'd'),
    ...(occamSavage === undefined ? [] : [{ ...savage, theirs: [resolve(occamSavage)] }]),
    {
      ...rayTracer,
      name: 'occam ray tracer, unchecked like theirs',
      ours: ['raytraceT8.pgm', '-D', 'OCCAM.OPTIONS=AU'],
    },
    { ...rayTracer, name: 'occam ray tracer, ours with checks' },
    inC('Dhrystone', 'dhrystone', ['dhrystone.c'], 'dhrystone.b8h'),
    inC('Whetstone', 'dhrystone', ['whetstone.c'], 'whetstoned.b8h'),
    inC('Savage', 'savage', ['savage.c'], 'savage.b8h'),
  ];
}

async function busyCycles(args: readonly string[], cwd: string, input = ''): Promise<number> {
  const options = ['--cpu', 't800', '--report', 'report.json'];
  const { stderr } = await measureTramway(['run', ...options, ...args], {
    cwd,
    input,
    timeoutSeconds: TIMEOUT_SECONDS,
  });
  const path = join(cwd, 'report.json');
  const report = existsSync(path) ? (JSON.parse(readFileSync(path, 'utf8')) as Report) : undefined;
  if (report?.outcome !== 'exited')
    throw new TramwayError(`${args[0]} did not run to its end:\n${stderr}`);
  return report.nodes.reduce((total, { cycles, idleCycles }) => total + cycles - idleCycles, 0);
}

export async function run([examples, pattern = '', occamSavage]: string[]): Promise<void> {
  if (examples === undefined) throw new TramwayError(USAGE, ExitCode.usage);
  const rows: (string | number)[][] = [['Program', 'Our cycles', 'INMOS cycles', 'Ratio']];
  for (const { name, folder, ours, theirs, input, prepare } of comparisons(occamSavage)) {
    if (!new RegExp(pattern).test(name)) continue;
    const cyclesOf = (args: readonly string[]): Promise<number> =>
      inScratchFolder((scratch) => {
        cpSync(join(examples, folder), scratch, { recursive: true });
        prepare?.(scratch);
        return busyCycles(args, scratch, input);
      });
    const [our, their] = [await cyclesOf(ours), await cyclesOf(theirs)];
    rows.push([name, our, their, (our / their).toFixed(2)]);
  }
  printTable(rows);
}
