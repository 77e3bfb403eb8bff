/** Gives each declared or abbreviated name its place. */
import { LINK_COUNT, MOST_NEG } from '#isa';
import type * as IR from '../../ir/index.js';
import { ir } from '../../ir/index.js';
import { rootOf } from '../elements.js';
import { fail } from '../problems.js';
import type { Specification, SpecificationOf, Variable } from '../tree.js';
import { WORD_BYTES, dimensionsOf, fixedBytesOf, holds, innermost, isData } from '../types.js';
import type { Site } from '../usage/access.js';
import { abbreviate, retype } from './abbreviations.js';
import { lowerRoutine } from './calls.js';
import { checkApart, locate, locateMemory, memoryAt, temporary, times } from './elements.js';
import { lowerScalar } from './expressions.js';
import type { ChannelArray, Lowering } from './lowering.js';
import { constantOf } from './lowering.js';

const NOT_PROCESS = ir.int(MOST_NEG);
/** The words of the links and the event pin, which the hardware looks after. */
const HARDWARE_CHANNELS = 2 * LINK_COUNT + 1;

/** Binds a declared variable in some other way than usual, and tells whether it did. */
export type Binder = (variable: Variable) => boolean;

/** Lowers specifications into the current block, and then their `subject`. */
export function lowerUnder<T>(
  lowering: Lowering,
  specifications: readonly Specification[],
  subject: () => T,
  binder?: Binder,
): T {
  if (specifications.length === 0) return subject();
  const scope = new Scope(lowering, specifications, binder);
  for (const specification of specifications) scope.specify(specification);
  const result = subject();
  scope.buildTables();
  return result;
}

export function lowerOverlapChecks(lowering: Lowering, site: Site): void {
  for (const [a, b] of lowering.units.usage.overlapChecks.get(site) ?? [])
    checkApart(lowering, a, b);
}

/** Runs `body` for the address of each word of an area. */
function forEachWord(bytes: number, body: (offset: IR.Expression) => IR.Statement): IR.Statement {
  if (bytes === WORD_BYTES) return body(ir.int(0));
  const index = ir.local('word');
  const turn = body(times(ir.get(index), ir.int(WORD_BYTES)));
  const count = ir.int(bytes / WORD_BYTES);
  return ir.block([index], [{ kind: 'for', index, base: ir.int(0), count, body: [turn] }]);
}

export function resetChannels(address: IR.Expression, bytes: number): IR.Statement {
  return forEachWord(bytes, (offset) =>
    ir.store('i32', ir.binary('add', address, offset), NOT_PROCESS),
  );
}

/** Binds a channel, or an array of them, whose words are at `address` as `resolve` sees it. */
export function bindChannels(
  lowering: Lowering,
  variable: Variable,
  address: IR.Expression,
  resolve: ChannelArray['resolve'] = (word) => word,
): void {
  const { name, type } = variable;
  if (type.kind === 'channel') {
    const word = resolve(address);
    lowering.places.set(variable, {
      kind: 'value',
      value: word === address ? word : lowering.pin(word, name),
    });
    return;
  }
  const table = ir.local(`addresses of ${name}`, { bytes: fixedBytesOf(type) });
  const words = memoryAt(address, type);
  lowering.places.set(variable, { kind: 'channels', words, resolve, table, needsTable: false });
}

function wordAddress(word: IR.Expression): IR.Expression {
  const known = constantOf(word);
  return known === undefined
    ? ir.element(NOT_PROCESS, word, WORD_BYTES)
    : ir.int(MOST_NEG + known * WORD_BYTES);
}

class Scope {
  private readonly allocations = new Map<Variable | undefined, SpecificationOf<'placeAt'>>();
  private readonly declared = new Set<Variable>();
  /** Variables that are placed at an address that is not constant. */
  private readonly pointers = new Map<Variable, IR.Local>();
  /** Each array of channels, and the block that will hold the code to build its table. */
  private readonly arrays: { array: ChannelArray; bytes: number; builder: IR.Statement[] }[] = [];

  constructor(
    private readonly lowering: Lowering,
    specifications: readonly Specification[],
    private readonly binder?: Binder,
  ) {
    for (const entry of specifications) {
      if (entry.kind === 'placeAt' && entry.target.kind === 'name') {
        this.allocations.set(entry.target.variable, entry);
      }
    }
  }

  specify(specification: Specification): void {
    const { lowering } = this;
    const { body } = lowering.block;
    const mark = body.length;
    lowerOverlapChecks(lowering, specification);
    switch (specification.kind) {
      case 'declaration':
        this.declare(specification.variable);
        break;
      case 'abbreviation':
        if (hasStorage(specification.variable))
          lowering.places.set(specification.variable, abbreviate(lowering, specification));
        break;
      case 'retyping':
        lowering.places.set(specification.variable, retype(lowering, specification));
        break;
      case 'routine':
        this.defineNested(specification);
        break;
      case 'placeAt':
        this.place(specification);
        break;
      default:
        break;
    }
    for (let index = mark; index < body.length; index++)
      body[index] = { at: specification.at, ...body[index] };
  }

