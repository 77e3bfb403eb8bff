// Follows an initialiser through the parts of an object, with its designators and missing braces.
import { type Token, fail } from '../lexer/token.js';
import { requireMember } from './access.js';
import type { Checker } from './checker.js';
import { compatibleUnqualified } from './compatibility.js';
import { convertImplicitly } from './conversions.js';
import { charactersOf } from './literals.js';
import { isPure } from './nodes.js';
import type { Expression, InitialItem } from './tree.js';
import { typeName } from './type-names.js';
import { MOST_OBJECT_BYTES, type Member, type Type, membersOf, sizeOf } from './types.js';

const MOST_ITEMS = 4_000_000;

export function hasParts({ kind }: Type): boolean {
  return kind === 'array' || kind === 'record';
}

function suitsString(type: Type, value: Expression): boolean {
  const string = charactersOf(value)?.type;
  return (
    type.kind === 'array' &&
    string?.kind === 'array' &&
    type.element.kind === 'integer' &&
    sizeOf(string.element) === type.element.size
  );
}

/** The items of one whole initialiser. */
export class Items {
  all: InitialItem[] = [];
  /** Where the last byte that has been given a value, or a pair of braces, ends. */
  end = 0;
  /** Where the items end. A part beyond that has nothing to forget. */
  private itemsEnd = 0;
  private readonly unionChoices = new Map<string, Member>();

  constructor(private readonly checker: Checker) {}

  /** Forgets what earlier items said about a part. */
  clear({ offset, type, bits }: Member): void {
    const end = offset + sizeOf(type);
    if (offset < this.itemsEnd && !bits)
      this.all = this.all.filter(({ place }) => place.offset < offset || place.offset >= end);
    this.end = Math.max(this.end, end);
  }

  /** A union holds only the member that was named last. */
  choose(union: Member, member: Member): void {
    const key = `${union.offset} ${typeName(union.type)} ${sizeOf(union.type)}`;
    if (this.unionChoices.get(key) !== member && this.unionChoices.has(key)) this.clear(union);
    this.unionChoices.set(key, member);
  }

  add(place: Member, value: Expression): void {
    const { type } = place;
    if (type.kind === 'array') return this.addString(place, type.length, value);
    const converted = convertImplicitly(this.checker, value, type, 'the initialiser');
    if (hasParts(type)) this.clear(place);
    this.push({ place, value: converted });
  }

  push(item: InitialItem): void {
    const { offset, type, bits } = item.place;
    if (this.all.push(item) > MOST_ITEMS)
      fail(item.value.at, `an initialiser may have ${MOST_ITEMS} items at the most`);
    this.itemsEnd = Math.max(this.itemsEnd, offset + (bits ? 1 : sizeOf(type)));
    this.end = Math.max(this.end, this.itemsEnd);
  }

  private addString(place: Member, room: number | undefined, value: Expression): void {
    const string = charactersOf(value);
    if (string?.type.kind !== 'array' || !suitsString(place.type, value))
      fail(
        value.at,
        `${typeName(place.type)} needs a list in braces${string ? ', not this string' : ''}`,
      );
    const { element, length: whole = 0 } = string.type;
    // An array that is one short goes without the zero.
    const length = Math.min(room ?? whole, whole);
    if (whole - 1 > length)
      this.checker.warn(value.at, `the string is too long for ${typeName(place.type)}`);
    const type = { ...string.type, length };
    this.clear(place);
    this.push({
      place: { ...place, type },
      value: { ...string, type, bytes: string.bytes.subarray(0, length * sizeOf(element)) },
    });
  }
}

interface Level {
  readonly place: Member;
  index: number;
}

function partCount({ type }: Member): number {
  if (type.kind === 'array') return type.length ?? Infinity;
  return type.kind === 'record' ? membersOf(type).length : 1;
}

/** The position inside one pair of braces. Levels after the first are those whose braces are left out. */
export class BracedList {
  private readonly levels: Level[];
  /** The `[a ... b]` of the current item: it is copied so many times, each so many bytes lower. */
  private repeats: { copies: number; stride: number }[] = [];

