// The checked program. Every conversion is explicit, and the sugar is gone: subscripts, pointer
// arithmetic, compound assignment and complex arithmetic have become simpler nodes.
import type { Label } from '../../ir/index.js';
import type { Token } from '../lexer/token.js';
import type { Member, Type } from './types.js';

/** An object with automatic storage. */
export interface Variable {
  readonly kind: 'variable';
  readonly name: string;
  type: Type;
  readonly at: Token;
  readonly isRegister?: boolean;
  readonly alignment?: number;
}

export interface Attributes {
  packed?: boolean;
  alignment?: number;
  /** The size that `mode` gives to an integer. */
  size?: number;
  weak?: boolean;
  /** A function of our headers that ISO C does not have, so that a program may take its name. */
  nonstandard?: boolean;
  atomic?: boolean;
  returnsTwice?: boolean;
  inline?: 'always' | 'never';
  stackBytes?: number;
  /** The name for the linker, from `__asm__("name")` or `alias("name")`. */
  linkName?: string;
  runs?: 'constructor' | 'destructor';
}

/** A function, or an object with static storage. */
export interface Global {
  readonly kind: 'global';
  readonly name: string;
  type: Type;
  at: Token;
  readonly isPrivate: boolean;
  readonly attributes: Attributes;
  /** An object that is defined here, though perhaps only tentatively. */
  isAllocated?: boolean;
  /** A string literal. */
  isLiteral?: boolean;
  /** Some declaration says `inline`, so other files may define it as well. */
  isInline?: boolean;
  initialiser?: Initialiser;
  definition?: FunctionDefinition;
}

export interface FunctionDefinition {
  /** With the types that callers pass, which in an old-style definition are promoted. */
  readonly parameters: readonly Variable[];
  readonly body: Statement;
  /** The lengths of variable-length arrays, which a type may carry out of its block. */
  readonly lengths: readonly Variable[];
  /** The value of `&&label` is its place in this list, counted from 1. */
  readonly addressedLabels: readonly JumpTarget[];
}

/** A value for the part of an object that `place` describes. Later items override earlier ones. */
export interface InitialItem {
  readonly place: Member;
  readonly value: Expression;
}

/** What no item covers is zero. */
export type Initialiser = readonly InitialItem[];

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%' | '&' | '|' | '^' | '<<' | '>>';
export type ComparisonOperator = '==' | '!=' | '<' | '>' | '<=' | '>=';

/** What the IR can do and C cannot say. */
export type Primitive =
  | 'input'
  | 'output'
  | 'timer'
  | 'delay'
  | 'priority'
  | 'stop'
  | 'halt'
  | 'processContext'
  | 'returnAddress'
  | 'callerWorkspace'
  | 'resume'
  | 'alloca'
  | 'varargs'
  | 'move'
  | 'alt'
  | 'sqrt'
  | 'abs'
  | 'nearest'
  | 'truncate'
  | 'remainder'
  | 'bitcast';

