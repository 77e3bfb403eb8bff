// CALL and CANCEL. A program takes an array of fields and their count, and gives its RETURN-CODE.
import { type Expression, WORD_BYTES, ir } from '../../ir/index.js';
import { wordItem } from '../check/items.js';
import { categoryOf, isNumeric } from '../check/operands.js';
import type { Item } from '../tree/data.js';
import type { Program } from '../tree/program.js';
import type { Argument, StatementOf } from '../tree/statements.js';
import { type Value, charactersOf, constantOf, isLiteral, referenceTo } from '../tree/values.js';
import { storeInteger } from './arithmetic.js';
import {
  type Code,
  type Context,
  type Lowerer,
  callInt,
  halt,
  held,
  routineOf,
  run,
  temporary,
} from './context.js';
import { fieldOf, wordsOf } from './fields.js';
import { moveTo } from './moves.js';
import { temporaryLike } from './places.js';
import { addressOf } from './pool.js';

/** The routines of the runtime that CALL can name, with the least and the most arguments. */
const LIBRARY = new Map<string, readonly [routine: string, least: number, most: number]>([
  ['TRAMWAY-NODE', ['cob_call_node', 1, 2]],
  ['TRAMWAY-NEIGHBOUR', ['cob_call_neighbour', 2, 2]],
  ['TRAMWAY-LINK-TO', ['cob_call_link_to', 2, 2]],
  ['TRAMWAY-SEND', ['cob_call_send', 2, 2]],
  ['TRAMWAY-RECEIVE', ['cob_call_receive', 2, 2]],
  ['TRAMWAY-RECEIVE-ANY', ['cob_call_receive_any', 2, 2]],
  ['CBL_TOUPPER', ['cob_call_to_upper', 1, 2]],
  ['CBL_TOLOWER', ['cob_call_to_lower', 1, 2]],
  ['C$TOUPPER', ['cob_call_to_upper', 1, 2]],
  ['C$TOLOWER', ['cob_call_to_lower', 1, 2]],
  ['CBL_DELETE_FILE', ['cob_call_delete_file', 1, 1]],
  ['CBL_RENAME_FILE', ['cob_call_rename_file', 2, 2]],
  ['C$SLEEP', ['cob_call_sleep', 1, 1]],
]);
const FIELD_BYTES = 3 * WORD_BYTES;
const LARGEST_WORD = 2 ** 31 - 1;

function isInside(program: Program | undefined, outer: Program): boolean {
  return program !== undefined && (program === outer || isInside(program.parent, outer));
}

/** The programs that a CALL can reach, nearest first. */
function callablePrograms({ program, programs }: Context): Program[] {
  const visible = [...program.contained];
  for (let outer = program.parent; outer; outer = outer.parent) {
    visible.push(
      ...outer.contained.filter(
        (each) => each.attributes.has('COMMON') && !isInside(program, each),
      ),
    );
  }
  const itself = program.attributes.has('RECURSIVE') ? [program] : [];
  return [...new Set([...visible, ...itself, ...programs.filter(({ parent }) => !parent)])].filter(
    ({ isFunction }) => !isFunction,
  );
}

function programNamed(context: Context, name: string): Program | undefined {
  const callable = callablePrograms(context);
  return (
    callable.find((each) => each.name === name) ??
    callable.find((each) => each.name.toUpperCase() === name.toUpperCase())
  );
}

function convertedField(context: Context, value: Value, model: Item): Expression {
  const copy = temporaryLike(context, model);
  return ir.sequence([], moveTo(context, value, copy), fieldOf(context, copy));
}

function argumentField(context: Context, { mode, value }: Argument): Expression {
  if (!value || mode === 'VALUE' || (mode === 'REFERENCE' && value.kind === 'reference'))
    return fieldOf(context, value);
  // As in GnuCOBOL, a whole number goes as a PIC S9(9) COMP.
  const whole = value.kind === 'number' ? constantOf(value) : undefined;
  if (
    (whole !== undefined && Math.abs(whole) <= LARGEST_WORD) ||
    (value.kind === 'function' && value.name === 'LENGTH')
  ) {
    return convertedField(context, value, { ...wordItem('', value.at), usage: 'compact' });
  }
  if (value.kind !== 'reference' && !isLiteral(value)) return fieldOf(context, value);
  if (value.kind === 'reference' && value.item.anyLength)
    return callInt('cob_result_copy', fieldOf(context, value));
  const bytes = value.kind === 'reference' ? value.item.size : charactersOf(value).length + 1;
  const room = ir.addressOf(temporary(context, { bytes: FIELD_BYTES + bytes }));
  return callInt('cob_copy_field', room, fieldOf(context, value));
}

