import { SchedulerEvent } from '#machine';
import type { ThreadDirectory } from '#network';
import { Ledger } from './ledger.js';
import { Account, NOT_WAITING, ProcessTable, ownerOf, type Process } from './process-table.js';
import { READY_WAIT_SECONDS, TURN_ENDS, type TurnEnd } from './types.js';

export type TurnListener = (
  id: number,
  ready: number,
  start: number,
  end: number,
  why: number,
) => void;

export interface OpenTurn {
  readonly process: Process;
  readonly ready: number;
  readonly start: number;
}

const TURN_END_OF: Readonly<Record<number, TurnEnd>> = {
  [SchedulerEvent.timeSlice]: 'timeSlice',
  [SchedulerEvent.preempted]: 'preempted',
  [SchedulerEvent.input]: 'channel',
  [SchedulerEvent.output]: 'channel',
  [SchedulerEvent.alt]: 'channel',
  [SchedulerEvent.timer]: 'timer',
  [SchedulerEvent.stopped]: 'finished',
  [SchedulerEvent.ended]: 'finished',
};

const IDLE = -1;
export const READY_WAIT_BUCKETS = READY_WAIT_SECONDS.length + 1;

/** Follows one node's scheduler events, and charges each cycle to a process. */
export class Accountant {
  readonly ledger = new Ledger();
  readonly table: ProcessTable;
  /** The histogram of waits in the run queue, and after it their sum. */
  readonly readyWaits = this.ledger.open(READY_WAIT_BUCKETS + 1);

  private readonly whyOf = Object.values(SchedulerEvent).map((event) =>
    TURN_ENDS.indexOf(TURN_END_OF[event]),
  );
  private readonly bucketCycles: readonly number[];
  /** Undefined while idle, and while the process that runs has yet to show who it is. */
  private current: Process | undefined;
  private preempted: Process | undefined;
  private readyAt = 0;
  private turnStart = IDLE;
  private turnWorkspace = 0;
  /** Where the turn began, if that was a new place that follows the end of a PAR. */
  private continuation: number | undefined;
  private lastEnding = 0;
  private lastTurnEnd = 0;
  private watchedFrom = 0;
  private missedEvents = false;

  constructor(
    clockHz: number,
    mostSites: number,
    private readonly onTurn: TurnListener,
    threads?: ThreadDirectory,
  ) {
    this.table = new ProcessTable(this.ledger, mostSites, threads);
    this.bucketCycles = READY_WAIT_SECONDS.map((seconds) => seconds * clockHz);
  }

  record(event: SchedulerEvent, time: number, wdesc: number, iptr: number, detail: number): void {
    if (event === SchedulerEvent.ready) this.madeReady(time, wdesc, iptr);
    else if (event === SchedulerEvent.run) this.beginTurn(time, wdesc, iptr);
    else this.endTurn(event, time, wdesc, iptr, detail);
  }

  /** Starts again after missing events. A blocked process is taken to have stayed so. */
  resume(time: number): void {
    for (const process of this.table.processes) {
      process.since = time;
      if (process.waitAccount === process.account + Account.ready) {
        process.waitAccount = NOT_WAITING;
      }
    }
    this.current = this.preempted = this.continuation = undefined;
    this.lastEnding = 0;
    this.turnStart = IDLE;
    this.watchedFrom = this.lastTurnEnd = time;
    this.missedEvents = true;
  }

  /** Adds to `totals` the waits that are under way at `time`. */
  addOpenWaits(totals: number[], time: number): void {
    for (const { waitAccount, since } of this.table.processes) {
      if (waitAccount !== NOT_WAITING) totals[waitAccount] += Math.max(0, time - since);
    }
  }

  /** Charges all that is under way at `time`, as is due before events are missed. */
  settle(time: number): void {
    this.addOpenWaits(this.ledger.totals, time);
    for (const process of this.table.processes) process.since = time;
  }

  /** The turn that is under way, if there is one. */
  openTurn(): OpenTurn | undefined {
    const { table, turnStart, turnWorkspace } = this;
    if (turnStart === IDLE) return undefined;
    this.current ??= table.tenantOf(turnWorkspace) ?? table.newcomer(turnWorkspace);
    return { process: this.current, ready: this.readyAt, start: turnStart };
  }

