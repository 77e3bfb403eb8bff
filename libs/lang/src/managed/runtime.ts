// The recipe of the runtime library, and the routine that starts a managed program.
import type { FrontEndContext } from '../driver/front-end.js';
import {
  type Alternative,
  type AssemblyStep,
  type Expression,
  type Routine,
  type Unit,
  WORD_BYTES,
  ir,
} from '../ir/index.js';
import { RUNTIME_PREFIX } from '../source/index.js';

const FOLDER = `${RUNTIME_PREFIX}managed`;
/** The first process only makes the heap and the first thread. */
const START_STACK_BYTES = 512;
const LOW_PRIORITY = 1;
const StartOption = { placed: 1, collectAlways: 2 } as const;

/** The runtime's handler for `Module.onStackOverflow`. */
export const ON_STACK_OVERFLOW = 'managed_stack_overflow';

/** `(channels, count, isTimed, time)`: the index of a channel with an output waiting, or -1. */
function alternation(): Routine {
  const parameters = ['channels', 'count', 'isTimed', 'time'].map((name) => ir.local(name));
  const [channels, count, isTimed, after] = parameters.map(ir.get);
  const [index, chosen] = [ir.local('index'), ir.local('chosen')];
  const channel = ir.load('i32', ir.element(channels, ir.get(index), WORD_BYTES));
  const input: Alternative = {
    kind: 'guarded',
    guard: { kind: 'channel', channel },
    body: [ir.set(chosen, ir.get(index))],
  };
  const alternatives: Alternative[] = [
    { kind: 'replicated', index, base: ir.int(0), count, alternatives: [input] },
    {
      kind: 'guarded',
      condition: isTimed,
      guard: { kind: 'timer', after },
      body: [ir.set(chosen, ir.int(-1))],
    },
  ];
  const body = [
    ir.block([index, chosen], [{ kind: 'alt', alternatives }, ir.returns(ir.get(chosen))]),
  ];
  return { name: 'managed_alternate', parameters, results: ['i32'], atomic: true, body };
}

/** `(ends)`: stores the front and the back of the low-priority run queue. */
function runQueue(): Routine {
  const ends = ir.local('ends');
  const steps = [
    { kind: 'push', values: [ir.get(ends)] },
    { kind: 'instruction', name: 'savel' },
  ] as const;
  return {
    name: 'managed_run_queue',
    parameters: [ends],
    results: [],
    body: [{ kind: 'assembly', steps }],
  };
}

/** Joins the back of the run queue: a process may `runp` itself, if it then stops. */
function requeue(): Routine {
  const steps: AssemblyStep[] = [
    { kind: 'instruction', name: 'ldlp', operand: 0 },
    { kind: 'instruction', name: 'adc', operand: LOW_PRIORITY },
    { kind: 'instruction', name: 'runp' },
    { kind: 'instruction', name: 'stopp' },
  ];
  return {
    name: 'managed_requeue',
    parameters: [],
    results: [],
    body: [{ kind: 'assembly', steps }],
  };
}

/** No routine of the runtime may be time-sliced: that is all the locking that it has. */
export async function runtimeUnits({ sources, compileUnits }: FrontEndContext): Promise<Unit[]> {
  const names = sources
    .list(FOLDER)
    .filter((name) => name.endsWith('.c'))
    .toSorted();
  const units = await compileUnits(
    names.flatMap((name) => sources.open(`${FOLDER}/${name}`) ?? []),
  );
  const atomic = (routine: Routine): Routine =>
    routine.inline === 'always' ? routine : { ...routine, atomic: true };
  return [
    ...units.map((unit) => ({ ...unit, routines: unit.routines.map(atomic) })),
    { name: 'managed primitives', routines: [alternation(), runQueue(), requeue()], data: [] },
  ];
}

export interface Start {
  readonly name: string;
  /** A routine of one unused parameter, which the first thread runs. */
  readonly main: string;
  /** The entry takes `(channels, count)`, and returns when the program calls `managed_finish`. */
  readonly isPlaced: boolean;
  /** Collects at every allocation, to test the collector. */
  readonly collectsAlways: boolean;
}

export function startRoutine({ name, main, isPlaced, collectsAlways }: Start): Routine {
  const parameters = isPlaced ? [ir.local('channels'), ir.local('count')] : [];
  const channels: Expression[] = isPlaced ? parameters.map(ir.get) : [ir.int(0), ir.int(0)];
  const options =
    (isPlaced ? StartOption.placed : 0) | (collectsAlways ? StartOption.collectAlways : 0);
  const body = [ir.invoke('managed_start', [ir.symbol(main), ir.int(options), ...channels])];
  return { name, parameters, results: [], stackBytes: START_STACK_BYTES, body };
}
