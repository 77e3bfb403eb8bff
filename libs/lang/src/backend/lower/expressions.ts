import type { Expression } from '../../ir/index.js';
import { isFloat } from '../../ir/index.js';
import { CodeLabel } from '../lir/code.js';
import { isZero, operate } from '../lir/simplify.js';
import { ONE, type Value, ZERO, address, constant, place, symbol } from '../lir/values.js';
import type { Builder } from './builder.js';
import { lowerCall } from './calls.js';
import { convert } from './conversions.js';
import type { Parts } from './environment.js';
import { floatBinary, floatCompare, floatUnary } from './floats.js';
import { lowerIntrinsic } from './intrinsics.js';
import { LONG_ORDER, longBinary, longOf } from './longs.js';
import { floatOf, fromWords, load, readLocal, toWords, variableOf } from './memory.js';
import { WORD_ORDER, compareBy, wordBinary } from './words.js';

type Node<Kind extends Expression['kind']> = Expression & { kind: Kind };

function unary(builder: Builder, { type, operator, operand, checked }: Node<'unary'>): Parts {
  const parts = builder.expression(operand);
  if (isFloat(type)) return floatUnary(builder, type, operator, parts, checked);
  if (operator === 'not') return parts.map((part) => operate('not', [part]));
  if (operator !== 'neg') throw new Error(`${operator} does not apply to ${type}`);
  if (type === 'i64') return longBinary(builder, 'sub', longOf(0n), parts, checked);
  return [wordBinary(builder, 'sub', ZERO, parts[0], checked)];
}

function binary(builder: Builder, node: Node<'binary'>): Parts {
  const { type, operator, checked } = node;
  const [left, right] = builder.operands([node.left, node.right]);
  if (type === 'i32') return [wordBinary(builder, operator, left[0], right[0], checked)];
  if (type === 'i64') return longBinary(builder, operator, left, right, checked);
  return floatBinary(builder, type, operator, left, right, checked);
}

function compare(builder: Builder, node: Node<'compare'>): Value {
  const { type } = node.left;
  const [left, right] = builder.operands([node.left, node.right]);
  if (type === 'i32') return compareBy(WORD_ORDER, node.operator, left[0], right[0]);
  if (type === 'i64') return compareBy(LONG_ORDER, node.operator, left, right);
  return floatCompare(builder, type, node.operator, left, right, node.checked);
}

/** The operand of `x = 0` or `x <> 0`, where `x` is a word. */
function testedAgainstZero(node: Expression): Expression | undefined {
  if (node.kind !== 'compare' || (node.operator !== 'eq' && node.operator !== 'ne'))
    return undefined;
  const { left, right } = node;
  return right.kind === 'constant' && right.type === 'i32' && right.value === 0 ? left : undefined;
}

/** Goes to `target` if the truth of the condition is `when`, and otherwise falls through. */
export function branchOn(
  builder: Builder,
  condition: Expression,
  when: boolean,
  target: CodeLabel,
): void {
  const tested = testedAgainstZero(condition);
  if (tested && condition.kind === 'compare') {
    branchOn(builder, tested, when === (condition.operator === 'ne'), target);
  } else if (condition.kind === 'logical') {
    const decisive = condition.operator === 'or';
    const skip = new CodeLabel();
    branchOn(builder, condition.left, decisive, when === decisive ? target : skip);
    branchOn(builder, condition.right, when, target);
    builder.mark(skip);
  } else if (condition.kind === 'sequence') {
    builder.declareAll(condition, builder.openForStatement());
    builder.inside(condition.body);
    branchOn(builder, condition.value, when, target);
  } else {
    const value = builder.word(condition);
    builder.branchIfZero(when ? isZero(value) : value, target);
  }
}

function logical(builder: Builder, node: Node<'logical'>): Value {
  const result = builder.temporary();
  const done = new CodeLabel();
  builder.set(result, ZERO);
  branchOn(builder, node, false, done);
  builder.set(result, ONE);
  builder.mark(done);
  return place(result.variable, 'word', 0, [0, 1]);
}

function conditional(builder: Builder, node: Node<'conditional'>): Parts {
  const results = builder.temporaries(node.type);
  const [otherwise, done] = [new CodeLabel(), new CodeLabel()];
  const give = (arm: Expression): void =>
    builder.expression(arm).forEach((part, index) => builder.set(results[index], part));
  branchOn(builder, node.condition, false, otherwise);
  give(node.then);
  builder.jump(done);
  builder.mark(otherwise);
  give(node.otherwise);
  builder.mark(done);
  return results;
}

function check(builder: Builder, node: Node<'check'>): Value {
  const operands = builder.words([node.value, node.limit]);
  return operate(node.test, operands, builder.site(node.message ?? 'subscript out of range'));
}

export function lowerExpression(builder: Builder, node: Expression): Parts {
  switch (node.kind) {
    case 'constant':
      return node.type === 'i32' ? [constant(node.value)] : floatOf(builder, node.type, node.value);
    case 'long':
      return longOf(node.value);
    case 'get':
      return readLocal(builder, node.local);
    case 'localAddress':
      return [address(variableOf(builder, node.local))];
    case 'symbol':
      return [symbol(builder.environment.names.resolve(node.name))];
    case 'labelAddress': {
      const label = builder.environment.label(node.label);
      if (!label.pinned) builder.addressedLabels.push(label);
      return [symbol(label)];
    }
    case 'load':
      return load(builder, node.from, builder.word(node.address), node.unaligned);
    case 'unary':
      return unary(builder, node);
    case 'binary':
      return binary(builder, node);
    case 'compare':
      return [compare(builder, node)];
    case 'convert':
      return convert(builder, node);
    case 'bitcast':
      return fromWords(builder, node.type, toWords(builder, builder.expression(node.operand)));
    case 'check':
      return [check(builder, node)];
    case 'logical':
      return [logical(builder, node)];
    case 'conditional':
      return conditional(builder, node);
    case 'call':
      return lowerCall(builder, node, [node.type])[0];
    case 'sequence':
      builder.declareAll(node, builder.openForStatement());
      builder.inside(node.body);
      return builder.expression(node.value);
    case 'intrinsic':
      return [lowerIntrinsic(builder, node)];
  }
}
