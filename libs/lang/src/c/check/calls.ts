// Names in expressions, and calls.
import { type Token, fail } from '../lexer/token.js';
import type { Checker } from './checker.js';
import { asArgument, convertImplicitly, valueOf } from './conversions.js';
import { textConstant } from './literals.js';
import { integer, reference } from './nodes.js';
import type { Expression, Global } from './tree.js';
import { typeName } from './type-names.js';
import {
  type FunctionType,
  INT,
  type Type,
  VOID_POINTER,
  isComplete,
  unqualified,
} from './types.js';

export const BUILTIN_PREFIX = '__builtin_';
const FUNCTION_NAMES = new Set(['__func__', '__FUNCTION__', '__PRETTY_FUNCTION__']);

/** The structures of the library's headers are not this file's, so any pointer will do for them. */
function withoutRecords(type: Type): Type {
  return type.kind === 'pointer' && type.target.kind === 'record' ? VOID_POINTER : type;
}

/** A function that this file has not declared. It is in no scope, so a later declaration is free. */
export function undeclaredFunction(
  checker: Checker,
  at: Token,
  name: string,
  known = checker.libraryFunction(name),
): Expression {
  const type: FunctionType = known
    ? {
        ...known,
        result: withoutRecords(known.result),
        parameters: known.parameters?.map(withoutRecords),
      }
    : { kind: 'function', result: INT };
  const object: Global = { kind: 'global', name, type, at, isPrivate: false, attributes: {} };
  return reference(at, object);
}

export function nameReference(checker: Checker, at: Token, isCalled: boolean): Expression {
  const name = at.text;
  const meaning = checker.scope.find(name);
  if (meaning?.kind === 'typedef') fail(at, `${name} is a type, and an expression was expected`);
  if (meaning)
    return meaning.kind === 'enumerator'
      ? integer(at, meaning.value, meaning.type)
      : reference(at, meaning);
  if (FUNCTION_NAMES.has(name) && checker.body)
    return textConstant(checker, at, checker.body.owner.name);
  if (name.startsWith(BUILTIN_PREFIX)) {
    const plain = name.slice(BUILTIN_PREFIX.length);
    if (!checker.libraryFunction(plain)) fail(at, `the built-in function ${name} is not supported`);
    return undeclaredFunction(checker, at, plain);
  }
  if (!isCalled) fail(at, `${name} is not declared`);
  const earlier = checker.linked.get(name);
  if (earlier) return reference(at, earlier);
  if (!checker.implicitCalls.has(name)) {
    checker.implicitCalls.set(name, at);
    checker.warn(at, `${name} is called before it is declared`);
  }
  return undeclaredFunction(checker, at, name);
}

export function convertArguments(
  checker: Checker,
  at: Token,
  name: string,
  type: FunctionType,
  operands: readonly Expression[],
): Expression[] {
  const { parameters, variadic } = type;
  if (
    parameters &&
    (operands.length < parameters.length || (operands.length > parameters.length && !variadic))
  ) {
    const wanted = `${variadic ? 'at least ' : ''}${parameters.length} argument${parameters.length === 1 ? '' : 's'}`;
    fail(operands[parameters.length]?.at ?? at, `${name} takes ${wanted}, not ${operands.length}`);
  }
  return operands.map((operand, n) => {
    const parameter = parameters?.at(n);
    return parameter
      ? convertImplicitly(checker, operand, parameter, `argument ${n + 1} of ${name}`)
      : asArgument(operand);
  });
}

/** What a call of one of the library's blocking functions waits on, in the words of its arguments. */
function awaitedBy(name: string | undefined, spelling: () => string): string | undefined {
  if (name === 'SemWait') return `the semaphore ${spelling()}`;
  if (name === 'ProcAlt' || name === 'ProcAltList') return spelling().replace(/,[^,]*$/, '');
  return name === 'ProcPar' || name === 'ProcParList' || name === 'ProcPriPar'
    ? 'the end of its processes'
    : undefined;
}

/** `spelling` gives the source text of the arguments. */
export function call(
  checker: Checker,
  target: Expression,
  given: readonly Expression[],
  spelling = (): string => '',
): Expression {
  const { at } = target;
  const pointer = valueOf(target);
  const name = target.kind === 'object' ? target.object.name : undefined;
  const type = pointer.type.kind === 'pointer' ? pointer.type.target : undefined;
  if (type?.kind !== 'function')
    fail(
      at,
      `${name ?? 'this'} is ${typeName(target.type)}, not a function, so it cannot be called`,
    );
  const { result } = type;
  if (result.kind !== 'void' && !isComplete(result))
    fail(at, `the result has the incomplete type ${typeName(result)}`);
  const operands = convertArguments(checker, at, name ?? 'the function', type, given);
  const callee = target.kind === 'object' && target.type.kind === 'function' ? target : pointer;
  return {
    kind: 'call',
    type: unqualified(result),
    at,
    callee,
    operands,
    waitsOn: awaitedBy(name, spelling),
  };
}
