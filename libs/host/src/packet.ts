// A packet is a 16-bit length and then that many bytes: an even number, and at least six.
// Numbers are little-endian. A slice is a 16-bit length and then its bytes.
import type { HostWait } from './types.js';

export const LENGTH_BYTES = 2;
export const SMALLEST_BODY = 6;
/** What fits in a reply beside the result and the slice's length, if the length is signed. */
export const LARGEST_SLICE = 0x7ffe - 3;

export const Tag = {
  open: 10,
  close: 11,
  read: 12,
  write: 13,
  gets: 14,
  puts: 15,
  flush: 16,
  seek: 17,
  tell: 18,
  eof: 19,
  ferror: 20,
  remove: 21,
  rename: 22,
  getBlock: 23,
  putBlock: 24,
  isatty: 25,
  getKey: 30,
  pollKey: 31,
  getEnv: 32,
  time: 33,
  system: 34,
  exit: 35,
  commandLine: 40,
  core: 41,
  version: 42,
} as const;

export const Result = { ok: 0, notImplemented: 1, failed: 129 } as const;

/** Work that may have to wait for the outside world before it has its result. */
export type Waiting<T> = Generator<HostWait, T, void>;

/** A request that ends before its fields do. */
export class ShortRequestError extends Error {}

/** Reads the fields of a request in order. */
export class Request {
  private offset = 0;

  constructor(private readonly body: Buffer) {}

  byte(): number {
    return this.body.readUInt8(this.advance(1));
  }

  count(): number {
    return this.body.readUInt16LE(this.advance(2));
  }

  word(): number {
    return this.body.readInt32LE(this.advance(4));
  }

  slice(): Buffer {
    const start = this.advance(this.count());
    return this.body.subarray(start, this.offset);
  }

  /** A slice as a C server would see it: up to the first zero byte. */
  text(): string {
    return this.slice().toString('utf8').split('\0', 1)[0];
  }

  private advance(length: number): number {
    const start = this.offset;
    this.offset += length;
    if (this.offset > this.body.length) throw new ShortRequestError();
    return start;
  }
}

export type Field = ArrayLike<number>;

export function count(value: number): Field {
  return [value & 0xff, (value >> 8) & 0xff];
}

export function word(value: number): Field {
  return [value & 0xff, (value >> 8) & 0xff, (value >> 16) & 0xff, value >>> 24];
}

export function slice(data: Uint8Array | string): Field {
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  const field = new Uint8Array(LENGTH_BYTES + bytes.length);
  field.set(count(bytes.length));
  field.set(bytes, LENGTH_BYTES);
  return field;
}

/** A whole packet. `first` is the tag of a request, or the result of a reply. */
export function packet(first: number, ...fields: Field[]): Uint8Array {
  const used = fields.reduce((sum, field) => sum + field.length, 1);
  const length = Math.max(SMALLEST_BODY, used + (used % 2));
  const bytes = new Uint8Array(LENGTH_BYTES + length);
  let offset = 0;
  for (const field of [count(length), [first], ...fields]) {
    bytes.set(field, offset);
    offset += field.length;
  }
  return bytes;
}

export function success(...fields: Field[]): Uint8Array {
  return packet(Result.ok, ...fields);
}

export function failure(...fields: Field[]): Uint8Array {
  return packet(Result.failed, ...fields);
}
