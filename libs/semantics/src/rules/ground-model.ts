/**
 * The rules of section 3 that involve other daemons, or the clock. They keep the paper's names.
 * Which daemon is active, which guard is selected and what the clock says are left to the caller.
 */
import { storer } from '../evaluation/scalars.js';
import { ENV_OUTER } from '../flowchart/nodes.js';
import type { CommandOf, Guard, Guards, Message, Node } from '../flowchart/nodes.js';
import type { Flowchart, Processor } from '../flowchart/program.js';
import { WORD_BYTES } from '../occam.js';
import type { Store } from '../store.js';
import type { World } from '../world.js';
import { DAEMON_BYTES, Field, Mode, NIL, Priority, isAfter } from './daemons.js';
import { proceed } from './sequential.js';

/** A guard whose condition is true, with its channel or its time. */
export interface Enabled {
  readonly guard: Guard;
  readonly operand: number;
}

/** A message whose expressions have been evaluated. */
export interface Offer {
  readonly channel: number;
  readonly address: number;
  readonly bytes: number;
}

/** Hears of `bytes` bytes that are about to pass. One end is `NIL` for an external channel. */
export type MessageObserver = (sender: number, receiver: number, bytes: number) => void;

export class GroundModel {
  readonly world: World;
  readonly store: Store;
  /** The paper's `q`: the daemons that are awake, other than the active one. */
  queue: number[] = [];
  onMessage: MessageObserver | undefined;
  private readonly putInteger: (address: number, value: number) => void;

  constructor(readonly flowchart: Flowchart) {
    this.world = flowchart.world;
    this.store = this.world.store;
    this.putInteger = storer(this.store, 'INT');
    for (const { daemon, entry, number } of flowchart.processors) {
      this.create(daemon, entry, number, Priority.low);
    }
  }

  /** Whether the program has ended on every processor, or on one that ends the run. */
  get hasEnded(): boolean {
    const { processors } = this.flowchart;
    const isOver = ({ daemon }: Processor): boolean => this.mode(daemon) === Mode.ended;
    return processors.every(isOver) || processors.some((own) => own.endsRun && isOver(own));
  }

  get(x: number, field: number): number {
    return this.store.word(x + field);
  }

  loc(x: number): Node {
    return this.flowchart.nodes[this.get(x, Field.loc)];
  }

  env(x: number): number {
    this.world.processor = this.get(x, Field.processor);
    return this.get(x, Field.env);
  }

  mode(x: number): Mode {
    return this.get(x, Field.mode) as Mode;
  }

  sleepsAt(x: number): Node {
    return this.flowchart.nodes[this.get(x, Field.sleepsAt)];
  }

  /** Whether a daemon waits to output on a channel. */
  isOffered(channel: number): boolean {
    const agent = this.store.word(channel);
    return agent !== NIL && this.mode(agent) === Mode.output;
  }

  /** Takes any daemon from the queue: the paper's `dequeue`, after any number of time slices. */
  dequeue(x: number): void {
    const place = this.queue.indexOf(x);
    if (place >= 0) this.queue.splice(place, 1);
  }

  /** Fires the sequential rules. Gives the node after them, or nothing at step `until`. */
  run(a: number, until: number): Node | undefined {
    const position = { node: this.loc(a), env: this.env(a) };
    const hasArrived = proceed(this.world, this.flowchart.nodes, position, until);
    this.set(a, Field.loc, position.node.id);
    this.set(a, Field.env, position.env);
    return hasArrived ? position.node : undefined;
  }

  time_slice(a: number): void {
    this.queue.push(a);
  }

  /** Without a `timer`, the variable is left with no value. */
  time(a: number, { target }: CommandOf<'time'>, timer?: number): void {
    const address = target(this.env(a));
    if (timer === undefined) this.store.clear(address, WORD_BYTES);
    else this.putInteger(address, timer);
    this.next(a);
  }

  /** `TIME ? AFTER t` as a process acts as an ALT with that one guard. */
  delay(a: number, time: number): void {
    this.set(a, Field.tMin, time);
    this.sleep(a, Mode.delayed);
  }

  /** Gives false if it is too soon. Without a `timer`, it is late enough. */
  time_wakeup(x: number, timer?: number): boolean {
    if (timer !== undefined && !isAfter(timer, this.get(x, Field.tMin))) return false;
    this.wakeup(x, this.mode(x) === Mode.delayed ? Mode.running : Mode.altRun);
    return true;
  }

