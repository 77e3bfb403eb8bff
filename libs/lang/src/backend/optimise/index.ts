import type { Frame } from '../lir/code.js';
import { takeCensus } from './census.js';
import { propagateCopies } from './copies.js';
import { tidyFlow } from './flow.js';
import { gatherTrees, removeDeadWork } from './trees.js';

export function optimise(frame: Frame): void {
  takeCensus(frame);
  propagateCopies(frame);
  tidyFlow(frame);
  takeCensus(frame);
  removeDeadWork(frame);
  gatherTrees(frame);
}
