// The local variables that lambdas and local classes carry with them.
import { type CheckedClass, type Step, codeOf, forEachNode } from '../check/tree.js';
import type { ClassSymbol, Variable } from '../model/symbols.js';

function isLocal(symbol: ClassSymbol | undefined): boolean {
  return symbol !== undefined && (symbol.nesting === 'local' || isLocal(symbol.enclosing));
}

export class Captures {
  private readonly byClass = new Map<ClassSymbol, readonly Variable[]>();

  /** Whoever makes an object must supply what its class captures, so this goes on until settled. */
  constructor(classes: Iterable<CheckedClass>) {
    const locals = [...classes].filter(({ symbol }) => isLocal(symbol));
    for (let hasGrown = true; hasGrown;) {
      hasGrown = false;
      for (const checked of locals) {
        const free = this.freeIn(
          codeOf(checked),
          checked.methods.flatMap(({ parameters }) => parameters),
        );
        hasGrown ||= free.length > this.of(checked.symbol).length;
        this.byClass.set(checked.symbol, free);
      }
    }
  }

  /** What the code of this class itself needs. Its superclasses keep their own. */
  of(symbol: ClassSymbol): readonly Variable[] {
    return this.byClass.get(symbol) ?? [];
  }

  freeIn(code: readonly Step[], parameters: readonly Variable[]): Variable[] {
    const used = new Set<Variable>();
    const declared = [...parameters];
    for (const step of code) {
      forEachNode(step, (node) => {
        if (node.kind === 'local') used.add(node.variable);
        else if (node.kind === 'new')
          node.symbol.lineage
            .flatMap((symbol) => this.of(symbol))
            .forEach((variable) => used.add(variable));
        else if (node.kind === 'declare' || node.kind === 'let') declared.push(node.variable);
        else if (node.kind === 'modify') declared.push(node.old);
        else if (node.kind === 'lambda') declared.push(...node.parameters);
        else if (node.kind === 'try')
          declared.push(...node.catches.map(({ variable }) => variable));
      });
    }
    for (const variable of declared) used.delete(variable);
    return [...used];
  }
}
