// Loads, stores and block moves. Loads wrap as the memory does, so they need no check. A store
// goes ahead only where the room map allows it, which covers code, checkpoints and memory's end.
import { MODELS, MOST_NEG } from '#isa';
import { MOST_ROOM } from '../../write-barrier.js';
import { i32, int, memoryCopy, plus, select, when, type Code } from '../wasm/code.js';
import type { Place } from './context.js';
import { constant, floats, type KnownReal, type Value } from './state.js';
import type { BlockWriter } from './writer.js';

/** A place that may be stored into. */
export interface Target extends Place {
  /** Its offset in the frame, if it is there. */
  readonly inFrame?: number;
}

/** A block move whose checks have passed. */
export interface Move {
  readonly to: Target;
  readonly from: Place;
  readonly length: Value;
}

const MOST_REMEMBERED = 8;
const LONGEST_UNROLLED_MOVE = 32;
const LONGEST_MOVE = 4 * (MOST_ROOM - 1);

export function chargeAccess(w: BlockWriter, address: Value, count = 1): void {
  const { waitStates = 0, cpu } = w.context.arena.config;
  if (waitStates === 0) return;
  const outside = i32.geU(plus(w.code(address), MOST_NEG), int(MODELS[cpu].onChipBytes));
  w.chargeUpTo(waitStates * count, select(outside, int(waitStates * count), int(0)));
}

function frameTarget(
  w: BlockWriter,
  address: Value,
  bytes: number,
  align: number,
): Target | undefined {
  if (address.kind !== 'frame') return undefined;
  const inFrame = address.offset & -align;
  const place = w.context.inFrame(inFrame, bytes);
  return place && { pointer: place.pointer, offset: place.offset, inFrame };
}

/** Where to read a byte, a word or a double word. */
export function source(w: BlockWriter, address: Value, bytes: number): Place {
  const { context } = w;
  const align = Math.min(bytes, 4);
  const offset = i32.and(w.code(address), int(context.arena.mask & -align));
  return frameTarget(w, address, bytes, align) ?? context.inRam(offset);
}

export function recall(w: BlockWriter, address: Value): Value | KnownReal | undefined {
  if (address.kind !== 'frame') return undefined;
  return w.state.remembered.find(({ offset }) => offset === address.offset)?.value;
}

export function remember(w: BlockWriter, { inFrame }: Target, value: Value | KnownReal): void {
  if (inFrame === undefined) return;
  const kept = w.state.remembered.slice(0, MOST_REMEMBERED - 1);
  w.state.remembered = [{ offset: inFrame, value }, ...kept];
}

/** Drops what a store may have changed. */
export function forget(w: BlockWriter, { inFrame }: Target, bytes: number): void {
  w.state.remembered = w.state.remembered.filter(({ offset, value }) => {
    const end = offset + (value.kind === 'real' ? floats(value.length).bytes : 4);
    return inFrame !== undefined && (end <= inFrame || offset >= inFrame + bytes);
  });
}

export function loadWord(w: BlockWriter, address: Value): Value {
  chargeAccess(w, address);
  const known = recall(w, address);
  if (known && known.kind !== 'real') return known;
  const { pointer, offset } = source(w, address, 4);
  return w.value(i32.load(pointer, offset));
}

/** Bails out unless so many words, from an offset in memory, can be stored into. */
export function checkRoom(w: BlockWriter, offset: Code, words: Code): [check: Code, place: Place] {
  const { context } = w;
  const place = context.inRam(offset);
  const outside = w.bail(i32.geU(offset, int(context.arena.size)));
  return [[outside, w.bail(i32.ltU(context.roomAt(place), words))], place];
}

/** Where to store a byte or some words. */
export function target(w: BlockWriter, address: Value, bytes: number): Target {
  const align = Math.min(bytes, 4);
  const inFrame = frameTarget(w, address, bytes, align);
  if (inFrame) return inFrame;
  const offset = w.keep(i32.and(plus(w.code(address), MOST_NEG), int(-align)));
  const [check, place] = checkRoom(w, offset, int((bytes + 3) >> 2));
  w.emit(check);
  return place;
}

