/** Finds where elements lie, with their range checks. */
import type * as IR from '../../ir/index.js';
import { ir } from '../../ir/index.js';
import { offsetInTable } from '../constants/fold.js';
import { rootOf, show } from '../elements.js';
import type { Expression, ExpressionOf, Variable } from '../tree.js';
import type { Type } from '../types.js';
import { dimensionsOf, fixedBytesOf, innermost, primitiveOf } from '../types.js';
import { lowerResults } from './calls.js';
import { lowerScalar } from './expressions.js';
import type { ChannelArray, Lowering, Memory, Place } from './lowering.js';
import { constantOf, memoryTypeOf } from './lowering.js';

/** Whether values of a type travel in a register. A channel does, as its address. */
export function isScalar(type: Type): boolean {
  return type.kind === 'channel' || primitiveOf(type) !== undefined;
}

export function memoryAt(address: IR.Expression, type: Type): Memory {
  return {
    kind: 'memory',
    address,
    lengths: dimensionsOf(type).map((length) => ir.int(length ?? 0)),
  };
}

export function times(a: IR.Expression, b: IR.Expression): IR.Expression {
  const [x, y] = [constantOf(a), constantOf(b)];
  if (x !== undefined && y !== undefined) return ir.int(x * y);
  if (x === 1 || y === 1) return x === 1 ? b : a;
  return x === undefined ? ir.binary('mul', a, b) : ir.binary('mul', b, a);
}

export function plusOne(value: IR.Expression): IR.Expression {
  const known = constantOf(value);
  return known === undefined ? ir.offset(value, 1) : ir.int(known + 1);
}

/** The size of an array with these lengths, whose innermost elements are those of `type`. */
export function bytesIn(type: Type, lengths: readonly IR.Expression[]): IR.Expression {
  return times(lengths.reduce(times, ir.int(1)), ir.int(fixedBytesOf(innermost(type))));
}

function advance(address: IR.Expression, bytes: IR.Expression): IR.Expression {
  const known = constantOf(bytes);
  return known === undefined ? ir.binary('add', address, bytes) : ir.offset(address, known);
}

/** The address of element `index` of an array, given the lengths of that element. */
function elementAddress(array: Memory, type: Type, index: IR.Expression): IR.Expression {
  const inner = array.lengths.slice(1).reduce(times, ir.int(1));
  const unit = ir.int(fixedBytesOf(innermost(type)));
  const isFixed = constantOf(inner) !== undefined;
  return advance(
    array.address,
    isFixed ? times(index, times(inner, unit)) : times(times(index, inner), unit),
  );
}

function storageOf(lowering: Lowering, variable: Variable): Place | ChannelArray {
  // A timer is never bound, since there is nothing to it.
  return lowering.places.get(variable) ?? memoryAt(ir.int(0), variable.type);
}

/** May emit statements, which must run before the place is used. */
export function locate(lowering: Lowering, expression: Expression): Place {
  switch (expression.kind) {
    case 'name': {
      const storage = storageOf(lowering, expression.variable);
      if (storage.kind !== 'channels') return storage;
      storage.needsTable = true;
      return { ...storage.words, address: ir.addressOf(storage.table) };
    }
    case 'subscript':
      return (
        locateChannel(lowering, expression) ??
        subscript(lowering, locateMemory(lowering, expression.base), expression)
      );
    case 'field': {
      const { address } = locateMemory(lowering, expression.base);
      return memoryAt(ir.offset(address, expression.field.offset), expression.type);
    }
    case 'slice':
      return slice(lowering, expression);
    case 'data':
      return memoryAt(lowering.constantAddress(expression.bytes), expression.type);
    case 'table':
      return table(lowering, expression);
    default:
      if (isScalar(expression.type))
        return { kind: 'value', value: lowerScalar(lowering, expression) };
      return lowerResults(lowering, [expression])[0];
  }
}

/** Puts a scalar that has no address into a temporary. */
export function inMemory(lowering: Lowering, place: Place): Memory {
  if (place.kind === 'memory') return place;
  const local = place.kind === 'local' ? place.local : lowering.hold(place.value);
  return { kind: 'memory', address: ir.addressOf(local), lengths: [] };
}

export function locateMemory(lowering: Lowering, expression: Expression): Memory {
  return inMemory(lowering, locate(lowering, expression));
}

export function read(place: Place, type: Type): IR.Expression {
  if (place.kind === 'value') return place.value;
  return place.kind === 'local' ? ir.get(place.local) : ir.load(memoryTypeOf(type), place.address);
}

/** Assigns one place to another of the same type. */
export function assign(lowering: Lowering, type: Type, target: Place, source: Place): void {
  if (!isScalar(type)) {
    const [to, from] = [inMemory(lowering, target), inMemory(lowering, source)];
    const lengths = matchLengths(lowering, to.lengths, from.lengths);
    lowering.emit(ir.copy(to.address, from.address, bytesIn(type, lengths)));
  } else if (target.kind === 'local') {
    lowering.emit(ir.set(target.local, read(source, type)));
  } else {
    lowering.emit(
      ir.store(memoryTypeOf(type), inMemory(lowering, target).address, read(source, type)),
    );
  }
}

