// Statements (JLS 14).
import { CompileError } from '../../source/index.js';
import { findTypeName } from '../model/resolve-types.js';
import { ClassSymbol, Variable } from '../model/symbols.js';
import { BOOLEAN, type Type, isReference, show } from '../model/types.js';
import type { ClassNode, Declared, Statement, StatementOf, VariableNode } from '../parser/ast.js';
import { checkClass } from './classes.js';
import { canHoldConstant } from './constants.js';
import { coerce, withoutImplicitCast } from './conversions.js';
import { checkInitialiser, construct, declareLocalClass } from './creation.js';
import { type Enclosure, type Env, inBlock } from './env.js';
import { checkAssigned, checkExpression, checkValue } from './expressions.js';
import { checkForEach, checkLoop } from './loops.js';
import { checkModifiers } from './modifiers.js';
import { Group, valueOperand } from './operands.js';
import { checkSwitch } from './switches.js';
import { type Step, type Value, block } from './tree.js';
import { checkTry } from './tries.js';
import { checkType } from './well-formed.js';

export function declareVariable(node: Declared, type: Type, { scope }: Env): Variable {
  const { name, at, modifiers } = node;
  checkModifiers(node, ['final']);
  for (const { level, variables } of scope.chain) {
    if (level === 'body') break;
    if (variables.has(name)) throw new CompileError(`variable ${name} is already defined`, at);
  }
  const variable = new Variable(name, type, at, modifiers.includes('final'));
  scope.variables.set(name, variable);
  return variable;
}

/** `var` is later than Java 8, where it could only have been the name of a class. */
export function isInferred({ type }: VariableNode, { scope }: Env): boolean {
  return type.kind === 'named' && type.name === 'var' && !findTypeName(type.name, type.at, scope);
}

export function checkLocal(node: VariableNode, env: Env): Step & { variable: Variable } {
  const { at } = node;
  if (isInferred(node, env)) {
    const value = node.value && checkValue(node.value, env);
    if (!value || value.kind === 'null')
      throw new CompileError(`cannot infer type for local variable ${node.name}`, at);
    return { kind: 'declare', at, variable: declareVariable(node, value.type, env), value };
  }
  const variable = declareVariable(node, checkType(node.type, env.scope), env);
  variable.isBlank = !node.value;
  const value = env.checker.recover(
    () => node.value && checkInitialiser(node.value, variable.type, env),
  );
  if (variable.isFinal && value?.kind === 'constant' && canHoldConstant(variable.type))
    variable.constant = value.value;
  return { kind: 'declare', at, variable, value };
}

function checkLocalClass(node: ClassNode, env: Env): Step {
  const around = env.scope.chain.slice(
    0,
    env.scope.chain.findIndex(({ level }) => level === 'body'),
  );
  if (around.some(({ types }) => types.get(node.name) instanceof ClassSymbol)) {
    throw new CompileError(`class ${node.name} is already defined`, node.at);
  }
  const symbol = declareLocalClass(node, env);
  env.scope.types.set(node.name, symbol);
  checkClass(symbol, env.checker);
  return { kind: 'class', at: node.at, symbol };
}

function checkJump(
  { kind, label, at }: StatementOf<'break' | 'continue'>,
  { enclosures }: Env,
): Step {
  const found = enclosures.findLast(
    (each) => each.label === label && (label !== undefined || kind === 'break' || each.next),
  );
  const to = kind === 'break' ? found?.exit : found?.next;
  if (to) return { kind: 'jump', at, to };
  if (label !== undefined)
    throw new CompileError(`${found ? 'not a loop' : 'undefined'} label: ${label}`, at);
  throw new CompileError(
    kind === 'break' ? 'break outside switch or loop' : 'continue outside of loop',
    at,
  );
}

export function within(env: Env, enclosure: Enclosure): Env {
  return { ...env, enclosures: [...env.enclosures, enclosure] };
}

