/** PROCESSOR, the configuration language of `.pgm` files, and directives that specify names. */
import { fail } from '../problems.js';
import type { Expression, Process, Specification } from '../syntax.js';
import type { Cursor } from './cursor.js';
import { parseExpression, parseExpressions, parseOperand } from './expressions.js';
import { parseBody } from './processes.js';
import { parseHeading } from './routines.js';
import { closeDefinition } from './specifications.js';

const DESCRIPTIONS = { NETWORK: 'network', MAPPING: 'mapping', CONFIG: 'config' } as const;

/** #USE string | #PRAGMA (SHARED | PERMITALIASES) names | #PRAGMA EXTERNAL heading '=' size */
export function parseDirective(cursor: Cursor): Specification {
  const at = cursor.next();
  let directive: Specification;
  if (at.kind === '#USE') {
    const file = cursor.at('string') ? cursor.next() : cursor.expected('a file name in quotes');
    directive = { kind: 'use', at: file, file: file.text };
  } else {
    directive = parsePragma(cursor);
  }
  cursor.endLine();
  return directive;
}

function parsePragma(cursor: Cursor): Specification {
  const at = cursor.name();
  if (at.text === 'EXTERNAL') {
    const heading = parseHeading(cursor);
    if (cursor.accept('=')) parseExpressions(cursor);
    return { kind: 'external', at, heading };
  }
  const names = cursor.list(',', () => cursor.name());
  return { kind: at.text === 'SHARED' ? 'shared' : 'permitAliases', at, names };
}

/** (NETWORK | MAPPING | CONFIG) [name]  process  ':' */
export function parseDescription(cursor: Cursor, indent: number): Specification {
  const at = cursor.next();
  const keyword = at.kind as keyof typeof DESCRIPTIONS;
  if (indent > 0) fail(at, `${keyword} must be at the outermost level`);
  cursor.accept('name');
  cursor.endLine();
  const body = parseBody(cursor, indent);
  closeDefinition(cursor, indent, keyword);
  return { kind: DESCRIPTIONS[keyword], at, body };
}

/** PROCESSOR expression [model]  process */
export function parseProcessor(cursor: Cursor, indent: number): Process {
  const at = cursor.next();
  // Without this, `PROCESSOR i T8` would read as the conversion of T8 to type i.
  const isBareName = cursor.at('name') && cursor.peek(1).kind === 'name';
  const node: Expression = isBareName
    ? { kind: 'name', at: cursor.next() }
    : parseExpression(cursor);
  const model = cursor.at('name') ? cursor.next() : undefined;
  cursor.endLine();
  return { kind: 'processor', at, node, model, body: parseBody(cursor, indent) };
}

/** SET node '(' attribute { ',' attribute } ':=' expressions ')' */
export function parseSet(cursor: Cursor): Process {
  const at = cursor.next();
  const name = cursor.name();
  let node: Expression = { kind: 'name', at: name };
  for (let length = 1; cursor.accept('['); length++) {
    cursor.checkDepth(length);
    node = { kind: 'subscript', at: name, base: node, index: parseExpression(cursor) };
    cursor.expect(']');
  }
  cursor.expect('(');
  const attributes = cursor.list(',', () => cursor.name());
  cursor.expect(':=');
  const values = parseExpressions(cursor);
  cursor.expect(')');
  cursor.endLine();
  return { kind: 'set', at, node, attributes, values };
}

/** CONNECT edge TO edge [WITH arc] */
export function parseConnect(cursor: Cursor): Process {
  const at = cursor.next();
  const from = parseOperand(cursor);
  cursor.expect('TO');
  const to = parseOperand(cursor);
  const arc = cursor.accept('WITH') ? parseOperand(cursor) : undefined;
  cursor.endLine();
  return { kind: 'connect', at, from, to, arc };
}

/** MAP elements ONTO element [PRI expression] */
export function parseMap(cursor: Cursor): Process {
  const at = cursor.next();
  const sources = cursor.list(',', () => parseOperand(cursor));
  cursor.expect('ONTO');
  const target = parseOperand(cursor);
  const priority = cursor.accept('PRI') ? parseExpression(cursor) : undefined;
  cursor.endLine();
  return { kind: 'map', at, sources, target, priority };
}
