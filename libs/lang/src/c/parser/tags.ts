// Structures, unions and enumerations.
import type { Tag } from '../check/checker.js';
import { type Field, layOut } from '../check/records.js';
import {
  INT,
  type IntegerType,
  SIZED_INTEGERS,
  type Type,
  UNSIGNED,
  fits,
} from '../check/types.js';
import { type Token, fail } from '../lexer/token.js';
import { attributes } from './attributes.js';
import { type Cursor, isIdentifier } from './cursor.js';
import { staticAssertion } from './declarations.js';
import { namedDeclarator } from './declarators.js';
import { constantExpression } from './expressions.js';
import { type Specifiers, resized, typeSpecifiers } from './specifiers.js';

const LARGEST_INT = 2n ** 31n - 1n;

function newTag(keyword: string, tag: string | undefined): Tag {
  if (keyword !== 'struct' && keyword !== 'union')
    return {
      keyword,
      type: { ...UNSIGNED, enumeration: { tag, isComplete: false } },
      isDefined: false,
    };
  return { keyword, type: { kind: 'record', definition: { keyword, tag } }, isDefined: false };
}

/** Reads the name, if any. A definition, or the name alone before ";", hides a tag of an outer scope. */
function tagOf(cursor: Cursor, { text: keyword }: Token): Tag {
  const name = isIdentifier(cursor.peek()) ? cursor.next() : undefined;
  const defines = cursor.sees('{');
  if (!name) return defines ? newTag(keyword, undefined) : cursor.expected("a name or '{'");
  const { scope } = cursor.checker;
  const earlier =
    defines || cursor.sees(';') ? scope.tags.get(name.text) : scope.findTag(name.text);
  if (earlier && earlier.keyword !== keyword)
    fail(name, `${name.text} is already the tag of '${earlier.keyword} ${name.text}'`);
  if (earlier?.isDefined && defines) fail(name, `${keyword} ${name.text} is already defined`);
  const tag = earlier ?? newTag(keyword, name.text);
  if (!earlier) scope.tags.set(name.text, tag);
  tag.isDefined ||= defines;
  return tag;
}

/** declarator | [declarator] ":" constant-expression */
function field(cursor: Cursor, common: Specifiers): Field {
  const own = { ...common.attributes };
  const start = cursor.peek();
  const { name, type } = cursor.sees(':')
    ? { name: undefined, type: common.type }
    : namedDeclarator(cursor, common.type, own);
  const width =
    cursor.accept(':') && Number(constantExpression(cursor, 'the width of a bit-field'));
  attributes(cursor, own);
  return { name: name?.text, type: resized(type, own), at: name ?? start, width, attributes: own };
}

/** specifiers [field {"," field}] ";" */
function fields(cursor: Cursor): Field[] {
  if (cursor.accept(';') || staticAssertion(cursor)) return [];
  const at = cursor.peek();
  const common = typeSpecifiers(cursor);
  const { type } = common;
  if (cursor.accept(';')) {
    const isAnonymous = type.kind === 'record' && type.definition.tag === undefined;
    return isAnonymous ? [{ name: undefined, type, at, attributes: common.attributes }] : [];
  }
  const all = cursor.list(() => field(cursor, common));
  if (cursor.sees('}')) cursor.checker.warn(cursor.peek(), "the last member has no ';'");
  else cursor.expect(';');
  return all;
}

/** ("struct" | "union") attributes [name] ["{" {fields} "}" attributes] */
export function recordSpecifier(cursor: Cursor): Type {
  const keyword = cursor.next();
  const own = attributes(cursor);
  const { type } = tagOf(cursor, keyword);
  if (type.kind !== 'record' || !cursor.accept('{')) return type;
  const all: Field[] = [];
  while (!cursor.accept('}')) all.push(...fields(cursor));
  type.definition.layout = layOut(type.definition, all, attributes(cursor, own), keyword.packing);
  return type;
}

function smallestHolding(
  at: Token,
  values: readonly bigint[],
  leastSize: number,
  signed: boolean,
): IntegerType {
  const suits = (type: IntegerType): boolean =>
    type.size >= leastSize &&
    (signed || type.unsigned) &&
    values.every((value) => fits(value, type));
  return (
    SIZED_INTEGERS.find(suits) ??
    fail(at, 'no integer type can hold the values of this enumeration')
  );
}

/** "enum" attributes [name] ["{" enumerator {"," enumerator} [","] "}" attributes] */
export function enumSpecifier(cursor: Cursor): Type {
  const keyword = cursor.next();
  const own = attributes(cursor);
  const tag = tagOf(cursor, keyword);
  if (tag.type.kind !== 'integer' || !cursor.accept('{')) return tag.type;
  const values: bigint[] = [];
  do {
    const at = cursor.identifier('the name of an enumerator');
    attributes(cursor);
    if (!cursor.sees('=') && values.at(-1) === LARGEST_INT)
      fail(at, `the value of ${at.text} is too large for an int`);
    const value = cursor.accept('=')
      ? constantExpression(cursor, `the value of ${at.text}`)
      : (values.at(-1) ?? -1n) + 1n;
    cursor.checker.declare(at, {
      kind: 'enumerator',
      type: smallestHolding(at, [value], INT.size, true),
      at,
      value,
    });
    values.push(value);
  } while (cursor.accept(',') && !cursor.sees('}'));
  cursor.expect('}');
  // As in GCC, the type is unsigned unless a value is negative.
  const holder = smallestHolding(
    keyword,
    values,
    attributes(cursor, own).packed ? 1 : INT.size,
    values.some((value) => value < 0n),
  );
  if (tag.type.enumeration) tag.type.enumeration.isComplete = true;
  // Pointers that were declared before the definition share this object.
  return Object.assign(tag.type, holder);
}
