// Choosing among the methods of one name (JLS 15.12.2).
import { CompileError, type Location } from '../../source/index.js';
import type { InferenceVariable } from '../model/inference.js';
import { inaccessible, isAccessible, mapSignature } from '../model/members.js';
import { isErasedSubtype, isLooseSubtype, isSubtype } from '../model/subtyping.js';
import type { MethodSymbol, Signature } from '../model/symbols.js';
import {
  type Type,
  type TypeVariable,
  partsOf,
  show,
  showAll,
  substitute,
} from '../model/types.js';
import type { Context } from './conversions.js';
import type { Env } from './env.js';
import { functionTypeOf } from './function-types.js';
import { Group, type Operand } from './operands.js';

export interface Candidate {
  readonly method: MethodSymbol;
  /** As a member of the type that it is sought in. */
  readonly signature: Signature;
  /** How the bounds of its type parameters look from there. */
  readonly view: (type: Type) => Type;
}

export interface CallSite {
  readonly at: Location;
  readonly operands: readonly Operand[];
  readonly typeArguments: readonly Type[];
  /** The type of the object that a protected method would be called on. */
  readonly through?: Type;
}

export interface Choice extends Candidate {
  /** The last arguments are to be gathered into an array. */
  readonly isSpread: boolean;
}

const PHASES: readonly { context: Context; isSpread: boolean }[] = [
  { context: 'strict', isSpread: false },
  { context: 'loose', isSpread: false },
  { context: 'loose', isSpread: true },
];

export function parameterAt({ parameters }: Signature, index: number, isSpread: boolean): Type {
  const last = parameters.length - 1;
  return isSpread && index >= last ? partsOf(parameters[last])[0] : parameters[index];
}

/** Puts in the explicit type arguments, or else fresh inference variables. */
export function instantiate(
  { signature, view }: Candidate,
  typeArguments: readonly Type[],
  env: Env,
): { signature: Signature; variables: InferenceVariable[] } {
  const { typeParameters } = signature;
  if (typeParameters.length === 0) return { signature, variables: [] };
  const variables =
    typeArguments.length > 0 ? [] : env.checker.table.solver.fresh(typeParameters, view);
  const actual = typeArguments.length > 0 ? typeArguments : variables;
  return {
    signature: mapSignature(signature, (type) => substitute(type, typeParameters, actual)),
    variables,
  };
}

function acceptsCount({ signature, method }: Candidate, count: number, isSpread: boolean): boolean {
  const { length } = signature.parameters;
  return isSpread ? method.node.isVariadic && count >= length - 1 : count === length;
}

function acceptsTypeArguments(
  { signature: { typeParameters }, view }: Candidate,
  given: readonly Type[],
): boolean {
  if (given.length === 0 || typeParameters.length === 0) return true;
  const isWithin = ({ bound }: TypeVariable, index: number): boolean =>
    isLooseSubtype(given[index], substitute(view(bound), typeParameters, given));
  return given.length === typeParameters.length && typeParameters.every(isWithin);
}

function isApplicable(
  choice: Choice,
  site: CallSite,
  context: Context,
  thorough: boolean,
  env: Env,
): boolean {
  if (
    !acceptsCount(choice, site.operands.length, choice.isSpread) ||
    !acceptsTypeArguments(choice, site.typeArguments)
  )
    return false;
  return env.checker.table.solver.probe(() => {
    const { signature } = instantiate(choice, site.typeArguments, env);
    return site.operands.every((operand, index) =>
      operand.fits(parameterAt(signature, index, choice.isSpread), context, thorough),
    );
  });
}

function isMoreSpecific(first: Choice, second: Choice, { operands }: CallSite, env: Env): boolean {
  const { isSpread } = first;
  const count = Math.max(
    operands.length,
    first.signature.parameters.length,
    second.signature.parameters.length,
  );
  return env.checker.table.solver.probe(() => {
    const { signature } = instantiate(second, [], env);
    return Array.from({ length: count }).every((_, index) => {
      const [own, other] = [first.signature, signature].map((each) =>
        parameterAt(each, index, isSpread),
      );
      const operand = operands.at(index);
      const areRelated = isErasedSubtype(own, other) || isErasedSubtype(other, own);
      const [mine, theirs] =
        operand?.prefers && !areRelated
          ? [own, other].map((type) => functionTypeOf(type)?.signature)
          : [];
      return mine && theirs ? operand?.prefers?.(mine, theirs) : isSubtype(own, other);
    });
  });
}

