import type { WireRequest } from '#protocol';
import type { Traffic } from '../report/types.js';
import { toSeconds } from './time.js';

export const DATA_BITS = 11;
export const ACKNOWLEDGE_BITS = 2;

type Request<Kind> = Extract<WireRequest, { kind: Kind }>;

/** What is plugged into an end of a wire. Each answer names the request that it ends. */
export interface Port {
  /** The host takes whatever comes, without asking. */
  readonly alwaysReady: boolean;
  byteArrived(time: number): void;
  inputEnded(request: WireRequest | undefined, data: Uint8Array, time: number): void;
  outputEnded(request: WireRequest, time: number): void;
}

export interface LaneSetup {
  readonly bitTime: number;
  /** Whether the receiver acknowledges a byte as it starts to arrive, rather than after it. */
  readonly earlyAcknowledge: boolean;
  /** An end is undefined if it is in another partition. */
  readonly sender: Port | undefined;
  readonly receiver: Port | undefined;
  readonly onMessage?: (data: Uint8Array, start: number, end: number) => void;
}

interface Output {
  /** Undefined once it has been reset. */
  readonly request: WireRequest | undefined;
  readonly data: Uint8Array;
  /** The position in the stream just past its last byte. */
  readonly upTo: number;
  readonly since: number;
}

type Activity = 'idle' | 'moving' | 'senderWaits' | 'receiverWaits';

/**
 * One direction of a wire: a stream of bytes that outputs fill and inputs drain. The bytes that
 * the present output and input have in common move as one burst, which is one event.
 */
export class Lane {
  private readonly outputs: Output[] = [];
  private input: WireRequest | undefined;
  private pieces: Uint8Array[] = [];

  // Positions in the stream.
  private position = 0;
  private sendUpTo = 0;
  private takeUpTo: number;

  /** When the next byte may set off, as the receiving end counts time. */
  private readyAt = 0;
  private byteOffered = false;
  private burstBytes = 0;
  private burstEnd = Infinity;
  private byteTime = 0;

  private activity: Activity = 'idle';
  private activitySince = 0;
  private readonly spent = { idle: 0, moving: 0, senderWaits: 0, receiverWaits: 0 };
  private bytes = 0;
  private messages = 0;

  constructor(private readonly setup: LaneSetup) {
    this.takeUpTo = setup.receiver?.alwaysReady ? Infinity : 0;
  }

  get moving(): boolean {
    return this.burstBytes > 0;
  }

  get drained(): boolean {
    return this.outputs.length === 0;
  }

  /** The time of its next event. */
  get due(): number {
    if (this.moving) return this.burstEnd;
    if (this.drained || this.byteOffered || !this.setup.receiver) return Infinity;
    return this.arrivalTime();
  }

  addOutput(request: Request<'output'>, askedAt: number, now: number): void {
    const { data } = request;
    if (data.length === 0) {
      this.setup.sender?.outputEnded(request, now);
      return;
    }
    if (this.drained) this.readyAt = Math.max(this.readyAt, now);
    this.sendUpTo += data.length;
    this.outputs.push({ request, data, upTo: this.sendUpTo, since: askedAt });
  }

  addInput(request: Request<'input'>, now: number): void {
    this.input = request;
    this.takeUpTo += request.count;
    if (request.count === 0) this.endInput(now);
  }

  /** Abandons the input, and gives how many of its bytes had not come. */
  resetInput(now: number): number {
    this.cutBurst(now);
    const missing = this.takeUpTo - this.position;
    this.input = undefined;
    this.pieces = [];
    this.takeUpTo = this.position;
    return missing;
  }

  /** Abandons the output, and gives how many positions of the stream that skips. */
  resetOutput(now: number): number {
    this.cutBurst(now);
    // Under fast timing the sender may have seen earlier outputs end that are still moving here.
    while (this.outputs.length > 1 && this.matched() > 0) this.move(this.matched(), now);
    if (this.drained) return 0;

    // A byte that has reached the receiver's buffer stays there.
    const stays = now >= this.arrivalTime() && this.takeUpTo <= this.position;
    const data = this.nextBytes(stays ? 1 : 0);
    const skipped = this.sendUpTo - data.length - this.position;
    this.position += skipped;
    this.outputs.length = 0;
    if (stays) this.outputs.push({ request: undefined, data, upTo: this.sendUpTo, since: now });
    return skipped;
  }

  /** Moves the end of what the receiver has asked for, to make up for skipped positions. */
  extendInput(count: number): void {
    this.takeUpTo += count;
  }

