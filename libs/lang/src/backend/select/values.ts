// Evaluates trees on the two three-register stacks, in the order that needs the fewest registers.
import { MOST_NEG, type Mnemonic, encodedLength } from '#isa';
import { WORD_BYTES } from '../../ir/index.js';
import { CodeLabel } from '../lir/code.js';
import { OPERATORS } from '../lir/operators.js';
import { MOST_POS, exactLog2 } from '../lir/simplify.js';
import {
  Effect,
  type Operation,
  REGISTERS,
  type Value,
  immediateOf,
  isOperation,
  known,
  symbol,
} from '../lir/values.js';
import { asSubscript, splitAddress, wordOffsetOf } from './addresses.js';
import type { Emitter } from './emitter.js';

/** The registers that are free on each stack. */
export interface Room {
  readonly words: number;
  readonly floats: number;
}

const COUNTS = Array.from({ length: REGISTERS + 1 }, (_, count) => count);
const ROOMS: readonly Room[][] = COUNTS.map((words) => COUNTS.map((floats) => ({ words, floats })));
export const ALL_FREE = ROOMS[REGISTERS][REGISTERS];

/** What is left beside values that are waiting on the stacks. */
export function beside(room: Room, words: number, floats = 0): Room {
  return ROOMS[room.words - words][room.floats - floats];
}

/** Within this of the most negative word, `mint; adc` is shorter than `ldc`. */
const NEAR_MOST_NEG = 0x100000;
/** In a loop, a constant of this many bytes is quicker to load from memory. */
const SHORTEST_POOLED = 7;
const SQRT_STEPS = { f32: 2, f64: 5 } as const;
const DOUBLE_BYTES = 2 * WORD_BYTES;

function pushConstant(out: Emitter, value: number): void {
  if (value >= MOST_NEG + NEAR_MOST_NEG && value !== MOST_POS) {
    if (out.weight === 1 || encodedLength(value) < SHORTEST_POOLED) return out.op('ldc', value);
    out.op('mint');
    return out.op('ldnl', wordOffsetOf(out.machine.pooled('word', value), 0));
  }
  out.op('mint');
  if (value === MOST_POS) out.op('not');
  else if (value !== MOST_NEG) out.op('adc', value - MOST_NEG);
}

function addBytes(out: Emitter, offset: number): void {
  if (offset % WORD_BYTES !== 0) out.op('adc', offset & (WORD_BYTES - 1));
}

function pushSymbol(out: Emitter, { target, offset }: Value & { kind: 'symbol' }): void {
  if (target.kind === 'missing') throw new Error(`${target.name} was not reported as missing`);
  if (target.kind === 'datum') {
    out.op('mint');
    out.op('ldnlp', wordOffsetOf(target, offset));
    return addBytes(out, offset);
  }
  const from = new CodeLabel();
  out.op('ldc', {
    to: target.kind === 'label' ? target : target.frame.entry,
    from,
    addend: offset,
  });
  out.op('ldpi');
  out.items.push(from);
}

function beginsFresh(out: Emitter, value: Value): boolean {
  if (value.kind === 'variable') return out.isFresh(value);
  return (
    value.kind === 'operation' && value.operands.length === 1 && beginsFresh(out, value.operands[0])
  );
}

function fits({ words, floats }: Value, room: Room): boolean {
  return words <= room.words && floats <= room.floats;
}

/** Leaves `right` on top of `left`, or, if they commute, either way round. */
export function pushPair(
  out: Emitter,
  left: Value,
  right: Value,
  room: Room,
  commutes = false,
): void {
  const onWords = left.shape === 'word';
  const rest = onWords ? beside(room, 1) : beside(room, 0, 1);
  const rightFitsSecond = fits(right, rest);
  if (fits(left, rest) && (!rightFitsSecond || beginsFresh(out, right))) {
    push(out, right, room);
    push(out, left, rest);
    if (!commutes) out.op(onWords ? 'rev' : 'fprev');
    return;
  }
  const second = rightFitsSecond ? right : setAside(out, right, room);
  push(out, left, room);
  push(out, second, rest);
}

export function setAside(out: Emitter, value: Value, room: Room = ALL_FREE): Value {
  const temporary = out.temporary(value.shape);
  push(out, value, room);
  out.store(temporary);
  return temporary;
}

