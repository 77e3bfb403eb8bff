import { parentPort, workerData } from 'node:worker_threads';
import type { Settings } from '../settings/settings.js';
import type { BuildTask } from './build-task.js';
import { build } from './build.js';

parentPort?.on('message', (task: BuildTask) => {
  void build(task, workerData as Settings).then((result) => parentPort?.postMessage(result));
});
