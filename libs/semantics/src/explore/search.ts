/** Searches the schedules and the choices of the ground model for a deadlock. */
import { OutOfSteps, ProgramError } from '../faults.js';
import type { Flowchart } from '../flowchart/program.js';
import { describeWait, messageAt } from '../listings/daemons.js';
import type { Remark } from '../listings/daemons.js';
import { NIL } from '../rules/daemons.js';
import { GroundModel } from '../rules/ground-model.js';
import type { Assumption } from '../store.js';
import { States } from './states.js';
import { Stepper } from './stepper.js';
import type { Move } from './stepper.js';
import { Trace } from './trace.js';

export type Finding =
  | { readonly kind: 'deadlock'; readonly trace: Remark[]; readonly waiting: Remark[] }
  | { readonly kind: 'error'; readonly trace: Remark[]; readonly error: Remark };

export interface Exploration {
  /** A deadlock if one was found, or else an error. */
  readonly finding?: Finding;
  /** The search stopped at its bound, with states still to visit. */
  readonly hitBound: boolean;
  readonly states: number;
  /** What the search had to assume. If there is something, other runs may exist. */
  readonly assumption?: Assumption;
}

/** A program that computes much between its choices reaches the bound by its steps instead. */
const STEPS_PER_STATE = 200;
const LEAST_STEPS = 1_000_000;
const MOST_BYTES = 1 << 30;

/** The shortest way yet found to a state: move number `move` from the state of `parent`. */
interface Visit {
  readonly state: number;
  length: number;
  parent: Visit | undefined;
  move: number;
}

/** Dijkstra's algorithm, where the length of a trace is its communications and other choices. */
class Search {
  private readonly model: GroundModel;
  private readonly stepper: Stepper;
  private readonly states: States;
  private readonly visits = new Map<number, Visit>();
  /** The visits still to be made, by the length of their traces. */
  private readonly frontier: (Visit[] | undefined)[] = [];
  private readonly start: Visit;
  private shortestError: Visit | undefined;
  private length = 0;

  constructor(
    flowchart: Flowchart,
    private readonly bound: number,
  ) {
    this.model = new GroundModel(flowchart);
    this.stepper = new Stepper(this.model);
    this.states = new States(this.model.store);
    this.model.world.stepLimit = LEAST_STEPS + STEPS_PER_STATE * bound;
    this.model.onMessage = (sender, receiver) => {
      const { isFirst } = messageAt(this.model.sleepsAt(sender === NIL ? receiver : sender));
      if (isFirst) this.length++;
    };
    this.start = { state: this.states.save(), length: 0, parent: undefined, move: 0 };
    this.visits.set(this.start.state, this.start);
    this.frontier[0] = [this.start];
  }

  run(): Exploration {
    let deadlock: Visit | undefined;
    let hitBound = false;
    try {
      deadlock = this.findDeadlock();
    } catch (error) {
      if (!(error instanceof OutOfSteps)) throw error;
      hitBound = true;
    }
    const { assumption } = this.model.world;
    const last = deadlock ?? this.shortestError;
    return { finding: last && this.retrace(last), hitBound, states: this.visits.size, assumption };
  }

  private findDeadlock(): Visit | undefined {
    const { frontier, states, stepper } = this;
    for (let length = 0; length < frontier.length; length++) {
      for (const visit of frontier[length] ?? []) {
        if (visit.length < length) continue;
        states.restore(visit.state);
        const moves = stepper.moves();
        if (moves.length === 0) return visit;
        this.checkBound();
        moves.forEach((move, number) => this.attempt(visit, move, number));
      }
      frontier[length] = undefined;
    }
    return undefined;
  }

  private checkBound(): void {
    const { steps, stepLimit } = this.model.world;
    if (this.visits.size > this.bound || steps >= stepLimit || this.states.bytes > MOST_BYTES) {
      throw new OutOfSteps();
    }
  }

  private attempt(parent: Visit, move: Move, number: number): void {
    const { states, stepper } = this;
    states.restore(parent.state);
    const guard = move.guards?.[move.chosen].guard;
    this.length = parent.length + Number(guard !== undefined && guard.kind !== 'channel');
    try {
      stepper.make(move);
    } catch (error) {
      if (!(error instanceof ProgramError)) throw error;
      if (this.length < (this.shortestError?.length ?? Infinity)) {
        this.shortestError = { state: parent.state, length: this.length, parent, move: number };
      }
      return;
    }
    if (stepper.hasEnded) return;
    const { length } = this;
    const state = states.save();
    const known = this.visits.get(state);
    if (known && known.length <= length) return;
    const visit: Visit = { state, length, parent, move: number };
    if (known) Object.assign(known, visit);
    else this.visits.set(state, visit);
    (this.frontier[length] ??= []).push(known ?? visit);
  }

  /** Makes the moves to a state again, this time with names and values. */
  private retrace(last: Visit): Finding {
    const { model, stepper } = this;
    const path: number[] = [];
    for (let visit = last; visit.parent; visit = visit.parent) path.push(visit.move);
    this.states.restore(this.start.state);
    model.world.stepLimit = Infinity;
    const trace = new Trace(model);
    try {
      for (const number of path.reverse()) {
        const move = stepper.moves()[number];
        trace.noteMove(move);
        stepper.make(move);
      }
    } catch (error) {
      if (!(error instanceof ProgramError)) throw error;
      return { kind: 'error', trace: trace.lines, error: { at: error.at, text: error.cause } };
    }
    const waiting = model.daemons().map((x) => describeWait(model, x));
    return { kind: 'deadlock', trace: trace.lines, waiting };
  }
}

/** `bound` is the most states to keep. */
export function explore(flowchart: Flowchart, bound: number): Exploration {
  return new Search(flowchart, bound).run();
}
