import { memoryFiles } from '#lang';
import { loadFlowchart } from '../load.js';

export function flowchartOf(source: string) {
  return loadFlowchart('main.occ', { files: memoryFiles({ 'main.occ': source }) });
}
