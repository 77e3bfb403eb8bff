/** PROCs, FUNCTIONs and VALOF. The environment of a routine lies inside that of its caller. */
import type { occam } from '#lang';
import { evaluate, fill } from '../evaluation/expressions.js';
import { locate, placeOfType } from '../evaluation/places.js';
import type { Place } from '../evaluation/places.js';
import { meaningOf } from '../evaluation/predefined.js';
import type { Meaning } from '../evaluation/predefined.js';
import { storer } from '../evaluation/scalars.js';
import { refuse } from '../faults.js';
import { show, showList } from '../listings/text.js';
import { bytesOf, fixedBytesOf, scalarName, typesOf } from '../occam.js';
import { runToResult } from '../rules/sequential.js';
import type { Builder, Callee } from './builder.js';
import { Frame, inTurn } from './builder.js';
import { ENV_OUTER, ROUTINE_HEADER_BYTES } from './nodes.js';
import type { Action } from './nodes.js';
import { generate } from './processes.js';
import { abbreviate, allocateName, checkOverlaps, under } from './specifications.js';

type Call = occam.ExpressionOf<'call'> | occam.ProcessOf<'instance'>;

/** The values of a list of expressions. The places hold once `prepare` has run. */
export interface Results {
  readonly prepare: Action;
  readonly places: readonly Place[];
}

function calleeOf(builder: Builder, { routine: named, at }: Call): Callee {
  const routine = named.body ? named : builder.program.definitionOf(named);
  if (!routine?.body) refuse(at, `the EXTERNAL routine '${named.name}'`);
  const known = builder.callees.get(routine);
  if (known) return known;
  const { body } = routine;
  const { options } = builder;
  const frame = new Frame(builder.homes.get(routine), ROUTINE_HEADER_BYTES);
  builder.options = routine.options;
  const callee = builder.within(frame, (): Callee => {
    const formals = routine.formals.map((formal) => allocateName(builder, formal));
    const results = routine.results.map((type) => frame.allocate(fixedBytesOf(type)));
    const chart = builder.chart(routine.name, routine.at, () => {
      if (body.kind === 'valof') return generateValof(builder, body, routine.results, results);
      generate(builder, body);
      builder.emitLast(routine.at, { kind: 'return' }, () => 'return');
    });
    return { chart, frame, formals, results };
  });
  builder.options = options;
  builder.callees.set(routine, callee);
  return callee;
}

/** Leaves the results at `offsets` in the current frame. */
function generateValof(
  builder: Builder,
  valof: occam.Valof,
  types: readonly occam.Type[],
  offsets: readonly number[],
): void {
  const { store } = builder;
  const { at, specifications, body, results } = valof;
  const deliver = (): Action => {
    if (results.length < types.length) {
      const { prepare, places } = resultsOf(builder, results);
      const copies = places.map(({ address }, index): Action => {
        const bytes = fixedBytesOf(types[index]);
        return (env) => store.copy(env + offsets[index], address(env), bytes);
      });
      return inTurn([prepare, ...copies]);
    }
    return inTurn(
      results.map((result, index): Action => {
        const put = fill(builder, result, types[index]);
        return (env) => put(env, env + offsets[index]);
      }),
    );
  };
  under(builder, at, specifications, () => {
    generate(builder, body);
    const act = builder.tidy(deliver);
    builder.emit(results[0].at, { kind: 'ass', act }, () => `RESULT ${showList(results)}`);
  });
  builder.emitLast(at, { kind: 'result' }, () => 'return');
}

/** Allocates the callee's environment, and gives what fills in its parameters. */
function prepareCall(
  builder: Builder,
  call: Call,
): { callee: Callee; offset: number; pass: Action } {
  const { store } = builder;
  const callee = calleeOf(builder, call);
  const offset = builder.frame.allocate(callee.frame.size);
  const actions = call.actuals.map((actual, index): Action => {
    const formal = callee.formals[index];
    const bind = abbreviate(builder, call.routine.formals[index], formal, actual);
    return (env) => bind(env, env + offset);
  });
  if (callee.frame.outer) {
    const home = builder.reach(callee.frame.outer);
    actions.push((env) => store.setWord(env + offset + ENV_OUTER, home(env)));
  }
  return { callee, offset, pass: inTurn(actions) };
}

