/** Resolves the types that a program writes, and lays out its records. */
import type { Location } from '../../source/index.js';
import { numberOf } from '../constants/fold.js';
import { MAX_NESTING, MAX_OBJECT_BYTES } from '../limits.js';
import { fail } from '../problems.js';
import type * as syntax from '../syntax.js';
import type { Expression } from '../tree.js';
import type { Field, Protocol, ProtocolItem, RecordType, Type } from '../types.js';
import {
  INT,
  PRIMITIVES,
  WORD_BYTES,
  alignmentOf,
  arrayOf,
  asArray,
  bytesOf,
  describeType,
  dimensionsOf,
  fixedBytesOf,
  isData,
  isInteger,
  sameType,
} from '../types.js';
import type { Checker } from './checker.js';
import { describeEntity } from './checker.js';
import { checkAs } from './expressions.js';

export function requireType(expression: Expression, type: Type, role: string): Expression {
  if (sameType(type, expression.type)) return expression;
  const [wanted, found] = [describeType(type), describeType(expression.type)];
  const hint = wanted === found ? ' (they come from two different declarations)' : '';
  return fail(expression.at, `${role} must be ${wanted}, but this is ${found}${hint}`);
}

export function checkConstantInteger(
  checker: Checker,
  expression: syntax.Expression,
  role: string,
): number {
  const value = checkAs(checker, expression, INT, role);
  return numberOf(value) ?? fail(value.at, `${role} must be a constant`);
}

export function requireSmallEnough<T extends Type>(type: T, at: Location): T {
  if (dimensionsOf(type).length > MAX_NESTING) {
    fail(at, `this array has more than ${MAX_NESTING} dimensions`);
  }
  const bytes = bytesOf(type) ?? 0;
  if (bytes <= MAX_OBJECT_BYTES) return type;
  return fail(at, `${describeType(type)} needs ${bytes} bytes; the limit is ${MAX_OBJECT_BYTES}`);
}

export function checkedArray(element: Type, length: number | undefined, at: Location): Type {
  if (length !== undefined && length < 0) fail(at, `an array cannot have ${length} elements`);
  return requireSmallEnough(arrayOf(element, length), at);
}

/** A type whose dimensions may be left open. */
export function checkSpecifier(checker: Checker, type: syntax.TypeSyntax): Type {
  switch (type.kind) {
    case 'primitive':
      return PRIMITIVES[type.name];
    case 'named': {
      const entity = checker.lookup(type.at);
      if (entity.kind === 'type') return entity.type;
      return fail(type.at, `'${type.at.text}' is ${describeEntity(entity)}, not a type`);
    }
    case 'array': {
      const length =
        type.length && checkConstantInteger(checker, type.length, 'the size of an array');
      return checkedArray(checkSpecifier(checker, type.element), length, type.at);
    }
    case 'channel':
      return { kind: 'channel', protocol: checkChannelProtocol(checker, type.protocol) };
    case 'port':
      return { kind: 'port', element: checkDataType(checker, type.element, 'a PORT') };
    default:
      return { kind: type.kind };
  }
}

export function checkFixedType(checker: Checker, type: syntax.TypeSyntax, role: string): Type {
  const checked = checkSpecifier(checker, type);
  if (bytesOf(checked) === undefined) fail(type.at, `${role} needs a size in every dimension`);
  return checked;
}

export function checkDataType(checker: Checker, type: syntax.TypeSyntax, role: string): Type {
  const checked = checkFixedType(checker, type, role);
  if (!isData(checked)) fail(type.at, `${role} needs a data type, not ${describeType(checked)}`);
  return checked;
}

function checkChannelProtocol(checker: Checker, protocol: syntax.ItemSyntax | 'any'): Protocol {
  if (protocol === 'any') return { kind: 'any' };
  if (protocol.type.kind === 'named' && !protocol.count) {
    const entity = checker.lookup(protocol.type.at);
    if (entity.kind === 'protocol') return entity.protocol;
  }
  return { kind: 'simple', item: checkProtocolItem(checker, protocol) };
}

export function checkProtocolItem(checker: Checker, item: syntax.ItemSyntax): ProtocolItem {
  if (!item.count) return { type: checkDataType(checker, item.type, 'a protocol') };
  const count = checkSpecifier(checker, item.count);
  if (!isInteger(count)) fail(item.count.at, 'the count of an array must be an integer or a BYTE');
  if (item.type.kind !== 'array' || item.type.length) {
    fail(item.type.at, "expected an array without a size after '::', such as []BYTE");
  }
  return { count, type: arrayOf(checkDataType(checker, item.type.element, 'a protocol')) };
}

/** `wanted`, with its open dimensions filled in from `given`. */
export function withKnownLengths(wanted: Type, given: Type): Type {
  const array = asArray(given);
  if (wanted.kind !== 'array' || !array) return wanted;
  return arrayOf(withKnownLengths(wanted.element, array.element), wanted.length ?? array.length);
}

function roundUp(bytes: number, alignment: number): number {
  return Math.ceil(bytes / alignment) * alignment;
}

/**
 * Fields lie in the order written, each on its own alignment. A plain record is padded to whole
 * words, and a packed one only as far as an array of it needs.
 */
export function checkRecord(
  checker: Checker,
  record: syntax.SpecificationOf<'record'>,
): RecordType {
  const fields: Field[] = [];
  const names = new Set<string>();
  let end = 0;
  let alignment = record.packed ? 1 : WORD_BYTES;
  for (const { name, type: written } of record.fields) {
    if (names.has(name.text)) fail(name, `the record has a field '${name.text}' already`);
    names.add(name.text);
    const type = checkDataType(checker, written, 'a field');
    const offset = roundUp(end, alignmentOf(type));
    fields.push({ name: name.text, type, offset });
    end = offset + fixedBytesOf(type);
    alignment = Math.max(alignment, alignmentOf(type));
  }
  const bytes = roundUp(end, alignment);
  return requireSmallEnough({ kind: 'record', fields, bytes, alignment }, record.at);
}
