// Where a data item is, and how long it is: subscripts, reference modification and DEPENDING ON.
import { type Expression, ir } from '../../ir/index.js';
import type { Location } from '../../source/index.js';
import { dimensionsOf, lineageOf, nameOf, variableTableIn } from '../check/items.js';
import type { Area, Item } from '../tree/data.js';
import { type Reference, type Slice, type Value, constantOf, referenceTo } from '../tree/values.js';
import {
  type Code,
  type Context,
  type RunUnit,
  halt,
  held,
  minus,
  plus,
  temporary,
} from './context.js';
import { integerOf } from './numbers.js';
import { type StaticAddress, addressOf, further } from './pool.js';

export interface Place {
  readonly address: Expression;
  readonly size: Expression;
  /** The same two, where they are known before the run. */
  readonly knownAddress?: StaticAddress;
  readonly knownSize?: number;
}

export function staticArea({ pool }: RunUnit, area: Area): StaticAddress {
  return pool.block(area.external ?? area, area.size).start;
}

/** What to say when a check fails, and where. */
interface Fault {
  readonly message: string;
  readonly at?: Location;
}

/** Gives `value`, but halts unless it is from `least` to `most`. */
function checked(
  context: Context,
  value: Expression,
  least: number,
  most: Expression,
  { message, at }: Fault,
): Expression {
  const code: Code[] = [];
  const result = held(context, code, value);
  const outside = ir.logical(
    'or',
    ir.compare('lt', result, ir.int(least)),
    ir.compare('gt', result, most),
  );
  return ir.sequence(
    [],
    [
      ...code,
      ir.when(
        outside,
        halt(message).map((step) => ({ ...step, at })),
      ),
    ],
    result,
  );
}

/** How many elements a table has now. */
export function countOf(context: Context, table: Item): Expression {
  const { most = 1, dependingOn } = table.occurs ?? {};
  if (!dependingOn) return ir.int(most);
  const message = `${nameOf(dependingOn.item)}, the DEPENDING ON item of ${nameOf(table)}, is out of range (at most ${most})`;
  return checked(context, integerOf(context, dependingOn), 0, ir.int(most), { message });
}

/** A group that receives data has its greatest length if it holds its own DEPENDING ON item. */
function sizeOf(context: Context, item: Item, receiving: boolean): Expression | number {
  const length = context.lengths.get(item);
  if (length) return ir.load('i32', length);
  const table = variableTableIn(item);
  const counter = table?.occurs?.dependingOn?.item;
  if (!table || !counter || (receiving && lineageOf(counter).includes(item))) return item.size;
  return ir.element(ir.int(table.offset - item.offset), countOf(context, table), table.size);
}

function baseOf(context: Context, item: Item): Expression | undefined {
  const base = context.bases.get(item.area);
  if (!base?.pointer || item.area.kind !== 'linked') return base?.address;
  const message = `${nameOf(lineageOf(item)[0])} has no memory: it was neither passed nor given an address`;
  return ir.sequence([], [ir.when(ir.isZero(base.address), halt(message))], base.address);
}

function expressionOf(size: Expression | number): Expression {
  return typeof size === 'number' ? ir.int(size) : size;
}

/** How far a part is from the start: the bytes that are known, and terms to add at run time. */
interface Distance {
  bytes: number;
  readonly terms: Expression[];
}

/** Moves on to the element, counted from 1, that `index` names. */
function advance(
  context: Context,
  distance: Distance,
  index: Value,
  most: Expression,
  stride: number,
  message: string,
): void {
  const known = most.kind === 'constant' ? constantOf(index) : undefined;
  distance.bytes += ((known ?? 0) - 1) * stride;
  if (known !== undefined) return;
  distance.terms.push(
    ir.binary(
      'mul',
      checked(context, integerOf(context, index), 1, most, { message, at: index.at }),
      ir.int(stride),
    ),
  );
}

/**
 * Moves on to the start of a part of an item whose size is `whole`, and gives the size of the part.
 */
function applySlice(
  context: Context,
  distance: Distance,
  item: Item,
  slice: Slice,
  whole: Expression | number,
): Expression | number {
  const message = `reference modification out of range: ${nameOf(item)}${item.anyLength ? '' : ` has ${item.size} characters`}`;
  const fault = { message, at: slice.start.at };
  const limit = item.anyLength ? whole : item.size;
  const [start, length] = [constantOf(slice.start), slice.length && constantOf(slice.length)];
  // An empty part may start just after the end.
  const shortest = length ?? Number(!slice.length && !item.anyLength);
  const lastStart =
    typeof limit === 'number' ? ir.int(limit + 1 - shortest) : ir.offset(limit, 1 - shortest);
  advance(context, distance, slice.start, lastStart, 1, message);
  const before =
    start === undefined ? ir.offset(integerOf(context, slice.start), -1) : ir.int(start - 1);
  if (slice.length)
    return (
      length ??
      checked(
        context,
        integerOf(context, slice.length),
        0,
        minus(expressionOf(limit), before),
        fault,
      )
    );
  if (typeof whole === 'number')
    return start === undefined ? minus(ir.int(whole), before) : whole - start + 1;
  return checked(context, minus(whole, before), 0, expressionOf(limit), fault);
}

export function placeOf(
  context: Context,
  { item, subscripts, slice }: Reference,
  receiving = false,
): Place {
  const distance: Distance = { bytes: item.offset, terms: [] };
  dimensionsOf(item)
    .slice(0, subscripts.length)
    .forEach((table, dimension) => {
      const most = table.occurs?.most ?? 1;
      advance(
        context,
        distance,
        subscripts[dimension],
        ir.int(most),
        table.size,
        `subscript out of range: ${nameOf(table)} has ${most} elements`,
      );
    });
  const whole = sizeOf(context, item, receiving);
  const size = slice ? applySlice(context, distance, item, slice, whole) : whole;
  const base = baseOf(context, item);
  const fixed = (): StaticAddress => further(staticArea(context, item.area), distance.bytes);
  return {
    address: distance.terms.reduce(
      plus,
      base ? ir.offset(base, distance.bytes) : addressOf(fixed()),
    ),
    size: expressionOf(size),
    knownAddress: !base && distance.terms.length === 0 ? fixed() : undefined,
    knownSize: typeof size === 'number' ? size : undefined,
  };
}

/** An item like `model`, at an address of our choosing. */
export function viewAt(context: Context, model: Item, address: Expression): Reference {
  const area: Area = { kind: 'linked', size: model.size };
  context.bases.set(area, { address });
  return referenceTo(
    { ...model, area, offset: 0, parent: undefined, occurs: undefined, children: [] },
    model.at,
  );
}

export function temporaryLike(context: Context, model: Item): Reference {
  return viewAt(context, model, ir.addressOf(temporary(context, { bytes: model.size })));
}
