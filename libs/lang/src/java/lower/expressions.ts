import { type Expression, type Statement, ir } from '../../ir/index.js';
import { managed } from '../../managed/index.js';
import type { Value } from '../check/tree.js';
import { isErasedSubtype } from '../model/subtyping.js';
import { erasedName, isReference } from '../model/types.js';
import { convert, lowerBinary, lowerUnary } from './arithmetic.js';
import { lowerArrayOf, lowerCall, lowerCallForEffect, lowerNew, lowerNewArray } from './calls.js';
import { type Code, after } from './code.js';
import { lowerLambda } from './lambdas.js';
import { lowerAssignment, lowerModification, lowerRead } from './places.js';
import { constantOf } from './representation.js';

/** Evaluates `operand` once, runs the checks on it, and gives what `use` makes of it. */
function withHeld(
  code: Code,
  operand: Value,
  check: (held: Expression) => Statement[],
  use = (held: Expression): Expression => held,
): Expression {
  const steps: Statement[] = [];
  const [held] = code.hold([lowerValue(code, operand)], steps);
  return after([...steps, ...check(held)], use(held));
}

export function lowerValue(code: Code, node: Value): Expression {
  const { at } = node;
  switch (node.kind) {
    case 'constant':
      return constantOf(node.value, node.type);
    case 'null':
      return ir.int(0);
    case 'local':
    case 'field':
    case 'element':
      return lowerRead(code, node);
    case 'length':
      return withHeld(
        code,
        node.array,
        (array) => code.nullCheck(node.array, array, at),
        managed.lengthOf,
      );
    case 'this':
      return code.this;
    case 'outer':
      return ir.load(
        'i32',
        ir.offset(lowerValue(code, node.inner), code.output.layoutOf(node.of).offsetOf(node.of)),
      );
    case 'classLiteral':
      return managed.typeAddress(erasedName(node.of));
    case 'call':
      return lowerCall(code, node);
    case 'new':
      return lowerNew(code, node);
    case 'newArray':
      return lowerNewArray(code, node);
    case 'arrayOf':
      return lowerArrayOf(code, node);
    case 'unary':
      return lowerUnary(code, node);
    case 'binary':
      return lowerBinary(code, node);
    case 'convert': {
      const value = lowerValue(code, node.operand);
      return isReference(node.type) ? value : convert(value, node.operand.type, node.type);
    }
    case 'cast':
      if (isErasedSubtype(node.operand.type, node.type)) return lowerValue(code, node.operand);
      return withHeld(code, node.operand, (held) => code.castCheck(held, node.type, at));
    case 'nonNull':
      return withHeld(code, node.operand, (held) => code.nullCheck(node.operand, held, at));
    case 'instanceof':
      return withHeld(
        code,
        node.operand,
        () => [],
        (held) => ir.logical('and', held, managed.isInstance(held, erasedName(node.of))),
      );
    case 'conditional': {
      const condition = lowerValue(code, node.condition);
      const [then, otherwise] = [node.then, node.otherwise].map((value) =>
        code.branch(() => lowerValue(code, value)),
      );
      return ir.conditional(condition, then, otherwise);
    }
    case 'assign':
      return after(...lowerAssignment(code, node));
    case 'modify':
      return after(...lowerModification(code, node));
    case 'let': {
      const binding = ir.set(code.declare(node.variable), lowerValue(code, node.value));
      if (code.isNonNull(node.value)) code.noteNonNull(node.variable);
      return after([binding], lowerValue(code, node.body));
    }
    case 'lambda':
      return lowerLambda(code, node);
  }
}

export function lowerEffect(code: Code, node: Value): Statement[] {
  if (node.kind === 'call') return lowerCallForEffect(code, node);
  if (node.kind === 'assign') return lowerAssignment(code, node)[0];
  if (node.kind === 'modify') return lowerModification(code, node)[0];
  return [ir.evaluate(lowerValue(code, node))];
}
