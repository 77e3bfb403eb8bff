/** The paper's `eval`, which it keeps abstract. Each expression becomes a function, once. */
import type { occam } from '#lang';
import { ProgramError } from '../faults.js';
import type { Builder } from '../flowchart/builder.js';
import type { Evaluate, Word } from '../flowchart/nodes.js';
import { show } from '../listings/text.js';
import { fixedBytesOf, primitiveOf, scalarName } from '../occam.js';
import { conversion, dyadic, monadic } from './operators.js';
import { bytesAt, locate, locateAs, sameLengths } from './places.js';
import type { Place } from './places.js';
import { loader, storer, valueOfBits } from './scalars.js';

/** Puts a value at an address. */
export type Fill = (env: number, address: number) => void;

export function evaluate(builder: Builder, expression: occam.Expression): Evaluate {
  const { at } = expression;
  switch (expression.kind) {
    case 'constant': {
      const value = valueOfBits(scalarName(expression.type), expression.value);
      return () => value;
    }
    case 'monadic': {
      const operand = evaluate(builder, expression.operand);
      const apply = monadic(builder, at, expression.operator, scalarName(expression.type));
      return (env) => apply(operand(env));
    }
    case 'dyadic':
      return evaluateDyadic(builder, expression);
    case 'conversion': {
      const operand = evaluate(builder, expression.operand);
      const [from, to] = [scalarName(expression.operand.type), scalarName(expression.type)];
      if (from === to) return operand;
      const convert = conversion(builder, expression, from, to);
      return (env) => convert(operand(env));
    }
    case 'size':
    case 'bytesin': {
      const place = locate(builder, expression.operand);
      const size =
        expression.kind === 'size' ? place.lengths[0] : bytesAt(place, expression.operand.type);
      return (env) => {
        place.address(env);
        return size(env);
      };
    }
    default: {
      const { address } = locate(builder, expression);
      const load = loader(builder.store, scalarName(expression.type));
      return (env) => load(address(env));
    }
  }
}

function evaluateDyadic(builder: Builder, node: occam.ExpressionOf<'dyadic'>): Evaluate {
  const left = evaluate(builder, node.left);
  const right = evaluate(builder, node.right);
  if (node.operator === 'AND') return (env) => (left(env) === 0 ? 0 : right(env));
  if (node.operator === 'OR') return (env) => (left(env) === 0 ? right(env) : 1);
  const apply = dyadic(builder, node.at, node.operator, scalarName(node.left.type));
  return (env) => apply(left(env), right(env));
}

/** A value that steers the program, so that there is no going on without it. */
export function decide(builder: Builder, expression: occam.Expression): Evaluate {
  const { store, world } = builder;
  const value = evaluate(builder, expression);
  if (expression.kind === 'constant') return value;
  return (env) => {
    const before = store.blindReads;
    const result = value(env);
    if (store.blindReads !== before && !world.assumption) {
      world.assume(expression.at, `${show(expression)}, which uses a value that is not defined`);
    }
    return result;
  };
}

/** A condition, a subscript or a count. */
export function decideWord(builder: Builder, expression: occam.Expression): Word {
  const value = decide(builder, expression);
  return primitiveOf(expression.type) === 'INT64' ? (env) => Number(value(env)) : (value as Word);
}

/** The address of a channel, which is what a name for it holds. */
export function channelOf(builder: Builder, expression: occam.Expression): Word {
  const { store } = builder;
  const { address } = locate(builder, expression);
  return (env) => store.word(address(env));
}

/** Whether an expression makes a new scalar, rather than standing for some bytes. */
export function isCalculated(expression: occam.Expression): boolean {
  if (expression.kind !== 'conversion') {
    return ['monadic', 'dyadic', 'size', 'bytesin'].includes(expression.kind);
  }
  return primitiveOf(expression.type) !== primitiveOf(expression.operand.type);
}

/** What is calculated from `undef` is `undef`. Nothing can be said of its errors either. */
export function calculate(builder: Builder, expression: occam.Expression): Fill {
  const { store } = builder;
  const value = evaluate(builder, expression);
  const put = storer(store, scalarName(expression.type));
  const bytes = fixedBytesOf(expression.type);
  return (env, address) => {
    const before = store.blindReads;
    try {
      put(address, value(env));
    } catch (error) {
      if (!(error instanceof ProgramError) || store.blindReads === before) throw error;
    }
    if (store.blindReads !== before) store.clear(address, bytes);
  };
}

/** Gives the value of an expression to a place of `type`, which has a fixed size. */
export function fill(builder: Builder, expression: occam.Expression, type: occam.Type): Fill {
  if (isCalculated(expression)) return calculate(builder, expression);
  const { store } = builder;
  const { address } = locateAs(builder, expression, type);
  const bytes = fixedBytesOf(type);
  return (env, to) => store.copy(to, address(env), bytes);
}

/** Where an assignment puts `source`, which must have been evaluated, and how many bytes. */
export function pairUp(
  builder: Builder,
  target: occam.Expression,
  source: Place,
): { readonly to: Word; readonly bytes: Word } {
  const place = sameLengths(builder, target.at, locate(builder, target), source.lengths);
  return { to: place.address, bytes: bytesAt(place, target.type) };
}
