// The checked program. Every conversion is explicit and most sugar is gone.
import type { Location } from '../../source/index.js';
import type { ClassSymbol, FieldSymbol, MethodSymbol, Variable } from '../model/symbols.js';
import type { Type } from '../model/types.js';
import type { Constant, EnumPlace } from '../parser/ast.js';

export interface Invocation {
  readonly method: MethodSymbol;
  readonly args: readonly Value[];
  readonly thrown: readonly Type[];
}

export type Value = { readonly type: Type; readonly at: Location } & (
  | { readonly kind: 'constant'; readonly value: Constant }
  | { readonly kind: 'null' }
  | { readonly kind: 'local'; readonly variable: Variable }
  /** `isPlain` marks `x` and `this.x`, the forms that can initialise a final field. */
  | {
      readonly kind: 'field';
      readonly field: FieldSymbol;
      readonly target?: Value;
      readonly isPlain?: boolean;
    }
  | {
      readonly kind: 'element';
      readonly array: Value;
      readonly index: Value;
      readonly isInRange?: boolean;
    }
  | { readonly kind: 'length'; readonly array: Value }
  | { readonly kind: 'this' }
  /** The instance that encloses `inner`, as an object of the class `of`. */
  | { readonly kind: 'outer'; readonly inner: Value; readonly of: ClassSymbol }
  | { readonly kind: 'classLiteral'; readonly of: Type }
  | ({ readonly kind: 'call'; readonly target?: Value; readonly isVirtual: boolean } & Invocation)
  /** An anonymous class has no constructor: `method` is that of its superclass. */
  | ({
      readonly kind: 'new';
      readonly symbol: ClassSymbol;
      readonly outer?: Value;
      readonly superOuter?: Value;
      readonly enumPlace?: EnumPlace;
    } & Invocation)
  | { readonly kind: 'newArray'; readonly sizes: readonly Value[] }
  | { readonly kind: 'arrayOf'; readonly elements: readonly Value[] }
  | { readonly kind: 'unary'; readonly operator: string; readonly operand: Value }
  | {
      readonly kind: 'binary';
      readonly operator: string;
      readonly left: Value;
      readonly right: Value;
    }
  /** Between primitive types, or up to a supertype. */
  | { readonly kind: 'convert'; readonly operand: Value }
  /** An implicit cast restores what erasure lost, and is dropped where nothing needs it. */
  | { readonly kind: 'cast'; readonly operand: Value; readonly isImplicit?: boolean }
  | { readonly kind: 'nonNull'; readonly operand: Value }
  | { readonly kind: 'instanceof'; readonly operand: Value; readonly of: Type }
  | {
      readonly kind: 'conditional';
      readonly condition: Value;
      readonly then: Value;
      readonly otherwise: Value;
    }
  | { readonly kind: 'assign'; readonly target: Target; readonly value: Value }
  /** Reads `target` into `old`, and stores `value` there. */
  | {
      readonly kind: 'modify';
      readonly target: Target;
      readonly old: Variable;
      readonly value: Value;
      readonly givesOld: boolean;
    }
  | {
      readonly kind: 'let';
      readonly variable: Variable;
      readonly value: Value;
      readonly body: Value;
    }
  | {
      readonly kind: 'lambda';
      readonly method: MethodSymbol;
      readonly parameters: readonly Variable[];
      readonly body: Step;
      readonly thrown: readonly Type[];
      readonly isReference: boolean;
    }
);

export type ValueOf<Kind extends Value['kind']> = Extract<Value, { kind: Kind }>;
export type Target = ValueOf<'local' | 'field' | 'element'>;

/** Where a `break` or a `continue` leads. Each is one object, told apart by identity. */
export type Exit = Record<string, never>;

export interface Case {
  readonly values: readonly number[];
  readonly isDefault: boolean;
  readonly body: readonly Step[];
}

export interface Catch {
  readonly variable: Variable;
  readonly types: readonly Type[];
  readonly body: Step;
}