function applyMeaning(builder: Builder, { routine, actuals }: Call, meaning: Meaning): Results {
  const { store, frame } = builder;
  const results = routine.results.map((type) => ({
    offset: frame.allocate(fixedBytesOf(type)),
    bytes: fixedBytesOf(type),
    put: storer(store, scalarName(type)),
  }));
  const operands = actuals.map((actual) => evaluate(builder, actual));
  const prepare: Action = (env) => {
    const before = store.blindReads;
    const values = meaning(...operands.map((operand) => operand(env) as number));
    results.forEach(({ offset, bytes, put }, index) => {
      if (store.blindReads === before) put(env + offset, values[index]);
      else store.clear(env + offset, bytes);
    });
  };
  const offsets = results.map(({ offset }) => offset);
  return { prepare, places: placesAt(offsets, routine.results) };
}

function placesAt(offsets: readonly number[], types: readonly occam.Type[]): Place[] {
  return offsets.map((offset, index) => placeOfType((env) => env + offset, types[index]));
}

function callFunction(builder: Builder, call: occam.ExpressionOf<'call'>): Results {
  const meaning = meaningOf(builder, call.routine, call.at);
  if (meaning) return applyMeaning(builder, call, meaning);
  const { world, nodes } = builder;
  const { callee, offset, pass } = prepareCall(builder, call);
  const [entry] = callee.chart.nodes;
  const prepare: Action = (env) => {
    pass(env);
    runToResult(world, nodes, entry, env + offset);
  };
  const offsets = callee.results.map((result) => offset + result);
  return { prepare, places: placesAt(offsets, call.routine.results) };
}

function inlineValof(builder: Builder, valof: occam.Valof, wanted: readonly occam.Type[]): Results {
  const { world, nodes } = builder;
  const types = typesOf(valof.results).map((type, index) =>
    bytesOf(type) === undefined ? (wanted.at(index) ?? type) : type,
  );
  const offsets = types.map((type) =>
    builder.frame.allocate(bytesOf(type) ?? refuse(valof.at, 'a RESULT of no fixed size')),
  );
  const { top, size } = builder.frame;
  builder.frame.size = top;
  const chart = builder.chart('VALOF', valof.at, () =>
    generateValof(builder, valof, types, offsets),
  );
  // The rest of the expression must not put its temporaries where this has its variables.
  builder.frame.allocate(builder.frame.size - top);
  builder.frame.size = Math.max(builder.frame.size, size);
  const [entry] = chart.nodes;
  return {
    prepare: (env) => runToResult(world, nodes, entry, env),
    places: placesAt(offsets, types),
  };
}

/** `wanted` gives a size to a result that has none of its own. */
export function resultsOf(
  builder: Builder,
  values: readonly occam.Expression[],
  wanted: readonly occam.Type[] = [],
): Results {
  const [first] = values;
  if (values.length === 1 && first.kind === 'call') return callFunction(builder, first);
  if (values.length === 1 && first.kind === 'valof') {
    return inlineValof(builder, first.valof, wanted);
  }
  return { prepare: () => undefined, places: values.map((value) => locate(builder, value)) };
}

export function generateInstance(builder: Builder, call: occam.ProcessOf<'instance'>): void {
  const { at, routine, actuals } = call;
  const text = (): string => `${routine.name} (${actuals.map(show).join(', ')})`;
  const meaning = meaningOf(builder, routine, at);
  if (meaning) {
    const act = builder.tidy(() => applyMeaning(builder, call, meaning).prepare);
    builder.emit(at, { kind: 'ass', act }, text);
    return;
  }
  checkOverlaps(builder, call);
  builder.scope(at, () => {
    const { callee, offset, pass } = prepareCall(builder, call);
    builder.emit(at, { kind: 'call', pass, offset, chart: callee.chart }, text);
    return 0;
  });
}
