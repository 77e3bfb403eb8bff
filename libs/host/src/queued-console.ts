import type { HostConsole, InputMode } from './types.js';

/** A console whose input is pushed into it. */
export class QueuedConsole implements HostConsole {
  private readonly chunks: Uint8Array[] = [];
  private offset = 0;
  private ended = false;
  private readers: (() => void)[] = [];

  constructor(
    readonly write: HostConsole['write'],
    readonly interactive = false,
  ) {}

  push(bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    this.chunks.push(bytes);
    this.wakeReaders();
  }

  end(): void {
    this.ended = true;
    this.wakeReaders();
  }

  read(_mode: InputMode): number | 'end' | undefined {
    if (this.chunks.length === 0) return this.ended ? 'end' : undefined;
    const byte = this.chunks[0][this.offset++];
    if (this.offset === this.chunks[0].length) {
      this.chunks.shift();
      this.offset = 0;
    }
    return byte;
  }

  whenReadable(): Promise<void> {
    if (this.chunks.length > 0 || this.ended) return Promise.resolve();
    return new Promise((resolve) => this.readers.push(resolve));
  }

  private wakeReaders(): void {
    for (const wake of this.readers) wake();
    this.readers = [];
  }
}
