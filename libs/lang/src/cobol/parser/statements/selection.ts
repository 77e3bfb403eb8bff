// IF and EVALUATE.
import type { Branch, Statement } from '../../tree/statements.js';
import { type Condition, type Value, joined, negated } from '../../tree/values.js';
import { condition, seesConditionName, seesPredicate, within } from '../conditions.js';
import { type ProcedureContext, seesDefinition } from '../context.js';
import { expression } from '../operands.js';
import type { StatementParser } from './phrases.js';

const ALWAYS: Condition = { kind: 'constant', holds: true };

/** GnuCOBOL lets a branch be empty. */
function branchBody(context: ProcedureContext, ...ends: string[]): Statement[] {
  return context.cursor.sees(...ends) ? [] : context.statements();
}

/** if = IF condition THEN statements [ELSE statements] [END-IF] */
const ifStatement: StatementParser = (context, at) => {
  const { cursor } = context;
  const test = condition(context);
  cursor.accept('THEN');
  const body = branchBody(context, 'ELSE', 'END-IF');
  const otherwise = cursor.accept('ELSE') ? branchBody(context, 'END-IF') : [];
  cursor.accept('END-IF');
  return { kind: 'choice', branches: [{ condition: test, body, at }], otherwise, at };
};

type Subject = { readonly truth: Condition } | { readonly value: Value };

function truthValue({ cursor }: ProcedureContext): Condition | undefined {
  const word = cursor.oneOf('TRUE', 'FALSE');
  return word && { kind: 'constant', holds: word === 'TRUE' };
}

/** Whether the words up to the next ALSO or WHEN make a condition rather than a value. */
function seesCondition(context: ProcedureContext): boolean {
  const { cursor } = context;
  return cursor.revisit(cursor.position, () => {
    for (let first = true; !cursor.atEnd && !cursor.sees('ALSO', 'WHEN', '.'); first = false) {
      if (seesConditionName(context) || seesDefinition(context, 'switch-status')) return true;
      const afterOperand = !first && (cursor.peek(-1).kind !== 'symbol' || cursor.word(-1) === ')');
      if (afterOperand && seesPredicate(context)) return true;
      cursor.take();
    }
    return false;
  });
}

/** subject = TRUE | FALSE | condition | expression */
function subject(context: ProcedureContext): Subject {
  const truth = truthValue(context) ?? (seesCondition(context) ? condition(context) : undefined);
  return truth ? { truth } : { value: expression(context) };
}

function agreement(a: Condition, b: Condition): Condition {
  if (a.kind === 'constant') return negated(b, !a.holds);
  if (b.kind === 'constant') return negated(a, !b.holds);
  return joined('or', [joined('and', [a, b]), joined('and', [negated(a), negated(b)])]);
}

/**
 * object = ANY | TRUE | FALSE | condition | partial-condition | [NOT] expression [THRU
 *   expression]
 */
function selectionObject(context: ProcedureContext, of: Subject): Condition {
  const { cursor } = context;
  if (cursor.accept('ANY')) return ALWAYS;
  if ('truth' in of) return agreement(of.truth, truthValue(context) ?? condition(context));
  if (seesPredicate(context, 0, false)) return condition(context, of.value);
  if (cursor.sees('TRUE', 'FALSE') || seesConditionName(context)) {
    cursor.fail('the subject of this EVALUATE is a value, so WHEN needs a value, not a condition');
  }
  const not = cursor.accept('NOT');
  const from = expression(context);
  return negated(
    within(of.value, from, cursor.accept('THRU', 'THROUGH') ? expression(context) : undefined),
    not,
  );
}

function selectionObjects(context: ProcedureContext, subjects: readonly Subject[]): Condition {
  const { cursor } = context;
  const mismatch = (): never =>
    cursor.fail(`each WHEN of this EVALUATE needs ${subjects.length} object(s), joined by ALSO`);
  const tests = subjects.map((each, index) =>
    index === 0 || cursor.accept('ALSO') ? selectionObject(context, each) : mismatch(),
  );
  return cursor.sees('ALSO') ? mismatch() : joined('and', tests);
}

/**
 * evaluate = EVALUATE subjects { { WHEN objects } statements } [WHEN OTHER statements]
 *   [END-EVALUATE]
 */
const evaluate: StatementParser = (context, at) => {
  const { cursor } = context;
  const subjects = cursor.list(
    () => cursor.accept('ALSO'),
    () => subject(context),
  );
  const acceptWhen = (): boolean => !cursor.sees('WHEN OTHER') && cursor.accept('WHEN');
  if (!cursor.sees('WHEN')) cursor.expected('WHEN');
  const branches: Branch[] = [];
  while (acceptWhen()) {
    const branchAt = cursor.at;
    const tests = cursor.list(acceptWhen, () => selectionObjects(context, subjects));
    branches.push({
      condition: joined('or', tests),
      body: branchBody(context, 'END-EVALUATE'),
      at: branchAt,
    });
  }
  const otherwise = cursor.accept('WHEN OTHER') ? branchBody(context, 'END-EVALUATE') : [];
  cursor.accept('END-EVALUATE');
  return { kind: 'choice', branches, otherwise, at };
};

export const SELECTION: Readonly<Record<string, StatementParser>> = {
  IF: ifStatement,
  EVALUATE: evaluate,
};
