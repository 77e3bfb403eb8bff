/**
 * Checks that the ground model allows a run, event by event. The run supplies all that the model
 * leaves open: which daemon is next, which guard is taken, the clock, and input from outside.
 */
import { counted } from '#support';
import { OutOfSteps, ProgramError } from '../faults.js';
import type { Message, Node } from '../flowchart/nodes.js';
import type { Flowchart } from '../flowchart/program.js';
import { describeWait, showMessage } from '../listings/daemons.js';
import type { Remark } from '../listings/daemons.js';
import { WORD_BYTES } from '../occam.js';
import { Field, Mode, NIL, Priority } from '../rules/daemons.js';
import { GroundModel } from '../rules/ground-model.js';
import type { Enabled, Offer } from '../rules/ground-model.js';
import type { Assumption } from '../store.js';
import { describeEvent, describeNext } from './describe.js';
import { Mismatch } from './events.js';
import type { Observation, RunEvent, Thread } from './events.js';

type EventOf<Kind> = RunEvent & { readonly kind: Kind };

/** A PAR as the chip runs it, where the father's process runs one son itself (section 4.6). */
interface Family {
  readonly father: Role;
  readonly node: Node;
  /** The sons that the chip has yet to start, the next one last. */
  readonly unstarted: number[];
  /** The son that the father's process runs, or `NIL` if it only ends. */
  readonly kept: number;
  /** The processes of the chip that have not ended. */
  running: number;
}

/** The daemon that a process of the chip stands for. */
interface Role {
  readonly daemon: number;
  readonly family?: Family;
  /** The PAR that it is starting. */
  starting?: Family;
  /** Its communication, until the chip goes on from it. */
  pending?: Offer & { readonly message: Message; readonly chipChannel?: number };
  /** Its ALT, and the last of the guards that priority leaves open. */
  alt?: { readonly guards: readonly Enabled[]; readonly lastOpen: number };
}

/** The model may take this many steps, and so many more for each instruction of the chip's. */
const FREE_STEPS = 20_000_000;
const STEPS_PER_INSTRUCTION = 64;

export class RunCheck {
  /** The events that have been checked, and the outputs among them. */
  events = 0;
  messages = 0;
  /** The model's own account of the error at which the run halted. */
  error: Remark | undefined;
  private readonly model: GroundModel;
  private readonly roles = new Map<Thread, Role>();
  private readonly waiting = new Map<number, Role>();
  private hasAskedHost = false;

  constructor(readonly flowchart: Flowchart) {
    this.model = new GroundModel(flowchart);
    flowchart.world.channelNames = new Map(flowchart.channelNames);
  }

  /** What the model had to assume, if that could explain a mismatch. */
  get assumption(): Assumption | undefined {
    return this.flowchart.world.assumption;
  }

  /** Throws a `Mismatch` if the model does not allow the event. */
  observe(seen: Observation): void {
    const { thread, event } = seen;
    const { world } = this.model;
    this.events++;
    if (event.kind === 'begin') return this.begin(thread, event);
    const role = this.roles.get(thread);
    if (!role) throw this.mismatch(seen, { text: 'has no such process' });
    world.stepLimit = FREE_STEPS + STEPS_PER_INSTRUCTION * seen.instructions;
    try {
      this.follow(seen, role);
    } catch (error) {
      if (error instanceof OutOfSteps) {
        const { at } = this.model.loc(role.daemon);
        throw this.mismatch(seen, { at, text: 'computes on without end' });
      }
      if (!(error instanceof ProgramError)) throw error;
      this.error = { at: error.at, text: error.cause };
      if (event.kind !== 'error')
        throw this.mismatch(seen, { ...this.error, text: `halts: ${error.cause}` });
    }
  }

  /** The run has ended without an error. Gives the daemons that are left waiting in a deadlock. */
  conclude(outcome: 'exit' | 'deadlock'): Remark[] {
    const { model } = this;
    if (outcome === 'exit' && (model.hasEnded || this.hasAskedHost)) return [];
    const text = outcome === 'exit' ? 'ends' : 'has no process that can go on';
    const daemons = model.daemons();
    for (const x of daemons) {
      const mode = model.mode(x);
      if (mode === Mode.running) throw new Mismatch({ text }, this.prospect(x));
      if (mode === Mode.altRun || mode === Mode.altSleepTimed || mode === Mode.delayed) {
        const { at } = describeWait(model, x);
        throw new Mismatch({ text }, { at, text: 'can go on from here' });
      }
    }
    const waits = daemons.map((x) => describeWait(model, x));
    if (outcome === 'exit') throw new Mismatch({ text }, waits[0]);
    if (waits.length === 0) throw new Mismatch({ text: 'deadlocks' }, { text: 'has ended' });
    return waits;
  }

