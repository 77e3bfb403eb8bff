import type { DebugInfo } from '#isa';
import { ExitCode } from '#support';
import type { RunPlan } from '../plan.js';
import { endKey } from '../topology/validate.js';
import { analyseDeadlock, summariseDeadlock } from './deadlock.js';
import { locate } from './locate.js';
import type { Ending, HaltReport, Lateness, NodeHalt, PartitionResult, Report } from './types.js';

const NO_ENDING: Ending = {
  outcome: 'failed',
  exitCode: ExitCode.unavailable,
  seconds: Infinity,
  message: 'the partition that ended the run gave no result',
};

/** Orders endings by time, then the host before the nodes, so that placement plays no part. */
export function comesBefore(a: Ending, b: Ending): boolean {
  if (a.seconds !== b.seconds) return a.seconds < b.seconds;
  return (a.halt?.node ?? -1) < (b.halt?.node ?? -1);
}

function addLateness(a: Lateness, b: Lateness): Lateness {
  return {
    transfers: a.transfers + b.transfers,
    totalSeconds: a.totalSeconds + b.totalSeconds,
    worstSeconds: Math.max(a.worstSeconds, b.worstSeconds),
  };
}

function locateHalt(halt: NodeHalt, debug: DebugInfo | undefined): HaltReport {
  const { location, entry } = locate(debug, halt.node, halt.address);
  return { ...halt, ...location, check: entry?.check };
}

type Verdict = Pick<Report, 'outcome' | 'exitCode' | 'message' | 'deadlock' | 'halt'>;

function verdictOf(plan: RunPlan, results: readonly PartitionResult[], debug?: DebugInfo): Verdict {
  const { outcome, exitCode, message, halt } = results
    .flatMap((result) => result.ending ?? [])
    .reduce((first, other) => (comesBefore(other, first) ? other : first), NO_ENDING);
  if (halt) {
    const located = locateHalt(halt, debug);
    const reason = `node ${halt.node} halted: ${located.check ?? halt.message}`;
    return {
      outcome,
      exitCode,
      message: halt.lastWords ? `${reason}\n${halt.lastWords}` : reason,
      halt: located,
    };
  }
  if (outcome !== 'deadlock') return { outcome, exitCode, message };
  const deadlock = analyseDeadlock(plan, results, debug);
  // With no process left waiting, the program has ended, though it never told the host.
  if (deadlock.processes.length === 0) return { outcome: 'exited', exitCode: 0 };
  return { outcome, exitCode, message: summariseDeadlock(deadlock), deadlock };
}

/** Makes the report of a run from the results of all its partitions. */
export function mergeReport(
  plan: RunPlan,
  results: readonly PartitionResult[],
  debug?: DebugInfo,
): Report {
  return {
    version: 1,
    ...verdictOf(plan, results, debug),
    timing: plan.options.timing,
    simulatedSeconds: Math.max(0, ...results.map((result) => result.simulatedSeconds)),
    wallSeconds: Math.max(0, ...results.map((result) => result.wallSeconds)),
    nodes: results
      .flatMap(({ nodes, worker }) =>
        nodes.map(({ id, ...counters }) => ({
          id,
          name: plan.nodes[id].name,
          worker,
          ...counters,
        })),
      )
      .sort((a, b) => a.id - b.id),
    links: results.flatMap(({ links }) => links).sort((a, b) => endKey(a.from) - endKey(b.from)),
    host: results.find((result) => result.host)?.host,
    workers: results.map(({ worker, nodes, busyWallSeconds, waitWallSeconds }) => ({
      id: worker,
      nodes: nodes.length,
      busyWallSeconds,
      waitWallSeconds,
    })),
    late: results
      .map(({ late }) => late)
      .reduce(addLateness, { transfers: 0, totalSeconds: 0, worstSeconds: 0 }),
  };
}
