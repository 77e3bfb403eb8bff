// What the environment and data divisions declare.
import type { Location } from '../../source/index.js';
import type { Literal, Reference, Value } from './values.js';

export type Category =
  | 'group'
  | 'alphabetic'
  | 'alphanumeric'
  | 'alphanumeric-edited'
  | 'numeric'
  | 'numeric-edited'
  | 'pointer';

/** `binary` is big-endian and cut to its picture, `native` is COMP-5 and `compact` is COMP-X. */
export type Usage =
  'display' | 'binary' | 'native' | 'compact' | 'packed' | 'float' | 'index' | 'pointer';

export interface Picture {
  readonly category: Category;
  /** Character positions, without a separate sign. */
  readonly size: number;
  /** Digits that are stored. With P in the picture, `scale` may be negative or exceed them. */
  readonly digits: number;
  readonly scale: number;
  readonly signed: boolean;
  readonly editing?: Editing;
}

/** An editing picture, as `editing.c` reads it. */
export interface Editing {
  readonly pattern: string;
  /** The symbol that floats: `$`, `+` or `-`. */
  readonly floating?: string;
}

export interface SignClause {
  readonly leading: boolean;
  readonly separate: boolean;
}

/** The memory of a record, shared with the records that redefine it. */
export interface Area {
  /** `linked` memory belongs to someone else, and is reached through a pointer. */
  readonly kind: 'static' | 'local' | 'linked';
  /** The name by which every program of the run knows an EXTERNAL area. */
  readonly external?: string;
  size: number;
}

export interface TableKey {
  readonly item: Item;
  readonly descending: boolean;
}

export interface Occurs {
  readonly least: number;
  readonly most: number;
  readonly indexes: Item[];
  readonly keys: TableKey[];
  dependingOn?: Reference;
}

export interface Item {
  readonly kind: 'item';
  /** Absent for FILLER. */
  readonly name?: string;
  readonly level: number;
  readonly at: Location;
  readonly children: Item[];
  parent?: Item;
  /** For a record of the FILE SECTION. */
  file?: DataFile;
  picture: Picture;
  usage: Usage;
  sign?: SignClause;
  justified?: boolean;
  blankWhenZero?: boolean;
  synchronized?: boolean;
  /** ANY LENGTH: a parameter that is as long as its argument. */
  anyLength?: boolean;
  occurs?: Occurs;
  redefines?: Item;
  value?: Literal;
  global?: boolean;
  /** For an index-name. */
  indexOf?: Item;
  /** The bytes of one occurrence, with any table inside it at its longest. */
  size: number;
  /** From the start of the area to the first occurrence. */
  offset: number;
  area: Area;
}

export interface ConditionName {
  readonly kind: 'condition';
  readonly name: string;
  readonly parent: Item;
  readonly ranges: readonly { readonly from: Literal; readonly to?: Literal }[];
  readonly whenFalse?: Literal;
}

export type Organization = 'sequential' | 'line' | 'relative' | 'indexed' | 'sort';
export type Access = 'sequential' | 'random' | 'dynamic';
export type OpenMode = 'INPUT' | 'OUTPUT' | 'I-O' | 'EXTEND';

export interface RecordKey {
  readonly item: Item;
  readonly duplicates: boolean;
}

export interface Linage {
  readonly lines: Value;
  readonly footing?: Value;
  readonly top?: Value;
  readonly bottom?: Value;
  readonly counter: Item;
}

export interface DataFile {
  readonly kind: 'file';
  readonly name: string;
  readonly at: Location;
  readonly records: Item[];
  /** The prime key comes first. */
  readonly keys: RecordKey[];
  organization: Organization;
  access: Access;
  optional: boolean;
  assign: Value;
  area: Area;
  /** Whether an FD or SD entry has been seen. */
  described?: boolean;
  global?: boolean;
  external?: boolean;
  /** Whether each record is stored with its length. */
  variable?: boolean;
  shortest: number;
  longest: number;
  dependingOn?: Reference;
  status?: Reference;
  relativeKey?: Reference;
  linage?: Linage;
}

export type Device = 'stdin' | 'stdout' | 'stderr' | 'console' | 'page' | 'no-advance';

/** Names that SPECIAL-NAMES and level 78 give. Contained programs see them too. */
export type SpecialName = { readonly name: string } & (
  | { readonly kind: 'constant'; readonly value: Literal }
  | { readonly kind: 'device'; readonly device: Device }
  | { readonly kind: 'switch'; readonly number: number }
  | { readonly kind: 'switch-status'; readonly number: number; readonly on: boolean }
  /** `ranks` gives the place of each character in the order, unless that is the native one. */
  | {
      readonly kind: 'alphabet';
      readonly ranks?: Uint8Array;
      readonly lowValue?: string;
      readonly highValue?: string;
    }
  | { readonly kind: 'class'; readonly members: Uint8Array }
);

export type Definition = Item | ConditionName | DataFile | SpecialName;

/** What the configuration section settles for a program and those that it contains. */
export interface Settings {
  decimalComma: boolean;
  currency: string;
  collating?: Uint8Array;
  lowValue: string;
  highValue: string;
  /** The intrinsic functions that REPOSITORY lets go without the word FUNCTION. */
  readonly bareFunctions: Set<string>;
}
