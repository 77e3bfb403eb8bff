// Lays out structures and unions as the System V ABI for 32-bit processors does.
import { type Token, fail } from '../lexer/token.js';
import type { Attributes } from './tree.js';
import { typeName } from './type-names.js';
import {
  MOST_OBJECT_BYTES,
  type Member,
  type RecordDefinition,
  type RecordLayout,
  type RecordType,
  type Type,
  alignmentOf,
  isBool,
  isComplete,
  isVariablyModified,
  membersOf,
  roundUp,
  sizeOf,
} from './types.js';

export interface Field {
  readonly name: string | undefined;
  readonly type: Type;
  readonly at: Token;
  readonly width?: number;
  readonly attributes: Attributes;
}

function checkField({ name, type, at, width }: Field, mayBeFlexible: boolean): void {
  const what = name ? `the member ${name}` : 'this member';
  if (type.kind === 'function')
    fail(at, `${what} may not be a function; a pointer to one is allowed`);
  if (isVariablyModified(type))
    fail(at, `${what} has a variable length, which a structure may not hold`);
  if (!isComplete(type) && type.kind !== 'array')
    fail(at, `${what} has the incomplete type ${typeName(type)}`);
  if (!isComplete(type) && !mayBeFlexible)
    fail(at, `${what} has no length, so it must come last in a structure with other members`);
  if (width === undefined) return;
  if (type.kind !== 'integer')
    fail(at, `a bit-field must have an integer type, not ${typeName(type)}`);
  const [least, most] = [name ? 1 : 0, isBool(type) ? 1 : 8 * type.size];
  if (width < least || width > most)
    fail(at, `the width of ${what} must be from ${least} to ${most} bits`);
}

function namesIn({ name, type }: Pick<Member, 'name' | 'type'>): string[] {
  if (name) return [name];
  return type.kind === 'record' ? membersOf(type).flatMap(namesIn) : [];
}

function checkFields(fields: readonly Field[], { keyword }: RecordDefinition): void {
  const names = new Set<string>();
  fields.forEach((field, n) => {
    checkField(field, keyword === 'struct' && n > 0 && n === fields.length - 1);
    for (const name of namesIn(field)) {
      if (names.has(name)) fail(field.at, `there is already a member called ${name}`);
      names.add(name);
    }
  });
}

/** `packing` is the limit that `#pragma pack` puts on alignment. */
export function layOut(
  definition: RecordDefinition,
  fields: readonly Field[],
  attributes: Attributes,
  packing = Infinity,
): RecordLayout {
  checkFields(fields, definition);
  const members: Member[] = [];
  let [end, alignment] = [0, attributes.alignment ?? 1];
  for (const { name, type, at, width, attributes: own } of fields) {
    const packed = attributes.packed || own.packed;
    const natural = alignmentOf(type);
    const aligned = Math.min(Math.max(packed ? 1 : natural, own.alignment ?? 1), packing);
    let bit = definition.keyword === 'union' ? 0 : end;
    if (width === undefined || own.alignment) bit = roundUp(bit, 8 * aligned);
    if (width !== undefined) {
      const straddles = (bit % (8 * natural)) + width > 8 * sizeOf(type);
      if (width === 0 || (straddles && !packed && packing === Infinity))
        bit = roundUp(bit, 8 * natural);
      if ((bit % 8) + width > 64)
        fail(at, 'a packed bit-field that spans nine bytes is not supported');
    }
    end = Math.max(end, bit + (width ?? 8 * sizeOf(type)));
    if (end > 8 * MOST_OBJECT_BYTES) fail(at, `the ${definition.keyword} is too large`);
    if (width !== undefined && !name) continue;
    const bits = width === undefined ? undefined : { start: bit % 8, width };
    members.push({ name, type, offset: Math.floor(bit / 8), bits });
    alignment = Math.max(alignment, aligned);
  }
  return { members, size: roundUp(Math.ceil(end / 8), alignment), alignment };
}

/** The members that lead to a name, through any anonymous structures and unions. */
export function pathToMember(type: RecordType, name: string): Member[] | undefined {
  for (const member of membersOf(type)) {
    if (member.name === name) return [member];
    const inner = !member.name && member.type.kind === 'record' && pathToMember(member.type, name);
    if (inner) return [member, ...inner];
  }
  return undefined;
}

export function hasConstMember(type: Type): boolean {
  if (type.kind === 'array') return Boolean(type.element.isConst) || hasConstMember(type.element);
  return (
    type.kind === 'record' &&
    membersOf(type).some((member) => member.type.isConst || hasConstMember(member.type))
  );
}
