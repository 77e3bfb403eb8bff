import { ExitCode, TramwayError } from '#support';
import type { Waiting } from './packet.js';
import type { HostConsole, InputMode } from './types.js';

export const LINE_FEED = 10;
export const CARRIAGE_RETURN = 13;

/** A program that asks this often for input that has ended will never stop asking. */
const MOST_READS_AFTER_END = 1000;
/** Polling is how a busy program looks for an interruption, so it gets far longer. */
const MOST_SILENT_POLLS = 100_000;
/** How long the first poll gives a pipe to deliver what was written before the run began. */
const FIRST_POLL_MILLISECONDS = 100;

function starved(): TramwayError {
  const message = 'the program keeps asking for input, but standard input has ended';
  return new TramwayError(message, ExitCode.limit);
}

/** The console's input, as keys and as the standard input stream. */
export class Keyboard {
  /** Called whenever a request for input finds that it has ended. */
  onEnd: (() => void) | undefined;
  private previous: number | undefined;
  private polled = false;
  private readsAfterEnd = 0;
  private silentPolls = 0;

  constructor(
    private readonly console: HostConsole,
    private readonly repeatable: boolean,
  ) {}

  /** The program has done something other than poll, so it is not only waiting for a key. */
  noteProgress(): void {
    this.silentPolls = 0;
  }

  *key(): Waiting<number | undefined> {
    return this.counted(yield* this.next('key'));
  }

  *byte(): Waiting<number | undefined> {
    return this.counted(yield* this.next('line'));
  }

  *poll(): Waiting<number | undefined> {
    const piped = !this.console.interactive;
    let key = piped && this.repeatable ? yield* this.next('key') : this.take('key');
    if (key === undefined && piped && !this.polled) {
      yield { on: 'pipe', ready: this.briefly() };
      key = this.take('key');
    }
    this.polled = true;
    if (key !== 'end') return key;
    if (++this.silentPolls > MOST_SILENT_POLLS) throw starved();
    return undefined;
  }

  private counted(input: number | 'end'): number | undefined {
    if (input !== 'end') return input;
    if (++this.readsAfterEnd > MOST_READS_AFTER_END) throw starved();
    return undefined;
  }

  private *next(mode: InputMode): Waiting<number | 'end'> {
    for (;;) {
      const input = this.take(mode);
      if (input !== undefined) return input;
      const on = this.console.interactive ? 'keyboard' : 'pipe';
      yield { on, ready: this.console.whenReadable() };
    }
  }

  /** Programs expect the Enter key to give CR, so that is what any line ending gives as a key. */
  private take(mode: InputMode): number | 'end' | undefined {
    const input = this.console.read(mode);
    if (input === 'end') this.onEnd?.();
    if (typeof input !== 'number') return input;
    const endsSameLine = input === LINE_FEED && this.previous === CARRIAGE_RETURN;
    this.previous = mode === 'key' ? input : undefined;
    if (endsSameLine) return this.take(mode);
    return mode === 'key' && input === LINE_FEED ? CARRIAGE_RETURN : input;
  }

  private briefly(): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, FIRST_POLL_MILLISECONDS);
      void this.console.whenReadable().then(() => {
        clearTimeout(timer);
        resolve();
      });
    });
  }
}
