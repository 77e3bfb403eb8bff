/** Where in the store an expression has its value. */
import type { SourcePosition } from '#isa';
import type { occam } from '#lang';
import type { Binding, Builder } from '../flowchart/builder.js';
import { inTurn } from '../flowchart/builder.js';
import type { Action, Word } from '../flowchart/nodes.js';
import { resultsOf } from '../flowchart/routines.js';
import { show } from '../listings/text.js';
import {
  WORD_BYTES,
  bytesOf,
  bytesOfKnown,
  dimensionsOf,
  fixedBytesOf,
  innermost,
  offsetInTable,
  underlying,
} from '../occam.js';
import { calculate, decideWord, fill, isCalculated } from './expressions.js';
import { rangeFault } from './operators.js';

/** `address` does the work and the checks. The `lengths` of an array hold only after it. */
export interface Place {
  readonly address: Word;
  readonly lengths: readonly Word[];
}

export function placeOfType(address: Word, type: occam.Type): Place {
  return { address, lengths: dimensionsOf(type).map((length) => () => length ?? 0) };
}

export function bytesAt({ lengths }: Pick<Place, 'lengths'>, type: occam.Type): Word {
  const fixed = bytesOf(type);
  if (fixed !== undefined) return () => fixed;
  const unit = fixedBytesOf(innermost(type));
  return (env) => lengths.reduce((bytes, length) => bytes * length(env), unit);
}

export function placeOfBinding(builder: Builder, binding: Binding, type: occam.Type): Place {
  const { store } = builder;
  const { frame, offset, isReference } = binding;
  const home = builder.reach(frame);
  const slot = (at: number): Word =>
    frame === builder.frame ? (env) => env + at : (env) => home(env) + at;
  if (!isReference) return placeOfType(slot(offset), type);
  let next = offset;
  const word = (): Word => {
    const address = slot(next);
    next += WORD_BYTES;
    return (env) => store.word(address(env));
  };
  return {
    address: word(),
    lengths: dimensionsOf(type).map((length) => (length === undefined ? word() : () => length)),
  };
}

export function locate(builder: Builder, expression: occam.Expression): Place {
  if (isCalculated(expression)) return calculated(builder, expression);
  switch (expression.kind) {
    case 'name': {
      const binding = builder.bindings.get(expression.variable);
      // A declared timer is never bound, since there is nothing to it.
      if (!binding) return placeOfType(() => 0, expression.type);
      return placeOfBinding(builder, binding, expression.variable.type);
    }
    case 'constant':
    case 'data': {
      const address = builder.constant(bytesOfKnown(expression));
      return placeOfType(() => address, expression.type);
    }
    case 'field': {
      const { address } = locate(builder, expression.base);
      const { offset } = expression.field;
      return placeOfType((env) => address(env) + offset, expression.type);
    }
    case 'subscript':
      return subscript(builder, expression);
    case 'slice':
      return slice(builder, expression);
    case 'table':
      return table(builder, expression);
    case 'conversion':
      return locate(builder, expression.operand);
    default: {
      const { prepare, places } = resultsOf(builder, [expression]);
      const [{ address, lengths }] = places;
      return { address: after(prepare, address), lengths };
    }
  }
}

function after(prepare: Action, address: Word): Word {
  return (env) => {
    prepare(env);
    return address(env);
  };
}

function calculated(builder: Builder, expression: occam.Expression): Place {
  const offset = builder.frame.allocate(fixedBytesOf(expression.type));
  const put = calculate(builder, expression);
  const address: Word = (env) => {
    put(env, env + offset);
    return env + offset;
  };
  return { address, lengths: [] };
}

/** The size of each element of an array. */
function strideOf(array: Place, type: occam.Type): Word {
  const structure = underlying(type);
  const element = structure.kind === 'array' ? structure.element : type;
  return bytesAt({ lengths: array.lengths.slice(1) }, element);
}

function subscript(builder: Builder, node: occam.ExpressionOf<'subscript'>): Place {
  const array = locate(builder, node.base);
  const index = decideWord(builder, node.index);
  const [length, ...lengths] = array.lengths;
  const stride = strideOf(array, node.base.type);
  const outOfRange = rangeFault(builder, node.at);
  const address: Word = (env) => {
    const start = array.address(env);
    const at = index(env);
    if (at < 0 || at >= length(env)) outOfRange(`the subscript of ${show(node)} is ${at}`);
    return start + at * stride(env);
  };
  return { address, lengths };
}

function slice(builder: Builder, node: occam.ExpressionOf<'slice'>): Place {
  const array = locate(builder, node.base);
  const from = decideWord(builder, node.from);
  const count = node.count && decideWord(builder, node.count);
  const [length, ...inner] = array.lengths;
  const stride = strideOf(array, node.base.type);
  const outOfRange = rangeFault(builder, node.at);
  // No other daemon can run between the evaluation of an address and the use of its lengths.
  let taken = 0;
  const address: Word = (env) => {
    const start = array.address(env);
    const first = from(env);
    taken = count ? count(env) : length(env) - first;
    if (first < 0 || taken < 0 || first + taken > length(env)) {
      outOfRange(`the slice ${show(node)} is out of range`);
    }
    return start + first * stride(env);
  };
  return { address, lengths: [() => taken, ...inner] };
}

function table(builder: Builder, { type, items }: occam.ExpressionOf<'table'>): Place {
  const offset = builder.frame.allocate(fixedBytesOf(type));
  const structure = underlying(type);
  const actions = items.map((item, index): Action => {
    let itemType = item.type;
    if (structure.kind === 'array') itemType = structure.element;
    if (structure.kind === 'record') itemType = structure.fields[index].type;
    const put = fill(builder, item, itemType);
    const itemOffset = offset + offsetInTable(type, index);
    return (env) => put(env, env + itemOffset);
  });
  return placeOfType(
    after(inTurn(actions), (env) => env + offset),
    type,
  );
}

/** The same place, with a check that it has the `wanted` lengths. */
export function sameLengths(
  builder: Builder,
  at: SourcePosition,
  place: Place,
  wanted: readonly (Word | undefined)[],
): Place {
  const { address, lengths } = place;
  const pairs = lengths.flatMap((own, index) => {
    const other = wanted[index];
    return other ? [{ own, other }] : [];
  });
  if (pairs.length === 0) return place;
  const outOfRange = rangeFault(builder, at);
  const checked: Word = (env) => {
    const start = address(env);
    for (const { own, other } of pairs) {
      if (own(env) !== other(env)) outOfRange('the sizes of two arrays differ');
    }
    return start;
  };
  return { address: checked, lengths };
}

/** A place that may be given a name of `type`. */
export function locateAs(builder: Builder, expression: occam.Expression, type: occam.Type): Place {
  const wanted = dimensionsOf(type).map((length) =>
    length === undefined ? undefined : (): number => length,
  );
  return sameLengths(builder, expression.at, locate(builder, expression), wanted);
}
