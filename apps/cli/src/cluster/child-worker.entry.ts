// A worker that `ChildWorkers` has started.
import { once } from 'node:events';
import { TramwayError } from '#support';
import type { ChildSetup } from './child-workers.js';

process.on('disconnect', () => process.exit());
if (!process.connected) process.exit();
// A terminal sends these to the whole process group. The parent decides what comes of them.
for (const signal of ['SIGINT', 'SIGHUP', 'SIGQUIT']) process.on(signal, () => undefined);

const told = once(process, 'message') as Promise<[ChildSetup]>;
const app = await import('../../../node-sim/src/index.js');
const [{ env, flags, localAccess }] = await told;
try {
  const worker = await app.startWorker({ ...app.readWorkerSettings(env, flags), localAccess });
  process.on('SIGTERM', () => worker.drain());
  await worker.done;
  process.exit();
} catch (error) {
  if (!(error instanceof TramwayError)) throw error;
  process.send?.(error.message, () => process.exit(error.exitCode));
}
