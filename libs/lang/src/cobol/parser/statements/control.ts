// PERFORM, GO TO, ALTER and the statements that leave something.
import type { Location } from '../../../source/index.js';
import { requireInteger, requireNumeric } from '../../check/operands.js';
import { checkAlter } from '../../check/procedures.js';
import type { LoopLevel, Repetition, Statement } from '../../tree/statements.js';
import { constantOf, integer, referenceTo } from '../../tree/values.js';
import { condition } from '../conditions.js';
import { type ProcedureContext, seesDefinition } from '../context.js';
import { literal, seesLiteral } from '../literals.js';
import { expression, identifier, operand, seesOperand } from '../operands.js';
import {
  type StatementParser,
  assign,
  move,
  procedureName,
  procedureRange,
  seesProcedureName,
} from './phrases.js';

const FOREVER: Repetition = {
  kind: 'until',
  testAfter: false,
  levels: [{ start: [], step: [], until: { kind: 'constant', holds: false } }],
};

/** varying = identifier FROM operand BY operand UNTIL condition */
function varying(context: ProcedureContext): LoopLevel {
  const { cursor } = context;
  const { at } = cursor;
  const variable = requireNumeric(identifier(context));
  cursor.expect('FROM');
  const from = requireNumeric(expression(context));
  const by = cursor.accept('BY') ? requireNumeric(expression(context)) : integer(1, at);
  if (constantOf(by) === 0) cursor.fail('the BY value of PERFORM VARYING cannot be zero', by.at);
  cursor.expect('UNTIL');
  return {
    start: [assign([variable], from, at)],
    step: [assign([variable], by, at, '+')],
    until: condition(context),
  };
}

/** Tells `PERFORM N TIMES` from the PERFORM of a paragraph named N. */
function seesTimes(context: ProcedureContext): boolean {
  const { cursor } = context;
  if (cursor.word(1) === 'TIMES' || cursor.sees('FUNCTION', 'LENGTH')) return true;
  if (!seesDefinition(context, 'item') || !['OF', 'IN', '('].includes(cursor.word(1))) return false;
  return cursor.revisit(cursor.position, () => identifier(context) && cursor.sees('TIMES'));
}

/**
 * repetition = operand TIMES | FOREVER | [WITH TEST (BEFORE | AFTER)] (UNTIL condition |
 *   VARYING varying { AFTER varying })
 */
function repetition(context: ProcedureContext): Repetition {
  const { cursor } = context;
  if (cursor.accept('FOREVER', 'UNTIL EXIT')) return FOREVER;
  if (seesTimes(context)) {
    const count = requireInteger(operand(context));
    cursor.expect('TIMES');
    return { kind: 'times', count };
  }
  const tested = cursor.accept('WITH? TEST');
  const testAfter = tested && cursor.expect('BEFORE', 'AFTER') === 'AFTER';
  if (cursor.accept('UNTIL'))
    return {
      kind: 'until',
      testAfter,
      levels: [{ start: [], step: [], until: condition(context) }],
    };
  if (cursor.accept('VARYING'))
    return {
      kind: 'until',
      testAfter,
      levels: cursor.list(
        () => cursor.accept('AFTER'),
        () => varying(context),
      ),
    };
  return tested ? cursor.expected('UNTIL or VARYING') : { kind: 'once' };
}

/** perform = PERFORM range repetition | PERFORM repetition statements END-PERFORM */
const perform: StatementParser = (context, at) => {
  const { cursor } = context;
  if (seesProcedureName(context) && !seesTimes(context) && !cursor.sees('FOREVER')) {
    const body: Statement[] = [{ kind: 'perform', range: procedureRange(context), at }];
    return { kind: 'loop', repetition: repetition(context), body, inline: false, at };
  }
  const how = repetition(context);
  context.loopDepth++;
  const body = cursor.sees('END-PERFORM') ? [] : context.statements();
  context.loopDepth--;
  if (!cursor.accept('END-PERFORM'))
    cursor.expected(`END-PERFORM for the PERFORM on line ${at.line}`);
  return { kind: 'loop', repetition: how, body, inline: true, at };
};

/** go-to = GO TO { procedure-name } [DEPENDING ON identifier] */
const goTo: StatementParser = (context, at) => {
  const { cursor } = context;
  cursor.accept('TO');
  const targets = cursor.sees('.')
    ? []
    : cursor.list(
        () => seesProcedureName(context),
        () => procedureName(context),
      );
  if (targets.length <= 1 && !cursor.sees('DEPENDING')) return { kind: 'goTo', targets, at };
  cursor.expect('DEPENDING ON?');
  return { kind: 'goTo', targets, dependingOn: requireInteger(identifier(context)), at };
};

/** alter = ALTER { procedure-name TO [PROCEED TO] procedure-name } */
const alter: StatementParser = (context, at) =>
  context.cursor.list(
    () => seesProcedureName(context),
    (): Statement => {
      const paragraph = procedureName(context);
      context.later.push(() => paragraph.paragraphs.length > 0 && checkAlter(paragraph));
      context.cursor.expect('TO PROCEED TO', 'TO');
      return { kind: 'alter', paragraph, target: procedureName(context), at };
    },
  );

/** A value after STOP RUN, GOBACK or EXIT PROGRAM goes to RETURN-CODE. */
function returning(context: ProcedureContext, at: Location): Statement[] {
  if (!context.cursor.accept('RETURNING', 'GIVING') && context.cursor.peek().kind !== 'number')
    return [];
  return [move(operand(context), [referenceTo(context.program.returnCode, at)], at)];
}

/** exit = EXIT [PROGRAM | FUNCTION | PARAGRAPH | SECTION | PERFORM [CYCLE]] */
const exit: StatementParser = (context, at) => {
  const { cursor } = context;
  if (cursor.accept('PROGRAM', 'FUNCTION'))
    return [...returning(context, at), { kind: 'leave', what: 'subprogram', at }];
  if (cursor.accept('PARAGRAPH')) return { kind: 'leave', what: 'paragraph', at };
  if (cursor.accept('SECTION')) return { kind: 'leave', what: 'section', at };
  if (!cursor.accept('PERFORM')) return [];
  if (context.loopDepth === 0) cursor.fail('EXIT PERFORM must be inside an in-line PERFORM', at);
  return { kind: 'leave', what: cursor.accept('CYCLE') ? 'cycle' : 'loop', at };
};

/** stop = STOP RUN [RETURNING operand | WITH (ERROR | NORMAL) STATUS [operand]] | STOP literal */
const stop: StatementParser = (context, at) => {
  const { cursor, program } = context;
  if (seesLiteral(context))
    return { kind: 'display', values: [literal(context)], device: 'stdout', newLine: true, at };
  cursor.expect('RUN');
  const end: Statement = { kind: 'leave', what: 'run', at };
  const status = cursor.oneOf('WITH? ERROR STATUS?', 'WITH? NORMAL STATUS?');
  if (!status) return [...returning(context, at), end];
  const code = seesOperand(context)
    ? operand(context)
    : integer(Number(status.includes('ERROR')), at);
  return [move(code, [referenceTo(program.returnCode, at)], at), end];
};

export const CONTROL: Readonly<Record<string, StatementParser>> = {
  PERFORM: perform,
  GO: goTo,
  ALTER: alter,
  EXIT: exit,
  STOP: stop,
  GOBACK: (context, at) => [...returning(context, at), { kind: 'leave', what: 'program', at }],
  CONTINUE: () => [],
  NEXT: ({ cursor }, at) => {
    cursor.expect('SENTENCE');
    return { kind: 'leave', what: 'sentence', at };
  },
};
