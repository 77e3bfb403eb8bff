// The `__builtin_` functions that are not simply functions of the library.
import { type Token, fail } from '../lexer/token.js';
import { dereference } from './access.js';
import { assignment, requireModifiable, withPlace } from './assignment.js';
import { call, convertArguments, undeclaredFunction } from './calls.js';
import type { Checker } from './checker.js';
import { makeComplex, partOf } from './complex.js';
import { asArgument, convert, decay, promoted, valueOf } from './conversions.js';
import { arithmetic, choice, comparison, logical } from './folding.js';
import { charactersOf } from './literals.js';
import {
  asValue,
  float,
  integer,
  isConstant,
  isPure,
  sequence,
  store,
  withValue,
} from './nodes.js';
import { binaryOperation } from './operators.js';
import type { Expression, Primitive } from './tree.js';
import { typeName } from './type-names.js';
import {
  DOUBLE,
  FLOAT,
  type FloatType,
  INT,
  LONG,
  LONG_DOUBLE,
  LONG_LONG,
  type Type,
  UNSIGNED,
  UNSIGNED_LONG_LONG,
  VOID,
  VOID_POINTER,
  isAggregate,
  isComplete,
  pointerTo,
  promotedArgument,
  roundUp,
  sizeOf,
} from './types.js';

/** A call that has been read. `firstText` is how the source spells its first argument. */
export interface BuiltinCall {
  readonly checker: Checker;
  readonly at: Token;
  readonly operands: readonly Expression[];
  readonly firstText: string;
}

interface Builtin {
  /** The least and the most arguments. */
  readonly takes: readonly [number, number];
  readonly build: (use: BuiltinCall) => Expression;
}

const SOURCE = pointerTo({ ...VOID, isConst: true });

function primitiveNode(
  at: Token,
  name: Primitive,
  type: Type,
  operands: readonly Expression[] = [],
  text?: string,
): Expression {
  return { kind: 'primitive', type, at, name, operands, text };
}

function primitive(name: Primitive, result: Type, ...parameters: Type[]): Builtin {
  const type = { kind: 'function', result, parameters } as const;
  return {
    takes: [parameters.length, parameters.length],
    build: ({ checker, at, operands, firstText }) =>
      primitiveNode(
        at,
        name,
        result,
        convertArguments(checker, at, at.text, type, operands),
        firstText,
      ),
  };
}

function taking(count: number, build: Builtin['build'], most = count): Builtin {
  return { takes: [count, most], build };
}

function halt({ at, operands: [message] }: BuiltinCall): Expression {
  const { bytes } =
    charactersOf(message) ?? fail(message.at, 'the message must be a string literal');
  return primitiveNode(at, 'halt', VOID, [], new TextDecoder().decode(bytes.subarray(0, -1)));
}

function returnAddress({ at, operands: [level] }: BuiltinCall): Expression {
  if (level.kind !== 'integer' || level.value !== 0n)
    fail(at, `${at.text} supports only the level 0`);
  return primitiveNode(at, 'returnAddress', VOID_POINTER);
}

function requireArgumentList(at: Token, list: Expression): void {
  if (list.type.kind !== 'pointer') fail(list.at, `expected a va_list, not ${typeName(list.type)}`);
  requireModifiable(at, list);
}

function startArguments({ checker, at, operands: [list] }: BuiltinCall): Expression {
  if (!checker.body?.type.variadic)
    fail(at, "va_start is only for a function whose parameters end with '...'");
  requireArgumentList(at, list);
  return convert(store(list, primitiveNode(at, 'varargs', list.type)), VOID);
}

/** `va_arg`. Arguments take whole words, and a structure is passed by its address. */
export function nextArgument(at: Token, list: Expression, type: Type): Expression {
  requireArgumentList(at, list);
  if (!isComplete(type) || type.kind === 'array')
    fail(at, `an argument cannot have the type ${typeName(type)}`);
  const passed = isAggregate(type) ? pointerTo(type) : promotedArgument(type);
  const step = integer(at, roundUp(sizeOf(passed), INT.size));
  const address = withPlace(list, (place) =>
    withValue(valueOf(place), (old) => sequence(store(place, arithmetic(at, '+', old, step)), old)),
  );
  const argument = dereference(at, convert(address, pointerTo(passed)));
  return asValue(isAggregate(type) ? dereference(at, argument) : convert(argument, type));
}

function discardAll({ at, operands }: BuiltinCall): Expression {
  return convert(operands.map(decay).reduce(sequence, integer(at, 0)), VOID);
}

function firstOf(type: Type): Builtin['build'] {
  return ({ operands: [first, ...rest] }) => {
    const value = convert(valueOf(first), type);
    return asValue(
      rest
        .filter((operand) => !isPure(operand))
        .reduce((then, operand) => sequence(operand, then), value),
    );
  };
}

