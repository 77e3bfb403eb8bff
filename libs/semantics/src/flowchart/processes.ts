/** The flowchart of each kind of process, after section 7.1 of the paper. */
import type { occam } from '#lang';
import { calculate, decide, decideWord, isCalculated, pairUp } from '../evaluation/expressions.js';
import { rangeFault } from '../evaluation/operators.js';
import { locate } from '../evaluation/places.js';
import { storer, valueOfBits } from '../evaluation/scalars.js';
import { show, showList, showScalar } from '../listings/text.js';
import { WORD_BYTES, scalarName } from '../occam.js';
import { generateAlternation } from './alternation.js';
import type { Builder, Exit } from './builder.js';
import { generateInput, generateOutput } from './communication.js';
import type { Action, Node, Value, Word } from './nodes.js';
import { generateParallel } from './parallel.js';
import { generateInstance, resultsOf } from './routines.js';
import { allocateName, checkOverlaps, specify, under } from './specifications.js';

const YES = 0;
const NO = 1;

export function generate(builder: Builder, process: occam.Process): void {
  const { at } = process;
  switch (process.kind) {
    case 'skip':
      builder.emit(at, { kind: 'skip' }, () => 'SKIP');
      return;
    case 'stop':
      return stop(builder, process, 'STOP');
    case 'scope':
      return under(builder, at, process.specifications, () => generate(builder, process.body));
    case 'assign':
      return generateAssignment(builder, process);
    case 'input':
    case 'caseInput':
    case 'readTimer':
    case 'delay':
      return generateInput(builder, process);
    case 'output':
      return generateOutput(builder, process);
    case 'instance':
      return generateInstance(builder, process);
    case 'seq':
      return builder.scope(at, () => {
        repeat(builder, process.replicator, () => {
          for (const component of process.body) generate(builder, component);
        });
        return process.replicator ? 1 : 0;
      });
    case 'while':
      return loop(builder, condition(builder, process.condition), () =>
        generate(builder, process.body),
      );
    case 'if':
      return generateConditional(builder, process);
    case 'case':
      return generateSelection(builder, process);
    case 'par':
      return generateParallel(builder, process);
    case 'alt':
      return generateAlternation(builder, process);
    case 'foreign':
      return unsupported(builder, process, `'${process.program.name}', which is not occam`);
    default:
      return unsupported(builder, process, process.kind === 'assembly' ? 'ASM' : process.kind);
  }
}

type Located = Pick<occam.Process, 'at'>;

export function stop(builder: Builder, { at }: Located, cause: string): void {
  builder.emitLast(at, { kind: 'stop', cause }, () => 'STOP');
}

/** It is refused only if a daemon gets there. */
export function unsupported(builder: Builder, { at }: Located, subject: string): void {
  builder.emit(at, { kind: 'unsupported', subject }, () => subject);
}

function assignment(builder: Builder, { targets, values }: occam.ProcessOf<'assign'>): Action {
  const { store } = builder;
  if (targets.length === 1 && isCalculated(values[0])) {
    const { address } = locate(builder, targets[0]);
    const put = calculate(builder, values[0]);
    return (env) => put(env, address(env));
  }
  const types = targets.map(({ type }) => type);
  const { prepare, places } = resultsOf(builder, values, types);
  const moves = targets.map((target, index) => ({
    from: places[index].address,
    ...pairUp(builder, target, places[index]),
  }));
  if (moves.length === 1) {
    const [{ from, to, bytes }] = moves;
    return (env) => {
      prepare(env);
      const source = from(env);
      store.copy(to(env), source, bytes(env));
    };
  }
  return (env) => {
    prepare(env);
    const pending = moves.map(({ from, to, bytes }) => {
      const source = from(env);
      return { address: to(env), ...store.read(source, bytes(env)) };
    });
    for (const { address, data, known } of pending) store.write(address, data, known);
  };
}

function generateAssignment(builder: Builder, process: occam.ProcessOf<'assign'>): void {
  checkOverlaps(builder, process);
  const act = builder.tidy(() => assignment(builder, process));
  const text = (): string => `${showList(process.targets)} := ${showList(process.values)}`;
  builder.emit(process.at, { kind: 'ass', act }, text);
}

function test(builder: Builder, { at }: Located, holds: Word, text: () => string): Node {
  return builder.emit(at, { kind: 'if', holds }, () => `if(${text()})`, ['yes', 'no']);
}

function condition(builder: Builder, expression: occam.Expression): Node {
  const holds = builder.tidy(() => decideWord(builder, expression));
  return test(builder, expression, holds, () => show(expression));
}

function loop(builder: Builder, head: Node, body: () => void): void {
  body();
  builder.leadTo(head);
  builder.continueFrom([{ node: head, edge: NO }]);
}

