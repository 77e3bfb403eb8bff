import { locate, planRun, runProgram, type LocalRun } from '#network';
import { PartitionWatch, chromeTrace, explainReport } from '#telemetry';
import type { ExplainedReport, Locator, ProfileMode } from '#telemetry';
import { writeUserFile } from '../user-files.js';

/** Runs in this process, and finds out where the time goes. */
export async function runWatched(
  run: LocalRun,
  profile: ProfileMode,
  traceFile: string | undefined,
): Promise<ExplainedReport> {
  const plan = planRun(run.program.network, run.options);
  const watch = new PartitionWatch(plan, { profile, trace: traceFile !== undefined });
  const report = await runProgram({ ...run, ...watch.observers }).finally(() => watch.close());
  const { profiles, trace } = watch.findings(report.nodes);
  const locator: Locator = (node, address) => locate(run.program.debug, node, address);
  if (trace && traceFile !== undefined) {
    writeUserFile(traceFile, chromeTrace(plan, [trace], profiles, locator));
  }
  return explainReport(report, plan, profiles, locator);
}
