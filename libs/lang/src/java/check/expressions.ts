import { CompileError } from '../../source/index.js';
import { isCastable } from '../model/joins.js';
import { resolveType } from '../model/resolve-types.js';
import {
  BOOLEAN,
  INT,
  NULL,
  PRIMITIVES,
  type Type,
  classType,
  erasure,
  intersection,
  isReference,
  isReifiable,
  show,
  upperBound,
} from '../model/types.js';
import type { Expression, ExpressionOf } from '../parser/ast.js';
import { checkCall } from './calls.js';
import { checkConditional } from './conditionals.js';
import { castTo, incompatible, withoutImplicitCast } from './conversions.js';
import { checkNew, checkNewArray } from './creation.js';
import type { Env } from './env.js';
import { LambdaOperand } from './lambdas.js';
import { checkName, checkThis, readVariable } from './names.js';
import { type Operand, assignOperand, requireValue, valueOperand } from './operands.js';
import { binary, checkAssignment, checkStep, checkUnary } from './operators.js';
import { ReferenceOperand } from './references.js';
import { type Value, type ValueOf, constant } from './tree.js';
import { checkType } from './well-formed.js';

export function checkElement(node: ExpressionOf<'index'>, env: Env): ValueOf<'element'> {
  const array = checkValue(node.array, env);
  const type = upperBound(array.type);
  if (type.kind !== 'array')
    throw new CompileError(`array required, but ${show(array.type)} found`, node.at);
  return {
    kind: 'element',
    at: node.at,
    type: type.element,
    array,
    index: checkAssigned(node.index, INT, env),
  };
}

function checkCast(node: ExpressionOf<'cast'>, env: Env): Value {
  const type = intersection(node.types.map((each) => checkType(each, env.scope)));
  const operand = checkOperand(node.operand, env);
  const value = operand.prefers ? assignOperand(operand, type, env) : operand.alone();
  return castTo(value, type, node.at, env.checker.table);
}

function checkInstanceof(node: ExpressionOf<'instanceof'>, env: Env): Value {
  const operand = checkValue(node.operand, env);
  const of = checkType(node.type, env.scope);
  const primitive = [operand.type, of].find((type) => !isReference(type));
  if (primitive)
    throw new CompileError(
      `unexpected type: a reference is required, but found ${show(primitive)}`,
      node.at,
    );
  if (!isReifiable(of)) throw new CompileError('illegal generic type for instanceof', node.type.at);
  if (!isCastable(operand.type, of)) throw incompatible(operand.type, of, node.at);
  return {
    kind: 'instanceof',
    at: node.at,
    type: BOOLEAN,
    operand: withoutImplicitCast(operand),
    of,
  };
}

function checkClassLiteral(
  { type: node, at }: ExpressionOf<'classLiteral'>,
  { scope }: Env,
): Value {
  const written = resolveType(node, scope);
  if (written.kind !== 'class' && !isReifiable(written))
    throw new CompileError('cannot select from a type variable', at);
  const of = erasure(written);
  return {
    kind: 'classLiteral',
    at,
    type: classType(scope.table.get('java.lang.Class'), [scope.table.boxed(of)]),
    of,
  };
}

function checkStandalone(node: Expression, env: Env): Value {
  const { at } = node;
  const { table } = env.checker;
  switch (node.kind) {
    case 'literal':
      return constant(
        node.type === 'String' ? table.string : PRIMITIVES[node.type],
        node.value,
        at,
      );
    case 'null':
      return { kind: 'null', at, type: NULL };
    case 'name':
    case 'select':
      return checkName(node, env);
    case 'this':
      return checkThis(node, env);
    case 'classLiteral':
      return checkClassLiteral(node, env);
    case 'newArray':
      return checkNewArray(node, env);
    case 'index':
      return readVariable(checkElement(node, env), env);
    case 'unary':
      return checkUnary(node, env);
    case 'step':
      return checkStep(node, env);
    case 'binary':
      return binary(
        node.operator,
        checkValue(node.left, env),
        checkValue(node.right, env),
        at,
        table,
      );
    case 'assign':
      return checkAssignment(node, env);
    case 'cast':
      return checkCast(node, env);
    case 'instanceof':
      return checkInstanceof(node, env);
    default:
      throw new CompileError('illegal start of expression', at);
  }
}

export function checkOperand(node: Expression, env: Env): Operand {
  switch (node.kind) {
    case 'parentheses':
      return checkOperand(node.inner, env);
    case 'call':
      return checkCall(node, env);
    case 'new':
      return checkNew(node, env);
    case 'conditional':
      return checkConditional(node, env);
    case 'lambda':
      return new LambdaOperand(node, env);
    case 'reference':
      return new ReferenceOperand(node, env);
    default:
      return valueOperand(checkStandalone(node, env), env);
  }
}

/** An expression whose value, if it has one, is not used. */
export function checkExpression(node: Expression, env: Env): Value {
  return withoutImplicitCast(checkOperand(node, env).alone());
}

export function checkValue(node: Expression, env: Env): Value {
  return requireValue(checkOperand(node, env).alone());
}

export function checkAssigned(node: Expression, target: Type, env: Env): Value {
  return assignOperand(checkOperand(node, env), target, env);
}
