import { createHash, randomUUID, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { WebSocketServer, type WebSocket } from 'ws';
import type { PeerMessage } from '#protocol';
import { Channel } from './channel.js';
import { bytesOf, Peer, readFrame, SOCKET_OPTIONS, type PeerSettings } from './peer.js';
import {
  PeerLostError,
  type LinkHub,
  type LinkHubOptions,
  type RunMembership,
  type Transport,
  type TransportListener,
} from './types.js';

const DEFAULT_PATIENCE_MILLISECONDS = 30_000;
const POLICY_VIOLATION = 1008;
const REFUSAL = 'HTTP/1.1 401 Unauthorized\r\nConnection: close\r\nContent-Length: 0\r\n\r\n';

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

/** One partition's channels to the others of its run. */
class RunTransport implements Transport {
  private readonly channels = new Map<number, Channel>();

  constructor(
    private readonly membership: RunMembership,
    private readonly peerAt: (address: string) => Peer,
  ) {}

  get congested(): boolean {
    for (const channel of this.channels.values()) if (channel.congested) return true;
    return false;
  }

  open(listener: TransportListener): void {
    const { runId: run, index: from, peerUrls } = this.membership;
    peerUrls.forEach((address, to) => {
      if (to === from) return;
      const peer = this.peerAt(address);
      const route = { run, from, to };
      const channel = new Channel(route, {
        write: (frame) => peer.write(frame),
        deliver: (messages) => listener.receive(to, messages),
        drained: () => listener.drained(),
        finished: () => peer.remove(route),
        failed: (reason) =>
          listener.failed(new PeerLostError(`the worker at ${address} ${reason}`)),
      });
      this.channels.set(to, channel);
      peer.add(channel, peerUrls[from]);
    });
  }

  send(to: number, messages: readonly PeerMessage[]): void {
    this.channels.get(to)?.send(messages);
  }

  close(): void {
    for (const channel of this.channels.values()) channel.close();
    this.channels.clear();
  }
}

export class WebSocketHub implements LinkHub {
  private readonly server = new WebSocketServer({ ...SOCKET_OPTIONS, noServer: true });
  private readonly peers = new Map<string, Peer>();
  private readonly settings: PeerSettings;

  constructor({ token, patienceMilliseconds = DEFAULT_PATIENCE_MILLISECONDS }: LinkHubOptions) {
    this.settings = { token, patienceMilliseconds, incarnation: randomUUID() };
  }

  handleUpgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    const offered = digest(request.headers.authorization ?? '');
    if (timingSafeEqual(offered, digest(`Bearer ${this.settings.token}`))) {
      this.server.handleUpgrade(request, socket, head, (opened) => this.awaitHello(opened));
    } else {
      socket.on('error', () => undefined);
      socket.end(REFUSAL, () => socket.destroy());
    }
  }

  join(membership: RunMembership): Transport {
    if (new Set(membership.peerUrls).size < membership.peerUrls.length) {
      throw new PeerLostError('two workers of the run have the same address');
    }
    return new RunTransport(membership, (address) => this.peerAt(address));
  }

  close(): void {
    for (const peer of this.peers.values()) peer.close('was dropped as this worker closed');
    for (const socket of this.server.clients) socket.terminate();
    this.server.close();
  }

  private awaitHello(socket: WebSocket): void {
    const deadline = setTimeout(() => socket.terminate(), this.settings.patienceMilliseconds);
    socket.on('error', () => undefined);
    socket.once('close', () => clearTimeout(deadline));
    socket.once('message', (data) => {
      const frame = readFrame(socket, bytesOf(data));
      if (typeof frame === 'string') return;
      if (frame.kind !== 'hello') return socket.close(POLICY_VIOLATION, 'expected hello');
      clearTimeout(deadline);
      this.peerAt(frame.address).accept(socket, frame);
    });
  }

  private peerAt(address: string): Peer {
    const known = this.peers.get(address);
    if (known) return known;
    const peer = new Peer(address, this.settings, () => this.peers.delete(address));
    this.peers.set(address, peer);
    return peer;
  }
}
