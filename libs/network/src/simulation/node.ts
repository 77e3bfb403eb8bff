import { LINK_COUNT } from '#isa';
import { NO_REQUESTS, type LinkRequest, type Transputer } from '#machine';
import { Reaction } from '../timing/reaction.js';
import { NOT_QUEUED, type Scheduled } from './agenda.js';
import { firstCycleFrom, NANOSECONDS_PER_SECOND } from './time.js';
import type { Side, Wire } from './wire.js';

/** Nearly all code jumps within this many cycles. */
const PAUSE_SEARCH_CYCLES = 1024;

/** Where a link is plugged in, and the requests on it that await an answer. */
export interface Socket {
  readonly wire: Wire;
  readonly side: Side;
  input?: LinkRequest;
  output?: LinkRequest;
}

/** A transputer in the network: it speaks in nanoseconds, and passes its requests to its wires. */
export class Node implements Scheduled {
  due = Infinity;
  slot = NOT_QUEUED;
  readonly sockets = new Array<Socket | undefined>(LINK_COUNT).fill(undefined);
  readonly cycleTime: number;
  /** When a link last asked or answered. */
  quietSince = 0;
  /** When a link last answered. */
  answeredAt = 0;
  answers = 0;
  /** Only fast timing gives late answers. */
  readonly reaction = new Reaction(this);
  haltReported = false;
  /** Set while it has its turn, after which it is put back on the agenda. */
  running = false;

  /** Whether its present state is a guess, which a link answer in its past would undo. */
  speculating = false;
  guessedFrom = 0;
  private guessWakesBefore = 0;
  /** Requests made while speculating. No wire hears of them until they are certain. */
  private held = NO_REQUESTS;
  /** The cycle that its last run was aimed at. */
  private aim = 0;
  private unanswered = 0;

  constructor(
    readonly id: number,
    readonly machine: Transputer,
    /** A traced node may not speculate, since a trace cannot be taken back. */
    readonly traced: boolean,
  ) {
    this.cycleTime = NANOSECONDS_PER_SECOND / machine.config.clockHz;
  }

  get time(): number {
    return this.machine.time * this.cycleTime;
  }

  get holdsRequest(): boolean {
    return this.held.length > 0;
  }

  cycleAt(time: number): number {
    return firstCycleFrom(time, this.cycleTime);
  }

  /** The earliest moment at which it can affect another, unless an answer comes first. */
  nextDue(): number {
    if (this.holdsRequest) return this.held[0].time * this.cycleTime;
    if (this.machine.halt) return this.haltReported ? Infinity : this.time;
    return this.reaction.date(this.nextActivity());
  }

  nextActivity(): number {
    return this.machine.nextActivity() * this.cycleTime;
  }

  /** The next event on its own wires, which may well bring it an answer. */
  nextWireEvent(): number {
    let due = Infinity;
    for (const socket of this.sockets) {
      if (socket && socket.wire.due < due) due = socket.wire.due;
    }
    return due;
  }

  /** Whether any of its processes is waiting on a link for an answer that is not yet known. */
  listens(): boolean {
    return this.unanswered > 0 || this.machine.watchesLinks();
  }

  /** Notes the request that awaits an answer on a socket, or that none does. */
  expect(socket: Socket, direction: 'input' | 'output', request?: LinkRequest): void {
    const before = direction === 'input' ? socket.input : socket.output;
    this.unanswered += Number(request !== undefined) - Number(before !== undefined);
    if (direction === 'input') socket.input = request;
    else socket.output = request;
  }

  /** How far it has run past `time`, leaving aside the end of its last instruction. */
  overrun(time: number): number {
    const cycles = Math.min(this.machine.time, this.aim) - this.cycleAt(time);
    return Math.max(0, cycles) * this.cycleTime;
  }

  /**
   * Runs to `until` or its next request, and says whether it made one. If it falls idle, it wakes
   * only for what comes before `wakeBefore`. From `pauseFrom` on it stops where that is cheap.
   */
  run(until: number, wakeBefore = until, pauseFrom = until): boolean {
    const { machine } = this;
    this.aim = Math.max(this.cycleAt(until), Math.min(this.aim, machine.time));
    const result = machine.run(this.aim, this.cycleAt(wakeBefore), this.cycleAt(pauseFrom));
    if (result === 'time') this.aim = Math.min(this.aim, machine.time);
    if (result !== 'link') return false;
    this.held = machine.takeRequests();
    if (!this.speculating) this.postHeld();
    return true;
  }

  /** How far to go in search of a cheap place to stop from `time` on. */
  pauseLimit(time: number, limit: number): number {
    const end = Math.min(time + PAUSE_SEARCH_CYCLES * this.cycleTime, limit, this.nextWireEvent());
    return Math.max(time, end);
  }

  /** Runs as a guess to about `until`, and not past `limit`. */
  speculate(until: number, wakeBefore: number, limit: number): void {
    if (!this.speculating) {
      this.machine.checkpoint();
      this.speculating = true;
      this.guessedFrom = this.due;
      this.guessWakesBefore = wakeBefore;
    }
    this.run(this.pauseLimit(until, limit), this.guessWakesBefore, until);
  }

  /** Accepts what it has done while speculating. */
  commit(): void {
    if (!this.speculating) return;
    this.speculating = false;
    this.machine.commit();
    this.postHeld();
  }

  /** Undoes what it guessed from `time` on. No answer may be still to come before `time`. */
  settle(time: number): void {
    if (!this.isGuessAt(time)) return this.commit();
    this.machine.rollback();
    this.held = NO_REQUESTS;
    this.commit();
    this.run(time);
  }

  /** Looks at the transputer as it is for certain at `time`, and leaves any guess standing. */
  view<T>(time: number, look: (machine: Transputer) => T): T {
    if (!this.isGuessAt(time)) return look(this.machine);
    this.machine.rollback();
    const wakeBefore = this.cycleAt(this.guessWakesBefore);
    const result = this.machine.run(Math.min(this.cycleAt(time), this.aim), wakeBefore);
    const seen = look(this.machine);
    if (result === 'time' || result === 'idle') this.machine.run(this.aim, wakeBefore);
    this.machine.takeRequests();
    return seen;
  }

  private isGuessAt(time: number): boolean {
    return this.speculating && this.time >= time;
  }

  private postHeld(): void {
    const requests = this.held;
    this.held = NO_REQUESTS;
    for (const request of requests) {
      const socket = this.sockets[request.link];
      if (!socket) continue;
      if (request.kind === 'reset') this.expect(socket, request.direction);
      else this.expect(socket, request.kind, request);
      this.quietSince = this.reaction.date(request.time * this.cycleTime);
      socket.wire.post(socket.side, request, this.quietSince, this.running);
    }
  }
}
