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
  readonly askedAt: number;
  /** The host queues its outputs, and so may a sender whose worker is ahead of this one. */
  next: Output | undefined;
}

/**
 * One direction of a wire: a stream of bytes that outputs fill and inputs drain. The bytes that
 * the present output and input have in common move as one burst, which is one event.
 */
export class Lane {
  /** The size of the burst under way, or 0. */
  burstBytes = 0;
  /** The time of its next event: the end of a burst, or the arrival of a byte that must wait. */
  due = Infinity;

  private output: Output | undefined = undefined;
  private input: WireRequest | undefined = undefined;
  private pieces: Uint8Array[] = [];

  // Positions in the stream.
  private position = 0;
  private sendUpTo = 0;
  private takeUpTo: number;

  // Since when each side has been ready for the next burst.
  private sendSince = 0;
  private takeSince = 0;
  /** When the next byte sets off. */
  private departure = 0;
  private byteOffered = false;
  private burstStart = 0;
  private byteTime = 0;

  private bytes = 0;
  private messages = 0;
  private busyTime = 0;
  private senderWait = 0;
  private receiverWait = 0;

  constructor(private readonly setup: LaneSetup) {
    this.takeUpTo = setup.receiver?.alwaysReady ? Infinity : 0;
  }

  get moving(): boolean {
    return this.burstBytes > 0;
  }

  get drained(): boolean {
    return this.output === undefined;
  }

  addOutput(request: Request<'output'>, askedAt: number, now: number): void {
    const { data } = request;
    if (data.length === 0) return;
    this.sendUpTo += data.length;
    const output = { request, data, upTo: this.sendUpTo, askedAt, next: undefined };
    if (this.output) {
      let last = this.output;
      while (last.next) last = last.next;
      last.next = output;
    } else {
      this.output = output;
      this.sendSince = Math.max(this.sendSince, now);
      // The request took the time of an acknowledgement to get here, and its byte left with it.
      this.departure = Math.max(this.departure, now - ACKNOWLEDGE_BITS * this.setup.bitTime);
    }
  }

  addInput(request: Request<'input'>, now: number): void {
    if (this.takeUpTo <= this.position) this.takeSince = Math.max(this.takeSince, now);
    this.input = request;
    this.takeUpTo += request.count;
  }

  /** Abandons the input, and gives how many of its bytes had not come. */
  resetInput(now: number): number {
    this.interrupt(now);
    const missing = this.takeUpTo - this.position;
    this.input = undefined;
    this.pieces = [];
    this.takeUpTo = this.position;
    return missing;
  }

  /** Abandons the output, and gives how many positions of the stream that skips. */
  resetOutput(now: number): number {
    this.interrupt(now);
    // Under fast timing the sender may have seen earlier outputs end that are still moving here.
    while (this.output?.next && this.matched() > 0) this.move(this.output, this.matched(), now);
    if (!this.output) return 0;

    // A byte that has reached the receiver's buffer stays there.
    const stays = now >= this.arrival() && this.takeUpTo <= this.position;
    const data = this.nextBytes(this.output, stays ? 1 : 0);
    const skipped = this.sendUpTo - data.length - this.position;
    this.position += skipped;
    this.byteOffered &&= stays;
    this.output = stays
      ? { request: undefined, data, upTo: this.sendUpTo, askedAt: now, next: undefined }
      : undefined;
    return skipped;
  }

  /** Moves the end of what the receiver has asked for, to make up for skipped positions. */
  extendInput(count: number): void {
    this.takeUpTo += count;
  }

  /** Carries out the event that is `due`. */
  step(): void {
    if (this.moving) {
      this.endBurst(this.burstBytes, this.due);
    } else {
      this.byteOffered = true;
      this.setup.receiver?.byteArrived(this.due);
    }
  }

  /** Starts a burst if both sides are ready, and works out `due`. Follows every change. */
  update(): void {
    if (this.moving) return;
    const count = this.matched();
    if (count > 0) this.startBurst(count);
    else if (this.output && !this.byteOffered && this.setup.receiver) this.due = this.arrival();
    else this.due = Infinity;
  }

