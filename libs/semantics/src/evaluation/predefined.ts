/** The predefined routines that the compiler has built in, or that are written as ASM. */
import type { SourcePosition } from '#isa';
import { LINK_COUNT } from '#isa';
import type { occam } from '#lang';
import { fail } from '../faults.js';
import type { Builder } from '../flowchart/builder.js';
import { scalarName } from '../occam.js';
import { realResult } from './operators.js';

/** From the values of the parameters to those of the results. */
export type Meaning = (...operands: number[]) => readonly number[];

const WORD_BITS = 32n;
const DOUBLE_BITS = 64;

const unsigned = (word: number): bigint => BigInt(word >>> 0);
const low = (value: bigint): number => Number(BigInt.asIntN(Number(WORD_BITS), value));
const halves = (value: bigint): number[] => [low(value >> WORD_BITS), low(value)];
const joined = (high: number, word: number): bigint =>
  (unsigned(high) << WORD_BITS) | unsigned(word);
const distance = (places: number): bigint => BigInt(Math.min(places >>> 0, DOUBLE_BITS));
const ored = ([high, word]: number[]): number[] => [high | word];

function nearestEven(value: number): number {
  const rounded = Math.round(value);
  return rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

function wordRoutines(at: SourcePosition): Readonly<Record<string, Meaning>> {
  const fit = (value: bigint): number[] =>
    BigInt(low(value)) === value ? [low(value)] : fail(at, 'the result does not fit in INT');
  return {
    LONGADD: (a, b, carry) => fit(BigInt(a + b + (carry & 1))),
    LONGSUB: (a, b, borrow) => fit(BigInt(a - b - (borrow & 1))),
    LONGSUM: (a, b, carry) => halves(unsigned(a) + unsigned(b) + BigInt(carry & 1)),
    LONGDIFF: (a, b, borrow) => {
      const difference = unsigned(a) - unsigned(b) - BigInt(borrow & 1);
      return [Number(difference < 0n), low(difference)];
    },
    LONGPROD: (a, b, carry) => halves(unsigned(a) * unsigned(b) + unsigned(carry)),
    LONGDIV: (high, word, divisor) => {
      if (high >>> 0 >= divisor >>> 0) fail(at, 'the quotient does not fit in INT');
      const [whole, by] = [joined(high, word), unsigned(divisor)];
      return [low(whole / by), low(whole % by)];
    },
    SHIFTLEFT: (high, word, places) => halves(joined(high, word) << distance(places)),
    SHIFTRIGHT: (high, word, places) => halves(joined(high, word) >> distance(places)),
    NORMALISE: (high, word) => {
      const places = Math.clz32(high) + (high === 0 ? Math.clz32(word) : 0);
      return [places, ...halves(joined(high, word) << BigInt(places))];
    },
    ASHIFTRIGHT: (value, places) => [low(joined(value >> 31, value) >> distance(places))],
    ASHIFTLEFT: (value, places) =>
      fit(BigInt.asIntN(DOUBLE_BITS, BigInt(value) << distance(places))),
    ROTATELEFT: (value, places) => ored(halves(unsigned(value) << distance(places))),
    ROTATERIGHT: (value, places) => ored(halves(joined(value, 0) >> distance(places))),
    FRACMUL: (a, b) => {
      const product = BigInt(a) * BigInt(b);
      const [whole, rest, half] = [product >> 31n, BigInt.asUintN(31, product), 1n << 30n];
      return fit(whole + (rest > half || (rest === half && whole % 2n !== 0n) ? 1n : 0n));
    },
  };
}

function systemRoutines(builder: Builder, at: SourcePosition): Readonly<Record<string, Meaning>> {
  const { world, surroundings } = builder;
  const neighbour = (link: number): readonly number[] =>
    link >= 0 && link < LINK_COUNT
      ? surroundings.neighbour(world.processor, link)
      : fail(at, `there is no link ${link}`);
  return {
    ASSERT: (truth) => (truth === 0 ? fail(at, 'an ASSERT failed') : []),
    CAUSEERROR: () => fail(at, 'CAUSEERROR was called'),
    // The model may change to another daemon at any step anyway.
    RESCHEDULE: () => [],
    // This selects the forms of the bit routines that are written without ASM.
    'has.extended.instructions': () => [0],
    'NODE.NUMBER': () => [world.processor],
    'NODE.COUNT': () => [surroundings.processors],
    'NODE.NEIGHBOUR': (link) => [neighbour(link)[0]],
    'NODE.NEIGHBOUR.LINK': (link) => [neighbour(link)[1]],
  };
}

const REAL_FUNCTIONS: Readonly<Record<string, (value: number) => number>> = {
  ABS: Math.abs,
  DABS: Math.abs,
  SQRT: Math.sqrt,
  DSQRT: Math.sqrt,
  FPINT: nearestEven,
  DFPINT: nearestEven,
};

/** Undefined for a routine whose own text the model can run. */
export function meaningOf(
  builder: Builder,
  { predefined, name, results }: occam.Routine,
  at: SourcePosition,
): Meaning | undefined {
  if (!predefined) return undefined;
  if (Object.hasOwn(REAL_FUNCTIONS, name)) {
    const result = realResult(builder, at, scalarName(results[0]));
    return (value) => [result(REAL_FUNCTIONS[name](value))];
  }
  const meanings = { ...wordRoutines(at), ...systemRoutines(builder, at) };
  return Object.hasOwn(meanings, name) ? meanings[name] : undefined;
}
