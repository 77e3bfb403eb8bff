import { createServerLog } from '#protocol';
import type { WorkerSettings } from './settings.js';
import { Worker } from './worker.js';

export { readWorkerSettings } from './settings.js';
export type { LocalAccess, WorkerFlags, WorkerSettings } from './settings.js';
export type { Worker };

export async function startWorker(settings: WorkerSettings): Promise<Worker> {
  return new Worker(settings, await createServerLog('node-sim', settings.logLevel));
}
