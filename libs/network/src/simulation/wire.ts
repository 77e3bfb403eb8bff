import type { WireRequest } from '#protocol';
import type { PlannedWire } from '../plan.js';
import { NOT_QUEUED, type Agenda, type Scheduled } from './agenda.js';
import { ACKNOWLEDGE_BITS, type Lane } from './lane.js';
import { toNanoseconds } from './time.js';

/** An end of a wire: 0 is its `a` and 1 its `b`. */
export type Side = 0 | 1;

type WireSpeed = Pick<PlannedWire, 'megabits' | 'latencySeconds'>;

export function bitTime({ megabits }: WireSpeed): number {
  return 1000 / megabits;
}

/** How long a request takes to have any effect. This is the lookahead of the simulation. */
export function wireDelay(wire: WireSpeed): number {
  return ACKNOWLEDGE_BITS * bitTime(wire) + toNanoseconds(wire.latencySeconds);
}

/** The far end of a wire that leaves the partition. */
export interface RemoteEnd {
  readonly side: Side;
  /** Whether the copy of the wire over there sees every request at the same time as this one. */
  readonly inStep: boolean;
  send(request: WireRequest, time: number): void;
}

interface Posted {
  readonly side: Side;
  readonly request: WireRequest;
  readonly time: number;
}

/**
 * A wire between two links. One that joins two partitions is simulated in both, from the same
 * requests, and each copy answers its own end. So an output to an input that is known to be
 * waiting ends with no word from the other worker.
 */
export class Wire implements Scheduled {
  due = Infinity;
  slot = NOT_QUEUED;
  /** In order of time, then side. */
  private readonly posted: Posted[] = [];
  private clock = 0;

  constructor(
    /** By the side that sends. */
    readonly lanes: readonly [Lane, Lane],
    readonly delay: number,
    private readonly agenda: Agenda<Wire>,
    readonly remote?: RemoteEnd,
  ) {}

  /** Takes a request that an end in this partition made at `time`. */
  post(side: Side, request: WireRequest, time: number): void {
    this.remote?.send(request, time + this.delay);
    this.enqueue(side, request, time + this.delay);
  }

  /** Takes a request that has its effect at `time`. */
  enqueue(side: Side, request: WireRequest, time: number): void {
    const entry = { side, request, time };
    let place = this.posted.push(entry) - 1;
    for (; place > 0; place--) {
      const before = this.posted[place - 1];
      if (before.time < time || (before.time === time && before.side <= side)) break;
      this.posted[place] = before;
    }
    this.posted[place] = entry;
    this.reschedule();
  }

  /** Carries out the event that is `due`. */
  step(): void {
    const now = this.due;
    const [forward, backward] = this.lanes;
    this.clock = now;
    if (forward.due <= now) forward.step(now);
    else if (backward.due <= now) backward.step(now);
    else this.apply(this.posted.shift(), now);

    forward.update(now);
    backward.update(now);
    forward.share(backward.moving, now);
    backward.share(forward.moving, now);
    this.reschedule();
  }

  private reschedule(): void {
    const request = this.posted.length > 0 ? this.posted[0].time : Infinity;
    const due = Math.min(request, this.lanes[0].due, this.lanes[1].due);
    this.agenda.schedule(this, Math.max(due, this.clock));
  }

  private apply(posted: Posted | undefined, now: number): void {
    if (!posted) return;
    const { side, request, time } = posted;
    switch (request.kind) {
      case 'output':
        return this.lanes[side].addOutput(request, time - this.delay, now);
      case 'input':
        return this.lanes[1 - side].addInput(request, now);
      case 'reset':
        return this.reset(request.direction, request.direction === 'output' ? side : 1 - side, now);
    }
  }

  /**
   * Copies that are out of step may disagree on how far a transfer had got when it was reset.
   * The receiver's copy decides, and sends the other a correction to what it has asked for.
   */
  private reset(direction: 'input' | 'output', sender: number, now: number): void {
    const lane = this.lanes[sender];
    const loose = this.remote?.inStep === false ? this.remote : undefined;
    if (loose && loose.side !== sender) {
      if (direction === 'output') lane.resetOutput(now);
      return;
    }
    const count = direction === 'output' ? lane.resetOutput(now) : -lane.resetInput(now);
    if (direction === 'output') lane.extendInput(count);
    if (count !== 0) loose?.send({ kind: 'input', count }, now + this.delay);
  }
}
