// The type of a call whose method has been chosen (JLS 18.5.2), and its arguments.
import { type InferenceVariable, isProper, unknownsIn } from '../model/inference.js';
import { capture, isSameType } from '../model/subtyping.js';
import { type Type, erasure, isReifiable, settled, show, solved, unboxed } from '../model/types.js';
import { type Context, coerce, incompatible, isConvertible } from './conversions.js';
import type { Env } from './env.js';
import { Group, type Operand, resolveAll, valueOperand } from './operands.js';
import { type CallSite, type Choice, instantiate, parameterAt } from './overloads.js';
import type { Invocation, Value } from './tree.js';

export type Build = (invocation: Invocation, result: Type) => Value;

/** Whether to infer the result before looking at the target, as for `List<? extends T>`. */
function settlesEarly(variable: InferenceVariable, target: Type): boolean {
  const known = [...variable.properBounds('equal'), ...variable.properBounds('lower')];
  if (target.kind === 'primitive')
    return [...known, ...variable.properBounds('upper')].some(unboxed);
  const isLoose = (type: Type): boolean =>
    type.kind === 'class' &&
    (type.args.length === 0
      ? type.symbol.allTypeParameters.length > 0
      : !isReifiable(target) && capture(type) !== type);
  return target.kind === 'class' && target.args.length > 0 && known.some(isLoose);
}

/** A call of a generic method whose result is still to be inferred. */
class OpenCall implements Operand {
  constructor(
    private readonly site: CallSite,
    private readonly result: Type,
    private readonly group: Group,
    private readonly finish: () => Value,
    private readonly env: Env,
  ) {}

  get at(): CallSite['at'] {
    return this.site.at;
  }

  get shown(): string {
    return show(this.result);
  }

  fits(given: Type, context: Context): boolean {
    const { table } = this.env.checker;
    const [result, target] = [settled(this.result), settled(given)];
    if (result.kind === 'unknown' && settlesEarly(result, target)) {
      if (table.solver.resolve([result])) return false;
    } else if (result.kind === 'unknown' && target.kind === 'primitive') {
      return context !== 'strict' && isSameType(result, table.boxed(target));
    }
    return isConvertible(capture(settled(result)), target, context, table);
  }

  bind(target: Type, group: Group): () => Value {
    const { table } = this.env.checker;
    if (!table.solver.attempt(() => this.fits(target, 'assignment'))) {
      table.solver.resolve(unknownsIn(this.result).filter(({ hasCandidate }) => hasCandidate));
      throw incompatible(this.result, target, this.at);
    }
    group.join(this.group);
    return () => coerce(this.finish(), solved(target), table);
  }

  alone(): Value {
    this.group.solve(this.env, this.at);
    return this.finish();
  }
}

export function invoke(choice: Choice, site: CallSite, env: Env, build: Build): Operand {
  const { method, isSpread } = choice;
  const { solver } = env.checker.table;
  const { signature, variables } = instantiate(choice, site.typeArguments, env);
  for (const type of signature.thrown) if (type.kind === 'unknown') type.isThrown = true;
  const group = new Group();
  group.variables.push(...variables);
  let isErased = false;
  const finishers = site.operands.map((operand, index) => {
    const before = solver.uncheckedConversions;
    const finish = operand.bind(parameterAt(signature, index, isSpread), group);
    isErased ||= operand.value !== undefined && solver.uncheckedConversions > before;
    return finish;
  });
  const result = isErased ? erasure(choice.signature.result) : signature.result;
  const finish = (): Value => {
    resolveAll(variables, env, site.at);
    const args = finishers.map((each) => each());
    if (isSpread) {
      const last = signature.parameters.length - 1;
      args.push({
        kind: 'arrayOf',
        at: site.at,
        type: erasure(signature.parameters[last]),
        elements: args.splice(last),
      });
    }
    const thrown = signature.thrown.map(solved);
    return build({ method, args, thrown }, solved(result));
  };
  env.scope.setting.thrown?.push(...signature.thrown.filter(isProper));
  const call = new OpenCall(site, result, group, finish, env);
  return isProper(result) ? valueOperand(call.alone(), env) : call;
}
