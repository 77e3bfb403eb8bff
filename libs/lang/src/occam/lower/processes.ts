import type * as IR from '../../ir/index.js';
import { ir } from '../../ir/index.js';
import { numberOf } from '../constants/fold.js';
import { fail } from '../problems.js';
import type { Choice, Process, ProcessOf, Replicator, Specification } from '../tree.js';
import { primitiveOf } from '../types.js';
import { lowerAssembly } from './assembly.js';
import { lowerAssignment } from './assignment.js';
import { lowerCall, lowerForeign } from './calls.js';
import { lowerAlternation, lowerInput, lowerOutput } from './communication.js';
import { lowerScalar } from './expressions.js';
import type { Lowering } from './lowering.js';
import { lowerOverlapChecks, lowerUnder } from './specifications.js';

/** An IF with more choices than this is a run of jumps, so that the IR does not nest deeply. */
const LONGEST_ELSE_CHAIN = 16;

const NO_CHOICE = 'no condition of this IF is TRUE';

export function lowerProcess(lowering: Lowering, process: Process): void {
  const { at } = process;
  for (const statement of lowering.statements(() => lowerConstruct(lowering, process))) {
    // The statement is new, so it can take its position without being copied.
    lowering.emit(statement.at ? statement : Object.assign(statement, { at }));
  }
}

export function bodyOf(lowering: Lowering, process: Process): IR.Statement[] {
  return lowering.statements(() => lowerProcess(lowering, process));
}

/** Emits `subject` in a block of its own, under some specifications. */
export function lowerScoped(
  lowering: Lowering,
  specifications: readonly Specification[],
  subject: () => void,
): void {
  const statements = lowering.statements(() => lowerUnder(lowering, specifications, subject));
  for (const statement of statements) lowering.emit(statement);
}

function lowerConstruct(lowering: Lowering, process: Process): void {
  switch (process.kind) {
    case 'skip':
      return;
    case 'stop':
      return lowering.emit(ir.halt('STOP'));
    case 'scope':
      return lowerUnder(lowering, process.specifications, () =>
        lowerProcess(lowering, process.body),
      );
    case 'assign':
      return lowerAssignment(lowering, process);
    case 'input':
    case 'caseInput':
    case 'readTimer':
    case 'delay':
      return lowerInput(lowering, process);
    case 'output':
      return lowerOutput(lowering, process);
    case 'instance':
      lowerOverlapChecks(lowering, process);
      lowerCall(lowering, process);
      return;
    case 'foreign':
      return lowerForeign(lowering, process);
    case 'seq':
      return repeat(lowering, process.replicator, () =>
        process.body.forEach((step) => lowerProcess(lowering, step)),
      );
    case 'par':
      return lowerParallel(lowering, process);
    case 'if':
      return lowerConditional(lowering, process);
    case 'alt':
      return lowerAlternation(lowering, process);
    case 'case':
      return lowerSelection(lowering, process);
    case 'while':
      return lowering.emit(
        ir.loop(lowerScalar(lowering, process.condition), bodyOf(lowering, process.body)),
      );
    case 'assembly':
      return lowerAssembly(lowering, process);
    case 'processor':
      return misplaced(process, 'PROCESSOR');
    default:
      return fail(process.at, `${process.kind.toUpperCase()} belongs in a NETWORK or a MAPPING`);
  }
}

function misplaced({ at }: Process, what: string): never {
  return fail(
    at,
    `${what} must be the outermost process of the program, or the whole body of its last PROC`,
  );
}

/** Declares the index in the current block. */
export function lowerReplicator(lowering: Lowering, replicator: Replicator): IR.Replicator {
  const base = lowerScalar(lowering, replicator.base);
  let count = lowerScalar(lowering, replicator.count);
  const mayBeNegative = replicator.count.kind !== 'constant' && replicator.count.kind !== 'size';
  if (mayBeNegative) count = lowering.notNegative(count, 'the count of a replicator is negative');
  const index = lowering.local(replicator.index.name);
  lowering.places.set(replicator.index, { kind: 'local', local: index });
  return { index, base, count };
}

function repeat(lowering: Lowering, replicator: Replicator | undefined, body: () => void): void {
  if (!replicator) return body();
  const loop = lowerReplicator(lowering, replicator);
  lowering.emit({ kind: 'for', ...loop, body: lowering.statements(body), at: replicator.index.at });
}

