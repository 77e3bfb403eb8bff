import { CompileError } from '../../source/index.js';
import { asSuper, capture } from '../model/subtyping.js';
import { Variable } from '../model/symbols.js';
import { BOOLEAN, INT, show, upperBound } from '../model/types.js';
import type { StatementOf } from '../parser/ast.js';
import { callByName } from './calls.js';
import type { Env } from './env.js';
import { checkAssigned, checkValue } from './expressions.js';
import { assignOperand, valueOperand } from './operands.js';
import { binary } from './operators.js';
import {
  checkStatement,
  checkStatements,
  declareVariable,
  isInferred,
  within,
} from './statements.js';
import { type Exit, type Step, type Value, block, constant, evaluate, read } from './tree.js';
import { checkType } from './well-formed.js';

export function checkLoop(node: StatementOf<'loop'>, next: Exit, env: Env): Step {
  const { at, testsFirst } = node;
  const exit = {};
  const start = checkStatements(node.start, env);
  const condition = node.condition
    ? checkAssigned(node.condition, BOOLEAN, env)
    : constant(BOOLEAN, true, at);
  const update = checkStatements(node.update, env);
  const body = checkStatement(node.body, within(env, { exit, next }));
  return block(at, [
    ...start,
    { kind: 'loop', at, condition, body, update, testsFirst, exit, next },
  ]);
}

/** The parts of the plain loop that an enhanced one stands for. */
interface Traversal {
  readonly start: readonly Step[];
  readonly condition: Value;
  readonly element: Value;
  readonly update: readonly Step[];
}

function hidden(name: string, value: Value): [Step, Value & { kind: 'local' }] {
  const variable = new Variable(name, value.type, value.at);
  return [{ kind: 'declare', at: value.at, variable, value }, read(variable)];
}

function traverse(source: Value, env: Env): Traversal {
  const { at } = source;
  const { table } = env.checker;
  const type = upperBound(source.type);
  if (type.kind === 'array') {
    const [[keep, array], [count, index]] = [
      hidden('array', source),
      hidden('index', constant(INT, 0, at)),
    ];
    const value = binary('+', index, constant(INT, 1, at), at, table);
    return {
      start: [keep, count],
      condition: binary('<', index, { kind: 'length', at, type: INT, array }, at, table),
      element: { kind: 'element', at, type: capture(type.element), array, index, isInRange: true },
      update: [evaluate({ kind: 'assign', at, type: INT, target: index, value })],
    };
  }
  const iterable = asSuper(source.type, table.get('java.lang.Iterable'));
  if (!iterable)
    throw new CompileError(`for-each not applicable to expression type ${show(source.type)}`, at);
  const [begin, iterator] = hidden(
    'iterator',
    callByName({ kind: 'cast', at, type: capture(iterable), operand: source }, 'iterator', [], env),
  );
  return {
    start: [begin],
    condition: callByName(iterator, 'hasNext', [], env),
    element: callByName(iterator, 'next', [], env),
    update: [],
  };
}

export function checkForEach(node: StatementOf<'forEach'>, next: Exit, env: Env): Step {
  const { at } = node;
  const exit = {};
  const { start, condition, element, update } = traverse(checkValue(node.source, env), env);
  const type = isInferred(node.variable, env)
    ? element.type
    : checkType(node.variable.type, env.scope);
  const variable = declareVariable(node.variable, type, env);
  const value = assignOperand(valueOperand(element, env), type, env);
  const body = block(at, [
    { kind: 'declare', at, variable, value },
    checkStatement(node.body, within(env, { exit, next })),
  ]);
  return block(at, [
    ...start,
    { kind: 'loop', at, condition, body, update, testsFirst: true, exit, next },
  ]);
}
