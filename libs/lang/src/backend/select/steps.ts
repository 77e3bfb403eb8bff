import { MOST_NEG } from '#isa';
import { CALL_WORDS, SCHEDULER_WORDS } from '../convention.js';
import {
  type Action,
  CodeLabel,
  type Frame,
  type Procedure,
  type Step,
  loopDepths,
} from '../lir/code.js';
import {
  type Place,
  REGISTERS,
  type Value,
  address,
  constant,
  isOperation,
  operation,
  place,
} from '../lir/values.js';

import { splitAddress } from './addresses.js';
import { Emitter, type Machine } from './emitter.js';
import { ALL_FREE, beside, push, pushAll, pushPair, setAside, settle } from './values.js';

/** How much more often the body of a loop is taken to run than the code around it. */
const LOOP_WEIGHT = 8;
const DEEPEST_WEIGHED_LOOP = 6;

function pushOperands(out: Emitter, operands: readonly Value[]): void {
  pushAll(out, operands);
  if (operands.length === 1 && operands[0].shape !== 'word') settle(out, operands[0]);
}

/** A 32-bit float that is only being copied is quicker to move as a word. */
function copiedAsWord(out: Emitter, value: Value): Value {
  if (value.shape !== 'f32') return value;
  if (isOperation(value, 'load')) return operation('load', 'word', value.operands);
  return value.kind === 'variable' && !out.isFresh(value)
    ? place(value.variable, 'word', value.word)
    : value;
}

function selectSet(out: Emitter, [target]: readonly Place[], [source]: readonly Value[]): void {
  const value = copiedAsWord(out, source);
  pushOperands(out, [value]);
  out.store(value === source ? target : place(target.variable, 'word', target.word));
}

function selectStore(out: Emitter, [source, at]: readonly Value[], byte: boolean): void {
  const value = copiedAsWord(out, source);
  if (value.shape !== 'word') {
    const target = at.floats < REGISTERS ? at : setAside(out, at);
    pushOperands(out, [value]);
    push(out, target, beside(ALL_FREE, 0, 1));
    return out.op(value.shape === 'f32' ? 'fpstnlsn' : 'fpstnldb');
  }
  const [base, words] = byte ? [at, 0] : splitAddress(at);
  pushPair(out, value, base, ALL_FREE);
  out.op(byte ? 'sb' : 'stnl', words);
}

function hiddenOperands({ frame }: Emitter, callee: Procedure | undefined): Value[] {
  const hidden: Value[] = [];
  if (!callee || callee.takesLimit) {
    const { procedure } = frame;
    // Where the caller's own workspace allows for the callee's, no limit is needed.
    hidden.push(
      procedure.unbounded && frame === procedure.frame
        ? place(procedure.limit)
        : constant(MOST_NEG),
    );
  }
  const enclosure = callee?.takesLink ? callee.frame.enclosure : undefined;
  if (enclosure?.kind === 'linked') hidden.push(address(enclosure.frame.base));
  return hidden;
}

function selectCall(
  out: Emitter,
  step: Step,
  action: Action & { kind: 'call' },
  stubs: (() => void)[],
): void {
  const callee = action.callee?.kind === 'procedure' ? action.callee : undefined;
  const words = [...hiddenOperands(out, callee), ...step.operands];
  const pointer = callee ? undefined : words.pop();
  const onStack = words.slice(REGISTERS);
  // An ALT's state lies at and below the workspace pointer, so a call must go beneath it.
  const shelter = step.mode === 'alt' ? SCHEDULER_WORDS + onStack.length : 0;
  if (shelter === 0) step.lowWords = Math.max(step.lowWords, onStack.length);
  const entry = callee?.frame.entry ?? new CodeLabel();
  if (pointer) {
    // `call` saves the operands, and a stub then goes on to the routine.
    const held = out.temporary();
    push(out, pointer);
    out.store(held);
    stubs.push(() => {
      out.items.push(entry);
      out.op('ldl', () => held.variable.slot + CALL_WORDS + shelter);
      out.op('gcall');
    });
  }
  onStack.forEach((word, index) => {
    push(out, word);
    out.op('stl', index - shelter);
  });
  pushAll(out, words.slice(0, REGISTERS).reverse());
  if (shelter > 0) out.op('ajw', -shelter);
  out.op(
    'call',
    { to: entry },
    action.waitsOn ? { origin: step.origin, waitsOn: action.waitsOn } : undefined,
  );
  const returnsTo = new CodeLabel();
  out.items.push(returnsTo);
  if (shelter > 0) out.op('ajw', shelter);
  out.calls.push({
    callee,
    step: out.step,
    returnsTo,
    handler: step.targets[0],
    origin: step.origin,
    shelter,
  });
}

function selectApply(out: Emitter, step: Step, action: Action & { kind: 'apply' }): void {
  pushOperands(out, step.operands);
  const { check, waitsOn } = action;
  const note = check || waitsOn ? { origin: step.origin, check, waitsOn } : out.note;
  for (const instruction of action.code) {
    const [name, operand] = typeof instruction === 'string' ? [instruction, 0] : instruction;
    out.require(name);
    out.op(name, operand, note);
  }
  if (action.after) out.items.push(action.after);
}

function selectLoopEnd(out: Emitter, { results, targets }: Step): void {
  const after = new CodeLabel();
  out.access('address', results[0].variable, 0);
  out.op('ldc', { to: after, from: targets[0] });
  out.op('lend');
  out.items.push(after);
}

function selectStep(out: Emitter, step: Step, stubs: (() => void)[]): void {
  const { action, operands, targets } = step;
  const { frame } = out;
  switch (action.kind) {
    case 'set':
      return selectSet(out, step.results, operands);
    case 'store':
      return selectStore(out, operands, action.byte);
    case 'apply':
      return selectApply(out, step, action);
    case 'call':
      return selectCall(out, step, action, stubs);
    case 'return':
      pushOperands(out, operands);
      out.op('ajw', () => frame.size);
      return out.op('ret');
    case 'label':
      out.items.push(action.label);
      return;
    case 'jump':
      if (!frame.procedure.routine.atomic) return out.op('j', { to: targets[0] });
      out.op('ldc', 0);
      return out.op('cj', { to: targets[0] });
    case 'branch':
      push(out, operands[0]);
      return out.op('cj', { to: targets[0] });
    case 'loopEnd':
      return selectLoopEnd(out, step);
    case 'relative':
      return out.op(action.name, { to: targets[0] });
    case 'items':
      for (const item of action.items) {
        if (item.kind === 'op') out.require(item.name);
        out.items.push({ kind: 'raw', item, note: out.note });
      }
  }
}

export function selectFrame(frame: Frame, machine: Machine): Emitter {
  const out = new Emitter(frame, machine);
  const depths = loopDepths(frame.steps);
  const stubs: (() => void)[] = [];
  frame.steps.forEach((step, index) => {
    out.step = index;
    out.weight = LOOP_WEIGHT ** Math.min(depths[index], DEEPEST_WEIGHED_LOOP);
    if (step.origin !== out.note.origin) out.note = { origin: step.origin };
    selectStep(out, step, stubs);
    const { kind } = step.action;
    if (kind === 'apply' || kind === 'call') for (const result of step.results) out.store(result);
  });
  for (const stub of stubs) stub();
  return out;
}
