// Sizes each routine's workspace, and writes the code that enters it.
import { WORD_BYTES } from '../../ir/index.js';
import { CompileError } from '../../source/index.js';
import { CALL_WORDS, INDIRECT_ALLOWANCE_WORDS, SCHEDULER_WORDS } from '../convention.js';
import { CodeLabel, type Procedure, type Variable } from '../lir/code.js';
import { type CallSite, Emitter } from '../select/emitter.js';
import { needsCallersStack } from './call-graph.js';
import { allocateSlots, homeOf } from './slots.js';

/** The limit is a routine's first parameter, and so is here before its frame is made. */
const LIMIT_ON_ENTRY = 1;

export interface RoutineCode {
  readonly procedure: Procedure;
  /** The prologue, the routine's own frame, and then the frames of its PAR branches. */
  readonly parts: readonly Emitter[];
}

function wordsForCall({ callee, shelter }: CallSite, caller: Procedure): number {
  const overflow = (callee ?? caller).onOverflow;
  // A routine that finds the stack full needs room to call the handler.
  const reserve = overflow ? CALL_WORDS + overflow.need : 0;
  if (!callee) return shelter + CALL_WORDS + Math.max(INDIRECT_ALLOWANCE_WORDS, reserve);
  return shelter + CALL_WORDS + (callee.recursive ? reserve : callee.need);
}

function refuseUnboundedCalls({ calls }: Emitter): void {
  const call = calls.find(({ callee }) => !callee || needsCallersStack(callee));
  if (!call) return;
  const name = call.callee?.origin.routine ?? 'an indirect call';
  throw new CompileError(`${name} needs a stack of its own to run in a PAR`, call.origin.at);
}

function checkStack(out: Emitter, procedure: Procedure): void {
  const overflow = procedure.onOverflow;
  out.op('ldl', LIMIT_ON_ENTRY);
  out.op('ldlp', -procedure.need);
  if (!overflow) return out.op('csub0', 0, { origin: procedure.origin, check: 'stack overflow' });
  const full = new CodeLabel();
  out.op('rev');
  out.op('gt');
  out.op('cj', { to: full });
  const returnsTo = new CodeLabel();
  // The call to the handler goes before the entry, out of the way.
  const check = out.items.splice(0);
  out.items.push(full);
  out.op('ldl', LIMIT_ON_ENTRY);
  out.op('call', { to: overflow.frame.entry });
  out.items.push(returnsTo, ...check);
  out.calls.push({
    callee: overflow,
    returnsTo,
    handler: undefined,
    step: undefined,
    origin: procedure.origin,
    shelter: -procedure.frame.size,
  });
}

function prologue(body: Emitter, copied: readonly Variable[]): Emitter {
  const { frame, machine } = body;
  const { procedure } = frame;
  const out = new Emitter(frame, machine);
  out.items.push(frame.entry);
  if (procedure.checksStack) checkStack(out, procedure);
  if (frame.size > 0) out.op('ajw', -frame.size);
  for (const parameter of copied) {
    for (let word = 0; word < parameter.words; word++) {
      out.op('ldl', homeOf(parameter) + word);
      out.op('stl', parameter.slot + word);
    }
  }
  if (procedure.ownsStack) {
    out.op('ldlp', frame.size - procedure.need);
    out.op('stl', procedure.limit.slot);
    out.op('ldc', 0);
    out.op('stl', frame.size - procedure.need);
  }
  return out;
}

/** Lays out a routine whose callees have been laid out. `bodies` has one entry for each frame. */
export function layOut(bodies: readonly Emitter[]): RoutineCode {
  const [own, ...branches] = bodies;
  const { procedure } = own.frame;
  branches.forEach(refuseUnboundedCalls);
  if (procedure.ownsStack) procedure.limit.weight++;
  let copied: Variable[] = [];
  // A branch's frame comes after the frame that holds it.
  for (const body of bodies.toReversed()) {
    const { frame, calls } = body;
    for (const variable of frame.variables) {
      const { holds } = variable;
      if (holds) variable.words = (holds.frame.size + holds.frame.below) * holds.copies;
    }
    copied = allocateSlots(body);
    frame.below = calls.reduce(
      (most, call) => Math.max(most, wordsForCall(call, procedure)),
      SCHEDULER_WORDS,
    );
  }
  for (const branch of branches) branch.items.unshift(branch.frame.entry);
  const stackWords = procedure.ownsStack
    ? Math.ceil((procedure.routine.stackBytes ?? 0) / WORD_BYTES) + 1
    : 0;
  procedure.need = own.frame.size + own.frame.below + stackWords;
  procedure.checksStack =
    procedure.recursive || (procedure.addressTaken && procedure.need > INDIRECT_ALLOWANCE_WORDS);
  return { procedure, parts: [prologue(own, copied), ...bodies] };
}
