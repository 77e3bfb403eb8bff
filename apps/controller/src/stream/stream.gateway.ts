import { Inject } from '@nestjs/common';
import { WebSocketGateway, type OnGatewayConnection } from '@nestjs/websockets';
import type { Logger } from 'pino';
import type { WebSocket } from 'ws';
import { STREAM_PATH, type RequestId } from '#protocol';
import { Refusal, internalError, invalid } from '../http/refusal.js';
import { JobRegistry } from '../jobs/job.registry.js';
import { LOG } from '../logging/log.js';
import { SETTINGS, type Settings } from '../settings/settings.js';
import { ChunkStore } from '../store/chunk.store.js';
import { TelemetryService } from '../telemetry/telemetry.service.js';
import { JobCommands } from './job-commands.service.js';
import { JobFeed } from './job-feed.js';
import { Outbox } from './outbox.js';
import { commandSchema, requestIdSchema, type ParsedCommand } from './stream.schemas.js';

/** Keeps a quiet socket open through proxies, and makes the system notice one that is dead. */
const PING_MS = 20_000;
const MOST_SUBSCRIPTIONS = 1000;
/** Past this the client is sending commands and not reading their replies. */
const MOST_UNREAD_BYTES = 64 * 1024 * 1024;

interface Client {
  readonly outbox: Outbox;
  readonly feeds: Map<string, JobFeed>;
}

function parseJson(data: Buffer): unknown {
  try {
    return JSON.parse(data.toString());
  } catch (error) {
    throw new Refusal(400, `the message is not JSON: ${(error as Error).message}`);
  }
}

@WebSocketGateway({ path: STREAM_PATH })
export class StreamGateway implements OnGatewayConnection {
  constructor(
    @Inject(JobRegistry) private readonly registry: JobRegistry,
    @Inject(JobCommands) private readonly commands: JobCommands,
    @Inject(ChunkStore) private readonly chunks: ChunkStore,
    @Inject(TelemetryService) private readonly telemetry: TelemetryService,
    @Inject(SETTINGS) private readonly settings: Settings,
    @Inject(LOG) private readonly log: Logger,
  ) {}

  handleConnection(socket: WebSocket): void {
    const client: Client = { outbox: new Outbox(socket), feeds: new Map() };
    const pings = setInterval(() => socket.ping(), PING_MS).unref();
    socket.on('message', (data: Buffer) => {
      if (socket.bufferedAmount > MOST_UNREAD_BYTES) socket.terminate();
      else void this.answer(client, data);
    });
    socket.on('close', () => {
      clearInterval(pings);
      for (const feed of client.feeds.values()) feed.close();
    });
  }

  private async answer(client: Client, data: Buffer): Promise<void> {
    let id: RequestId | undefined;
    try {
      const message = parseJson(data);
      id = requestIdSchema.safeParse(message).data?.id;
      const parsed = commandSchema.safeParse(message);
      if (!parsed.success) throw invalid(parsed.error.issues);
      const result = await this.carryOut(client, parsed.data);
      if (id !== undefined || parsed.data.type === 'inspect') {
        client.outbox.send({ type: 'reply', id, result });
      }
    } catch (error) {
      if (!(error instanceof Refusal)) this.log.error({ err: error }, 'stream command failed');
      const { problem } = error instanceof Refusal ? error : internalError();
      client.outbox.send({ type: 'error', id, problem });
    }
  }

  private carryOut({ outbox, feeds }: Client, command: ParsedCommand): unknown {
    const job = this.registry.get(command.job);
    switch (command.type) {
      case 'subscribe': {
        feeds.get(job.id)?.close();
        if (feeds.size >= MOST_SUBSCRIPTIONS) {
          throw new Refusal(429, `a socket has a limit of ${MOST_SUBSCRIPTIONS} subscriptions`);
        }
        const sources = {
          chunks: this.chunks,
          telemetry: this.telemetry.of(job.id),
          soleReader: this.settings.oneRun,
        };
        feeds.set(job.id, new JobFeed(job, command, sources, outbox, () => feeds.delete(job.id)));
        return undefined;
      }
      case 'unsubscribe':
        return feeds.get(job.id)?.close();
      case 'input':
        return this.commands.input(job, command);
      case 'file':
        return this.commands.file(job, command);
      case 'pause':
      case 'resume':
        return this.commands.setPaused(job, command.type === 'pause');
      case 'inspect':
        return this.commands.inspect(job, command);
    }
  }
}
