import type { VNode } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Report, RunPlan } from '#network';
import { hasEnded, type Job } from '#protocol';
import { jobPath, useApi } from '../api/api.js';
import { useResource } from '../api/use-resource.js';
import { saveAs } from '../common/bytes.js';
import { Empty, Notice, sentence } from '../common/parts.js';
import { Diagnostics } from '../editor/diagnostics.js';
import { nodeOfInterest } from '../graph/draw-network.js';
import { NetworkGraph } from '../graph/network-graph.js';
import { goTo } from '../shell/route.js';
import { Charts } from './chart.js';
import { Console } from './console.js';
import { Deadlock } from './deadlock.js';
import { Files } from './files.js';
import { JobFollower } from './job-follower.js';
import { JobHeader, type JobActions } from './job-header.js';
import { NodePanel } from './node-panel.js';

/** By then the network has booted, and its busiest node is worth choosing. */
const SETTLED_POINTS = 8;
/** A sentence must stay long enough to be read. */
const READING_MS = 2000;

function useFollower(id: string): JobFollower {
  const api = useApi();
  const [, setChanges] = useState(0);
  const follower = useMemo(
    () => new JobFollower(api, id, () => setChanges((n) => n + 1)),
    [api, id],
  );
  useEffect(() => {
    follower.connect();
    return () => follower.close();
  }, [follower]);
  return follower;
}

/** The node that the user chose, or else the one that most deserves a look. */
function useSelection(
  follower: JobFollower,
  report: Report | undefined,
): [number, (node: number) => void] {
  const [chosen, choose] = useState<number>();
  const { frame, history } = follower;
  const wholeRun = report && frame;
  const busiest = useMemo(
    () => nodeOfInterest(frame),
    [history.length >= SETTLED_POINTS, wholeRun],
  );
  const stuck = report?.deadlock?.processes.at(report.deadlock.cycle.at(0) ?? 0)?.node;
  return [chosen ?? report?.halt?.node ?? stuck ?? busiest, choose];
}

function Verdict({
  job,
  follower,
  report,
}: {
  job: Job;
  follower: JobFollower;
  report?: Report;
}): VNode {
  const period = hasEnded(job) ? follower.frame : Math.floor(performance.now() / READING_MS);
  const readable = useMemo(() => follower.frame, [period, follower.frame === undefined]);
  const position = report?.halt?.position;
  const where = position ? ` (${position.file}:${position.line})` : '';
  const failed = job.state === 'failed' && job.outcome !== 'limit';
  const bottleneck = report?.deadlock || report?.halt ? undefined : readable?.bottleneck;
  return (
    <>
      {job.message && (
        <Notice tone={failed ? 'error' : 'warning'}>{sentence(job.message + where)}</Notice>
      )}
      {bottleneck && (
        <p class={`verdict ${bottleneck.kind}`} aria-label="Bottleneck">
          <small>{hasEnded(job) ? 'Whole run' : 'Just now'}</small>
          {bottleneck.sentence}
        </p>
      )}
    </>
  );
}

function JobView({ job, follower }: { readonly job: Job; readonly follower: JobFollower }): VNode {
  const api = useApi();
  const { id, attempts } = job;
  const { frame, history } = follower;
  const ended = hasEnded(job);
  const plan = useResource<RunPlan>(attempts > 0 ? jobPath(id, 'plan') : undefined, {
    on: attempts,
  }).value;
  const report = useResource<Report>(
    ended && attempts > 0 ? jobPath(id, 'report') : undefined,
  ).value;
  const [selected, select] = useSelection(follower, report);
  const [failure, setFailure] = useState<string>();

  const attempt = (work: Promise<unknown>): void =>
    void work.then(
      () => setFailure(undefined),
      (error: Error) => setFailure(error.message),
    );
  const download = (path: string, name: string): void =>
    attempt(api.blob(path).then((data) => saveAs(name, data)));
  const actions: JobActions = {
    setPaused: (paused) => follower.send({ type: paused ? 'pause' : 'resume' }),
    cancel: () => attempt(api.post(jobPath(id, 'cancel'))),
    save: (result) =>
      download(jobPath(id, result), `${id}-${result}.${result === 'output' ? 'txt' : 'json'}`),
    remove: () => {
      if (!confirm(`Delete ${job.name} and its results?`)) return;
      attempt(api.delete(jobPath(id)).then(() => goTo({ page: 'editor' })));
    },
  };
  const traced = follower.traced ? (['trace'] as const) : [];
  const problem = failure ?? follower.problem;
  return (
    <>
      <JobHeader
        {...{ job, plan, frame, actions }}
        results={report ? ['output', 'report', ...traced] : []}
      />
      {follower.reconnecting && (
        <Notice tone="warning">The job's stream was lost. Reconnecting…</Notice>
      )}
      {problem && <Notice tone="error">{sentence(problem)}</Notice>}
      <Verdict {...{ job, follower, report }} />
      <Diagnostics diagnostics={job.diagnostics} />
      {!plan && !ended && <Empty>Waiting to start…</Empty>}
      {plan && (
        <div class="job-top">
          <NetworkGraph
            workers={job.workers}
            onSelect={select}
            {...{ plan, frame, report, selected }}
          />
          <Console follower={follower} ended={ended} />
        </div>
      )}
      {report?.deadlock && <Deadlock deadlock={report.deadlock} onSelect={select} />}
      {job.files.length > 0 && <Files job={job} download={download} />}
      {plan && <Charts history={history} latest={frame} />}
      {plan && (
        <NodePanel job={id} node={selected} clockHz={plan.nodes[selected].clockHz} ended={ended} />
      )}
    </>
  );
}

export function JobPage({
  id,
  onChange,
}: {
  readonly id: string;
  readonly onChange: () => void;
}): VNode {
  const follower = useFollower(id);
  const { job, problem } = follower;
  useEffect(onChange, [job?.state, job?.paused]);
  if (job) return <JobView job={job} follower={follower} />;
  return problem ? <Notice tone="error">{sentence(problem)}</Notice> : <Empty>Loading…</Empty>;
}
