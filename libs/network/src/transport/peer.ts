import { WebSocket, type RawData } from 'ws';
import {
  decodeLinkFrame,
  encodeLinkFrame,
  LINK_PROTOCOL_VERSION,
  LinkFrameError,
  type HelloFrame,
  type LinkFrame,
  type Route,
} from '#protocol';
import type { Channel } from './channel.js';

/** A node's whole memory fits in one frame. */
export const SOCKET_OPTIONS = { perMessageDeflate: false, maxPayload: 2 ** 30 } as const;

const UNAUTHORISED = 401;
const PROTOCOL_ERROR = 1002;
const FIRST_RETRY_MILLISECONDS = 20;
const LONGEST_RETRY_MILLISECONDS = 1000;
const HANDSHAKE_MILLISECONDS = 5000;

// Silence is counted in ticks, not read from the clock, so that a worker that was itself stopped
// does not blame its peers on waking.
const TICKS_OF_PATIENCE = 30;
const TICKS_BEFORE_REDIAL = 10;

export interface PeerSettings {
  readonly token: string;
  readonly incarnation: string;
  readonly patienceMilliseconds: number;
}

const keyOf = (run: string, here: number, there: number): string => `${here} ${there} ${run}`;

export function bytesOf(data: RawData): Buffer {
  if (Array.isArray(data)) return Buffer.concat(data);
  return Buffer.isBuffer(data) ? data : Buffer.from(data);
}

/** Gives the frame, or closes the socket with the reason why it is not one. */
export function readFrame(socket: WebSocket, bytes: Buffer): LinkFrame | string {
  try {
    const frame = decodeLinkFrame(bytes);
    if (frame.kind === 'hello' && frame.version !== LINK_PROTOCOL_VERSION) {
      throw new LinkFrameError(`link protocol ${frame.version} met ${LINK_PROTOCOL_VERSION}`);
    }
    return frame;
  } catch (error) {
    if (!(error instanceof LinkFrameError)) throw error;
    socket.close(PROTOCOL_ERROR, error.message);
    return error.message;
  }
}

/** Another worker: the socket to it, kept up for as long as any channel needs it. */
export class Peer {
  private readonly channels = new Map<string, Channel>();
  /** Ticks since each closed channel began to wait for its last acknowledgement. */
  private readonly lingering = new WeakMap<Channel, number>();
  private socket: WebSocket | undefined;
  private greeted = false;
  private incarnation: string | undefined;
  /** This worker's own address, if it is the one of the pair that dials. */
  private dialsAs: string | undefined;
  private retry: NodeJS.Timeout | undefined;
  private retryMilliseconds = FIRST_RETRY_MILLISECONDS;
  private readonly ticker: NodeJS.Timeout;
  private silentTicks = 0;
  private unusedTicks = 0;

  constructor(
    private readonly address: string,
    private readonly settings: PeerSettings,
    private readonly forget: () => void,
  ) {
    const period = settings.patienceMilliseconds / TICKS_OF_PATIENCE;
    this.ticker = setInterval(() => this.tick(), period).unref();
  }

  add(channel: Channel, ownAddress: string): void {
    const { run, from, to } = channel.route;
    if (this.channels.size === 0) this.silentTicks = 0;
    this.channels.set(keyOf(run, from, to), channel);
    this.dialsAs = ownAddress < this.address ? ownAddress : undefined;
    channel.resume();
    this.dial();
  }

  remove({ run, from, to }: Route): void {
    this.channels.delete(keyOf(run, from, to));
  }

  write(frame: Uint8Array): void {
    if (this.greeted) this.socket?.send(frame);
  }

  /** Takes over a socket that the other worker has dialled and said hello on. */
  accept(socket: WebSocket, hello: HelloFrame): void {
    this.adopt(socket);
    this.sayHello(socket, '');
    this.greet(hello);
  }

  close(reason: string): void {
    clearInterval(this.ticker);
    clearTimeout(this.retry);
    this.dialsAs = undefined;
    this.forget();
    this.failChannels(reason);
    this.socket?.terminate();
  }

