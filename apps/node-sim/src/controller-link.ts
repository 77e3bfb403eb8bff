import type { WebSocket } from 'ws';
import {
  CloseCode,
  SilenceWatch,
  WORKER_PATH,
  decodeControllerMessage,
  encodeWorkerMessage,
  openSocket,
  type ControllerMessage,
  type WorkerMessageInit,
  type control,
} from '#protocol';
import { ExitCode, TramwayError } from '#support';

/** The way from a run to the controller. */
export interface Uplink {
  /** Resolves when the message has left, or never will. */
  send(message: WorkerMessageInit): Promise<void>;
  /** Whether so much is waiting to be sent that more should be held back or dropped. */
  readonly congested: boolean;
}

export interface LinkListener {
  welcomed(workerId: string): void;
  message(message: ControllerMessage): void;
}

const CONGESTED_BYTES = 1024 * 1024;
/** These hold until the controller gives its own. */
const FIRST_BEAT_MS = 1000;
const FIRST_SILENT_BEATS = 15;

/** One connection to the controller, from Hello to its close. */
export class ControllerLink implements Uplink {
  /** Rejects if the controller will never take this worker. */
  readonly closed: Promise<void>;
  private settle?: { resolve(): void; reject(error: Error): void };
  private socket: WebSocket | undefined;
  private watch: SilenceWatch | undefined;

  constructor(private readonly listener: LinkListener) {
    this.closed = new Promise((resolve, reject) => (this.settle = { resolve, reject }));
  }

  async open(controller: URL, token: string, hello: control.Hello.$Properties): Promise<void> {
    this.socket = await openSocket(controller, WORKER_PATH, token, {
      heard: () => this.watch?.heard(),
      message: (data) => this.receive(data),
      closed: (code, reason) => this.onClose(code, reason),
    });
    this.keepWatch(FIRST_BEAT_MS, FIRST_SILENT_BEATS);
    void this.send({ hello });
  }

  get congested(): boolean {
    return (this.socket?.bufferedAmount ?? 0) > CONGESTED_BYTES;
  }

  send(message: WorkerMessageInit): Promise<void> {
    return new Promise((resolve) => {
      if (this.socket) this.socket.send(encodeWorkerMessage(message), () => resolve());
      else resolve();
    });
  }

  /** What has been sent is still delivered. */
  close(): void {
    this.socket?.close();
  }

  drop(): void {
    this.socket?.terminate();
  }

  private receive(data: Buffer): void {
    const message = decodeControllerMessage(data);
    if (!message) return this.socket?.close(CloseCode.malformed, 'malformed protobuf');
    if (!message.welcome) return this.listener.message(message);
    const { workerId, heartbeatMs, silentBeats } = message.welcome;
    this.keepWatch(heartbeatMs, silentBeats);
    this.listener.welcomed(workerId);
  }

  private keepWatch(beatMs: number, silentBeats: number): void {
    this.watch?.stop();
    this.watch = new SilenceWatch(beatMs, silentBeats, {
      beat: () => void this.send({ heartbeat: { residentBytes: process.memoryUsage.rss() } }),
      silence: () => this.drop(),
    });
  }

  private onClose(code: number, reason: string): void {
    this.watch?.stop();
    if (code !== CloseCode.incompatible && code !== CloseCode.malformed) {
      return this.settle?.resolve();
    }
    const message = `this worker cannot work with the controller: ${reason}`;
    this.settle?.reject(new TramwayError(message, ExitCode.unavailable));
  }
}
