import type { Writable } from 'node:stream';
import type { OutputStream } from '#host';
import { formatSeconds } from '#support';

const LINE_FEED = 10;
const ERASE_LINE = '\r\x1b[K';
const BUFFERED_BYTES = 64 * 1024;
/** Progress shows only when the program has been silent for this long. */
const QUIET_MILLISECONDS = 1000;

type Output = Writable & { readonly isTTY?: boolean };

/** Shares the output streams between the program, our messages and a line of progress. */
export class Screen {
  private readonly started = performance.now();
  private lastShown = this.started;
  private pending: Uint8Array[] = [];
  private pendingBytes = 0;
  private pendingStream: OutputStream = 'stdout';
  private midLine = false;
  private showsProgress = false;

  constructor(
    private readonly stdout: Output,
    private readonly stderr: Output,
  ) {}

  /** Many programs write a character at a time, so writes are gathered until the next idle turn. */
  write(stream: OutputStream, data: Uint8Array): Promise<void> | undefined {
    if (data.length === 0) return undefined;
    if (stream !== this.pendingStream) this.flush();
    if (this.pending.length === 0) setImmediate(() => this.flush());
    this.pendingStream = stream;
    this.pending.push(data);
    this.pendingBytes += data.length;
    if (this.pendingBytes >= BUFFERED_BYTES) this.flush();
    const output = this[stream];
    return output.writableNeedDrain ? drained(output) : undefined;
  }

  /** Writes a message of our own, starting on a fresh line. */
  note(text: string): void {
    if (text === '') return;
    this.flush();
    this.write('stderr', Buffer.from(this.midLine ? `\n${text}` : text));
    this.flush();
  }

  showProgress(simulatedSeconds: number): void {
    const now = performance.now();
    if (!this.stderr.isTTY || this.midLine || now - this.lastShown < QUIET_MILLISECONDS) return;
    const wallSeconds = (now - this.started) / 1000;
    const speed = (simulatedSeconds / wallSeconds).toFixed(1);
    const line = `${formatSeconds(simulatedSeconds)} simulated, at ${speed}x real time`;
    this.stderr.write(`${ERASE_LINE}${line}`);
    this.showsProgress = true;
  }

  close(): void {
    this.flush();
    this.eraseProgress();
  }

  private flush(): void {
    if (this.pending.length === 0) return;
    const data = Buffer.concat(this.pending);
    const output = this[this.pendingStream];
    this.pending = [];
    this.pendingBytes = 0;
    if (output.isTTY || output === this.stderr) {
      this.eraseProgress();
      this.lastShown = performance.now();
      this.midLine = data.at(-1) !== LINE_FEED;
    }
    output.write(data);
  }

  private eraseProgress(): void {
    if (this.showsProgress) this.stderr.write(ERASE_LINE);
    this.showsProgress = false;
  }
}

function drained(output: Writable): Promise<void> {
  return new Promise((resolve) => {
    const done = (): void => {
      output.off('drain', done).off('close', done);
      resolve();
    };
    output.on('drain', done).on('close', done);
  });
}
