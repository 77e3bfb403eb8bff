import type { IncomingMessage } from 'node:http';
import { Inject } from '@nestjs/common';
import { WebSocketGateway, type OnGatewayConnection } from '@nestjs/websockets';
import type { Logger } from 'pino';
import type { WebSocket } from 'ws';
import {
  CloseCode,
  SilenceWatch,
  WORKER_PATH,
  authority,
  decodeWorkerMessage,
  type control,
} from '#protocol';
import { release } from '#support';
import { LOG } from '../logging/log.js';
import { SETTINGS, type Settings } from '../settings/settings.js';
import { WorkerPool } from './worker-pool.service.js';
import type { Worker } from './worker.js';

const LONGEST_BEAT_MS = 1000;
const FEWEST_SILENT_BEATS = 4;
const LONGEST_NAME = 253;
/** A close frame has room for 123 bytes of reason. */
const LONGEST_RELEASE = 24;
const HOST_PATTERN = /^[\w.:-]+$/;

/** Where workers register, and the socket that then carries their runs. */
@WebSocketGateway({ path: WORKER_PATH })
export class WorkersGateway implements OnGatewayConnection {
  private readonly release = release();
  private readonly heartbeatMs: number;
  private readonly silentBeats: number;

  constructor(
    @Inject(WorkerPool) private readonly pool: WorkerPool,
    @Inject(SETTINGS) settings: Settings,
    @Inject(LOG) private readonly log: Logger,
  ) {
    const timeoutMs = settings.workerTimeout * 1000;
    this.heartbeatMs = Math.ceil(Math.min(LONGEST_BEAT_MS, timeoutMs / FEWEST_SILENT_BEATS));
    this.silentBeats = Math.ceil(timeoutMs / this.heartbeatMs);
  }

  handleConnection(socket: WebSocket, request: IncomingMessage): void {
    let worker: Worker | undefined;
    const watch = new SilenceWatch(this.heartbeatMs, this.silentBeats, {
      beat: () => worker?.send({ heartbeat: {} }),
      silence: () => {
        this.log.warn({ worker: worker?.id }, 'worker sent no heartbeat');
        socket.terminate();
      },
    });
    // Bytes count, not messages: a large file on a slow network is no silence.
    request.socket.on('data', () => watch.heard());

    socket.on('message', (data: Buffer) => {
      if (socket.readyState !== socket.OPEN) return;
      const message = decodeWorkerMessage(data);
      if (worker && message) {
        this.pool.receive(worker, message);
      } else if (message?.hello) {
        worker = this.register(socket, request, message.hello);
      } else {
        const expected = worker ? 'a WorkerMessage' : 'a WorkerMessage that holds a Hello';
        this.refuse(socket, CloseCode.malformed, `malformed protobuf: expected ${expected}`);
        if (worker) this.pool.leave(worker);
      }
    });
    socket.on('close', () => {
      watch.stop();
      if (worker) this.pool.leave(worker);
    });
  }

  private register(
    socket: WebSocket,
    request: IncomingMessage,
    hello: control.Hello,
  ): Worker | undefined {
    if (hello.release !== this.release) {
      const theirs = hello.release.replace(/[^\w.+-]/g, '').slice(0, LONGEST_RELEASE);
      const reason = `the worker is release ${theirs} and the controller is ${this.release}`;
      this.refuse(socket, CloseCode.incompatible, reason);
      return undefined;
    }
    const seenAt = (request.socket.remoteAddress ?? '').replace(/^::ffff:/, '');
    const host = hello.linkHost || seenAt;
    const { nodes = 0, memoryBytes = 0, slots = 0 } = hello.capacity ?? {};
    if (
      ![nodes, memoryBytes, slots, hello.linkPort].every((n) => n > 0) ||
      !HOST_PATTERN.test(host)
    ) {
      this.refuse(socket, CloseCode.malformed, 'a Hello needs a capacity and a link address');
      return undefined;
    }
    const worker = this.pool.create(
      {
        name: hello.name.slice(0, LONGEST_NAME),
        linkUrl: `ws://${authority(host, hello.linkPort)}`,
        capacity: { nodes, memoryBytes, slots },
      },
      socket,
    );
    const { heartbeatMs, silentBeats } = this;
    worker.send({ welcome: { workerId: worker.id, heartbeatMs, silentBeats } });
    this.pool.join(worker);
    return worker;
  }

  private refuse(socket: WebSocket, code: number, reason: string): void {
    this.log.warn({ reason }, 'worker refused');
    socket.close(code, reason);
  }
}
