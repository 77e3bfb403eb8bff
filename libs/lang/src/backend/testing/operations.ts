// Programs that apply one operation to a table of awkward operands, which the compiler cannot fold.
import { ir, isFloat, type Expression, type Statement, type ValueType } from '../../ir/index.js';
import { Halt, Unspecified } from './arithmetic.js';
import { evaluate } from './evaluate.js';
import { show } from './generate.js';
import type { Random } from './random.js';
import { routine } from './run.js';

export interface Operation {
  name: string;
  type: ValueType;
  make(left: Expression, right: Expression, checked: boolean): Expression;
}

const TYPES: ValueType[] = ['i32', 'i64', 'f32', 'f64'];

function operationsOn(type: ValueType): Operation[] {
  const named = (names: string, make) =>
    names.split(' ').map((name) => ({
      name: `${type} ${name}`,
      type,
      make: (a, b, checked) => make(name, a, b, checked),
    }));
  const count = (value: Expression) =>
    ir.binary('urem', ir.convert('i32', value), ir.int(type === 'i32' ? 33 : 65));
  const conversions = TYPES.flatMap((to) =>
    named(`to.${to}.nearest to.${to}.truncate to.${to}.unsigned`, (name, a, _, checked) => {
      const unsigned = name.endsWith('unsigned');
      return ir.convert(to, a, unsigned ? { unsigned } : { rounding: name.split('.')[2], checked });
    }),
  );
  return [
    ...conversions,
    ...named('add sub mul div rem', ir.binary),
    ...named('eq ne lt le gt ge', (name, a, b, checked) => ({
      ...ir.compare(name, a, b),
      checked,
    })),
    ...named(isFloat(type) ? 'neg abs sqrt nearest truncate' : 'neg', (name, a, _, checked) =>
      ir.unary(name, a, checked),
    ),
    ...(isFloat(type)
      ? []
      : [
          ...named('udiv urem', (name, a, b) => ir.binary(name, a, b)),
          ...named('ult ule', ir.compare),
          ...named('shl shr sar', (name, a, b) => ir.binary(name, a, count(b))),
        ]),
  ];
}

export const OPERATIONS = TYPES.flatMap(operationsOn);

function outcomeOf(value: Expression): 'value' | typeof Halt | typeof Unspecified {
  try {
    return evaluate([routine('main', [], [ir.evaluate(value)])], []).halted ? Halt : 'value';
  } catch (signal) {
    if (signal instanceof Unspecified) return Unspecified;
    throw signal;
  }
}

/** Shows the result for each pair that has one, and then applies any one that halts. */
export function operationProgram(
  { type, make }: Operation,
  checked: boolean,
  pairs: number,
  random: Random,
) {
  const candidates = Array.from({ length: pairs }, () => {
    const first = random.constant(type, true);
    return [first, random.chance(10) ? first : random.constant(type, true)];
  });
  const outcomes = candidates.map(([a, b]) => outcomeOf(make(a, b, checked)));
  const rows = [
    ...candidates.filter((_, n) => outcomes[n] === 'value'),
    ...candidates.filter((_, n) => outcomes[n] === Halt).slice(0, 1),
  ];
  const table = new DataView(new ArrayBuffer(16 * rows.length));
  const setter = { i32: 'setInt32', i64: 'setBigInt64', f32: 'setFloat32', f64: 'setFloat64' }[
    type
  ];
  rows.flat().forEach((operand, n) => table[setter](8 * n, (operand as { value }).value, true));
  const index = ir.local('index');
  const operand = (side: number) =>
    ir.load(type, ir.offset(ir.element(ir.symbol('table'), ir.get(index), 16), 8 * side));
  const folded = rows
    .slice(0, -1)
    .slice(0, 8)
    .flatMap(([a, b]) => [show(make(a, b, checked))]);
  const loop: Statement = {
    kind: 'for',
    index,
    base: ir.int(0),
    count: ir.int(rows.length),
    body: [show(make(operand(0), operand(1), checked))],
  };
  const data = [{ name: 'table', size: table.byteLength, bytes: new Uint8Array(table.buffer) }];
  return { routines: [routine('main', [], [...folded, ir.block([index], [loop])])], data, rows };
}