  // Communication. On a link the two ends may cut the bytes into messages differently, so the one
  // with the longer message waits for more.

  offerOf(a: number, message: Message): Offer {
    const env = this.env(a);
    const channel = message.channel(env);
    const address = message.address(env);
    return { channel, address, bytes: message.bytes(env) };
  }

  /** Fires the rule for the input or output at `loc(a)`. A message of no bytes is not sent. */
  communicate(a: number, mode: typeof Mode.input | typeof Mode.output, offer: Offer): void {
    const { channel, address, bytes } = offer;
    if (bytes === 0) return this.next(a);
    const agent = this.store.word(channel);
    if (
      agent !== NIL &&
      (this.mode(agent) === mode || (mode === Mode.input && !this.isOffered(channel)))
    ) {
      this.world.assume(this.loc(a).at, 'one end of a channel that two processes use at once');
    }
    this.set(a, Field.channel, channel);
    this.set(a, Field.place, address);
    this.set(a, Field.count, bytes);
    this.sleep(a, mode);
    if (this.flowchart.wiring.externals.has(channel)) return;
    if (mode === Mode.input) {
      if (this.isOffered(channel)) this.inp_ready(a, channel);
      else this.inp_idle(a, channel);
    } else if (agent === NIL) {
      this.out_idle(a, channel);
    } else if (this.mode(agent) === Mode.input) {
      this.out_ready(a, channel);
    } else {
      this.out_alt(a, channel);
    }
  }

  /** The outside gives or takes some bytes of the message that `x` waits with. */
  external(x: number, bytes: number): void {
    const isOutput = this.mode(x) === Mode.output;
    this.onMessage?.(isOutput ? x : NIL, isOutput ? NIL : x, bytes);
    this.advance(x, bytes);
  }

  private inp_idle(a: number, channel: number): void {
    this.store.setWord(channel, a);
  }

  private out_idle(a: number, channel: number): void {
    this.store.setWord(channel, a);
  }

  private inp_ready(a: number, channel: number): void {
    this.pass(channel, this.store.word(channel), a);
  }

  private out_ready(a: number, channel: number): void {
    this.pass(channel, a, this.store.word(channel));
  }

  private out_alt(a: number, channel: number): void {
    const agent = this.store.word(channel);
    this.store.setWord(channel, a);
    const mode = this.mode(agent);
    if (mode === Mode.altSleep || mode === Mode.altSleepTimed) this.wakeup(agent, Mode.altRun);
  }

  private pass(channel: number, sender: number, receiver: number): void {
    const [sent, wanted] = [this.get(sender, Field.count), this.get(receiver, Field.count)];
    if (
      sent !== wanted &&
      this.get(sender, Field.processor) === this.get(receiver, Field.processor)
    ) {
      this.world.assume(this.sleepsAt(receiver).at, 'a message whose two ends differ in length');
    }
    const bytes = Math.min(sent, wanted);
    this.onMessage?.(sender, receiver, bytes);
    this.store.copy(this.get(receiver, Field.place), this.get(sender, Field.place), bytes);
    this.advance(sender, bytes);
    this.advance(receiver, bytes);
    if (sent === wanted) this.store.setWord(channel, NIL);
    else this.store.setWord(channel, sent > wanted ? sender : receiver);
  }

  private advance(x: number, bytes: number): void {
    const left = this.get(x, Field.count) - bytes;
    if (left === 0) return this.wakeup(x, Mode.running);
    this.set(x, Field.count, left);
    this.set(x, Field.place, this.get(x, Field.place) + bytes);
  }

  // Alternation

  /** The guards of the ALT at `loc(a)` whose conditions are true, in order. */
  enabled(a: number): Enabled[] {
    const found: Enabled[] = [];
    this.guardsAt(a)(this.env(a), (guard, operand) => {
      found.push({ guard, operand });
      return false;
    });
    return found;
  }

  /** Enables the channels. Time guards are left to `time_wakeup`, which may follow at once. */
  alt_a(a: number, guards: readonly Enabled[]): void {
    const { store } = this;
    let isReady = false;
    let soonest: number | undefined;
    for (const { guard, operand } of guards) {
      if (guard.kind === 'skip') {
        isReady = true;
      } else if (guard.kind === 'time') {
        if (soonest === undefined || isAfter(soonest, operand)) soonest = operand;
      } else if (this.isOffered(operand)) {
        isReady = true;
      } else {
        store.setWord(operand, a);
      }
    }
    this.set(a, Field.tMin, soonest ?? 0);
    this.sleep(a, soonest === undefined ? Mode.altSleep : Mode.altSleepTimed);
    if (isReady) this.wakeup(a, Mode.altRun);
  }

