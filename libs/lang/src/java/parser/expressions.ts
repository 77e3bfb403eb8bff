import type { Arguments, Expression, LambdaParameter } from './ast.js';
import { anonymousClass, parametersOf } from './declarations.js';
import { characterLiteral, floatingLiteral, integerLiteral, stringLiteral } from './literals.js';
import { blockOf } from './statements.js';
import type { SyntaxNode } from './syntax-tree.js';
import {
  arrayOf,
  identifier,
  namedType,
  typeArgumentsOf,
  typeOf,
  withDimensions,
} from './types.js';

const TYPES_ONLY = /_type$|type_identifier$/;

export function argumentsOf(node: SyntaxNode): Arguments {
  const args = node.optional('arguments')?.parts.map(expressionOf) ?? [];
  return { typeArguments: typeArgumentsOf(node), args };
}

/** What stands before the last dot: an expression, `super` or `Name.super`. */
function receiverOf(node: SyntaxNode, object: SyntaxNode): Expression {
  const keyword = node.children.find((child) => child.type === 'super' && child !== object);
  if (!keyword) return expressionOf(object);
  return { kind: 'super', at: keyword.at, qualifier: namedType(object) };
}

function fieldAccess(node: SyntaxNode): Expression {
  const [object, field] = [node.get('object'), node.get('field')];
  const { at } = field;
  if (field.type === 'this') return { kind: 'this', at, qualifier: namedType(object) };
  if (field.text === 'super') return { kind: 'super', at, qualifier: namedType(object) };
  if (field.text === 'class') return { kind: 'classLiteral', at, type: namedType(object) };
  return { kind: 'select', at, target: receiverOf(node, object), name: identifier(field) };
}

function methodCall(node: SyntaxNode): Expression {
  const [object, name] = [node.optional('object'), node.get('name')];
  if (name.text === 'this' || name.text === 'super') {
    name.fail(`call to ${name.text} must be first statement in constructor`);
  }
  const target = object && receiverOf(node, object);
  return { kind: 'call', at: name.at, target, name: identifier(name), ...argumentsOf(node) };
}

function creation(node: SyntaxNode): Expression {
  const [first] = node.children;
  const { at } = node.ofType('new') ?? node;
  const body = node.ofType('class_body');
  return {
    kind: 'new',
    at,
    outer: first.type === 'new' ? undefined : expressionOf(first),
    type: namedType(node.get('type')),
    body: body && anonymousClass(body),
    ...argumentsOf(node),
  };
}

function arrayCreation(node: SyntaxNode): Expression {
  const sizes = node.parts
    .filter(({ type }) => type === 'dimensions_expr')
    .map(({ parts }) => expressionOf(parts[0]));
  const element = withDimensions(typeOf(node.get('type')), node.ofType('dimensions'));
  const type = sizes.reduce(arrayOf, element);
  return {
    kind: 'newArray',
    at: node.at,
    type,
    sizes,
    initialiser: optionalExpression(node, 'value'),
  };
}

function lambdaParameters(node: SyntaxNode): LambdaParameter[] {
  if (node.type === 'formal_parameters') return parametersOf(node);
  const names = node.type === 'inferred_parameters' ? node.parts : [node];
  return names.map((name) => ({ at: name.at, name: identifier(name), modifiers: [] }));
}

function lambda(node: SyntaxNode): Expression {
  const body = node.get('body');
  return {
    kind: 'lambda',
    at: (node.ofType('->') ?? node).at,
    parameters: lambdaParameters(node.get('parameters')),
    body: body.type === 'block' ? blockOf(body) : expressionOf(body),
  };
}

function methodReference(node: SyntaxNode): Expression {
  const [first] = node.children;
  const name = node.children[node.children.length - 1].text;
  const common = {
    kind: 'reference',
    at: node.at,
    name,
    typeArguments: typeArgumentsOf(node),
  } as const;
  if (first.type === 'scoped_type_identifier' || first.type === 'type_identifier') {
    return { ...common, target: dottedName(first) };
  }
  return TYPES_ONLY.test(first.type)
    ? { ...common, type: typeOf(first) }
    : { ...common, target: expressionOf(first) };
}

