import type { VNode } from 'preact';
import type { Job } from '#protocol';
import { stateLabel } from '../common/parts.js';
import { linkTo, type Route } from './route.js';

interface Props {
  readonly route: Route;
  readonly jobs: readonly Job[] | undefined;
  readonly workerCount: number | undefined;
  readonly showMore: (() => void) | undefined;
  readonly signOut: () => void;
}

const AGES = [
  ['d', 86_400],
  ['h', 3600],
  ['min', 60],
] as const;

function age(time: string): string {
  const seconds = (Date.now() - Date.parse(time)) / 1000;
  const unit = AGES.find(([, length]) => seconds >= length);
  return unit ? `${Math.floor(seconds / unit[1])} ${unit[0]} ago` : 'just now';
}

export function Brand(): VNode {
  return (
    <div class="brand">
      <img src="icon.svg" alt="" width="26" height="26" />
      Tramway
    </div>
  );
}

export function Sidebar({ route, jobs, workerCount, showMore, signOut }: Props): VNode {
  const link = (to: Route): { href: string; 'aria-current'?: 'page' } => ({
    href: linkTo(to),
    'aria-current': linkTo(to) === linkTo(route) ? 'page' : undefined,
  });
  return (
    <nav class="sidebar">
      <Brand />
      <a {...link({ page: 'editor' })}>Editor</a>
      <a {...link({ page: 'workers' })}>
        Workers <span class="count">{workerCount}</span>
      </a>
      <h2>Jobs</h2>
      <ul class="jobs" aria-label="Jobs">
        {jobs?.length === 0 && <li class="muted none">None yet. Run one from the editor.</li>}
        {jobs?.map((job) => (
          <li key={job.id}>
            <a {...link({ page: 'job', id: job.id })} title={job.name}>
              <i class={`dot ${job.state}`} />
              <span class="name">{job.name}</span>
              <small>
                {stateLabel(job)} · {age(job.createdAt)}
              </small>
            </a>
          </li>
        ))}
        {showMore && (
          <li>
            <button class="plain" onClick={showMore}>
              Show older jobs
            </button>
          </li>
        )}
      </ul>
      <button class="plain" onClick={signOut}>
        Sign out
      </button>
    </nav>
  );
}
