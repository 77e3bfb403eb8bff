// MOVE, SET, INITIALIZE, ALLOCATE and FREE.
import type { Location } from '../../../source/index.js';
import { correspondingPairs } from '../../check/items.js';
import {
  canMove,
  categoryOf,
  refuse,
  requireGroup,
  requireInteger,
  requireNumeric,
} from '../../check/operands.js';
import type { Category } from '../../tree/data.js';
import type { Statement } from '../../tree/statements.js';
import { type Reference, type Value, integer } from '../../tree/values.js';
import { conditionName, seesConditionName } from '../conditions.js';
import { type ProcedureContext, seesDefinition, takeDefinition } from '../context.js';
import { expression, identifier, identifiers, operand, operands } from '../operands.js';
import { type StatementParser, assign, move } from './phrases.js';

const CATEGORIES = new Map<string, Category>([
  ['ALPHABETIC', 'alphabetic'],
  ['ALPHANUMERIC', 'alphanumeric'],
  ['ALPHANUMERIC-EDITED', 'alphanumeric-edited'],
  ['NUMERIC', 'numeric'],
  ['NUMERIC-EDITED', 'numeric-edited'],
]);

function moveCorresponding(from: Reference, to: Reference, at: Location): Statement[] {
  return correspondingPairs(requireGroup(from), requireGroup(to))
    .map(([source, target]) => [
      { ...from, item: source },
      { ...to, item: target },
    ])
    .filter(([source, target]) => canMove(source, target))
    .map(([source, target]) => move(source, [target], at));
}

/** move = MOVE operand TO identifiers | MOVE CORRESPONDING group TO groups */
const moveStatement: StatementParser = (context, at) => {
  const { cursor } = context;
  const group = cursor.accept('CORRESPONDING', 'CORR') ? identifier(context) : undefined;
  const source = group ?? operand(context);
  cursor.expect('TO');
  const targets = identifiers(context);
  return group
    ? targets.flatMap((target) => moveCorresponding(group, target, at))
    : move(source, targets, at);
};

/** set-condition = SET { condition-name } TO (TRUE | FALSE) */
function setConditions(context: ProcedureContext, at: Location): Statement[] {
  const { cursor } = context;
  const names = cursor.list(
    () => cursor.seesName(),
    () => conditionName(context),
  );
  cursor.expect('TO');
  const holds = cursor.expect('TRUE', 'FALSE') === 'TRUE';
  return names.map(({ definition, variable }) => {
    const source = holds ? definition.ranges[0].from : definition.whenFalse;
    if (!source)
      return cursor.fail(`${definition.name} has no WHEN SET TO FALSE value`, variable.at);
    return { kind: 'move', source, targets: [variable], at };
  });
}

/** set-switch = SET { { switch } TO (ON | OFF) } */
function setSwitches(context: ProcedureContext, at: Location): Statement[] {
  const { cursor } = context;
  const switches = cursor.list(
    () => cursor.seesName(),
    () => takeDefinition(context, 'switch'),
  );
  cursor.expect('TO');
  const on = cursor.expect('ON', 'OFF') === 'ON';
  const more = seesDefinition(context, 'switch') ? setSwitches(context, at) : [];
  return [
    ...switches.map(({ number }): Statement => ({ kind: 'setSwitch', number, on, at })),
    ...more,
  ];
}

/** A pointer, or the address of a record that has no memory of its own. */
function requirePointerTarget(target: Value): Value {
  if (
    target.kind === 'address' &&
    (target.of.item.parent || target.of.item.area.kind !== 'linked')
  ) {
    refuse(target.of, 'is not a LINKAGE or BASED record, so its address cannot be set');
  }
  return target.kind !== 'figurative' && categoryOf(target) === 'pointer'
    ? target
    : refuse(target, 'is not a pointer');
}

