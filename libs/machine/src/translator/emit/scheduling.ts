// Processes and internal channels, within one priority. Links, and anything that changes the
// priority, go to the interpreter.
import { CYCLES_PER_WORD_MOVED, MOST_NEG } from '#isa';
import {
  ALT_ENABLING,
  ALT_READY,
  ALT_WAITING,
  NONE_SELECTED,
  NOT_PROCESS,
  TIMER_QUEUE_HEADS,
  WS_IPTR,
  WS_LINK,
  WS_STATE,
} from '../../constants.js';
import { WAITING_CYCLES } from '../../interpreter/communication.js';
import { extraCycles } from '../../interpreter/operation.js';
import { SchedulerEvent } from '../../types.js';
import { Exit, callHelper, Local, addressOf, read, write, type MailboxField } from '../abi.js';
import type { Step } from '../region.js';
import { br, get, i32, i64, int, plus, select, set, when } from '../wasm/code.js';
import type { Binary, Code } from '../wasm/code.js';
import {
  chargePerWord,
  checkRoom,
  forget,
  loadWord,
  performMove,
  prepareMove,
  put,
  storeWord,
  target,
  type Target,
} from './access.js';
import type { Emitters } from './arithmetic.js';
import type { RegionContext } from './context.js';
import { constant, type Value } from './state.js';
import type { BlockWriter, Emit } from './writer.js';

const NOBODY = int(NOT_PROCESS);

const count = (field: MailboxField, change = 1): Code => write(field, plus(read(field), change));
const withPriority = (wptr: Code): Code => i32.or(wptr, read('priority'));
const workspaceOf = (w: BlockWriter, wdesc: Code): Value => w.value(i32.and(wdesc, int(~3)));
const ownWdesc = (w: BlockWriter): Code => withPriority(w.code(w.workspace));
const own = (w: BlockWriter, slot: number): Target => target(w, w.above(w.workspace, slot), 4);

function wordAt(context: RegionContext, address: Code): Code {
  const { pointer, offset } = context.wordAt(address);
  return i32.load(pointer, offset);
}

function record(event: SchedulerEvent, time: Code, wdesc: Code, iptr: Code, detail = int(0)): Code {
  const tell = callHelper('record', int(event), time, wdesc, iptr, detail);
  return when(read('observed'), tell, 'unlikely');
}

function balance(operation: Binary, time: Code): Code {
  const at = addressOf('readyBalance');
  return i64.store(int(0), at, operation(i64.load(int(0), at), i64.signed(time)));
}

/** Takes the next process from the run queue, into the locals from which a jump out starts. */
export function dequeue(context: RegionContext): Code {
  const [wptr, clock] = [get(Local.wptr), get(Local.clock)];
  const none = [set(Local.exit, int(Exit.stopped)), br(context.leave)];
  const following = wordAt(context, plus(wptr, WS_LINK));
  return [
    when(i32.eq(read('front'), NOBODY), none),
    set(Local.wptr, read('front')),
    write('front', select(i32.eq(wptr, read('back')), NOBODY, following)),
    set(Local.wptr, i32.and(wptr, int(~3))),
    set(Local.iptr, wordAt(context, plus(wptr, WS_IPTR))),
    count('dequeued'),
    balance(i64.add, clock),
    write('lastSwitch', clock),
    record(SchedulerEvent.run, clock, withPriority(wptr), get(Local.iptr)),
  ];
}

/** Checks that a process can be made ready, and gives the action that does it. */
function prepareEnqueue(w: BlockWriter, wdesc: Code): () => void {
  w.bailIf(i32.ne(i32.and(wdesc, int(1)), read('priority')));
  // The new process is named either by the front of an empty queue or by the last process.
  const link = w.temporary(int(addressOf('front')));
  const offset = w.keep(i32.and(plus(read('back'), MOST_NEG + WS_LINK), int(~3)));
  const [check, last] = checkRoom(w, offset, int(1));
  w.emit(when(i32.ne(read('front'), NOBODY), [check, set(link, plus(last.pointer, last.offset))]));
  return () => {
    const wptr = w.code(workspaceOf(w, wdesc));
    w.commit();
    forget(w, last, 4);
    w.emit([
      record(SchedulerEvent.ready, w.now, wdesc, wordAt(w.context, plus(wptr, WS_IPTR))),
      i32.store(get(link), 0, wptr),
      write('back', wptr),
      count('enqueued'),
      balance(i64.sub, w.now),
    ]);
  };
}

