import type { Location } from '../../source/index.js';

export interface Token extends Location {
  /**
   * A keyword or symbol is its own kind. The others are `name`, `integer`, `hex`, `real`, `byte`,
   * `string`, `newline`, `end`, and `invalid` for text that is no token.
   */
  readonly kind: string;
  /** For a byte or a string, the bytes that it means. For an invalid token, what is wrong. */
  readonly text: string;
  /** The column from 0, with tabs expanded and the indentation of an `#INCLUDE` added. */
  readonly indent: number;
}

const words = (list: string): string[] => list.trim().split(/\s+/);

/** DATA, TYPE, PACKED and RECORD are left to the parser, since occam 2 programs may use them as names. */
export const KEYWORDS: ReadonlySet<string> = new Set(
  words(`
    AFTER ALT AND ANY ASM AT BITAND BITNOT BITOR BOOL BYTE BYTESIN CASE CHAN ELSE FALSE FOR
    FROM FUNCTION GUY IF IN INLINE INT INT16 INT32 INT64 IS MINUS MOSTNEG MOSTPOS NOT OF OFFSETOF
    OR PAR PLACE PLACED PLUS PORT PRI PROC PROCESSOR PROTOCOL REAL32 REAL64 REM
    RESHAPES RESULT RETYPES ROUND SEQ SIZE SKIP STOP TIMER TIMES TRUE TRUNC VAL VALOF VECSPACE
    WHILE WORKSPACE`),
);

/** The keywords of a `.pgm` file. */
export const CONFIGURATION_KEYWORDS: ReadonlySet<string> = new Set([
  ...KEYWORDS,
  ...words('ARC CONFIG CONNECT DO EDGE MAP MAPPING NETWORK NODE ON ONTO SET TO WITH'),
]);

/** A line that ends with one of these goes on in the next. */
export const CONTINUERS: ReadonlySet<string> = new Set(
  words(`
    + - * / \\ /\\ \\/ >< << >> = <> < > <= >= ~ , ; := :: & [
    AFTER AND BITAND BITNOT BITOR FOR FROM IS MINUS NOT OR PLUS REM RESHAPES RETYPES TIMES
    ONTO TO WITH`),
);

export function describeToken(token: Token): string {
  switch (token.kind) {
    case 'newline':
      return 'the end of the line';
    case 'end':
      return 'the end of the file';
    case 'string':
      return 'a string';
    case 'byte':
      return 'a character';
    default:
      return `'${token.text}'`;
  }
}
