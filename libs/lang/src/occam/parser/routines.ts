import type { Token } from '../lexer/token.js';
import { fail } from '../problems.js';
import type { Formal, Heading, Specification, TypeSyntax, Valof } from '../syntax.js';
import type { Cursor } from './cursor.js';
import { INDENT } from './cursor.js';
import { parseDirection, parseExpressions } from './expressions.js';
import { parseBody, parseProcess } from './processes.js';
import { closeDefinition, parseSpecifications } from './specifications.js';
import { parseType } from './types.js';

/** [INLINE] PROC name formals  process  ':' */
export function parseProc(cursor: Cursor, indent: number): Specification {
  const heading = parseHeading(cursor);
  cursor.endLine();
  const body = parseBody(cursor, indent);
  closeDefinition(cursor, indent, `PROC ${heading.name.text}`);
  return { kind: 'proc', at: heading.name, heading, body };
}

/** type { ',' type } [INLINE] FUNCTION name formals ( IS expressions ':' | value.process ':' ) */
export function parseFunction(cursor: Cursor, indent: number, first: TypeSyntax): Specification {
  const heading = parseFunctionHeading(cursor, first);
  const at = heading.name;
  if (cursor.accept('IS')) {
    const results = parseExpressions(cursor);
    cursor.expect(':');
    cursor.endLine();
    return { kind: 'function', at, heading, body: { at, specifications: [], results } };
  }
  cursor.endLine();
  cursor.startLine(indent + INDENT, 'a VALOF');
  const body = cursor.nested(() => parseValof(cursor, indent + INDENT));
  closeDefinition(cursor, indent, `FUNCTION ${at.text}`);
  return { kind: 'function', at, heading, body };
}

/** The first line of a PROC or a FUNCTION. */
export function parseHeading(cursor: Cursor): Heading {
  if (!cursor.at('PROC') && !cursor.at('INLINE')) {
    return parseFunctionHeading(cursor, parseType(cursor));
  }
  const inline = cursor.accept('INLINE');
  cursor.expect('PROC');
  return { name: cursor.name(), inline, formals: parseFormals(cursor) };
}

function parseFunctionHeading(cursor: Cursor, first: TypeSyntax): Heading {
  const results = [first];
  while (cursor.accept(',')) results.push(parseType(cursor));
  const inline = cursor.accept('INLINE');
  cursor.expect('FUNCTION');
  if (cursor.at('string')) fail(cursor.token, 'user-defined operators are not in occam 2.1');
  return { name: cursor.name(), inline, formals: parseFormals(cursor), results };
}

/** formals = '(' [ [VAL] type name { ',' [[VAL] type] name } ] ')' */
function parseFormals(cursor: Cursor): Formal[] {
  cursor.expect('(');
  if (cursor.accept(')')) return [];
  let previous: Formal | undefined;
  const formals = cursor.list(',', () => (previous = parseFormal(cursor, previous)));
  cursor.expect(')');
  return formals;
}

function parseFormal(cursor: Cursor, previous: Formal | undefined): Formal {
  if (cursor.at('RESULT')) {
    fail(cursor.token, 'RESULT parameters belong to occam-pi, and are not in occam 2.1');
  }
  const isBareName = cursor.at('name') && cursor.peek(1).kind !== 'name';
  if (previous && isBareName) {
    return { ...previous, name: cursor.name(), direction: parseDirection(cursor) };
  }
  if (isBareName) cursor.expected('the type of the parameter');
  const isValue = cursor.accept('VAL');
  const type = parseType(cursor);
  return { isValue, type, name: cursor.name(), direction: parseDirection(cursor) };
}

/** value.process = { specification } VALOF  process  RESULT expressions */
export function parseValof(cursor: Cursor, indent: number): Valof {
  const specifications = parseSpecifications(cursor, indent, 'a VALOF');
  const at: Token = cursor.expect('VALOF');
  cursor.endLine();
  const inner = indent + INDENT;
  cursor.startLine(inner, 'a process');
  const body = parseProcess(cursor, inner);
  cursor.startLine(inner, 'RESULT');
  cursor.expect('RESULT');
  const results = parseExpressions(cursor);
  if (!cursor.at(')')) cursor.endLine();
  return { at, specifications, body, results };
}
