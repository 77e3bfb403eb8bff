import type { LinkMessage } from '#network';
import type { Endpoint } from '../analysis/activity.js';
import type { TurnListener } from '../profile/accountant.js';

/** Chrome trace events in one file. At about 110 bytes each, it stays near 20 MB. */
export const MOST_TRACE_EVENTS = 200_000;
/** A slice at each end, and the two ends of its arrow. */
const EVENTS_PER_MESSAGE = 4;

export type TracedTurn = readonly [
  node: number,
  id: number,
  start: number,
  end: number,
  why: number,
];

export type TracedMessage = readonly [
  from: Endpoint,
  to: Endpoint,
  bytes: number,
  startSeconds: number,
  endSeconds: number,
];

/** One partition's part of a trace. Plain JSON. */
export interface RawTrace {
  readonly turns: readonly TracedTurn[];
  readonly messages: readonly TracedMessage[];
  /** Whether it filled before the run ended. */
  readonly truncated: boolean;
}

/** Keeps the turns and messages from the start of a run, until it is full. */
export class TraceRecorder {
  private readonly turns: TracedTurn[] = [];
  private readonly messages: TracedMessage[] = [];
  private truncated = false;

  constructor(private room: number) {}

  get full(): boolean {
    return this.truncated;
  }

  turnListener(node: number): TurnListener {
    return (id, _ready, start, end, why) => {
      if (this.reserve(1)) this.turns.push([node, id, start, end, why]);
    };
  }

  addMessage({ from, to, data, startSeconds, endSeconds }: LinkMessage): void {
    if (!this.reserve(EVENTS_PER_MESSAGE)) return;
    this.messages.push([from, to, data.length, startSeconds, endSeconds]);
  }

  result(): RawTrace {
    return { turns: this.turns, messages: this.messages, truncated: this.truncated };
  }

  private reserve(events: number): boolean {
    this.room -= events;
    this.truncated ||= this.room < 0;
    return !this.truncated;
  }
}
