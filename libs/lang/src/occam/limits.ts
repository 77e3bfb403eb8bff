/** The sizes beyond which a program is refused. docs/occam.md lists them. */

/** Constructs, brackets and array dimensions inside one another. */
export const MAX_NESTING = 250;
/** Files that `#INCLUDE` or `#USE` one another. */
export const MAX_FILE_DEPTH = 40;
/** `#INCLUDE` lines obeyed in one unit. */
export const MAX_INCLUSIONS = 20_000;
/** Tokens in one unit with all that it includes: about a million lines. */
export const MAX_TOKENS = 8_000_000;
/** Bytes in one variable or type. */
export const MAX_OBJECT_BYTES = 2 ** 30;
/** Bytes in one constant table. */
export const MAX_CONSTANT_BYTES = 2 ** 24;
/** Branches of one replicated PAR. */
export const MAX_PAR_BRANCHES = 2 ** 20;
/** Processors in a network. */
export const MAX_PROCESSORS = 65_536;
/** Steps that working out a configuration may take. */
export const MAX_CONFIGURATION_STEPS = 5_000_000;
/** Tags in a variant protocol: a tag travels as one byte. */
export const MAX_TAGS = 256;
