import { MOST_NEG, type Mnemonic } from '#isa';

/** The prefetch buffer hides this many wait states on each word of straight-line code. */
const HIDDEN_WAIT_STATES = 3;
const TRANSFERS: ReadonlySet<string> = new Set([
  'j',
  'cj',
  'call',
  'ret',
  'gcall',
  'lend',
  'altend',
]);

/** What slow memory adds to fetching an instruction. A transfer of control empties the buffer. */
export function fetchWaitStates(
  memory: { readonly waitStates: number; readonly onChipBytes: number },
  name: Mnemonic | undefined,
  address: number,
  length: number,
): number {
  const { waitStates, onChipBytes } = memory;
  if ((address ^ MOST_NEG) >>> 0 < onChipBytes) return 0;
  const words = ((address & 3) + length) >> 2;
  const refill = name && TRANSFERS.has(name) ? waitStates : 0;
  return words * Math.max(0, waitStates - HIDDEN_WAIT_STATES) + refill;
}
