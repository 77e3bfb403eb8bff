// Unary, binary and assignment operators (JLS 15.14 to 15.26).
import { CompileError, type Location } from '../../source/index.js';
import type { ClassTable } from '../model/class-table.js';
import { isCastable } from '../model/joins.js';
import { capture } from '../model/subtyping.js';
import { Variable } from '../model/symbols.js';
import {
  BOOLEAN,
  INT,
  LONG,
  OBJECT,
  PRIMITIVES,
  type PrimitiveType,
  STRING,
  type Type,
  erasedName,
  isClass,
  isIntegral,
  isNumeric,
  isReference,
  show,
  unboxed,
} from '../model/types.js';
import { type Expression, type ExpressionOf, withoutParentheses } from '../parser/ast.js';
import {
  callKnown,
  castTo,
  coerce,
  knownMethod,
  restored,
  toPrimitive,
  withoutImplicitCast,
} from './conversions.js';
import type { Env } from './env.js';
import { checkAssigned, checkElement, checkValue } from './expressions.js';
import { constantText, foldBinary, foldUnary } from './folding.js';
import { checkVariableName } from './names.js';
import { type Target, type Value, constant, read } from './tree.js';

const SHIFTS = new Set(['<<', '>>', '>>>']);
const BITWISE = new Set(['&', '|', '^']);
const EQUALITIES = new Set(['==', '!=']);
const TESTS = new Set(['<', '<=', '>', '>=', '&&', '||', ...EQUALITIES]);

export function promoted(...types: readonly Type[]): PrimitiveType {
  return [PRIMITIVES.double, PRIMITIVES.float, LONG].find((wide) => types.includes(wide)) ?? INT;
}

export function checkUnary(
  { operator, operand: node, at }: ExpressionOf<'unary'>,
  env: Env,
): Value {
  const given = checkValue(node, env);
  const primitive = unboxed(given.type);
  const isValid =
    operator === '!'
      ? primitive === BOOLEAN
      : operator === '~'
        ? isIntegral(primitive)
        : isNumeric(primitive);
  if (!primitive || !isValid)
    throw new CompileError(
      `bad operand type ${show(given.type)} for unary operator '${operator}'`,
      at,
    );
  const type = operator === '!' ? BOOLEAN : promoted(primitive);
  const operand = coerce(given, type, env.checker.table);
  if (operator === '+') return operand;
  const folded = operand.kind === 'constant' ? foldUnary(operator, type, operand.value) : undefined;
  return folded === undefined
    ? { kind: 'unary', at, type, operator, operand }
    : constant(type, folded, at);
}

/** The calls that concatenations have become, each with the builder that it finishes. */
const builders = new WeakMap<Value, Value>();

function concatenate(left: Value, right: Value, at: Location, table: ClassTable): Value {
  if (left.kind === 'constant' && right.kind === 'constant') {
    return constant(
      table.string,
      constantText(left.value, left.type) + constantText(right.value, right.type),
      at,
    );
  }
  const symbol = table.get('java.lang.StringBuilder');
  const append = (builder: Value, given: Value): Value => {
    const part =
      given.kind === 'constant'
        ? constant(table.string, constantText(given.value, given.type), at)
        : withoutImplicitCast(given);
    const name = erasedName(part.type);
    const parameter = isReference(part.type)
      ? name === STRING
        ? STRING
        : OBJECT
      : name.replace(/byte|short/, 'int');
    return callKnown(symbol, `append(${parameter})`, [builder, part], at);
  };
  const method = knownMethod(symbol, '<init>()');
  const start =
    builders.get(left) ??
    append({ kind: 'new', at, type: symbol.rawType, symbol, method, args: [], thrown: [] }, left);
  const builder = append(start, right);
  const text = callKnown(symbol, 'toString()', [builder], at);
  builders.set(text, builder);
  return text;
}

/** The type that both operands of a primitive operator are converted to. */
function operandType(
  operator: string,
  left: Type | undefined,
  right: Type | undefined,
): Type | undefined {
  const isLogical = operator === '&&' || operator === '||';
  if (left === BOOLEAN && right === BOOLEAN)
    return isLogical || BITWISE.has(operator) || EQUALITIES.has(operator) ? BOOLEAN : undefined;
  if (isLogical || !isNumeric(left) || !isNumeric(right)) return undefined;
  if ((SHIFTS.has(operator) || BITWISE.has(operator)) && !(isIntegral(left) && isIntegral(right)))
    return undefined;
  return SHIFTS.has(operator) ? promoted(left) : promoted(left, right);
}

function operate(operator: string, left: Value, right: Value, at: Location): Value {
  const type = TESTS.has(operator) ? BOOLEAN : left.type;
  const folded =
    left.kind === 'constant' && right.kind === 'constant'
      ? foldBinary(operator, left.type, left.value, right.value)
      : undefined;
  return folded === undefined
    ? { kind: 'binary', at, type, operator, left, right }
    : constant(type, folded, at);
}