function floatOperand(operand: Expression): Expression {
  const value = promoted(operand);
  if (value.type.kind === 'integer') return convert(value, DOUBLE);
  return value.type.kind === 'float'
    ? value
    : fail(value.at, `expected a real number, not ${typeName(value.type)}`);
}

function floatTest(test: (at: Token, value: Expression) => Expression): Builtin {
  return taking(1, ({ at, operands }) =>
    withValue(floatOperand(operands[0]), (value) => test(at, value)),
  );
}

function magnitude(
  at: Token,
  value: Expression,
  operator: '==' | '<' | '>=',
  limit: number,
): Expression {
  const size =
    value.kind === 'float'
      ? float(at, Math.abs(value.value), value.type)
      : primitiveNode(at, 'abs', value.type, [value]);
  return comparison(at, operator, size, float(at, limit, value.type));
}

const isNan = (at: Token, value: Expression): Expression => comparison(at, '!=', value, value);
const isFinite = (at: Token, value: Expression): Expression => magnitude(at, value, '<', Infinity);

function isNormal(at: Token, value: Expression): Expression {
  const least = sizeOf(value.type) === FLOAT.size ? 2 ** -126 : 2 ** -1022;
  return logical(at, '&&', isFinite(at, value), magnitude(at, value, '>=', least));
}

function hasSign(at: Token, value: Expression): Expression {
  const type = sizeOf(value.type) === FLOAT.size ? INT : LONG_LONG;
  return comparison(at, '<', primitiveNode(at, 'bitcast', type, [value]), integer(at, 0, type));
}

/** The first five operands are the answers for NaN, infinite, normal, subnormal and zero. */
function classify({ at, operands }: BuiltinCall): Expression {
  const [nan, infinite, normal, subnormal, zero] = operands
    .slice(0, -1)
    .map((answer) => convert(valueOf(answer), INT));
  return withValue(floatOperand(operands[5]), (value) => {
    const tiny = choice(at, magnitude(at, value, '==', 0), zero, subnormal);
    const finite = choice(at, isNormal(at, value), normal, tiny);
    return choice(at, isNan(at, value), nan, choice(at, isFinite(at, value), finite, infinite));
  });
}

function floatRelation(
  relate: (use: BuiltinCall, a: Expression, b: Expression) => Expression,
): Builtin {
  return taking(2, (use) => {
    const [left, right] = use.operands.map(floatOperand);
    return withValue(left, (a) => withValue(right, (b) => relate(use, a, b)));
  });
}

function ordering(...operators: string[]): Builtin {
  return floatRelation(({ checker, at }, a, b) =>
    operators
      .map((operator) => binaryOperation(checker, at, operator, a, b))
      .reduce((x, y) => logical(at, '||', x, y)),
  );
}

/** The library works out the exact result from each operand's bits and whether it is negative. */
function withOverflow(operation: string): Builtin {
  return taking(3, ({ checker, at, operands: [left, right, pointer] }) => {
    const { type } = dereference(at, pointer);
    const signedness = (of: Type): Expression =>
      of.kind === 'integer'
        ? integer(at, !of.unsigned)
        : fail(at, `${at.text} works on integers, not ${typeName(of)}`);
    const numbers = [left, right]
      .map(promoted)
      .flatMap((value) => [convert(value, LONG_LONG), signedness(value.type)]);
    const helper = undeclaredFunction(checker, at, `__${operation}_overflow`, {
      kind: 'function',
      result: INT,
    });
    return call(checker, helper, [
      ...numbers,
      asArgument(pointer),
      integer(at, sizeOf(type)),
      signedness(type),
    ]);
  });
}

function libraryCall(name: string, parameter: Type, result: Type = INT): Builtin {
  const type = { kind: 'function', result, parameters: [parameter] } as const;
  return taking(1, ({ checker, at, operands }) =>
    call(checker, undeclaredFunction(checker, at, name, type), operands),
  );
}

function forEachFloat(suffix: string, type: FloatType): [string, Builtin][] {
  const special = (value: number, count = 0): Builtin =>
    taking(count, ({ at }) => float(at, value, type));
  const part = (index: 0 | 1): Builtin =>
    taking(1, ({ operands }) =>
      asValue(partOf(convert(valueOf(operands[0]), { kind: 'complex', part: type }), index)),
    );
  const builtins = {
    inf: special(Infinity),
    huge_val: special(Infinity),
    nan: special(NaN, 1),
    fabs: primitive('abs', type, type),
    square_root: primitive('sqrt', type, type),
    round_to_even: primitive('nearest', type, type),
    round_to_zero: primitive('truncate', type, type),
    ieee_remainder: primitive('remainder', type, type, type),
    creal: part(0),
    cimag: part(1),
    isnan: floatTest(isNan),
    isinf: floatTest((at, value) => magnitude(at, value, '==', Infinity)),
    signbit: floatTest(hasSign),
  };
  return Object.entries(builtins).map(([name, builtin]) => [name + suffix, builtin]);
}

