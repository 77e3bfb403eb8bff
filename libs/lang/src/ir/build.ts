// Short ways to make the common IR nodes. The back end folds constants, so these need not.
import type { SourcePosition } from '#isa';
import type {
  BinaryOperator,
  Comparison,
  Expression,
  Intrinsic,
  Label,
  Local,
  MemoryType,
  Statement,
  UnaryOperator,
  ValueType,
} from './types.js';

export const WORD_BYTES = 4;

export const SIZE_OF: Readonly<Record<MemoryType, number>> = {
  i8: 1,
  u8: 1,
  i16: 2,
  u16: 2,
  i32: 4,
  i64: 8,
  f32: 4,
  f64: 8,
};

export function valueTypeOf(type: MemoryType): ValueType {
  return type === 'i64' || type === 'f32' || type === 'f64' ? type : 'i32';
}

export function isFloat(type: MemoryType): type is 'f32' | 'f64' {
  return type === 'f32' || type === 'f64';
}

export function local(name: string, type: Local['type'] = 'i32'): Local {
  return { name, type };
}

export function label(name = ''): Label {
  return { name };
}

export function int(value: number): Expression {
  return { kind: 'constant', type: 'i32', value: value | 0 };
}

export function long(value: bigint): Expression {
  return { kind: 'long', type: 'i64', value: BigInt.asIntN(64, value) };
}

export function float(type: 'f32' | 'f64', value: number): Expression {
  return { kind: 'constant', type, value: type === 'f32' ? Math.fround(value) : value };
}

export function get(variable: Local): Expression {
  if (typeof variable.type !== 'string') throw new Error(`${variable.name} is not a scalar`);
  return { kind: 'get', type: valueTypeOf(variable.type), local: variable };
}

export function addressOf(variable: Local): Expression {
  return { kind: 'localAddress', type: 'i32', local: variable };
}

export function symbol(name: string): Expression {
  return { kind: 'symbol', type: 'i32', name };
}

export function load(from: MemoryType, address: Expression): Expression {
  return { kind: 'load', type: valueTypeOf(from), from, address };
}

export function unary(operator: UnaryOperator, operand: Expression, checked = false): Expression {
  return { kind: 'unary', type: operand.type, operator, operand, checked };
}

export function binary(
  operator: BinaryOperator,
  left: Expression,
  right: Expression,
  checked = false,
): Expression {
  return { kind: 'binary', type: left.type, operator, left, right, checked };
}

/** The address `bytes` further on. */
export function offset(address: Expression, bytes: number): Expression {
  return bytes === 0 ? address : binary('add', address, int(bytes));
}

/** The address of an array's element. */
export function element(base: Expression, index: Expression, elementBytes: number): Expression {
  return binary('add', base, binary('mul', index, int(elementBytes)));
}

export function compare(operator: Comparison, left: Expression, right: Expression): Expression {
  return { kind: 'compare', type: 'i32', operator, left, right };
}

/** 1 if the `i32` is zero, otherwise 0. */
export function isZero(value: Expression): Expression {
  return compare('eq', value, int(0));
}

export function logical(operator: 'and' | 'or', left: Expression, right: Expression): Expression {
  return { kind: 'logical', type: 'i32', operator, left, right };
}

export function conditional(
  condition: Expression,
  then: Expression,
  otherwise: Expression,
): Expression {
  return { kind: 'conditional', type: then.type, condition, then, otherwise };
}

type ConvertOptions = Pick<Expression & { kind: 'convert' }, 'unsigned' | 'rounding' | 'checked'>;

export function convert(to: MemoryType, operand: Expression, how: ConvertOptions = {}): Expression {
  return { kind: 'convert', type: valueTypeOf(to), to, operand, ...how };
}

export function bitcast(type: ValueType, operand: Expression): Expression {
  return { kind: 'bitcast', type, operand };
}

export function checkIndex(value: Expression, limit: Expression, message?: string): Expression {
  return { kind: 'check', type: 'i32', test: 'index', value, limit, message };
}

export function call(
  type: ValueType,
  callee: string | Expression,
  operands: readonly Expression[],
): Expression {
  return { kind: 'call', type, callee, operands };
}

export function sequence(
  locals: readonly Local[],
  body: readonly Statement[],
  value: Expression,
): Expression {
  return { kind: 'sequence', type: value.type, locals, body, value };
}

export function intrinsic(name: Intrinsic, ...operands: Expression[]): Expression {
  return { kind: 'intrinsic', type: 'i32', name, operands };
}

export function block(locals: readonly Local[], body: readonly Statement[]): Statement {
  return { kind: 'block', locals, body };
}

export function set(variable: Local, value: Expression): Statement {
  return { kind: 'set', local: variable, value };
}

export function store(to: MemoryType, address: Expression, value: Expression): Statement {
  return { kind: 'store', to, address, value };
}

export function copy(to: Expression, from: Expression, bytes: Expression): Statement {
  return { kind: 'copy', to, from, bytes };
}

export function evaluate(value: Expression): Statement {
  return { kind: 'evaluate', value };
}

export function invoke(
  callee: string | Expression,
  operands: readonly Expression[],
  into?: readonly Local[],
): Statement {
  return { kind: 'invoke', callee, operands, into };
}

export function returns(...values: Expression[]): Statement {
  return { kind: 'return', values };
}

export function when(
  condition: Expression,
  then: readonly Statement[],
  otherwise?: readonly Statement[],
): Statement {
  return { kind: 'if', condition, then, otherwise };
}

export function loop(condition: Expression, body: readonly Statement[]): Statement {
  return { kind: 'while', condition, body };
}

export function place(target: Label): Statement {
  return { kind: 'label', label: target };
}

export function goto(target: Label): Statement {
  return { kind: 'goto', target };
}

export function halt(message: string): Statement {
  return { kind: 'halt', message };
}

export function located(at: SourcePosition, statement: Statement): Statement {
  return { ...statement, at };
}