/** Checks that two arrays have the same lengths, and gives those, as constants where it can. */
export function matchLengths(
  lowering: Lowering,
  wanted: readonly (IR.Expression | undefined)[],
  given: readonly IR.Expression[],
): IR.Expression[] {
  return given.map((length, dimension) => {
    const other = wanted[dimension];
    if (!other || other === length) return length;
    const isFixed = constantOf(other) !== undefined;
    if (!isFixed || constantOf(length) !== constantOf(other)) {
      lowering.forbid(ir.compare('ne', length, other), 'the sizes of two arrays differ');
    }
    return isFixed ? other : length;
  });
}

/** A place that may be given a name of `type`, with the lengths of that type checked. */
export function locateAs(lowering: Lowering, expression: Expression, type: Type): Memory {
  const memory = locateMemory(lowering, expression);
  const wanted = dimensionsOf(type).map((length) =>
    length === undefined ? undefined : ir.int(length),
  );
  return { ...memory, lengths: matchLengths(lowering, wanted, memory.lengths) };
}

function subscript(lowering: Lowering, array: Memory, node: ExpressionOf<'subscript'>): Memory {
  const message = `the subscript of ${show(node)} is out of range`;
  const index = lowering.below(lowerScalar(lowering, node.index), array.lengths[0], message);
  const address = elementAddress(array, node.type, index);
  return { kind: 'memory', address, lengths: array.lengths.slice(1) };
}

/** One channel of a declared array, reached without its table. */
function locateChannel(lowering: Lowering, node: ExpressionOf<'subscript'>): Place | undefined {
  const root = node.type.kind === 'channel' ? rootOf(node) : undefined;
  const storage = root && storageOf(lowering, root);
  if (storage?.kind !== 'channels') return undefined;
  const steps: ExpressionOf<'subscript'>[] = [];
  let base: Expression = node;
  for (; base.kind === 'subscript'; base = base.base) steps.unshift(base);
  if (base.kind !== 'name') return undefined;
  const word = steps.reduce((array, step) => subscript(lowering, array, step), storage.words);
  return { kind: 'value', value: storage.resolve(word.address) };
}

function slice(lowering: Lowering, node: ExpressionOf<'slice'>): Memory {
  const array = locateMemory(lowering, node.base);
  const [length, ...inner] = array.lengths;
  const message = `the slice ${show(node)} is out of range`;
  const within = (value: Expression, room: IR.Expression): IR.Expression => {
    const lowered = lowerScalar(lowering, value);
    const checked =
      constantOf(lowered) === 0 ? lowered : lowering.below(lowered, plusOne(room), message);
    if (constantOf(lowered) === undefined) return lowering.pin(checked);
    if (checked !== lowered) lowering.emit(ir.evaluate(checked));
    return lowered;
  };
  const from = within(node.from, length);
  const [start, whole] = [constantOf(from), constantOf(length)];
  let rest = start === 0 ? length : ir.binary('sub', length, from);
  if (start !== undefined && whole !== undefined) rest = ir.int(whole - start);
  const count = node.count ? within(node.count, rest) : lowering.pin(rest);
  return {
    kind: 'memory',
    address: elementAddress(array, node.type, from),
    lengths: [count, ...inner],
  };
}

/** Room for a value of a type with a fixed size. */
export function temporary(lowering: Lowering, type: Type, name = 'temporary'): Place {
  if (isScalar(type)) return { kind: 'local', local: lowering.local(name, memoryTypeOf(type)) };
  return memoryAt(ir.addressOf(lowering.local(name, { bytes: fixedBytesOf(type) })), type);
}

function table(lowering: Lowering, { type, items }: ExpressionOf<'table'>): Memory {
  const whole = inMemory(lowering, temporary(lowering, type, 'table'));
  if (fixedBytesOf(type) === 0) return whole;
  items.forEach((item, index) => {
    const itemType = typeOfItem(type, index);
    const target = memoryAt(ir.offset(whole.address, offsetInTable(type, index)), itemType);
    assign(lowering, itemType, target, locate(lowering, item));
  });
  return whole;
}

function typeOfItem(type: Type, index: number): Type {
  if (type.kind === 'named') return typeOfItem(type.base, index);
  if (type.kind === 'record') return type.fields[index].type;
  return type.kind === 'array' ? type.element : type;
}

/** Halts if two elements that the alias rules keep apart turn out to overlap. */
export function checkApart(lowering: Lowering, a: Expression, b: Expression): void {
  const [x, y] = [a, b].map((element) => {
    const { address, lengths } = locateMemory(lowering, element);
    return {
      start: lowering.share(address),
      bytes: lowering.share(bytesIn(element.type, lengths)),
    };
  });
  const startsIn = (inner: typeof x, outer: typeof x): IR.Expression => {
    const isInside = ir.compare('ult', ir.binary('sub', inner.start, outer.start), outer.bytes);
    return constantOf(inner.bytes) ? isInside : ir.logical('and', inner.bytes, isInside);
  };
  const overlap =
    isScalar(a.type) && isScalar(b.type)
      ? ir.compare('eq', x.start, y.start)
      : ir.logical('or', startsIn(x, y), startsIn(y, x));
  lowering.forbid(overlap, `${show(a)} and ${show(b)} overlap, which the alias rules forbid`);
}
