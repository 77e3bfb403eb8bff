import type { HostConsole, InputMode } from '#host';

const MOST_BYTES_AT_ONCE = 64 * 1024;

export interface Typed {
  readonly offset: number;
  readonly base64: string;
  readonly end: boolean;
}

/** Reads the user's input only when, and in the way that, the distant program asks for it. */
export class KeyboardRelay {
  private sentBytes = 0;
  private mode: InputMode = 'line';
  private waiting = false;
  private ended = false;

  constructor(
    private readonly keyboard: HostConsole,
    private readonly send: (typed: Typed) => void,
  ) {}

  get awaitsKey(): boolean {
    return this.waiting;
  }

  /** The program has had `offset` bytes, and wants more. */
  want(offset: number, mode: InputMode): void {
    if (offset < this.sentBytes || this.ended) return;
    this.mode = mode;
    this.relay();
  }

  private relay(): void {
    const bytes: number[] = [];
    while (bytes.length < MOST_BYTES_AT_ONCE && !this.ended) {
      const byte = this.keyboard.read(this.mode);
      if (byte === undefined) break;
      if (byte === 'end') this.ended = true;
      else bytes.push(byte);
    }
    if (bytes.length > 0 || this.ended) {
      const base64 = Buffer.from(bytes).toString('base64');
      this.send({ offset: this.sentBytes, base64, end: this.ended });
      this.sentBytes += bytes.length;
    } else if (!this.waiting) {
      this.waiting = true;
      void this.keyboard.whenReadable().then(() => {
        this.waiting = false;
        if (!this.ended) this.relay();
      });
    }
  }
}
