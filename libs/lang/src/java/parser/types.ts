// Names, modifiers and types.
import type {
  Declared,
  Modifier,
  NamedType,
  PrimitiveName,
  TypeNode,
  TypeParameterNode,
} from './ast.js';
import type { SyntaxNode } from './syntax-tree.js';

/** The grammar takes a keyword for a name wherever the keyword itself could not stand. */
const RESERVED = new Set(
  `abstract assert boolean break byte case catch char class const continue default do double else
   enum extends false final finally float for goto if implements import instanceof int interface
   long native new null package private protected public return short static strictfp super switch
   synchronized this throw throws transient true try void volatile while`.split(/\s+/),
);
const ORPHANS: Readonly<Record<string, string>> = {
  else: "'else' without 'if'",
  catch: "'catch' without 'try'",
  finally: "'finally' without 'try'",
  case: "'case' outside a switch",
};

export function identifier(node: SyntaxNode): string {
  const { text } = node;
  if (!RESERVED.has(text)) return text;
  return node.fail(ORPHANS[text] ?? `'${text}' is a keyword, and cannot be used as a name`);
}

export function modifiersOf(node: SyntaxNode): Modifier[] {
  const words = node.ofType('modifiers')?.children.filter(({ isNamed }) => !isNamed) ?? [];
  return words.map((word, index) => {
    if (word.type.endsWith('sealed')) word.refuse('sealed classes');
    if (words.findIndex(({ type }) => type === word.type) < index) word.fail('repeated modifier');
    return word.type as Modifier;
  });
}

/** The name of `node`, with the modifiers of the declaration that it is part of. */
export function declared(node: SyntaxNode, declaration = node): Declared {
  const name = node.get('name');
  return { at: name.at, name: identifier(name), modifiers: modifiersOf(declaration) };
}

export function arrayOf(element: TypeNode): TypeNode {
  return { kind: 'array', at: element.at, element };
}

export function withDimensions(type: TypeNode, dimensions: SyntaxNode | undefined): TypeNode {
  return (dimensions?.children ?? []).filter(({ type }) => type === '[').reduce(arrayOf, type);
}

export function namedType(node: SyntaxNode): NamedType {
  const { parts } = node;
  switch (node.type) {
    case 'type_identifier':
    case 'identifier':
      return { kind: 'named', at: node.at, name: identifier(node) };
    case 'scoped_type_identifier':
    case 'field_access':
      return { ...namedType(parts[1]), qualifier: namedType(parts[0]) };
    case 'generic_type':
      return { ...namedType(parts[0]), args: parts[1].parts.map(typeOf) };
    default:
      return node.fail('a class name is expected here');
  }
}

export function typeOf(node: SyntaxNode): TypeNode {
  switch (node.type) {
    case 'void_type':
    case 'boolean_type':
    case 'integral_type':
    case 'floating_point_type':
      return { kind: 'primitive', at: node.at, name: node.text as PrimitiveName };
    case 'annotated_type':
      return typeOf(node.parts[0]);
    case 'array_type':
      return withDimensions(typeOf(node.get('element')), node.get('dimensions'));
    case 'wildcard': {
      const last = node.parts.at(-1);
      const bound = last && typeOf(last);
      return { kind: 'wildcard', at: node.at, [node.ofType('super') ? 'lower' : 'upper']: bound };
    }
    default:
      return namedType(node);
  }
}

export function typeArgumentsOf(node: SyntaxNode): TypeNode[] {
  return node.ofType('type_arguments')?.parts.map(typeOf) ?? [];
}

export function typeParametersOf(node: SyntaxNode): TypeParameterNode[] {
  return (node.ofType('type_parameters')?.parts ?? []).map((parameter) => {
    const [name] = parameter.parts;
    const bounds = parameter.ofType('type_bound')?.parts.map(typeOf) ?? [];
    return { at: name.at, name: identifier(name), bounds };
  });
}
