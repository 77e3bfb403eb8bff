// An expression whose type may depend on where it is used (JLS 15.2). It can be tried against many
// parameter types, but is bound to one, and its tree is built only when inference has ended.
import { CompileError, type Location } from '../../source/index.js';
import { type InferenceVariable, unknownsIn } from '../model/inference.js';
import { type Signature } from '../model/symbols.js';
import { type Type, VOID, show, showAll, solved } from '../model/types.js';
import { type Context, coerce, fits, incompatible } from './conversions.js';
import type { Env } from './env.js';
import type { Value } from './tree.js';

export type Finish = () => Value;

/** A lambda or a method reference that waits for the types of its parameters. */
export interface Deferred {
  readonly inputs: readonly Type[];
  run(group: Group): void;
}

/** The calls that are inferred together. */
export class Group {
  readonly variables: InferenceVariable[] = [];
  readonly deferred: Deferred[] = [];

  join(other: Group): void {
    this.variables.push(...other.variables);
    this.deferred.push(...other.deferred);
  }

  solve(env: Env, at: Location): void {
    while (this.deferred.length > 0) {
      const isReady = ({ inputs }: Deferred): boolean =>
        inputs.flatMap(unknownsIn).every(({ hasCandidate }) => hasCandidate);
      const [next] = this.deferred.splice(Math.max(0, this.deferred.findIndex(isReady)), 1);
      resolveAll(next.inputs.flatMap(unknownsIn), env, at);
      next.run(this);
    }
    resolveAll(this.variables, env, at);
  }
}

export function resolveAll(
  variables: readonly InferenceVariable[],
  { checker }: Env,
  at: Location,
): void {
  const failed = checker.table.solver.resolve(variables);
  if (!failed) return;
  const bounds = showAll(Object.values(failed.bounds).flat());
  throw new CompileError(
    `incompatible types: inference variable ${failed.parameter.name} has incompatible bounds ${bounds}`,
    at,
  );
}

export interface Operand {
  readonly at: Location;
  /** How a message about arguments shows it. */
  readonly shown: string;
  /** For an expression that has the same type everywhere. */
  readonly value?: Value;
  /** For a lambda or a method reference: whether it suits one function type more than another. */
  prefers?(first: Signature, second: Signature): boolean;
  /** May add bounds, which the caller undoes. A `thorough` test looks inside lambdas. */
  fits(target: Type, context: Context, thorough: boolean): boolean;
  bind(target: Type, group: Group): Finish;
  /** Its tree where there is no target type. */
  alone(): Value;
}

export function valueOperand(value: Value, { checker: { table } }: Env): Operand {
  return {
    at: value.at,
    get shown(): string {
      return show(value.type);
    },
    value,
    fits: (target, context) => fits(value, target, context, table),
    bind(target) {
      if (!fits(value, target, 'assignment', table))
        throw incompatible(value.type, target, value.at);
      return () => coerce(value, solved(target), table);
    },
    alone: () => value,
  };
}

export function assignOperand(operand: Operand, target: Type, env: Env): Value {
  const group = new Group();
  const finish = operand.bind(target, group);
  group.solve(env, operand.at);
  return finish();
}

export function requireValue(value: Value): Value {
  if (value.type === VOID) throw new CompileError("'void' type not allowed here", value.at);
  return value;
}
