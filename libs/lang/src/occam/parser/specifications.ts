import type { Token } from '../lexer/token.js';
import { fail } from '../problems.js';
import type { FieldSyntax, Specification, TagSyntax, TypeSyntax } from '../syntax.js';
import { parseDescription, parseDirective } from './configuration.js';
import type { Cursor } from './cursor.js';
import { INDENT } from './cursor.js';
import { parseExpression, parseOperand } from './expressions.js';
import { parseFunction, parseProc } from './routines.js';
import { parseSimpleProtocol, parseType } from './types.js';

const SPECIFICATION_STARTS = new Set(
  `VAL PROC INLINE PROTOCOL PLACE CHAN TIMER PORT NODE ARC EDGE NETWORK MAPPING CONFIG
   #USE #PRAGMA`.split(/\s+/),
);
const SPECIFICATION_MARKS = new Set([':', 'IS', 'RETYPES', 'RESHAPES', 'FUNCTION']);
const ABBREVIATION_FORMS = ['IS', 'RETYPES', 'RESHAPES'] as const;

function atDataType(cursor: Cursor): boolean {
  return cursor.atWord('DATA') && cursor.atWord('TYPE', 1);
}

/** Types and expressions can start alike, so this looks along the line for a telling token. */
export function atSpecification(cursor: Cursor): boolean {
  if (SPECIFICATION_STARTS.has(cursor.token.kind) || atDataType(cursor)) return true;
  let depth = 0;
  for (let distance = 0; depth >= 0; distance++) {
    const { kind } = cursor.peek(distance);
    if (kind === '(' || kind === '[') depth++;
    else if (kind === ')' || kind === ']') depth--;
    else if (kind === 'newline' || kind === 'end' || kind === ':=') return false;
    else if (depth === 0 && SPECIFICATION_MARKS.has(kind)) return distance > 0;
  }
  return false;
}

/** The specifications at `indent`, up to the `subject` that they are for. */
export function parseSpecifications(
  cursor: Cursor,
  indent: number,
  subject: string,
): Specification[] {
  const specifications: Specification[] = [];
  while (atSpecification(cursor)) {
    const specification = cursor.recovering(indent, () => parseSpecification(cursor, indent));
    if (specification) specifications.push(specification);
    cursor.startLine(indent, `${subject} after the specification,`);
  }
  return specifications;
}

export function parseSpecification(cursor: Cursor, indent: number): Specification {
  switch (cursor.token.kind) {
    case 'PROC':
    case 'INLINE':
      return parseProc(cursor, indent);
    case 'PROTOCOL':
      return parseProtocol(cursor, indent);
    case 'PLACE':
      return endWithColon(cursor, parseAllocation(cursor));
    case '#USE':
    case '#PRAGMA':
      return parseDirective(cursor);
    case 'NETWORK':
    case 'MAPPING':
    case 'CONFIG':
      return parseDescription(cursor, indent);
    default:
      return atDataType(cursor) ? parseDataType(cursor, indent) : parseNaming(cursor, indent);
  }
}

function endWithColon(cursor: Cursor, specification: Specification): Specification {
  cursor.expect(':');
  cursor.endLine();
  return specification;
}

/** The ':' on a line of its own that ends a definition of several lines. */
export function closeDefinition(cursor: Cursor, indent: number, what: string): void {
  if (!cursor.at(':')) cursor.expected(`':' to end ${what}`);
  cursor.startLine(indent, `the ':' that ends ${what}`);
  cursor.next();
  cursor.endLine();
}

