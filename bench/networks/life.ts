import { readdirSync, readFileSync } from 'node:fs';
import { printTable } from '../measure.js';
import { runOccam, type NetworkRun } from './run.js';

const TILE = 8;
const SIDES = [16, 32, 64];
/** Each size takes as many steps in all, so that warming up weighs on them alike. */
const NODE_STEPS = 64 * 64 * 50;
const MEMORY_POLL_MS = 100;

/** The population that life.occ should print. */
export function population(side: number, generations: number): number {
  const size = side * TILE;
  let board = Uint8Array.from({ length: size * size }, (_, cell) => {
    const [row, column] = [Math.floor(cell / size), cell % size];
    return Number(((row * row + 3 * column) * (column + 7) + row) % 11 < 4);
  });
  const around = [size - 1, 0, 1];
  for (let generation = 0; generation < generations; generation++) {
    board = board.map((alive, cell, cells) => {
      let block = 0;
      for (const down of around) {
        const row = (Math.floor(cell / size) + down) % size;
        for (const across of around) block += cells[row * size + ((cell + across) % size)];
      }
      return Number(block === 3 || (block === 4 && alive === 1));
    });
  }
  return board.reduce((a, b) => a + b);
}

export function runLife(
  side: number,
  generations: number,
  args: readonly string[],
): Promise<NetworkRun> {
  const network = ['--network', `torus:${side}x${side}`, '--memory', '64K', ...args];
  return runOccam('life.occ', { generations }, network, population(side, generations));
}

/** Notes the peak resident megabytes of each process that descends from this one. Linux only. */
function notePeaks(peaks: Map<number, number>): void {
  const family = new Set([process.pid]);
  for (const pid of readdirSync('/proc').map(Number).filter(Boolean)) {
    try {
      const status = readFileSync(`/proc/${pid}/status`, 'utf8');
      if (!family.has(Number(/PPid:\s*(\d+)/.exec(status)?.[1]))) continue;
      family.add(pid);
      const megabytes = Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? 0) / 1024;
      peaks.set(pid, Math.max(megabytes, peaks.get(pid) ?? 0));
    } catch {
      // The process ended while the list was being read.
    }
  }
}

async function measureSize(side: number, args: readonly string[]): Promise<[number, number]> {
  const generations = NODE_STEPS / side ** 2;
  const short = await runLife(side, generations, args);
  const peaks = new Map<number, number>();
  const poll = setInterval(() => notePeaks(peaks), MEMORY_POLL_MS);
  const long = await runLife(side, 3 * generations, args).finally(() => clearInterval(poll));
  const microseconds =
    ((long.report.wallSeconds - short.report.wallSeconds) / (2 * NODE_STEPS)) * 1e6;
  return [microseconds, [...peaks.values()].reduce((a, b) => a + b, 0)];
}

export async function life(): Promise<void> {
  const rows = [['Life', 'nodes', 'µs per node per step', 'ratio (at most 2)', 'MB (under 1,536)']];
  for (const [name, args] of [
    ['one process', []],
    ['4 workers', ['--workers', '4']],
  ] as const) {
    let first: number | undefined;
    for (const side of SIDES) {
      const [microseconds, megabytes] = await measureSize(side, args);
      first ??= microseconds;
      const figures = [microseconds.toFixed(1), (microseconds / first).toFixed(2)];
      rows.push([name, String(side ** 2), ...figures, megabytes.toFixed(0)]);
    }
  }
  printTable(rows);
}
