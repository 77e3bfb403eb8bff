import { spawn } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packagePath } from '#support';

export interface CommandOptions {
  readonly cwd?: string;
  readonly input?: string;
  readonly env?: Record<string, string>;
  readonly timeoutSeconds?: number;
}

export interface Measured {
  readonly seconds: number;
  /** Null if the command was ended by a signal, as it is when its time runs out. */
  readonly exitCode: number | null;
  readonly stdout: string;
  readonly stderr: string;
  /** The most resident memory seen for the process itself. Linux only, and 0 elsewhere. */
  readonly peakMegabytes: number;
}

const DEFAULT_TIMEOUT_SECONDS = 300;
const MEMORY_POLL_MS = 5;

function peakMegabytesOf(pid: number | undefined): number {
  try {
    const status = readFileSync(`/proc/${pid}/status`, 'utf8');
    return Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? 0) / 1024;
  } catch {
    return 0;
  }
}

/** Runs a command to its end, and times the whole process. */
export function measure(
  command: string,
  args: readonly string[],
  options: CommandOptions = {},
): Promise<Measured> {
  return new Promise((resolve, reject) => {
    const start = performance.now();
    const child = spawn(command, args, {
      cwd: options.cwd,
      env: { ...process.env, ...options.env },
      timeout: (options.timeoutSeconds ?? DEFAULT_TIMEOUT_SECONDS) * 1000,
    });
    const seen = { stdout: '', stderr: '', peakMegabytes: 0 };
    const poll = setInterval(() => {
      seen.peakMegabytes = Math.max(seen.peakMegabytes, peakMegabytesOf(child.pid));
    }, MEMORY_POLL_MS).unref();
    child.stdout.setEncoding('utf8').on('data', (text: string) => (seen.stdout += text));
    child.stderr.setEncoding('utf8').on('data', (text: string) => (seen.stderr += text));
    // A command may end without reading its input.
    child.stdin.on('error', () => undefined).end(options.input ?? '');
    child.on('error', reject).on('close', (exitCode) => {
      clearInterval(poll);
      resolve({ ...seen, exitCode, seconds: (performance.now() - start) / 1000 });
    });
  });
}

export function measureTramway(
  args: readonly string[],
  options?: CommandOptions,
): Promise<Measured> {
  return measure(process.execPath, [packagePath('bin', 'tramway.js'), ...args], options);
}

/** The run with the median time. */
export async function medianOf<T extends { readonly seconds: number }>(
  times: number,
  once: () => Promise<T>,
): Promise<T> {
  const runs: T[] = [];
  while (runs.length < times) runs.push(await once());
  return runs.sort((a, b) => a.seconds - b.seconds)[times >> 1];
}

export async function inScratchFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), 'tramway-bench-'));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Prints rows as a Markdown table. The first row is the heading. */
export function printTable(rows: readonly (readonly (string | number)[])[]): void {
  const cells = rows.map((row) => row.map(String));
  const widths = cells[0].map((_, column) => Math.max(...cells.map((row) => row[column].length)));
  const rule = widths.map((width) => '-'.repeat(width));
  for (const row of [cells[0], rule, ...cells.slice(1)]) {
    console.log(`| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`);
  }
}
