import type { Report, RunPlan } from '#network';
import { busiestProcesses, type Locator } from '../profile/naming.js';
import type { ProcessProfile, RawNodeProfile } from '../profile/types.js';
import { activityOf } from './activity.js';
import { findBottleneck, type Bottleneck } from './bottleneck.js';

const MOST_PROCESSES_IN_REPORT = 256;

/** A report that says where the time went. */
export interface ExplainedReport extends Report {
  readonly bottleneck?: Bottleneck;
  /** Those that ran for longest, in that order. Empty if profiling was off. */
  readonly processes?: readonly ProcessProfile[];
}

export function explainReport(
  report: Report,
  plan: RunPlan,
  profiles: readonly RawNodeProfile[],
  locate: Locator,
): Required<Pick<ExplainedReport, 'bottleneck' | 'processes'>> & Report {
  const busiestOn = (id: number): ProcessProfile | undefined => {
    const own = profiles.filter(({ node }) => node === id);
    return busiestProcesses(own, 1, locate).at(0);
  };
  return {
    ...report,
    bottleneck: findBottleneck(plan, activityOf(report, plan.host), busiestOn),
    processes: busiestProcesses(profiles, MOST_PROCESSES_IN_REPORT, locate),
  };
}
