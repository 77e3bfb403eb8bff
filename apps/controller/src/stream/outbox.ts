import { Subject } from 'rxjs';
import type { WebSocket } from 'ws';
import type { StreamMessage } from '#protocol';

const HIGH_WATER_BYTES = 256 * 1024;

/** The sending side of a client's socket, which knows when the client has fallen behind. */
export class Outbox {
  readonly drained = new Subject<void>();
  private unsentBytes = 0;

  constructor(private readonly socket: WebSocket) {}

  get full(): boolean {
    return this.unsentBytes >= HIGH_WATER_BYTES || this.socket.readyState !== this.socket.OPEN;
  }

  send(message: StreamMessage): void {
    const text = JSON.stringify(message);
    this.unsentBytes += text.length;
    this.socket.send(text, () => {
      const wasFull = this.full;
      this.unsentBytes -= text.length;
      // Waiting a turn lets other sockets be served while a fast client catches up.
      if (wasFull && !this.full) setImmediate(() => this.drained.next());
    });
  }
}
