import { integer, numberOf } from '../constants/fold.js';
import { MAX_PAR_BRANCHES } from '../limits.js';
import { isPlacement } from '../placement.js';
import { fail } from '../problems.js';
import type * as syntax from '../syntax.js';
import type { Choice, Expression, Option, Process, ProcessOf, Replicator } from '../tree.js';
import { BOOL, INT, describeType, integerRange, isReal, primitiveOf } from '../types.js';
import { checkAssembly } from './assembly.js';
import type { Checker } from './checker.js';
import { checkAlternation, checkInput, checkOutput } from './communication.js';
import { checkConfiguring } from './configuration.js';
import { checkTarget } from './elements.js';
import {
  checkAs,
  checkCondition,
  checkExpression,
  checkValues,
  requireTypes,
} from './expressions.js';
import { checkInstance } from './routines.js';
import { checkUnder } from './specifications.js';

/** A process with an error is reported, and becomes SKIP so that checking can go on. */
export function checkProcess(checker: Checker, written: syntax.Process): Process {
  try {
    return checkConstruct(checker, written);
  } catch (error) {
    checker.problems.absorb(error);
    return { kind: 'skip', at: written.at };
  }
}

function checkConstruct(checker: Checker, written: syntax.Process): Process {
  const { at } = written;
  switch (written.kind) {
    case 'skip':
    case 'stop':
      return { kind: written.kind, at };
    case 'scope':
      return checkUnder(checker, written.specifications, (specifications) => {
        const body = checkProcess(checker, written.body);
        return specifications.length === 0 ? body : { kind: 'scope', at, specifications, body };
      });
    case 'assign':
      return checkAssignment(checker, written);
    case 'input':
    case 'caseInput':
    case 'delay':
      return checkInput(checker, written);
    case 'output':
      return checkOutput(checker, written);
    case 'instance':
      return checkInstance(checker, written);
    case 'seq':
    case 'par':
      return checkComposition(checker, written);
    case 'if':
      return checkConditional(checker, written);
    case 'alt':
      return checkAlternation(checker, written);
    case 'case':
      return checkSelection(checker, written);
    case 'while': {
      const condition = checkConditionOrFalse(checker, written.condition);
      return { kind: 'while', at, condition, body: checkProcess(checker, written.body) };
    }
    case 'assembly':
      return checkAssembly(checker, written);
    default:
      return checkConfiguring(checker, written);
  }
}

/** A wrong condition is reported, and does not keep the process below it from being checked. */
function checkConditionOrFalse(checker: Checker, written: syntax.Expression): Expression {
  const condition = checker.problems.attempt(() => checkCondition(checker, written));
  return condition ?? { kind: 'constant', at: written.at, type: BOOL, value: 0n };
}

function checkAssignment(checker: Checker, written: syntax.ProcessOf<'assign'>): Process {
  const targets = written.targets.map((target) => checkTarget(checker, target));
  const types = targets.map((target) => target.type);
  const values = checkValues(checker, written.values, types);
  requireTypes(values, types, 'assigned value');
  return { kind: 'assign', at: written.at, targets, values };
}

function checkBounds(checker: Checker, written: syntax.Replicator): Omit<Replicator, 'index'> {
  const base = checkAs(checker, written.base, INT, 'the base of a replicator');
  const count = checkAs(checker, written.count, INT, 'the count of a replicator');
  const turns = numberOf(count) ?? 0;
  if (turns < 0) fail(count.at, `the count of a replicator cannot be ${turns}`);
  if ((numberOf(base) ?? 0) + turns - 1 > integerRange('INT')[1]) {
    fail(count.at, `'${written.name.text}' would go past MOSTPOS INT`);
  }
  return { base, count };
}

/** Checks `subject` with the index of the replicator in scope, if there is one. */
export function checkReplicated<T>(
  checker: Checker,
  written: syntax.Replicator | undefined,
  subject: (replicator?: Replicator) => T,
): T {
  if (!written) return subject();
  const at = written.name;
  const bounds = checker.problems.attempt(() => checkBounds(checker, written));
  return checker.scoped(() => {
    const index = checker.declareVariable({
      kind: 'variable',
      name: at.text,
      at,
      type: INT,
      isValue: true,
      origin: 'replicator',
    });
    return subject({ index, ...(bounds ?? { base: integer(at, 0), count: integer(at, 1) }) });
  });
}

function checkComposition(checker: Checker, written: syntax.ProcessOf<'seq' | 'par'>): Process {
  const { at } = written;
  return checkReplicated(checker, written.replicator, (replicator) => {
    const body = written.body.map((process) => checkProcess(checker, process));
    if (written.kind === 'seq') return { kind: 'seq', at, replicator, body };
    const par: Process = { kind: 'par', at, form: written.form, replicator, body };
    if (!replicator || isPlacement(par)) return par;
    const { count } = replicator;
    const branches =
      numberOf(count) ?? fail(count.at, 'the count of a replicated PAR must be a constant');
    if (branches > MAX_PAR_BRANCHES)
      fail(count.at, `a PAR can have at most ${MAX_PAR_BRANCHES} branches`);
    return par;
  });
}

function checkConditional(checker: Checker, written: syntax.ProcessOf<'if'>): ProcessOf<'if'> {
  return checkReplicated(checker, written.replicator, (replicator) => {
    const choices = written.choices.map((choice) => checkChoice(checker, choice));
    return { kind: 'if', at: written.at, replicator, choices };
  });
}

function checkChoice(checker: Checker, written: syntax.Choice): Choice {
  return checkUnder(checker, written.specifications, (specifications) => {
    if (written.kind === 'nested') {
      const conditional = checkConditional(checker, written.conditional);
      return { kind: 'nested', specifications, conditional };
    }
    const condition = checkConditionOrFalse(checker, written.condition);
    return {
      kind: 'guarded',
      specifications,
      condition,
      body: checkProcess(checker, written.body),
    };
  });
}

function checkSelection(checker: Checker, written: syntax.ProcessOf<'case'>): Process {
  const selector = checkExpression(checker, written.selector);
  const { type } = selector;
  if (!primitiveOf(type) || isReal(type)) {
    fail(selector.at, `CASE selects on an integer, a BYTE or a BOOL, not on ${describeType(type)}`);
  }
  const seen = new Set<bigint | 'ELSE'>();
  const claim = (key: bigint | 'ELSE', at: Expression['at']): void => {
    if (seen.has(key)) checker.problems.report(at, `this CASE has an option for ${key} already`);
    seen.add(key);
  };
  const checkValue = (node: syntax.Expression): bigint => {
    const value = checkAs(checker, node, type, 'an option of this CASE');
    if (value.kind !== 'constant') fail(value.at, 'an option of a CASE must be a constant');
    claim(value.value, value.at);
    return value.value;
  };
  const options = written.options.map((option) =>
    checkUnder(checker, option.specifications, (specifications): Option => {
      if (!option.values) claim('ELSE', option.at);
      const values = option.values && checker.problems.attemptEach(option.values, checkValue);
      return { specifications, values, body: checkProcess(checker, option.body) };
    }),
  );
  return { kind: 'case', at: written.at, selector, options };
}
