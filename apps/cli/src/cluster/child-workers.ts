import { fork, type ChildProcess } from 'node:child_process';
import type { LocalAccess, WorkerFlags } from '../../../node-sim/src/index.js';
import { packagePath } from '#support';

/** What a child is told once the controller is listening. It keeps the token out of `ps`. */
export interface ChildSetup {
  readonly env: NodeJS.ProcessEnv;
  readonly flags: WorkerFlags;
  readonly localAccess?: LocalAccess;
}

/**
 * Workers that belong to this process. They load while the controller does, and each ends when its
 * channel to this process closes, which happens however this process ends.
 */
export class ChildWorkers {
  /** Resolves, with the reason, when the first of them ends. */
  readonly lost: Promise<string>;
  private readonly children: readonly ChildProcess[];
  private readonly endings: readonly Promise<string>[];

  constructor(count: number) {
    this.children = Array.from({ length: count }, () =>
      fork(packagePath('dist', 'child-worker.js'), ['node-sim'], {
        stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
        execArgv: [],
      }),
    );
    this.endings = this.children.map(
      (child) =>
        new Promise((resolve) => {
          child.on('message', (failure) => resolve(String(failure)));
          child.on('error', (error) => resolve(`a worker process failed: ${error.message}`));
          child.on('exit', (code, signal) =>
            resolve(`a worker process ended with ${signal ?? `exit code ${code}`}`),
          );
        }),
    );
    this.lost = Promise.race(this.endings);
    process.on('exit', this.kill);
  }

  register(setup: ChildSetup): void {
    for (const child of this.children) if (child.connected) child.send(setup);
  }

  /** They hold nothing that needs saving, so there is no gentler way that would be better. */
  async stop(): Promise<void> {
    process.off('exit', this.kill);
    this.kill();
    await Promise.all(this.endings);
  }

  private readonly kill = (): void => {
    for (const child of this.children) child.kill('SIGKILL');
  };
}