/** A replicator's index, and a hidden word with the number of turns that are left. */
export interface Counter {
  readonly start: Action;
  readonly goesOn: Word;
  readonly advance: Action;
}

export function counterOf(builder: Builder, replicator: occam.Replicator): Counter {
  const { store } = builder;
  const index = allocateName(builder, replicator.index).offset;
  const left = builder.frame.allocate(WORD_BYTES);
  const put = storer(store, 'INT');
  const outOfRange = rangeFault(builder, replicator.count.at);
  const start = builder.tidy((): Action => {
    const first = calculate(builder, replicator.base);
    const count = decideWord(builder, replicator.count);
    return (env) => {
      first(env, env + index);
      const turns = count(env);
      if (turns < 0) outOfRange('the count of a replicator is negative');
      store.setWord(env + left, turns);
    };
  });
  const advance: Action = (env) => {
    put(env + index, (store.word(env + index) + 1) | 0);
    store.setWord(env + left, store.word(env + left) - 1);
  };
  return { start, goesOn: (env) => store.word(env + left), advance };
}

function repeat(
  builder: Builder,
  replicator: occam.Replicator | undefined,
  body: () => void,
): void {
  if (!replicator) return body();
  const { index, base, count } = replicator;
  const { start, goesOn, advance } = counterOf(builder, replicator);
  builder.emit(index.at, { kind: 'ass', act: start }, () => `${index.name} := ${show(base)}`);
  const head = test(
    builder,
    index,
    goesOn,
    () => `${index.name} in ${show(base)} FOR ${show(count)}`,
  );
  loop(builder, head, () => {
    body();
    const text = (): string => `${index.name} := ${index.name} + 1`;
    builder.emit(index.at, { kind: 'ass', act: advance }, text);
  });
}

/** As in the paper, the conditions come first, then STOP, and then the processes. */
function generateConditional(builder: Builder, whole: occam.ProcessOf<'if'>): void {
  builder.scope(whole.at, () => {
    const chosen: { node: Node; body: occam.Process }[] = [];
    let names = 0;
    const tryChoices = ({ replicator, choices }: occam.ProcessOf<'if'>): void => {
      if (replicator) names++;
      repeat(builder, replicator, () => {
        for (const choice of choices) {
          names += specify(builder, choice.specifications);
          if (choice.kind === 'nested') {
            tryChoices(choice.conditional);
            continue;
          }
          const node = condition(builder, choice.condition);
          chosen.push({ node, body: choice.body });
          builder.continueFrom([{ node, edge: NO }]);
        }
      });
    };
    tryChoices(whole);
    stop(builder, whole, 'no condition of this IF is TRUE');
    builder.continueFrom(
      chosen.flatMap(({ node, body }) => builder.branch(node, YES, () => generate(builder, body))),
    );
    return names;
  });
}

export interface Option {
  /** Absent for the option that takes every other value. */
  readonly values?: readonly Value[];
  readonly label: string;
  readonly generate: () => void;
}

/** A node with an edge for each option, and one to STOP unless they take every value. */
export function select(
  builder: Builder,
  site: Located,
  selector: { readonly value: (env: number) => Value; readonly text: () => string },
  given: readonly Option[],
  unmatched: string,
): void {
  const otherwise: Option = { label: 'ELSE', generate: () => stop(builder, site, unmatched) };
  const options = given.some(({ values }) => !values) ? given : [...given, otherwise];
  const edges = new Map(
    options.flatMap(({ values = [] }, edge) => values.map((value) => [value, edge] as const)),
  );
  const rest = options.findIndex(({ values }) => !values);
  const node = builder.emit(
    site.at,
    { kind: 'case', edge: (env) => edges.get(selector.value(env)) ?? rest },
    () => `case(${selector.text()})`,
    options.map(({ label }) => label),
  );
  const exits: Exit[] = options.flatMap((option, edge) =>
    builder.branch(node, edge, option.generate),
  );
  builder.continueFrom(exits);
}

function generateSelection(builder: Builder, process: occam.ProcessOf<'case'>): void {
  const { at, selector } = process;
  const name = scalarName(selector.type);
  const value = builder.tidy(() => decide(builder, selector));
  const options = process.options.map(({ values, specifications, body }): Option => ({
    values: values?.map((bits) => valueOfBits(name, bits)),
    label: values?.map((bits) => showScalar(name, bits)).join(', ') ?? 'ELSE',
    generate: () => under(builder, at, specifications, () => generate(builder, body)),
  }));
  const text = (): string => show(selector);
  select(builder, process, { value, text }, options, 'no option of this CASE matches');
}