/** type names ':' | [VAL] [type] name (IS | RETYPES | RESHAPES) expression ':' | function */
function parseNaming(cursor: Cursor, indent: number): Specification {
  const isValue = cursor.accept('VAL');
  const isUntyped = cursor.at('name') && cursor.peek(1).kind === 'IS';
  const type = isUntyped ? undefined : parseType(cursor);
  if (type && !isValue && (cursor.at(',') || cursor.at('FUNCTION') || cursor.at('INLINE'))) {
    return parseFunction(cursor, indent, type);
  }
  const name = cursor.name();
  const form = ABBREVIATION_FORMS.find((keyword) => cursor.accept(keyword));
  if (form) {
    const value = parseExpression(cursor);
    return endWithColon(cursor, {
      kind: 'abbreviation',
      at: name,
      form,
      isValue,
      type,
      name,
      value,
    });
  }
  if (isValue || !type) return cursor.expected('IS, RETYPES or RESHAPES');
  const names = [name];
  while (cursor.accept(',')) names.push(cursor.name());
  return endWithColon(cursor, { kind: 'declaration', at: name, type, names });
}

/** PROTOCOL name IS simple { ';' simple } ':' | PROTOCOL name  CASE  { tagged.protocol }  ':' */
function parseProtocol(cursor: Cursor, indent: number): Specification {
  cursor.next();
  const name = cursor.name();
  if (cursor.accept('IS')) {
    const items = cursor.accept('ANY')
      ? 'any'
      : cursor.list(';', () => parseSimpleProtocol(cursor));
    return endWithColon(cursor, { kind: 'protocol', at: name, name, items });
  }
  cursor.endLine();
  cursor.startLine(indent + INDENT, 'CASE');
  cursor.expect('CASE');
  cursor.endLine();
  const tags = cursor.block(indent + INDENT, 'a tag', () => parseTag(cursor));
  closeDefinition(cursor, indent, `PROTOCOL ${name.text}`);
  return { kind: 'variantProtocol', at: name, name, tags };
}

function parseTag(cursor: Cursor): TagSyntax {
  const name = cursor.name();
  const items = cursor.accept(';') ? cursor.list(';', () => parseSimpleProtocol(cursor)) : [];
  cursor.endLine();
  return { name, items };
}

/** DATA TYPE name IS type ':' | DATA TYPE name  [PACKED] RECORD  { type names ':' }  ':' */
function parseDataType(cursor: Cursor, indent: number): Specification {
  cursor.next();
  cursor.next();
  const name = cursor.name();
  if (cursor.accept('IS')) {
    return endWithColon(cursor, { kind: 'dataType', at: name, name, type: parseType(cursor) });
  }
  cursor.endLine();
  cursor.startLine(indent + INDENT, 'RECORD');
  const packed = cursor.acceptWord('PACKED');
  if (!cursor.acceptWord('RECORD')) cursor.expected('RECORD');
  cursor.endLine();
  const fields = cursor.block(indent + INDENT, 'a field', () => parseFields(cursor)).flat();
  closeDefinition(cursor, indent, `DATA TYPE ${name.text}`);
  return { kind: 'record', at: name, name, packed, fields };
}

function parseFields(cursor: Cursor): FieldSyntax[] {
  const type: TypeSyntax = parseType(cursor);
  const names: Token[] = cursor.list(',', () => cursor.name());
  cursor.expect(':');
  cursor.endLine();
  return names.map((name) => ({ name, type }));
}

/** PLACE elements ( AT expression | ON arc | IN WORKSPACE | IN VECSPACE ) */
function parseAllocation(cursor: Cursor): Specification {
  const at = cursor.next();
  const targets = cursor.list(',', () => parseOperand(cursor));
  if (cursor.accept('ON')) return { kind: 'placeOn', at, targets, arc: parseOperand(cursor) };
  if (cursor.accept('IN')) {
    if (!cursor.accept('WORKSPACE') && !cursor.accept('VECSPACE')) {
      cursor.expected('WORKSPACE or VECSPACE');
    }
    return { kind: 'placeIn', at, targets };
  }
  cursor.expect('AT');
  if (cursor.at('WORKSPACE')) fail(cursor.token, 'PLACE ... AT WORKSPACE is not supported');
  return { kind: 'placeAt', at, targets, address: parseExpression(cursor) };
}
