// GNU attributes. Those that only advise an optimiser or a checker are ignored.
import type { Attributes } from '../check/tree.js';
import { WORD_BYTES } from '../../ir/index.js';
import { stringText } from '../lexer/literals.js';
import { type Token, fail } from '../lexer/token.js';
import { type Cursor, unsupported } from './cursor.js';
import { constantExpression } from './expressions.js';

const FLAGS = new Map<string, Attributes>([
  ['packed', { packed: true }],
  ['weak', { weak: true }],
  ['nonstandard', { nonstandard: true }],
  ['atomic', { atomic: true }],
  ['returns_twice', { returnsTwice: true }],
  ['always_inline', { inline: 'always' }],
  ['noinline', { inline: 'never' }],
  ['constructor', { runs: 'constructor' }],
  ['destructor', { runs: 'destructor' }],
]);
const MODE_SIZES = new Map(
  Object.entries({ QI: 1, byte: 1, HI: 2, SI: 4, word: 4, pointer: 4, DI: 8 }),
);
/** These change what a program does. */
const REFUSED = new Set([
  'vector_size',
  'cleanup',
  'transparent_union',
  'scalar_storage_order',
  'ifunc',
  'weakref',
]);
const MOST_ALIGNMENT = 2 ** 16;

function plainName({ text }: Token): string {
  return text.replace(/^__(.+)__$/, '$1');
}

export function quotedText(cursor: Cursor): string {
  return cursor.strings().map(stringText).join('');
}

export function alignmentValue(cursor: Cursor): number {
  const at = cursor.peek();
  const value = Number(constantExpression(cursor, 'an alignment'));
  if (value < 0 || value > MOST_ALIGNMENT || (value & (value - 1)) !== 0)
    fail(at, `an alignment must be a power of two, up to ${MOST_ALIGNMENT}`);
  return value;
}

/** [name ["(" operands ")"]] */
function attribute(cursor: Cursor, into: Attributes): void {
  if (cursor.peek().kind !== 'name') return;
  const at = cursor.next();
  const name = plainName(at);
  if (REFUSED.has(name)) unsupported(at, `the attribute ${name}`);
  if (name === 'aligned') {
    const bytes = cursor.sees('(')
      ? cursor.enclosed('(', () => alignmentValue(cursor))
      : WORD_BYTES;
    into.alignment = Math.max(into.alignment ?? 1, bytes);
  } else if (name === 'mode') {
    const mode = plainName(cursor.enclosed('(', () => cursor.next()));
    into.size = MODE_SIZES.get(mode) ?? unsupported(at, `the mode ${mode}`);
  } else if (name === 'stack') {
    into.stackBytes = Number(
      cursor.enclosed('(', () => constantExpression(cursor, 'the size of a stack')),
    );
  } else if (name === 'alias') {
    into.linkName = cursor.enclosed('(', () => quotedText(cursor));
  } else {
    Object.assign(into, FLAGS.get(name));
    if (cursor.sees('(')) cursor.skipBalanced();
  }
}

/** {"__attribute__" "(" "(" attribute {"," attribute} ")" ")"} */
export function attributes(cursor: Cursor, into: Attributes = {}): Attributes {
  while (cursor.accept('__attribute__'))
    cursor.enclosed('(', () =>
      cursor.enclosed('(', () => cursor.list(() => attribute(cursor, into))),
    );
  return into;
}

/** What may follow a declarator: ["__asm__" "(" string ")"] attributes */
export function trailingAttributes(cursor: Cursor, into: Attributes): Attributes {
  if (cursor.accept('__asm__')) into.linkName = cursor.enclosed('(', () => quotedText(cursor));
  return attributes(cursor, into);
}
