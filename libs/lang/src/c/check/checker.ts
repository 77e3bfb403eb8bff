// What is known at a point in a translation unit. The parser hands each construct to the functions
// of this folder as it reads it, because C cannot be parsed without knowing what names mean.
import { type Diagnostics, type Location } from '../../source/index.js';
import { type Token, fail } from '../lexer/token.js';
import type { Body } from './body.js';
import type { Expression, Global, Variable } from './tree.js';
import type { FunctionType, IntegerType, RecordType, Type } from './types.js';

export type Meaning =
  | Variable
  | Global
  | { readonly kind: 'typedef'; readonly type: Type; readonly at: Token }
  | {
      readonly kind: 'enumerator';
      readonly type: Type;
      readonly at: Token;
      readonly value: bigint;
    };

export interface Tag {
  readonly keyword: string;
  type: RecordType | IntegerType;
  isDefined: boolean;
}

export class Scope {
  readonly names = new Map<string, Meaning>();
  readonly tags = new Map<string, Tag>();
  constructor(
    readonly outer?: Scope,
    /** The automatic objects that live as long as this scope. */
    readonly variables: Variable[] = [],
  ) {}

  find(name: string): Meaning | undefined {
    return this.names.get(name) ?? this.outer?.find(name);
  }

  findTag(name: string): Tag | undefined {
    return this.tags.get(name) ?? this.outer?.findTag(name);
  }
}

export function placeOf({ file, line }: Location): string {
  return `${file}:${line}`;
}

export class Checker {
  readonly fileScope = new Scope();
  scope = this.fileScope;
  /** Every function and static object, in the order of their first declarations. */
  readonly globals: Global[] = [];
  /** Those that have linkage, by name, wherever they were declared. */
  readonly linked = new Map<string, Global>();
  /** String literals by their contents, so that equal ones share their memory. */
  readonly strings = new Map<string, Global>();
  /** Where each function that was called before any declaration was first called. */
  readonly implicitCalls = new Map<string, Token>();
  /** The function that is being defined. */
  body: Body | undefined;
  /** Assignments to the lengths of variable-length arrays, which the next statement must make. */
  pendingLengths: Expression[] = [];
  /** Set in the initialiser of a static object, whose compound literals are static too. */
  isInStaticInitialiser = false;

  constructor(
    readonly diagnostics: Diagnostics,
    /** The type of a function of our library, for a program that calls it without its header. */
    readonly libraryFunction: (name: string) => FunctionType | undefined,
  ) {}

  warn(at: Location, message: string): void {
    this.diagnostics.warning(at, message);
  }

  within<T>(scope: Scope, action: () => T): T {
    const outer = this.scope;
    this.scope = scope;
    try {
      return action();
    } finally {
      this.scope = outer;
    }
  }

  declare(name: Token, meaning: Meaning): void {
    const earlier = this.scope.names.get(name.text);
    const givesWay = earlier?.kind === 'global' && earlier.attributes.nonstandard;
    if (earlier && earlier !== meaning && !givesWay)
      fail(name, `${name.text} is already declared, at ${placeOf(earlier.at)}`);
    this.scope.names.set(name.text, meaning);
  }

  /** A static object without linkage. The number keeps its name apart from all others. */
  unlinkedObject(at: Token, name: string, type: Type): Global {
    const attributes = { linkName: `${name}.${this.globals.length}` };
    const object: Global = {
      kind: 'global',
      name,
      type,
      at,
      isPrivate: true,
      attributes,
      isAllocated: true,
    };
    this.globals.push(object);
    return object;
  }

  takeLengths(): Expression[] {
    return this.pendingLengths.splice(0);
  }
}