/** An argument that is not an item takes the form of its parameter. */
export function userFunctionCall(
  context: Context,
  callee: Program,
  operands: readonly Value[],
): Expression {
  const fields = operands.map((value, index) => {
    const { item } = callee.parameters[index];
    if (item.anyLength) return argumentField(context, { mode: 'REFERENCE', value });
    const isAlike =
      value.kind === 'reference' &&
      !value.slice &&
      (!isNumeric(value) || item.picture.category !== 'numeric');
    return isAlike || isSameNumber(value, item)
      ? fieldOf(context, value)
      : convertedField(context, value, item);
  });
  return callInt(
    routineOf(context, callee, 'call'),
    wordsOf(context, fields),
    ir.int(fields.length),
  );
}

function isSameNumber(value: Value, parameter: Item): boolean {
  const shape = ({ usage, size, picture, sign }: Item): string =>
    JSON.stringify([usage, size, picture, sign]);
  return value.kind === 'reference' && !value.slice && shape(value.item) === shape(parameter);
}

/** Runs `action` for the program that an item names, or else `otherwise`. */
function byName(
  context: Context,
  name: Value,
  action: (program: Program) => Code[],
  otherwise: Code[],
): Code[] {
  const code: Code[] = [];
  const callable = callablePrograms(context);
  const names = context.pool.structure([
    ...callable.map((each) => context.pool.bytes(`${each.name}\0`)),
    0,
  ]);
  const found = held(
    context,
    code,
    callInt('cob_find_name', fieldOf(context, name), addressOf(names)),
  );
  return [
    ...code,
    ...callable.reduceRight(
      (rest, each, index) => [ir.when(ir.compare('eq', found, ir.int(index)), action(each), rest)],
      otherwise,
    ),
  ];
}

function routineNamed(
  context: Context,
  name: string,
  { operands, handlers, program }: StatementOf<'call'>,
): string | undefined {
  const { diagnostics } = context;
  const callee = programNamed(context, name);
  if (callee) return routineOf(context, callee, 'call');
  const [routine, least = 0, most = 0] = LIBRARY.get(name.toUpperCase()) ?? [];
  if (!routine) {
    const isSystem = /^(CBL_|C\$|SYSTEM$)/.test(name);
    const message = isSystem
      ? `the system routine ${name} is not supported`
      : `there is no program ${name} that can be called from here: name its file too`;
    if (!handlers.failure) diagnostics.error(program.at, message);
  } else if (
    operands.length < least ||
    operands.length > most ||
    operands.some(({ value }) => !value)
  ) {
    diagnostics.error(
      program.at,
      `${name} takes ${least === most ? least : `${least} or ${most}`} arguments`,
    );
  }
  return routine;
}

export const lowerCall: Lowerer<'call'> = (context, statement) => {
  const { program, operands, returning, handlers, at } = statement;
  const code: Code[] = [];
  const fields = held(
    context,
    code,
    wordsOf(
      context,
      operands.map((operand) => argumentField(context, operand)),
    ),
  );
  const [result, done] = [temporary(context), ir.label()];
  const invoke = (routine: string): Code[] => [
    ir.invoke(routine, [fields, ir.int(operands.length)], [result]),
  ];
  const missing = handlers.failure
    ? [...context.lower(handlers.failure), ir.goto(done)]
    : halt('CALL names a program that is not part of this run');
  if (isLiteral(program)) {
    const routine = routineNamed(context, charactersOf(program).trim(), statement);
    // A PERFORM in the handler has been given a return label, which must be placed even if unused.
    code.push(
      ir.when(ir.int(Number(routine !== undefined)), routine ? invoke(routine) : [], missing),
    );
  } else {
    code.push(
      ...byName(context, program, (callee) => invoke(routineOf(context, callee, 'call')), missing),
    );
  }
  const receiver = returning ?? referenceTo(context.program.returnCode, at);
  const isNumber = ['numeric', 'numeric-edited', 'pointer'].includes(categoryOf(receiver));
  if (!isNumber) context.diagnostics.error(receiver.at, 'CALL RETURNING needs a numeric item');
  return [
    ...code,
    ...storeInteger(context, receiver, ir.get(result)),
    ...context.lower(handlers.success),
    ir.place(done),
  ];
};

export const lowerCancel: Lowerer<'cancel'> = (context, { program }) => {
  const cancel = (callee: Program | undefined): Code[] =>
    callee ? [run(routineOf(context, callee, 'cancel'))] : [];
  return isLiteral(program)
    ? cancel(programNamed(context, charactersOf(program).trim()))
    : byName(context, program, cancel, []);
};
