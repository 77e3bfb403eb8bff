/**
 * The transitions of a search. Daemons share no variables, and each end of a channel has one user,
 * so every rule but `alt_s` is independent of all the others: it disables none, none disables it,
 * and its order among them does not matter. Those rules are fired at once, in one order. What is
 * left to search is the choice of guards.
 */
import { Field, Mode } from '../rules/daemons.js';
import type { Enabled, GroundModel } from '../rules/ground-model.js';
import { Host } from './host.js';

/** A daemon takes one of the guards of its ALT. Without `guards`, those that are awake go on. */
export interface Move {
  readonly daemon: number;
  readonly guards?: readonly Enabled[];
  readonly chosen: number;
}

/** After so many steps a state is saved even if no choice is due, so that loops are found. */
const SLICE_STEPS = 4096;
const GO_ON: Move = { daemon: 0, chosen: 0 };

export class Stepper {
  private readonly host: Host;

  constructor(private readonly model: GroundModel) {
    this.host = new Host(model);
  }

  /** Whether the last move ended the program. */
  get hasEnded(): boolean {
    return this.host.hasExited || this.model.hasEnded;
  }

  /** The moves to try from the present state. There are none in a deadlock. */
  moves(): Move[] {
    const { model } = this;
    const daemons = model.daemons();
    if (daemons.some((x) => model.mode(x) === Mode.running)) return [GO_ON];
    const all: Move[] = [];
    for (const daemon of daemons) {
      if (!this.mayChoose(daemon)) continue;
      const guards = model.enabled(daemon);
      const own: Move[] = [];
      let isSettled = true;
      let hasSkip = false;
      for (let chosen = 0; chosen < guards.length; chosen++) {
        const { guard } = guards[chosen];
        // Only SKIP is sure to be ready: any process may be slow to output.
        if (hasSkip && guard.yields) break;
        hasSkip ||= guard.kind === 'skip';
        if (this.isReady(guards[chosen])) own.push({ daemon, guards, chosen });
        else isSettled = false;
      }
      // No other daemon can add to the choices of this one, so they can all wait for it.
      if (isSettled && own.length > 0) return own;
      all.push(...own);
    }
    return all;
  }

  /** Makes a move, and then fires all the independent rules. Throws the program's errors. */
  make({ daemon, guards, chosen }: Move): void {
    const { model } = this;
    this.host.hasExited = false;
    model.queue = guards ? [] : model.daemons().filter((x) => model.mode(x) === Mode.running);
    if (guards) model.alt_s(daemon, guards, chosen);
    const until = model.world.steps + SLICE_STEPS;
    // Each daemon in the queue gets a turn, so that one that loops cannot hide another's error.
    for (let queue = model.queue; queue.length > 0; queue = model.queue) {
      if (model.world.steps >= until) return;
      model.queue = [];
      for (const a of queue) if (model.mode(a) === Mode.running) this.turn(a);
      if (this.host.hasExited) return;
    }
  }

  private mayChoose(x: number): boolean {
    const mode = this.model.mode(x);
    if (mode === Mode.altSleep) return this.watchesHost(x);
    return mode === Mode.altRun || mode === Mode.altSleepTimed;
  }

  private watchesHost(x: number): boolean {
    const { store, flowchart } = this.model;
    for (const channel of flowchart.wiring.externals.keys()) {
      if (store.word(channel) === x) return true;
    }
    return false;
  }

  private isReady(enabled: Enabled): boolean {
    const { guard, operand } = enabled;
    const external = guard.kind === 'channel' && this.model.flowchart.wiring.externals.get(operand);
    return external ? this.host.offers(external) : this.model.isReady(enabled);
  }

  /** Runs a daemon up to its next rule that is not sequential, and fires that. */
  private turn(a: number): void {
    const { model } = this;
    const cmd = model.run(a, model.world.steps + SLICE_STEPS)?.cmd;
    switch (cmd?.kind) {
      case undefined:
        return model.time_slice(a);
      case 'inp':
      case 'out': {
        const offer = model.offerOf(a, cmd.message);
        model.communicate(a, cmd.kind === 'inp' ? Mode.input : Mode.output, offer);
        if (offer.bytes === 0) model.time_slice(a);
        else if (model.flowchart.wiring.externals.has(offer.channel)) this.serve(a);
        return;
      }
      case 'time':
        model.time(a, cmd);
        return model.time_slice(a);
      case 'delay':
        model.delay(a, cmd.time(model.env(a)));
        model.time_wakeup(a);
        return;
      case 'alt_a':
        return model.alt_a(a, model.enabled(a));
      case 'par':
        model.par(a, cmd);
        return;
      default:
        return model.end(a);
    }
  }

  /** A request may let the host answer another daemon, which waits for the reply. */
  private serve(a: number): void {
    const { model, host } = this;
    const { externals } = model.flowchart.wiring;
    const tryToServe = (x: number): void => {
      const external = externals.get(model.get(x, Field.channel));
      if (external) host.serve(x, external);
    };
    const isRequest = externals.get(model.get(a, Field.channel))?.role === 'requests';
    tryToServe(a);
    if (isRequest) model.daemons().forEach(tryToServe);
  }
}