/** Checks that the process can stop, and gives the action that ends its turn. */
function prepareSuspend(
  w: BlockWriter,
  step: Step,
  why: SchedulerEvent,
  detail?: Code,
): () => void {
  const saved = own(w, WS_IPTR);
  return () => {
    put(w, saved, constant(step.next));
    w.emit(record(why, w.now, ownWdesc(w), int(step.next), detail));
  };
}

/** The word of an internal channel, and the process that it names. */
function openChannel(w: BlockWriter, channel: Value): { word: Target; holder: Code } {
  w.bailIf(i32.lt(w.code(channel), int(TIMER_QUEUE_HEADS)));
  const word = target(w, channel, 4);
  return { word, holder: w.keep(i32.load(word.pointer, word.offset)) };
}

function noteChannel(w: BlockWriter, { pointer, offset }: Target): Code {
  const at = w.context.arena.channelUse.byteOffset + (offset >> 2);
  return i32.store8(i32.shrU(pointer, int(2)), at, plus(read('priority'), 1));
}

interface Message {
  readonly sending: boolean;
  readonly pointer: Value;
  readonly length: Value;
  readonly cyclesPerWord: number;
}

function communicate(w: BlockWriter, step: Step, message: Message): void {
  const { sending, pointer, length, cyclesPerWord } = message;
  const { word, holder } = openChannel(w, w.state.b);
  const wait = (meanwhile?: () => void): void => {
    const slot = own(w, WS_STATE);
    const why = sending ? SchedulerEvent.output : SchedulerEvent.input;
    const suspend = prepareSuspend(w, step, why, w.b);
    w.charge(cyclesPerWord && WAITING_CYCLES);
    put(w, word, w.value(ownWdesc(w)));
    put(w, slot, pointer);
    w.emit([noteChannel(w, word), count('channelWaiters')]);
    suspend();
    meanwhile?.();
    w.switchProcess(step.next);
  };
  w.fork(i32.eq(holder, NOBODY), undefined, wait);

  const theirSlot = w.above(workspaceOf(w, holder), WS_STATE);
  const theirs = loadWord(w, theirSlot);
  const enqueue = prepareEnqueue(w, holder);
  if (sending) {
    const state = w.code(theirs);
    w.fork(i32.ltU(plus(state, -ALT_ENABLING), int(3)), undefined, () => {
      const alt = target(w, theirSlot, 4);
      wait(() => {
        const isReady = i32.eq(state, int(ALT_READY));
        w.fork(isReady, undefined, () => w.switchProcess(step.next));
        put(w, alt, constant(ALT_READY));
        w.fork(i32.ne(state, int(ALT_WAITING)), 'unlikely', () => w.switchProcess(step.next));
        enqueue();
      });
    });
  }
  const [to, from] = sending ? [theirs, pointer] : [pointer, theirs];
  const move = prepareMove(w, to, from, length);
  if (cyclesPerWord) chargePerWord(w, cyclesPerWord, pointer, length);
  performMove(w, move);
  put(w, word, constant(NOT_PROCESS));
  w.emit(count('channelWaiters', -1));
  enqueue();
}

const transfer =
  (sending: boolean): Emit =>
  (w, step) => {
    const { a: length, c: pointer } = w.state;
    communicate(w, step, { sending, pointer, length, cyclesPerWord: CYCLES_PER_WORD_MOVED });
  };

