// The library's native methods: instructions, routines of the managed runtime, or C's mathematics.
import { type Call, type Expression, ir } from '../../ir/index.js';
import { managed } from '../../managed/index.js';
import type { MethodSymbol } from '../model/symbols.js';
import { helper } from './representation.js';

type Expansion = (...operands: Expression[]) => Expression;

const same: Expansion = (value) => value;

/** The methods of `tramway.internal.Machine`. */
const INSTRUCTIONS: Readonly<Record<string, Expansion>> = {
  address: same,
  object: same,
  word: (address) => ir.load('i32', address),
  setWord: (address, value) => ir.sequence([], [ir.store('i32', address, value)], ir.int(0)),
  unsignedByte: (address) => ir.load('u8', address),
  length: managed.lengthOf,
  timer: () => ir.intrinsic('timer'),
  threadEntry: () => ir.symbol(helper('Threads.enter(java.lang.Thread)')),
  callRoutine: (address) => ir.call('i32', address, []),
  floatBits: (value) => ir.bitcast('i32', value),
  doubleBits: (value) => ir.bitcast('i64', value),
  floatOf: (bits) => ir.bitcast('f32', bits),
  doubleOf: (bits) => ir.bitcast('f64', bits),
  truncateToInt: (value) => ir.convert('i32', value),
  truncateToLong: (value) => ir.convert('i64', value),
  absolute: (value) => ir.unary('abs', value),
  squareRoot: (value) => ir.unary('sqrt', value),
  nearest: (value) => ir.unary('nearest', value),
  truncate: (value) => ir.unary('truncate', value),
  remainder: (left, right) => ir.binary('rem', left, right),
};

export function nativeCall(
  { owner, name }: MethodSymbol,
  operands: readonly Expression[],
): Call | Expression {
  if (owner.name === 'Machine') return INSTRUCTIONS[name](...operands);
  const snakeCase = name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  return { callee: owner.name === 'Managed' ? `managed_${snakeCase}` : snakeCase, operands };
}
