import type { Arena } from '../arena.js';
import type { Cpu } from '../cpu.js';
import { exactRemainder } from '../fpu/arithmetic.js';
import { readClock } from '../timers.js';
import type { SchedulerEvent } from '../types.js';
import {
  Exit,
  FIRST_REGION_SLOT,
  HELPERS,
  REGION_TYPE,
  SAVE_PARAMETERS,
  SLOT_MASK,
} from './abi.js';
import { Mailbox, SIGNATURES, Type, read } from './abi.js';
import { MOST_CYCLES_GRANTED, collect, post } from './mailbox.js';
import { get, i32, int, tailCallIndirect } from './wasm/code.js';
import { encodeModule, type FunctionDefinition, type ModuleDefinition } from './wasm/module.js';

const FIRST_TABLE_SIZE = 32;

const LEAVE: FunctionDefinition = {
  name: 'leave',
  type: REGION_TYPE,
  locals: [],
  body: [SAVE_PARAMETERS, int(Exit.untranslated)],
};

/** Takes an entry word and the base of a node's memory. */
const ENTER: FunctionDefinition = {
  name: 'enter',
  exported: true,
  type: Type.twoToOne,
  locals: [],
  body: tailCallIndirect(REGION_TYPE, i32.and(get(0), int(SLOT_MASK)), [
    [get(0), read('clock'), int(0), read('wptr'), get(1)],
  ]),
};

/** The table of an arena's translated functions, and the way into them. */
export class Runtime {
  private readonly table = new WebAssembly.Table({ element: 'anyfunc', initial: FIRST_TABLE_SIZE });
  private readonly imports: WebAssembly.Imports;
  private readonly enter: (entry: number, base: number) => Exit;
  private readonly pending: FunctionDefinition[] = [];
  private firstPendingSlot = FIRST_REGION_SLOT;
  private running: Cpu | undefined;
  /** The moment from which translated code counts its time. */
  private end = 0;

  constructor(private readonly arena: Arena) {
    const env = {
      memory: arena.memory,
      table: this.table,
      record: this.record.bind(this),
      readClock: (time: number) =>
        this.running && readClock(this.running, this.running.priority, this.end + time),
      remainder: exactRemainder,
    };
    this.imports = { env };
    const imports = Object.entries(HELPERS).map(([name, { type }]) => ({ name, type }));
    const { enter } = this.instantiate({ slot: 0, imports, functions: [LEAVE, ENTER] });
    this.enter = enter as typeof this.enter;
  }

  /** The slot that the next function will get, if the table has one left. */
  get nextSlot(): number | undefined {
    const slot = this.firstPendingSlot + this.pending.length;
    return slot <= SLOT_MASK ? slot : undefined;
  }

  add(definition: FunctionDefinition): void {
    this.pending.push(definition);
  }

  /** Makes one module of all that has been added. Each module makes later ones cost more. */
  link(): void {
    const { table, firstPendingSlot: slot } = this;
    const functions = this.pending.splice(0);
    if (functions.length === 0) return;
    this.firstPendingSlot += functions.length;
    if (this.firstPendingSlot > table.length) table.grow(this.firstPendingSlot);
    this.instantiate({ slot, imports: [], functions });
  }

  run(cpu: Cpu, entry: number): Exit {
    const { words } = this.arena;
    const end = Math.min(Math.ceil(cpu.limit), cpu.time + MOST_CYCLES_GRANTED);
    this.running = cpu;
    this.end = end;
    post(cpu, words, end);
    const exit = this.enter(entry, cpu.memory.base);
    collect(cpu, words, end);
    return exit;
  }

  private record(
    event: SchedulerEvent,
    time: number,
    wdesc: number,
    iptr: number,
    detail: number,
  ): void {
    const journal = this.running?.journal;
    journal?.record(event, this.end + time, wdesc, iptr, detail);
    // An observer may take itself off.
    if (!journal?.observer) this.arena.words[Mailbox.observed] = 0;
  }

  private instantiate(definition: Omit<ModuleDefinition, 'types'>): WebAssembly.Exports {
    const module = new WebAssembly.Module(encodeModule({ ...definition, types: SIGNATURES }));
    return new WebAssembly.Instance(module, this.imports).exports;
  }
}
