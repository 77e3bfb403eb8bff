import { constants, getPriority, setPriority } from 'node:os';
import { parentPort, workerData } from 'node:worker_threads';
import type { Settings } from '../settings/settings.js';
import type { BuildTask } from './build-task.js';
import { build } from './build.js';

const NICER = 5;

// On Linux each thread has its own priority, so requests go first when the cores are all busy.
if (process.platform === 'linux') {
  setPriority(Math.min(getPriority() + NICER, constants.priority.PRIORITY_LOW));
}

parentPort?.on('message', (task: BuildTask) => {
  void build(task, workerData as Settings).then((result) => parentPort?.postMessage(result));
});