  /** The conditions of `alt_s_com`, `alt_s_time` and `alt_s_skip`. */
  isReady({ guard, operand }: Enabled, timer?: number): boolean {
    if (guard.kind === 'channel') return this.isOffered(operand);
    return guard.kind === 'skip' || timer === undefined || isAfter(timer, operand);
  }

  /** The updates of the same three rules, for guard `chosen` of `guards`. */
  alt_s(a: number, guards: readonly Enabled[], chosen: number): void {
    const { store } = this;
    for (const { guard, operand } of guards) {
      if (guard.kind === 'channel' && store.word(operand) === a) store.setWord(operand, NIL);
    }
    let passed = 0;
    this.guardsAt(a)(this.env(a), () => passed++ === chosen);
    this.dequeue(a);
    this.next(a, guards[chosen].guard.edge);
    this.wakeup(a, Mode.running);
  }

  private guardsAt(a: number): Guards {
    return (this.loc(a).cmd as CommandOf<'alt_a' | 'alt_s'>).guards;
  }

  // Parallelism

  /** Gives the sons, in the order of the text. */
  par(a: number, { sons, prioritised }: CommandOf<'par'>): number[] {
    const [node, env] = [this.loc(a), this.env(a)];
    const created: number[] = [];
    sons.forEach(({ offset, stride, count, index }, place) => {
      const priority = prioritised && place === 0 ? Priority.high : this.get(a, Field.priority);
      const base = index?.base(env) ?? 0;
      for (let turn = 0; turn < count; turn++) {
        const x = env + offset + turn * stride;
        this.create(x, node.next[place + 1], this.world.processor, priority);
        this.set(x, ENV_OUTER, env);
        this.set(x, Field.father, a);
        if (index) this.putInteger(x + index.offset, (base + turn) | 0);
        created.push(x);
      }
    });
    this.set(a, Field.count, created.length);
    this.sleep(a, Mode.par);
    return created;
  }

  end(a: number): void {
    const father = this.get(a, Field.father);
    // The word after the record is a replicator's index, or else is out of scope already.
    const isReplicated = father !== NIL && this.sonsAt(father)[0].index !== undefined;
    this.store.clear(a, DAEMON_BYTES + (isReplicated ? WORD_BYTES : 0));
    if (father === NIL) return;
    const count = this.get(father, Field.count) - 1;
    if (count === 0) this.wakeup(father, Mode.running);
    else this.set(father, Field.count, count);
  }

  /** Every daemon that has not ended, other than the fathers that wait for their sons. */
  daemons(): number[] {
    const found: number[] = [];
    const visit = (x: number): void => {
      const mode = this.mode(x);
      if (mode === Mode.ended) return;
      if (mode !== Mode.par) return void found.push(x);
      const env = this.get(x, Field.env);
      for (const { offset, stride, count } of this.sonsAt(x)) {
        for (let turn = 0; turn < count; turn++) visit(env + offset + turn * stride);
      }
    };
    for (const { daemon } of this.flowchart.processors) visit(daemon);
    return found;
  }

  private sonsAt(father: number): CommandOf<'par'>['sons'] {
    return (this.sleepsAt(father).cmd as CommandOf<'par'>).sons;
  }

  private create(x: number, node: Node, processor: number, priority: number): void {
    this.set(x, Field.loc, node.id);
    this.set(x, Field.env, x);
    this.set(x, Field.processor, processor);
    this.set(x, Field.priority, priority);
    this.wakeup(x, Mode.running);
  }

  private set(x: number, field: number, value: number): void {
    this.store.setWord(x + field, value);
  }

  private next(a: number, edge = 0): void {
    this.set(a, Field.loc, this.loc(a).next[edge].id);
  }

  /** The paper's `sleep at next(loc(a))`. */
  private sleep(a: number, mode: Mode): void {
    this.set(a, Field.sleepsAt, this.loc(a).id);
    this.set(a, Field.mode, mode);
    this.next(a);
  }

  /** What a daemon waited with is forgotten, so that it cannot tell two states apart. */
  private wakeup(x: number, mode: Mode): void {
    for (let field = Field.sleepsAt; field < DAEMON_BYTES; field += WORD_BYTES)
      this.set(x, field, 0);
    this.set(x, Field.mode, mode);
    this.queue.push(x);
  }
}
