import { once } from 'node:events';
import { Worker as Thread } from 'node:worker_threads';
import { Inject, Injectable, type OnModuleDestroy } from '@nestjs/common';
import type { Logger } from 'pino';
import { ExitCode, packagePath } from '#support';
import { LOG } from '../logging/log.js';
import { deadline } from '../settings/deadline.js';
import { SETTINGS, describeLimit, type Settings } from '../settings/settings.js';
import { failedBuild, type BuildResult, type BuildTask } from './build-task.js';

const HEAP_MEGABYTES = 1024;
/** Large enough that a small program's trees die young, which makes collecting them cheap. */
const NURSERY_MEGABYTES = 64;

/** Compiles and plans off the event loop, within limits of time and memory. */
@Injectable()
export class BuildThreads implements OnModuleDestroy {
  private readonly threads = new Set<Thread>();
  private readonly idle: Thread[];
  private readonly waiting: (() => void)[] = [];
  private busy = 0;
  private closed = false;

  constructor(
    @Inject(SETTINGS) private readonly settings: Settings,
    @Inject(LOG) private readonly log: Logger,
  ) {
    this.idle = [this.start()];
  }

  onModuleDestroy(): void {
    this.closed = true;
    for (const thread of this.threads) void thread.terminate();
  }

  /**
   * `makeTask` is called only when a thread is free, so a long queue holds no files in memory.
   * An `urgent` task goes before the others.
   */
  async run(
    makeTask: () => BuildTask,
    { urgent, signal }: { urgent: boolean; signal?: AbortSignal },
  ): Promise<BuildResult> {
    if (this.busy < this.settings.compileThreads) this.busy += 1;
    else await new Promise<void>((turn) => this.waiting[urgent ? 'unshift' : 'push'](turn));
    try {
      if (signal?.aborted || this.closed) return failedBuild('abandoned', ExitCode.unavailable);
      return await this.execute(makeTask(), signal);
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.busy -= 1;
    }
  }

  private async execute(task: BuildTask, abandoned: AbortSignal | undefined): Promise<BuildResult> {
    const thread = this.idle.pop() ?? this.start();
    const stop = new AbortController();
    const abort = (): void => stop.abort();
    const cancelDeadline = deadline(this.settings.maxCompileTime, abort);
    abandoned?.addEventListener('abort', abort);
    try {
      thread.postMessage(task);
      const [result] = (await once(thread, 'message', { signal: stop.signal })) as [BuildResult];
      this.idle.push(thread);
      return result;
    } catch (error) {
      void thread.terminate();
      return this.explain(error as NodeJS.ErrnoException);
    } finally {
      cancelDeadline();
      abandoned?.removeEventListener('abort', abort);
    }
  }

  private explain(error: NodeJS.ErrnoException): BuildResult {
    if (error.name === 'AbortError') {
      const limit = describeLimit(this.settings, 'maxCompileTime', 'seconds');
      return failedBuild(`compiling took longer than ${limit}`, ExitCode.limit);
    }
    if (error.code === 'ERR_WORKER_OUT_OF_MEMORY') {
      const message = `compiling needed more than the limit of ${HEAP_MEGABYTES} MB of memory`;
      return failedBuild(message, ExitCode.limit);
    }
    return failedBuild(`the compiler failed: ${error.message}`, ExitCode.badInput);
  }

  private start(): Thread {
    const thread = new Thread(packagePath('dist', 'build-thread.js'), {
      env: {},
      workerData: { ...this.settings, token: '' },
      resourceLimits: {
        maxOldGenerationSizeMb: HEAP_MEGABYTES,
        maxYoungGenerationSizeMb: NURSERY_MEGABYTES,
      },
    });
    this.threads.add(thread);
    thread.on('error', (error) => this.log.error({ err: error }, 'a build thread failed'));
    thread.on('exit', () => {
      this.threads.delete(thread);
      if (this.idle.includes(thread)) this.idle.splice(this.idle.indexOf(thread), 1);
    });
    return thread;
  }
}
