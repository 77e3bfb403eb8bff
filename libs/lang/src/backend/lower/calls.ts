// Calls, returns and inlining.
import type { Call, Expression, Routine, ValueType } from '../../ir/index.js';
import { WORD_BYTES, valueTypeOf } from '../../ir/index.js';
import { CodeLabel, type Procedure, type Target } from '../lir/code.js';
import { plus } from '../lir/simplify.js';
import { type Place, REGISTERS, type Value, address, place } from '../lir/values.js';
import { type Builder, wordsIn } from './builder.js';
import { Environment, type Parts } from './environment.js';
import { fromWords, load, placesOf, store, toWords } from './memory.js';
import { isInlinable, localUseOf } from './summary.js';

const DEEPEST_INLINING = 8;

/** Holds the address for results that do not fit the registers. It comes before the parameters. */
const RESULTS_ADDRESS = { name: 'results', type: 'i32' } as const;

function totalWords(types: readonly ValueType[]): number {
  return types.reduce((total, type) => total + wordsIn(type), 0);
}

function returnsInMemory(types: readonly ValueType[]): boolean {
  return totalWords(types) > REGISTERS;
}

function emitCall(
  builder: Builder,
  callee: Target | undefined,
  operands: Parts,
  results: readonly Place[],
): void {
  const { handler, waitsOn } = builder;
  builder.emit({ kind: 'call', callee, waitsOn }, operands, results, handler ? [handler] : []);
  if (callee?.kind === 'procedure' && callee.routine.returnsTwice)
    builder.resumable.add(builder.frame);
}

/** Calls the core library, which takes words and gives up to three. */
export function callCore(
  builder: Builder,
  name: string,
  operands: Parts,
  resultWords: number,
): Parts {
  const results = Array.from({ length: resultWords }, () => builder.temporary());
  const callee = builder.environment.names.resolve(`core.${name}`);
  builder.emit({ kind: 'call', callee }, operands, results);
  return results;
}

function callOutOfLine(
  builder: Builder,
  callee: Target | undefined,
  words: Parts,
  types: readonly ValueType[],
): Parts[] {
  if (returnsInMemory(types)) {
    const buffer = builder.frame.variable('results', totalWords(types));
    buffer.scope = builder.openForStatement();
    emitCall(builder, callee, [address(buffer), ...words], []);
    return types.map((type, index) =>
      load(builder, type, address(buffer, totalWords(types.slice(0, index)) * WORD_BYTES)),
    );
  }
  if (types.length === 1) {
    const result = builder.temporaries(types[0]);
    emitCall(builder, callee, words, result);
    return [result];
  }
  const results = types.map((type) =>
    Array.from({ length: wordsIn(type) }, () => builder.temporary()),
  );
  emitCall(builder, callee, words, results.flat());
  return results.map((result, index) => fromWords(builder, types[index], result));
}

function mayInline(
  builder: Builder,
  callee: Procedure,
  call: Call,
  types: readonly ValueType[],
): boolean {
  const { parameters, results } = callee.routine;
  // Old-style C may call a routine with other types than it declares.
  const matches =
    parameters.length === call.operands.length &&
    parameters.every(
      ({ type }, n) => typeof type === 'string' && valueTypeOf(type) === call.operands[n].type,
    ) &&
    types.every((type, n) => type === results[n]);
  const { inlining } = builder;
  return (
    matches &&
    inlining.length < DEEPEST_INLINING &&
    !inlining.includes(callee) &&
    isInlinable(callee.routine)
  );
}

function neverChanges(value: Value): boolean {
  return value.kind === 'constant' || value.kind === 'address' || value.kind === 'symbol';
}

