import { MOST_NEG } from '#isa';
import { WORD_BYTES } from '../../ir/index.js';
import { Datum, type Late } from '../lir/code.js';
import { operate, withConstant } from '../lir/simplify.js';
import { type Value, constant, isOperation, operation, symbol } from '../lir/values.js';

/** What `mint` loads. Data is reached from here, as that is shorter than its whole address. */
const MEMORY = new Datum('memory', 0);
MEMORY.address = MOST_NEG;

export function wordOffsetOf(datum: Datum, offset: number): Late {
  return () => ((datum.address + offset - MOST_NEG) | 0) >> 2;
}

function dataOffset(value: Value): Late | undefined {
  if (value.kind !== 'symbol' || value.target.kind !== 'datum') return undefined;
  return value.offset % WORD_BYTES === 0 ? wordOffsetOf(value.target, value.offset) : undefined;
}

/** Splits an address into a base and the word offset that `ldnl` or `stnl` can carry. */
export function splitAddress(address: Value): [base: Value, words: number | Late] {
  const whole = dataOffset(address);
  if (whole) return [symbol(MEMORY), whole];
  const displaced = withConstant(address, 'add');
  if (displaced && displaced[1] % WORD_BYTES === 0)
    return [displaced[0], displaced[1] / WORD_BYTES];
  const indexed = isOperation(address, 'add') && dataOffset(address.operands[1]);
  if (!indexed) return [address, 0];
  return [operation('add', 'word', [address.operands[0], symbol(MEMORY)]), indexed];
}

/** Sees an address as an index and a base, for elements of `bytes`. */
export function asSubscript(
  address: Value,
  bytes: number,
): [index: Value, base: Value] | undefined {
  if (!isOperation(address, 'add')) return undefined;
  const [scaled, base] = address.operands;
  const product = withConstant(scaled, 'mul');
  if (!product || product[1] % bytes !== 0 || base.kind === 'constant') return undefined;
  return [operate('mul', [product[0], constant(product[1] / bytes)]), base];
}
