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

/** A longer burst waits for its time, so that traffic the other way can still slow it. */
const LONGEST_EAGER_BURST = 32;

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
  /** In order of time, then side, except that each side's requests stay in their own order. */
  private readonly posted: Posted[] = [];

  constructor(
    /** By the side that sends. */
    readonly lanes: readonly [Lane, Lane],
    readonly delay: number,
    private readonly agenda: Agenda<Wire>,
    /** Whether a local request is carried out as soon as it is made, ahead of its time. */
    private readonly eager: boolean,
    readonly remote?: RemoteEnd,
  ) {}

  /**
   * Takes a request that an end in this partition made at `askedAt`. Only one made in a node's own
   * turn may be carried out on the spot: any other comes in the middle of some wire's answer.
   */
  post(side: Side, request: WireRequest, askedAt: number, inTurn = false): void {
    const time = askedAt + this.delay;
    this.remote?.send(request, time);
    if (!(this.eager && inTurn) || this.posted.length > 0 || request.kind === 'reset') {
      this.enqueue(side, request, time);
      return;
    }
    const lane = this.apply(side, request, time);
    this.update(lane, time);
    while (lane.due !== Infinity && lane.burstBytes <= LONGEST_EAGER_BURST) this.stepLane(lane);
    this.reschedule();
  }

  /** Takes a request that has its effect at `time`. */
  enqueue(side: Side, request: WireRequest, time: number): void {
    const entry = { side, request, time };
    let place = this.posted.push(entry) - 1;
    for (; place > 0; place--) {
      const before = this.posted[place - 1];
      if (before.side === side || before.time < time || (before.time === time && side === 1)) break;
      this.posted[place] = before;
    }
    this.posted[place] = entry;
    this.reschedule();
  }

  /** Carries out the event that is `due`. */
  step(): void {
    const lane = this.lanes[this.lanes[0].due === this.due ? 0 : 1];
    const posted = lane.due === this.due ? undefined : this.posted.shift();
    if (posted) this.update(this.apply(posted.side, posted.request, posted.time), posted.time);
    else this.stepLane(lane);
    this.reschedule();
  }

  private stepLane(lane: Lane): void {
    const now = lane.due;
    lane.step();
    this.update(lane, now);
  }

  private update(changed: Lane, now: number): void {
    changed.update();
    const other = this.lanes[changed === this.lanes[0] ? 1 : 0];
    if (!other.moving) return;
    changed.share(true, now);
    other.share(changed.moving, now);
  }

  private reschedule(): void {
    const request = this.posted.length > 0 ? this.posted[0].time : Infinity;
    this.agenda.schedule(this, Math.min(request, this.lanes[0].due, this.lanes[1].due));
  }

  /** Gives the lane that the request was for. */
  private apply(side: Side, request: WireRequest, time: number): Lane {
    const sends = (request.kind === 'reset' ? request.direction : request.kind) === 'output';
    const sender = sends ? side : 1 - side;
    const lane = this.lanes[sender];
    if (request.kind === 'output') lane.addOutput(request, time - this.delay, time);
    else if (request.kind === 'input') lane.addInput(request, time);
    else this.reset(request.direction, sender, time);
    return lane;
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