  /** What a daemon that is awake would do next. */
  private prospect(x: number): Remark {
    const { at } = this.model.loc(x);
    try {
      return describeNext(this.model, x, this.arrive(x));
    } catch (error) {
      if (error instanceof ProgramError) return { at: error.at, text: `halts: ${error.cause}` };
      if (error instanceof OutOfSteps) return { at, text: 'computes on without end' };
      throw error;
    }
  }

  private mismatch(seen: Observation, model: Mismatch['model'], message?: Message): Mismatch {
    const { event } = seen;
    if (event.kind === 'error' && this.model.store.blindReads > 0 && model.at) {
      this.model.world.assume(seen.position() ?? model.at, 'a value that is not defined');
    }
    return new Mismatch({ at: seen.position(), text: describeEvent(event, message) }, model);
  }

  private begin(thread: Thread, { freeBytes }: EventOf<'begin'>): void {
    const processor = this.flowchart.processors.find(({ number }) => number === thread.node);
    if (!processor) return;
    this.roles.set(thread, { daemon: processor.daemon });
    const words = Math.floor(freeBytes / WORD_BYTES);
    if (processor.freeWords !== undefined) this.model.store.setWord(processor.freeWords, words);
  }

  private follow(seen: Observation, role: Role): void {
    const { model } = this;
    const { event } = seen;
    const { daemon: a, starting, family } = role;
    if (starting) return this.startSon(seen, starting);
    if (a === NIL && family) return this.endSon(seen, family);
    if (event.kind === 'resume') return this.resume(seen, event, role);
    if (event.kind === 'select' && role.alt) return this.select(seen, event, role, role.alt);
    if (model.mode(a) !== Mode.running) throw this.mismatch(seen, describeWait(model, a));
    const node = this.arrive(a);
    if (!this.fire(seen, role, node)) {
      const message = node.cmd.kind === 'out' ? node.cmd.message : undefined;
      throw this.mismatch(seen, describeNext(model, a, node), message);
    }
  }

  /** Runs a daemon up to the next thing that can be seen from outside it. */
  private arrive(a: number): Node {
    const { model } = this;
    model.dequeue(a);
    for (;;) {
      const node = model.run(a, model.world.stepLimit);
      if (!node) throw new OutOfSteps();
      const { cmd } = node;
      if (cmd.kind !== 'inp' && cmd.kind !== 'out') return node;
      const offer = model.offerOf(a, cmd.message);
      if (offer.bytes > 0) return node;
      model.communicate(a, Mode.output, offer);
    }
  }

  /** Fires the rule at `node`, if the event is what that rule does. */
  private fire(seen: Observation, role: Role, node: Node): boolean {
    const { model } = this;
    const { event } = seen;
    const { daemon: a, family } = role;
    const { cmd } = node;
    const priority = model.get(a, Field.priority);
    if (seen.priority !== priority && event.kind !== 'error') {
      const text = `runs at ${priority === Priority.high ? 'high' : 'low'} priority`;
      throw this.mismatch(seen, { at: node.at, text });
    }
    switch (cmd.kind) {
      case 'inp':
      case 'out':
        if (event.kind !== (cmd.kind === 'inp' ? 'input' : 'output')) return false;
        return this.communicate(seen, event, role, cmd.message);
      case 'time':
        if (event.kind === 'time') model.time(a, cmd, event.timer);
        return event.kind === 'time';
      case 'delay': {
        if (event.kind !== 'delay') return false;
        const { blindReads } = model.store;
        if (cmd.time(model.env(a)) !== event.time && model.store.blindReads === blindReads)
          return false;
        model.delay(a, event.time);
        return true;
      }
      case 'alt_a':
        return event.kind === 'alt' && this.announce(event, role);
      case 'par': {
        if (event.kind !== 'start') return false;
        const sons = model.par(a, cmd);
        // The chip starts the urgent son last, since that takes over the processor.
        if (cmd.prioritised) sons.push(...(sons.length > 1 ? sons.splice(0, 1) : []));
        const keepsOne = !cmd.sons[0].index && sons.length > 1;
        const [kept = NIL] = sons.splice(0, Number(keepsOne));
        role.starting = { father: role, node, unstarted: sons.reverse(), kept, running: 1 };
        this.startSon(seen, role.starting);
        return true;
      }
      default:
        if (event.kind !== (family ? 'end' : 'finish')) return false;
        model.end(a);
        if (family) this.endSon(seen, family);
        else this.roles.delete(seen.thread);
        return true;
    }
  }

  private startSon(seen: Observation, family: Family): void {
    const { event, thread } = seen;
    const daemon = family.unstarted.pop();
    if (event.kind !== 'start' || daemon === undefined) {
      throw this.mismatch(seen, { at: family.node.at, text: 'starts another branch of a PAR' });
    }
    family.running++;
    this.roles.set(event.child, { daemon, family });
    if (family.unstarted.length > 0) return;
    family.father.starting = undefined;
    this.roles.set(thread, { daemon: family.kept, family });
  }