  /** Carries out the event that is `due`. */
  step(now: number): void {
    if (this.moving) {
      this.endBurst(this.burstBytes, now);
    } else {
      this.byteOffered = true;
      this.setup.receiver?.byteArrived(now);
    }
  }

  /** Starts a burst if both sides are ready, and notes who is waiting. Follows every change. */
  update(now: number): void {
    if (!this.moving && this.matched() > 0) this.startBurst(now);
    const activity = this.presentActivity();
    if (activity === this.activity) return;
    this.spent[this.activity] += now - this.activitySince;
    this.activity = activity;
    this.activitySince = now;
  }

  /** While the other direction moves, its acknowledgements take turns with this one's bytes. */
  share(shared: boolean, now: number): void {
    const byteTime = this.timePerByte(shared);
    if (!this.moving || byteTime === this.byteTime) return;
    this.burstEnd = now + ((this.burstEnd - now) * byteTime) / this.byteTime;
    this.byteTime = byteTime;
  }

  traffic(now: number): Traffic {
    const open = Math.max(0, now - this.activitySince);
    const seconds = (activity: Activity): number =>
      toSeconds(this.spent[activity] + (activity === this.activity ? open : 0));
    return {
      bytes: this.bytes,
      messages: this.messages,
      busySeconds: seconds('moving'),
      senderWaitSeconds: seconds('senderWaits'),
      receiverWaitSeconds: seconds('receiverWaits'),
    };
  }

  private presentActivity(): Activity {
    if (this.moving) return 'moving';
    if (!this.drained) return 'senderWaits';
    const asked = this.takeUpTo > this.position && this.takeUpTo !== Infinity;
    return asked ? 'receiverWaits' : 'idle';
  }

  private matched(): number {
    return this.drained ? 0 : Math.min(this.outputs[0].upTo, this.takeUpTo) - this.position;
  }

  private timePerByte(shared: boolean): number {
    const overlapped = this.setup.earlyAcknowledge && !shared;
    return (overlapped ? DATA_BITS : DATA_BITS + ACKNOWLEDGE_BITS) * this.setup.bitTime;
  }

  // A request takes the time of an acknowledgement to reach the wire, so a byte that it sets off
  // is already that far on its way.
  private departureTime(): number {
    return this.readyAt - ACKNOWLEDGE_BITS * this.setup.bitTime;
  }

  private arrivalTime(): number {
    return this.departureTime() + DATA_BITS * this.setup.bitTime;
  }

  private startBurst(now: number): void {
    this.burstBytes = this.matched();
    this.byteOffered = false;
    this.byteTime = this.timePerByte(false);
    const firstByteEnd = Math.max(this.departureTime() + this.byteTime, now);
    this.burstEnd = firstByteEnd + (this.burstBytes - 1) * this.byteTime;
  }

  private cutBurst(now: number): void {
    if (!this.moving) return;
    const unsent = Math.ceil((this.burstEnd - now) / this.byteTime);
    this.endBurst(Math.max(0, this.burstBytes - unsent), now);
  }

  private endBurst(count: number, now: number): void {
    this.burstBytes = 0;
    this.burstEnd = Infinity;
    this.readyAt = now + ACKNOWLEDGE_BITS * this.setup.bitTime;
    if (count > 0) this.move(count, now);
  }

  private nextBytes(count: number): Uint8Array {
    const { data, upTo } = this.outputs[0];
    if (count === data.length) return data;
    const start = data.length - (upTo - this.position);
    return data.subarray(start, start + count);
  }

  private move(count: number, now: number): void {
    const { receiver } = this.setup;
    if (receiver) this.pieces.push(this.nextBytes(count));
    this.position += count;
    this.bytes += count;
    if (this.position === this.outputs[0].upTo) this.endOutput(now);
    if (this.position === this.takeUpTo || receiver?.alwaysReady) this.endInput(now);
  }

  private endOutput(now: number): void {
    const output = this.outputs.shift();
    if (!output?.request) return;
    this.messages++;
    this.setup.onMessage?.(output.data, output.since, now);
    this.setup.sender?.outputEnded(output.request, now);
  }

  private endInput(now: number): void {
    const { input, pieces } = this;
    this.input = undefined;
    const data = pieces.length === 1 ? pieces.pop() : undefined;
    this.setup.receiver?.inputEnded(input, data ?? Buffer.concat(pieces.splice(0)), now);
  }
}
