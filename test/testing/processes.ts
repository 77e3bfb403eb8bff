import { spawn } from 'node:child_process';
import { mkdtempSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { vi } from 'vitest';
import { packagePath } from '#support';

export const TRAMWAY = packagePath('bin', 'tramway.js');

/** Retries `check` until it gives something truthy. The limit is for a hang, not for slowness. */
export function until<T>(check: () => T | Promise<T>): Promise<NonNullable<T>> {
  return vi.waitUntil(check, { timeout: 60_000, interval: 25 }) as Promise<NonNullable<T>>;
}

/** A child process, with its output gathered. */
export class Started {
  stdout = '';
  stderr = '';
  readonly child;
  /** The exit code, or the name of the signal. */
  readonly ended: Promise<number | string>;

  constructor(command, args, { cwd = undefined, env = {}, input = undefined } = {}) {
    const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('TRAMWAY_'));
    this.child = spawn(command, args, { cwd, env: { ...Object.fromEntries(inherited), ...env } });
    this.child.stdout.setEncoding('utf8').on('data', (text) => (this.stdout += text));
    this.child.stderr.setEncoding('utf8').on('data', (text) => (this.stderr += text));
    this.child.stdin.on('error', () => undefined);
    if (input !== undefined) this.child.stdin.end(input);
    this.ended = new Promise((resolve, reject) => {
      this.child.on('error', reject).on('close', (code, signal) => resolve(code ?? signal));
    });
  }

  /** Waits for standard output to match, and gives the match. */
  printed(pattern: RegExp) {
    return until(() => {
      const match = pattern.exec(this.stdout);
      if (!match && this.child.exitCode !== null && this.child.stdout.readableEnded) {
        throw new Error(`it ended without printing ${pattern}:\n${this.stdout}${this.stderr}`);
      }
      return match;
    });
  }

  kill(signal = 'SIGKILL') {
    this.child.kill(signal);
    return this.ended;
  }

  async result() {
    const code = await this.ended;
    return { code, stdout: this.stdout, stderr: this.stderr };
  }
}

/** The processes and folders of a test, all of which `close` does away with. */
export class Workshop {
  private readonly processes: Started[] = [];
  private readonly folders: string[] = [];

  folder() {
    this.folders.push(mkdtempSync(join(tmpdir(), 'tramway-test-')));
    return this.folders.at(-1)!;
  }

  start(command, args, options = {}) {
    this.processes.push(new Started(command, args, options));
    return this.processes.at(-1)!;
  }

  tramway(args, options = {}) {
    return this.start(process.execPath, [TRAMWAY, ...args], options);
  }

  async close() {
    await Promise.allSettled(this.processes.splice(0).map((started) => started.kill()));
    for (const folder of this.folders.splice(0)) rmSync(folder, { recursive: true, force: true });
  }
}

function statusOf(pid) {
  try {
    const [state, parent] = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ');
    return { state, parent: Number(parent) };
  } catch {
    return undefined;
  }
}

export function childrenOf(pid) {
  const pids = readdirSync('/proc').map(Number).filter(Boolean);
  return pids.filter((other) => statusOf(other)?.parent === pid);
}

export function isAlive(pid) {
  return ![undefined, 'Z'].includes(statusOf(pid)?.state);
}
