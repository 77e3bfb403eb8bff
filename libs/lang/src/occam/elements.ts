/** Questions about elements: the expressions that name a variable or channel, or a part of one. */
import type { Expression, Variable } from './tree.js';
import type { Type } from './types.js';
import { primitiveOf } from './types.js';

/** What is left when subscripts, fields and slices are taken away. */
export function baseOf(expression: Expression): Expression {
  let base = expression;
  while (base.kind === 'subscript' || base.kind === 'field' || base.kind === 'slice') {
    base = base.base;
  }
  return base;
}

export function rootOf(expression: Expression): Variable | undefined {
  const base = baseOf(expression);
  return base.kind === 'name' ? base.variable : undefined;
}

export function nameOf(variable: Variable, at = variable.at): Expression {
  return { kind: 'name', at, type: variable.type, variable };
}

/** The expressions directly inside another. Those inside a VALOF are not among them. */
export function operandsOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case 'subscript':
      return [expression.base, expression.index];
    case 'field':
      return [expression.base];
    case 'slice':
      return [expression.base, expression.from, ...(expression.count ? [expression.count] : [])];
    case 'table':
      return expression.items;
    case 'dyadic':
      return [expression.left, expression.right];
    case 'call':
      return expression.actuals;
    default:
      return 'operand' in expression ? [expression.operand] : [];
  }
}

/** The types of the values that a list gives. A call or a VALOF that is alone may give several. */
export function typesOf(values: readonly Expression[]): readonly Type[] {
  if (values.length === 1) {
    const [only] = values;
    if (only.kind === 'call') return only.routine.results;
    if (only.kind === 'valof') return typesOf(only.valof.results);
  }
  return values.map((value) => value.type);
}

/** An expression much as it was written, for messages. */
export function show(expression: Expression): string {
  switch (expression.kind) {
    case 'name':
      return expression.variable.name;
    case 'constant':
      return primitiveOf(expression.type)?.startsWith('REAL') ? '...' : `${expression.value}`;
    case 'subscript':
      return `${show(expression.base)}[${show(expression.index)}]`;
    case 'field':
      return `${show(expression.base)}[${expression.field.name}]`;
    case 'slice': {
      const count = expression.count ? ` FOR ${show(expression.count)}` : '';
      return `[${show(expression.base)} FROM ${show(expression.from)}${count}]`;
    }
    case 'dyadic':
      return `${showOperand(expression.left)} ${expression.operator} ${showOperand(expression.right)}`;
    case 'call':
      return `${expression.routine.name} (...)`;
    default:
      return '...';
  }
}

function showOperand(operand: Expression): string {
  return operand.kind === 'dyadic' ? `(${show(operand)})` : show(operand);
}
