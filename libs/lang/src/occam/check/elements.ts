/** Subscripts, fields and slices, and what may be assigned to. */
import { fold, integer, numberOf } from '../constants/fold.js';
import { baseOf } from '../elements.js';
import type { Token } from '../lexer/token.js';
import { fail, plural } from '../problems.js';
import type * as syntax from '../syntax.js';
import type { Expression } from '../tree.js';
import type { ArrayType, Field, Type } from '../types.js';
import {
  INT,
  LINKS_PER_NODE,
  arrayOf,
  asArray,
  describeType,
  isData,
  underlying,
} from '../types.js';
import type { Checker } from './checker.js';
import { checkAs, checkExpression } from './expressions.js';

/** A NODE of a configuration acts as a record with this one field. */
const NODE_FIELDS: readonly Field[] = [
  { name: 'link', offset: 0, type: arrayOf({ kind: 'edge' }, LINKS_PER_NODE) },
];

function fieldsOf(type: Type): readonly Field[] | undefined {
  const structure = underlying(type);
  if (structure.kind === 'node') return NODE_FIELDS;
  return structure.kind === 'record' ? structure.fields : undefined;
}

export function findField(type: Type, name: Token): Field {
  const field = fieldsOf(type)?.find((candidate) => candidate.name === name.text);
  return field ?? fail(name, `${describeType(type)} has no field '${name.text}'`);
}

function requireArray(base: Expression, action: string): ArrayType {
  const array = asArray(base.type);
  return (
    array ?? fail(base.at, `only an array can be ${action}, and this is ${describeType(base.type)}`)
  );
}

export function checkSubscript(
  checker: Checker,
  node: syntax.ExpressionOf<'subscript'>,
  wanted?: Type,
): Expression {
  const { at } = node;
  const base = checkExpression(checker, node.base, wanted && arrayOf(wanted));
  if (fieldsOf(base.type)) {
    if (node.index.kind !== 'name') fail(node.index.at, 'expected the name of a field');
    const field = findField(base.type, node.index.at);
    return fold({ kind: 'field', at, type: field.type, base, field });
  }
  const { element, length } = requireArray(base, 'subscripted');
  const index = checkAs(checker, node.index, INT, 'a subscript');
  const known = numberOf(index);
  if (known !== undefined && (known < 0 || known >= (length ?? Infinity))) {
    const extent = length === undefined ? '' : `: the array has ${plural(length, 'element')}`;
    fail(index.at, `the subscript ${known} is out of range${extent}`);
  }
  return fold({ kind: 'subscript', at, type: element, base, index });
}

export function checkSlice(
  checker: Checker,
  node: syntax.ExpressionOf<'slice'>,
  wanted?: Type,
): Expression {
  const { at } = node;
  const wantedElement = wanted && asArray(wanted)?.element;
  const base = checkExpression(checker, node.base, wantedElement && arrayOf(wantedElement));
  const { element, length } = requireArray(base, 'sliced');
  const from = node.from
    ? checkAs(checker, node.from, INT, 'the start of a slice')
    : integer(at, 0);
  let count = node.count && checkAs(checker, node.count, INT, 'the length of a slice');
  const start = numberOf(from);
  const size = numberOf(count);
  if (start !== undefined && start < 0) fail(from.at, `a slice cannot start at ${start}`);
  if (size !== undefined && size < 0) fail(at, `a slice cannot have ${size} elements`);
  if (length !== undefined && (start ?? 0) + (size ?? 0) > length) {
    fail(at, `this slice runs past the end: the array has ${plural(length, 'element')}`);
  }
  if (length !== undefined && start !== undefined) count ??= integer(at, length - start);
  return fold({ kind: 'slice', at, type: arrayOf(element, numberOf(count)), base, from, count });
}

/** Requires a variable or a part of one; or channels, timers or ports, also in a table. */
export function requireElement(expression: Expression, action: string): Expression {
  if (!isData(expression.type)) return expression;
  const base = baseOf(expression);
  if (base.kind !== 'name') {
    const what = base.kind === 'constant' || base.kind === 'data' ? 'a constant' : 'an expression';
    fail(expression.at, `only a variable can be ${action}, and this is ${what}`);
  }
  const { variable } = base;
  if (!variable.isValue) return expression;
  const what = variable.origin === 'replicator' ? 'the index of a replicator' : 'a VAL';
  return fail(expression.at, `'${variable.name}' is ${what}, so it cannot be ${action}`);
}

/** Something that an assignment or an input changes. */
export function checkTarget(checker: Checker, target: syntax.Expression): Expression {
  const checked = checkExpression(checker, target);
  if (!isData(checked.type))
    fail(checked.at, `${describeType(checked.type)} cannot be assigned to`);
  return requireElement(checked, 'assigned to');
}
