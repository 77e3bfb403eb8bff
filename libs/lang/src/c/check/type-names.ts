// Spells types for messages.
import type { FunctionType, Type } from './types.js';

function qualifiersOf({ isConst, isVolatile }: Type): string {
  return `${isConst ? 'const ' : ''}${isVolatile ? 'volatile ' : ''}`;
}

function parameterList({ parameters, variadic }: FunctionType): string {
  if (!parameters) return '';
  const names = parameters.map((type) => declaration(type, ''));
  return (variadic ? [...names, '...'] : names).join(', ') || 'void';
}

function declaration(type: Type, inner: string): string {
  const tight = inner.startsWith('*') ? `(${inner})` : inner;
  const named = (name: string): string => `${qualifiersOf(type)}${name} ${inner}`.trimEnd();
  switch (type.kind) {
    case 'pointer':
      return declaration(type.target, `*${qualifiersOf(type)}${inner}`.trimEnd());
    case 'array':
      return declaration(type.element, `${tight}[${type.count ? '*' : (type.length ?? '')}]`);
    case 'function':
      return declaration(type.result, `${tight}(${parameterList(type)})`);
    case 'record':
      return named(`${type.definition.keyword} ${type.definition.tag ?? '<anonymous>'}`);
    case 'integer':
      return named(type.enumeration ? `enum ${type.enumeration.tag ?? '<anonymous>'}` : type.name);
    case 'float':
      return named(type.name);
    case 'complex':
      return named(`${type.part.name} _Complex`);
    case 'void':
      return named('void');
  }
}

/** In quotes, as in `'int (*)[3]'`. */
export function typeName(type: Type): string {
  return `'${declaration(type, '')}'`;
}
