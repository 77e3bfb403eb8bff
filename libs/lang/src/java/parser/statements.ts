import {
  type Block,
  type CatchClause,
  type Expression,
  type Statement,
  type SwitchGroup,
  type VariableNode,
  isStatementExpression,
} from './ast.js';
import { classOf, variableOf, variablesOf } from './declarations.js';
import { argumentsOf, expressionOf, optionalExpression } from './expressions.js';
import type { SyntaxNode } from './syntax-tree.js';
import { declared, identifier, typeOf } from './types.js';

function statementsIn(nodes: readonly SyntaxNode[]): Statement[] {
  return nodes.filter(({ type, isNamed }) => isNamed || type === ';').map(statementOf);
}

export function blockOf(node: SyntaxNode): Block {
  const end = node.source.locate(node.end - 1);
  return { kind: 'block', at: node.at, end, body: statementsIn(node.children) };
}

/** The body of an `if`, a loop or a label, where nothing may be declared. */
function substatement(node: SyntaxNode): Statement {
  const statement = statementOf(node);
  if (statement.kind === 'variables') node.fail('variable declaration not allowed here');
  if (statement.kind === 'class') node.fail('class declaration not allowed here');
  return statement;
}

function conditionOf(node: SyntaxNode): Expression {
  return expressionOf(node.get('condition').parts[0]);
}

function expressionStatement(node: SyntaxNode): Statement {
  if (node.type === 'switch_expression') return switchStatement(node);
  const value = expressionOf(node);
  if (!isStatementExpression(value)) node.fail('not a statement');
  return { kind: 'expression', at: node.at, value };
}

function loop(node: SyntaxNode): Statement {
  const start = node
    .all('init')
    .map((part) =>
      part.type === 'local_variable_declaration' ? statementOf(part) : expressionStatement(part),
    );
  return {
    kind: 'loop',
    at: node.at,
    start,
    condition:
      node.type === 'for_statement' ? optionalExpression(node, 'condition') : conditionOf(node),
    update: node.all('update').map(expressionStatement),
    body: substatement(node.get('body')),
    testsFirst: node.type !== 'do_statement',
  };
}

function switchGroup(node: SyntaxNode): SwitchGroup {
  if (node.type === 'switch_rule') node.refuse('switch rules (case ... ->)');
  const isLabel = ({ type }: SyntaxNode): boolean => type === 'switch_label';
  const labels = node.children.filter(isLabel).map(({ at, parts }) => {
    parts.at(1)?.refuse('multiple case labels');
    if (parts.at(0)?.type === 'pattern') parts[0].refuse('patterns in switch');
    return { at, value: parts.map(expressionOf).at(0) };
  });
  return { labels, body: statementsIn(node.children.filter((child) => !isLabel(child))) };
}

function switchStatement(node: SyntaxNode): Statement {
  return {
    kind: 'switch',
    at: node.at,
    value: conditionOf(node),
    groups: node.get('body').parts.map(switchGroup),
  };
}

function catchClause(node: SyntaxNode): CatchClause {
  const [parameter] = node.parts;
  const types = parameter.ofType('catch_type')?.parts.map(typeOf) ?? [];
  return { ...declared(parameter), types, body: blockOf(node.get('body')) };
}

function resource(node: SyntaxNode): VariableNode {
  if (!node.optional('type')) node.refuse('variables as resources');
  return variableOf(node);
}

function tryStatement(node: SyntaxNode): Statement {
  const resources = node.optional('resources')?.parts.map(resource) ?? [];
  const catches = node.parts.filter(({ type }) => type === 'catch_clause').map(catchClause);
  const finaliser = node.ofType('finally_clause')?.parts.map(blockOf).at(0);
  return {
    kind: 'try',
    at: node.at,
    resources,
    body: blockOf(node.get('body')),
    catches,
    finaliser,
  };
}

function statementOf(node: SyntaxNode): Statement {
  const { at, parts } = node;
  switch (node.type) {
    case ';':
      return { kind: 'empty', at };
    case 'block':
      return blockOf(node);
    case 'local_variable_declaration':
      return { kind: 'variables', at, variables: variablesOf(node) };
    case 'class_declaration':
    case 'record_declaration':
      return { kind: 'class', at, declaration: classOf(node) };
    case 'enum_declaration':
    case 'interface_declaration':
      return node.refuse('local enums and interfaces');
    case 'expression_statement':
      return expressionStatement(parts[0]);
    case 'if_statement': {
      const [then, otherwise] = [...node.all('consequence'), ...node.all('alternative')].map(
        substatement,
      );
      return { kind: 'if', at, condition: conditionOf(node), then, otherwise };
    }
    case 'while_statement':
    case 'do_statement':
    case 'for_statement':
      return loop(node);
    case 'enhanced_for_statement': {
      const { value: source, ...variable } = variableOf(node);
      return {
        kind: 'forEach',
        at,
        variable,
        source: source ?? node.fail('expression expected'),
        body: substatement(node.get('body')),
      };
    }
    case 'labeled_statement':
      return {
        kind: 'labelled',
        at,
        label: identifier(parts[0]),
        body: substatement(node.children[2]),
      };
    case 'break_statement':
      return { kind: 'break', at, label: parts.at(0)?.text };
    case 'continue_statement':
      return { kind: 'continue', at, label: parts.at(0)?.text };
    case 'switch_expression':
      return switchStatement(node);
    case 'return_statement':
      return { kind: 'return', at, value: parts.map(expressionOf).at(0) };
    case 'throw_statement':
      return { kind: 'throw', at, value: expressionOf(parts[0]) };
    case 'assert_statement': {
      const [condition, detail] = parts.map(expressionOf);
      return { kind: 'assert', at, condition, detail };
    }
    case 'synchronized_statement':
      return {
        kind: 'synchronized',
        at,
        lock: expressionOf(parts[0]),
        body: blockOf(node.get('body')),
      };
    case 'try_statement':
    case 'try_with_resources_statement':
      return tryStatement(node);
    case 'explicit_constructor_invocation': {
      const callee = node.get('constructor').type === 'this' ? 'this' : 'super';
      return {
        kind: 'constructorCall',
        at,
        callee,
        outer: optionalExpression(node, 'object'),
        ...argumentsOf(node),
      };
    }
    case 'yield_statement':
      return node.refuse('yield statements');
    default:
      return node.fail('illegal start of statement');
  }
}