/** Fills the word registers with up to three values, so that the last is in A. */
export function pushAll(out: Emitter, values: readonly Value[], room: Room = ALL_FREE): void {
  if (values.length === 1) push(out, values[0], room);
  if (values.length === 2) pushPair(out, values[0], values[1], room);
  if (values.length < REGISTERS) return;
  const [first, second, third] = values;
  if (third.words === 2 && second.words === 1) {
    push(out, first, room);
    pushPair(out, second, third, beside(room, 1));
    return;
  }
  const last = third.words === 1 ? third : setAside(out, third, room);
  pushPair(out, first, second, room);
  push(out, last, beside(room, 2));
}

/** Deals with the FPU's error flag as a value leaves the FPU. It takes one register. */
export function settle(out: Emitter, value: Value): void {
  if (value.effects & Effect.checkedFloat) {
    const site = value.kind === 'operation' ? value.site : undefined;
    out.op('fpchkerr', 0, { origin: site?.origin ?? out.note.origin, check: site?.message });
  } else if (value.effects & Effect.laxFloat && out.machine.checksFloats) {
    out.op('fpuclrerr');
  }
}

function emitCode(out: Emitter, { operator, site }: Operation): void {
  const note = site ? { origin: site.origin, check: site.message } : out.note;
  for (const name of OPERATORS[operator].code) out.op(name, 0, note);
}

function pushLoad(out: Emitter, { shape, operands: [address] }: Operation, room: Room): void {
  if (shape === 'word') {
    const [base, words] = splitAddress(address);
    push(out, base, room);
    return out.op('ldnl', words);
  }
  const subscript = asSubscript(address, shape === 'f32' ? WORD_BYTES : DOUBLE_BYTES);
  if (subscript) pushPair(out, ...subscript, room);
  else push(out, address, room);
  if (shape === 'f32') out.op(subscript ? 'fpldnlsni' : 'fpldnlsn');
  else out.op(subscript ? 'fpldnldbi' : 'fpldnldb');
}

function pushProduct(out: Emitter, value: Value, by: number, room: Room): boolean {
  const shift = exactLog2(by);
  if (shift === undefined) return false;
  push(out, value, room);
  if (by === WORD_BYTES) {
    out.op('bcnt');
  } else if (by === 2 && out.has('dup')) {
    out.op('dup');
    out.op('bsub');
  } else {
    out.op('ldc', shift);
    out.op('shl');
  }
  return true;
}

function pushSubscript(out: Emitter, address: Operation, room: Room): boolean {
  const double = out.has('wsubdb') ? asSubscript(address, DOUBLE_BYTES) : undefined;
  const subscript = double ?? asSubscript(address, WORD_BYTES);
  if (!subscript) return false;
  pushPair(out, ...subscript, room);
  out.op(double ? 'wsubdb' : 'wsub');
  return true;
}

function pushWordOperation(out: Emitter, node: Operation, room: Room): void {
  const { operator, operands, site } = node;
  const [left, right] = operands;
  const immediate = immediateOf(operator, operands);
  if (immediate !== undefined) {
    push(out, left, room);
    if (operator === 'eq') out.op('eqc', immediate);
    else if (operator === 'add') out.op('ldnlp', immediate / WORD_BYTES);
    else out.op('adc', immediate, site && { origin: site.origin, check: site.message });
    return;
  }
  if (operator === 'add' && pushSubscript(out, node, room)) return;
  if (operator === 'mul' && pushProduct(out, left, known(right) ?? 0, room)) return;
  if (operator === 'sar') {
    const count = right.words === 1 ? right : setAside(out, right, room);
    push(out, left, room);
    out.op('xdble');
    push(out, count, beside(room, 2));
  } else if (operands.length === 2) {
    pushPair(out, left, right, room, OPERATORS[operator].commutes);
  } else {
    pushAll(out, operands, room);
  }
  emitCode(out, node);
  if (operator === 'eq') out.op('eqc', 0);
}

/** Pushes the address of a value that is in memory already. */
function pushAddressOf(out: Emitter, value: Value, room: Room): void {
  if (value.kind === 'variable') out.access('address', value.variable, value.word);
  else if (value.kind === 'constant')
    push(out, symbol(out.machine.pooled(value.shape, value.value)), room);
  else if (isOperation(value, 'load')) push(out, value.operands[0], room);
}

