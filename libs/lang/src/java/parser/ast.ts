// The syntax of Java 8, as plain data. Annotations are left out.
import type { Location } from '../../source/index.js';

export type PrimitiveName =
  'boolean' | 'byte' | 'short' | 'char' | 'int' | 'long' | 'float' | 'double' | 'void';

/** A `long` is a bigint, and a `char` is its code. */
export type Constant = number | bigint | boolean | string;

type Placed<T> = T & { readonly at: Location };

export interface NamedType {
  readonly kind: 'named';
  readonly at: Location;
  readonly qualifier?: NamedType;
  readonly name: string;
  /** Empty for the diamond. */
  readonly args?: readonly TypeNode[];
}

export type TypeNode =
  | NamedType
  | Placed<
      | { kind: 'primitive'; name: PrimitiveName }
      | { kind: 'array'; element: TypeNode }
      | { kind: 'wildcard'; upper?: TypeNode; lower?: TypeNode }
    >;

export type Modifier =
  | 'public'
  | 'protected'
  | 'private'
  | 'static'
  | 'final'
  | 'abstract'
  | 'default'
  | 'synchronized'
  | 'native'
  | 'transient'
  | 'volatile'
  | 'strictfp';

export interface Declared {
  readonly at: Location;
  readonly name: string;
  readonly modifiers: readonly Modifier[];
}

export interface VariableNode extends Declared {
  readonly type: TypeNode;
  readonly value?: Expression;
}

export interface LambdaParameter extends Declared {
  readonly type?: TypeNode;
}

export interface Arguments {
  readonly typeArguments: readonly TypeNode[];
  readonly args: readonly Expression[];
}

export interface EnumPlace {
  readonly name: string;
  readonly ordinal: number;
}

export type Expression = Placed<
  | { kind: 'literal'; type: PrimitiveName | 'String'; value: Constant }
  | { kind: 'null' }
  | { kind: 'name'; name: string }
  | { kind: 'select'; target: Expression; name: string }
  | { kind: 'this'; qualifier?: NamedType }
  | { kind: 'super'; qualifier?: NamedType }
  | { kind: 'parentheses'; inner: Expression }
  | { kind: 'classLiteral'; type: TypeNode }
  | ({ kind: 'call'; target?: Expression; name: string } & Arguments)
  | ({
      kind: 'new';
      outer?: Expression;
      type: NamedType;
      body?: ClassNode;
      enumPlace?: EnumPlace;
    } & Arguments)
  | { kind: 'newArray'; type: TypeNode; sizes: readonly Expression[]; initialiser?: Expression }
  | { kind: 'arrayInitialiser'; elements: readonly Expression[] }
  | { kind: 'index'; array: Expression; index: Expression }
  | { kind: 'unary'; operator: string; operand: Expression }
  | { kind: 'step'; operator: '+' | '-'; isPrefix: boolean; operand: Expression }
  | { kind: 'binary'; operator: string; left: Expression; right: Expression }
  /** `operator` is that of a compound assignment, without its `=`. */
  | { kind: 'assign'; operator?: string; target: Expression; value: Expression }
  | { kind: 'conditional'; condition: Expression; then: Expression; otherwise: Expression }
  | { kind: 'cast'; types: readonly TypeNode[]; operand: Expression }
  | { kind: 'instanceof'; operand: Expression; type: TypeNode }
  | { kind: 'lambda'; parameters: readonly LambdaParameter[]; body: Expression | Block }
  | {
      kind: 'reference';
      target?: Expression;
      type?: TypeNode;
      name: string;
      typeArguments: readonly TypeNode[];
    }
>;

export type ExpressionOf<Kind extends Expression['kind']> = Extract<Expression, { kind: Kind }>;

export interface Block {
  readonly kind: 'block';
  readonly at: Location;
  /** The closing brace. */
  readonly end: Location;
  readonly body: readonly Statement[];
}

export interface SwitchGroup {
  /** A label without a value is `default`. */
  readonly labels: readonly Placed<{ value?: Expression }>[];
  readonly body: readonly Statement[];
}

