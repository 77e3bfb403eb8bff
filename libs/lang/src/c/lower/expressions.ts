// An expression is lowered for its value, for its effects alone, or for the place that it names.
import { type Local, WORD_BYTES, ir } from '../../ir/index.js';
import type * as IR from '../../ir/index.js';
import type { Expression, ExpressionOf, Variable } from '../check/tree.js';
import { type Type, alignmentOf, isAggregate, sizeOf } from '../check/types.js';
import { callEffects, callValue } from './calls.js';
import type { Frame } from './frame.js';
import { initialise } from './initialisers.js';
import { arithmetic, comparison, conversion, unextended } from './operations.js';
import {
  type Place,
  addressOfPlace,
  inside,
  integerOf,
  lowBits,
  placeAt,
  read,
  write,
} from './places.js';
import { primitiveEffects, primitiveValue } from './primitives.js';
import { irTypeOf, linkNameOf, memoryTypeOf } from './representation.js';
import { lowerStatement } from './statements.js';

export function after(effects: readonly IR.Statement[], value: IR.Expression): IR.Expression {
  return effects.length === 0 ? value : ir.sequence([], effects, value);
}

export function placeOfVariable(frame: Frame, variable: Variable): Place {
  return placeAt(frame.addressOf(variable), variable.type, WORD_BYTES);
}

export function temporaryPlace(frame: Frame, type: Type): Place {
  return placeAt(
    ir.addressOf(frame.temporary({ bytes: Math.max(1, sizeOf(type)) })),
    type,
    WORD_BYTES,
  );
}

function scalarNamedBy(frame: Frame, node: Expression): Local | undefined {
  return node.kind === 'object' && node.object.kind === 'variable'
    ? frame.scalarOf(node.object)
    : undefined;
}

/** A subscript of an array inside a packed structure is no better aligned than that array. */
function alignmentBehind(pointer: Expression): number {
  if (pointer.kind === 'arithmetic') return alignmentBehind(pointer.left);
  let alignment = WORD_BYTES;
  if (pointer.kind !== 'address') return alignment;
  for (let node = pointer.operand; node.kind === 'member'; node = node.operand) {
    alignment = Math.min(alignment, alignmentOf(node.operand.type));
    if (node.member.offset % alignment !== 0) alignment = 1;
  }
  return alignment;
}

function lowerPlace(frame: Frame, node: Expression): Place {
  const { type } = node;
  switch (node.kind) {
    case 'object':
      return node.object.kind === 'global'
        ? placeAt(ir.symbol(linkNameOf(node.object)), type, WORD_BYTES)
        : placeOfVariable(frame, node.object);
    case 'literal':
      return placeAt(
        after(initialise(frame, node.object, node.initialiser), frame.addressOf(node.object)),
        type,
        WORD_BYTES,
      );
    case 'dereference':
      return placeAt(
        lowerValue(frame, node.operand),
        type,
        Math.min(alignmentOf(type), alignmentBehind(node.operand)),
      );
    case 'member':
      return inside(lowerPlace(frame, node.operand), node.member);
    default:
      return placeAt(lowerValue(frame, node), type, alignmentOf(type));
  }
}

export function setVariable(
  frame: Frame,
  variable: Variable,
  value: IR.Expression,
): IR.Statement[] {
  const local = frame.scalarOf(variable);
  return local ? [ir.set(local, value)] : write(frame, placeOfVariable(frame, variable), value);
}

function variableValue(frame: Frame, variable: Variable): IR.Expression {
  const local = frame.scalarOf(variable);
  return local ? ir.get(local) : read(placeOfVariable(frame, variable));
}

function bind(frame: Frame, { variable, value }: ExpressionOf<'bind'>): IR.Statement[] {
  frame.keep(frame.localOf(variable));
  return setVariable(frame, variable, lowerValue(frame, value));
}

function assign(frame: Frame, left: Expression, value: IR.Expression): IR.Statement[] {
  const local = scalarNamedBy(frame, left);
  return local ? [ir.set(local, value)] : write(frame, lowerPlace(frame, left), value);
}

function assignmentValue(
  frame: Frame,
  { left, right, type }: Expression & { left: Expression; right: Expression },
): IR.Expression {
  const value = lowerValue(frame, right);
  if (isAggregate(type)) {
    const address = frame.temporary();
    const effects = [
      ir.set(address, addressOfPlace(lowerPlace(frame, left))),
      ir.copy(ir.get(address), value, ir.int(sizeOf(type))),
    ];
    return after(effects, ir.get(address));
  }
  const own = scalarNamedBy(frame, left);
  if (own) return after([ir.set(own, value)], ir.get(own));
  const kept = frame.temporary(memoryTypeOf(type));
  const bits = left.kind === 'member' ? left.member.bits : undefined;
  const result = bits ? lowBits(ir.get(kept), bits.width, type) : ir.get(kept);
  return after([ir.set(kept, value), ...assign(frame, left, ir.get(kept))], result);
}

