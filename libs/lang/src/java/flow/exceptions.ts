// Checked exceptions must be caught or declared (JLS 11.2).
import type { Location } from '../../source/index.js';
import type { Checker } from '../check/env.js';
import { isUnchecked } from '../check/inheritance.js';
import { type CheckedClass, type Node, type StepOf, childrenOf } from '../check/tree.js';
import { isErasedSubtype, isSubtype } from '../model/subtyping.js';
import type { Variable } from '../model/symbols.js';
import { type Type, isClass, show } from '../model/types.js';
import { canComplete } from './reachability.js';

interface Thrown {
  readonly type: Type;
  readonly at: Location;
}

const ALWAYS_CATCHABLE = ['java.lang.Exception', 'java.lang.Throwable'];

class Exceptions {
  /** For each catch parameter, what it can really hold. */
  private readonly held = new Map<Variable, readonly Type[]>();

  constructor(private readonly checker: Checker) {}

  require(nodes: readonly Node[], isAllowed: (type: Type) => boolean): void {
    for (const { type, at } of this.thrownBy(nodes)) {
      if (isAllowed(type) || isUnchecked(type, this.checker)) continue;
      this.checker.diagnostics.error(
        at,
        `unreported exception ${show(type)}; must be caught or declared to be thrown`,
      );
    }
  }

  requireDeclared(node: Node, declared: readonly Type[]): void {
    this.require([node], (type) => declared.some((each) => isSubtype(type, each)));
  }

  private thrownBy(nodes: readonly Node[]): Thrown[] {
    const thrown: Thrown[] = [];
    for (const node of nodes) this.collect(node, thrown);
    return thrown;
  }

  private collect(node: Node, thrown: Thrown[]): void {
    const { at } = node;
    if (node.kind === 'lambda') return this.requireDeclared(node.body, node.thrown);
    if (node.kind === 'try') return void thrown.push(...this.escaping(node));
    for (const child of childrenOf(node)) this.collect(child, thrown);
    if ('thrown' in node) thrown.push(...node.thrown.map((type) => ({ type, at })));
    if (node.kind === 'new' && node.symbol.isAnonymous) {
      thrown.push(...this.thrownBy(this.checker.classes.get(node.symbol)?.instanceSteps ?? []));
    } else if (node.kind === 'throw') {
      const { value } = node;
      const precise =
        value.kind === 'local' && !value.variable.isReassigned && this.held.get(value.variable);
      thrown.push(...(precise || [value.type]).map((type) => ({ type, at })));
    }
  }

  private escaping({ body, catches, finaliser }: StepOf<'try'>): Thrown[] {
    const fromBody = this.thrownBy([body]);
    let left = fromBody;
    const earlier: Type[] = [];
    for (const { variable, types } of catches) {
      const held: Type[] = [];
      for (const caught of types) {
        this.checkCatchable(caught, fromBody, earlier, variable.at);
        for (const { type } of left) {
          if (isErasedSubtype(type, caught)) held.push(type);
          else if (isErasedSubtype(caught, type)) held.push(caught);
        }
        left = left.filter(({ type }) => !isErasedSubtype(type, caught));
        earlier.push(caught);
      }
      this.held.set(variable, held);
    }
    const passing = [...left, ...this.thrownBy(catches.map((clause) => clause.body))];
    if (!finaliser) return passing;
    return [
      ...(canComplete(finaliser, this.checker) ? passing : []),
      ...this.thrownBy([finaliser]),
    ];
  }

  private checkCatchable(
    caught: Type,
    thrown: readonly Thrown[],
    earlier: readonly Type[],
    at: Location,
  ): void {
    const { diagnostics } = this.checker;
    if (earlier.some((type) => isErasedSubtype(caught, type)))
      return diagnostics.error(at, `exception ${show(caught)} has already been caught`);
    if (isUnchecked(caught, this.checker) || ALWAYS_CATCHABLE.some((name) => isClass(caught, name)))
      return;
    if (thrown.some(({ type }) => isErasedSubtype(type, caught) || isErasedSubtype(caught, type)))
      return;
    diagnostics.error(
      at,
      `exception ${show(caught)} is never thrown in body of corresponding try statement`,
    );
  }
}

export function checkExceptions(
  { symbol, methods, staticSteps, instanceSteps }: CheckedClass,
  checker: Checker,
): void {
  const analysis = new Exceptions(checker);
  const constructors = symbol.methods.filter(({ isConstructor }) => isConstructor);
  analysis.require(staticSteps, () => false);
  analysis.require(instanceSteps, (type) =>
    constructors.every(({ signature }) => signature.thrown.some((each) => isSubtype(type, each))),
  );
  for (const method of methods)
    analysis.requireDeclared(method.body, method.symbol.signature.thrown);
}