function bitCounts(name: string): [string, Builtin][] {
  const word = libraryCall(`__${name}`, UNSIGNED);
  return [
    [name, word],
    [`${name}l`, word],
    [`${name}ll`, libraryCall(`__${name}ll`, LONG_LONG)],
  ];
}

/** GCC's numbers for the kinds of type. */
const TYPE_CLASSES: Partial<Record<Type['kind'], number>> = {
  integer: 1,
  pointer: 5,
  float: 8,
  complex: 9,
  record: 12,
};

function typeClass({ at, operands: [operand] }: BuiltinCall): Expression {
  const { type } = valueOf(operand);
  const isUnion = type.kind === 'record' && type.definition.keyword === 'union';
  return integer(at, (TYPE_CLASSES[type.kind] ?? 0) + Number(isUnion));
}

function complexOf({ at, operands }: BuiltinCall): Expression {
  const [real, imaginary] = operands.map(floatOperand);
  return real.type.kind === 'float'
    ? makeComplex(real.type, real, imaginary)
    : fail(at, 'expected a float');
}

const BUILTINS = new Map<string, Builtin>([
  ...Object.entries({
    input: primitive('input', VOID, SOURCE, VOID_POINTER, INT),
    output: primitive('output', VOID, SOURCE, SOURCE, INT),
    /** (channels, count, waits for time, time, skips): the ready channel's index, or -1. */
    alt: primitive('alt', INT, SOURCE, INT, INT, INT, INT),
    timer: primitive('timer', INT),
    delay: primitive('delay', VOID, INT),
    priority: primitive('priority', INT),
    stop: primitive('stop', VOID),
    process_context: primitive('processContext', VOID_POINTER),
    caller_workspace: primitive('callerWorkspace', VOID_POINTER),
    resume: primitive('resume', VOID, SOURCE, SOURCE, INT),
    alloca: primitive('alloca', VOID_POINTER, UNSIGNED),
    move: primitive('move', VOID, VOID_POINTER, SOURCE, UNSIGNED),
    halt: taking(1, halt),
    trap: taking(0, ({ at }) =>
      primitiveNode(at, 'halt', VOID, [], 'the program reached __builtin_trap'),
    ),
    unreachable: taking(0, ({ at }) =>
      primitiveNode(at, 'halt', VOID, [], 'the program reached __builtin_unreachable'),
    ),
    return_address: taking(1, returnAddress),
    va_start: taking(1, startArguments, 2),
    va_end: taking(1, discardAll),
    va_copy: taking(2, ({ checker, at, operands: [to, from] }) =>
      convert(assignment(checker, at, to, from), VOID),
    ),
    prefetch: taking(1, discardAll, 3),
    expect: taking(2, firstOf(LONG)),
    assume_aligned: taking(2, firstOf(VOID_POINTER), 3),
    constant_p: taking(1, ({ at, operands: [value] }) =>
      integer(at, isConstant(value) || charactersOf(value) !== undefined),
    ),
    complex: taking(2, complexOf),
    classify_type: taking(1, typeClass),
    isfinite: floatTest(isFinite),
    isnormal: floatTest(isNormal),
    fpclassify: taking(6, classify),
    isless: ordering('<'),
    islessequal: ordering('<='),
    isgreater: ordering('>'),
    isgreaterequal: ordering('>='),
    islessgreater: ordering('<', '>'),
    isunordered: floatRelation(({ at }, a, b) => logical(at, '||', isNan(at, a), isNan(at, b))),
    add_overflow: withOverflow('add'),
    sub_overflow: withOverflow('sub'),
    mul_overflow: withOverflow('mul'),
    bswap16: libraryCall('__bswap16', UNSIGNED, UNSIGNED),
    bswap32: libraryCall('__bswap32', UNSIGNED, UNSIGNED),
    bswap64: libraryCall('__bswap64', LONG_LONG, UNSIGNED_LONG_LONG),
  }),
  ...forEachFloat('', DOUBLE),
  ...forEachFloat('f', FLOAT),
  ...forEachFloat('l', LONG_DOUBLE),
  ...['clz', 'ctz', 'popcount', 'parity', 'ffs', 'clrsb'].flatMap(bitCounts),
]);

/** `name` is without the prefix. */
export function isBuiltin(name: string): boolean {
  return BUILTINS.has(name);
}

export function builtinCall(name: string, use: BuiltinCall): Expression {
  const { at, operands } = use;
  const {
    takes: [least, most],
    build,
  } = BUILTINS.get(name) ?? fail(at, `${at.text} is not built in`);
  if (operands.length < least || operands.length > most)
    fail(at, `${name} takes ${least} argument${least === 1 ? '' : 's'}, not ${operands.length}`);
  return build(use);
}