/** Before `::` the grammar may take a variable's name for a type's. */
function dottedName(node: SyntaxNode): Expression {
  if (node.type !== 'scoped_type_identifier') return { kind: 'name', at: node.at, name: node.text };
  const [qualifier, { at, text }] = node.parts;
  if (text === 'super' || text === 'this')
    return { kind: text, at, qualifier: namedType(qualifier) };
  return { kind: 'select', at, target: dottedName(qualifier), name: text };
}

function unary(node: SyntaxNode): Expression {
  const [operator, operand] = [node.get('operator').type, node.get('operand')];
  if (operator === '-' && operand.type === 'decimal_integer_literal')
    return integerLiteral(operand, true);
  return { kind: 'unary', at: node.at, operator, operand: expressionOf(operand) };
}

function step(node: SyntaxNode): Expression {
  const isPrefix = !node.children[0].isNamed;
  const { at, type } = node.children[isPrefix ? 0 : 1];
  const operand = expressionOf(node.parts[0]);
  return { kind: 'step', at, operator: type === '++' ? '+' : '-', isPrefix, operand };
}

function infix(node: SyntaxNode): Expression {
  const { at, type: operator } = node.get('operator');
  const [left, right] = [expressionOf(node.get('left')), expressionOf(node.get('right'))];
  if (node.type === 'binary_expression') return { kind: 'binary', at, operator, left, right };
  return {
    kind: 'assign',
    at,
    operator: operator.slice(0, -1) || undefined,
    target: left,
    value: right,
  };
}

export function optionalExpression(node: SyntaxNode, role: string): Expression | undefined {
  const child = node.optional(role);
  return child && expressionOf(child);
}

export function expressionOf(node: SyntaxNode): Expression {
  const { at } = node;
  const part = (role: string): Expression => expressionOf(node.get(role));
  switch (node.type) {
    case 'identifier':
      return { kind: 'name', at, name: identifier(node) };
    case 'decimal_integer_literal':
    case 'hex_integer_literal':
    case 'octal_integer_literal':
    case 'binary_integer_literal':
      return integerLiteral(node);
    case 'decimal_floating_point_literal':
    case 'hex_floating_point_literal':
      return floatingLiteral(node);
    case 'string_literal':
      return stringLiteral(node);
    case 'character_literal':
      return characterLiteral(node);
    case 'true':
    case 'false':
      return { kind: 'literal', at, type: 'boolean', value: node.type === 'true' };
    case 'null_literal':
      return { kind: 'null', at };
    case 'this':
    case 'super':
      return { kind: node.type, at };
    case 'parenthesized_expression':
      return { kind: 'parentheses', at, inner: expressionOf(node.parts[0]) };
    case 'class_literal':
      return { kind: 'classLiteral', at, type: typeOf(node.parts[0]) };
    case 'field_access':
      return fieldAccess(node);
    case 'method_invocation':
      return methodCall(node);
    case 'object_creation_expression':
      return creation(node);
    case 'array_creation_expression':
      return arrayCreation(node);
    case 'array_initializer':
      return { kind: 'arrayInitialiser', at, elements: node.parts.map(expressionOf) };
    case 'array_access':
      return {
        kind: 'index',
        at: (node.ofType('[') ?? node).at,
        array: part('array'),
        index: part('index'),
      };
    case 'unary_expression':
      return unary(node);
    case 'update_expression':
      return step(node);
    case 'binary_expression':
    case 'assignment_expression':
      return infix(node);
    case 'ternary_expression':
      return {
        kind: 'conditional',
        at: (node.ofType('?') ?? node).at,
        condition: part('condition'),
        then: part('consequence'),
        otherwise: part('alternative'),
      };
    case 'cast_expression':
      return { kind: 'cast', at, types: node.all('type').map(typeOf), operand: part('value') };
    case 'instanceof_expression':
      (node.optional('name') ?? node.optional('pattern'))?.refuse('patterns in instanceof');
      return { kind: 'instanceof', at, operand: part('left'), type: typeOf(node.get('right')) };
    case 'lambda_expression':
      return lambda(node);
    case 'method_reference':
      return methodReference(node);
    case 'switch_expression':
      return node.refuse('switch expressions');
    case 'template_expression':
      return node.refuse('string templates');
    default:
      return node.fail('illegal start of expression');
  }
}
