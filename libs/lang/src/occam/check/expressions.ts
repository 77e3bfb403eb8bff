import { constant, integer } from '../constants/fold.js';
import { nameOf, typesOf } from '../elements.js';
import type { Token } from '../lexer/token.js';
import { fail, plural } from '../problems.js';
import type * as syntax from '../syntax.js';
import type { Expression } from '../tree.js';
import type { Type } from '../types.js';
import {
  BOOL,
  BYTE,
  INT,
  asArray,
  bytesOf,
  describeType,
  integerRange,
  isData,
  isInteger,
  primitiveOf,
} from '../types.js';
import type { Checker } from './checker.js';
import { describeEntity } from './checker.js';
import { checkSlice, checkSubscript, findField } from './elements.js';
import { checkLiteral, checkTable } from './literals.js';
import { checkConversion, checkDyadic, checkMonadic } from './operators.js';
import { checkFunctionCall, checkValof } from './routines.js';
import { checkSpecifier, requireType } from './types.js';

/** `wanted` only guides literals that have no type of their own: the caller checks the result. */
export function checkExpression(
  checker: Checker,
  node: syntax.Expression,
  wanted?: Type,
): Expression {
  switch (node.kind) {
    case 'name':
      return checkName(checker, node.at);
    case 'boolean':
      return constant(node.at, truthType(wanted), BigInt(node.at.kind === 'TRUE'));
    case 'literal':
    case 'string':
      return checkLiteral(checker, node, wanted);
    case 'table':
      return checkTable(checker, node, wanted);
    case 'subscript':
      return checkSubscript(checker, node, wanted);
    case 'slice':
      return checkSlice(checker, node, wanted);
    case 'monadic':
      return checkMonadic(checker, node, wanted);
    case 'dyadic':
      return checkDyadic(checker, node, wanted);
    case 'conversion':
      return checkConversion(checker, node.at, checkSpecifier(checker, node.type), node);
    case 'mostpos':
    case 'mostneg':
      return checkExtreme(checker, node);
    case 'size':
    case 'bytesin':
      return checkMeasure(checker, node);
    case 'offsetof':
      return integer(node.at, findField(checkSpecifier(checker, node.type), node.field).offset);
    case 'call':
    case 'valof':
      return requireSingle(checkMultiple(checker, node, wanted ? [wanted] : []));
    case 'directed':
      return fail(node.at, "only a channel that is passed to a PROC can be marked '?' or '!'");
    case 'type':
      return fail(node.at, 'expected a value, found a type');
  }
}

/** An expression that must have `type`. `role` names it in the message if it does not. */
export function checkAs(
  checker: Checker,
  node: syntax.Expression,
  type: Type,
  role: string,
): Expression {
  return requireType(checkExpression(checker, node, type), type, role);
}

export function checkCondition(checker: Checker, node: syntax.Expression): Expression {
  const condition = checkExpression(checker, node, BOOL);
  return primitiveOf(condition.type) === 'BOOL'
    ? condition
    : requireType(condition, BOOL, 'a condition');
}

/** A list of values, which may be one call or VALOF with several results. */
export function checkValues(
  checker: Checker,
  nodes: readonly syntax.Expression[],
  wanted: readonly Type[],
): Expression[] {
  const [first] = nodes;
  if (nodes.length === 1 && (first.kind === 'call' || first.kind === 'valof')) {
    return [checkMultiple(checker, first, wanted)];
  }
  return nodes.map((node, index) => checkExpression(checker, node, wanted.at(index)));
}

/** Requires a list from `checkValues` to give exactly the wanted types. */
export function requireTypes(
  values: readonly Expression[],
  wanted: readonly Type[],
  role: string,
): void {
  const types = typesOf(values);
  if (types.length !== wanted.length) {
    fail(
      values[0].at,
      `expected ${plural(wanted.length, 'value')}, but this gives ${types.length}`,
    );
  }
  types.forEach((type, index) => {
    const value = values.at(index) ?? values[0];
    const name = types.length === 1 ? `the ${role}` : `${role} ${index + 1}`;
    requireType({ ...value, type }, wanted[index], name);
  });
}

function truthType(wanted: Type | undefined): Type {
  return wanted && primitiveOf(wanted) === 'BOOL' ? wanted : BOOL;
}

function checkMultiple(
  checker: Checker,
  node: syntax.ExpressionOf<'call' | 'valof'>,
  wanted: readonly Type[],
): Expression {
  const { at } = node;
  if (node.kind === 'valof') {
    const valof = checkValof(checker, node.valof, wanted);
    return { kind: 'valof', at, type: typesOf(valof.results)[0], valof };
  }
  const entity = checker.lookup(at);
  if (entity.kind === 'type' && node.actuals.length === 1) {
    return checkConversion(checker, at, entity.type, { operand: node.actuals[0] });
  }
  if (entity.kind !== 'routine' || entity.results.length === 0) {
    fail(at, `'${at.text}' is ${describeEntity(entity)}, not a FUNCTION`);
  }
  return checkFunctionCall(checker, at, entity, node.actuals);
}

function requireSingle(expression: Expression): Expression {
  const { length } = typesOf([expression]);
  return length === 1
    ? expression
    : fail(expression.at, `expected one value, but this gives ${length}`);
}

function checkName(checker: Checker, at: Token): Expression {
  const entity = checker.lookup(at);
  switch (entity.kind) {
    case 'variable':
      checker.note(entity);
      return nameOf(entity, at);
    case 'known':
      return { ...entity.value, at };
    case 'tag':
      return constant(at, BYTE, BigInt(entity.tag.value));
    default:
      return fail(at, `'${at.text}' is ${describeEntity(entity)}, not a value`);
  }
}

function checkExtreme(
  checker: Checker,
  node: syntax.ExpressionOf<'mostpos' | 'mostneg'>,
): Expression {
  const type = checkSpecifier(checker, node.type);
  const name = primitiveOf(type);
  if (!name || !isInteger(type)) {
    fail(node.type.at, `${node.at.text} applies to integer types, not to ${describeType(type)}`);
  }
  const [least, most] = integerRange(name);
  return constant(node.at, type, node.kind === 'mostpos' ? most : least);
}

function typeNamedBy(checker: Checker, node: syntax.Expression): Type | undefined {
  if (node.kind === 'type') return checkSpecifier(checker, node.type);
  const entity = node.kind === 'name' ? checker.lookup(node.at) : undefined;
  return entity?.kind === 'type' ? entity.type : undefined;
}

/** SIZE or BYTESIN, of a value or a type. */
function checkMeasure(checker: Checker, node: syntax.ExpressionOf<'size' | 'bytesin'>): Expression {
  const { at, kind } = node;
  const measure = (type: Type): number | undefined => {
    if (kind === 'size' ? !asArray(type) : !isData(type)) {
      const domain = kind === 'size' ? 'arrays' : 'data';
      fail(node.operand.at, `${at.text} applies to ${domain}, not to ${describeType(type)}`);
    }
    return kind === 'size' ? asArray(type)?.length : bytesOf(type);
  };
  const type = typeNamedBy(checker, node.operand);
  if (type)
    return integer(at, measure(type) ?? fail(at, `${describeType(type)} has no fixed size`));
  const operand = checkExpression(checker, node.operand);
  const known = measure(operand.type);
  return known === undefined ? { kind, at, type: INT, operand } : integer(at, known);
}
