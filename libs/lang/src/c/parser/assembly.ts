// Inline assembly, in the form that the INMOS compiler takes.
import { INSTRUCTIONS, isMnemonic, isRelativeJump } from '#isa';
import { WORD_BYTES } from '../../ir/index.js';
import { convert, valueOf } from '../check/conversions.js';
import { evaluate, group } from '../check/nodes.js';
import type { AssemblyItem, Expression, Statement, Variable } from '../check/tree.js';
import { typeName } from '../check/type-names.js';
import { INT, VOID, isAggregate, sizeOf } from '../check/types.js';
import { type Token, fail } from '../lexer/token.js';
import { quotedText } from './attributes.js';
import { type Cursor, unsupported } from './cursor.js';
import { assignmentExpression, constantExpression, expression } from './expressions.js';
import { bodyOf } from './statements.js';

/** How many registers each of the pseudo-instructions `ld`, `stab` and so on moves. */
const REGISTER_COUNTS = new Map(Object.entries({ '': 1, ab: 2, abc: 3 }));

function loaded(cursor: Cursor): Expression {
  const value = valueOf(assignmentExpression(cursor));
  if (isAggregate(value.type)) fail(value.at, `${typeName(value.type)} does not fit in a register`);
  return value.type.kind === 'float' ? value : convert(value, INT);
}

function stored(cursor: Cursor): Variable {
  const place = assignmentExpression(cursor);
  const { type } = place;
  const suits = type.kind === 'float' || (sizeOf(type) === WORD_BYTES && !isAggregate(type));
  if (place.kind === 'object' && place.object.kind === 'variable' && suits) return place.object;
  return fail(place.at, 'only a local variable of one word, or a floating one, can be stored to');
}

function registerMove(cursor: Cursor, at: Token, count: number): AssemblyItem {
  const item: AssemblyItem = at.text.startsWith('ld')
    ? { kind: 'load', values: cursor.list(() => loaded(cursor)) }
    : { kind: 'store', variables: cursor.list(() => stored(cursor)) };
  const operands = item.kind === 'load' ? item.values : item.variables;
  if (operands.length !== count)
    fail(at, `${at.text} takes ${count} operand${count > 1 ? 's' : ''}`);
  if (count > 1 && operands.some(({ type }) => type.kind === 'float'))
    fail(at, `${at.text} moves only words`);
  return item;
}

/** ("byte" | "word") constant-expression {"," constant-expression} */
function constants(cursor: Cursor, size: number): AssemblyItem {
  const values = cursor.list(() => Number(BigInt.asIntN(32, constantExpression(cursor, 'this'))));
  return {
    kind: 'bytes',
    bytes: new Uint8Array((size === 1 ? Uint8Array : Int32Array).from(values).buffer),
  };
}

/** mnemonic [constant-expression | label] | pseudo-instruction operands */
function instruction(cursor: Cursor): AssemblyItem {
  const body = bodyOf(cursor);
  const at = cursor.identifier('an instruction');
  const name = at.text;
  const count = /^(ld|st)/.test(name) && REGISTER_COUNTS.get(name.slice(2));
  if (count) return registerMove(cursor, at, count);
  if (name === 'byte' || name === 'word')
    return constants(cursor, name === 'byte' ? 1 : WORD_BYTES);
  if (name === 'ldlabeldiff') {
    const target = body.use(cursor.identifier('a label'));
    cursor.expect('-');
    return { kind: 'branch', name: 'ldc', target, from: body.use(cursor.identifier('a label')) };
  }
  if (!isMnemonic(name)) fail(at, `there is no instruction ${name}`);
  if (INSTRUCTIONS[name].kind !== 'function') return { kind: 'instruction', name };
  if (isRelativeJump(name) && cursor.peek().kind === 'name')
    return { kind: 'branch', name, target: body.use(cursor.next()) };
  return {
    kind: 'instruction',
    name,
    operand: Number(BigInt.asIntN(32, constantExpression(cursor, `the operand of ${name}`))),
  };
}

/** "{" {name ":" | instruction ";"} "}" */
function inmosAssembly(cursor: Cursor, at: Token): Statement {
  const items: AssemblyItem[] = [];
  cursor.expect('{');
  while (!cursor.accept('}')) {
    if (cursor.sees(':', 1)) {
      items.push({ kind: 'label', target: bodyOf(cursor).place(cursor.identifier('a label')) });
      cursor.next();
    } else if (!cursor.accept(';')) {
      items.push(instruction(cursor));
      if (!cursor.sees('}')) cursor.expect(';');
    }
  }
  return { kind: 'assembly', at, items };
}

/** ["volatile"] "(" string {":" [string ["(" expression ")"]] {"," ...}} ")" ";" with an empty string: a barrier. */
function gnuAssembly(cursor: Cursor, at: Token): Statement {
  const refuse = (): never =>
    unsupported(at, 'GNU assembly (transputer code goes in __asm { ... })');
  cursor.accept('volatile');
  if (!cursor.accept('(') || quotedText(cursor).trim() !== '') refuse();
  const operands: Statement[] = [];
  while (cursor.accept(':') || cursor.accept(',')) {
    if (cursor.peek().kind !== 'string') continue;
    // A digit ties an input to an output, so even an empty template would copy it.
    if (/\d/.test(quotedText(cursor))) refuse();
    if (cursor.sees('('))
      operands.push(
        evaluate(
          convert(
            cursor.enclosed('(', () => valueOf(expression(cursor))),
            VOID,
          ),
        ),
      );
  }
  cursor.expect(')');
  cursor.expect(';');
  return group(at, operands);
}

export function assemblyStatement(cursor: Cursor, at: Token): Statement {
  return cursor.sees('{') ? inmosAssembly(cursor, at) : gnuAssembly(cursor, at);
}
