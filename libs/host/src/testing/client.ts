import { MemoryFileSystem } from '../files/memory-file-system.js';
import { count, packet, Request, Result, slice, Tag, word, type Field } from '../packet.js';
import { QueuedConsole } from '../queued-console.js';
import { createHost } from '../server.js';
import type { HostOptions } from '../types.js';

export const BINARY = 1;
export const TEXT = 2;
export const Mode = { r: 1, w: 2, a: 3, 'r+': 4, 'w+': 5, 'a+': 6 };

export function parseReply(bytes: Uint8Array) {
  const fields = new Request(Buffer.from(bytes.subarray(2)));
  const result = fields.byte();
  return { result, ok: result === Result.ok, fields };
}

/** Plays the transputer's side of the protocol. */
export function connect(options: Partial<HostOptions> & { interactive?: boolean } = {}) {
  const output = { stdout: '', stderr: '' };
  const console = new QueuedConsole((stream, data) => {
    output[stream] += Buffer.from(data).toString();
    return undefined;
  }, options.interactive);
  const host = createHost({
    console,
    files: new MemoryFileSystem(),
    programName: 'a.btl',
    args: [],
    environment: {},
    memoryBytes: 0x200000,
    repeatable: false,
    ...options,
  });
  const send = (tag: number, ...fields: Field[]) => host.receive(packet(tag, ...fields), 0);
  const call = (tag: number, ...fields: Field[]) => parseReply(send(tag, ...fields));
  const text = (tag: number, ...fields: Field[]) => {
    const reply = call(tag, ...fields);
    return reply.ok ? reply.fields.slice().toString() : undefined;
  };
  return {
    host,
    console,
    output,
    send,
    call,
    text,
    async resume() {
      await host.waiting!.ready;
      return parseReply(host.receive(new Uint8Array(), 0));
    },
    open(name: string, mode: keyof typeof Mode, type = BINARY) {
      const reply = call(Tag.open, slice(name), [type, Mode[mode]]);
      return reply.ok ? reply.fields.word() : -1;
    },
    read: (id: number, length = 500) => text(Tag.read, word(id), count(length)),
    gets: (id: number, length = 500) => text(Tag.gets, word(id), count(length)),
    write: (id: number, data: string) => call(Tag.write, word(id), slice(data)).fields.count(),
  };
}
