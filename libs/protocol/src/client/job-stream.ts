import type { WebSocket } from 'ws';
import { hasEnded, type Job } from '../api.js';
import { SilenceWatch } from '../silence-watch.js';
import {
  STREAM_PATH,
  type JobEvent,
  type OutputName,
  type OutputPosition,
  type StreamCommand,
  type StreamMessage,
} from '../stream-messages.js';
import { ApiError, UnreachableError } from './errors.js';
import { openSocket } from './open-socket.js';
import { whileUnreachable } from './retry.js';

export interface FollowOptions {
  /** Each byte comes once, across reconnections. A promise holds back further events. */
  readonly onOutput?: (stream: OutputName, data: Uint8Array) => unknown;
  /** Every event but output. */
  readonly onEvent?: (event: Exclude<JobEvent, { type: 'output' }>) => void;
  readonly telemetry?: boolean;
  readonly from?: Partial<OutputPosition>;
}

type WithoutJob<Command> = Command extends unknown ? Omit<Command, 'job'> : never;
export type JobCommand = WithoutJob<Exclude<StreamCommand, { type: 'subscribe' | 'unsubscribe' }>>;

/** A job being followed. */
export interface JobStream {
  /** Resolves after the last of the job's output. */
  readonly ended: Promise<Job>;
  /** Gives the result of the command, once the controller has carried it out. */
  send(command: JobCommand): Promise<unknown>;
  /** Stops following. The job goes on. */
  close(): void;
}

export interface Endpoint {
  readonly url: URL;
  readonly token: string;
  /** How long to keep trying when a controller that has answered goes away. */
  readonly patienceMs: number;
}

interface Outstanding {
  readonly text: string;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

const PING_MS = 5000;
const SILENT_PINGS = 4;
const MESSAGE_TOO_BIG = 1009;

/** Sending such a message again after reconnecting would only have the same end. */
function tooLarge(): ApiError {
  const detail =
    "a file or some input is over the controller's limit on uploads (TRAMWAY_MAX_UPLOAD)";
  return new ApiError({ type: 'about:blank', title: 'Payload Too Large', status: 413, detail });
}

/** Follows one job over /v1/stream, and picks up where it left off when the socket drops. */
export class ResumingJobStream implements JobStream {
  readonly ended: Promise<Job>;
  private settle?: Omit<Outstanding, 'text' | 'resolve'> & { resolve(job: Job): void };
  private readonly closed = new AbortController();
  private readonly outstanding = new Map<number, Outstanding>();
  private requests = 0;
  private socket?: WebSocket;
  private position: OutputPosition;
  private holds = 0;

  constructor(
    private readonly endpoint: Endpoint,
    private readonly job: string,
    private readonly options: FollowOptions,
  ) {
    this.position = { stdout: 0, stderr: 0, revision: 0, ...options.from };
    this.ended = new Promise((resolve, reject) => (this.settle = { resolve, reject }));
    // A caller who closes the stream need not also watch `ended`.
    this.ended.catch(() => undefined);
    this.connect();
  }

  send(command: JobCommand): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.closed.signal.throwIfAborted();
      const id = ++this.requests;
      const text = JSON.stringify({ ...command, job: this.job, id });
      this.outstanding.set(id, { text, resolve, reject });
      this.socket?.send(text);
    });
  }

  close(): void {
    this.fail(new Error('the stream is closed'));
  }

  private fail(error: unknown): void {
    this.closed.abort(error);
    this.settle?.reject(error);
    this.socket?.terminate();
    for (const request of this.outstanding.values()) request.reject(error);
    this.outstanding.clear();
  }

  private connect(): void {
    const { signal } = this.closed;
    whileUnreachable(this.endpoint.patienceMs, () => this.open(), signal).catch((error: unknown) =>
      this.fail(error),
    );
  }

  private async open(): Promise<void> {
    const { url, token, patienceMs } = this.endpoint;
    const socket = await openSocket(url, STREAM_PATH, token, {
      heard: () => watch.heard(),
      message: (data) => this.receive(data),
      closed: (code) => {
        watch.stop();
        this.socket = undefined;
        if (this.closed.signal.aborted) return;
        if (code === MESSAGE_TOO_BIG) this.fail(tooLarge());
        else if (patienceMs > 0) this.connect();
        else this.fail(new UnreachableError(url, 'the connection was lost'));
      },
    });
    const watch = new SilenceWatch(PING_MS, SILENT_PINGS, {
      // Nothing is read while output is held back, so silence means nothing then.
      beat: () => (this.holds > 0 ? watch.heard() : socket.ping()),
      silence: () => socket.terminate(),
    });
    if (this.closed.signal.aborted) return socket.terminate();
    this.socket = socket;
    const subscribe: StreamCommand = {
      type: 'subscribe',
      job: this.job,
      from: this.position,
      output: this.options.onOutput !== undefined,
      telemetry: this.options.telemetry ?? false,
    };
    socket.send(JSON.stringify(subscribe));
    for (const { text } of this.outstanding.values()) socket.send(text);
  }

  private receive(data: Buffer): void {
    if (this.closed.signal.aborted) return;
    try {
      const message = JSON.parse(data.toString()) as StreamMessage;
      if (message.type === 'reply' || message.type === 'error') this.answer(message);
      else this.deliver(message);
    } catch (error) {
      this.fail(error);
    }
  }

  private answer(message: Exclude<StreamMessage, JobEvent>): void {
    const request = this.outstanding.get(Number(message.id));
    this.outstanding.delete(Number(message.id));
    if (message.type === 'reply') request?.resolve(message.result);
    else if (request) request.reject(new ApiError(message.problem));
    else this.fail(new ApiError(message.problem));
  }

  private deliver(event: JobEvent): void {
    if (event.type === 'output') {
      const data = Buffer.from(event.base64, 'base64');
      this.position = { ...this.position, [event.stream]: event.offset + data.length };
      const written = this.options.onOutput?.(event.stream, data);
      if (written instanceof Promise) this.holdUntil(written);
      return;
    }
    if (event.type === 'rewind') this.position = event.to;
    this.options.onEvent?.(event);
    if (event.type === 'state' && hasEnded(event.status)) {
      this.settle?.resolve(event.status);
      this.close();
    }
  }

  private holdUntil(written: Promise<unknown>): void {
    this.holds += 1;
    this.socket?.pause();
    written.then(
      () => {
        this.holds -= 1;
        if (this.holds === 0) this.socket?.resume();
      },
      (error: unknown) => this.fail(error),
    );
  }
}
