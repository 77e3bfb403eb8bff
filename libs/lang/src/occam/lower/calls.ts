/**
 * The calling convention. A scalar VAL and a channel go by value, and all else by address, followed
 * by the length of each open dimension. For each result that is not a scalar, the caller first
 * passes the address of room for it.
 */
import type * as IR from '../../ir/index.js';
import { ir } from '../../ir/index.js';
import { typesOf } from '../elements.js';
import { fail } from '../problems.js';
import type { Expression, ExpressionOf, ProcessOf, Routine, Valof, Variable } from '../tree.js';
import type { Type } from '../types.js';
import { WORD_BYTES, bytesOf, dimensionsOf, fixedBytesOf, holds, sameType } from '../types.js';
import { assign, isScalar, locate, locateAs, memoryAt, read, temporary } from './elements.js';
import { lowerScalar } from './expressions.js';
import { lowerIntrinsic } from './intrinsics.js';
import type { Lowering, Place } from './lowering.js';
import { registerTypeOf } from './lowering.js';
import { lowerProcess } from './processes.js';
import { lowerUnder } from './specifications.js';

type Call = ExpressionOf<'call'> | ProcessOf<'instance'>;

function goesByValue({ type, isValue }: Variable): boolean {
  return type.kind === 'channel' || (isValue && isScalar(type));
}

/** The IR name of a routine. One without free variables is lowered after its first call. */
export function calleeName(lowering: Lowering, routine: Routine): string {
  let name = lowering.routineNames.get(routine);
  if (name === undefined) {
    name = lowering.uniqueName(routine.name);
    lowering.routineNames.set(routine, name);
    lowering.pending.push(routine);
  }
  return name;
}

function resolveExternal(lowering: Lowering, { routine, at }: Call): Routine {
  if (routine.body) return routine;
  const definition = lowering.units.definitionOf(routine);
  if (!definition)
    fail(at, `'${routine.name}' is EXTERNAL, and no file that the program #USEs defines it`);
  const signature = ({ formals, results }: Routine): Type[] => [
    ...formals.map(({ type }) => type),
    ...results,
  ];
  const [declared, defined] = [signature(routine), signature(definition)];
  const isAlike =
    declared.length === defined.length &&
    declared.every((type, index) => sameType(type, defined[index])) &&
    routine.formals.every((formal, index) => formal.isValue === definition.formals[index]?.isValue);
  return isAlike
    ? definition
    : fail(at, `the EXTERNAL heading of '${routine.name}' differs from its definition`);
}

function lowerActuals(
  lowering: Lowering,
  routine: Routine,
  actuals: readonly Expression[],
): IR.Expression[] {
  return routine.formals.flatMap((formal, index) => {
    if (goesByValue(formal)) return [lowerScalar(lowering, actuals[index])];
    const { address, lengths } = locateAs(lowering, actuals[index], formal.type);
    const declared = dimensionsOf(formal.type);
    const open = lengths.filter((_, dimension) => declared[dimension] === undefined);
    return holds(formal.type, 'timer') ? open : [address, ...open];
  });
}

function isIntrinsic(routine: Routine): boolean {
  return routine.predefined && !routine.body;
}

/** A call of a function with one scalar result. */
export function lowerFunctionCall(lowering: Lowering, call: ExpressionOf<'call'>): IR.Expression {
  if (isIntrinsic(call.routine)) return lowerIntrinsic(lowering, call);
  const routine = resolveExternal(lowering, call);
  const operands = lowerActuals(lowering, routine, call.actuals);
  return ir.call(registerTypeOf(call.type), calleeName(lowering, routine), operands);
}

/** Calls a routine, and gives the temporaries that hold its results. */
export function lowerCall(lowering: Lowering, call: Call): Place[] {
  if (isIntrinsic(call.routine)) return [{ kind: 'value', value: lowerIntrinsic(lowering, call) }];
  const routine = resolveExternal(lowering, call);
  const results = routine.results.map((type): Place => {
    if (!isScalar(type)) return temporary(lowering, type, 'result');
    return { kind: 'local', local: lowering.local('result', registerTypeOf(type)) };
  });
  const rooms = results.flatMap((place) => (place.kind === 'memory' ? [place.address] : []));
  const into = results.flatMap((place) => (place.kind === 'local' ? [place.local] : []));
  const operands = [...rooms, ...lowerActuals(lowering, routine, call.actuals)];
  lowering.emit(ir.invoke(calleeName(lowering, routine), operands, into));
  return results;
}

/** Evaluates a list of values into temporaries, which later assignments cannot change. */
export function lowerResults(
  lowering: Lowering,
  values: readonly Expression[],
  wanted = typesOf(values),
): Place[] {
  const [first] = values;
  if (values.length === 1 && first.kind === 'call') return lowerCall(lowering, first);
  if (values.length === 1 && first.kind === 'valof')
    return lowerValof(lowering, first.valof, wanted);
  return values.map((value, index): Place => {
    if (isScalar(value.type))
      return { kind: 'value', value: lowering.pin(lowerScalar(lowering, value)) };
    if (['data', 'table', 'call', 'valof'].includes(value.kind)) return locate(lowering, value);
    return snapshot(lowering, value, wanted[index]);
  });
}