function checkLabelled(
  { label, body, at }: StatementOf<'labelled'>,
  env: Env,
  next: Enclosure['next'] = {},
): Step {
  if (env.enclosures.some((each) => each.label === label))
    throw new CompileError(`label ${label} already in use`, at);
  let innermost = body;
  while (innermost.kind === 'labelled') innermost = innermost.body;
  const exit = {};
  const inner = within(env, {
    label,
    exit,
    next: innermost.kind === 'loop' || innermost.kind === 'forEach' ? next : undefined,
  });
  return { kind: 'labelled', at, exit, body: checkUnguarded(body, inner, next) };
}

function checkAssert(node: StatementOf<'assert'>, env: Env): Step {
  const { at } = node;
  const { table } = env.checker;
  const condition = checkAssigned(node.condition, BOOLEAN, env);
  const details = node.detail ? [coerce(checkValue(node.detail, env), table.object, table)] : [];
  const site = {
    at,
    operands: details.map((detail) => valueOperand(detail, env)),
    typeArguments: [],
  };
  return {
    kind: 'assert',
    at,
    condition,
    failure: construct(table.get('java.lang.AssertionError').rawType, false, site, env).alone(),
  };
}

function checkLock(node: StatementOf<'synchronized'>, env: Env): Value {
  const lock = checkValue(node.lock, env);
  if (isReference(lock.type) && lock.kind !== 'null') return withoutImplicitCast(lock);
  throw new CompileError(
    `unexpected type: a reference is required, but found ${show(lock.type)}`,
    lock.at,
  );
}

function checkThrow(node: StatementOf<'throw'>, env: Env): Step {
  const { table } = env.checker;
  const value = checkValue(node.value, env);
  valueOperand(value, env).bind(table.throwable, new Group());
  env.scope.setting.thrown?.push(value.type);
  return { kind: 'throw', at: node.at, value };
}

/** `next` is where a `continue` of this statement leads, if it is a loop. */
function checkUnguarded(node: Statement, env: Env, next: Enclosure['next'] = {}): Step {
  const { at } = node;
  switch (node.kind) {
    case 'block':
      return block(at, checkStatements(node.body, inBlock(env)));
    case 'empty':
      return block(at, []);
    case 'variables':
      return block(
        at,
        node.variables.map((variable) => checkLocal(variable, env)),
      );
    case 'class':
      return checkLocalClass(node.declaration, env);
    case 'expression':
      return { kind: 'evaluate', at, value: checkExpression(node.value, env) };
    case 'if': {
      const condition = checkAssigned(node.condition, BOOLEAN, env);
      return {
        kind: 'if',
        at,
        condition,
        then: checkStatement(node.then, env),
        otherwise: node.otherwise && checkStatement(node.otherwise, env),
      };
    }
    case 'loop':
      return checkLoop(node, next, inBlock(env));
    case 'forEach':
      return checkForEach(node, next, inBlock(env));
    case 'labelled':
      return checkLabelled(node, env, next);
    case 'break':
    case 'continue':
      return checkJump(node, env);
    case 'switch':
      return checkSwitch(node, inBlock(env));
    case 'return':
      if (!env.checkReturn) throw new CompileError('return outside method', at);
      return env.checkReturn(node, env);
    case 'throw':
      return checkThrow(node, env);
    case 'assert':
      return checkAssert(node, env);
    case 'synchronized':
      return {
        kind: 'synchronized',
        at,
        lock: checkLock(node, env),
        body: checkStatement(node.body, env),
      };
    case 'try':
      return checkTry(node, env);
    case 'constructorCall':
      throw new CompileError(`call to ${node.callee} must be first statement in constructor`, at);
  }
}

export function checkStatement(node: Statement, env: Env): Step {
  return env.checker.recover(() => checkUnguarded(node, env)) ?? block(node.at, []);
}

/** After a declaration whose type is wrong, the rest would only complain of the missing name. */
export function checkStatements(nodes: readonly Statement[], env: Env): Step[] {
  const steps: Step[] = [];
  for (const node of nodes) {
    steps.push(checkStatement(node, env));
    if (
      node.kind === 'variables' &&
      node.variables.some(({ name }) => !env.scope.variables.has(name))
    )
      break;
  }
  return steps;
}
