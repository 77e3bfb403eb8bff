import { fail } from '../problems.js';
import type { ItemSyntax, TypeSyntax } from '../syntax.js';
import { isPrimitiveName } from '../types.js';
import type { Cursor } from './cursor.js';
import { parseExpression } from './expressions.js';

const BARE_TYPES: ReadonlyMap<string, 'timer' | 'node' | 'arc' | 'edge'> = new Map([
  ['TIMER', 'timer'],
  ['NODE', 'node'],
  ['ARC', 'arc'],
  ['EDGE', 'edge'],
]);

/** What may follow the name in the paper's `CHAN c :`, which has no protocol. */
const AFTER_A_DECLARED_NAME = new Set([':', ',', ')', 'IS', '?', '!']);

export function isTypeKeyword(kind: string): boolean {
  return isPrimitiveName(kind) || kind === 'CHAN' || kind === 'PORT' || BARE_TYPES.has(kind);
}

/** Whether the `[` here opens an array type rather than a table or a slice. */
export function atArrayType(cursor: Cursor): boolean {
  let depth = 0;
  for (let distance = 0; ; distance++) {
    const { kind } = cursor.peek(distance);
    if (kind === 'newline' || kind === 'end') return false;
    if (kind === '[') depth++;
    else if (kind === ']') depth--;
    else if (depth === 0) return distance > 0 && (kind === 'name' || isTypeKeyword(kind));
  }
}

/** type = primitive | name | '[' [expression] ']' type | CHAN OF protocol | PORT OF type | TIMER */
export function parseType(cursor: Cursor): TypeSyntax {
  const at = cursor.token;
  if (cursor.accept('name')) return { kind: 'named', at };
  if (isPrimitiveName(at.kind)) {
    cursor.next();
    return { kind: 'primitive', at, name: at.kind };
  }
  if (cursor.accept('[')) {
    const length = cursor.at(']') ? undefined : parseExpression(cursor);
    cursor.expect(']');
    return { kind: 'array', at, length, element: cursor.nested(() => parseType(cursor)) };
  }
  if (cursor.accept('CHAN')) {
    if (cursor.atWord('TYPE') && cursor.peek(2).kind === 'newline')
      fail(at, 'CHAN TYPE belongs to occam-pi, and is not in occam 2.1');
    return { kind: 'channel', at, protocol: cursor.nested(() => parseChannelProtocol(cursor)) };
  }
  if (cursor.accept('PORT')) {
    cursor.expect('OF');
    return { kind: 'port', at, element: cursor.nested(() => parseType(cursor)) };
  }
  const kind = BARE_TYPES.get(at.kind) ?? cursor.expected('a type');
  cursor.next();
  return { kind, at };
}

function parseChannelProtocol(cursor: Cursor): ItemSyntax | 'any' {
  if (!cursor.accept('OF') && cursor.at('name') && AFTER_A_DECLARED_NAME.has(cursor.peek(1).kind)) {
    return { type: { kind: 'primitive', at: cursor.token, name: 'INT' } };
  }
  return cursor.accept('ANY') ? 'any' : parseSimpleProtocol(cursor);
}

/** simple.protocol = type | type '::' '[' ']' type */
export function parseSimpleProtocol(cursor: Cursor): ItemSyntax {
  const type = parseType(cursor);
  return cursor.accept('::') ? { count: type, type: parseType(cursor) } : { type };
}
