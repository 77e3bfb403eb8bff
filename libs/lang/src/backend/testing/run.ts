import { MOST_NEG, type Program } from '#isa';
import { mergeReport, planRun, startPartition } from '#network';
import { CORE_LIBRARY, loadLibrary } from '../../driver/libraries.js';
import {
  ir,
  type Data,
  type Expression,
  type Local,
  type Module,
  type Routine,
  type Statement,
} from '../../ir/index.js';
import { buildProgram, type BuildOptions } from '../program.js';

/** Outputs a value to the host, which is on link 0. */
export function emit(value: Expression): Statement {
  return { kind: 'outputValue', channel: ir.int(MOST_NEG), as: value.type, value };
}

export function routine(
  name: string,
  parameters: Local[],
  body: Statement[],
  more: Partial<Routine> = {},
): Routine {
  return { name, parameters, results: [], body, ...more };
}

export function moduleOf(routines: Routine[], data: Data[] = []): Module {
  return { units: [{ name: 'test', routines, data }] };
}

/** Runs until nothing more happens, and gives the words that the host was sent. */
export async function runToEnd(program: Program, options = {}) {
  const bytes: number[] = [];
  const host = {
    waiting: undefined,
    ending: undefined,
    receive(data: Uint8Array) {
      for (const byte of data) bytes.push(byte);
      return new Uint8Array(0);
    },
    close() {},
  };
  const plan = planRun(program.network, { engine: 'interpret', maxSeconds: 60, ...options });
  const partition = startPartition({
    plan,
    index: 0,
    worker: 'test',
    root: { boot: program.boot, host },
  });
  const report = mergeReport(plan, [await partition.done], program.debug);
  const words = [...new Int32Array(Uint8Array.from(bytes).buffer, 0, bytes.length >> 2)];
  return { words, report };
}

export async function build(module: Module, options: BuildOptions = {}) {
  const arithmetic = await loadLibrary(CORE_LIBRARY);
  return buildProgram({ module, entry: 'main' }, { arithmetic, ...options });
}

export async function runModule(module: Module, options: BuildOptions = {}) {
  return runToEnd((await build(module, options)).program);
}

/** Runs statements as the routine `main`, and gives what they emit. */
export async function outputOf(
  locals: Local[],
  body: Statement[],
  others: Routine[] = [],
  data: Data[] = [],
) {
  const main = routine('main', [], [ir.block(locals, body)]);
  const { words, report } = await runModule(moduleOf([main, ...others], data));
  if (report.outcome !== 'exited') throw new Error(`${report.outcome}: ${report.message}`);
  return words;
}
