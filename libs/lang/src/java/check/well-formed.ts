// Type arguments must be within their bounds. Bounds can mention the type that is being resolved,
// so this is checked apart from resolving.
import { CompileError, type Location } from '../../source/index.js';
import { isCastable } from '../model/joins.js';
import { resolveValueType } from '../model/resolve-types.js';
import type { Scope } from '../model/scope.js';
import { capture, isLooseSubtype } from '../model/subtyping.js';
import { type Type, erasure, partsOf, show, substitute } from '../model/types.js';
import type { TypeNode } from '../parser/ast.js';

export function checkBounds(type: Type, at: Location): void {
  for (const part of partsOf(type)) checkBounds(part, at);
  if (type.kind !== 'class') return;
  const parameters = type.symbol.allTypeParameters;
  const hasWildcards = capture(type) !== type;
  type.args.forEach((arg, index) => {
    const { bound, name } = parameters[index];
    const isWithin =
      arg.kind === 'wildcard'
        ? partsOf(arg).every((part) => isCastable(erasure(part), erasure(bound)))
        : isLooseSubtype(
            arg,
            hasWildcards ? erasure(bound) : substitute(bound, parameters, type.args),
          );
    if (!isWithin)
      throw new CompileError(
        `type argument ${show(arg)} is not within bounds of type-variable ${name}`,
        at,
      );
  });
}

export function checkType(node: TypeNode, scope: Scope): Type {
  const type = resolveValueType(node, scope);
  checkBounds(type, node.at);
  return type;
}
