/** The state of lowering: where each variable lives, and the block that is being filled. */
import { MOST_NEG } from '#isa';
import type * as IR from '../../ir/index.js';
import { ir, valueTypeOf } from '../../ir/index.js';
import { scalarName } from '../constants/fold.js';
import type { AssemblyLabel, Routine, Variable } from '../tree.js';
import type { PrimitiveName, Type } from '../types.js';
import type { Units } from '../units.js';

/** An array, a record or a scalar in memory. An array of channels is a table of their addresses. */
export interface Memory {
  readonly kind: 'memory';
  readonly address: IR.Expression;
  /** One for each dimension. These may be evaluated any number of times. */
  readonly lengths: readonly IR.Expression[];
}

/** Where an element is. A `value` has no address: it is a scalar VAL, or a channel. */
export type Place =
  | Memory
  | { readonly kind: 'local'; readonly local: IR.Local }
  | { readonly kind: 'value'; readonly value: IR.Expression };

/** A declared array of channels, whose table of addresses is built only if it is asked for. */
export interface ChannelArray {
  readonly kind: 'channels';
  readonly words: Memory;
  /** Turns an address in `words` into the channel. */
  readonly resolve: (address: IR.Expression) => IR.Expression;
  readonly table: IR.Local;
  needsTable: boolean;
}

export interface OpenBlock {
  readonly locals: IR.Local[];
  readonly routines: IR.Routine[];
  readonly body: IR.Statement[];
}

const MEMORY_TYPES: Readonly<Record<PrimitiveName, IR.MemoryType>> = {
  BOOL: 'u8',
  BYTE: 'u8',
  INT: 'i32',
  INT16: 'i16',
  INT32: 'i32',
  INT64: 'i64',
  REAL32: 'f32',
  REAL64: 'f64',
};

/** For a scalar, or a channel. */
export function memoryTypeOf(type: Type): IR.MemoryType {
  return type.kind === 'channel' ? 'i32' : MEMORY_TYPES[scalarName(type)];
}

export function registerTypeOf(type: Type): IR.ValueType {
  return valueTypeOf(memoryTypeOf(type));
}

export function constantOf(expression: IR.Expression): number | undefined {
  return expression.kind === 'constant' ? expression.value : undefined;
}

function isEmpty({ locals, routines, body }: OpenBlock): boolean {
  return locals.length + routines.length + body.length === 0;
}

export class Lowering {
  readonly routines: IR.Routine[] = [];
  readonly data: IR.Data[] = [];
  readonly places = new Map<Variable, Place | ChannelArray>();
  readonly reachable = new Set<Routine>();
  readonly routineNames = new Map<Routine, string>();
  /** The routines without free variables that have been called, but not yet lowered. */
  readonly pending: Routine[] = [];
  /** The channels whose PLACEs the configuration has dealt with. */
  readonly configured = new Set<Variable>();
  labels = new Map<AssemblyLabel, IR.Label>();
  /** The `#OPTION` letters of the code in hand. */
  options = '';
  /** Whether every node has the instructions that the T414 lacks. */
  hasExtendedInstructions = false;
  /** How many calls of programs in other languages have been lowered. */
  foreignCalls = 0;
  private current: OpenBlock = { locals: [], routines: [], body: [] };
  private readonly symbols = new Map<Uint8Array, string>();
  private nameCount = 0;

  constructor(readonly units: Units) {}

  /** Notes that the program can call a routine, and so all that the routine calls. */
  reach(start: Routine): void {
    const waiting = [start];
    for (const routine of waiting) {
      if (this.reachable.has(routine)) continue;
      this.reachable.add(routine);
      for (const callee of routine.callees) waiting.push(callee);
    }
  }

  /** `#OPTION "U"` leaves out every run-time check, and "K" those of ranges. */
  get checksOverflow(): boolean {
    return !this.options.includes('U');
  }

  get checksRanges(): boolean {
    return this.checksOverflow && !this.options.includes('K');
  }

  get block(): OpenBlock {
    return this.current;
  }

  uniqueName(name: string): string {
    return `${name}#${this.nameCount++}`;
  }

  emit(statement: IR.Statement): void {
    this.current.body.push(statement);
  }

  local(name: string, type: IR.Local['type'] = 'i32'): IR.Local {
    const local = ir.local(name, type);
    this.current.locals.push(local);
    return local;
  }

  /** A new local that holds `value`. */
  hold(value: IR.Expression, name = 'temporary'): IR.Local {
    const local = this.local(name, value.type);
    this.emit(ir.set(local, value));
    return local;
  }

  /** An expression that is cheap to repeat, and keeps its value whatever is assigned later. */
  pin(value: IR.Expression, name?: string): IR.Expression {
    const isFixed = ['constant', 'long', 'localAddress', 'symbol'].includes(value.kind);
    return isFixed ? value : ir.get(this.hold(value, name));
  }

  /** An expression that is cheap to repeat, as long as nothing is assigned. */
  share(value: IR.Expression): IR.Expression {
    return value.kind === 'get' ? value : this.pin(value);
  }

  /** Runs `fill` with a fresh block, and gives that block. */
  collect(fill: () => void): OpenBlock {
    const outer = this.current;
    const block: OpenBlock = { locals: [], routines: [], body: [] };
    this.current = block;
    try {
      fill();
    } finally {
      this.current = outer;
    }
    return block;
  }

  /** What `fill` emits, with its locals living no longer. */
  statements(fill: () => void): IR.Statement[] {
    const block = this.collect(fill);
    const declaresNothing = block.locals.length + block.routines.length === 0;
    return declaresNothing ? block.body : [{ kind: 'block', ...block }];
  }

  /** An expression that carries with it whatever `build` emits. */
  expression(build: () => IR.Expression): IR.Expression {
    let value = ir.int(0);
    const block = this.collect(() => {
      value = build();
    });
    return isEmpty(block) ? value : { kind: 'sequence', type: value.type, value, ...block };
  }

  /** Halts with `message` if `condition` holds. */
  forbid(condition: IR.Expression, message: string): void {
    if (this.checksRanges) this.emit(ir.when(condition, [ir.halt(message)]));
  }

  /** `value`, checked to be from 0 up to but not including `limit`. */
  below(value: IR.Expression, limit: IR.Expression, message: string): IR.Expression {
    const [known, bound] = [constantOf(value), constantOf(limit)];
    const isSafe = known !== undefined && bound !== undefined && known >= 0 && known < bound;
    return isSafe || !this.checksRanges ? value : ir.checkIndex(value, limit, message);
  }

  /** The limit of a check is unsigned, and MOSTNEG INT is the cheapest constant to load. */
  notNegative(value: IR.Expression, message: string): IR.Expression {
    return this.below(value, ir.int(MOST_NEG), message);
  }

  constantAddress(bytes: Uint8Array): IR.Expression {
    let name = this.symbols.get(bytes);
    if (name === undefined) {
      name = this.uniqueName('constant');
      this.symbols.set(bytes, name);
      this.data.push({ name, size: bytes.length, bytes, readOnly: true, linkage: 'private' });
    }
    return ir.symbol(name);
  }
}
