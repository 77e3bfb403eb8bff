/** The paper's dynamic functions on DAEMON. A daemon is the address of these words. */
import { WORD_BYTES } from '../occam.js';

export const NIL = 0;

/** The first word is `ENV_OUTER`: the record of a daemon begins its first environment. */
export const Field = {
  loc: WORD_BYTES,
  env: 2 * WORD_BYTES,
  /** `com_mode`, with the other reasons for sleeping. */
  mode: 3 * WORD_BYTES,
  father: 4 * WORD_BYTES,
  processor: 5 * WORD_BYTES,
  priority: 6 * WORD_BYTES,
  /** The node at which it went to sleep. */
  sleepsAt: 7 * WORD_BYTES,
  channel: 8 * WORD_BYTES,
  /** `place` or `mssg`: the address of the message. */
  place: 9 * WORD_BYTES,
  /** `count` in a PAR, and the bytes still to go in a communication. */
  count: 10 * WORD_BYTES,
  tMin: 11 * WORD_BYTES,
} as const;

export const DAEMON_BYTES = Field.tMin + WORD_BYTES;

export const Mode = {
  ended: 0,
  running: 1,
  input: 2,
  output: 3,
  altSleep: 4,
  /** In `alt_sleep`, and in the time queue too. */
  altSleepTimed: 5,
  altRun: 6,
  delayed: 7,
  par: 8,
} as const;
export type Mode = (typeof Mode)[keyof typeof Mode];

export const Priority = { high: 0, low: 1 } as const;

/** occam's AFTER, on a clock that wraps. */
export function isAfter(time: number, other: number): boolean {
  return ((time - other) | 0) > 0;
}
