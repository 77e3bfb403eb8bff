export type MonadicOperator = '-' | 'MINUS' | '~' | 'NOT';

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '\\';
export type ModuloOperator = 'PLUS' | 'MINUS' | 'TIMES';
export type BitOperator = '/\\' | '\\/' | '><';
export type ShiftOperator = '<<' | '>>';
export type Comparison = '=' | '<>' | '<' | '>' | '<=' | '>=' | 'AFTER';
export type DyadicOperator =
  ArithmeticOperator | ModuloOperator | BitOperator | ShiftOperator | Comparison | 'AND' | 'OR';

export type Rounding = 'ROUND' | 'TRUNC';

/** Each spelling of an operator, and the operator that it means. */
export const MONADIC_OPERATORS: ReadonlyMap<string, MonadicOperator> = new Map([
  ['-', '-'],
  ['MINUS', 'MINUS'],
  ['~', '~'],
  ['BITNOT', '~'],
  ['NOT', 'NOT'],
]);

const COMPARISONS: readonly DyadicOperator[] = ['=', '<>', '<', '>', '<=', '>=', 'AFTER'];
const OTHERS: readonly DyadicOperator[] = [
  ...(['+', '-', '*', '/', '\\', 'PLUS', 'MINUS', 'TIMES'] as const),
  ...(['/\\', '\\/', '><', '<<', '>>', 'AND', 'OR'] as const),
];

export const DYADIC_OPERATORS: ReadonlyMap<string, DyadicOperator> = new Map([
  ...[...COMPARISONS, ...OTHERS].map((operator) => [operator, operator] as const),
  ['REM', '\\'],
  ['BITAND', '/\\'],
  ['BITOR', '\\/'],
]);

export function isComparison(operator: DyadicOperator): operator is Comparison {
  return COMPARISONS.includes(operator);
}

export function isShift(operator: DyadicOperator): operator is ShiftOperator {
  return operator === '<<' || operator === '>>';
}
