// What the back end offers to every program, by name.

export const CORE = {
  /** Data that the loader sets on each node: the words of `NodeWord`. */
  node: 'core.node',
  /**
   * `(routine, argument, stack, stackBytes, context, priority)`: starts `routine(argument)` as a
   * process on the given memory. It stops for good when the routine returns.
   */
  spawn: 'core.spawn',
  /** `(bytes) -> address`: takes from the node's free memory, or gives 0 if there is too little. */
  claim: 'core.claim',
  /** Data: the frame table, for unwinding and stack traces. */
  frames: 'core.frames',
} as const;

/** Word offsets in `core.node`. */
export const NodeWord = {
  number: 0,
  count: 1,
  /** The link that leads to the host, or -1 on every node but the root. */
  hostLink: 2,
  /** Memory that nothing uses runs from `freeStart` up to `freeEnd`. */
  freeStart: 3,
  freeEnd: 4,
  /** Four words: the node at the other end of each link, or -1. */
  neighbours: 5,
  /** Four words: that node's link, or -1. */
  neighbourLinks: 9,
  /** The operands of the entry routine. */
  operands: 13,
} as const;

/**
 * `core.frames` is a count, then a record of these words for each call, in order of address.
 * If the caller's workspace pointer is `w`, its own return address is `w[frameWords]`, and its
 * caller's workspace pointer is `w + frameWords + 4` words.
 */
export const FrameWord = {
  returnAddress: 0,
  frameWords: 1,
  /** Where to `resume` for the innermost `protected` statement, or 0. */
  handler: 2,
  line: 3,
  /** The addresses of two names, in UTF-8 with a zero at the end. */
  routine: 4,
  file: 5,
  /**
   * Bit n is set if `w[n]` may be read after the call returns or is resumed at its handler. This
   * covers the caller's own parameters, but not the operands that it passes. Bit 31 stands for all
   * the words from `w[31]` up to `w[extent]`.
   */
  live: 6,
  /** The number of words from `w` to the end of the caller's parameters. */
  extent: 7,
} as const;
