import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { TramwayError } from '#support';
import { inScratchFolder, measure, printTable } from '../measure.js';
import { runIn } from './run.js';

/** Times the INMOS ray tracer from a checkout of t4, and checks every picture. */
export async function raytrace(checkout: string, scene: string): Promise<void> {
  const tracer = resolve(checkout, 'examples', 'transputer-raytracer');
  const file = (nodes: number, extension: string): string =>
    join(tracer, 'bin', `raytrace${nodes}.${extension}`);
  const picture = readFileSync(join(tracer, 'pic', `ray${scene}.ppm`));

  const timed = (draw: (folder: string) => Promise<number>): Promise<number> =>
    inScratchFolder(async (folder) => {
      const seconds = await draw(folder);
      if (!picture.equals(readFileSync(join(folder, 'ray.ppm')))) {
        throw new TramwayError(`ray.ppm differs from pic/ray${scene}.ppm`);
      }
      return seconds;
    });
  // The report's wall time leaves out starting the controller and the workers.
  const tramway = (nodes: number, ...options: string[]): Promise<number> =>
    timed(async (folder) => {
      const args = [file(nodes, 'btl'), '--network', file(nodes, 'map'), '--cpu', 't800'];
      const run = await runIn(folder, [...args, ...options], { input: scene });
      return options.includes('--workers') ? run.report.wallSeconds : run.seconds;
    });
  const t4 = await timed(async (cwd) => {
    const options = { cwd, input: scene, env: { IBOARDSIZE: '#200000' } };
    const args = ['-s8', '-sb', file(1, 'btl')];
    return (await measure(resolve(checkout, 'bin', 't4lnx64'), args, options)).seconds;
  });

  const rows = [[`Scene ${scene}`, 'seconds', 'against', 'seconds', 'ratio', 'target']];
  const compare = (
    name: string,
    seconds: number,
    other: string,
    base: number,
    target = '',
  ): void => {
    rows.push([
      name,
      seconds.toFixed(2),
      other,
      base.toFixed(2),
      (seconds / base).toFixed(2),
      target,
    ]);
  };
  const exact = ['--timing', 'exact'];
  const [one, two] = [await tramway(16, '--workers', '1'), await tramway(16, '--workers', '2')];
  compare('16 nodes, 1 worker', one, '2 workers', two, 'at least 1.5');
  compare('80 nodes', await tramway(80), '1 node', await tramway(1), 'at most 1.5');
  const exactAlone = await tramway(16, ...exact);
  compare('16 nodes, exact', exactAlone, 't4, 1 node', t4, 'at most 3');
  const spread = await tramway(16, ...exact, '--workers', '2');
  compare('16 nodes, exact, 2 workers', spread, 'one process', exactAlone);
  printTable(rows);
}
