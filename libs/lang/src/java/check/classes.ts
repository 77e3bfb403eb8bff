// Class declarations: their members, and the bodies of those.
import { CompileError } from '../../source/index.js';
import { isLibraryName } from '../model/class-table.js';
import type { Scope } from '../model/scope.js';
import type { ClassSymbol, FieldSymbol, MethodSymbol } from '../model/symbols.js';
import { type TypeVariable, VOID, partsOf } from '../model/types.js';
import type { Declared, InitialiserNode, Statement, TypeParameterNode } from '../parser/ast.js';
import { fieldConstant } from './constants.js';
import { checkConstructorCall, checkInitialiser } from './creation.js';
import { type Checker, type Env, envOf } from './env.js';
import { checkAssigned } from './expressions.js';
import { checkImplementations, checkOverriding, checkSupertypes } from './inheritance.js';
import { checkClassModifiers, checkFieldModifiers, checkMethodModifiers } from './modifiers.js';
import { checkStatement, checkStatements, declareVariable } from './statements.js';
import { type CheckedMethod, type Step, type Value, block, evaluate } from './tree.js';
import { checkThrowable } from './tries.js';
import { checkBounds } from './well-formed.js';

function refuseRepeats<T>(
  items: readonly T[],
  describe: (item: T) => [key: string, shown: string, node: Pick<Declared, 'at'>],
): void {
  const seen = new Set<string>();
  for (const [key, shown, { at }] of items.map(describe)) {
    if (seen.has(key)) throw new CompileError(`${shown} is already defined`, at);
    seen.add(key);
  }
}

function checkTypeParameters(
  nodes: readonly TypeParameterNode[],
  variables: readonly TypeVariable[],
): void {
  refuseRepeats(nodes, (node) => [node.name, `type variable ${node.name}`, node]);
  variables.forEach(({ bound }, index) => {
    const later = bound.kind === 'intersection' ? partsOf(bound).slice(1) : [];
    if (later.some((part) => part.kind !== 'class' || !part.symbol.isInterface))
      throw new CompileError('interface expected here', nodes[index].at);
  });
}

function checkMethodHeader(method: MethodSymbol, checker: Checker): void {
  const { node, signature, owner } = method;
  checkMethodModifiers(method);
  checkTypeParameters(node.typeParameters, signature.typeParameters);
  for (const type of [signature.result, ...signature.parameters]) checkBounds(type, node.at);
  signature.thrown.forEach((type, index) =>
    checkThrowable(node.thrown[index], type, envOf(checker, method.scope)),
  );
  if (method.has('native')) {
    if (!isLibraryName(owner.packageName))
      throw new CompileError('native methods are not supported', node.at);
  } else if (method.isAbstract === (node.body !== undefined)) {
    const message = node.body
      ? `${owner.isInterface ? 'interface ' : ''}abstract methods cannot have a body`
      : 'missing method body, or declare abstract';
    throw new CompileError(message, node.at);
  }
  if (!method.isConstructor) checkOverriding(method, checker);
}

/** Checks all but the code. A local class is checked when its declaration is reached. */
export function checkHeaders(symbol: ClassSymbol, checker: Checker): void {
  const { node, fields, methods, classes } = symbol;
  const isSound = checker.recover(() => {
    checkClassModifiers(symbol);
    checkTypeParameters(node.typeParameters, symbol.typeParameters);
    checkSupertypes(symbol, checker);
    if (
      !symbol.isAnonymous &&
      symbol.declaredIn.chain.some(({ declares }) => declares?.name === symbol.name)
    ) {
      throw new CompileError(`class ${symbol.name} is already defined`, node.at);
    }
    return true;
  });
  if (!isSound) return;
  const checks = [
    ...fields.map((field) => () => {
      checkFieldModifiers(field);
      checkBounds(field.type, field.node.at);
      if (symbol.isInterface && !field.node.value)
        throw new CompileError(`variable ${field.name} must be given a value`, field.node.at);
    }),
    ...methods.map((method) => () => checkMethodHeader(method, checker)),
    () => refuseRepeats(fields, (field) => [field.name, `variable ${field.name}`, field.node]),
    () =>
      refuseRepeats(methods, (method) => [
        method.descriptor,
        `${method.isConstructor ? 'constructor' : 'method'} ${method.shown}`,
        method.node,
      ]),
    () => refuseRepeats(classes, (member) => [member.name, `class ${member.name}`, member.node]),
    () => checkImplementations(symbol, checker),
  ];
  for (const check of checks) checker.recover(check);
  for (const member of classes) checkHeaders(member, checker);
}

