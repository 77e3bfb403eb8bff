// An enum's constants are fields, and it has two methods that nobody writes.
import type {
  Declared,
  Expression,
  FieldNode,
  Member,
  MethodNode,
  NamedType,
  TypeNode,
  VariableNode,
} from './ast.js';
import { anonymousClass } from './declarations.js';
import { argumentsOf } from './expressions.js';
import type { SyntaxNode } from './syntax-tree.js';
import { arrayOf, declared } from './types.js';

function constantOf(node: SyntaxNode, ordinal: number, type: NamedType): FieldNode {
  const { at, name } = declared(node);
  const body = node.optional('body');
  const enumPlace = { name, ordinal };
  const value: Expression = {
    kind: 'new',
    at,
    type,
    enumPlace,
    body: body && anonymousClass(body),
    ...argumentsOf(node),
  };
  return {
    kind: 'field',
    at,
    name,
    modifiers: ['public', 'static', 'final'],
    type,
    value,
    enumPlace,
  };
}

function implicitMethod(
  name: string,
  parameters: VariableNode[],
  result: TypeNode,
  value: Expression,
): MethodNode {
  const { at } = value;
  return {
    kind: 'method',
    at,
    name,
    modifiers: ['public', 'static'],
    typeParameters: [],
    parameters,
    isVariadic: false,
    result,
    thrown: [],
    body: { kind: 'block', at, end: at, body: [{ kind: 'return', at, value }] },
  };
}

export function enumMembers({ at, name }: Declared, body: SyntaxNode): Member[] {
  const named = (name: string, qualifier?: NamedType): NamedType => ({
    kind: 'named',
    at,
    name,
    qualifier,
  });
  const use = ({ name }: Declared): Expression => ({ kind: 'name', at, name });
  const type = named(name);
  const constants = body.parts
    .filter((node) => node.type === 'enum_constant')
    .map((node, ordinal) => constantOf(node, ordinal, type));
  const initialiser: Expression = { kind: 'arrayInitialiser', at, elements: constants.map(use) };
  const all: Expression = { kind: 'newArray', at, type: arrayOf(type), sizes: [], initialiser };
  const wanted = {
    at,
    name: 'name',
    modifiers: [],
    type: named('String', named('lang', named('java'))),
  };
  const search: Expression = {
    kind: 'call',
    at,
    name: 'valueOf',
    typeArguments: [],
    args: [{ kind: 'classLiteral', at, type }, use(wanted)],
  };
  return [
    ...constants,
    implicitMethod('values', [], arrayOf(type), all),
    implicitMethod('valueOf', [wanted], type, search),
  ];
}
