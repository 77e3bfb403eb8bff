// The operator ?: (JLS 15.25).
import type { ClassTable } from '../model/class-table.js';
import { leastUpperBound } from '../model/joins.js';
import { capture, isIdentical } from '../model/subtyping.js';
import {
  BOOLEAN,
  INT,
  PRIMITIVES,
  type Type,
  isNumeric,
  isReference,
  settled,
  solved,
  unboxed,
} from '../model/types.js';
import type { ExpressionOf } from '../parser/ast.js';
import { coerce, fits } from './conversions.js';
import type { Env } from './env.js';
import { checkAssigned, checkOperand } from './expressions.js';
import { type Operand, requireValue, valueOperand } from './operands.js';
import { promoted } from './operators.js';
import type { Value } from './tree.js';

/** The type of a boolean or numeric conditional. */
function primitiveJoin(then: Value, otherwise: Value, table: ClassTable): Type | undefined {
  const [a, b] = [unboxed(then.type), unboxed(otherwise.type)];
  if (!a || !b) return undefined;
  if (isIdentical(then.type, otherwise.type)) return then.type;
  if (a === b) return a;
  if (!isNumeric(a) || !isNumeric(b)) return undefined;
  if ([a, b].includes(PRIMITIVES.byte) && [a, b].includes(PRIMITIVES.short))
    return PRIMITIVES.short;
  const holds = (narrow: Type, value: Value): boolean =>
    value.type === INT && promoted(narrow) === INT && fits(value, narrow, 'assignment', table);
  return holds(a, otherwise) ? a : holds(b, then) ? b : promoted(a, b);
}

export function checkConditional(node: ExpressionOf<'conditional'>, env: Env): Operand {
  const { at } = node;
  const { table } = env.checker;
  const condition = checkAssigned(node.condition, BOOLEAN, env);
  const branches = [checkOperand(node.then, env), checkOperand(node.otherwise, env)];
  const build = (type: Type, [then, otherwise]: readonly Value[]): Value => {
    if (condition.kind === 'constant' && then.kind === 'constant' && otherwise.kind === 'constant')
      return condition.value ? then : otherwise;
    return { kind: 'conditional', at, type, condition, then, otherwise };
  };
  const alone = (): Value => {
    const values = branches.map((branch) => requireValue(branch.alone()));
    const type =
      primitiveJoin(values[0], values[1], table) ??
      capture(
        leastUpperBound(
          values.map((value) => table.boxed(value.type)),
          table.object,
        ),
      );
    return build(
      type,
      values.map((value) => coerce(value, type, table)),
    );
  };
  const [first, second] = branches.map(({ value }) => value);
  if (first && second && primitiveJoin(first, second, table)) return valueOperand(alone(), env);
  // As in javac, a primitive target takes the conditional as a whole: `c ? null : 0` is an Integer.
  const isWhole = (target: Type): boolean =>
    !isReference(settled(target)) && first !== undefined && second !== undefined;
  return {
    at,
    shown: branches.find(({ shown }) => shown !== 'null')?.shown ?? 'null',
    alone,
    fits: (target, context, thorough) =>
      isWhole(target)
        ? fits(alone(), target, context, table)
        : branches.every((branch) => branch.fits(target, context, thorough)),
    bind(target, group) {
      if (isWhole(target)) return valueOperand(alone(), env).bind(target, group);
      const finishers = branches.map((branch) => branch.bind(target, group));
      return () =>
        build(
          solved(target),
          finishers.map((finish) => finish()),
        );
    },
  };
}