function lowerParallel(lowering: Lowering, par: ProcessOf<'par'>): void {
  const { form, replicator, body } = par;
  if (form === 'placed') misplaced(par, 'PLACED PAR');
  const prioritised = form === 'priority';
  if (!replicator) {
    const branches = body.map((branch) => bodyOf(lowering, branch));
    if (branches.length > 0) lowering.emit({ kind: 'par', branches, prioritised });
    return;
  }
  const count = numberOf(replicator.count) ?? misplaced(par, 'a PAR of PROCESSORs');
  const replicate = (base: IR.Expression, branches: number): IR.Statement[] => {
    const index = ir.local(replicator.index.name);
    lowering.places.set(replicator.index, { kind: 'local', local: index });
    if (branches <= 0) return [];
    return [
      { kind: 'replicatedPar', index, base, count: branches, body: bodyOf(lowering, body[0]) },
    ];
  };
  const base = lowering.pin(lowerScalar(lowering, replicator.base));
  if (prioritised && count > 0) {
    const branches = [replicate(base, 1), replicate(ir.offset(base, 1), count - 1)];
    lowering.emit({ kind: 'par', branches, prioritised });
  } else {
    replicate(base, count).forEach((statement) => lowering.emit(statement));
  }
}

type PlainChoice = Choice & { kind: 'guarded' };

function isPlain(choice: Choice): choice is PlainChoice {
  return choice.kind === 'guarded' && choice.specifications.length === 0;
}

function lowerConditional(lowering: Lowering, conditional: ProcessOf<'if'>): void {
  const { choices, replicator } = conditional;
  if (!replicator && choices.length <= LONGEST_ELSE_CHAIN && choices.every(isPlain)) {
    return elseChain(lowering, conditional, choices).forEach((statement) =>
      lowering.emit(statement),
    );
  }
  const end = ir.label('end of IF');
  if (tryChoices(lowering, conditional, end)) lowering.emit(ir.halt(NO_CHOICE));
  lowering.emit(ir.place(end));
}

function elseChain(
  lowering: Lowering,
  conditional: ProcessOf<'if'>,
  choices: readonly PlainChoice[],
): IR.Statement[] {
  if (choices.length === 0) return [ir.located(conditional.at, ir.halt(NO_CHOICE))];
  const [{ condition, body }, ...rest] = choices;
  const known = numberOf(condition);
  if (known !== undefined)
    return known ? bodyOf(lowering, body) : elseChain(lowering, conditional, rest);
  const choice = ir.when(
    lowerScalar(lowering, condition),
    bodyOf(lowering, body),
    elseChain(lowering, conditional, rest),
  );
  return [ir.located(condition.at, choice)];
}

/** Each choice that is taken goes on to `end`. Tells whether it is possible that none is. */
function tryChoices(lowering: Lowering, conditional: ProcessOf<'if'>, end: IR.Label): boolean {
  let mayFallThrough = true;
  const tryChoice = (choice: Choice): void => {
    if (choice.kind === 'nested') {
      mayFallThrough = tryChoices(lowering, choice.conditional, end);
      return;
    }
    const { condition, body } = choice;
    if (numberOf(condition) === 0) return;
    const taken = [...bodyOf(lowering, body), ir.goto(end)];
    lowering.emit(ir.located(condition.at, ir.when(lowerScalar(lowering, condition), taken)));
    mayFallThrough = numberOf(condition) === undefined;
  };
  repeat(lowering, conditional.replicator, () => {
    for (const choice of conditional.choices) {
      if (mayFallThrough) lowerScoped(lowering, choice.specifications, () => tryChoice(choice));
    }
  });
  return mayFallThrough || conditional.replicator !== undefined;
}

export interface Branch {
  /** Absent for the branch that takes every other value. */
  readonly values?: readonly (number | bigint)[];
  readonly specifications: readonly Specification[];
  readonly lower: () => void;
}

/** Runs the branch for `value`, or halts with `unmatched`. */
export function lowerSwitch(
  lowering: Lowering,
  value: IR.Expression,
  branches: readonly Branch[],
  unmatched: string,
): void {
  const end = ir.label('end of CASE');
  const otherwise = ir.label('otherwise');
  const labels = branches.map(({ values }) => (values ? ir.label('option') : otherwise));
  const cases = branches.flatMap(({ values = [] }, index) =>
    values.map((match) => ({ value: match, target: labels[index] })),
  );
  lowering.emit({ kind: 'switch', value, cases, otherwise });
  if (!labels.includes(otherwise)) {
    lowering.emit(ir.place(otherwise));
    lowering.emit(ir.halt(unmatched));
  }
  branches.forEach((branch, index) => {
    lowering.emit(ir.place(labels[index]));
    lowerScoped(lowering, branch.specifications, branch.lower);
    if (index < branches.length - 1) lowering.emit(ir.goto(end));
  });
  lowering.emit(ir.place(end));
}

function lowerSelection(lowering: Lowering, { selector, options }: ProcessOf<'case'>): void {
  const isLong = primitiveOf(selector.type) === 'INT64';
  const branches = options.map(({ values, specifications, body }) => ({
    values: isLong ? values : values?.map(Number),
    specifications,
    lower: () => lowerProcess(lowering, body),
  }));
  lowerSwitch(
    lowering,
    lowerScalar(lowering, selector),
    branches,
    'no option of this CASE matches',
  );
}
