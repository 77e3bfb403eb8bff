import type { VNode } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { JobPage as Jobs, WorkerInfo } from '#protocol';
import { Api, ApiContext } from '../api/api.js';
import { saveToken, savedToken } from '../api/session.js';
import { useResource } from '../api/use-resource.js';
import { Notice, sentence } from '../common/parts.js';
import { EditorPage } from '../editor/editor-page.js';
import { JobPage } from '../job/job-page.js';
import { linkTo, useRoute } from './route.js';
import { Sidebar } from './sidebar.js';
import { SignIn } from './sign-in.js';
import { WorkersPage } from './workers-page.js';

const POLL_MS = 1500;
const JOBS_AT_A_TIME = 50;
const MOST_JOBS = 500;

function Workspace({ signOut }: { readonly signOut: () => void }): VNode {
  const route = useRoute();
  const main = useRef<HTMLElement>(null);
  const [limit, setLimit] = useState(JOBS_AT_A_TIME);
  const [changes, setChanges] = useState(0);
  const refresh = { everyMs: POLL_MS, on: `${linkTo(route)} ${changes}` };
  const jobs = useResource<Jobs>(`jobs?limit=${limit}`, refresh);
  const pool = useResource<{ workers: WorkerInfo[] }>('workers', refresh);
  const workers = pool.value?.workers;
  const more = jobs.value?.next !== undefined && limit < MOST_JOBS;
  useEffect(() => main.current?.scrollTo(0, 0), [linkTo(route)]);

  return (
    <div class="workspace">
      <button class="skip" onClick={() => main.current?.focus()}>
        Skip to the page
      </button>
      <Sidebar
        route={route}
        jobs={jobs.value?.jobs}
        workerCount={workers?.length}
        showMore={more ? () => setLimit(limit + JOBS_AT_A_TIME) : undefined}
        signOut={signOut}
      />
      <main ref={main} tabIndex={-1}>
        {jobs.error && <Notice tone="warning">{sentence(jobs.error.message)} Reconnecting…</Notice>}
        {route.page === 'editor' && <EditorPage workerCount={workers?.length} />}
        {route.page === 'workers' && <WorkersPage workers={workers} />}
        {route.page === 'job' && (
          <JobPage key={route.id} id={route.id} onChange={() => setChanges((n) => n + 1)} />
        )}
      </main>
    </div>
  );
}

export function App(): VNode {
  const [token, setToken] = useState(savedToken);
  const [refused, setRefused] = useState(false);
  const change = (next: string | undefined, wasRefused = false): void => {
    saveToken(next);
    setToken(next);
    setRefused(wasRefused);
  };
  useEffect(() => {
    const takeFromLink = (): void => setToken(savedToken());
    addEventListener('hashchange', takeFromLink);
    return () => removeEventListener('hashchange', takeFromLink);
  }, []);
  const api = useMemo(
    () => (token === undefined ? undefined : new Api(token, () => change(undefined, true))),
    [token],
  );
  if (!api) return <SignIn refused={refused} onToken={change} />;
  return (
    <ApiContext.Provider value={api}>
      <Workspace signOut={() => change(undefined)} />
    </ApiContext.Provider>
  );
}
