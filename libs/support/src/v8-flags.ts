import { setFlagsFromString } from 'node:v8';

/** V8 complains of a flag that it has dropped, and these are known only up to Node 22. */
const LAST_VERSION = 12;

const FLAGS = [
  // Hints move the paths from translated code to the interpreter out of line.
  '--experimental-wasm-branch-hinting',
  // V8 charges a function its whole size each time that it leaves, so by default it would optimise
  // every region after a few hundred calls, at more cost than most of them ever repay.
  '--wasm-tiering-budget=40000000',
  '--no-wasm-loop-unrolling',
  '--no-wasm-loop-peeling',
  // The compilers and the translator are many small functions that run for a second or so. Deep
  // inlining, and optimising them early, takes as long as their work and makes them no faster.
  '--max-inlined-bytecode-size-cumulative=200',
];
const NODE_20_FLAGS = ['--interrupt-budget=400000'];

let tuned = false;

/** Sets V8 up for compiling and for translated code. The flags hold for the whole process. */
export function tuneV8(): void {
  if (tuned || Number.parseInt(process.versions.v8) > LAST_VERSION) return;
  tuned = true;
  const older = process.versions.node.startsWith('20.') ? NODE_20_FLAGS : [];
  for (const flag of [...FLAGS, ...older]) setFlagsFromString(flag);
}
