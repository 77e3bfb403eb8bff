import { existsSync } from 'node:fs';
import { format, parse } from 'node:path';
import { isBootFile } from '#host';
import { describeDeadlock, type Report } from '#network';
import { describeHalt } from './halt.js';

/** A boot file for a network gets stuck on one node, and the toolset leaves its map beside it. */
function networkHint({ outcome, nodes }: Report, file: string | undefined): string {
  if (file === undefined || !isBootFile(file) || nodes.length > 1) return '';
  if (outcome !== 'deadlock') return '';
  const maps = ['.map', '.MAP'].map((ext) => format({ ...parse(file), base: undefined, ext }));
  const map = maps.find((path) => existsSync(path));
  return map === undefined ? '' : `If it is a program for a network, add --network ${map}\n`;
}

/** Why the run ended, unless the program exited. `file` is given if no network was asked for. */
export function describeEnding(report: Report, file?: string): string {
  const { halt, deadlock, message, nodes } = report;
  if (halt) return describeHalt(halt, nodes[halt.node]?.name);
  if (message === undefined) return '';
  const details = deadlock ? `${describeDeadlock(deadlock).trimEnd()}\n` : '';
  return `tramway: ${message}\n${details}${networkHint(report, file)}`;
}