function mostSpecific(choices: readonly Choice[], site: CallSite, env: Env): Choice {
  const best = choices.filter((choice) =>
    choices.every((other) => other === choice || isMoreSpecific(choice, other, site, env)),
  );
  const concrete = best.filter(({ method }) => !method.isAbstract);
  if (concrete.length === 1) return concrete[0];
  if (concrete.length === 0 && best.length > 0) return best[0];
  const isBeaten = (choice: Choice): boolean =>
    choices.some((other) => other !== choice && isMoreSpecific(other, choice, site, env));
  const [first, second] = new Set(
    [...choices.filter((choice) => !isBeaten(choice)), ...choices].map(({ method }) => method),
  );
  const name = first.isConstructor ? first.owner.name : first.name;
  throw new CompileError(
    `reference to ${name} is ambiguous: both ${first.shown} and ${second.shown} match`,
    site.at,
  );
}

/** The choice among the methods that fit, if any does. */
export function findApplicable(
  candidates: readonly Candidate[],
  site: CallSite,
  env: Env,
): Choice | undefined {
  for (const { context, isSpread } of PHASES) {
    let choices = candidates
      .map((candidate) => ({ ...candidate, isSpread }))
      .filter((choice) => isApplicable(choice, site, context, false, env));
    if (choices.length > 1 && site.operands.some(({ value }) => !value)) {
      const surer = choices.filter((choice) => isApplicable(choice, site, context, true, env));
      // If none is left, the error is inside a lambda, and binding it will say where.
      choices = surer.length > 0 ? surer : choices.slice(0, 1);
    }
    if (choices.length > 0) return mostSpecific(choices, site, env);
  }
  return undefined;
}

function mismatch(candidates: readonly Candidate[], site: CallSite, env: Env): CompileError {
  const { operands, at } = site;
  const given = operands.map(({ shown }) => shown).join(',');
  const [{ method, signature }] = candidates;
  const [kind, name] = method.isConstructor
    ? ['constructor', method.owner.name]
    : ['method', method.name];
  const plausible = candidates.filter((candidate) =>
    acceptsCount(candidate, operands.length, candidate.method.node.isVariadic),
  );
  if (plausible.length === 1) {
    // Binding the arguments finds the one that is wrong.
    const instance = instantiate(plausible[0], site.typeArguments, env).signature;
    operands.forEach((operand, index) => {
      const type = parameterAt(instance, index, plausible[0].method.node.isVariadic);
      operand.bind(type, new Group());
      if (operand.value && !operand.fits(type, 'loose', false)) {
        throw new CompileError(
          `incompatible types: possible lossy conversion from ${operand.shown} to ${show(type)}`,
          operand.at,
        );
      }
    });
  }
  if (candidates.length > 1)
    return new CompileError(`no suitable ${kind} found for ${name}(${given})`, at);
  const required = showAll(signature.parameters) || 'no arguments';
  return new CompileError(
    `${kind} ${name} in ${method.owner.shownName} cannot be applied to given types: required ${required}; found ${given || 'no arguments'}`,
    at,
  );
}

export function accessibleOnes(
  candidates: readonly Candidate[],
  { through }: CallSite,
  env: Env,
): Candidate[] {
  return candidates.filter(({ method }) => isAccessible(method, env.scope, through));
}

export function choose(candidates: readonly Candidate[], site: CallSite, env: Env): Choice {
  const accessible = accessibleOnes(candidates, site, env);
  const choice = findApplicable(accessible, site, env);
  if (choice) return choice;
  const hidden = findApplicable(candidates, site, env)?.method;
  if (hidden) throw inaccessible(hidden.shown, hidden, site.at);
  throw mismatch(accessible.length > 0 ? accessible : candidates, site, env);
}
