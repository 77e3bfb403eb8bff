import { QueuedConsole, type HostConsole, type InputMode, type OutputStream } from '#host';
import { ExitCode, TramwayError } from '#support';
import type { Uplink } from './controller-link.js';

/** Many programs write a character at a time, so output is gathered for this long. */
const GATHER_MS = 5;
const GATHERED_BYTES = 64 * 1024;

export interface ConsoleSetup {
  readonly runId: string;
  readonly terminal: boolean;
  readonly maxOutputBytes: number;
}

/** A job's console. Output goes to the controller, and input is asked for when it is needed. */
export class RemoteConsole implements HostConsole {
  readonly interactive: boolean;
  private readonly input = new QueuedConsole(() => undefined);
  private inputBytes = 0;
  private askedIn: InputMode | undefined;

  private gathered: Uint8Array[] = [];
  private gatheredBytes = 0;
  private gatheredStream: OutputStream = 'stdout';
  private flushTimer: NodeJS.Timeout | undefined;
  private outputBytes = 0;

  constructor(
    private readonly uplink: Uplink,
    private readonly setup: ConsoleSetup,
  ) {
    this.interactive = setup.terminal;
  }

  write(stream: OutputStream, data: Uint8Array): Promise<void> | undefined {
    const { maxOutputBytes } = this.setup;
    const allowed = data.subarray(0, Math.min(data.length, maxOutputBytes - this.outputBytes));
    const earlier = stream === this.gatheredStream ? undefined : this.flush();
    this.gatheredStream = stream;
    this.gathered.push(allowed);
    this.gatheredBytes += allowed.length;
    this.outputBytes += allowed.length;
    if (allowed.length < data.length) {
      const limit = `the limit of ${maxOutputBytes} bytes (TRAMWAY_MAX_OUTPUT)`;
      throw new TramwayError(`the job's output has reached ${limit}`, ExitCode.limit);
    }
    if (this.gatheredBytes >= GATHERED_BYTES) return this.flush();
    this.flushTimer ??= setTimeout(() => void this.flush(), GATHER_MS);
    return this.uplink.congested ? this.flush() : earlier;
  }

  /** Gives a promise if the controller has fallen behind. */
  flush(): Promise<void> | undefined {
    clearTimeout(this.flushTimer);
    this.flushTimer = undefined;
    if (this.gatheredBytes === 0) return undefined;
    const data = Buffer.concat(this.gathered);
    this.gathered = [];
    this.gatheredBytes = 0;
    const standardError = this.gatheredStream === 'stderr';
    const sent = this.uplink.send({ output: { runId: this.setup.runId, standardError, data } });
    return this.uplink.congested ? sent : undefined;
  }

  read(mode: InputMode): number | 'end' | undefined {
    const byte = this.input.read(mode);
    if (byte === undefined && this.askedIn !== mode) {
      this.askedIn = mode;
      // The prompt goes first.
      void this.flush();
      const { runId } = this.setup;
      void this.uplink.send({
        inputWanted: { runId, offset: this.inputBytes, byKey: mode === 'key' },
      });
    }
    return byte;
  }

  whenReadable(): Promise<void> {
    return this.input.whenReadable();
  }

  receive(data: Uint8Array, end: boolean): void {
    this.inputBytes += data.length;
    this.askedIn = undefined;
    this.input.push(data);
    if (end) this.input.end();
  }
}
