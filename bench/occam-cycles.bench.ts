// npm run bench -- occam-cycles T4-EXAMPLES [PROGRAM...]
// Compares the cycles that our code needs with those of the boot files that the INMOS compiler made
// from the same sources, on the same simulated T800s.
import { copyFileSync, existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Report } from '#network';
import { ExitCode, TramwayError } from '#support';
import { inScratchFolder, measureTramway, printTable } from './measure.js';

interface Comparison {
  readonly name: string;
  readonly folder: string;
  /** Files to copy to the scratch folder, each with its name there. */
  readonly sources: Readonly<Record<string, string>>;
  readonly ours: readonly string[];
  readonly theirs: readonly string[];
  readonly input?: string;
  /** A file that both must write alike. */
  readonly picture?: string;
}

const same = (...names: string[]): Record<string, string> =>
  Object.fromEntries(names.map((name) => [name, name]));

function whetstone(name: string, letter: string): Comparison {
  const bootFile = `whetston${letter}.btl`;
  const sources = {
    ...same('whetston.occ', 'whetston.pgm', bootFile),
    [`whet${letter}.occ`]: 'whet.occ',
  };
  return { name, folder: 'whetston8', sources, ours: ['whetston.pgm'], theirs: [bootFile] };
}

function rayTracer(name: string, options: readonly string[]): Comparison {
  const modules = ['raytraceT8.occ', 'cntlsysT8.occ', 'framebufT8.occ'];
  return {
    name,
    folder: 'raytracer',
    sources: same(...modules, 'raytraceT8.pgm', 'raytraceT8.btl', 'raytraceT8.map'),
    ours: ['raytraceT8.pgm', ...options],
    theirs: ['raytraceT8.btl', '--network', 'raytraceT8.map'],
    input: '4',
    picture: 'ray.mtv',
  };
}

const COMPARISONS: readonly Comparison[] = [
  whetstone('whetstone32', 'r'),
  whetstone('whetstone64', 'd'),
  {
    name: 'savage',
    folder: 'savage',
    sources: same('savage.occ', 'savage.b8h'),
    ours: ['savage.occ'],
    theirs: ['savage.b8h'],
  },
  // Its makefile gives the INMOS compiler -A -U: no alias rules, and no run-time checks.
  rayTracer('raytracer', ['-D', 'OCCAM.OPTIONS=AU']),
  rayTracer('raytracer-checked', ['--no-usage-checks']),
];

interface Outcome {
  readonly cycles: number;
  readonly picture?: Buffer;
}

async function cyclesOf(
  args: readonly string[],
  comparison: Comparison,
  cwd: string,
): Promise<Outcome> {
  const command = ['run', ...args, '--cpu', 't800', '--report', 'report.json'];
  const { exitCode, stderr } = await measureTramway(command, { cwd, input: comparison.input });
  if (exitCode !== 0) throw new TramwayError(`${args[0]} ended with ${exitCode}: ${stderr}`);
  const report = JSON.parse(readFileSync(join(cwd, 'report.json'), 'utf8')) as Report;
  const cycles = report.nodes.reduce((sum, node) => sum + node.cycles - node.idleCycles, 0);
  return {
    cycles,
    picture: comparison.picture ? readFileSync(join(cwd, comparison.picture)) : undefined,
  };
}

function inCopy(
  examples: string,
  comparison: Comparison,
  args: readonly string[],
): Promise<Outcome> {
  return inScratchFolder((scratch) => {
    for (const [from, to] of Object.entries(comparison.sources)) {
      copyFileSync(resolve(examples, comparison.folder, from), join(scratch, to));
    }
    return cyclesOf(args, comparison, scratch);
  });
}

export async function run([examples, ...names]: string[]): Promise<void> {
  if (!examples || !existsSync(join(examples, 'whetston8'))) {
    throw new TramwayError("give the path of t4's examples folder", ExitCode.usage);
  }
  const rows = [['program', 'our busy cycles', 'INMOS busy cycles', 'ratio', 'picture']];
  const references = new Map<string, Outcome>();
  for (const comparison of COMPARISONS) {
    if (names.length > 0 && !names.includes(comparison.name)) continue;
    const [bootFile] = comparison.theirs;
    const ours = await inCopy(examples, comparison, comparison.ours);
    const theirs =
      references.get(bootFile) ?? (await inCopy(examples, comparison, comparison.theirs));
    references.set(bootFile, theirs);
    const isAlike = theirs.picture && ours.picture?.equals(theirs.picture);
    rows.push([
      comparison.name,
      ...[ours, theirs].map(({ cycles }) => cycles.toLocaleString('en')),
      (ours.cycles / theirs.cycles).toFixed(3),
      theirs.picture ? (isAlike ? 'same' : 'DIFFERS') : '',
    ]);
  }
  printTable(rows);
}
