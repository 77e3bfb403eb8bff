import { isatty } from 'node:tty';
import { QueuedConsole, type HostConsole, type InputMode } from '#host';

/** In raw mode the terminal passes these keys on, instead of signalling the process. */
const SIGNAL_KEYS: ReadonlyMap<number, NodeJS.Signals> = new Map([
  [0x03, 'SIGINT'],
  [0x1a, 'SIGTSTP'],
  [0x1c, 'SIGQUIT'],
]);

/**
 * The console of a local run. Standard input is left alone until the program asks for some. Node
 * itself restores the terminal if the process ends before `close`.
 */
export class Keyboard extends QueuedConsole {
  private input: NodeJS.ReadStream | undefined;
  private raw = false;

  constructor(write: HostConsole['write']) {
    super(write, isatty(0));
  }

  /** Whether a person may be in the middle of typing a line, which the terminal is echoing. */
  get inUse(): boolean {
    return this.interactive && this.input !== undefined && !this.raw;
  }

  override read(mode: InputMode): number | 'end' | undefined {
    this.input ??= this.listen();
    if (this.interactive) this.setRaw(mode === 'key');
    const byte = super.read(mode);
    if (byte === undefined) this.input.resume();
    return byte;
  }

  override whenReadable(): Promise<void> {
    this.input ??= this.listen();
    return super.whenReadable();
  }

  close(): void {
    this.setRaw(false);
    this.input?.destroy();
  }

  private listen(): NodeJS.ReadStream {
    return process.stdin
      .on('data', (data: Buffer) => this.receive(data))
      .on('end', () => this.end())
      .on('error', () => this.end());
  }

  private receive(data: Buffer): void {
    // A pipe is read no faster than the program takes it.
    if (!this.interactive) this.input?.pause();
    if (!this.raw) return this.push(data);
    this.push(data.filter((key) => !SIGNAL_KEYS.has(key)));
    for (const [key, signal] of SIGNAL_KEYS) {
      if (data.includes(key)) this.raise(signal);
    }
  }

  /** A suspended process stops inside `kill`, and takes the terminal back when it goes on. */
  private raise(signal: NodeJS.Signals): void {
    this.setRaw(false);
    process.kill(process.pid, signal);
    this.setRaw(true);
  }

  private setRaw(raw: boolean): void {
    if (raw === this.raw) return;
    this.raw = raw;
    this.input?.setRawMode(raw);
  }
}
