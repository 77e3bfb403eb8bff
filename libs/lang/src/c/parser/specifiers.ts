// The words with which a declaration begins.
import type { StorageClass } from '../check/declarations.js';
import type { Attributes } from '../check/tree.js';
import * as types from '../check/types.js';
import type { Qualifiers, Type } from '../check/types.js';
import { type Token, fail } from '../lexer/token.js';
import { alignmentValue, attributes } from './attributes.js';
import { type Cursor, GrammarError, isIdentifier, unsupported } from './cursor.js';
import { typeName } from './declarators.js';
import { expression } from './expressions.js';
import { BASIC_TYPE_WORDS, QUALIFIERS, STORAGE_CLASSES, UNSUPPORTED_WORDS } from './keywords.js';
import { enumSpecifier, recordSpecifier } from './tags.js';

export interface Specifiers {
  readonly type: Type;
  readonly storage: StorageClass | undefined;
  readonly isInline: boolean;
  /** `__auto_type`: the initialiser gives the type. */
  readonly isInferred: boolean;
  readonly attributes: Attributes;
}

function keyOf(words: readonly string[]): string {
  return words.toSorted().join(' ');
}

const SPELLINGS: readonly (readonly [Type, string])[] = [
  [types.VOID, 'void'],
  [types.BOOL, '_Bool'],
  [types.CHAR, 'char'],
  [types.SIGNED_CHAR, 'signed char'],
  [types.UNSIGNED_CHAR, 'unsigned char'],
  [types.SHORT, 'short, signed short, short int, signed short int'],
  [types.UNSIGNED_SHORT, 'unsigned short, unsigned short int'],
  [types.INT, ', int, signed, signed int'],
  [types.UNSIGNED, 'unsigned, unsigned int'],
  [types.LONG, 'long, signed long, long int, signed long int'],
  [types.UNSIGNED_LONG, 'unsigned long, unsigned long int'],
  [types.LONG_LONG, 'long long, signed long long, long long int, signed long long int'],
  [types.UNSIGNED_LONG_LONG, 'unsigned long long, unsigned long long int'],
  [types.FLOAT, 'float'],
  [types.DOUBLE, 'double'],
  [types.LONG_DOUBLE, 'long double'],
];

const BASIC_TYPES = new Map(
  SPELLINGS.flatMap(([type, all]) =>
    all.split(', ').map((one) => [keyOf(one.split(' ')), type] as const),
  ),
);

function basicType(words: readonly Token[]): Type {
  const texts = words.map(({ text }) => text);
  const real = texts.filter((text) => text !== '_Complex');
  const type =
    BASIC_TYPES.get(keyOf(real)) ??
    fail(words[words.length - 1], `'${texts.join(' ')}' is not a type`);
  if (real.length === texts.length) return type;
  const part = real.length === 0 ? types.DOUBLE : type;
  return part.kind === 'float'
    ? { kind: 'complex', part }
    : unsupported(words[0], 'a complex integer');
}

export function withQualifier(qualifiers: Qualifiers, { text }: Token): Qualifiers {
  return {
    isConst: qualifiers.isConst || text === 'const',
    isVolatile: qualifiers.isVolatile || text === 'volatile',
  };
}

/** The type that the attribute `mode` makes of an integer. */
export function resized(type: Type, { size }: Attributes): Type {
  if (!size || type.kind !== 'integer') return type;
  const sized = types.SIZED_INTEGERS.find(
    (each) => each.size === size && each.unsigned === type.unsigned,
  );
  return types.qualified(sized ?? type, type);
}

/** struct-specifier | enum-specifier | "__typeof__" "(" (type-name | expression) ")" */
function builtType(cursor: Cursor): Type | undefined {
  if (cursor.sees('struct') || cursor.sees('union')) return recordSpecifier(cursor);
  if (cursor.sees('enum')) return enumSpecifier(cursor);
  if (!cursor.accept('__typeof__')) return undefined;
  return cursor.enclosed('(', () =>
    cursor.seesSpecifier() ? typeName(cursor) : expression(cursor).type,
  );
}

/** Two names in a row, or a name and a star, where a type is wanted: the first is a mistake. */
export function refuseUnknownType(cursor: Cursor, beforeStar: boolean): void {
  const token = cursor.peek();
  if (isIdentifier(token) && (isIdentifier(cursor.peek(1)) || (beforeStar && cursor.sees('*', 1))))
    throw new GrammarError(`${token.text} is not the name of a type`, token);
}

/** {storage-class | qualifier | type-specifier | "inline" | attributes}. With no type it is `int`. */
export function specifiers(cursor: Cursor): Specifiers {
  const words: Token[] = [];
  const found: Attributes = {};
  let qualifiers: Qualifiers = {};
  let named: Type | undefined;
  let restrict: Token | undefined;
  let storage: StorageClass | undefined;
  let [isInline, isInferred] = [false, false];
  for (;;) {
    const token = cursor.peek();
    const { text } = token;
    const hasType = named !== undefined || words.length > 0;
    const built = builtType(cursor);
    if ((built && hasType) || (named && BASIC_TYPE_WORDS.has(text)))
      throw new GrammarError(
        "this declaration has two types: is a ';' missing before this?",
        token,
      );
    if (built) named = built;
    else if (BASIC_TYPE_WORDS.has(text)) words.push(cursor.next());
    else if (text === 'restrict') restrict = cursor.next();
    else if (QUALIFIERS.has(text)) qualifiers = withQualifier(qualifiers, cursor.next());
    else if (STORAGE_CLASSES.has(text)) {
      if (storage) fail(token, `a declaration cannot be both ${storage} and ${text}`);
      storage = cursor.next().text as StorageClass;
    } else if (cursor.accept('inline')) isInline = true;
    else if (cursor.accept('__auto_type')) isInferred = true;
    else if (text === '__attribute__') attributes(cursor, found);
    else if (cursor.accept('_Alignas')) {
      found.alignment = cursor.enclosed('(', () =>
        cursor.seesSpecifier() ? types.alignmentOf(typeName(cursor)) : alignmentValue(cursor),
      );
    } else if (UNSUPPORTED_WORDS.has(text)) unsupported(token, text);
    else if (!hasType && cursor.isTypedefName(token))
      named = cursor.checker.scope.find(cursor.next().text)?.type;
    else if (!cursor.accept('_Noreturn')) break;
  }
  if (!named && words.length === 0) refuseUnknownType(cursor, true);
  const type = types.qualified(resized(named ?? basicType(words), found), qualifiers);
  if (restrict && type.kind !== 'pointer' && type.kind !== 'array')
    fail(restrict, 'only a pointer can be restrict');
  return { type, storage, isInline, isInferred, attributes: found };
}

/** The specifiers of a member or a type name, which say nothing of storage. */
export function typeSpecifiers(cursor: Cursor): Specifiers {
  const at = cursor.peek();
  if (!cursor.seesSpecifier()) {
    refuseUnknownType(cursor, true);
    cursor.expected('a type');
  }
  const found = specifiers(cursor);
  if (found.storage || found.isInline) fail(at, `${found.storage ?? 'inline'} is not allowed here`);
  return found;
}
