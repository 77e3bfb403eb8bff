import type { VNode } from 'preact';
import type { RunPlan } from '#network';
import { hasEnded, type Job } from '#protocol';
import { counted, formatQuantity, formatSeconds } from '#support';
import type { Frame } from '#telemetry';
import { stateLabel } from '../common/parts.js';

export interface JobActions {
  setPaused(paused: boolean): void;
  cancel(): void;
  remove(): void;
  save(result: 'output' | 'report' | 'trace'): void;
}

interface Props {
  readonly job: Job;
  readonly plan: RunPlan | undefined;
  readonly frame: Frame | undefined;
  readonly results: readonly ('output' | 'report' | 'trace')[];
  readonly actions: JobActions;
}

function factsOf({ job, plan, frame }: Props): string {
  const facts = [
    plan && `${counted(plan.nodes.length, 'node')} on ${counted(plan.partitions.length, 'worker')}`,
    frame && `${formatSeconds(frame.simulatedSeconds)} simulated`,
    frame && `${Number(frame.speed.toPrecision(2))}× real time`,
    frame && `${formatQuantity(frame.instructions)} instructions per simulated second`,
    job.attempts > 1 && `attempt ${job.attempts}`,
    job.outcome === 'exited' && job.exitCode !== 0 && `exit code ${job.exitCode}`,
  ];
  return facts.filter(Boolean).join(' · ');
}

export function JobHeader(props: Props): VNode {
  const { job, results, actions } = props;
  return (
    <header class="page-header">
      <div>
        <div class="title">
          <h1>{job.name}</h1>
          <span class={`pill ${job.state}`} role="status" aria-label="State">
            {stateLabel(job)}
          </span>
        </div>
        <p class="muted">{factsOf(props)}</p>
      </div>
      <div class="tools">
        {job.state === 'running' && (
          <button onClick={() => actions.setPaused(!job.paused)}>
            {job.paused ? 'Resume' : 'Pause'}
          </button>
        )}
        {results.map((result) => (
          <button key={result} onClick={() => actions.save(result)}>
            Save {result}
          </button>
        ))}
        {hasEnded(job) ? (
          <button onClick={actions.remove}>Delete</button>
        ) : (
          <button onClick={actions.cancel}>Cancel</button>
        )}
      </div>
    </header>
  );
}
