// The try statement. Resources become the plain statements that JLS 14.20.3 gives for them.
import { CompileError } from '../../source/index.js';
import { leastUpperBound } from '../model/joins.js';
import { asSuper, isSubtype } from '../model/subtyping.js';
import { Variable } from '../model/symbols.js';
import { NULL, type Type, show } from '../model/types.js';
import type {
  Block,
  CatchClause,
  Declared,
  StatementOf,
  TypeNode,
  VariableNode,
} from '../parser/ast.js';
import { callByName } from './calls.js';
import { incompatible } from './conversions.js';
import { type Env, inBlock } from './env.js';
import { binary } from './operators.js';
import { checkLocal, checkStatement, declareVariable } from './statements.js';
import { type Catch, type Step, type Value, block, evaluate, read } from './tree.js';
import { checkType } from './well-formed.js';

function madeFinal<T extends Declared>(node: T): T {
  return { ...node, modifiers: [...node.modifiers, 'final'] };
}

export function checkThrowable(node: TypeNode, type: Type, { checker: { table } }: Env): Type {
  if (!isSubtype(type, table.throwable)) throw incompatible(type, table.throwable, node.at);
  return type;
}

function checkCatch(node: CatchClause, env: Env): Catch {
  const types = node.types.map((each) => checkThrowable(each, checkType(each, env.scope), env));
  types.forEach((type, index) => {
    const { at } = node.types[index];
    if (type.kind !== 'class')
      throw new CompileError(`cannot catch the type variable ${show(type)}`, at);
    if (types.some((other, place) => place !== index && isSubtype(type, other))) {
      throw new CompileError(
        'alternatives in a multi-catch statement cannot be related by subclassing',
        at,
      );
    }
  });
  const variable = declareVariable(
    types.length > 1 ? madeFinal(node) : node,
    leastUpperBound(types, env.checker.table.object),
    env,
  );
  variable.caught = types;
  return { variable, types, body: checkStatement(node.body, env) };
}

function withResources([first, ...rest]: readonly VariableNode[], inner: Block, env: Env): Step {
  if (!first) return checkStatement(inner, env);
  const { at } = first;
  const { table } = env.checker;
  const opening = checkLocal(madeFinal(first), env);
  const resource = read(opening.variable);
  if (!asSuper(resource.type, table.get('java.lang.AutoCloseable'))) {
    throw new CompileError(
      `incompatible types: try-with-resources not applicable to variable type ${show(resource.type)}`,
      at,
    );
  }
  const nothing: Value = { kind: 'null', at, type: NULL };
  const isSet = (value: Value): Value => binary('!=', value, nothing, at, table);
  const primary = read(new Variable('primary', table.throwable, at));
  const onAny = (body: (caught: Value) => Step[]): Catch[] => {
    const variable = new Variable('thrown', table.throwable, at, true);
    variable.caught = [table.throwable];
    return [{ variable, types: variable.caught, body: block(at, body(read(variable))) }];
  };
  const close = evaluate(callByName(resource, 'close', [], env));
  const suppressing: Step = {
    kind: 'try',
    at,
    body: close,
    catches: onAny((caught) => [evaluate(callByName(primary, 'addSuppressed', [caught], env))]),
  };
  return block(at, [
    opening,
    { kind: 'declare', at, variable: primary.variable, value: nothing },
    {
      kind: 'try',
      at,
      body: withResources(rest, inner, env),
      catches: onAny((value) => [
        evaluate({ kind: 'assign', at, type: value.type, target: primary, value }),
        { kind: 'throw', at, value },
      ]),
      finaliser: {
        kind: 'if',
        at,
        condition: isSet(resource),
        then: { kind: 'if', at, condition: isSet(primary), then: suppressing, otherwise: close },
      },
    },
  ]);
}

export function checkTry(node: StatementOf<'try'>, env: Env): Step {
  const scope = env.scope.block(node.catches.length > 0 ? { thrown: undefined } : undefined);
  const body = withResources(node.resources, node.body, { ...env, scope });
  const catches = node.catches.map((clause) => checkCatch(clause, inBlock(env)));
  const finaliser = node.finaliser && checkStatement(node.finaliser, env);
  return catches.length > 0 || finaliser
    ? { kind: 'try', at: node.at, body, catches, finaliser }
    : body;
}