/** A statement. */
export type Step = { readonly at: Location } & (
  | { readonly kind: 'block'; readonly body: readonly Step[] }
  | { readonly kind: 'declare'; readonly variable: Variable; readonly value?: Value }
  | { readonly kind: 'class'; readonly symbol: ClassSymbol }
  | { readonly kind: 'evaluate'; readonly value: Value }
  | {
      readonly kind: 'if';
      readonly condition: Value;
      readonly then: Step;
      readonly otherwise?: Step;
    }
  | {
      readonly kind: 'loop';
      readonly condition: Value;
      readonly body: Step;
      readonly update: readonly Step[];
      readonly testsFirst: boolean;
      readonly exit: Exit;
      readonly next: Exit;
    }
  | { readonly kind: 'labelled'; readonly body: Step; readonly exit: Exit }
  | { readonly kind: 'jump'; readonly to: Exit }
  | {
      readonly kind: 'switch';
      readonly value: Value;
      readonly cases: readonly Case[];
      readonly exit: Exit;
    }
  /** In a lambda the value is filled in when inference ends. */
  | { readonly kind: 'return'; value?: Value }
  | { readonly kind: 'throw'; readonly value: Value }
  | { readonly kind: 'assert'; readonly condition: Value; readonly failure: Value }
  | { readonly kind: 'synchronized'; readonly lock: Value; readonly body: Step }
  | {
      readonly kind: 'try';
      readonly body: Step;
      readonly catches: readonly Catch[];
      readonly finaliser?: Step;
    }
  | ({ readonly kind: 'construct'; readonly isSuper: boolean; readonly outer?: Value } & Invocation)
);

export type StepOf<Kind extends Step['kind']> = Extract<Step, { kind: Kind }>;
export type Node = Value | Step;

export interface CheckedMethod {
  readonly symbol: MethodSymbol;
  readonly parameters: readonly Variable[];
  readonly body: StepOf<'block'>;
  readonly end: Location;
}

export interface CheckedClass {
  readonly symbol: ClassSymbol;
  readonly methods: readonly CheckedMethod[];
  /** Field initialisers and initialiser blocks, in the order of the text. */
  readonly staticSteps: readonly Step[];
  readonly instanceSteps: readonly Step[];
}

function present(...nodes: (Node | undefined)[]): Node[] {
  return nodes.filter((node) => node !== undefined);
}

/** The nodes directly inside a node, in the order of evaluation. Local classes are not entered. */
export function childrenOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case 'field':
      return present(node.target);
    case 'element':
      return [node.array, node.index];
    case 'length':
      return [node.array];
    case 'outer':
      return [node.inner];
    case 'call':
      return present(node.target, ...node.args);
    case 'new':
      return present(node.outer, node.superOuter, ...node.args);
    case 'construct':
      return present(node.outer, ...node.args);
    case 'newArray':
      return node.sizes;
    case 'arrayOf':
      return node.elements;
    case 'unary':
    case 'convert':
    case 'cast':
    case 'nonNull':
    case 'instanceof':
      return [node.operand];
    case 'binary':
      return [node.left, node.right];
    case 'conditional':
    case 'if':
      return present(node.condition, node.then, node.otherwise);
    case 'assign':
    case 'modify':
      return [node.target, node.value];
    case 'let':
      return [node.value, node.body];
    case 'lambda':
    case 'labelled':
      return [node.body];
    case 'block':
      return node.body;
    case 'declare':
    case 'evaluate':
    case 'return':
    case 'throw':
      return present(node.value);
    case 'loop':
      return [node.condition, node.body, ...node.update];
    case 'switch':
      return [node.value, ...node.cases.flatMap(({ body }) => body)];
    case 'assert':
      return [node.condition, node.failure];
    case 'synchronized':
      return [node.lock, node.body];
    case 'try':
      return present(node.body, ...node.catches.map(({ body }) => body), node.finaliser);
    default:
      return [];
  }
}

export function forEachNode(node: Node, visit: (node: Node) => void): void {
  visit(node);
  for (const child of childrenOf(node)) forEachNode(child, visit);
}

export function codeOf({ methods, staticSteps, instanceSteps }: CheckedClass): Step[] {
  return [...staticSteps, ...instanceSteps, ...methods.map(({ body }) => body)];
}

export function block(at: Location, body: readonly Step[]): StepOf<'block'> {
  return { kind: 'block', at, body };
}

export function evaluate(value: Value): Step {
  return { kind: 'evaluate', at: value.at, value };
}

export function read(variable: Variable, at = variable.at): ValueOf<'local'> {
  return { kind: 'local', at, type: variable.type, variable };
}

export function constant(type: Type, value: Constant, at: Location): Value {
  return { kind: 'constant', at, type, value };
}

export function isConstant(value: Value, wanted: Constant): boolean {
  return value.kind === 'constant' && value.value === wanted;
}