export interface CatchClause extends Declared {
  readonly types: readonly TypeNode[];
  readonly body: Block;
}

export type Statement =
  | Block
  | Placed<
      | { kind: 'empty' }
      | { kind: 'variables'; variables: readonly VariableNode[] }
      | { kind: 'class'; declaration: ClassNode }
      | { kind: 'expression'; value: Expression }
      | { kind: 'if'; condition: Expression; then: Statement; otherwise?: Statement }
      | {
          kind: 'loop';
          start: readonly Statement[];
          condition?: Expression;
          update: readonly Statement[];
          body: Statement;
          testsFirst: boolean;
        }
      | { kind: 'forEach'; variable: VariableNode; source: Expression; body: Statement }
      | { kind: 'labelled'; label: string; body: Statement }
      | { kind: 'break'; label?: string }
      | { kind: 'continue'; label?: string }
      | { kind: 'switch'; value: Expression; groups: readonly SwitchGroup[] }
      | { kind: 'return'; value?: Expression }
      | { kind: 'throw'; value: Expression }
      | { kind: 'assert'; condition: Expression; detail?: Expression }
      | { kind: 'synchronized'; lock: Expression; body: Block }
      | {
          kind: 'try';
          resources: readonly VariableNode[];
          body: Block;
          catches: readonly CatchClause[];
          finaliser?: Block;
        }
      | ({ kind: 'constructorCall'; callee: 'this' | 'super'; outer?: Expression } & Arguments)
    >;

export type StatementOf<Kind extends Statement['kind']> = Extract<Statement, { kind: Kind }>;

export interface TypeParameterNode {
  readonly at: Location;
  readonly name: string;
  readonly bounds: readonly TypeNode[];
}

export const CONSTRUCTOR = '<init>';

export interface MethodNode extends Declared {
  readonly kind: 'method';
  readonly typeParameters: readonly TypeParameterNode[];
  readonly parameters: readonly VariableNode[];
  readonly isVariadic: boolean;
  readonly result: TypeNode;
  readonly thrown: readonly TypeNode[];
  readonly body?: Block;
}

export interface FieldNode extends VariableNode {
  readonly kind: 'field';
  readonly enumPlace?: EnumPlace;
}

export interface InitialiserNode {
  readonly kind: 'initialiser';
  readonly at: Location;
  readonly isStatic: boolean;
  readonly body: Block;
}

export interface ClassNode extends Declared {
  readonly kind: 'class';
  readonly form: 'class' | 'interface' | 'enum';
  readonly typeParameters: readonly TypeParameterNode[];
  readonly superclass?: TypeNode;
  readonly interfaces: readonly TypeNode[];
  readonly members: readonly Member[];
}

export type Member = MethodNode | FieldNode | InitialiserNode | ClassNode;

export interface Import {
  readonly at: Location;
  /** Without the `*` of an import on demand. */
  readonly path: readonly string[];
  readonly isStatic: boolean;
  readonly onDemand: boolean;
}

export interface CompilationUnit {
  readonly file: string;
  readonly packageName: string;
  readonly imports: readonly Import[];
  readonly classes: readonly ClassNode[];
}

/** The type that a name such as `a.b.C` would be, where an expression turns out to name one. */
export function asTypeName(node: Expression): NamedType | undefined {
  if (node.kind === 'name') return { kind: 'named', at: node.at, name: node.name };
  if (node.kind !== 'select') return undefined;
  const qualifier = asTypeName(node.target);
  return qualifier && { kind: 'named', at: node.at, qualifier, name: node.name };
}

export function withoutParentheses(node: Expression): Expression {
  return node.kind === 'parentheses' ? withoutParentheses(node.inner) : node;
}

/** Whether an expression may stand as a statement. */
export function isStatementExpression({ kind }: Expression): boolean {
  return kind === 'assign' || kind === 'step' || kind === 'call' || kind === 'new';
}