  private endSon(seen: Observation, family: Family): void {
    const { event, thread } = seen;
    const left = --family.running + family.unstarted.length;
    if (event.kind !== 'end' || event.isLast !== (left === 0)) {
      const text = `has ${counted(left, 'branch', 'branches')} of this PAR left after that one`;
      throw this.mismatch(seen, { at: family.node.at, text });
    }
    if (event.isLast) this.roles.set(thread, family.father);
    else this.roles.delete(thread);
  }

  private communicate(
    seen: Observation,
    event: EventOf<'input' | 'output'>,
    role: Role,
    message: Message,
  ): boolean {
    const { model } = this;
    const { daemon: a } = role;
    const offer = model.offerOf(a, message);
    const { channel, address, bytes } = offer;
    if (bytes !== (event.kind === 'input' ? event.bytes : event.data.length)) return false;
    if (event.kind === 'output') {
      if (!model.store.allows(address, event.data)) return false;
      this.messages++;
      this.hasAskedHost ||= this.flowchart.wiring.externals.get(channel)?.role === 'requests';
    }
    const partner = this.waiting.get(model.store.word(channel))?.pending?.chipChannel;
    if (partner !== undefined && event.channel !== undefined && partner !== event.channel) {
      const { at, text } = describeNext(model, a, model.loc(a));
      throw this.mismatch(seen, { at, text: `${text}, which is another channel` }, message);
    }
    role.pending = { channel, address, bytes, message, chipChannel: event.channel };
    this.waiting.set(a, role);
    model.communicate(a, event.kind === 'input' ? Mode.input : Mode.output, offer);
    return true;
  }

  private resume(seen: Observation, { data, timer }: EventOf<'resume'>, role: Role): void {
    const { model } = this;
    const { daemon: a, pending } = role;
    if (model.mode(a) === Mode.delayed) model.time_wakeup(a, timer);
    if (pending && this.flowchart.wiring.externals.has(pending.channel)) {
      if (data) model.store.write(pending.address, data);
      model.external(a, pending.bytes);
    }
    if (model.mode(a) !== Mode.running) {
      throw this.mismatch(seen, describeWait(model, a), pending?.message);
    }
    role.pending = undefined;
    if (!pending || !data) return;
    const { address, bytes, message } = pending;
    if (!model.store.allows(address, data)) {
      const text = `receives ${showMessage(message, model.store.read(address, bytes))}`;
      throw this.mismatch(seen, { at: message.source.at, text }, message);
    }
    // What the sender left undefined is now known.
    model.store.write(address, data);
  }

  private announce(event: EventOf<'alt'>, role: Role): boolean {
    const { model } = this;
    const { daemon: a } = role;
    const { blindReads } = model.store;
    const own = model.enabled(a);
    const knowsTimes = model.store.blindReads === blindReads;
    if (own.length !== event.guards.length) return false;
    const guards: Enabled[] = [];
    for (const [place, { guard, operand }] of own.entries()) {
      const given = event.guards[place];
      if (given.kind !== guard.kind) return false;
      if (guard.kind === 'time' && knowsTimes && given.operand !== operand) return false;
      guards.push({ guard, operand: guard.kind === 'time' ? given.operand : operand });
    }
    // A message on a link may still be on its way, so it does not count as ready.
    const ready = guards.findIndex(({ guard, operand }) => {
      if (guard.kind !== 'channel') return guard.kind === 'skip';
      const sender = model.isOffered(operand) && this.waiting.get(model.store.word(operand));
      return sender && sender.pending?.chipChannel !== undefined;
    });
    const closed = guards.findIndex(
      ({ guard }, place) => ready >= 0 && place > ready && guard.yields,
    );
    role.alt = { guards, lastOpen: closed < 0 ? guards.length : closed - 1 };
    model.alt_a(a, guards);
    return true;
  }

  private select(
    seen: Observation,
    { chosen, timer }: EventOf<'select'>,
    role: Role,
    { guards, lastOpen }: NonNullable<Role['alt']>,
  ): void {
    const { model } = this;
    const { daemon: a } = role;
    const taken = chosen >= 0 ? guards.at(chosen) : undefined;
    if (!taken) throw this.mismatch(seen, describeWait(model, a));
    const { guard, operand } = taken;
    const isExternal = guard.kind === 'channel' && this.flowchart.wiring.externals.has(operand);
    if (!isExternal && !model.isReady(taken, timer)) {
      throw this.mismatch(seen, { at: guard.at, text: `does not have ${guard.text()} ready` });
    }
    if (chosen > lastOpen) {
      throw this.mismatch(seen, { at: guard.at, text: 'has a ready guard of higher priority' });
    }
    if (model.mode(a) === Mode.altSleepTimed) model.time_wakeup(a, timer);
    role.alt = undefined;
    model.alt_s(a, guards, chosen);
  }
}
