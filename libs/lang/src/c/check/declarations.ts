// Gives names their meanings, and joins the declarations of one function or object.
import { type Token, fail } from '../lexer/token.js';
import { type Checker, placeOf } from './checker.js';
import { compatible, compatibleUnqualified, composite } from './compatibility.js';
import { convert, promoted } from './conversions.js';
import { reference, store } from './nodes.js';
import type { Attributes, Expression, Global, Variable } from './tree.js';
import { typeName } from './type-names.js';
import {
  type ArrayType,
  type FunctionType,
  INT,
  MOST_OBJECT_BYTES,
  type Type,
  UNSIGNED,
  hasVariableSize,
  isAggregate,
  isComplete,
  isVariablyModified,
  sizeOf,
} from './types.js';

export type StorageClass = 'typedef' | 'extern' | 'static' | 'auto' | 'register';

export interface Declaration {
  readonly name: Token;
  readonly type: Type;
  readonly storage: StorageClass | undefined;
  readonly isInline: boolean;
  readonly attributes: Attributes;
}

/** The length of `[*]`, which is never worked out. */
export function unknownLength(at: Token): Variable {
  return { kind: 'variable', name: 'length', type: UNSIGNED, at };
}

export function arrayOf(checker: Checker, at: Token, element: Type, size?: Expression): ArrayType {
  if (element.kind === 'function')
    fail(at, 'an array cannot hold functions; it can hold pointers to them');
  if (!isComplete(element))
    fail(at, `the elements of an array cannot have the incomplete type ${typeName(element)}`);
  if (!size) return { kind: 'array', element };
  const length = promoted(size);
  if (length.type.kind !== 'integer')
    fail(size.at, `the length of an array must be an integer, not ${typeName(length.type)}`);
  if (length.kind !== 'integer') {
    const count = unknownLength(size.at);
    checker.pendingLengths.push(store(reference(at, count), convert(length, UNSIGNED)));
    checker.body?.lengths.push(count);
    return { kind: 'array', element, count };
  }
  if (length.value < 0n)
    fail(size.at, `the length of an array may not be negative, and this is ${length.value}`);
  if (Number(length.value) * sizeOf(element) > MOST_OBJECT_BYTES)
    fail(size.at, 'the array is too large');
  return { kind: 'array', element, length: Number(length.value) };
}

export function functionReturning(
  at: Token,
  result: Type,
  parameters?: readonly Type[],
  variadic?: boolean,
): FunctionType {
  if (result.kind === 'array' || result.kind === 'function')
    fail(at, `a function cannot return ${result.kind === 'array' ? 'an array' : 'a function'}`);
  return { kind: 'function', result, parameters, variadic };
}

export function declareTypedef(
  checker: Checker,
  { name, type: plain, attributes: { alignment } }: Declaration,
): void {
  const type = alignment ? { ...plain, alignment } : plain;
  if (!checker.body && isVariablyModified(type))
    fail(name, `outside a function, the length of ${name.text} must be a constant`);
  const earlier = checker.scope.names.get(name.text);
  if (earlier?.kind === 'typedef' && compatible(earlier.type, type)) return;
  checker.declare(name, { kind: 'typedef', type, at: name });
}

function redeclare(object: Global, { name, type, storage }: Declaration): void {
  const where = placeOf(object.at);
  if (!compatible(object.type, type))
    fail(
      name,
      `${name.text} is declared as ${typeName(type)} here, but as ${typeName(object.type)} at ${where}`,
    );
  const defined = object.definition?.parameters.length;
  if (
    type.kind === 'function' &&
    type.parameters &&
    type.parameters.length !== (defined ?? type.parameters.length)
  )
    fail(name, `${name.text} has another number of parameters where it is defined, at ${where}`);
  if (storage === 'static' && !object.isPrivate)
    fail(name, `${name.text} is static here, but not at ${where}`);
  if (!storage && object.isPrivate && type.kind !== 'function')
    fail(name, `${name.text} is static at ${where}, but not here`);
  object.type = composite(type, object.type);
}

/** An earlier call assumed an `int`. Another result in the same register does no harm. */
function checkImplicitCall(checker: Checker, { name, type }: Declaration): void {
  const call = checker.implicitCalls.get(name.text);
  if (!call || type.kind !== 'function') return;
  const { result } = type;
  const assumed = checker.libraryFunction(name.text)?.result ?? INT;
  const isWord = (each: Type): boolean =>
    !isAggregate(each) && each.kind !== 'float' && sizeOf(each) <= INT.size;
  if (compatibleUnqualified(result, assumed) || (isWord(result) && isWord(assumed))) return;
  fail(
    name,
    `${name.text} returns ${typeName(result)}, but the call at ${placeOf(call)} came before any declaration and assumed ${typeName(assumed)}`,
  );
}

/** Declares a function, or an object that is at file scope or `extern`. */
export function declareLinked(checker: Checker, declaration: Declaration): Global {
  const { name, type, storage, isInline, attributes } = declaration;
  if (storage === 'auto' || storage === 'register')
    fail(name, `${name.text} cannot be ${storage}: only a local variable can`);
  if (type.kind !== 'function' && isVariablyModified(type))
    fail(name, `outside a function, the length of ${name.text} must be a constant`);
  let object = checker.linked.get(name.text);
  if (object && !object.attributes.nonstandard) {
    redeclare(object, declaration);
  } else {
    checkImplicitCall(checker, declaration);
    object = {
      kind: 'global',
      name: name.text,
      type,
      at: name,
      isPrivate: storage === 'static',
      attributes: {},
    };
    checker.linked.set(name.text, object);
    checker.globals.push(object);
  }
  Object.assign(object.attributes, attributes);
  object.isInline ||= isInline;
  object.isAllocated ||= type.kind !== 'function' && storage !== 'extern';
  checker.declare(name, object);
  return object;
}

export function declareLocal(
  checker: Checker,
  { name, type, storage, attributes }: Declaration,
): Variable | Global {
  const { alignment } = attributes;
  if (storage === 'static') {
    if (hasVariableSize(type))
      fail(name, `${name.text} is static, so its length must be a constant`);
    const object = checker.unlinkedObject(name, name.text, type);
    object.attributes.alignment = alignment;
    checker.declare(name, object);
    return object;
  }
  const variable: Variable = {
    kind: 'variable',
    name: name.text,
    type,
    at: name,
    isRegister: storage === 'register',
    alignment,
  };
  checker.declare(name, variable);
  checker.scope.variables.push(variable);
  return variable;
}

export function requireComplete({ name, type, at }: Variable | Global): void {
  if (isComplete(type)) return;
  fail(
    at,
    type.kind === 'array'
      ? `the array ${name} needs a length or an initialiser`
      : `${name} has the incomplete type ${typeName(type)}`,
  );
}

/** At the end of the file, a tentative array of unknown length has one element. */
export function completeTentative(object: Global): void {
  if (object.type.kind === 'array')
    object.type = { ...object.type, length: object.type.length ?? 1 };
  requireComplete(object);
}
