// Types and objects, as the compile-time side and `runtime/managed/managed.h` both know them.
import { WORD_BYTES } from '../ir/index.js';

/** Word offsets in a type's descriptor. The table of methods follows. */
export const TypeWord = {
  /** A descriptor is itself an object, of the program's `metaType`. */
  type: 0,
  name: 1,
  /** The size of an instance, or of an array's element. */
  bytes: 2,
  shape: 3,
  references: 4,
  parent: 5,
  supertypes: 6,
  element: 7,
  number: 8,
  /** These three are for the language. The state starts as zero. */
  flags: 9,
  state: 10,
  attachment: 11,
  methods: 12,
} as const;

export const Shape = { array: 1, holdsReferences: 2, weak: 4 } as const;

/** Every object starts with the address of its descriptor. */
export const HEADER_BYTES = WORD_BYTES;
export const LENGTH_OFFSET = HEADER_BYTES;
export const ELEMENTS_OFFSET = LENGTH_OFFSET + WORD_BYTES;
/** A string holds an array of UTF-16 code units, and then a word in which it may keep its hash. */
export const STRING_BYTES = HEADER_BYTES + 2 * WORD_BYTES;

export interface TypeDefinition {
  readonly name: string;
  /** The name at run time, if it is not `name`. */
  readonly displayName?: string;
  /** The type whose methods it inherits. */
  readonly parent?: string;
  /** All its other supertypes, apart from those of the parent. */
  readonly interfaces: readonly string[];
  /** The size of an instance with its header, or of an array's element. */
  readonly bytes: number;
  /** The offsets of all the fields that the collector follows, inherited ones too. */
  readonly references: readonly number[];
  /** For an array. Arrays of references are covariant. */
  readonly element?: { readonly type: string; readonly isReference: boolean };
  /** It begins with the fields of `struct managed_weak`, which are not among `references`. */
  readonly isWeak?: boolean;
  /** For each selector that it does not simply inherit, the name of a routine. */
  readonly methods: Readonly<Record<string, string>>;
  readonly flags?: number;
  /** A routine or data, whose address the descriptor holds. */
  readonly attachment?: string;
}
