// Gives variables their slots: the most used lowest, where they need no prefix, and arrays on top.
import { encodedLength } from '#isa';
import { CALL_WORDS } from '../convention.js';
import type { Frame, Variable } from '../lir/code.js';
import { firstAtLeast } from '../optimise/copies.js';
import type { Emitter } from '../select/emitter.js';
import { type Lifetime, lifetimesOf } from './lifetimes.js';

const MOST_SMALL_WORDS = 4;
/** The cycles of an `ldl` and an `stl`, prefixes apart. */
const COPY_CYCLES = 3;

/** The times at which one word of the workspace is taken, in order. */
class Word {
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];

  isFree({ start, end }: Lifetime): boolean {
    return !(this.starts[firstAtLeast(this.ends, start)] <= end);
  }

  take({ start, end }: Lifetime): void {
    const index = firstAtLeast(this.ends, start);
    this.starts.splice(index, 0, start);
    this.ends.splice(index, 0, end);
  }
}

type Tenant = readonly [Variable, Lifetime];

/** Gives the number of words used. */
function placeSmall(frame: Frame, tenants: readonly Tenant[]): number {
  const words: Word[] = [];
  const word = (slot: number): Word => (words[slot] ??= new Word());
  frame.steps.forEach(({ lowWords, mode }, index) => {
    // The operands of a call are free again by the time that it gives its results.
    const lifetime = { start: 2 * index, end: 2 * index + Number(mode !== 'plain') };
    for (let slot = 0; slot < lowWords; slot++) word(slot).take(lifetime);
  });
  for (const [variable, lifetime] of tenants.toSorted(([a], [b]) => b.weight - a.weight)) {
    let run = 0;
    let slot = 0;
    for (; run < variable.words; slot++) run = word(slot).isFree(lifetime) ? run + 1 : 0;
    variable.slot = slot - run;
    for (let taken = variable.slot; taken < slot; taken++) word(taken).take(lifetime);
  }
  return words.length;
}

/** Stacks them from word 0, as their lifetimes mostly nest. Gives the number of words used. */
function placeLarge(tenants: readonly Tenant[]): number {
  const stack: Tenant[] = [];
  let most = 0;
  for (const tenant of tenants.toSorted(
    ([a, x], [b, y]) => x.start - y.start || a.words - b.words,
  )) {
    const [variable, { start }] = tenant;
    while (stack.length > 0 && stack[stack.length - 1][1].end < start) stack.pop();
    const beneath = stack.at(-1)?.[0];
    variable.slot = beneath ? beneath.slot + beneath.words : 0;
    most = Math.max(most, variable.slot + variable.words);
    stack.push(tenant);
  }
  return most;
}

/** Where the caller put a parameter, counted from the workspace pointer. */
export function homeOf({ frame, parameterWord = 0 }: Variable): number {
  return frame.size + 1 + frame.procedure.hiddenWords + parameterWord;
}

/** Whether a parameter is so far up, and so much used, that it pays to copy it down. */
function isWorthCopying(parameter: Variable, frameWords: number, smallWords: number): boolean {
  if (parameter.frame.procedure.routine.variadic || parameter.words === 0) return false;
  const far = encodedLength(frameWords + CALL_WORDS) - 1;
  const saved = Math.max(far - (encodedLength(smallWords >> 1) - 1), 0) * parameter.weight;
  return saved > (COPY_CYCLES + far) * parameter.words;
}

/** Sets the frame's size and its variables' slots. Gives the parameters that are to be copied. */
export function allocateSlots({ frame, scratch }: Emitter): Variable[] {
  const used = frame.variables.filter((variable) => variable.weight > 0);
  const tenants: Tenant[] = [
    ...lifetimesOf(frame, used),
    ...scratch.map(({ variable, step }): Tenant => [variable, { start: 2 * step, end: 2 * step }]),
  ];
  const isLarge = ([variable]: Tenant): boolean =>
    variable.words > MOST_SMALL_WORDS || !!variable.holds;
  const parameters = tenants.filter(([variable]) => variable.parameterWord !== undefined);
  const locals = tenants.filter(([variable]) => variable.parameterWord === undefined);
  const [small, large] = [locals.filter((tenant) => !isLarge(tenant)), locals.filter(isLarge)];
  const largeWords = placeLarge(large);
  let smallWords = placeSmall(frame, small);
  const copied = parameters.filter(([each]) =>
    isWorthCopying(each, smallWords + largeWords, smallWords),
  );
  if (copied.length > 0) smallWords = placeSmall(frame, [...small, ...copied]);
  frame.size = smallWords + largeWords;
  for (const [variable] of large) variable.slot += smallWords + (variable.holds?.frame.below ?? 0);
  for (const tenant of parameters) if (!copied.includes(tenant)) tenant[0].slot = homeOf(tenant[0]);
  return copied.map(([variable]) => variable);
}
