/** PROCs, FUNCTIONs, value processes, and the calls to them. */
import { tryEvaluate } from '../constants/evaluate.js';
import { isKnown } from '../constants/fold.js';
import { rootOf, typesOf } from '../elements.js';
import type { Token } from '../lexer/token.js';
import { fail, failSilently, plural } from '../problems.js';
import type * as syntax from '../syntax.js';
import type { Expression, Process, Routine, Valof, Variable } from '../tree.js';
import type { Direction, Type } from '../types.js';
import { arrayOf, bytesOf, describeType, holds, innermost, isData } from '../types.js';
import { checkLabelsDefined } from './assembly.js';
import type { Checker } from './checker.js';
import { Frame, describeEntity } from './checker.js';
import { requireDirection } from './communication.js';
import { requireElement } from './elements.js';
import { checkExpression, checkValues, requireTypes } from './expressions.js';
import { checkProcess } from './processes.js';
import { checkSpecifications } from './specifications.js';
import { checkDataType, checkSpecifier, requireType } from './types.js';

type Definition = syntax.SpecificationOf<'proc' | 'function' | 'external'>;

/** Checks a routine and brings its name into scope, which its own body is not. */
export function checkRoutine(checker: Checker, definition: Definition): Routine {
  const { name, inline } = definition.heading;
  const results = (definition.heading.results ?? []).map((type) =>
    checkDataType(checker, type, 'the result of a FUNCTION'),
  );
  const outer = checker.frame;
  const frame = new Frame(outer.level + 1, name.text, outer);
  checker.frame = frame;
  try {
    const parts = checker.scoped(() => ({
      formals: checkFormals(checker, definition.heading),
      body: checker.problems.attempt(() => checkRoutineBody(checker, definition, results)),
    }));
    checkLabelsDefined(checker);
    const routine: Routine = {
      kind: 'routine',
      name: name.text,
      at: name,
      inline,
      predefined: checker.isPredefined,
      options: checker.options,
      results,
      ...parts,
      hasFreeVariables: frame.reach < frame.level,
      callees: frame.callees,
    };
    checker.declareRoutine(routine, frame.reach);
    return routine;
  } finally {
    checker.frame = outer;
  }
}

function checkFormals(checker: Checker, heading: syntax.Heading): Variable[] {
  const formals = checker.problems.attemptEach(heading.formals, (formal): Variable => {
    const { name, isValue, direction } = formal;
    const type = checkSpecifier(checker, formal.type);
    if (isValue && !isData(type)) fail(name, `${describeType(type)} cannot be a VAL parameter`);
    if (direction && !holds(type, 'channel')) fail(name, "only a channel can be marked '?' or '!'");
    if (heading.results && !isValue && !checker.isPredefined) {
      checker.problems.report(name, 'the parameters of a FUNCTION must be VAL');
    }
    return {
      kind: 'variable',
      name: name.text,
      at: name,
      type,
      isValue,
      origin: 'formal',
      direction,
    };
  });
  if (formals.length < heading.formals.length) failSilently();
  return formals.map((formal) => checker.declareVariable(formal));
}

function checkRoutineBody(
  checker: Checker,
  definition: Definition,
  results: readonly Type[],
): Process | Valof | undefined {
  if (definition.kind === 'external') return undefined;
  if (definition.kind === 'proc') return checkProcess(checker, definition.body);
  const valof = checkValof(checker, definition.body, results);
  requireTypes(valof.results, results, 'result');
  return valof;
}

export function checkValof(checker: Checker, valof: syntax.Valof, wanted: readonly Type[]): Valof {
  const { at } = valof;
  return checker.scoped(() => {
    const specifications = checkSpecifications(checker, valof.specifications);
    const body: Process = valof.body ? checkProcess(checker, valof.body) : { kind: 'skip', at };
    const results = checkValues(checker, valof.results, wanted);
    for (const type of typesOf(results)) {
      if (!isData(type)) fail(results[0].at, `${describeType(type)} cannot be a result`);
      if (wanted.length === 0 && bytesOf(type) === undefined) {
        fail(results[0].at, 'a result must have a size that is known when compiling');
      }
    }
    return { kind: 'valof', at, specifications, body, results };
  });
}

