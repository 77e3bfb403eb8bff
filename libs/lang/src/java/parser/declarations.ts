import {
  CONSTRUCTOR,
  type ClassNode,
  type CompilationUnit,
  type Import,
  type Member,
  type MethodNode,
  type TypeNode,
  type VariableNode,
} from './ast.js';
import { enumMembers } from './enums.js';
import { optionalExpression } from './expressions.js';
import { blockOf } from './statements.js';
import type { SyntaxNode } from './syntax-tree.js';
import {
  arrayOf,
  declared,
  identifier,
  typeOf,
  typeParametersOf,
  withDimensions,
} from './types.js';

const CLASS_FORMS: Readonly<Record<string, ClassNode['form'] | undefined>> = {
  class_declaration: 'class',
  interface_declaration: 'interface',
  annotation_type_declaration: 'interface',
  enum_declaration: 'enum',
};

export function variableOf(node: SyntaxNode, declaration = node): VariableNode {
  const type = withDimensions(typeOf(declaration.get('type')), node.optional('dimensions'));
  return { ...declared(node, declaration), type, value: optionalExpression(node, 'value') };
}

export function variablesOf(node: SyntaxNode): VariableNode[] {
  return node.all('declarator').map((declarator) => variableOf(declarator, node));
}

export function parametersOf(node: SyntaxNode): VariableNode[] {
  const parameters = node.parts.filter(({ type }) => type !== 'receiver_parameter');
  return parameters.map((parameter) => {
    if (parameter.type !== 'spread_parameter') return variableOf(parameter);
    if (parameter !== parameters.at(-1))
      parameter.fail('varargs parameter must be the last parameter');
    const [type, declarator] = parameter.parts.slice(-2);
    return { ...declared(declarator, parameter), type: arrayOf(typeOf(type)) };
  });
}

function methodOf(node: SyntaxNode, result: TypeNode): MethodNode {
  const [parameters, body] = [node.get('parameters'), node.optional('body')];
  return {
    kind: 'method',
    ...declared(node),
    typeParameters: typeParametersOf(node),
    parameters: parametersOf(parameters),
    isVariadic: parameters.ofType('spread_parameter') !== undefined,
    result,
    thrown: node.ofType('throws')?.parts.map(typeOf) ?? [],
    body: body && blockOf(body),
  };
}

function constructorOf(node: SyntaxNode, className: string): MethodNode {
  const name = node.get('name');
  if (name.text !== className) name.fail('invalid method declaration; return type required');
  return { ...methodOf(node, { kind: 'primitive', at: name.at, name: 'void' }), name: CONSTRUCTOR };
}

function membersOf(body: SyntaxNode | undefined, className: string): Member[] {
  return (body?.parts ?? []).flatMap((node): Member[] => {
    switch (node.type) {
      case 'field_declaration':
      case 'constant_declaration':
        return variablesOf(node).map((variable) => ({ kind: 'field', ...variable }));
      case 'method_declaration':
        return [
          methodOf(node, withDimensions(typeOf(node.get('type')), node.optional('dimensions'))),
        ];
      case 'constructor_declaration':
        return [constructorOf(node, className)];
      case 'block':
        return [{ kind: 'initialiser', at: node.at, isStatic: false, body: blockOf(node) }];
      case 'static_initializer':
        return [{ kind: 'initialiser', at: node.at, isStatic: true, body: blockOf(node.parts[0]) }];
      case 'annotation_type_element_declaration':
        return [];
      default:
        return [classOf(node)];
    }
  });
}

export function anonymousClass(body: SyntaxNode): ClassNode {
  return {
    kind: 'class',
    form: 'class',
    at: body.at,
    name: '',
    modifiers: [],
    typeParameters: [],
    interfaces: [],
    members: membersOf(body, ''),
  };
}

export function classOf(node: SyntaxNode): ClassNode {
  if (node.type === 'record_declaration') node.refuse('records');
  if (node.type === 'module_declaration') node.refuse('modules');
  const form = CLASS_FORMS[node.type] ?? node.fail('class, interface or enum expected');
  node.optional('permits')?.refuse('sealed classes');
  const head = declared(node);
  const body = node.get('body');
  const interfaces = node.optional('interfaces') ?? node.ofType('extends_interfaces');
  return {
    kind: 'class',
    form,
    ...head,
    typeParameters: typeParametersOf(node),
    superclass: node.optional('superclass')?.parts.map(typeOf).at(0),
    interfaces: interfaces?.parts[0].parts.map(typeOf) ?? [],
    members:
      form === 'enum'
        ? [
            ...enumMembers(head, body),
            ...membersOf(body.ofType('enum_body_declarations'), head.name),
          ]
        : membersOf(body, head.name),
  };
}

function pathOf(node: SyntaxNode): string[] {
  return node.type === 'scoped_identifier' ? node.parts.flatMap(pathOf) : [identifier(node)];
}

function importOf(node: SyntaxNode): Import {
  const [name] = node.parts;
  return {
    at: node.source.locate(name.start, name.end - name.start),
    path: pathOf(name),
    isStatic: node.ofType('static') !== undefined,
    onDemand: node.ofType('asterisk') !== undefined,
  };
}

export function unitOf(root: SyntaxNode): CompilationUnit {
  const { parts } = root;
  const header = parts.at(0)?.type === 'package_declaration' ? parts.shift() : undefined;
  const imports: Import[] = [];
  const classes: ClassNode[] = [];
  for (const node of parts) {
    if (node.type === 'import_declaration' && classes.length === 0) imports.push(importOf(node));
    else classes.push(classOf(node));
  }
  const packageName = header ? pathOf(header.parts[0]).join('.') : '';
  return { file: root.source.file, packageName, imports, classes };
}
