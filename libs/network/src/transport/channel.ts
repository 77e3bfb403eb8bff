import { encodeLinkFrame, type PeerMessage, type Route, type RoutedFrame } from '#protocol';

/** A batch is acknowledged by the next one the other way, or by itself once this much waits. */
const ACKNOWLEDGE_AFTER_BYTES = 64 * 1024;
const MOST_UNACKNOWLEDGED_BYTES = 8 * 1024 * 1024;

export interface ChannelEvents {
  /** Writes to the socket, if there is one at present. */
  write(frame: Uint8Array): void;
  deliver(messages: readonly PeerMessage[]): void;
  drained(): void;
  /** It is closed, and all that it sent has arrived. */
  finished(): void;
  failed(reason: string): void;
}

/**
 * Batches between two partitions, each delivered once and in order over sockets that come and go.
 * The sender keeps a batch until it is acknowledged. The receiver takes only the next in sequence,
 * and asks for the rest again whenever it may have missed some. So nothing need be kept for a
 * partition that has not started yet.
 */
export class Channel {
  closed = false;
  private readonly unacknowledged: Uint8Array[] = [];
  private unacknowledgedBytes = 0;
  private acknowledged = 0;
  private received = 0;
  private bytesToAcknowledge = 0;

  constructor(
    /** The way out. */
    readonly route: Route,
    private readonly events: ChannelEvents,
  ) {}

  get congested(): boolean {
    return this.unacknowledgedBytes > MOST_UNACKNOWLEDGED_BYTES;
  }

  /** Whether the partition at the other end has ever been heard. */
  get established(): boolean {
    return this.received > 0 || this.acknowledged > 0;
  }

  send(messages: readonly PeerMessage[]): void {
    const { run, from, to } = this.route;
    const { received } = this;
    const sequence = this.acknowledged + this.unacknowledged.length + 1;
    const frame = encodeLinkFrame({ kind: 'batch', run, from, to, received, sequence, messages });
    this.unacknowledged.push(frame);
    this.unacknowledgedBytes += frame.length;
    this.bytesToAcknowledge = 0;
    this.events.write(frame);
  }

  /** Call when the partition starts and when a socket opens. */
  resume(): void {
    this.signal('resume');
  }

  receive(frame: RoutedFrame, size: number): void {
    this.release(frame.received);
    if (frame.kind === 'resume') {
      for (const batch of this.unacknowledged) this.events.write(batch);
    } else if (frame.kind === 'batch' && frame.sequence === this.received + 1) {
      this.received++;
      this.bytesToAcknowledge += size;
      if (this.closed || this.bytesToAcknowledge > ACKNOWLEDGE_AFTER_BYTES) this.signal('ack');
      if (!this.closed) this.events.deliver(frame.messages);
    }
    this.finishIfDone();
  }

  close(): void {
    this.closed = true;
    this.signal('ack');
    this.finishIfDone();
  }

  fail(reason: string): void {
    if (!this.closed) this.events.failed(reason);
    this.closed = true;
    this.events.finished();
  }

  private signal(kind: 'ack' | 'resume'): void {
    this.bytesToAcknowledge = 0;
    this.events.write(encodeLinkFrame({ kind, ...this.route, received: this.received }));
  }

  private release(upTo: number): void {
    const wasCongested = this.congested;
    for (const frame of this.unacknowledged.splice(0, upTo - this.acknowledged)) {
      this.acknowledged++;
      this.unacknowledgedBytes -= frame.length;
    }
    if (wasCongested && !this.congested) this.events.drained();
  }

  private finishIfDone(): void {
    if (this.closed && this.unacknowledged.length === 0) this.events.finished();
  }
}
