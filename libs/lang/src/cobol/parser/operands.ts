// Identifiers, function calls and arithmetic expressions.
import type { Location } from '../../source/index.js';
import { algebraicLimit, intrinsicCall, intrinsicName, lengthOf } from '../check/functions.js';
import { dimensionsOf, nameOf } from '../check/items.js';
import { categoryOf, refuse, requireInteger, requireNumeric } from '../check/operands.js';
import type { QualifiedName } from '../check/scope.js';
import type { Item } from '../tree/data.js';
import type { Program } from '../tree/program.js';
import {
  type FunctionCall,
  type Reference,
  type Slice,
  type Value,
  constantOf,
  integer,
  operation,
  referenceTo,
} from '../tree/values.js';
import type { Context } from './context.js';
import { literal, seesLiteral } from './literals.js';

/** qualified-name = name { (OF | IN) name } */
export function qualifiedName({ cursor }: Context): QualifiedName {
  const { at } = cursor;
  return {
    names: cursor.list(
      () => cursor.accept('OF', 'IN'),
      () => cursor.name(),
    ),
    at,
  };
}

function seesParenthesis({ cursor }: Context): boolean {
  return cursor.sees('(') && cursor.peek().gap !== 'comma';
}

function seesSlice(context: Context): boolean {
  return seesParenthesis(context) && context.cursor.parenthesised().words.includes(':');
}

/** slice = "(" expression ":" [expression] ")" */
function slice(context: Context, size = Infinity): Slice | undefined {
  const { cursor } = context;
  if (!seesSlice(context)) return undefined;
  cursor.take();
  const start = requireInteger(expression(context));
  cursor.expect(':');
  const length = cursor.sees(')') ? undefined : requireInteger(expression(context));
  cursor.expect(')');
  const [first, count] = [constantOf(start) ?? 1, (length && constantOf(length)) ?? 1];
  if (first < 1 || count < 1 || first + count - 1 > size) {
    const range = size === Infinity ? '' : `: the item has ${size} characters`;
    cursor.fail(`reference modification out of range${range}`, start.at);
  }
  return { start, length };
}

function isSignedNumber(value: Value): boolean {
  return value.kind === 'number'
    ? value.signed
    : value.kind === 'operation' && isSignedNumber(value.left);
}

function checkSubscripts(
  { cursor }: Context,
  item: Item,
  list: readonly Value[],
  at: Location,
): void {
  const tables = dimensionsOf(item);
  if (list.length !== tables.length) {
    const needed = `needs ${tables.length} subscript${tables.length === 1 ? '' : 's'}, not ${list.length}`;
    cursor.fail(
      `${nameOf(item)} ${tables.length === 0 ? 'is not in a table, so it takes no subscript' : needed}`,
      at,
    );
  }
  list.forEach((subscript, index) => {
    const [value, most] = [
      constantOf(requireInteger(subscript)) ?? 1,
      tables[index].occurs?.most ?? 0,
    ];
    if (value < 1 || value > most)
      cursor.fail(
        `subscript ${value} of ${nameOf(item)} is out of range (1 to ${most})`,
        subscript.at,
      );
  });
}

/** subscripts = "(" { expression } ")" */
export function subscripts(
  context: Context,
  item: Item,
  at: Location,
  needed = dimensionsOf(item).length,
): Value[] {
  const { cursor } = context;
  let list: Value[] = [];
  if (
    seesParenthesis(context) &&
    !seesSlice(context) &&
    (needed > 0 || cursor.peek().gap === 'none')
  ) {
    cursor.take();
    list = cursor.list(
      () => !cursor.sees(')'),
      () => expression(context, true),
    );
    cursor.take();
  }
  // `T (I +1)` has two subscripts if the table has two dimensions, and otherwise one.
  while (list.length > needed) {
    const signed = list.findIndex((each, index) => index > 0 && isSignedNumber(each));
    if (signed < 0) break;
    list.splice(signed - 1, 2, operation('+', list[signed - 1], list[signed]));
  }
  const omitted = dimensionsOf(item)
    .slice(needed)
    .map(() => integer(1, at));
  checkSubscripts(context, item, [...list, ...omitted], at);
  return list;
}

/** identifier = qualified-name [subscripts] [slice] */
export function identifier(context: Context): Reference {
  if (!context.cursor.seesName() || seesLiteral(context)) context.cursor.expected('a data item');
  const name = qualifiedName(context);
  const item = context.scope.item(name);
  const reference = referenceTo(item, name.at, subscripts(context, item, name.at));
  // All of an ANY LENGTH item is written as (1:), so that no later stage takes its size as fixed.
  const part = item.anyLength
    ? (slice(context) ?? { start: integer(1, name.at) })
    : slice(context, item.size);
  return { ...reference, slice: part };
}

export function identifiers(context: Context): Reference[] {
  return context.cursor.list(
    () => context.cursor.seesName(),
    () => identifier(context),
  );
}

/** An argument, or each element of `table (ALL)`. */
function functionArgument(context: Context): Value[] {
  const { cursor } = context;
  if (cursor.accept('LEADING', 'TRAILING'))
    return [integer(cursor.word(-1) === 'LEADING' ? 1 : 2, cursor.at)];
  if (
    !cursor.seesName() ||
    cursor.word(1) !== '(' ||
    cursor.word(2) !== 'ALL' ||
    cursor.word(3) !== ')'
  ) {
    return [expression(context, true)];
  }
  const name = qualifiedName(context);
  const item = context.scope.item(name);
  const [table, ...others] = dimensionsOf(item);
  if (!table?.occurs || table.occurs.dependingOn || others.length > 0) {
    return cursor.unsupported('ALL as a subscript of anything but a fixed table of one dimension');
  }
  cursor.expect('( ALL )');
  return Array.from({ length: table.occurs.most }, (_, index) =>
    referenceTo(item, name.at, [integer(index + 1, name.at)]),
  );
}

