// Constant variables (JLS 4.12.4), and which classes have anything to initialise at run time.
import type { ClassSymbol, FieldSymbol } from '../model/symbols.js';
import { STRING, type Type, isClass } from '../model/types.js';
import type { Constant, Expression } from '../parser/ast.js';
import { type Checker, envOf } from './env.js';
import { checkAssigned } from './expressions.js';

/** Whether an expression is made only of what a constant expression may hold. */
export function mayBeConstant(node: Expression): boolean {
  switch (node.kind) {
    case 'literal':
    case 'name':
      return true;
    case 'select':
      return mayBeConstant(node.target);
    case 'parentheses':
      return mayBeConstant(node.inner);
    case 'unary':
    case 'cast':
      return mayBeConstant(node.operand);
    case 'binary':
      return mayBeConstant(node.left) && mayBeConstant(node.right);
    case 'conditional':
      return [node.condition, node.then, node.otherwise].every(mayBeConstant);
    default:
      return false;
  }
}

export function canHoldConstant(type: Type): boolean {
  return type.kind === 'primitive' || isClass(type, STRING);
}

export function fieldConstant(field: FieldSymbol, checker: Checker): Constant | undefined {
  const { value } = field.node;
  if (!field.isFinal || !value || checker.constants.has(field)) return checker.constants.get(field);
  // A field whose value depends on itself finds this, and so is not a constant.
  checker.constants.set(field, undefined);
  if (!mayBeConstant(value) || !canHoldConstant(field.type)) return undefined;
  checker.speculate(() => {
    const checked = checkAssigned(value, field.type, envOf(checker, field.scope));
    if (checked.kind === 'constant') checker.constants.set(field, checked.value);
  });
  return checker.constants.get(field);
}

/** `Integer.TYPE` and its kin stand for class literals, so that the boxes need no initialising. */
export function aliasedLiteral({ owner, node, name }: FieldSymbol): Expression | undefined {
  return name === 'TYPE' && owner.packageName === 'java.lang' ? node.value : undefined;
}

/** The classes that are initialised before this one is (JLS 12.4.2). */
export function initialisedBefore(symbol: ClassSymbol): ClassSymbol[] {
  if (symbol.isInterface) return [];
  const withDefaults = ({ interfaces }: ClassSymbol): ClassSymbol[] =>
    interfaces.flatMap(({ symbol: parent }) => [
      ...withDefaults(parent),
      ...(parent.methods.some((method) => method.has('default')) ? [parent] : []),
    ]);
  return [...symbol.lineage.slice(1, 2), ...withDefaults(symbol)];
}

export function needsInitialising(symbol: ClassSymbol, checker: Checker): boolean {
  return (
    symbol.node.members.some((member) => member.kind === 'initialiser' && member.isStatic) ||
    symbol.fields.some(
      (field) =>
        field.isStatic &&
        field.node.value &&
        !aliasedLiteral(field) &&
        fieldConstant(field, checker) === undefined,
    ) ||
    initialisedBefore(symbol).some((earlier) => needsInitialising(earlier, checker))
  );
}
