import { SchedulerEvent, type Counters, type SchedulerObserver, type Transputer } from '#machine';
import type { ThreadDirectory } from '#network';
import { jainIndex, ratio } from '../arithmetic.js';
import { Accountant, READY_WAIT_BUCKETS, type TurnListener } from './accountant.js';
import { Account } from './process-table.js';
import { rawProcesses } from './raw-processes.js';
import { RecentTurns } from './recent-turns.js';
import { TURN_ENDS, type RawNodeProfile, type Scheduling, type Turn } from './types.js';

export type Observable = Pick<Transputer, 'time' | 'observeScheduler'>;

export interface NodeProfilerSetup {
  readonly node: number;
  readonly clockHz: number;
  readonly machine: Observable;
  readonly threads?: ThreadDirectory;
  readonly mostSites: number;
  readonly mostTurns: number;
  /** Asked before each batch of events. A refusal starts a gap. */
  readonly mayWatch: (events: number, forSample: boolean) => boolean;
  readonly onGap: (profiler: NodeProfiler) => void;
  readonly onTurn?: TurnListener;
}

const BATCH_EVENTS = 512;
const MOST_GAPS = 64;
/** In place of the reason of a turn that has not ended. */
export const STILL_RUNNING = -1;
const SLICES = Account.turns + TURN_ENDS.indexOf('timeSlice');

/**
 * Watches one node in batches of events, for as long as it is allowed to. After a gap the first
 * batch is a sample, which stands for the gap too: it starts at a moment that the program has no
 * say in, whereas the batch before the gap was by definition a dense one.
 */
export class NodeProfiler {
  private readonly accountant: Accountant;
  private readonly recent: RecentTurns;
  private readonly gaps: [number, number][] = [];
  private eventsLeft = BATCH_EVENTS;
  private state: 'watching' | 'away' | 'returning' | 'sampling' = 'watching';
  private gapStart = 0;
  private sampleStart = 0;
  private unwatchedCycles = 0;

  constructor(private readonly setup: NodeProfilerSetup) {
    const recent = new RecentTurns(setup.mostTurns);
    const { onTurn } = setup;
    this.recent = recent;
    const noteTurn: TurnListener = (id, ready, from, to, why) => {
      recent.add(id, ready, from, to, why);
      onTurn?.(id, ready, from, to, why);
    };
    this.accountant = new Accountant(setup.clockHz, setup.mostSites, noteTurn, setup.threads);
  }

  readonly observer: SchedulerObserver = (event, time, wdesc, iptr, detail) => {
    if (this.state === 'returning') this.beginSample(time);
    this.accountant.record(event, time, wdesc, iptr, detail);
    // A batch ends between turns, so that no turn is cut in two.
    if (--this.eventsLeft <= 0 && event > SchedulerEvent.run) this.endBatch(time);
  };

  /** Ends a gap, if a sample is allowed. */
  tryToReturn(): boolean {
    const { machine, mayWatch } = this.setup;
    if (!mayWatch(this.batchSize, true)) return false;
    this.state = 'returning';
    this.sampleStart = machine.time;
    this.eventsLeft = this.batchSize;
    machine.observeScheduler(this.observer);
    return true;
  }

  scheduling(): Scheduling {
    const { ledger, table, readyWaits } = this.accountant;
    const { totals } = ledger;
    const service = table.processes
      .filter(({ account, sameAs }) => !sameAs && totals[account + SLICES] > 0)
      .map(({ account }) => {
        const run = totals[account + Account.run];
        return ratio(run, run + totals[account + Account.ready]);
      });
    return {
      readyWaits: totals.slice(readyWaits, readyWaits + READY_WAIT_BUCKETS),
      readyWaitSeconds: totals[readyWaits + READY_WAIT_BUCKETS] / this.setup.clockHz,
      fairness: jainIndex(service),
    };
  }

  /** The profile up to the moment of `counters`. It changes none of the figures. */
  snapshot({ cycles, idleCycles }: Pick<Counters, 'cycles' | 'idleCycles'>): RawNodeProfile {
    const { accountant, state } = this;
    const watching = state === 'watching' || state === 'sampling';
    const gapEnd = state === 'sampling' ? this.sampleStart : cycles;
    const pending = state === 'watching' ? 0 : Math.max(0, gapEnd - this.gapStart);
    const unwatched = this.unwatchedCycles + pending;

    const open = watching ? accountant.openTurn() : undefined;
    const totals = accountant.ledger.projected(pending, this.gapStart);
    const turns: Turn[] = this.recent.list();
    if (watching) accountant.addOpenWaits(totals, cycles);
    if (open && open.start < cycles) {
      totals[open.process.account + Account.run] += cycles - open.start;
      turns.push([open.process.id, open.ready, open.start, cycles, STILL_RUNNING]);
    }
    const busyCycles = unwatched > 0 ? cycles - idleCycles : undefined;
    const earliest = turns.at(0)?.[2] ?? 0;
    return {
      node: this.setup.node,
      cycles,
      coverage: 1 - ratio(unwatched, cycles),
      processes: rawProcesses(accountant.table, totals, busyCycles),
      turns,
      gaps: this.gaps.filter(([, to]) => to > earliest),
    };
  }

  /** Each sample walks the ledger, so a long ledger gets long samples. */
  private get batchSize(): number {
    return Math.max(BATCH_EVENTS, this.accountant.ledger.totals.length);
  }

  private beginSample(firstEvent: number): void {
    // A node that had run ahead on a guess may have been taken back since.
    this.sampleStart = Math.max(this.gapStart, Math.min(this.sampleStart, firstEvent));
    this.state = 'sampling';
    this.accountant.resume(this.sampleStart);
    this.accountant.ledger.beginSample();
    this.gaps.push([this.gapStart, this.sampleStart]);
    if (this.gaps.length > MOST_GAPS) this.gaps.shift();
  }

  private endBatch(time: number): void {
    const { accountant, setup } = this;
    if (this.state === 'sampling') {
      const gap = this.sampleStart - this.gapStart;
      accountant.settle(time);
      accountant.ledger.endSample(time - this.sampleStart, gap);
      this.unwatchedCycles += gap;
      this.state = 'watching';
    }
    this.eventsLeft = this.batchSize;
    if (setup.mayWatch(this.eventsLeft, this.unwatchedCycles > 0)) return;
    accountant.settle(time);
    this.state = 'away';
    this.gapStart = time;
    setup.machine.observeScheduler(undefined);
    setup.onGap(this);
  }
}
