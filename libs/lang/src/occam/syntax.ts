/** The program as written: what the parser hands to the checker. Names are not yet resolved. */
import type { Token } from './lexer/token.js';
import type { DyadicOperator, MonadicOperator, Rounding } from './operators.js';
import type { Direction, PrimitiveName } from './types.js';

export type TypeSyntax = { readonly at: Token } & (
  | { readonly kind: 'primitive'; readonly name: PrimitiveName }
  | { readonly kind: 'named' }
  | { readonly kind: 'array'; readonly length?: Expression; readonly element: TypeSyntax }
  | { readonly kind: 'channel'; readonly protocol: ItemSyntax | 'any' }
  | { readonly kind: 'port'; readonly element: TypeSyntax }
  | { readonly kind: 'timer' | 'node' | 'arc' | 'edge' }
);

/** A simple protocol: `type`, or `count::[]type`. */
export interface ItemSyntax {
  readonly count?: TypeSyntax;
  readonly type: TypeSyntax;
}

export type Expression = { readonly at: Token } & (
  | { readonly kind: 'name' | 'boolean' }
  | { readonly kind: 'literal' | 'string'; readonly decoration?: TypeSyntax }
  | { readonly kind: 'table'; readonly items: Expression[]; readonly decoration?: TypeSyntax }
  | { readonly kind: 'subscript'; readonly base: Expression; readonly index: Expression }
  | {
      readonly kind: 'slice';
      readonly base: Expression;
      readonly from?: Expression;
      readonly count?: Expression;
    }
  | { readonly kind: 'call'; readonly actuals: Expression[] }
  | { readonly kind: 'monadic'; readonly operator: MonadicOperator; readonly operand: Expression }
  | {
      readonly kind: 'dyadic';
      readonly operator: DyadicOperator;
      readonly left: Expression;
      readonly right: Expression;
    }
  | {
      readonly kind: 'conversion';
      readonly type: TypeSyntax;
      readonly rounding?: Rounding;
      readonly operand: Expression;
    }
  | { readonly kind: 'mostpos' | 'mostneg'; readonly type: TypeSyntax }
  | { readonly kind: 'size' | 'bytesin'; readonly operand: Expression }
  | { readonly kind: 'type'; readonly type: TypeSyntax }
  | { readonly kind: 'offsetof'; readonly type: TypeSyntax; readonly field: Token }
  | { readonly kind: 'valof'; readonly valof: Valof }
  /** An actual parameter `c?` or `c!`. */
  | { readonly kind: 'directed'; readonly direction: Direction; readonly operand: Expression }
);

export type ExpressionOf<Kind> = Expression & { readonly kind: Kind };

/** A value process. `FUNCTION f () IS e :` is one with no body. */
export interface Valof {
  readonly at: Token;
  readonly specifications: Specification[];
  readonly body?: Process;
  readonly results: Expression[];
}

export interface Formal {
  readonly name: Token;
  readonly isValue: boolean;
  readonly type: TypeSyntax;
  readonly direction?: Direction;
}

export interface Heading {
  readonly name: Token;
  readonly inline: boolean;
  readonly formals: Formal[];
  /** Absent for a PROC. */
  readonly results?: TypeSyntax[];
}

export interface FieldSyntax {
  readonly name: Token;
  readonly type: TypeSyntax;
}

export interface TagSyntax {
  readonly name: Token;
  readonly items: ItemSyntax[];
}

export type Specification = { readonly at: Token } & (
  | { readonly kind: 'declaration'; readonly type: TypeSyntax; readonly names: Token[] }
  | {
      readonly kind: 'abbreviation';
      readonly form: 'IS' | 'RETYPES' | 'RESHAPES';
      readonly isValue: boolean;
      readonly type?: TypeSyntax;
      readonly name: Token;
      readonly value: Expression;
    }
  | { readonly kind: 'proc'; readonly heading: Heading; readonly body: Process }
  | { readonly kind: 'function'; readonly heading: Heading; readonly body: Valof }
  | { readonly kind: 'external'; readonly heading: Heading }
  | { readonly kind: 'dataType'; readonly name: Token; readonly type: TypeSyntax }
  | {
      readonly kind: 'record';
      readonly name: Token;
      readonly packed: boolean;
      readonly fields: FieldSyntax[];
    }
  | { readonly kind: 'protocol'; readonly name: Token; readonly items: ItemSyntax[] | 'any' }
  | { readonly kind: 'variantProtocol'; readonly name: Token; readonly tags: TagSyntax[] }
  | { readonly kind: 'placeAt'; readonly targets: Expression[]; readonly address: Expression }
  | { readonly kind: 'placeOn'; readonly targets: Expression[]; readonly arc: Expression }
  | { readonly kind: 'placeIn'; readonly targets: Expression[] }
  | { readonly kind: 'use'; readonly file: string }
  | { readonly kind: 'shared' | 'permitAliases'; readonly names: Token[] }
  | { readonly kind: 'network' | 'mapping' | 'config'; readonly body: Process }
);

