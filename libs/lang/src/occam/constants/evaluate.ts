/** Works out expressions that depend only on the indices of replicators. */
import type { Expression, ExpressionOf, Variable } from '../tree.js';
import { INT } from '../types.js';
import type { Known } from './fold.js';
import { fold, integer, isKnown, numberOf } from './fold.js';

export type Indices = ReadonlyMap<Variable, number>;

/** Fails as the checker would if the expression is an error for these indices. */
export function evaluate(expression: Expression, indices: Indices): Known | undefined {
  const result = isKnown(expression) ? expression : new Evaluation(indices).substitute(expression);
  return isKnown(result) ? result : undefined;
}

/** The expression that a name stands for, if it is a plain VAL abbreviation. */
export function valueDefinedFor(variable: Variable): Expression | undefined {
  return variable.isValue && variable.origin === 'abbreviation' ? variable.definition : undefined;
}

class Evaluation {
  private values: Map<Variable, Expression> | undefined;

  constructor(private readonly indices: Indices) {}

  substitute(node: Expression): Expression {
    switch (node.kind) {
      case 'name':
        return this.name(node);
      case 'monadic':
      case 'conversion':
        return fold({ ...node, operand: this.substitute(node.operand) });
      case 'dyadic':
        return this.dyadic(node);
      case 'subscript':
        return fold({
          ...node,
          base: this.substitute(node.base),
          index: this.substitute(node.index),
        });
      case 'field':
        return fold({ ...node, base: this.substitute(node.base) });
      case 'slice': {
        const count = node.count && this.substitute(node.count);
        return fold({
          ...node,
          base: this.substitute(node.base),
          from: this.substitute(node.from),
          count,
        });
      }
      case 'table':
        return fold({ ...node, items: node.items.map((item) => this.substitute(item)) });
      case 'call':
        return this.call(node);
      default:
        return node;
    }
  }

  private name(node: ExpressionOf<'name'>): Expression {
    const { variable } = node;
    const index = this.indices.get(variable);
    if (index !== undefined) return integer(node.at, index);
    const definition = valueDefinedFor(variable);
    if (!definition) return node;
    this.values ??= new Map();
    const value = this.values.get(variable) ?? this.substitute(definition);
    this.values.set(variable, value);
    return isKnown(value) ? value : node;
  }

  private dyadic(node: ExpressionOf<'dyadic'>): Expression {
    const left = this.substitute(node.left);
    const early =
      node.operator === 'AND' || node.operator === 'OR' ? fold({ ...node, left }) : node;
    return isKnown(early) ? early : fold({ ...node, left, right: this.substitute(node.right) });
  }

  /** Sees through a `FUNCTION f (VAL INT ...) IS e`, as configurations use to number channels. */
  private call(node: ExpressionOf<'call'>): Expression {
    const { body, formals } = node.routine;
    if (body?.kind !== 'valof' || body.body.kind !== 'skip') return node;
    const bound = new Map(this.indices);
    for (const [position, formal] of formals.entries()) {
      const value = numberOf(this.substitute(node.actuals[position]));
      if (value === undefined || formal.type !== INT) return node;
      bound.set(formal, value);
    }
    return evaluate(body.results[0], bound) ?? node;
  }
}
