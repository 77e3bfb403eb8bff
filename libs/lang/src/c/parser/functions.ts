// Function definitions, with a prototype or in the old style.
import { Body } from '../check/body.js';
import { placeOf } from '../check/checker.js';
import { compatibleUnqualified } from '../check/compatibility.js';
import { convert } from '../check/conversions.js';
import {
  type Declaration,
  declareLinked,
  declareLocal,
  requireComplete,
} from '../check/declarations.js';
import { evaluate, group, integer, reference, store, temporary } from '../check/nodes.js';
import type { Expression, FunctionDefinition, Global, Statement, Variable } from '../check/tree.js';
import { typeName } from '../check/type-names.js';
import { type FunctionType, INT, type Type, isComplete, promotedArgument } from '../check/types.js';
import { type Token, fail } from '../lexer/token.js';
import type { Cursor } from './cursor.js';
import { declarationOf } from './declarations.js';
import { type ParameterList, parameterType } from './declarators.js';
import { specifiers } from './specifiers.js';
import { block } from './statements.js';

/** {specifiers declarator {"," declarator} ";"}. A parameter that none declares is an `int`. */
function oldStyleDeclarations(cursor: Cursor, { names, scope }: ParameterList): void {
  const { checker } = cursor;
  while (!cursor.sees('{')) {
    if (!cursor.seesSpecifier()) cursor.expected("'{'");
    const common = specifiers(cursor);
    cursor.list(() => {
      const declaration = declarationOf(cursor, common);
      const { name, storage } = declaration;
      if (!names.some(({ text }) => text === name.text))
        fail(name, `${name.text} is not in the list of parameters`);
      if (storage && storage !== 'register') fail(name, `a parameter cannot be ${storage}`);
      declareLocal(checker, { ...declaration, type: parameterType(declaration) });
    });
    cursor.expect(';');
  }
  names.forEach((name, n) => {
    if (names.findIndex(({ text }) => text === name.text) < n)
      fail(name, `there are two parameters called ${name.text}`);
    if (!scope.names.has(name.text))
      declareLocal(checker, {
        name,
        type: INT,
        storage: undefined,
        isInline: false,
        attributes: {},
      });
  });
}

function parameterNamed({ scope }: ParameterList, name: Token): Variable {
  const variable = scope.names.get(name.text);
  if (variable?.kind !== 'variable') fail(name, 'in a definition, every parameter needs a name');
  requireComplete(variable);
  return variable;
}

/** What callers pass for a parameter: its type in the prototype, or else its promoted type. */
function passedType({ name, type, at }: Variable, prototype: Type | undefined): Type {
  const promoted = promotedArgument(type);
  if (!prototype || compatibleUnqualified(prototype, type)) return prototype ? type : promoted;
  if (compatibleUnqualified(prototype, promoted)) return promoted;
  return fail(at, `${name} is ${typeName(type)} here, but ${typeName(prototype)} in the prototype`);
}

function lengthSetBy(assignment: Expression): Variable[] {
  const target = assignment.kind === 'assign' ? assignment.left : assignment;
  return target.kind === 'object' && target.object.kind === 'variable' ? [target.object] : [];
}

function definitionOf(
  cursor: Cursor,
  owner: Global,
  type: FunctionType,
  list: ParameterList,
): FunctionDefinition {
  const { checker } = cursor;
  const { at } = owner;
  const declared = list.names.map((name) => parameterNamed(list, name));
  if (type.parameters && type.parameters.length !== declared.length)
    fail(
      at,
      `${owner.name} has ${declared.length} parameters here, but ${type.parameters.length} in its prototype`,
    );
  const lengths = [...list.lengths, ...checker.takeLengths()];
  const entry: Statement[] = [];
  const narrowed: Variable[] = [];
  const parameters = declared.map((variable, n) => {
    const passed = passedType(variable, type.parameters?.[n]);
    if (compatibleUnqualified(passed, variable.type)) return variable;
    const wide = temporary(variable.at, passed);
    narrowed.push(variable);
    entry.push(
      evaluate(
        store(
          reference(variable.at, variable),
          convert(reference(variable.at, wide), variable.type),
        ),
      ),
    );
    return wide;
  });
  list.scope.variables.length = 0;

  const body = new Body(owner, type);
  body.lengths.push(...lengths.flatMap(lengthSetBy));
  checker.body = body;
  const statements = [...entry, group(at, lengths.map(evaluate)), block(cursor, list.scope)];
  body.checkJumps();
  if (owner.name === 'main' && type.result.kind === 'integer') {
    const end = cursor.tokens[cursor.position - 1];
    statements.push({ kind: 'return', at: end, value: integer(end, 0, type.result) });
  }
  const { addressedLabels } = body;
  return {
    parameters,
    body: { kind: 'block', at, variables: narrowed, body: statements },
    lengths: body.lengths,
    addressedLabels,
  };
}

/** What follows the declarator: old-style-declarations block */
export function functionDefinition(
  cursor: Cursor,
  declaration: Declaration,
  list: ParameterList,
): void {
  const { checker } = cursor;
  const { name, storage, type: written } = declaration;
  if (storage === 'typedef') fail(name, 'a typedef cannot have a body');
  const owner = declareLinked(checker, declaration);
  if (owner.definition) fail(name, `${name.text} is already defined, at ${placeOf(owner.at)}`);
  owner.at = name;
  const { type } = owner;
  if (type.kind !== 'function' || written.kind !== 'function') return;
  if (type.result.kind !== 'void' && !isComplete(type.result))
    fail(name, `${name.text} returns the incomplete type ${typeName(type.result)}`);
  if (!written.parameters) checker.within(list.scope, () => oldStyleDeclarations(cursor, list));
  owner.definition = cursor.recovering(
    () => definitionOf(cursor, owner, type, list),
    () => cursor.skipBalanced(),
  );
  checker.body = undefined;
  checker.takeLengths();
}