/** `wanted`, but with the protocol of `given` where one of the two is a CHAN OF ANY. */
function allowingAny(wanted: Type, given: Type): Type {
  if (wanted.kind === 'array') return arrayOf(allowingAny(wanted.element, given), wanted.length);
  const channel = innermost(given);
  if (wanted.kind !== 'channel' || channel.kind !== 'channel') return wanted;
  return wanted.protocol.kind === 'any' || channel.protocol.kind === 'any' ? channel : wanted;
}

/** The rule that parameters share with abbreviations: `value` may be given the name of a `type`. */
export function requireCompatible(value: Expression, type: Type, role: string): Expression {
  return requireType(value, allowingAny(type, value.type), role);
}

function checkMarked(
  checker: Checker,
  actual: syntax.Expression,
  wanted?: Type,
): { value: Expression; direction?: Direction } {
  if (actual.kind !== 'directed') return { value: checkExpression(checker, actual, wanted) };
  const value = checkExpression(checker, actual.operand, wanted);
  if (!holds(value.type, 'channel')) fail(value.at, "only a channel can be marked '?' or '!'");
  requireDirection(value, actual.direction);
  return { value, direction: actual.direction };
}

function checkActuals(
  checker: Checker,
  at: Token,
  routine: Routine,
  actuals: readonly syntax.Expression[],
): Expression[] {
  const { formals, name } = routine;
  checker.note(routine);
  if (actuals.length !== formals.length) {
    fail(at, `'${name}' takes ${plural(formals.length, 'parameter')}, not ${actuals.length}`);
  }
  return formals.map((formal, index) => {
    const role = `the parameter '${formal.name}' of '${name}'`;
    const { value, direction } = checkMarked(checker, actuals[index], formal.type);
    requireCompatible(value, formal.type, role);
    if (formal.direction) requireDirection(value, formal.direction);
    if (direction && formal.direction && direction !== formal.direction) {
      fail(value.at, `${role} is for ${formal.direction}`);
    }
    return formal.isValue ? value : requireElement(value, `passed as ${role}`);
  });
}

export function checkFunctionCall(
  checker: Checker,
  at: Token,
  routine: Routine,
  written: readonly syntax.Expression[],
): Expression {
  const actuals = checkActuals(checker, at, routine, written);
  const call: Expression = { kind: 'call', at, type: routine.results[0], routine, actuals };
  return (actuals.every(isKnown) && tryEvaluate(call, new Map())) || call;
}

export function checkInstance(
  checker: Checker,
  { at, actuals }: syntax.ProcessOf<'instance'>,
): Process {
  const entity = checker.lookup(at);
  if (entity.kind === 'foreignProgram') {
    const channels = actuals.map((actual) => {
      const { value, direction } = checkMarked(checker, actual);
      if (!holds(value.type, 'channel') || bytesOf(value.type) === undefined) {
        fail(value.at, `'${at.text}' takes only channels, and arrays of them with a fixed size`);
      }
      return { value, direction: direction ?? rootOf(value)?.direction };
    });
    return { kind: 'foreign', at, program: entity, channels };
  }
  if (entity.kind !== 'routine' || entity.results.length > 0) {
    fail(at, `'${at.text}' is ${describeEntity(entity)}, not a PROC`);
  }
  const checked = checkActuals(checker, at, entity, actuals);
  if (entity.predefined && entity.name === 'ASSERT') {
    const [truth] = checked;
    if (truth.kind === 'constant' && truth.value === 0n) fail(at, 'this ASSERT is always FALSE');
  }
  return { kind: 'instance', at, routine: entity, actuals: checked };
}
