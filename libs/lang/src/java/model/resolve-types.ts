// From the syntax of a type to the type (JLS 6.5.5).
import { CompileError, type Location } from '../../source/index.js';
import type { NamedType, TypeNode, TypeParameterNode } from '../parser/ast.js';
import { isLibraryName, missingClass } from './class-table.js';
import { findMemberClass, requireAccessibleClass } from './members.js';
import type { Scope } from './scope.js';
import { asSuper } from './subtyping.js';
import type { ClassSymbol } from './symbols.js';
import {
  type ClassType,
  PRIMITIVES,
  type Type,
  TypeVariable,
  VOID,
  arrayType,
  classType,
  intersection,
  show,
} from './types.js';

export function declareTypeParameters(
  nodes: readonly TypeParameterNode[],
  scope: Scope,
): TypeVariable[] {
  const leadsBackTo = (start: TypeParameterNode): boolean => {
    let node: TypeParameterNode | undefined = start;
    return nodes.some(() => {
      const bound: TypeNode | undefined = node?.bounds.at(0);
      node = nodes.find(
        ({ name }) => bound?.kind === 'named' && !bound.qualifier && bound.name === name,
      );
      return node === start;
    });
  };
  return nodes.map((node) => {
    const variable = new TypeVariable(node.name, () => {
      if (leadsBackTo(node))
        throw new CompileError(`cyclic inheritance involving ${node.name}`, node.at);
      if (node.bounds.length === 0) return scope.table.object;
      return intersection(node.bounds.map((bound) => resolveReference(bound, scope)));
    });
    scope.types.set(node.name, variable);
    return variable;
  });
}

export function findTypeName(
  name: string,
  at: Location,
  from: Scope,
): TypeVariable | ClassSymbol | undefined {
  let isStatic = false;
  for (const scope of from.chain) {
    const { level, declares } = scope;
    const found =
      scope.types.get(name) ??
      (level === 'body' && declares ? findMemberClass(declares, name) : undefined);
    if (found instanceof TypeVariable && isStatic) {
      throw new CompileError(
        `non-static type variable ${name} cannot be referenced from a static context`,
        at,
      );
    }
    if (found) return found;
    isStatic ||=
      level === 'member'
        ? scope.isStatic
        : level === 'header' && declares?.nesting === 'member' && !declares.hasOuter;
  }
  return from.unit.findClass(name, at);
}

export function dottedName({ qualifier, name }: NamedType): string {
  return qualifier ? `${dottedName(qualifier)}.${name}` : name;
}

/** Gives nothing if the name could still be that of a package. */
export function findNamedType(
  node: NamedType,
  scope: Scope,
): TypeVariable | ClassSymbol | undefined {
  const { qualifier, name, at } = node;
  const outer = qualifier && findNamedType(qualifier, scope);
  if (outer instanceof TypeVariable)
    throw new CompileError('cannot select from a type variable', at);
  const found = outer
    ? findMemberClass(outer, name)
    : qualifier
      ? scope.table.find(dottedName(node))
      : findTypeName(name, at, scope);
  if (outer && !found)
    throw new CompileError(`cannot find symbol: class ${name} in ${outer.name}`, at);
  if (found && !(found instanceof TypeVariable)) requireAccessibleClass(found, scope, at);
  return found;
}

/** Says where a class that was not found might have come from. */
export function unknownName(
  what: string,
  name: string,
  at: Location,
  { unit, table }: Scope,
): CompileError {
  const [namesake] = table.path.namesakes(name);
  const packages = unit.node.imports
    .filter((each) => each.onDemand && !each.isStatic)
    .map(({ path }) => path.join('.'));
  const searched = ['java.lang', ...packages.filter(isLibraryName)].join(', ');
  const lacking = /^[A-Z].*[a-z]/.test(name)
    ? ` (it is not in the program, nor in Tramway's ${searched})`
    : '';
  return new CompileError(
    `cannot find symbol: ${what} ${name}${namesake ? ` (import ${namesake}?)` : lacking}`,
    at,
  );
}

export function resolveName(node: NamedType, scope: Scope): TypeVariable | ClassSymbol {
  const found = findNamedType(node, scope);
  if (found) return found;
  throw node.qualifier
    ? missingClass(dottedName(node), node.at)
    : unknownName('class', node.name, node.at, scope);
}

/** The type arguments that an inner class takes from the class around it; none if that is raw. */
export function outerArguments(
  symbol: ClassSymbol,
  node: NamedType,
  scope: Scope,
): readonly Type[] {
  const { enclosing } = symbol;
  if (!enclosing || symbol.allTypeParameters.length === symbol.typeParameters.length) return [];
  if (node.qualifier) return asSuper(resolveType(node.qualifier, scope), enclosing)?.args ?? [];
  const around = scope.chain.find(
    ({ level, declares }) => level === 'body' && declares?.isSubclassOf(enclosing),
  )?.declares;
  return (around && !scope.isStatic && asSuper(around.thisType, enclosing)?.args) || [];
}

export function parameterise(
  symbol: ClassSymbol,
  outer: readonly Type[],
  node: NamedType,
  scope: Scope,
): ClassType {
  const wanted = symbol.typeParameters.length;
  if (node.args && node.args.length !== wanted) {
    const message =
      wanted === 0
        ? `type ${symbol.name} does not take parameters`
        : `wrong number of type arguments for ${symbol.name}; required ${wanted}`;
    throw new CompileError(message, node.at);
  }
  const args = [...outer, ...(node.args ?? []).map((arg) => resolveArgument(arg, scope))];
  return args.length > 0 && args.length === symbol.allTypeParameters.length
    ? classType(symbol, args)
    : symbol.rawType;
}

function resolveArgument(node: TypeNode, scope: Scope): Type {
  if (node.kind !== 'wildcard') return resolveReference(node, scope);
  const [upper, lower] = [node.upper, node.lower].map(
    (bound) => bound && resolveReference(bound, scope),
  );
  return { kind: 'wildcard', upper, lower };
}

export function resolveType(node: TypeNode, scope: Scope): Type {
  switch (node.kind) {
    case 'primitive':
      return PRIMITIVES[node.name];
    case 'array':
      return arrayType(resolveValueType(node.element, scope));
    case 'wildcard':
      throw new CompileError('a wildcard is not allowed here', node.at);
    case 'named': {
      const found = resolveName(node, scope);
      if (!(found instanceof TypeVariable))
        return parameterise(found, outerArguments(found, node, scope), node, scope);
      if (node.args)
        throw new CompileError(`type variable ${node.name} does not take parameters`, node.at);
      return found;
    }
  }
}

export function resolveValueType(node: TypeNode, scope: Scope): Type {
  const type = resolveType(node, scope);
  if (type === VOID) throw new CompileError("'void' type not allowed here", node.at);
  return type;
}

export function resolveReference(node: TypeNode, scope: Scope): Type {
  const type = resolveType(node, scope);
  if (type.kind !== 'primitive') return type;
  throw new CompileError(
    `unexpected type: a reference type is required, but found ${type.name}`,
    node.at,
  );
}

export function resolveSupertype(node: TypeNode, scope: Scope): ClassType {
  const type = resolveType(node, scope);
  if (type.kind === 'class' && !type.args.some(({ kind }) => kind === 'wildcard')) return type;
  throw new CompileError(
    `unexpected type: a class or interface without wildcards is required, but found ${show(type)}`,
    node.at,
  );
}
