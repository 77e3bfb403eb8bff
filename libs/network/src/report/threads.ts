// Names for the threads of a managed program, and for what they wait on. Only the program knows
// them, so they are read from the directory that its runtime keeps: see docs/managed-runtime.md.
import { MOST_NEG, hexWord } from '#isa';
import type { Transputer } from '#machine';

const WORD_BYTES = 4;
const ANCHOR = MOST_NEG + 0x278;
const MAGIC = 0x31524944;

// Word offsets, as `libs/lang/runtime/managed/internal.h` has them.
const Directory = { next: 0, threads: 1, frames: 2, saidBytes: 3, said: 4 } as const;
const Field = {
  next: 1,
  stackEnd: 2,
  name: 3,
  object: 4,
  activity: 5,
  monitor: 6,
  workspace: 7,
  returnAddress: 8,
  notes: 9,
} as const;
const Note = { workspace: 0, activity: 1, object: 2, type: 3, words: 4, count: 8 } as const;
const Monitor = { object: 1, owner: 2 } as const;
const Frame = { returnAddress: 0, size: 1, words: 8 } as const;
const Activity = { entering: 1, waiting: 2, waitingTimed: 3, sleeping: 4 } as const;
/** A new process has its routine, its thread and its stack at the top of that stack. */
const FIRST_WORDS = 3;
const CALL_WORDS = 4;
/** How far below the caller that a note records the runtime may be when it waits. */
const MOST_WAITING_BYTES = 160;
/** Memory can hold anything, so every walk through it has a limit. */
const MOST_LINKS = 20_000;
const MOST_CALLERS = 24;
const MOST_SAID_BYTES = 1024;
const LONGEST_NAME = 120;

export type Readable = Pick<Transputer, 'readMemory'>;

export interface ThreadState {
  readonly name: string;
  /** Tells the threads of a node apart. */
  readonly id: number;
  /** If it waits inside the runtime: for what, and for which thread. */
  readonly waitsFor?: string;
  readonly awaits?: number;
  /** The return addresses of its innermost calls. */
  readonly callers: readonly number[];
}

export class ThreadDirectory {
  /** Threads that have been seen. One that has ended can still be read until its memory is reused. */
  private readonly seen = new Map<number, number>();

  constructor(private readonly machine: Readable) {}

  /** The thread whose stack holds a workspace. */
  find(wdesc: number): number | undefined {
    if (this.word(ANCHOR) !== MAGIC) return undefined;
    const wptr = wdesc & ~3;
    const starting = this.word(wptr, 1);
    const isStarting = this.word(starting, Field.stackEnd) === wptr + FIRST_WORDS * WORD_BYTES;
    const holds = (thread: number, end = this.word(thread, Field.stackEnd)): boolean =>
      thread < wptr && wptr < end;
    const found =
      (isStarting ? [starting] : this.living()).find((thread) => holds(thread)) ??
      [...this.seen].findLast(([thread, end]) => holds(thread, end))?.[0];
    if (found !== undefined) this.seen.set(found, this.word(found, Field.stackEnd));
    return found;
  }

  /** What the programs of a node without a host have written to standard error. */
  lastWords(): string | undefined {
    if (this.word(ANCHOR) !== MAGIC) return undefined;
    const texts = this.chain(this.word(ANCHOR, 1), Directory.next).map((directory) => {
      const length = Math.max(
        0,
        Math.min(this.word(directory, Directory.saidBytes), MOST_SAID_BYTES),
      );
      return new TextDecoder().decode(this.bytes(directory + Directory.said * WORD_BYTES, length));
    });
    return texts.join('').trimEnd() || undefined;
  }

  nameOf(thread: number): string | undefined {
    const string = this.word(thread, Field.name);
    if (string === 0) return undefined;
    const units = this.word(string, 1);
    const length = Math.max(0, Math.min(this.word(units, 1), LONGEST_NAME));
    const name = new TextDecoder('utf-16le').decode(this.bytes(units + 2 * WORD_BYTES, 2 * length));
    return `thread ${JSON.stringify(name)}`;
  }