export function binary(
  operator: string,
  left: Value,
  right: Value,
  at: Location,
  table: ClassTable,
): Value {
  if (operator === '+' && [left, right].some(({ type }) => erasedName(type) === STRING))
    return concatenate(left, right, at, table);
  if (EQUALITIES.has(operator) && isReference(left.type) && isReference(right.type)) {
    if (!isCastable(left.type, right.type))
      throw new CompileError(`incomparable types: ${show(left.type)} and ${show(right.type)}`, at);
    return operate(operator, withoutImplicitCast(left), withoutImplicitCast(right), at);
  }
  const type = operandType(operator, unboxed(left.type), unboxed(right.type));
  if (!type) {
    const isMixed =
      EQUALITIES.has(operator) && [left, right].some((each) => isClass(each.type, OBJECT));
    if (isMixed)
      return operate(
        operator,
        coerce(left, table.object, table),
        coerce(right, table.object, table),
        at,
      );
    throw new CompileError(
      `bad operand types for binary operator '${operator}': ${show(left.type)} and ${show(right.type)}`,
      at,
    );
  }
  const second = SHIFTS.has(operator)
    ? toPrimitive(coerce(right, unboxed(right.type) ?? INT, table), INT)
    : coerce(right, type, table);
  return operate(operator, coerce(left, type, table), second, at);
}

function requireAssignable(place: Value, { scope }: Env): Target {
  const { at } = place;
  const bodies = scope.chain.filter(({ level }) => level === 'lambda' || level === 'member');
  if (place.kind === 'length')
    throw new CompileError('cannot assign a value to final variable length', at);
  if (place.kind === 'field' && place.field.isFinal) {
    const { field } = place;
    const { method } = scope.setting.place;
    const initialises =
      field.owner === scope.self &&
      field.isStatic === scope.isStatic &&
      (!method || method.isConstructor) &&
      bodies[0].level === 'member';
    if (!initialises || !place.isPlain || field.node.value)
      throw new CompileError(`cannot assign a value to final variable ${field.name}`, at);
  }
  if (place.kind === 'local') {
    const { chain } = scope;
    const { name, isFinal, isBlank } = place.variable;
    if (isFinal && !isBlank)
      throw new CompileError(`cannot assign a value to final variable ${name}`, at);
    if (chain.findIndex(({ variables }) => variables.has(name)) > chain.indexOf(bodies[0])) {
      const where = bodies[0].level === 'lambda' ? 'a lambda expression' : 'an inner class';
      throw new CompileError(
        `local variables referenced from ${where} must be final or effectively final`,
        at,
      );
    }
  }
  if (place.kind === 'local' || place.kind === 'field' || place.kind === 'element') return place;
  throw new CompileError('unexpected type: a variable is required', at);
}

function checkTarget(given: Expression, env: Env): Target {
  const node = withoutParentheses(given);
  if (node.kind === 'index') return checkElement(node, env);
  if (node.kind === 'name' || node.kind === 'select')
    return requireAssignable(checkVariableName(node, env), env);
  throw new CompileError('unexpected type: a variable is required', node.at);
}

function modify(
  target: Target,
  givesOld: boolean,
  at: Location,
  change: (old: Value) => Value,
): Value {
  const old = new Variable('old', target.type, at, true);
  const current = restored(read(old), target.kind === 'field' ? target.field.type : target.type);
  return {
    kind: 'modify',
    at,
    type: capture(target.type),
    target,
    old,
    value: change(current),
    givesOld,
  };
}

export function checkAssignment(node: ExpressionOf<'assign'>, env: Env): Value {
  const { operator, at } = node;
  const { table } = env.checker;
  const target = checkTarget(node.target, env);
  if (!operator)
    return {
      kind: 'assign',
      at,
      type: capture(target.type),
      target,
      value: checkAssigned(node.value, target.type, env),
    };
  return modify(target, false, at, (old) =>
    castTo(binary(operator, old, checkValue(node.value, env), at, table), target.type, at, table),
  );
}

export function checkStep(
  { operator, operand, isPrefix, at }: ExpressionOf<'step'>,
  env: Env,
): Value {
  const { table } = env.checker;
  const target = checkTarget(operand, env);
  const primitive = unboxed(target.type);
  if (!isNumeric(primitive))
    throw new CompileError(
      `bad operand type ${show(target.type)} for unary operator '${operator}${operator}'`,
      at,
    );
  return modify(target, !isPrefix, at, (old) =>
    coerce(
      toPrimitive(binary(operator, old, constant(INT, 1, at), at, table), primitive),
      target.type,
      table,
    ),
  );
}