/** The next word of a target that spans several. */
export function wordOf({ pointer, offset, inFrame }: Target, index: number): Target {
  const shifted = inFrame === undefined ? undefined : inFrame + 4 * index;
  return { pointer, offset: offset + 4 * index, inFrame: shifted };
}

export function put(w: BlockWriter, place: Target, value: Value): void {
  w.commit();
  w.emit(i32.store(place.pointer, place.offset, w.code(value)));
  forget(w, place, 4);
  remember(w, place, value);
}

export function storeWord(w: BlockWriter, address: Value, value: Value): void {
  chargeAccess(w, address);
  put(w, target(w, address, 4), value);
}

function wordsSpanned(w: BlockWriter, address: Value, length: Value): Value {
  if (address.kind === 'frame' && length.kind === 'constant') {
    return constant(((address.offset & 3) + length.value + 3) >>> 2);
  }
  const bytes = i32.add(i32.and(w.code(address), int(3)), plus(w.code(length), 3));
  return w.value(i32.shrU(bytes, int(2)));
}

export function chargePerWord(w: BlockWriter, cycles: number, address: Value, length: Value): void {
  const words = wordsSpanned(w, address, length);
  const longest = length.kind === 'constant' ? length.value >>> 0 : LONGEST_MOVE;
  const most = cycles * (Math.min(longest, LONGEST_MOVE) / 4 + 2);
  if (words.kind === 'constant') w.charge(cycles * Math.min(words.value, MOST_ROOM));
  else w.chargeUpTo(Math.ceil(most), i32.mul(w.code(words), int(cycles)));
}

/** Checks a move. Those that are long, empty or overlap are left to the interpreter. */
export function prepareMove(w: BlockWriter, to: Value, from: Value, length: Value): Move {
  const { context } = w;
  const bytes = w.code(length);
  const fixed = length.kind === 'constant' && length.value > 0 ? length.value : Infinity;
  if (fixed > LONGEST_MOVE) w.bailIf(i32.geU(plus(bytes, -1), int(LONGEST_MOVE)));
  w.bailIf(i32.ltU(i32.sub(w.code(to), w.code(from)), bytes));

  const outsideFrame = (address: Value): Code => w.keep(plus(w.code(address), MOST_NEG));
  let origin: Place | undefined = frameTarget(w, from, fixed, 1);
  if (!origin) {
    const offset = outsideFrame(from);
    w.bailIf(i32.gtU(offset, i32.sub(int(context.arena.size), bytes)));
    origin = context.inRam(offset);
  }
  const inFrame = frameTarget(w, to, fixed, 1);
  if (inFrame) return { to: inFrame, from: origin, length };
  const [check, place] = checkRoom(w, outsideFrame(to), w.code(wordsSpanned(w, to, length)));
  w.emit(check);
  return { to: place, from: origin, length };
}

export function performMove(w: BlockWriter, { to, from, length }: Move): void {
  w.commit();
  const bytes = length.kind === 'constant' && length.value > 0 ? length.value : Infinity;
  forget(w, to, bytes);
  if (bytes > LONGEST_UNROLLED_MOVE) {
    const [toAt, fromAt] = [to, from].map(({ pointer, offset }) => plus(pointer, offset));
    // A copy of unknown length is a call out to the host, which most messages can do without.
    const isWord = i32.eq(w.code(length), int(4));
    w.emit(when(isWord, i32.store(to.pointer, to.offset, i32.load(from.pointer, from.offset))));
    w.emit(when(i32.eqz(isWord), memoryCopy(toAt, fromAt, w.code(length)), 'unlikely'));
    return;
  }
  // Words, not double words: a load that spans two recent stores cannot be forwarded from them.
  for (let done = 0; done < bytes; done += bytes - done >= 4 ? 4 : 1) {
    const [load, store] = bytes - done >= 4 ? [i32.load, i32.store] : [i32.load8, i32.store8];
    w.emit(store(to.pointer, to.offset + done, load(from.pointer, from.offset + done)));
  }
}
