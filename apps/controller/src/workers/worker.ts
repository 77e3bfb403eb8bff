import type { WebSocket } from 'ws';
import {
  encodeControllerMessage,
  type ControllerMessageInit,
  type Resources,
  type WorkerInfo,
} from '#protocol';

export interface WorkerIdentity {
  readonly id: string;
  readonly name: string;
  readonly linkUrl: string;
  readonly capacity: Resources;
}

/** A connected node-sim process, and what has been placed on it. */
export class Worker {
  readonly id: string;
  readonly capacity: Resources;
  draining = false;
  residentBytes = 0;
  private readonly joinedAt = new Date().toISOString();
  /** By job. */
  private readonly reservations = new Map<string, Resources>();

  constructor(
    readonly identity: WorkerIdentity,
    private readonly socket: WebSocket,
  ) {
    this.id = identity.id;
    this.capacity = identity.capacity;
  }

  get used(): Resources {
    const used = { nodes: 0, memoryBytes: 0, slots: 0 };
    for (const { nodes, memoryBytes, slots } of this.reservations.values()) {
      used.nodes += nodes;
      used.memoryBytes += memoryBytes;
      used.slots += slots;
    }
    return used;
  }

  reserve(job: string, resources: Resources): void {
    this.reservations.set(job, resources);
  }

  release(job: string): void {
    this.reservations.delete(job);
  }

  send(message: ControllerMessageInit): void {
    this.socket.send(encodeControllerMessage(message));
  }

  info(): WorkerInfo {
    return {
      id: this.id,
      name: this.identity.name,
      state: this.draining ? 'draining' : 'ready',
      linkUrl: this.identity.linkUrl,
      joinedAt: this.joinedAt,
      capacity: this.capacity,
      used: this.used,
      residentBytes: this.residentBytes,
      jobs: [...this.reservations.keys()],
    };
  }
}
