import { setFlagsFromString } from 'node:v8';

/** After this version, V8 reads branch hints without being asked. */
const HINTS_BY_DEFAULT = 13;

/**
 * V8 charges a function its whole size each time that it leaves, so by default it would optimise
 * every region after a few hundred calls, at more cost than most of them ever repay.
 */
const TIERING_BUDGET = 40_000_000;

/**
 * Sets V8 up for translated code. Branch hints move the paths to the interpreter out of line, and
 * unrolling would spend compile time on loops that it does not speed up.
 */
export function prepareV8ForTranslation(): void {
  if (Number.parseInt(process.versions.v8) > HINTS_BY_DEFAULT) return;
  setFlagsFromString('--experimental-wasm-branch-hinting');
  setFlagsFromString(`--wasm-tiering-budget=${TIERING_BUDGET}`);
  setFlagsFromString('--no-wasm-loop-unrolling');
  setFlagsFromString('--no-wasm-loop-peeling');
}
