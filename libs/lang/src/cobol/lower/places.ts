// Where a data item is, and how long it is: subscripts, reference modification and DEPENDING ON.
import { type Expression, ir } from '../../ir/index.js';
import { dimensionsOf, lineageOf, nameOf, variableTableIn } from '../check/items.js';
import type { Area, Item } from '../tree/data.js';
import { type Reference, type Value, constantOf, referenceTo } from '../tree/values.js';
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

/** Gives `value`, but halts unless it is from `least` to `most`. */
function checked(
  context: Context,
  value: Expression,
  least: number,
  most: Expression,
  message: string,
): Expression {
  const code: Code[] = [];
  const result = held(context, code, value);
  const outside = ir.logical(
    'or',
    ir.compare('lt', result, ir.int(least)),
    ir.compare('gt', result, most),
  );
  return ir.sequence([], [...code, ir.when(outside, halt(message))], result);
}

/** How many elements a table has now. */
export function countOf(context: Context, table: Item): Expression {
  const { most = 1, dependingOn } = table.occurs ?? {};
  if (!dependingOn) return ir.int(most);
  const message = `${nameOf(dependingOn.item)}, the DEPENDING ON item of ${nameOf(table)}, is out of range (at most ${most})`;
  return checked(context, integerOf(context, dependingOn), 0, ir.int(most), message);
}

/** A group that receives data has its greatest length if it holds its own DEPENDING ON item. */
function sizeOf(context: Context, item: Item, receiving: boolean): Expression | number {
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

export function placeOf(
  context: Context,
  { item, subscripts, slice }: Reference,
  receiving = false,
): Place {
  let { offset } = item;
  const terms: Expression[] = [];
  const step = (index: Value, most: number, stride: number, message: string): void => {
    const known = constantOf(index);
    offset += ((known ?? 0) - 1) * stride;
    if (known === undefined) {
      terms.push(
        ir.binary(
          'mul',
          checked(context, integerOf(context, index), 1, ir.int(most), message),
          ir.int(stride),
        ),
      );
    }
  };
  dimensionsOf(item).forEach((table, dimension) => {
    const most = table.occurs?.most ?? 1;
    if (dimension < subscripts.length)
      step(
        subscripts[dimension],
        most,
        table.size,
        `subscript out of range: ${nameOf(table)} has ${most} elements`,
      );
  });
  let size = sizeOf(context, item, receiving);
  if (slice) {
    const message = `reference modification out of range: ${nameOf(item)} has ${item.size} characters`;
    const [start, length] = [constantOf(slice.start), slice.length && constantOf(slice.length)];
    // An empty part may start just after the end.
    step(slice.start, item.size + 1 - (length ?? Number(!slice.length)), 1, message);
    const before =
      start === undefined ? ir.offset(integerOf(context, slice.start), -1) : ir.int(start - 1);
    if (slice.length)
      size =
        length ??
        checked(
          context,
          integerOf(context, slice.length),
          0,
          minus(ir.int(item.size), before),
          message,
        );
    else if (typeof size === 'number')
      size = start === undefined ? minus(ir.int(size), before) : size - start + 1;
    else size = checked(context, minus(size, before), 0, ir.int(item.size), message);
  }
  const base = baseOf(context, item);
  const fixed = base ? undefined : further(staticArea(context, item.area), offset);
  const origin = fixed ? addressOf(fixed) : ir.offset(base ?? ir.int(0), offset);
  return {
    address: terms.reduce(plus, origin),
    size: expressionOf(size),
    knownAddress: terms.length === 0 ? fixed : undefined,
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
