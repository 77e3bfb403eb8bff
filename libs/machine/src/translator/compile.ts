// Turns a region into one WebAssembly function.
import { MODELS, MOST_NEG, hexWord, type Mnemonic } from '#isa';
import type { Arena } from '../arena.js';
import { Rounding } from '../fpu/real.js';
import { fetchWaitStates } from '../interpreter/fetch.js';
import { BLOCK_SHIFT, Exit, LEVEL_SHIFT, Local, MOST_BLOCKS, REGION_TYPE } from './abi.js';
import { SAVE_PARAMETERS, SLOT_MASK, read, write } from './abi.js';
import { addressing } from './emit/addressing.js';
import { arithmetic, type Emitters } from './emit/arithmetic.js';
import { RegionContext, type Hints } from './emit/context.js';
import { control } from './emit/control.js';
import { floatingPoint } from './emit/floating-point.js';
import { longArithmetic } from './emit/long-arithmetic.js';
import { dequeue, scheduling } from './emit/scheduling.js';
import { constant } from './emit/state.js';
import { BlockWriter, type Emit } from './emit/writer.js';
import type { Region, Step } from './region.js';
import { selectorOf } from './structure.js';
import {
  RETURN,
  block,
  brIf,
  get,
  i32,
  int,
  plus,
  set,
  tailCallIndirect,
  when,
} from './wasm/code.js';
import type { Code } from './wasm/code.js';
import type { FunctionDefinition } from './wasm/module.js';

export interface Entry {
  readonly address: number;
  readonly selector: number;
  /** The workspace pointer there, in words above the frame. */
  readonly level: number;
}

export interface CompiledRegion {
  readonly definition: FunctionDefinition;
  readonly entries: readonly Entry[];
  /** The bytes of the frame that it uses unchecked. */
  readonly frame: { readonly start: number; readonly end: number };
}

const MOST_LEVEL = 0xff;
const REGISTERS = ['a', 'b', 'c'] as const;

const namesOf = (group: Emitters): Set<string> => new Set(Object.keys(group));
const SCHEDULING = namesOf(scheduling);
const FLOATING_POINT = namesOf(floatingPoint);
const EMITTERS = new Map(
  [arithmetic, longArithmetic, addressing, control, floatingPoint, scheduling].flatMap((group) =>
    Object.entries(group),
  ),
);

/** The wait states of the scheduler's and the mover's many accesses are counted in one place. */
export function emitterFor(arena: Arena, name: Mnemonic): Emit | undefined {
  const slowMemory = Boolean(arena.config.waitStates);
  return slowMemory && (SCHEDULING.has(name) || name === 'move') ? undefined : EMITTERS.get(name);
}

function writeStep(w: BlockWriter, step: Step): void {
  const { arena } = w.context;
  const { address, next, instruction } = step;
  const { name } = instruction;
  const emit = emitterFor(arena, name);
  const schedules = SCHEDULING.has(name);
  if (!emit || (schedules && w.state.rounding !== Rounding.nearest)) {
    w.interpret(address);
    return;
  }
  if (w.state.committed || schedules) w.startSegment(address);
  const { waitStates = 0, cpu } = arena.config;
  const speed = { waitStates, onChipBytes: MODELS[cpu].onChipBytes };
  const fetch = next - address - 1 + fetchWaitStates(speed, name, address, next - address);
  w.state.instructions++;
  w.charge(fetch + (FLOATING_POINT.has(name) ? 0 : instruction.cycles));
  emit(w, step);
}

function writeBlock(context: RegionContext, index: number): Code {
  const w = new BlockWriter(context, index);
  let step = context.region.blocks[index];
  for (writeStep(w, step); !w.ended;) {
    const address = step.callee ? (step.next + step.operand) | 0 : step.next;
    const following = w.scope.steps.get(address);
    if (following && !context.blockIndex.has(following)) writeStep(w, (step = following));
    else w.jump(constant(address));
  }
  return w.finish();
}

/** Finds the frame from the entry word, and makes sure of the part that the region uses. */
function prologue(context: RegionContext): Code {
  const { used, arena, ram } = context;
  const level = i32.shl(i32.shrU(get(Local.selector), int(LEVEL_SHIFT)), int(2));
  const frame = get(Local.frame);
  const refuse = (condition: Code): Code =>
    when(condition, [SAVE_PARAMETERS, int(Exit.frame), RETURN], 'unlikely');
  const room = context.roomAt({ pointer: frame, offset: ram.offset + used.start });
  const checked = used.end > 0;
  return [
    set(Local.frame, plus(i32.sub(get(Local.wptr), level), MOST_NEG)),
    checked ? refuse(i32.geU(frame, int(arena.size))) : [],
    set(Local.frame, context.inRam(frame).pointer),
    checked ? refuse(i32.ltU(room, int((used.end - used.start) / 4))) : [],
    set(Local.selector, i32.and(i32.shrU(get(Local.selector), int(BLOCK_SHIFT)), int(MOST_BLOCKS))),
    REGISTERS.map((register) => set(Local[register], read(register))),
  ];
}

const SAVE_REGISTERS: Code = [...REGISTERS, 'iptr' as const].map((register) =>
  write(register, get(Local[register])),
);

/** Goes straight on to the region that the node has at the instruction pointer. */
function jumpOut(context: RegionContext): Code {
  const { arena } = context;
  const offset = plus(get(Local.iptr), MOST_NEG);
  const place = context.inRam(offset);
  const entry = i32.load(
    i32.shl(place.pointer, int(2)),
    arena.entries.byteOffset + 4 * place.offset,
  );
  const parameters = [Local.selector, Local.clock, Local.instructions, Local.wptr, Local.base];
  return [
    set(Local.exit, int(Exit.interpret)),
    brIf(context.leave, i32.geU(offset, int(arena.size)), 'unlikely'),
    SAVE_REGISTERS,
    set(Local.selector, entry),
    tailCallIndirect(
      REGION_TYPE,
      i32.and(get(Local.selector), int(SLOT_MASK)),
      parameters.map(get),
    ),
  ];
}

/** Translates a region so that it can be entered at `hot`, and elsewhere where that is possible. */
export function compileRegion(
  arena: Arena,
  region: Region,
  hints: Hints,
  hot: Step,
): CompiledRegion {
  const context = new RegionContext(arena, region, hints, hot.level);
  const levelOf = (step: Step): number => context.workspaceAt(step) / 4;
  const entered = region.blocks
    .filter(
      (step) => step.scope === region.own && (step === hot || region.entries.has(step.address)),
    )
    .filter((step) => levelOf(step) >= 0 && levelOf(step) <= MOST_LEVEL)
    .map((step) => ({ step, index: region.blocks.indexOf(step) }));
  const entries = entered.map(({ step, index }) => ({
    address: step.address,
    selector: selectorOf(index),
    level: levelOf(step),
  }));
  const bodies = region.blocks.map((_, index) => writeBlock(context, index));
  let code = context.structure.join(
    bodies,
    entered.map(({ index }) => index),
  );
  if (context.switches) code = [block(context.switchProcess, code), dequeue(context)];
  const body = [
    prologue(context),
    block(context.leave, [block(context.jumpOut, code), jumpOut(context)]),
    [SAVE_REGISTERS, SAVE_PARAMETERS, get(Local.exit)],
  ];
  const name = hexWord(region.blocks[0].address);
  const definition = { name, type: REGION_TYPE, locals: context.locals, body };
  return { definition, entries, frame: context.used };
}