function userFunctionCall(
  { cursor }: Context,
  program: Program,
  operands: readonly Value[],
  at: Location,
): FunctionCall {
  const { name, parameters, returning } = program;
  if (operands.length !== parameters.length) {
    cursor.fail(
      `FUNCTION ${name} takes ${parameters.length} arguments, not ${operands.length}`,
      at,
    );
  }
  return {
    kind: 'function',
    name,
    program,
    numeric: returning?.picture.category === 'numeric',
    operands,
    at,
  };
}

/** function = [FUNCTION] name ["(" { argument } ")"] [slice] */
function functionCall(context: Context): Value {
  const { cursor } = context;
  const { at } = cursor;
  if (cursor.peek().kind !== 'word') cursor.expected('the name of a function');
  const word = cursor.take().text;
  const program = context.functions.get(word);
  const name = intrinsicName(word) ?? word;
  if (!program && !intrinsicName(word))
    cursor.fail(`FUNCTION ${word} is unknown or not supported`, at);
  const operands: Value[] = [];
  if (seesParenthesis(context) && !seesSlice(context)) {
    cursor.take();
    while (!cursor.accept(')')) operands.push(...functionArgument(context));
  }
  const call = program
    ? userFunctionCall(context, program, operands, at)
    : intrinsicCall(name, operands, at);
  if (name === 'LENGTH') return lengthOf(operands[0], at);
  if (name.endsWith('EST-ALGEBRAIC') && !program)
    return algebraicLimit(operands[0], name.startsWith('HIGH'), at);
  if (name === 'MODULE-ID') return { kind: 'text', bytes: context.program.name, at };
  const part = slice(context);
  return part ? { ...call, slice: part, numeric: false } : call;
}

function seesBareFunction({ cursor, program, scope }: Context): boolean {
  const word = cursor.word();
  if (word.endsWith('LENGTH') && cursor.word(1) !== '(') return false;
  return (
    program.settings.bareFunctions.has(intrinsicName(word) ?? word) &&
    scope.candidates([word]).length === 0
  );
}

export function seesOperand(context: Context): boolean {
  return (
    context.cursor.seesName() ||
    seesLiteral(context) ||
    seesBareFunction(context) ||
    context.cursor.sees('FUNCTION', 'LENGTH', 'ADDRESS')
  );
}

/** LENGTH OF takes the element of a table with or without subscripts. */
function measured(context: Context): Value {
  const { cursor, scope } = context;
  if (!cursor.seesName() || seesLiteral(context) || seesBareFunction(context))
    return operand(context);
  const start = cursor.position;
  const name = qualifiedName(context);
  const item = scope.item(name);
  if (!seesParenthesis(context) && !item.anyLength) return referenceTo(item, name.at);
  cursor.position = start;
  return identifier(context);
}

/** operand = literal | function | LENGTH OF operand | ADDRESS OF identifier | identifier */
export function operand(context: Context): Value {
  const { cursor } = context;
  const { at } = cursor;
  if (seesLiteral(context)) return literal(context);
  if (cursor.accept('FUNCTION') || seesBareFunction(context)) return functionCall(context);
  if (cursor.accept('LENGTH OF?', 'BYTE-LENGTH OF')) return lengthOf(measured(context), at);
  if (cursor.accept('ADDRESS OF?')) return { kind: 'address', of: identifier(context), at };
  return cursor.seesName() ? identifier(context) : cursor.expected('a data item or a literal');
}

export function operands(context: Context): Value[] {
  return context.cursor.list(
    () => seesOperand(context),
    () => operand(context),
  );
}

function term(value: Value): Value {
  return categoryOf(value) === 'numeric-edited'
    ? refuse(value, 'is edited, so it cannot be used in arithmetic')
    : requireNumeric(value);
}

/** factor = ("+" | "-") factor | "(" expression ")" | operand */
function factor(context: Context): Value {
  const { cursor } = context;
  const { at } = cursor;
  const sign = cursor.oneOf('+', '-');
  if (sign) return operation(sign, integer(0, at), term(factor(context)));
  if (!cursor.accept('(')) return operand(context);
  const inner = expression(context);
  cursor.expect(')');
  return inner;
}

/** power = factor { "**" factor } */
function power(context: Context): Value {
  let left = factor(context);
  while (context.cursor.accept('**', '^'))
    left = operation('**', term(left), term(factor(context)));
  return left;
}

/** product = power { ("*" | "/") power } */
function product(context: Context): Value {
  let left = power(context);
  for (;;) {
    const operator = context.cursor.oneOf('*', '/');
    if (!operator) return left;
    left = operation(operator, term(left), term(power(context)));
  }
}

/**
 * expression = product { ("+" | "-") product }
 *
 * In a list, a signed number starts the next element. Elsewhere `A -1` is taken as a sum.
 */
export function expression(context: Context, inList = false): Value {
  const { cursor } = context;
  let left = product(context);
  while (!inList || cursor.peek().gap !== 'comma') {
    const { kind, text, gap } = cursor.peek();
    const signed = kind === 'number' && /^[+-]/.test(text) && (!inList || gap === 'none');
    const operator = signed ? '+' : cursor.oneOf('+', '-');
    if (!operator) break;
    left = operation(operator, term(left), term(product(context)));
  }
  return left;
}