  buildTables(): void {
    for (const { array, bytes, builder } of this.arrays) {
      if (!array.needsTable) continue;
      const { table, words, resolve } = array;
      this.lowering.block.locals.push(table);
      const fill = (offset: IR.Expression): IR.Statement =>
        ir.store(
          'i32',
          ir.binary('add', ir.addressOf(table), offset),
          resolve(ir.binary('add', words.address, offset)),
        );
      builder.push(forEachWord(bytes, fill));
    }
  }

  private defineNested({ routine }: SpecificationOf<'routine'>): void {
    const { lowering } = this;
    if (!routine.hasFreeVariables || !lowering.reachable.has(routine)) return;
    const name = lowering.uniqueName(routine.name);
    lowering.routineNames.set(routine, name);
    const lowered = lowerRoutine(lowering, routine, name);
    lowering.block.routines.push(lowered);
  }

  private declare(variable: Variable): void {
    const { lowering } = this;
    if (!hasStorage(variable)) return;
    this.declared.add(variable);
    const allocation = this.allocations.get(variable);
    if (this.binder?.(variable)) return this.reserveTable(variable);
    if (allocation) return this.declarePlaced(variable, allocation);
    const { name, type } = variable;
    if (holds(type, 'port')) fail(variable.at, `the PORT '${name}' needs a PLACE`);
    if (isData(type)) {
      lowering.places.set(variable, temporary(lowering, type, name));
      return;
    }
    const bytes = fixedBytesOf(type);
    const words = ir.addressOf(lowering.local(name, { bytes }));
    lowering.emit(resetChannels(words, bytes));
    bindChannels(lowering, variable, words);
    this.reserveTable(variable);
  }

  private declarePlaced(variable: Variable, allocation: SpecificationOf<'placeAt'>): void {
    const { lowering } = this;
    let address: IR.Expression;
    if (allocation.address.kind === 'constant') {
      address = wordAddress(lowerScalar(lowering, allocation.address));
    } else {
      const pointer = lowering.local(variable.name);
      this.pointers.set(variable, pointer);
      address = ir.get(pointer);
    }
    if (holds(variable.type, 'channel')) bindChannels(lowering, variable, address);
    else lowering.places.set(variable, memoryAt(address, variable.type));
  }

  private reserveTable(variable: Variable): void {
    const array = this.lowering.places.get(variable);
    if (array?.kind !== 'channels') return;
    const builder: IR.Statement[] = [];
    this.lowering.emit(ir.block([], builder));
    this.arrays.push({ array, bytes: fixedBytesOf(variable.type), builder });
  }

  private place(allocation: SpecificationOf<'placeAt'>): void {
    const { lowering } = this;
    const { target } = allocation;
    const root = rootOf(target);
    if (!root || !hasStorage(root) || isConfigured(lowering, root)) return;
    if (!this.declared.has(root)) {
      fail(
        target.at,
        `the PLACE of '${root.name}' must follow its declaration, with no process between`,
      );
    }
    if (target.kind === 'name' && this.allocations.get(root) !== allocation) {
      fail(target.at, `'${root.name}' is placed twice`);
    }
    const word = lowering.share(lowerScalar(lowering, allocation.address));
    const address = wordAddress(word);
    const pointer = this.pointers.get(root);
    if (pointer && target.kind === 'name') lowering.emit(ir.set(pointer, address));
    if (!holds(target.type, 'channel')) return;
    const isSoft = ir.compare('uge', word, ir.int(HARDWARE_CHANNELS));
    lowering.emit(ir.when(isSoft, [resetChannels(address, fixedBytesOf(target.type))]));
    if (target.kind === 'name') return this.reserveTable(root);
    // With one element placed apart from the rest, every use must go through the table.
    lowering.places.set(
      root,
      locate(lowering, { ...target, kind: 'name', variable: root, type: root.type }),
    );
    const entries = lowering.share(locateMemory(lowering, target).address);
    const redirect = (offset: IR.Expression): IR.Statement =>
      ir.store('i32', ir.binary('add', entries, offset), ir.binary('add', address, offset));
    lowering.emit(forEachWord(fixedBytesOf(target.type), redirect));
  }
}

/** Also true for an abbreviation of such a channel. */
function isConfigured(lowering: Lowering, variable: Variable): boolean {
  const { definition } = variable;
  if (!definition) return lowering.configured.has(variable);
  const root = rootOf(definition);
  return root === undefined ? lowering.configured.size > 0 : isConfigured(lowering, root);
}

/** A declared timer needs nothing, and neither do the parts of a NETWORK. */
function hasStorage({ type, origin }: Variable): boolean {
  const { kind } = innermost(type);
  if (kind === 'timer') return origin !== 'declaration' && dimensionsOf(type).includes(undefined);
  return kind !== 'node' && kind !== 'arc' && kind !== 'edge';
}
