import { posix } from 'node:path';
import type { RunOptions } from '#network';
import { JOB_OPTION_NAMES, type Content } from '#protocol';
import { Refusal } from '../http/refusal.js';
import type { ParsedCompileRequest, ParsedOptions } from './job.schemas.js';

export function bytesOf(content: Content): Buffer {
  return typeof content === 'string' ? Buffer.from(content) : Buffer.from(content.base64, 'base64');
}

export function filesOf(request: ParsedCompileRequest): Map<string, Uint8Array> {
  return new Map(Object.entries(request.files).map(([name, body]) => [name, bytesOf(body)]));
}

/** The files to build, each of which was sent. */
export function entriesOf({ files, entry }: ParsedCompileRequest): string[] {
  const names = Object.keys(files);
  if (entry === undefined) {
    if (names.length === 1) return names;
    throw new Refusal(400, 'entry: say which of the files to build');
  }
  return [entry].flat().map((given) => {
    const name = posix.normalize(given);
    if (names.includes(name)) return name;
    throw new Refusal(400, `entry: ${JSON.stringify(given)} is not among the files`);
  });
}

export function runOptionsOf(options: ParsedOptions): Partial<RunOptions> {
  const entries = Object.entries(JOB_OPTION_NAMES).map(([ours, theirs]) => [ours, options[theirs]]);
  return Object.fromEntries(entries) as Partial<RunOptions>;
}
