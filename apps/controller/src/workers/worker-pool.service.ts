import { Inject, Injectable } from '@nestjs/common';
import type { Logger } from 'pino';
import { Subject, firstValueFrom } from 'rxjs';
import type { WebSocket } from 'ws';
import type { WorkerMessage } from '#protocol';
import { LOG } from '../logging/log.js';
import { Worker, type WorkerIdentity } from './worker.js';

export type PoolEvent = { readonly worker: Worker } & (
  | { readonly kind: 'joined' | 'draining' | 'left' }
  | { readonly kind: 'message'; readonly message: WorkerMessage }
);

/** The workers that are connected now. */
@Injectable()
export class WorkerPool {
  readonly events = new Subject<PoolEvent>();
  private readonly members = new Set<Worker>();
  private joins = 0;

  constructor(@Inject(LOG) private readonly log: Logger) {}

  all(): Worker[] {
    return [...this.members];
  }

  /** Those that take new partitions. */
  ready(): Worker[] {
    return this.all().filter((worker) => !worker.draining);
  }

  /** Resolves once at least `count` workers are ready. */
  async whenReady(count: number): Promise<void> {
    while (this.ready().length < count) await firstValueFrom(this.events);
  }

  create(identity: Omit<WorkerIdentity, 'id'>, socket: WebSocket): Worker {
    this.joins += 1;
    return new Worker({ id: `w${this.joins}`, ...identity }, socket);
  }

  join(worker: Worker): void {
    this.members.add(worker);
    const { id, ...identity } = worker.identity;
    this.log.info({ worker: id, ...identity }, 'worker joined');
    this.events.next({ kind: 'joined', worker });
  }

  receive(worker: Worker, message: WorkerMessage): void {
    if (message.heartbeat) {
      worker.residentBytes = message.heartbeat.residentBytes;
    } else if (message.draining) {
      worker.draining = true;
      this.log.info({ worker: worker.id }, 'worker is draining');
      this.events.next({ kind: 'draining', worker });
    } else {
      this.events.next({ kind: 'message', worker, message });
    }
  }

  leave(worker: Worker): void {
    if (!this.members.delete(worker)) return;
    this.log.info({ worker: worker.id }, 'worker left');
    this.events.next({ kind: 'left', worker });
  }
}