export type ExpressionBody =
  /** Of an integer or a pointer type. */
  | { readonly kind: 'integer'; readonly value: bigint }
  | { readonly kind: 'float'; readonly value: number }
  | { readonly kind: 'complex'; readonly real: Expression; readonly imaginary: Expression }
  /** The characters of a string, with the zero at the end, as the value of an array. */
  | { readonly kind: 'bytes'; readonly bytes: Uint8Array }
  | { readonly kind: 'object'; readonly object: Variable | Global }
  /** A compound literal in a function. */
  | { readonly kind: 'literal'; readonly object: Variable; readonly initialiser: Initialiser }
  | { readonly kind: 'dereference' | 'address' | 'convert'; readonly operand: Expression }
  | { readonly kind: 'member'; readonly operand: Expression; readonly member: Member }
  | { readonly kind: 'unary'; readonly operator: '-' | '~'; readonly operand: Expression }
  /** A pointer on the left has a number of bytes on the right. */
  | ({ readonly kind: 'arithmetic'; readonly operator: ArithmeticOperator } & Operands)
  | ({ readonly kind: 'compare'; readonly operator: ComparisonOperator } & Operands)
  | ({ readonly kind: 'logical'; readonly operator: '&&' | '||' } & Operands)
  | ({ readonly kind: 'assign' | 'comma' } & Operands)
  | ({ readonly kind: 'conditional'; readonly condition: Expression } & Operands)
  /** `body` may use `variable`, which starts as `value`. */
  | {
      readonly kind: 'bind';
      readonly variable: Variable;
      readonly value: Expression;
      readonly body: Expression;
    }
  /** `x++`: two ways to say it, for when the value is wanted and for when it is not. */
  | { readonly kind: 'postfix'; readonly value: Expression; readonly effect: Expression }
  /** `waitsOn` is what a deadlock report says that the call is waiting for. */
  | {
      readonly kind: 'call';
      readonly callee: Expression;
      readonly operands: readonly Expression[];
      readonly waitsOn?: string;
    }
  /** `text` is the message of a halt, or the name of a channel. */
  | {
      readonly kind: 'primitive';
      readonly name: Primitive;
      readonly operands: readonly Expression[];
      readonly text?: string;
    }
  /** A GNU statement expression. The block ends by setting `result`, if there is one. */
  | { readonly kind: 'statements'; readonly block: Statement; readonly result?: Variable };

interface Operands {
  readonly left: Expression;
  readonly right: Expression;
}

export type Expression = ExpressionBody & {
  readonly type: Type;
  readonly at: Token;
  /** Marks what would look like an lvalue only because a cast or an operator was folded away. */
  readonly isValue?: boolean;
};

export type ExpressionOf<K extends Expression['kind']> = Expression & { readonly kind: K };

/** The variable-length arrays that are in scope at some point, innermost first. */
export interface LiveArrays {
  readonly variable: Variable;
  readonly outer: LiveArrays | undefined;
}

export interface JumpTarget {
  readonly label: Label;
  /** Known once the label has been placed. */
  arrays?: LiveArrays;
  isPlaced?: boolean;
}

export interface Case {
  readonly low: bigint;
  readonly high: bigint;
  readonly target: JumpTarget;
}

export type AssemblyItem =
  | { readonly kind: 'instruction'; readonly name: string; readonly operand?: number }
  | {
      readonly kind: 'branch';
      readonly name: string;
      readonly target: JumpTarget;
      readonly from?: JumpTarget;
    }
  | { readonly kind: 'label'; readonly target: JumpTarget }
  | { readonly kind: 'load'; readonly values: readonly Expression[] }
  | { readonly kind: 'store'; readonly variables: readonly Variable[] }
  | { readonly kind: 'bytes'; readonly bytes: Uint8Array };

export type StatementBody =
  | {
      readonly kind: 'block';
      readonly variables: readonly Variable[];
      readonly body: readonly Statement[];
    }
  | { readonly kind: 'expression'; readonly value: Expression }
  | { readonly kind: 'initialise'; readonly variable: Variable; readonly initialiser: Initialiser }
  /** Gives a variable-length array its memory, until the end of the block. */
  | { readonly kind: 'allocate'; readonly variable: Variable; readonly bytes: Expression }
  | {
      readonly kind: 'if';
      readonly condition: Expression;
      readonly then: Statement;
      readonly otherwise?: Statement;
    }
  | {
      readonly kind: 'loop';
      readonly testsFirst: boolean;
      readonly condition?: Expression;
      readonly step?: Expression;
      readonly body: Statement;
      readonly next: JumpTarget;
      readonly exit: JumpTarget;
    }
  | {
      readonly kind: 'switch';
      readonly value: Expression;
      readonly cases: readonly Case[];
      readonly otherwise: JumpTarget;
      readonly body: Statement;
      readonly exit: JumpTarget;
    }
  | { readonly kind: 'label'; readonly target: JumpTarget }
  | { readonly kind: 'goto'; readonly target: JumpTarget; readonly arrays: LiveArrays | undefined }
  | { readonly kind: 'computedGoto'; readonly value: Expression }
  | { readonly kind: 'return'; readonly value?: Expression }
  | { readonly kind: 'assembly'; readonly items: readonly AssemblyItem[] };

export type Statement = StatementBody & { readonly at: Token };