export type SpecificationOf<Kind> = Specification & { readonly kind: Kind };

export interface Replicator {
  readonly name: Token;
  readonly base: Expression;
  readonly count: Expression;
}

/** One item of an input or output: `value`, or `count::value`. */
export interface Item {
  readonly count?: Expression;
  readonly value: Expression;
}

export interface Variant {
  readonly specifications: Specification[];
  readonly tag: Token;
  readonly items: Item[];
  readonly body?: Process;
}

export type Input = { readonly at: Token; readonly channel: Expression } & (
  | { readonly kind: 'input'; readonly items: Item[] }
  | { readonly kind: 'delay'; readonly time: Expression }
  | { readonly kind: 'caseInput'; readonly variants: Variant[] }
);

export type Choice = { readonly specifications: Specification[] } & (
  | { readonly kind: 'guarded'; readonly condition: Expression; readonly body: Process }
  | { readonly kind: 'nested'; readonly conditional: ProcessOf<'if'> }
);

export type Alternative = { readonly at: Token; readonly specifications: Specification[] } & (
  | {
      readonly kind: 'guarded';
      readonly condition?: Expression;
      /** Absent for a SKIP guard. */
      readonly input?: Input;
      /** Absent after `? CASE` with a list of variants, which hold their own bodies. */
      readonly body?: Process;
    }
  | { readonly kind: 'nested'; readonly alternation: ProcessOf<'alt'> }
);

export interface Option {
  readonly at: Token;
  readonly specifications: Specification[];
  /** Absent for ELSE. */
  readonly values?: Expression[];
  readonly body: Process;
}

export type AssemblyOperand =
  | { readonly kind: 'expression' | 'address'; readonly value: Expression }
  | { readonly kind: 'label'; readonly label: Token; readonly minus?: Token }
  | { readonly kind: 'special'; readonly name: Token };

export type AssemblyLine =
  | { readonly kind: 'label'; readonly at: Token }
  | { readonly kind: 'instruction'; readonly at: Token; readonly operands: AssemblyOperand[] };

export type Process =
  | Input
  | ({ readonly at: Token } & (
      | { readonly kind: 'skip' | 'stop' }
      | { readonly kind: 'scope'; readonly specifications: Specification[]; readonly body: Process }
      | { readonly kind: 'assign'; readonly targets: Expression[]; readonly values: Expression[] }
      | { readonly kind: 'output'; readonly channel: Expression; readonly items: Item[] }
      | { readonly kind: 'instance'; readonly actuals: Expression[] }
      | { readonly kind: 'seq'; readonly replicator?: Replicator; readonly body: Process[] }
      | {
          readonly kind: 'par';
          readonly form: 'plain' | 'priority' | 'placed';
          readonly replicator?: Replicator;
          readonly body: Process[];
        }
      | { readonly kind: 'if'; readonly replicator?: Replicator; readonly choices: Choice[] }
      | {
          readonly kind: 'alt';
          readonly priority: boolean;
          readonly replicator?: Replicator;
          readonly alternatives: Alternative[];
        }
      | { readonly kind: 'case'; readonly selector: Expression; readonly options: Option[] }
      | { readonly kind: 'while'; readonly condition: Expression; readonly body: Process }
      | { readonly kind: 'assembly'; readonly guy: boolean; readonly lines: AssemblyLine[] }
      | {
          readonly kind: 'processor';
          readonly node: Expression;
          readonly model?: Token;
          readonly body: Process;
        }
      | {
          readonly kind: 'set';
          readonly node: Expression;
          readonly attributes: Token[];
          readonly values: Expression[];
        }
      | {
          readonly kind: 'connect';
          readonly from: Expression;
          readonly to: Expression;
          readonly arc?: Expression;
        }
      | {
          readonly kind: 'map';
          readonly sources: Expression[];
          readonly target: Expression;
          readonly priority?: Expression;
        }
    ));

export type ProcessOf<Kind> = Process & { readonly kind: Kind };

export interface SourceUnit {
  readonly specifications: Specification[];
  /** A process at the outermost level: a PLACED PAR, or a program in the style of the paper. */
  readonly body?: Process;
  /** The letters of every `#OPTION` line. */
  readonly options: string;
  readonly end: Token;
}