function methodEnv(method: MethodSymbol, scope: Scope, checker: Checker): Env {
  const { result } = method.signature;
  const checkReturn: Env['checkReturn'] = ({ at, value }, env) => {
    if ((result === VOID) === (value !== undefined)) {
      throw new CompileError(
        `incompatible types: ${value ? 'unexpected' : 'missing'} return value`,
        value?.at ?? at,
      );
    }
    return { kind: 'return', at, value: value && checkAssigned(value, result, env) };
  };
  return { ...envOf(checker, scope), checkReturn };
}

function checkConstructorBody(
  { node: { at }, owner }: MethodSymbol,
  statements: readonly Statement[],
  env: Env,
): Step[] {
  const [first, ...rest] = statements;
  const written = first?.kind === 'constructorCall' ? first : undefined;
  const call = env.checker.recover(() => {
    if (owner.isEnum && written?.callee === 'super')
      throw new CompileError('call to super not allowed in enum constructor', written.at);
    return checkConstructorCall(
      written ?? { kind: 'constructorCall', at, callee: 'super', args: [], typeArguments: [] },
      env,
    );
  });
  return [call ?? block(at, []), ...checkStatements(written ? rest : statements, env)];
}

function checkMethod(symbol: MethodSymbol, checker: Checker): CheckedMethod | undefined {
  const { body, parameters: declared } = symbol.node;
  const env = methodEnv(symbol, symbol.scope.block(), checker);
  const parameters = declared.map((node, index) =>
    declareVariable(node, symbol.signature.parameters[index], env),
  );
  if (!body) return undefined;
  const steps = symbol.isConstructor
    ? checkConstructorBody(symbol, body.body, env)
    : checkStatements(body.body, env);
  return { symbol, parameters, body: block(body.at, steps), end: body.end };
}

function checkField(field: FieldSymbol, checker: Checker): Step | undefined {
  const { node, type } = field;
  const { at } = node;
  if (!node.value || (field.isStatic && fieldConstant(field, checker) !== undefined))
    return undefined;
  const value = checkInitialiser(node.value, type, envOf(checker, field.scope));
  const target: Value | undefined = field.isStatic
    ? undefined
    : { kind: 'this', at, type: field.owner.thisType };
  return evaluate({
    kind: 'assign',
    at,
    type,
    target: { kind: 'field', at, type, field, target },
    value,
  });
}

function checkInitialiserBlock(node: InitialiserNode, symbol: ClassSymbol, checker: Checker): Step {
  return checkStatement(
    node.body,
    envOf(checker, symbol.scope.member(node.isStatic, { initialising: node })),
  );
}

function refuseConstructorCycles(methods: readonly CheckedMethod[]): void {
  const callees = new Map<MethodSymbol, MethodSymbol>();
  for (const { symbol, body } of methods)
    if (body.body[0]?.kind === 'construct') callees.set(symbol, body.body[0].method);
  for (const start of callees.keys()) {
    let reached: MethodSymbol | undefined = start;
    for (let hops = 0; reached && hops < callees.size; hops++) {
      reached = callees.get(reached);
      if (reached === start)
        throw new CompileError('recursive constructor invocation', start.node.at);
    }
  }
}

export function checkBodies(symbol: ClassSymbol, checker: Checker): void {
  const [staticSteps, instanceSteps, methods]: [Step[], Step[], CheckedMethod[]] = [[], [], []];
  const fields = new Map(symbol.fields.map((field) => [field.node, field]));
  const declared = new Map(symbol.methods.map((method) => [method.node, method]));
  const members = new Set([...symbol.node.members, ...declared.keys()]);
  for (const member of members) {
    checker.recover(() => {
      const field = member.kind === 'field' && fields.get(member);
      const method = member.kind === 'method' && declared.get(member);
      const checked = method && checkMethod(method, checker);
      const step = field
        ? checkField(field, checker)
        : member.kind === 'initialiser' && checkInitialiserBlock(member, symbol, checker);
      const isStatic = field ? field.isStatic : member.kind === 'initialiser' && member.isStatic;
      if (checked) methods.push(checked);
      if (step) (isStatic ? staticSteps : instanceSteps).push(step);
    });
  }
  checker.recover(() => refuseConstructorCycles(methods));
  checker.classes.set(symbol, { symbol, methods, staticSteps, instanceSteps });
  for (const member of symbol.classes) checkBodies(member, checker);
}

/** For a local or anonymous class. */
export function checkClass(symbol: ClassSymbol, checker: Checker): void {
  if (checker.isSpeculating) return;
  checkHeaders(symbol, checker);
  checkBodies(symbol, checker);
}