function isInMemory(out: Emitter, value: Value): boolean {
  if (value.kind === 'variable') return !out.isFresh(value);
  return value.kind === 'constant' || isOperation(value, 'load');
}

/** Addition and multiplication can take an operand straight from memory. */
function pushWithMemoryOperand(out: Emitter, node: Operation, room: Room): boolean {
  const { operator, shape, operands } = node;
  if (operator !== 'fadd' && operator !== 'fmul') return false;
  const takes = (value: Value): boolean => isInMemory(out, value) && value.floats < room.floats;
  const [first, second] =
    takes(operands[1]) && operands[0].kind !== 'constant' ? operands : operands.toReversed();
  if (!takes(second)) return false;
  push(out, first, room);
  if (operator === 'fmul' && second.kind === 'constant' && [2, 1 / 2].includes(second.value)) {
    out.op(second.value === 2 ? 'fpumulby2' : 'fpudivby2');
    return true;
  }
  pushAddressOf(out, second, beside(room, 0, 1));
  out.op(`fpldnl${operator === 'fadd' ? 'add' : 'mul'}${shape === 'f32' ? 'sn' : 'db'}`);
  return true;
}

function emitRemainder(out: Emitter): void {
  const [again, done] = [new CodeLabel(), new CodeLabel()];
  out.op('fpremfirst');
  out.op('eqc', 0);
  out.op('cj', { to: done });
  out.items.push(again);
  out.op('fpremstep');
  out.op('cj', { to: again });
  out.items.push(done);
}

function pushFpuOperation(out: Emitter, node: Operation, room: Room): void {
  const { operator, operands, shape } = node;
  if (pushWithMemoryOperand(out, node, room)) return;
  if (operands.length === 1) push(out, operands[0], room);
  else pushPair(out, operands[0], operands[1], room, OPERATORS[operator].commutes);
  for (const name of OPERATORS[operator].code) out.op(name);
  if (operator === 'frem') {
    emitRemainder(out);
  } else if (operator === 'fsqrt' && shape !== 'word') {
    const steps = Array.from({ length: SQRT_STEPS[shape] }, (): Mnemonic => 'fpusqrtstep');
    for (const name of ['fpusqrtfirst', ...steps, 'fpusqrtlast'] as const) out.op(name);
  } else if (operator === 'fleOrdered') {
    for (const name of ['fpordered', 'fpgt', 'eqc', 'and'] as const) out.op(name);
  } else if (operator === 'toInt') {
    if (node.site) out.op('fpuchki32');
    settle(out, node);
    const temporary = out.temporary();
    out.access('address', temporary.variable, 0);
    out.op('fpstnli32');
    return out.load(temporary);
  }
  if (shape === 'word') settle(out, node);
}

function pushConversion(out: Emitter, node: Operation, room: Room): void {
  const [word] = node.operands;
  const isStored = word.kind === 'variable' || isOperation(word, 'load');
  pushAddressOf(out, isStored ? word : setAside(out, word, room), room);
  emitCode(out, node);
  if (node.operator === 'fromUnsigned') out.op('fpb32tor64');
  else out.op(node.shape === 'f32' ? 'fpi32tor32' : 'fpi32tor64');
}

/** Leaves a value on top of its stack. `room` is at least what the value needs. */
export function push(out: Emitter, value: Value, room: Room = ALL_FREE): void {
  switch (value.kind) {
    case 'constant':
      if (value.shape === 'word') return pushConstant(out, value.value);
      if (Object.is(value.value, 0))
        return out.op(value.shape === 'f32' ? 'fpldzerosn' : 'fpldzerodb');
      pushAddressOf(out, value, room);
      return out.op(value.shape === 'f32' ? 'fpldnlsn' : 'fpldnldb');
    case 'variable':
      return out.load(value);
    case 'address':
      out.access('address', value.variable, value.offset >> 2);
      return addBytes(out, value.offset);
    case 'symbol':
      return pushSymbol(out, value);
    case 'late':
      return out.op('ldc', value.value);
    case 'distance':
      return out.op('ldc', { to: value.to, from: value.from });
    case 'operation':
      if (value.operator === 'load') return pushLoad(out, value, room);
      if (value.operands[0].shape !== 'word') return pushFpuOperation(out, value, room);
      if (value.shape !== 'word') return pushConversion(out, value, room);
      return pushWordOperation(out, value, room);
  }
}