  private madeReady(time: number, wdesc: number, iptr: number): void {
    const { table } = this;
    let site = table.find(wdesc, iptr);
    if (!site && !table.full) {
      const process = table.newcomer(wdesc, this.missedEvents ? undefined : iptr);
      site = table.addSite(process, wdesc, iptr);
    }
    if (!site) return;
    const process = ownerOf(site);
    // Where no turn has ended, the process is starting rather than waking.
    if (site.event !== undefined) this.ledger.totals[site.account] += time - process.since;
    process.waitAccount = process.account + Account.ready;
    process.since = time;
  }

  private beginTurn(time: number, wdesc: number, iptr: number): void {
    let process = this.preempted;
    if (process && wdesc & 1) {
      this.preempted = undefined;
    } else {
      const site = this.table.find(wdesc, iptr);
      process = site ? ownerOf(site) : this.queuedAt(wdesc);
    }
    // The process that boots is listed first, although it may start others before it stops.
    if (this.table.processes.length === 0) process = this.table.newcomer(wdesc);
    this.current = process;
    this.turnWorkspace = wdesc;
    this.turnStart = this.readyAt = time;
    if (!process) {
      if (this.lastEnding === SchedulerEvent.ended) this.continuation = iptr;
      return;
    }
    // Without this it is carrying on after a PAR, or was ready before the sample began.
    if (process.waitAccount === process.account + Account.ready) {
      // The cycles that a preemption takes are the newcomer's, as they are in the node's counters.
      this.turnStart = Math.max(this.lastTurnEnd, process.since);
      this.readyAt = process.since;
      this.countWait(process, this.turnStart - process.since);
    } else if (this.missedEvents && process.since === this.watchedFrom) {
      this.readyAt = process.since;
      this.countWait(process, time - process.since);
    }
    process.waitAccount = NOT_WAITING;
  }

  /** A process may queue a workspace first, and only then say where it is to resume. */
  private queuedAt(wdesc: number): Process | undefined {
    const tenant = this.table.tenantOf(wdesc);
    return tenant && tenant.waitAccount === tenant.account + Account.ready ? tenant : undefined;
  }

  private countWait(process: Process, cycles: number): void {
    const { totals } = this.ledger;
    const { bucketCycles, readyWaits } = this;
    let bucket = 0;
    while (bucket < bucketCycles.length && cycles > bucketCycles[bucket]) bucket++;
    totals[readyWaits + bucket]++;
    totals[readyWaits + READY_WAIT_BUCKETS] += cycles;
    totals[process.account + Account.ready] += cycles;
  }

  private endTurn(event: number, time: number, wdesc: number, iptr: number, detail: number): void {
    const { table } = this;
    const { totals } = this.ledger;
    // A turn whose beginning was missed has lasted for all the sample so far.
    if (this.turnStart === IDLE) this.turnStart = this.readyAt = this.lastTurnEnd;
    let process = this.current ?? this.identify(event, wdesc, iptr);
    // Preemption can strike at any instruction, and only one process at a time.
    const site =
      event === SchedulerEvent.preempted ? undefined : table.siteFor(process, wdesc, iptr);
    if (site) {
      process = ownerOf(site);
      site.event = event;
      site.channel = detail;
    }
    if (this.continuation !== undefined) this.noteContinuation(process, this.continuation);

    const why = this.whyOf[event];
    totals[process.account + Account.run] += time - this.turnStart;
    totals[process.account + Account.turns + why]++;
    this.onTurn(process.id, this.readyAt, this.turnStart, time, why);

    if (event === SchedulerEvent.preempted) this.preempted = process;
    const staysReady = event === SchedulerEvent.preempted || event === SchedulerEvent.timeSlice;
    // A process that has stopped may be gone for good, so it is charged only if it is run again.
    if (event >= SchedulerEvent.stopped) process.waitAccount = NOT_WAITING;
    else if (staysReady) process.waitAccount = process.account + Account.ready;
    else process.waitAccount = site ? site.account : NOT_WAITING;
    process.since = this.lastTurnEnd = time;
    this.lastEnding = event;
    this.current = undefined;
    this.turnStart = IDLE;
  }

  /** What follows a PAR is in the routine that owns the process, which gives it its best name. */
  private noteContinuation(process: Process, iptr: number): void {
    const site = this.table.addSite(process, this.turnWorkspace, iptr);
    if (site) site.event = SchedulerEvent.run;
    this.continuation = undefined;
  }

  private identify(event: number, wdesc: number, iptr: number): Process {
    const { table } = this;
    if (event === SchedulerEvent.preempted) return table.tenantOf(wdesc) ?? table.newcomer(wdesc);
    const site = table.find(wdesc, iptr);
    return site ? ownerOf(site) : table.newcomer(wdesc);
  }
}
