import { CompileError, type Location } from '../../source/index.js';

/** `other` is a character that begins no token, which is an error only if it reaches the parser. */
export type TokenKind = 'name' | 'number' | 'character' | 'string' | 'punctuator' | 'other' | 'end';

/** The macros that a token came out of, and which therefore may not replace it. */
export interface HiddenMacros {
  readonly name: string;
  readonly rest: HiddenMacros | undefined;
}

export interface Token extends Location {
  readonly kind: TokenKind;
  readonly text: string;
  readonly startsLine: boolean;
  readonly afterSpace: boolean;
  readonly hidden: HiddenMacros | undefined;
  /** On `struct` and `union`: the limit on alignment that `#pragma pack` has set. */
  readonly packing?: number;
}

export function fail(at: Location, message: string): never {
  throw new CompileError(message, at);
}

/** The text of some tokens, with one space wherever the source had any. */
export function spell(tokens: readonly Token[]): string {
  return tokens
    .map(({ text, afterSpace }, n) => (n > 0 && afterSpace ? ` ${text}` : text))
    .join('');
}
