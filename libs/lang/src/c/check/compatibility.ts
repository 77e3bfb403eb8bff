// When two declarations mean the same type, and what they say together.
import { type FunctionType, type Type, promotedArgument, unqualified } from './types.js';

function compatibleFunctions(a: FunctionType, b: FunctionType): boolean {
  if (!compatibleUnqualified(a.result, b.result)) return false;
  const [first, second] = [a.parameters, b.parameters];
  if (first && second) {
    const sameShape = first.length === second.length && !a.variadic === !b.variadic;
    return sameShape && first.every((type, n) => compatibleUnqualified(type, second[n]));
  }
  const given = first ?? second ?? [];
  return given.every((type) => compatibleUnqualified(type, promotedArgument(type)));
}

export function compatibleUnqualified(a: Type, b: Type): boolean {
  return compatible(unqualified(a), unqualified(b));
}

export function compatible(a: Type, b: Type): boolean {
  if (a === b) return true;
  if (!a.isConst !== !b.isConst || !a.isVolatile !== !b.isVolatile) return false;
  switch (a.kind) {
    case 'void':
      return b.kind === 'void';
    case 'integer':
      return (
        b.kind === 'integer' &&
        a.name === b.name &&
        (a.enumeration === b.enumeration || !a.enumeration || !b.enumeration)
      );
    case 'float':
      return b.kind === 'float' && a.name === b.name;
    case 'complex':
      return b.kind === 'complex' && a.part.name === b.part.name;
    case 'pointer':
      return b.kind === 'pointer' && compatible(a.target, b.target);
    case 'array':
      return (
        b.kind === 'array' &&
        compatible(a.element, b.element) &&
        (a.length ?? b.length) === (b.length ?? a.length)
      );
    case 'function':
      return b.kind === 'function' && compatibleFunctions(a, b);
    case 'record':
      return b.kind === 'record' && a.definition === b.definition;
  }
}

/** Of two compatible types, the one that knows all that either does. */
export function composite(a: Type, b: Type): Type {
  if (a.kind === 'array' && b.kind === 'array') {
    const sized = a.length !== undefined || (a.count && b.length === undefined) ? a : b;
    return { ...sized, element: composite(a.element, b.element) };
  }
  if (a.kind === 'pointer' && b.kind === 'pointer')
    return { ...a, target: composite(a.target, b.target) };
  if (a.kind === 'function' && b.kind === 'function') return a.parameters ? a : b;
  return a;
}
