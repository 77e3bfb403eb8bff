import type { SchedulerObserver } from '#machine';
import { ThreadDirectory, type NodeCounters, type Readable, type RunPlan } from '#network';
import { sum } from '../arithmetic.js';
import { READY_WAIT_BUCKETS, type TurnListener } from './accountant.js';
import { budgetForNewRun } from './budget.js';
import { NodeProfiler, type Observable } from './node-profiler.js';
import type { RawNodeProfile, Scheduling } from './types.js';

export interface ProfilerOptions {
  /** While this holds, every event is watched whatever it costs. */
  readonly mustBeExact: () => boolean;
  readonly turnListener?: (node: number) => TurnListener;
}

/** A memory limit that the nodes of a network share, within bounds for each. */
interface Allowance {
  readonly shared: number;
  readonly least: number;
  readonly most: number;
}

const SITES: Allowance = { shared: 262_144, least: 128, most: 8192 };
const TURNS: Allowance = { shared: 32_768, least: 16, most: 2000 };
const RETURN_MILLISECONDS = 50;

function shareOf({ shared, least, most }: Allowance, nodes: number): number {
  return Math.max(least, Math.min(most, Math.floor(shared / nodes)));
}

/** Profiles the processes of one partition, within a budget of CPU time. */
export class Profiler {
  private readonly nodes = new Map<number, NodeProfiler>();
  /** The nodes that are not being watched, longest away first. */
  private readonly away = new Set<NodeProfiler>();
  private readonly budget = budgetForNewRun();
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly plan: RunPlan,
    private readonly options: ProfilerOptions,
  ) {}

  watch(node: number, machine: Observable & Readable): SchedulerObserver {
    const { plan, options, budget } = this;
    const profiler = new NodeProfiler({
      node,
      machine,
      threads: new ThreadDirectory(machine),
      clockHz: plan.nodes[node].clockHz,
      mostSites: shareOf(SITES, plan.nodes.length),
      mostTurns: shareOf(TURNS, plan.nodes.length),
      mayWatch: (events, forSample) => options.mustBeExact() || budget.take(events, forSample),
      onGap: (gone) => this.noteAway(gone),
      onTurn: options.turnListener?.(node),
    });
    this.nodes.set(node, profiler);
    return profiler.observer;
  }

  scheduling(): Scheduling {
    const all = [...this.nodes.values()].map((node) => node.scheduling());
    return {
      readyWaits: Array.from({ length: READY_WAIT_BUCKETS }, (_, bucket) =>
        Math.round(sum(all, ({ readyWaits }) => readyWaits[bucket])),
      ),
      readyWaitSeconds: sum(all, ({ readyWaitSeconds }) => readyWaitSeconds),
      fairness: all.reduce((least, { fairness }) => Math.min(least, fairness), 1),
    };
  }

  snapshot(nodes: readonly NodeCounters[]): RawNodeProfile[] {
    return nodes.flatMap((counters) => this.nodes.get(counters.id)?.snapshot(counters) ?? []);
  }

  close(): void {
    clearTimeout(this.timer);
    this.away.clear();
  }

  private noteAway(profiler: NodeProfiler): void {
    this.away.add(profiler);
    this.returnSoon();
  }

  /** A timer fires between the simulation's turns, when an observer may be set. */
  private returnSoon(): void {
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      for (const profiler of this.away) {
        if (!profiler.tryToReturn()) return this.returnSoon();
        this.away.delete(profiler);
      }
    }, RETURN_MILLISECONDS);
  }
}