const outputRegister =
  (bytes: number): Emit =>
  (w, step) => {
    storeWord(w, w.workspace, w.state.a);
    // The segment starts at this instruction, so the interpreter would only store that again.
    w.state.committed = false;
    const length = constant(bytes);
    communicate(w, step, { sending: true, pointer: w.workspace, length, cyclesPerWord: 0 });
  };

function putIf(w: BlockWriter, condition: Code, place: Target, value: Code): void {
  w.commit();
  w.emit(when(condition, i32.store(place.pointer, place.offset, value)));
  forget(w, place, 4);
}

/** Enables or disables a channel if its guard is true, and gives whether a sender waits. */
function watchChannel(w: BlockWriter, channel: Value, guard: Code, enable: boolean): Code {
  const { word, holder } = openChannel(w, channel);
  const guarded = w.keep(i32.ne(guard, int(0)));
  const sender = w.keep(i32.and(i32.ne(holder, NOBODY), i32.ne(holder, ownWdesc(w))));
  const changes = i32.gtU(guarded, sender);
  putIf(w, changes, word, enable ? ownWdesc(w) : NOBODY);
  if (enable) w.emit(when(changes, noteChannel(w, word)));
  return w.keep(i32.and(guarded, sender));
}

function selectGuard(w: BlockWriter, selected: Target, ready: Code): void {
  const undecided = i32.eq(i32.load(selected.pointer, selected.offset), int(NONE_SELECTED));
  const wins = w.value(i32.and(ready, undecided));
  putIf(w, w.code(wins), selected, w.a);
  w.state.a = wins;
}

export const scheduling: Emitters = {
  in: transfer(false),
  out: transfer(true),
  outbyte: outputRegister(1),
  outword: outputRegister(4),

  startp(w, { next }) {
    const wptr = workspaceOf(w, w.a);
    const saved = target(w, w.above(wptr, WS_IPTR), 4);
    const enqueue = prepareEnqueue(w, w.keep(withPriority(w.code(wptr))));
    put(w, saved, w.above(w.state.b, next));
    enqueue();
  },
  endp(w, { next }) {
    const parent = workspaceOf(w, w.a);
    const running = loadWord(w, w.above(parent, 4));
    storeWord(w, w.above(parent, 4), w.above(running, -1));
    w.emit(record(SchedulerEvent.ended, w.now, ownWdesc(w), int(next)));
    w.fork(i32.ne(w.code(running), int(1)), undefined, () => w.switchProcess(next));
    const successor = loadWord(w, parent);
    w.emit(record(SchedulerEvent.run, w.now, withPriority(w.code(parent)), w.code(successor)));
    w.jump(successor, false, w.code(parent));
  },
  runp: (w) => prepareEnqueue(w, w.a)(),
  stopp(w, step) {
    prepareSuspend(w, step, SchedulerEvent.stopped)();
    w.switchProcess(step.next);
  },

  alt: (w) => put(w, own(w, WS_STATE), constant(ALT_ENABLING)),
  enbs: (w) => putIf(w, w.a, own(w, WS_STATE), int(ALT_READY)),
  enbc(w) {
    const state = own(w, WS_STATE);
    const ready = watchChannel(w, w.state.b, w.a, true);
    w.chargeUpTo(extraCycles('enbc'), i32.mul(ready, int(extraCycles('enbc'))));
    putIf(w, ready, state, int(ALT_READY));
    w.combine(w.state.a);
  },
  altwt(w, step) {
    const state = own(w, WS_STATE);
    const suspend = prepareSuspend(w, step, SchedulerEvent.alt);
    put(w, own(w, 0), constant(NONE_SELECTED));
    w.fork(i32.ne(i32.load(state.pointer, state.offset), int(ALT_READY)), undefined, () => {
      w.charge(extraCycles('altwt'));
      put(w, state, constant(ALT_WAITING));
      suspend();
      w.switchProcess(step.next);
    });
  },
  diss(w) {
    selectGuard(w, own(w, 0), i32.ne(w.b, int(0)));
    w.state.b = w.state.c;
  },
  disc: (w) => selectGuard(w, own(w, 0), watchChannel(w, w.state.c, w.b, false)),
};
