import type { Lateness } from '../report/types.js';
import type { Node } from '../simulation/node.js';

/** What a partition knows of the time in the others. */
export interface Bounds {
  /** No request from another partition will take effect before this. */
  readonly safe: number;
}

/** What a wire tells a link: that a byte waits, or that its input or output has ended. */
export type Answer = 'byte' | 'input' | 'output';

/** The rule for how far a node may run when a link might still affect it. */
export interface TimingMode {
  /** Whether every partition sees each request at its true time. */
  readonly inStep: boolean;
  /** How far a partition that has work may go before the others need to hear of it. */
  readonly markerInterval: number;
  /** Hears of each request to or from another partition. */
  noteRequest?(peer: number, time: number): void;
  /** Events before this may be carried out. */
  ceiling(): number;
  /** Whether the earliest node, which is due before the ceiling, may run. */
  mayRun(node: Node): boolean;
  /** Runs the earliest node. No answer comes before `horizon`, and it must not pass `limit`. */
  run(node: Node, horizon: number, limit: number): void;
  /** May let the earliest node go on, now that the request that it held has been posted. */
  goOn?(node: Node, limit: number): void;
  /** Uses spare time on the earliest node, which may not run. Says whether it found a use. */
  lookAhead(node: Node, limit: number): boolean;
  /** Readies a node for an answer at `time`. */
  beforeAnswer(node: Node, time: number, link: number, answer: Answer): void;
  lateness(): Lateness;
}
