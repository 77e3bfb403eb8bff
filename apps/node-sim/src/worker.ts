import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import { parseControllerUrl, runIdOf, whileUnreachable } from '#protocol';
import type { ControllerMessage, control } from '#protocol';
import { release } from '#support';
import { ControllerLink } from './controller-link.js';
import { HostedRun } from './hosted-run.js';
import { startLinkServer, type LinkServer } from './link-server.js';
import type { WorkerSettings } from './settings.js';

/** The rest of its memory is for Node.js, translated code, buffers and jobs' files. */
const SHARE_OF_MEMORY_FOR_NODES = 0.75;
const WILDCARD_HOSTS = ['0.0.0.0', '::'];
/** Time for the last frames to reach other workers, and between a close and the next try. */
const LINGER_MS = 200;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** A node-sim process: it registers with the controller and runs what it is given. */
export class Worker {
  /** Resolves when it has drained or been stopped, and rejects if it cannot go on. */
  readonly done: Promise<void>;
  private readonly runs = new Map<string, HostedRun>();
  private readonly leaving = new AbortController();
  private link: ControllerLink | undefined;
  /** Set while it is registered. */
  private id: string | undefined;

  constructor(
    private readonly settings: WorkerSettings,
    private readonly log: Logger,
  ) {
    this.done = this.serve();
  }

  /** Takes no more jobs, and leaves when those it has are over or the drain timeout has passed. */
  drain(): void {
    this.log.info({ runs: this.runs.size }, 'draining');
    this.leaving.abort();
    void this.link?.send({ draining: {} });
    const timeoutMs = Math.min(this.settings.drainTimeout * 1000, LONGEST_TIMER_MS);
    setTimeout(() => this.stop(), timeoutMs).unref();
    void this.leaveIfDrained();
  }

  /** Leaves now. The controller starts its jobs again elsewhere. */
  stop(): void {
    this.leaving.abort();
    this.link?.drop();
  }

  private async serve(): Promise<void> {
    const controller = parseControllerUrl(this.settings.controller);
    const { signal } = this.leaving;
    const server = await startLinkServer(this.settings, () => !!this.id && !signal.aborted);
    try {
      // A controller that never answers is probably a wrong URL. One that has answered will be back.
      let patienceMs = this.settings.connectTimeout * 1000;
      while (!signal.aborted) {
        await this.session(controller, server, patienceMs);
        patienceMs = Infinity;
        if (!signal.aborted) this.log.warn('lost the controller');
        await sleep(LINGER_MS, undefined, { signal });
      }
    } catch (error) {
      if (!signal.aborted) throw error;
    } finally {
      server.close();
    }
  }

  private async session(controller: URL, server: LinkServer, patienceMs: number): Promise<void> {
    const link: ControllerLink = new ControllerLink({
      welcomed: (id) => {
        this.id = id;
        this.log.info({ worker: id, controller: controller.href }, 'registered');
      },
      message: (message) => this.receive(message, link, server),
    });
    let failures = 0;
    const open = (): Promise<void> =>
      link.open(controller, this.settings.token, this.hello(server.port)).catch((error: Error) => {
        if (failures++ === 0) this.log.warn({ reason: error.message }, 'not registered yet');
        throw error;
      });
    await whileUnreachable(patienceMs, open, this.leaving.signal);
    this.link = link;
    if (this.leaving.signal.aborted) this.drain();
    try {
      await link.closed;
    } finally {
      this.link = this.id = undefined;
      // The controller has given these up, or will when it comes back.
      for (const run of this.runs.values()) run.abandon();
    }
  }

  private hello(linkPort: number): control.Hello.$Properties {
    const { name, host, advertise, nodes, memory, slots } = this.settings;
    return {
      release: release(),
      name,
      linkHost: advertise || (WILDCARD_HOSTS.includes(host) ? '' : host),
      linkPort,
      capacity: { nodes, slots, memoryBytes: Math.floor(memory * SHARE_OF_MEMORY_FOR_NODES) },
    };
  }

  private receive(message: ControllerMessage, uplink: ControllerLink, { hub }: LinkServer): void {
    const { start } = message;
    if (!start) return this.runs.get(runIdOf(message))?.receive(message);
    const { localAccess } = this.settings;
    const run = new HostedRun(start, {
      workerId: this.id ?? '',
      uplink,
      hub,
      log: this.log,
      localAccess,
    });
    this.runs.set(start.runId, run);
    void run.done.then(() => {
      this.runs.delete(start.runId);
      return this.leaveIfDrained();
    });
  }

  private async leaveIfDrained(): Promise<void> {
    if (!this.leaving.signal.aborted) return;
    await sleep(LINGER_MS);
    if (this.runs.size === 0) this.link?.close();
  }
}