  private dial(): void {
    const { dialsAs } = this;
    if (dialsAs === undefined || this.socket || this.retry || this.channels.size === 0) return;
    const socket = new WebSocket(this.address, {
      ...SOCKET_OPTIONS,
      handshakeTimeout: HANDSHAKE_MILLISECONDS,
      headers: { authorization: `Bearer ${this.settings.token}` },
    });
    this.adopt(socket);
    socket.on('open', () => this.sayHello(socket, dialsAs));
    socket.on('unexpected-response', (_request, { statusCode }) => {
      if (statusCode === UNAUTHORISED) this.failChannels("refused this worker's token");
      socket.terminate();
    });
  }

  private adopt(socket: WebSocket): void {
    this.socket?.terminate();
    this.socket = socket;
    this.greeted = false;
    // Every error is followed by a close, which is where the socket is replaced.
    socket.on('error', () => undefined);
    socket.on('ping', () => (this.silentTicks = 0));
    socket.on('pong', () => (this.silentTicks = 0));
    socket.on('message', (data) => {
      if (socket === this.socket) this.receive(socket, bytesOf(data));
    });
    socket.on('close', (code, reason) => {
      if (socket !== this.socket) return;
      if (code === PROTOCOL_ERROR) this.failChannels(`refused a frame: ${reason.toString()}`);
      this.redialSoon();
    });
  }

  private redialSoon(): void {
    this.socket = undefined;
    this.greeted = false;
    if (this.dialsAs === undefined) return;
    this.retry = setTimeout(() => {
      this.retry = undefined;
      this.dial();
    }, this.retryMilliseconds);
    this.retryMilliseconds = Math.min(2 * this.retryMilliseconds, LONGEST_RETRY_MILLISECONDS);
  }

  private sayHello(socket: WebSocket, address: string): void {
    const { incarnation } = this.settings;
    const version = LINK_PROTOCOL_VERSION;
    socket.send(encodeLinkFrame({ kind: 'hello', version, address, incarnation }));
  }

  private greet({ incarnation }: HelloFrame): void {
    const restarted = this.incarnation !== undefined && this.incarnation !== incarnation;
    this.incarnation = incarnation;
    this.greeted = true;
    this.silentTicks = 0;
    this.retryMilliseconds = FIRST_RETRY_MILLISECONDS;
    for (const channel of this.channels.values()) {
      if (restarted && channel.established) channel.fail('has restarted');
      else channel.resume();
    }
  }

  private receive(socket: WebSocket, bytes: Buffer): void {
    this.silentTicks = 0;
    const frame = readFrame(socket, bytes);
    if (typeof frame === 'string') this.failChannels(`sent a bad frame: ${frame}`);
    else if (frame.kind === 'hello') this.greet(frame);
    else this.channels.get(keyOf(frame.run, frame.to, frame.from))?.receive(frame, bytes.length);
  }

  private tick(): void {
    this.unusedTicks = this.channels.size === 0 ? this.unusedTicks + 1 : 0;
    if (this.unusedTicks > TICKS_OF_PATIENCE) return this.close('is no longer in use');
    this.silentTicks++;
    if (this.silentTicks > TICKS_OF_PATIENCE) {
      return this.close(`was out of reach for ${this.settings.patienceMilliseconds / 1000} s`);
    }
    if (this.silentTicks % TICKS_BEFORE_REDIAL === 0) this.socket?.terminate();
    else if (this.greeted && this.silentTicks > 1) this.socket?.ping();

    for (const channel of this.channels.values()) {
      if (!channel.closed) continue;
      const ticks = (this.lingering.get(channel) ?? 0) + 1;
      this.lingering.set(channel, ticks);
      if (ticks > TICKS_OF_PATIENCE) this.remove(channel.route);
    }
  }

  private failChannels(reason: string): void {
    for (const channel of this.channels.values()) channel.fail(reason);
  }
}