function complexValue(
  frame: Frame,
  { type, real, imaginary }: ExpressionOf<'complex'>,
): IR.Expression {
  const whole = temporaryPlace(frame, type);
  const effects = [real, imaginary].flatMap((part, n) =>
    write(
      frame,
      { ...whole, type: part.type, offset: n * sizeOf(part.type) },
      lowerValue(frame, part),
    ),
  );
  return after(effects, whole.base);
}

/** A test for zero need not extend the sign of a byte or a halfword, nor make 1 of any other value. */
export function lowerCondition(frame: Frame, node: Expression): IR.Expression {
  const isZeroTest =
    node.kind === 'compare' &&
    node.operator === '!=' &&
    node.right.kind === 'integer' &&
    node.right.value === 0n;
  if (!isZeroTest || irTypeOf(node.left.type) !== 'i32') return lowerValue(frame, node);
  return unextended(lowerValue(frame, node.left));
}

/** The value of an aggregate is its address. */
export function lowerValue(frame: Frame, node: Expression): IR.Expression {
  const value = (operand: Expression): IR.Expression => lowerValue(frame, operand);
  const type = irTypeOf(node.type);
  switch (node.kind) {
    case 'integer':
      return integerOf(type, node.value);
    case 'float':
      return ir.float(type === 'f32' ? 'f32' : 'f64', node.value);
    case 'complex':
      return complexValue(frame, node);
    case 'bytes':
      return frame.constant(node.bytes);
    case 'object':
      return node.object.kind === 'variable'
        ? variableValue(frame, node.object)
        : read(lowerPlace(frame, node));
    case 'literal':
      return after(
        initialise(frame, node.object, node.initialiser),
        variableValue(frame, node.object),
      );
    case 'dereference':
    case 'member':
      return read(lowerPlace(frame, node));
    case 'address':
      return addressOfPlace(lowerPlace(frame, node.operand));
    case 'convert':
      return conversion(value(node.operand), node.operand.type, node.type);
    case 'unary':
      return ir.unary(node.operator === '-' ? 'neg' : 'not', value(node.operand));
    case 'arithmetic':
      return arithmetic(node, value(node.left), value(node.right));
    case 'compare':
      return comparison(node, value(node.left), value(node.right));
    case 'logical':
      return ir.logical(node.operator === '&&' ? 'and' : 'or', value(node.left), value(node.right));
    case 'assign':
      return assignmentValue(frame, node);
    case 'comma':
      return after(lowerEffects(frame, node.left), value(node.right));
    case 'conditional':
      return ir.conditional(
        lowerCondition(frame, node.condition),
        value(node.left),
        value(node.right),
      );
    case 'bind':
      return after(bind(frame, node), value(node.body));
    case 'postfix':
      return value(node.value);
    case 'call':
      return callValue(frame, node);
    case 'primitive':
      return primitiveValue(frame, node, node.operands.map(value));
    case 'statements':
      return after(
        lowerEffects(frame, node),
        node.result ? variableValue(frame, node.result) : ir.int(0),
      );
  }
}

export function lowerEffects(frame: Frame, node: Expression): IR.Statement[] {
  const effects = (operand: Expression): IR.Statement[] => lowerEffects(frame, operand);
  switch (node.kind) {
    case 'integer':
    case 'float':
    case 'bytes':
    case 'object':
      return [];
    case 'convert':
    case 'dereference':
    case 'member':
    case 'address':
    case 'unary':
      return effects(node.operand);
    case 'assign':
      return assign(frame, node.left, lowerValue(frame, node.right));
    case 'comma':
      return [...effects(node.left), ...effects(node.right)];
    case 'logical': {
      const [test, rest] = [lowerCondition(frame, node.left), effects(node.right)];
      return [node.operator === '&&' ? ir.when(test, rest) : ir.when(ir.isZero(test), rest)];
    }
    case 'conditional':
      return [
        ir.when(lowerCondition(frame, node.condition), effects(node.left), effects(node.right)),
      ];
    case 'bind':
      return [...bind(frame, node), ...effects(node.body)];
    case 'postfix':
      return effects(node.effect);
    case 'statements':
      if (node.result) frame.keep(frame.localOf(node.result));
      return [lowerStatement(frame, node.block)];
    case 'call':
      return callEffects(frame, node);
    case 'primitive':
      if (node.type.kind === 'void')
        return primitiveEffects(
          frame,
          node,
          node.operands.map((operand) => lowerValue(frame, operand)),
        );
  }
  return [ir.evaluate(lowerValue(frame, node))];
}