  /** While the other direction moves, its acknowledgements take turns with this one's bytes. */
  share(shared: boolean, now: number): void {
    const byteTime = this.timePerByte(shared);
    if (!this.moving || byteTime === this.byteTime) return;
    const from = Math.min(Math.max(now, this.burstStart), this.due);
    this.due = from + ((this.due - from) * byteTime) / this.byteTime;
    this.byteTime = byteTime;
  }

  traffic(now: number): Traffic {
    const { senderWait, receiverWait } = this.openWaits(now);
    const moving = this.moving ? Math.max(0, now - this.burstStart) : 0;
    return {
      bytes: this.bytes,
      messages: this.messages,
      busySeconds: toSeconds(this.busyTime + moving),
      senderWaitSeconds: toSeconds(this.senderWait + senderWait),
      receiverWaitSeconds: toSeconds(this.receiverWait + receiverWait),
    };
  }

  private openWaits(now: number): { senderWait: number; receiverWait: number } {
    const sends = !this.moving && this.output?.request !== undefined;
    const takes = !this.moving && this.takeUpTo > this.position && this.takeUpTo !== Infinity;
    return {
      senderWait: sends ? Math.max(0, now - this.sendSince) : 0,
      receiverWait: takes ? Math.max(0, now - this.takeSince) : 0,
    };
  }

  private matched(): number {
    return this.output ? Math.min(this.output.upTo, this.takeUpTo) - this.position : 0;
  }

  private timePerByte(shared: boolean): number {
    const overlapped = this.setup.earlyAcknowledge && !shared;
    return (overlapped ? DATA_BITS : DATA_BITS + ACKNOWLEDGE_BITS) * this.setup.bitTime;
  }

  private arrival(): number {
    return Math.max(this.sendSince, this.departure + DATA_BITS * this.setup.bitTime);
  }

  private startBurst(count: number): void {
    const start = Math.max(this.sendSince, this.takeSince);
    if (this.output?.request) this.senderWait += start - this.sendSince;
    if (this.takeUpTo !== Infinity) this.receiverWait += start - this.takeSince;
    this.burstStart = start;
    this.burstBytes = count;
    this.byteOffered = false;
    this.byteTime = this.timePerByte(false);
    const firstByteEnd = Math.max(this.departure + this.byteTime, start);
    this.due = firstByteEnd + (count - 1) * this.byteTime;
  }

  /** Ends any burst with the bytes that have gone so far, and counts any wait up to `now`. */
  private interrupt(now: number): void {
    if (this.moving) {
      const unsent = Math.max(0, Math.ceil((this.due - now) / this.byteTime));
      this.endBurst(Math.max(0, this.burstBytes - unsent), Math.max(now, this.burstStart));
    }
    const { senderWait, receiverWait } = this.openWaits(now);
    this.senderWait += senderWait;
    this.receiverWait += receiverWait;
    this.sendSince = Math.max(this.sendSince, now);
    this.takeSince = Math.max(this.takeSince, now);
  }

  private endBurst(count: number, end: number): void {
    this.burstBytes = 0;
    this.busyTime += end - this.burstStart;
    this.sendSince = end;
    this.takeSince = end;
    this.departure = end;
    if (this.output && count > 0) this.move(this.output, count, end);
  }

  private nextBytes({ data, upTo }: Output, count: number): Uint8Array {
    if (count === data.length) return data;
    const start = data.length - (upTo - this.position);
    return data.subarray(start, start + count);
  }

  private move(output: Output, count: number, now: number): void {
    const { sender, receiver, onMessage } = this.setup;
    const piece = receiver && this.nextBytes(output, count);
    this.position += count;
    this.bytes += count;
    if (this.position === output.upTo) {
      this.output = output.next;
      if (output.request) {
        this.messages++;
        onMessage?.(output.data, output.askedAt, now);
        sender?.outputEnded(output.request, now);
      }
    }
    if (!receiver || !piece) return;
    if (this.position < this.takeUpTo && !receiver.alwaysReady) {
      this.pieces.push(piece);
    } else {
      const data =
        this.pieces.length > 0 ? Buffer.concat([...this.pieces.splice(0), piece]) : piece;
      receiver.inputEnded(this.input, data, now);
    }
  }
}