function inline(
  builder: Builder,
  callee: Procedure,
  environment: Environment,
  operands: readonly Parts[],
): Parts[] {
  const { routine } = callee;
  const { addressed, assigned } = localUseOf(routine);
  const results = routine.results.map((type) => builder.temporaries(type));
  environment.exit = { label: new CodeLabel(), results };
  const { label } = environment.exit;
  builder.inlining.push(callee);
  builder.using(environment, () => {
    const scope = builder.open();
    routine.parameters.forEach((parameter, index) => {
      const parts = operands[index];
      if (parts.every(neverChanges) && !addressed.has(parameter) && !assigned.has(parameter)) {
        environment.locals.set(parameter, parts);
      } else {
        builder.declare(parameter, scope);
        placesOf(builder, parameter).forEach((target, n) => builder.set(target, parts[n]));
      }
    });
    builder.origin = { routine: callee.origin.routine, at: routine.at ?? builder.origin.at };
    builder.statements(routine.body);
    builder.mark(label);
    builder.close(scope);
  });
  builder.inlining.pop();
  return results;
}

/** Lowers a call whose results have these types. */
export function lowerCall(builder: Builder, call: Call, types: readonly ValueType[]): Parts[] {
  const name =
    typeof call.callee === 'string'
      ? call.callee
      : call.callee.kind === 'symbol' && call.callee.name;
  const asWords = (operands: readonly Parts[]): Parts =>
    operands.flatMap((parts) => toWords(builder, parts));
  if (name === false) {
    const [pointer, ...operands] = builder.operands([call.callee as Expression, ...call.operands]);
    return callOutOfLine(builder, undefined, [...asWords(operands), ...pointer], types);
  }
  const operands = builder.operands(call.operands);
  const { names } = builder.environment;
  const nested = builder.environment.nested(name);
  const callee = nested?.procedure ?? names.resolve(name);
  if (callee.kind === 'procedure' && mayInline(builder, callee, call, types)) {
    const environment =
      nested?.environment.inner() ?? new Environment(names.namesOf(callee), callee.routine);
    return inline(builder, callee, environment, operands);
  }
  if (nested && !nested.queued) {
    nested.queued = true;
    builder.pending.push(nested);
  }
  return callOutOfLine(builder, callee, asWords(operands), types);
}

export function lowerReturn(builder: Builder, values: readonly Expression[]): void {
  const operands = builder.operands(values);
  const { exit } = builder.environment;
  const types = values.map((value) => value.type);
  if (exit) {
    operands.forEach((parts, index) =>
      parts.forEach((part, n) => {
        const target = exit.results.at(index)?.at(n);
        if (target?.shape === part.shape) builder.set(target, part);
      }),
    );
    builder.jump(exit.label);
  } else if (returnsInMemory(types)) {
    const [buffer] = placesOf(builder, RESULTS_ADDRESS);
    operands.forEach((parts, index) => {
      const offset = totalWords(types.slice(0, index)) * WORD_BYTES;
      store(builder, types[index], plus(buffer, offset), parts);
    });
    builder.emit({ kind: 'return' });
  } else {
    const parts =
      operands.length === 1 ? operands[0] : operands.flatMap((each) => toWords(builder, each));
    builder.emit({ kind: 'return' }, parts.toReversed());
  }
}

/** Gives each parameter its place among the words that a caller passes. */
export function declareParameters(builder: Builder, routine: Routine): void {
  const hidden = returnsInMemory(routine.results) ? [RESULTS_ADDRESS] : [];
  let word = 0;
  for (const parameter of [...hidden, ...routine.parameters]) {
    const variable = builder.declare(parameter, { start: 0, end: Infinity });
    variable.parameterWord = word;
    word += variable.words;
  }
}

/** The place of the word that follows the parameters. */
export function afterParameters(builder: Builder): Place {
  const { frame } = builder;
  const variable = frame.variable('...', 0);
  variable.parameterWord = frame.variables.reduce(
    (end, { parameterWord, words }) =>
      Math.max(end, parameterWord === undefined ? 0 : parameterWord + words),
    0,
  );
  return place(variable);
}