/** set = SET identifiers (TO | UP BY | DOWN BY) expression */
const set: StatementParser = (context, at) => {
  const { cursor } = context;
  if (seesConditionName(context)) return setConditions(context, at);
  if (seesDefinition(context, 'switch')) return setSwitches(context, at);
  if (cursor.accept('ENVIRONMENT')) {
    const name = operand(context);
    cursor.expect('TO');
    return {
      kind: 'service',
      routine: 'cob_set_variable',
      operands: [name, operand(context)],
      handlers: {},
      at,
    };
  }
  const targets = operands(context);
  const how = cursor.expect('TO', 'UP BY', 'DOWN BY');
  if (cursor.sees('TRUE', 'FALSE')) refuse(targets[0], 'is not a condition-name');
  if (cursor.sees('ENTRY')) cursor.unsupported('SET TO ENTRY');
  const source = expression(context);
  if (how === 'TO' && categoryOf(source) === 'pointer')
    return { kind: 'setPointer', source, targets: targets.map(requirePointerTarget), at };
  const items = targets.map((target) =>
    target.kind === 'reference' ? target : refuse(target, 'cannot be set to this'),
  );
  if (how === 'TO')
    return isTextual(items[0])
      ? move(source, items, at)
      : assign(items.map(requireNumeric), requireNumeric(source), at);
  const stepped = items.map((item) =>
    categoryOf(item) === 'pointer' ? item : requireNumeric(item),
  );
  return assign(stepped, requireInteger(source), at, how === 'UP BY' ? '+' : '-');
};

/** GnuCOBOL takes SET of such an item as a MOVE. */
function isTextual(target: Reference): boolean {
  return !['numeric', 'pointer'].includes(categoryOf(target));
}

/**
 * initialize = INITIALIZE identifiers [WITH FILLER] [ALL TO VALUE] [REPLACING { category
 *   DATA BY operand }] [TO DEFAULT]
 */
const initialize: StatementParser = (context, at) => {
  const { cursor } = context;
  const targets = cursor.list(
    () => cursor.seesName() && !cursor.sees('DEFAULT'),
    () => identifier(context),
  );
  const withFiller = cursor.accept('WITH? FILLER');
  const toValue = cursor.accept('ALL? TO? VALUE');
  if (CATEGORIES.has(cursor.word())) cursor.unsupported('INITIALIZE of one category TO VALUE');
  const replacing = new Map<Category, Value>();
  if (cursor.accept('THEN? REPLACING')) {
    do {
      const category = CATEGORIES.get(cursor.expect(...CATEGORIES.keys()));
      cursor.expect('DATA? BY');
      if (category) replacing.set(category, operand(context));
    } while (CATEGORIES.has(cursor.word()));
  }
  const toDefault = cursor.accept('THEN? TO? DEFAULT') || (!toValue && replacing.size === 0);
  return targets.map((target): Statement => ({
    kind: 'initialize',
    target,
    replacing,
    withFiller,
    toValue,
    toDefault,
    at,
  }));
};

/** allocate = ALLOCATE (record | expression CHARACTERS) [INITIALIZED] [RETURNING pointer] */
const allocate: StatementParser = (context, at) => {
  const { cursor } = context;
  const what = expression(context);
  const record = cursor.accept('CHARACTERS')
    ? undefined
    : what.kind === 'reference'
      ? what
      : cursor.expected('CHARACTERS');
  const initialized = cursor.accept('INITIALIZED');
  const targets: Value[] = record ? [{ kind: 'address', of: record, at }] : [];
  if (cursor.accept('RETURNING')) targets.push(identifier(context));
  if (targets.length === 0) cursor.expected('RETURNING');
  const size = record ? integer(record.item.area.size, at) : requireInteger(what);
  const allocation: Statement = {
    kind: 'allocate',
    size,
    targets: targets.map(requirePointerTarget),
    at,
  };
  if (!record || !initialized) return allocation;
  return [
    allocation,
    {
      kind: 'initialize',
      target: record,
      replacing: new Map(),
      withFiller: true,
      toValue: true,
      toDefault: true,
      at,
    },
  ];
};

/** free = FREE { pointer | record } */
const free: StatementParser = (context, at) =>
  operands(context).map((value): Statement => {
    const isRecord = value.kind === 'reference' && categoryOf(value) !== 'pointer';
    return {
      kind: 'free',
      target: requirePointerTarget(isRecord ? { kind: 'address', of: value, at } : value),
      at,
    };
  });

export const DATA: Readonly<Record<string, StatementParser>> = {
  MOVE: moveStatement,
  SET: set,
  INITIALIZE: initialize,
  ALLOCATE: allocate,
  FREE: free,
};
