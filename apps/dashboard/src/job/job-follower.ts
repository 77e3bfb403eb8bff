import {
  hasEnded,
  type Job,
  type JobCommand,
  type OutputPosition,
  type StreamMessage,
} from '#protocol';
import { extendHistory, type Frame, type History, type JobTelemetry } from '#telemetry';
import { jobPath, type Api } from '../api/api.js';
import { fromBase64 } from '../common/bytes.js';
import { TerminalText } from './terminal-text.js';

const RECONNECT_MS = 1000;
/** However fast the news comes, the page is drawn no more often than this. */
const REDRAW_MS = 60;
const NOT_FOUND = 404;
const START: OutputPosition = { stdout: 0, stderr: 0, revision: 0 };

/** All that is known of one job, kept up to date over the stream across lost connections. */
export class JobFollower {
  job: Job | undefined;
  frame: Frame | undefined;
  history: History = [];
  terminal = new TerminalText();
  inputMode: 'key' | 'line' = 'line';
  awaitsInput = false;
  traced = false;
  reconnecting = false;
  /** The controller's latest refusal. */
  problem: string | undefined;

  private socket: WebSocket | undefined;
  private position = START;
  private readonly decoders = { stdout: new TextDecoder(), stderr: new TextDecoder() };
  private closed = false;
  private redraw: number | undefined;
  private retry: number | undefined;
  private fetches = 0;

  constructor(
    private readonly api: Api,
    private readonly id: string,
    private readonly onChange: () => void,
  ) {}

  connect(): void {
    const socket = this.api.openStream();
    this.socket = socket;
    socket.onopen = () => {
      this.reconnecting = false;
      this.subscribe();
      void this.fetchTelemetry();
    };
    socket.onmessage = ({ data }: MessageEvent<string>) => {
      this.receive(JSON.parse(data) as StreamMessage);
      this.changed();
    };
    socket.onclose = () => {
      if (this.closed) return;
      this.reconnecting = true;
      this.retry = window.setTimeout(() => this.connect(), RECONNECT_MS);
      this.changed();
    };
  }

  send(command: JobCommand): void {
    if (this.socket?.readyState !== WebSocket.OPEN) return;
    this.socket.send(JSON.stringify({ ...command, job: this.id }));
    this.problem = undefined;
    if (command.type === 'input') this.awaitsInput = false;
    this.changed();
  }

  close(): void {
    this.closed = true;
    clearTimeout(this.retry);
    this.socket?.close();
  }

  private subscribe(): void {
    const command = { type: 'subscribe', job: this.id, from: this.position, telemetry: true };
    this.socket?.send(JSON.stringify(command));
  }

  private changed(): void {
    this.redraw ??= window.setTimeout(() => {
      this.redraw = undefined;
      this.onChange();
    }, REDRAW_MS);
  }

  private receive(message: StreamMessage): void {
    if (message.type === 'state') {
      this.takeState(message.status);
    } else if (message.type === 'output') {
      const { stream, offset, base64 } = message;
      // Output that was already on its way when we asked to start again.
      if (offset !== this.position[stream]) return;
      const bytes = fromBase64(base64);
      this.position = { ...this.position, [stream]: offset + bytes.length };
      this.terminal.write(this.decoders[stream].decode(bytes, { stream: true }));
    } else if (message.type === 'rewind') {
      this.rewind(message.to);
    } else if (message.type === 'telemetry' && message.topic === 'frame') {
      this.frame = message.data as Frame;
      this.history = extendHistory(this.history, this.frame);
    } else if (message.type === 'input-wanted') {
      this.inputMode = message.mode;
      this.awaitsInput = true;
    } else if (message.type === 'error') {
      this.problem = message.problem.detail;
      if (message.problem.status === NOT_FOUND) this.close();
    }
  }

  /** Printed text cannot be taken back by the byte, so the output is read again from its start. */
  private rewind(to: OutputPosition): void {
    const intact = to.stdout === this.position.stdout && to.stderr === this.position.stderr;
    this.position = intact ? to : { ...START, revision: to.revision };
    if (intact) return;
    this.terminal = new TerminalText();
    this.socket?.close();
  }

  private takeState(job: Job): void {
    const restarted = this.job !== undefined && job.attempts !== this.job.attempts;
    this.job = job;
    if (restarted) [this.frame, this.history] = [undefined, []];
    if (!hasEnded(job)) return;
    this.close();
    void this.fetchTelemetry();
  }

  private async fetchTelemetry(): Promise<void> {
    const turn = ++this.fetches;
    const path = jobPath(this.id, 'telemetry');
    const known = await this.api.get<JobTelemetry>(path).catch(() => undefined);
    if (!known?.frame || turn !== this.fetches) return;
    this.history = known.history;
    this.frame = known.frame;
    this.traced = known.traced === true;
    this.changed();
  }
}
