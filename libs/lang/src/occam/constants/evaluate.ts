/** Works out expressions that depend only on the indices of replicators. */
import { CompileError } from '../../source/index.js';
import type { Expression, ExpressionOf, Variable } from '../tree.js';
import { sameType } from '../types.js';
import type { Known } from './fold.js';
import { fold, integer, isKnown } from './fold.js';

/** Calls that one evaluation may follow. */
const MOST_CALLS = 200;

export type Indices = ReadonlyMap<Variable, number>;

/** Fails as the checker would if the expression is an error for these indices. */
export function evaluate(expression: Expression, indices: Indices): Known | undefined {
  const result = isKnown(expression) ? expression : new Evaluation(indices).substitute(expression);
  return isKnown(result) ? result : undefined;
}

/** For an expression that the program may never reach, and so may be an error. */
export function tryEvaluate(expression: Expression, indices: Indices): Known | undefined {
  try {
    return evaluate(expression, indices);
  } catch (error) {
    if (error instanceof CompileError) return undefined;
    throw error;
  }
}

/** The expression that a name stands for, if it is a plain VAL abbreviation. */
export function valueDefinedFor(variable: Variable): Expression | undefined {
  return variable.isValue && variable.origin === 'abbreviation' ? variable.definition : undefined;
}

class Evaluation {
  private values: Map<Variable, Expression> | undefined;

  constructor(
    private readonly indices: Indices,
    private readonly budget = { calls: MOST_CALLS },
  ) {}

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
    let value = this.values?.get(variable);
    const definition = valueDefinedFor(variable);
    if (!value && definition) {
      value = this.substitute(definition);
      (this.values ??= new Map()).set(variable, value);
    }
    return value && isKnown(value) ? value : node;
  }

  private dyadic(node: ExpressionOf<'dyadic'>): Expression {
    const left = this.substitute(node.left);
    const early =
      node.operator === 'AND' || node.operator === 'OR' ? fold({ ...node, left }) : node;
    return isKnown(early) ? early : fold({ ...node, left, right: this.substitute(node.right) });
  }

  /** Sees through a FUNCTION that only gives the value of an expression. */
  private call(node: ExpressionOf<'call'>): Expression {
    const { body, formals, results } = node.routine;
    if (body?.kind !== 'valof' || body.body.kind !== 'skip' || results.length > 1) return node;
    if (this.budget.calls-- <= 0) return node;
    const inner = new Evaluation(this.indices, this.budget);
    inner.values = new Map();
    for (const [position, formal] of formals.entries()) {
      const actual = this.substitute(node.actuals[position]);
      if (!isKnown(actual)) return node;
      inner.values.set(formal, actual);
    }
    const result = inner.substitute(body.results[0]);
    return isKnown(result) && sameType(result.type, node.type) ? { ...result, at: node.at } : node;
  }
}
