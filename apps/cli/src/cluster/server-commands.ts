import type { ControllerFlags } from '../../../controller/src/index.js';
import type { WorkerFlags } from '../../../node-sim/src/index.js';
import { ExitCode, TramwayError } from '#support';
import { ChildWorkers } from './child-workers.js';

const DEFAULT_LOCAL_WORKERS = 2;
const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Resolves at the first stop signal. After that Ctrl-C ends the process at once. A second SIGTERM
 * does not, as a wrapper often sends one to the process and another to its group.
 */
function stopSignal(): Promise<NodeJS.Signals> {
  return new Promise((resolve) => {
    const stop = (signal: NodeJS.Signals): void => {
      process.off('SIGINT', stop);
      resolve(signal);
    };
    for (const name of STOP_SIGNALS) process.on(name, stop);
  });
}

export async function controller(flags: ControllerFlags): Promise<void> {
  const app = await import('../../../controller/src/index.js');
  const settings = app.readControllerSettings(process.env, flags);
  const stopped = stopSignal();
  const running = await app.startController(settings);
  const token = settings.token === '' ? `Token: ${running.token}\n` : '';
  process.stdout.write(`Controller: ${running.url}\n${token}`);
  await stopped;
  await running.close();
}

export async function nodeSim(flags: WorkerFlags): Promise<void> {
  const app = await import('../../../node-sim/src/index.js');
  const stopped = stopSignal();
  const worker = await app.startWorker(app.readWorkerSettings(process.env, flags));
  void stopped.then((signal) => (signal === 'SIGTERM' ? worker.drain() : worker.stop()));
  await worker.done;
}

export async function up(flags: ControllerFlags & { readonly workers?: number }): Promise<void> {
  const { workers: count = DEFAULT_LOCAL_WORKERS, ...controllerFlags } = flags;
  // A person is watching, so routine events are left out unless they are asked for.
  const env = { TRAMWAY_LOG_LEVEL: 'warn', ...process.env };
  const app = await import('../../../controller/src/index.js');
  const settings = app.readControllerSettings(env, controllerFlags);
  const stopped = stopSignal();
  const workers = new ChildWorkers(count);
  try {
    const running = await app.startController(settings);
    try {
      workers.register({
        env,
        flags: { controller: running.url, token: running.token, port: '0' },
      });
      const failure = await Promise.race([running.whenWorkers(count), workers.lost]);
      if (failure) throw new TramwayError(failure, ExitCode.unavailable);
      process.stdout.write(
        banner(running.url, count, settings.token === '' ? running.token : undefined),
      );
      await stopped;
    } finally {
      // Both go in one turn, so neither has time to mourn the other.
      await Promise.all([running.close(), workers.stop()]);
    }
  } finally {
    await workers.stop();
  }
}

/** A token that the user chose is never printed. A link carries it after `#`, which is not sent. */
function banner(url: string, workers: number, generatedToken: string | undefined): string {
  return [
    `Tramway is up, with ${workers} ${workers === 1 ? 'worker' : 'workers'}. Ctrl-C stops it.`,
    `Controller: ${url}`,
    ...(generatedToken ? [`Token: ${generatedToken}`] : []),
    `Dashboard: ${url}/${generatedToken ? `#token=${generatedToken}` : ''}`,
    '',
  ].join('\n');
}

export async function backup(file: string, flags: ControllerFlags): Promise<void> {
  const app = await import('../../../controller/src/index.js');
  app.backUpStore(app.readControllerSettings(process.env, flags).data, file);
}