  /** What the thread last waited for with its workspace here. */
  waitAt(thread: number, wdesc: number): string | undefined {
    const height = (note: number): number => this.word(note, Note.workspace) - wdesc;
    const [note] = Array.from(
      { length: Note.count },
      (_, index) => thread + (Field.notes + index * Note.words) * WORD_BYTES,
    )
      .filter((each) => height(each) > 0 && height(each) < MOST_WAITING_BYTES)
      .sort((a, b) => height(a) - height(b));
    if (note === undefined) return undefined;
    return this.describe(
      this.word(note, Note.activity),
      this.className(this.word(note, Note.object), this.word(note, Note.type)),
    );
  }

  stateAt(wdesc: number): ThreadState | undefined {
    const id = this.find(wdesc);
    if (id === undefined) return undefined;
    const known = { id, name: this.nameOf(id) ?? 'a thread', callers: this.callersOf(id) };
    const [activity, monitor] = [this.word(id, Field.activity), this.word(id, Field.monitor)];
    if (monitor === 0) return known;
    const object = this.word(monitor, Monitor.object);
    const what = this.describe(
      activity,
      `${this.className(object, this.word(object))} at ${hexWord(object)}`,
    );
    if (activity === Activity.entering) {
      const awaits = this.word(monitor, Monitor.owner);
      return { ...known, awaits, waitsFor: `${what}, which ${this.nameOf(awaits)} holds` };
    }
    const awaits = this.living().find((thread) => this.word(thread, Field.object) === object);
    return {
      ...known,
      awaits,
      waitsFor: awaits === undefined ? what : `the end of ${this.nameOf(awaits)}`,
    };
  }

  private describe(activity: number, subject: string): string | undefined {
    if (activity === Activity.entering) return `the monitor of ${subject}`;
    if (activity === Activity.waiting || activity === Activity.waitingTimed)
      return `a notification on ${subject}`;
    return activity === Activity.sleeping ? 'the end of a sleep' : undefined;
  }

  /** A descriptor is an object too, whose type is its own type. */
  private className(object: number, type: number): string {
    const isDescriptor = this.word(type) === type;
    const text = this.bytes(this.word(isDescriptor ? object : type, 1), LONGEST_NAME);
    const [name] = new TextDecoder().decode(text).split('\0');
    return isDescriptor ? `class ${name}` : name;
  }

  private callersOf(thread: number): number[] {
    const directory = this.chain(this.word(ANCHOR, 1), Directory.next)[0];
    const table = this.word(directory, Directory.frames);
    const count = Math.max(0, Math.min(this.word(table), MOST_LINKS * Frame.words));
    const records = new Int32Array(
      this.bytes(table + WORD_BYTES, count * Frame.words * WORD_BYTES).buffer,
    );
    const callers: number[] = [];
    let [workspace, address] = [
      this.word(thread, Field.workspace),
      this.word(thread, Field.returnAddress),
    ];
    while (workspace !== 0 && callers.length < MOST_CALLERS) {
      const record = records.findIndex(
        (word, index) => word === address && index % Frame.words === Frame.returnAddress,
      );
      if (record < 0) break;
      callers.push(address);
      address = this.word(workspace, records[record + Frame.size]);
      workspace += (records[record + Frame.size] + CALL_WORDS) * WORD_BYTES;
    }
    return callers;
  }

  private living(): number[] {
    return this.chain(this.word(ANCHOR, 1), Directory.next).flatMap((directory) =>
      this.chain(this.word(directory, Directory.threads), Field.next),
    );
  }

  private chain(first: number, link: number): number[] {
    const all = new Set<number>();
    for (
      let next = first;
      next !== 0 && !all.has(next) && all.size < MOST_LINKS;
      next = this.word(next, link)
    )
      all.add(next);
    return [...all];
  }

  private bytes(address: number, length: number): Uint8Array<ArrayBuffer> {
    const bytes = new Uint8Array(length);
    bytes.set(this.machine.readMemory(address | 0, length));
    return bytes;
  }

  private word(address: number, index = 0): number {
    return new Int32Array(this.bytes(address + index * WORD_BYTES, WORD_BYTES).buffer)[0];
  }
}