function snapshot(lowering: Lowering, value: Expression, wanted: Type): Place {
  const type = [value.type, wanted].find((candidate) => bytesOf(candidate) !== undefined);
  if (!type) fail(value.at, 'a result must have a size that is known when compiling');
  const copy = temporary(lowering, type);
  assign(lowering, type, copy, locate(lowering, value));
  return copy;
}

function lowerValof(lowering: Lowering, valof: Valof, wanted: readonly Type[]): Place[] {
  const rooms = typesOf(valof.results).map((type, index) => {
    const fixed = [type, wanted[index]].find(
      (candidate) => !dimensionsOf(candidate).includes(undefined),
    );
    return temporary(
      lowering,
      fixed ?? fail(valof.at, 'a result must have a size that is known when compiling'),
    );
  });
  const block = lowering.statements(() =>
    lowerBodyAndResults(lowering, valof, (results) => {
      results.forEach((result, index) => assign(lowering, wanted[index], rooms[index], result));
    }),
  );
  block.forEach((statement) => lowering.emit(statement));
  return rooms;
}

function lowerBodyAndResults(
  lowering: Lowering,
  valof: Valof,
  finish: (results: Place[]) => void,
): void {
  lowerUnder(lowering, valof.specifications, () => {
    lowerProcess(lowering, valof.body);
    const { results } = valof;
    const at = results[0].at;
    const statements = lowering.statements(() => {
      const isForwarded = results.length < typesOf(results).length;
      finish(
        isForwarded
          ? lowerResults(lowering, results)
          : results.map((result) => locate(lowering, result)),
      );
    });
    statements.forEach((statement) => lowering.emit({ at, ...statement }));
  });
}

function bindFormal(lowering: Lowering, formal: Variable, parameters: IR.Local[]): void {
  const parameter = (name: string, type: IR.ValueType = 'i32'): IR.Local => {
    const local = ir.local(name, type);
    parameters.push(local);
    return local;
  };
  const { name, type } = formal;
  if (goesByValue(formal)) {
    lowering.places.set(formal, { kind: 'local', local: parameter(name, registerTypeOf(type)) });
    return;
  }
  const address = holds(type, 'timer') ? ir.int(0) : ir.get(parameter(name));
  const lengths = dimensionsOf(type).map((length) =>
    length === undefined ? ir.get(parameter(`SIZE ${name}`)) : ir.int(length),
  );
  lowering.places.set(formal, { kind: 'memory', address, lengths });
}

export function lowerRoutine(lowering: Lowering, routine: Routine, name: string): IR.Routine {
  const { body, results } = routine;
  const { options, labels } = lowering;
  lowering.options = routine.options;
  lowering.labels = new Map();
  const rooms = results.map((type) => (isScalar(type) ? undefined : ir.local('result')));
  const parameters = rooms.filter((room) => room !== undefined);
  for (const formal of routine.formals) bindFormal(lowering, formal, parameters);
  const deliver = (places: Place[]): void => {
    const values = places.flatMap((place, index) => {
      const [room, type] = [rooms[index], results[index]];
      if (!room) return [read(place, type)];
      assign(lowering, type, memoryAt(ir.get(room), type), place);
      return [];
    });
    lowering.emit(ir.returns(...values));
  };
  const statements = lowering.statements(() => {
    if (body?.kind === 'valof') lowerBodyAndResults(lowering, body, deliver);
    else if (body) lowerProcess(lowering, body);
  });
  lowering.options = options;
  lowering.labels = labels;
  return {
    name,
    displayName: routine.name,
    at: routine.at,
    parameters,
    results: results.filter(isScalar).map(registerTypeOf),
    body: statements,
    inline: routine.inline ? 'always' : undefined,
  };
}

/** The name under which the module imports a program in another language. */
export function importName(program: ProcessOf<'foreign'>['program']): string {
  return `program ${program.file.name}`;
}

/** Such a program takes a table of channels and their number. */
export function lowerForeign(
  lowering: Lowering,
  { program, channels }: ProcessOf<'foreign'>,
): void {
  const total = channels.reduce((bytes, { value }) => bytes + fixedBytesOf(value.type), 0);
  const table = ir.addressOf(lowering.local('channels', { bytes: total }));
  let offset = 0;
  for (const { value } of channels) {
    assign(
      lowering,
      value.type,
      memoryAt(ir.offset(table, offset), value.type),
      locate(lowering, value),
    );
    offset += fixedBytesOf(value.type);
  }
  lowering.foreignCalls++;
  lowering.emit(ir.invoke(importName(program), [table, ir.int(total / WORD_BYTES)]));
}