  constructor(
    private readonly items: Items,
    private readonly place: Member,
  ) {
    this.levels = [{ place, index: 0 }];
    items.clear(place);
  }

  /** The part that the next item is for. */
  current(at: Token): Member {
    const { place, index } = this.level;
    const { type, offset } = place;
    if (index >= partCount(place))
      fail(at, `there are too many initialisers for ${typeName(place.type)}`);
    if (type.kind === 'array')
      return { name: undefined, type: type.element, offset: offset + index * sizeOf(type.element) };
    if (type.kind !== 'record') return place;
    const member = membersOf(type)[index];
    if (type.definition.keyword === 'union') this.items.choose(place, member);
    return { ...member, offset: offset + member.offset };
  }

  /** Designators start from the braces, and each after the first goes a level deeper. */
  beginDesignator(at: Token, isFirst: boolean): void {
    if (isFirst) this.levels.length = 1;
    else this.descend(at);
  }

  designateMember(name: Token): void {
    requireMember(this.level.place.type, name).forEach((member, depth) => {
      if (depth > 0) this.descend(name);
      const { type } = this.level.place;
      if (type.kind === 'record') this.level.index = membersOf(type).indexOf(member);
    });
  }

  designateElements(at: Token, first: number, last: number): void {
    const { place } = this.level;
    if (place.type.kind !== 'array')
      fail(at, `${typeName(place.type)} is not an array, so it has no element ${first}`);
    const stride = sizeOf(place.type.element);
    if (first < 0 || last >= partCount(place) || (last + 1) * stride > MOST_OBJECT_BYTES)
      fail(at, `${typeName(place.type)} has no element ${first < 0 ? first : last}`);
    if (last < first) fail(at, 'this range is empty');
    this.level.index = last;
    if (last > first) this.repeats.push({ copies: last - first, stride });
  }

  /** Gives a value to the current part, or to the first thing inside it that the value suits. */
  give(value: Expression): void {
    // The braces in `char s[] = { "text" }` belong to the string.
    if (this.levels.length === 1 && this.level.index === 0 && suitsString(this.place.type, value)) {
      this.items.add(this.place, value);
      this.level.index = Infinity;
      return;
    }
    for (;;) {
      const place = this.current(value.at);
      const { type } = place;
      if (
        !hasParts(type) ||
        suitsString(type, value) ||
        (type.kind === 'record' && compatibleUnqualified(type, value.type))
      )
        return this.fill(() => this.items.add(place, value));
      if (partCount(place) > 0) this.descend(value.at);
      else if (partCount(this.level.place) < Infinity) this.advance();
      else fail(value.at, `there are too many initialisers for ${typeName(type)}`);
    }
  }

  /** Runs something that initialises the current part, and moves on. */
  fill(action: () => void): void {
    const earlier = new Set(this.repeats.length > 0 ? this.items.all : []);
    action();
    for (const { copies, stride } of this.repeats.splice(0)) {
      for (const { place, value } of this.items.all.filter((item) => !earlier.has(item))) {
        if (!isPure(value) && value.kind !== 'bytes')
          fail(value.at, 'a side effect in the initialiser of a range is not supported');
        for (let n = 1; n <= copies; n++)
          this.items.push({ place: { ...place, offset: place.offset - n * stride }, value });
      }
    }
    this.advance();
  }

  private get level(): Level {
    return this.levels[this.levels.length - 1];
  }

  private descend(at: Token): void {
    this.levels.push({ place: this.current(at), index: 0 });
  }

  private advance(): void {
    for (;;) {
      const { level } = this;
      const { type } = level.place;
      level.index =
        type.kind === 'record' && type.definition.keyword === 'union' ? Infinity : level.index + 1;
      if (level.index < partCount(level.place) || this.levels.length === 1) return;
      this.levels.pop();
    }
  }
}
