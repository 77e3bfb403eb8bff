// A `Field` of the runtime describes any operand: its address, its size and its attribute.
import { type Expression, WORD_BYTES, ir } from '../../ir/index.js';
import { whenCompiled } from '../check/functions.js';
import { type FunctionCall, type Reference, type Value, constantOf } from '../tree/values.js';
import { userFunctionCall } from './calls.js';
import { type Code, type Context, callInt, temporary } from './context.js';
import { type Attribute, Kind, attributeOfItem, encodeLiteral } from './encoding.js';
import { integerOf, push } from './numbers.js';
import { type Place, placeOf } from './places.js';
import { addressOf } from './pool.js';

/** Stands for a length that reference modification leaves out. */
const TO_THE_END = -1;

/** The address of temporary words. */
export function wordsOf(context: Context, words: readonly Expression[]): Expression {
  if (words.length === 0) return ir.int(0);
  const start = ir.addressOf(temporary(context, { bytes: words.length * WORD_BYTES }));
  return ir.sequence(
    [],
    words.map((word, index) => ir.store('i32', ir.offset(start, index * WORD_BYTES), word)),
    start,
  );
}

export function fieldAt(
  context: Context,
  { address, size, knownAddress, knownSize }: Place,
  attribute: Attribute,
): Expression {
  const described = context.pool.attribute(attribute);
  if (knownAddress && knownSize !== undefined)
    return addressOf(context.pool.structure([knownAddress, knownSize, described]));
  return wordsOf(context, [address, size, addressOf(described)]);
}

export function attributeOf({ program }: Context, { item, slice }: Reference): Attribute {
  return slice ? { kind: Kind.text } : attributeOfItem(item, program.settings);
}

export function receivingField(context: Context, target: Reference): Expression {
  return fieldAt(context, placeOf(context, target, true), attributeOf(context, target));
}

export function pointerOf(context: Context, value: Value): Expression {
  if (value.kind === 'reference')
    return {
      kind: 'load',
      type: 'i32',
      from: 'i32',
      address: placeOf(context, value).address,
      unaligned: true,
    };
  if (value.kind !== 'address') return ir.int(0);
  const { item, slice, subscripts } = value.of;
  const isRecord =
    !item.parent && (!slice || constantOf(slice.start) === 1) && subscripts.length === 0;
  return (
    (isRecord ? context.bases.get(item.area)?.address : undefined) ??
    placeOf(context, value.of).address
  );
}

/**
 * NUMVAL and its kin are told the program's currency sign and decimal point, and WHEN-COMPILED its
 * answer.
 */
function hiddenOperands({ program: { settings } }: Context, { name, at }: FunctionCall): Value[] {
  if (name === 'WHEN-COMPILED') return [whenCompiled(at)];
  const marks = name.includes('NUMVAL')
    ? [settings.currency, settings.decimalComma ? ',' : '.']
    : [];
  return marks.map((bytes) => ({ kind: 'text', bytes, at }));
}

function functionResult(context: Context, call: FunctionCall): Expression {
  const { name, program, operands, slice } = call;
  const routine = `cob_function_${name.toLowerCase().replaceAll('-', '_')}`;
  const fields = (): Expression[] => {
    const all = [...operands, ...hiddenOperands(context, call)];
    return [
      wordsOf(
        context,
        all.map((operand) => fieldOf(context, operand)),
      ),
      ir.int(all.length),
    ];
  };
  const result = program
    ? userFunctionCall(context, program, operands)
    : callInt(routine, ...fields());
  if (!slice) return result;
  return callInt(
    'cob_slice',
    result,
    integerOf(context, slice.start),
    slice.length ? integerOf(context, slice.length) : ir.int(TO_THE_END),
  );
}

/** The address of a `Field`, or 0 for an operand that is left out. */
export function fieldOf(context: Context, value: Value | undefined): Expression {
  const { pool, program } = context;
  if (!value) return ir.int(0);
  switch (value.kind) {
    case 'reference':
      return fieldAt(context, placeOf(context, value), attributeOf(context, value));
    case 'function':
      return functionResult(context, value);
    case 'operation':
      return ir.sequence([], push(context, value), callInt('cob_pop_field'));
    case 'address':
      return fieldAt(
        context,
        { address: wordsOf(context, [pointerOf(context, value)]), size: ir.int(WORD_BYTES) },
        { kind: Kind.pointer },
      );
    default: {
      const { bytes, attribute } = encodeLiteral(value, program.settings);
      return addressOf(
        pool.structure([pool.bytes(bytes), bytes.length, pool.attribute(attribute)]),
      );
    }
  }
}

export function storePointer(context: Context, target: Value, value: Expression): Code {
  if (target.kind === 'reference')
    return {
      kind: 'store',
      to: 'i32',
      address: placeOf(context, target).address,
      value,
      unaligned: true,
    };
  const pointer =
    target.kind === 'address' ? context.bases.get(target.of.item.area)?.pointer : undefined;
  if (!pointer) throw new Error('the target of a pointer is neither an item nor a linked record');
  return ir.store('i32', pointer, value);
}
