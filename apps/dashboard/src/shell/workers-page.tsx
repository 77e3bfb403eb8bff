import type { VNode } from 'preact';
import type { Resources, WorkerInfo } from '#protocol';
import { formatCount, formatQuantity } from '#support';
import { ratio } from '#telemetry';
import { Empty, Meter, Panel } from '../common/parts.js';
import { linkTo } from './route.js';

const bytes = (count: number): string => formatQuantity(count, 'B');

function WorkerRow({ worker }: { readonly worker: WorkerInfo }): VNode {
  const use = (resource: keyof Resources, format: (count: number) => string): VNode => (
    <td>
      <Meter share={ratio(worker.used[resource], worker.capacity[resource])} />
      {format(worker.used[resource])}{' '}
      <span class="muted">of {format(worker.capacity[resource])}</span>
    </td>
  );
  return (
    <tr>
      <th scope="row">
        {worker.id} <span class="muted">{worker.name}</span>
      </th>
      <td>
        <span class={`pill ${worker.state}`}>{worker.state}</span>
      </td>
      {use('nodes', formatCount)}
      {use('memoryBytes', bytes)}
      <td class="number">{bytes(worker.residentBytes)}</td>
      <td class="links">
        {worker.jobs.length === 0 && <span class="muted">none</span>}
        {worker.jobs.map((id) => (
          <a key={id} href={linkTo({ page: 'job', id })}>
            {id}
          </a>
        ))}
      </td>
    </tr>
  );
}

export function WorkersPage({ workers }: { readonly workers?: readonly WorkerInfo[] }): VNode {
  return (
    <>
      <header class="page-header">
        <h1>Workers</h1>
      </header>
      <Panel title="Pool">
        {!workers && <Empty>Loading…</Empty>}
        {workers?.length === 0 && (
          <Empty>
            No worker has joined, so jobs will wait. Start one with
            <code>tramway node-sim --controller {new URL('.', document.baseURI).href}</code>
          </Empty>
        )}
        {workers && workers.length > 0 && (
          <div class="scroll">
            <table>
              <thead>
                <tr>
                  <th>Worker</th>
                  <th>State</th>
                  <th>Nodes</th>
                  <th>Memory of nodes</th>
                  <th class="number">Resident</th>
                  <th>Jobs</th>
                </tr>
              </thead>
              <tbody>
                {workers.map((worker) => (
                  <WorkerRow key={worker.id} worker={worker} />
                ))}
              </tbody>
            </table>
          </div>
        )}
      </Panel>
    </>
  );
}
