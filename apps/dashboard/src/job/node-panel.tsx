import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { counted, formatCount, formatSeconds, formatShare } from '#support';
import { TURN_ENDS, processLabel, ratio, sum } from '#telemetry';
import type { NodeProfile, ProcessProfile } from '#telemetry';
import { jobPath } from '../api/api.js';
import { useResource } from '../api/use-resource.js';
import { Empty, Key, Panel, ZoomButtons, sentence } from '../common/parts.js';
import { TURN_STYLES, latestSpan, type Span } from './draw-timeline.js';
import { Timeline, movedSpan } from './timeline.js';

interface Props {
  readonly job: string;
  readonly node: number;
  readonly clockHz: number;
  readonly ended: boolean;
}

const POLL_MS = 1000;
const FIRST_ROWS = 12;
const MOST_ROWS = 200;

/** The processes that ran for longest, in a steady order: that of their first appearance. */
function chooseRows({ processes }: NodeProfile, most: number): number[] {
  return [...processes.keys()]
    .sort((a, b) => processes[b].runCycles - processes[a].runCycles)
    .slice(0, most)
    .sort((a, b) => a - b);
}

interface RowProps {
  readonly process: ProcessProfile;
  readonly cycles: number;
  readonly clockHz: number;
}

function ProcessRow({ process, cycles, clockHz }: RowProps): VNode {
  const { name, position, priority, waits, turns } = process;
  const time = (own: number): string => formatSeconds(own / clockHz);
  const share = (own: number, detail = time(own)): VNode => (
    <td class="number" title={detail}>
      {formatShare(Math.min(1, ratio(own, cycles)))}
    </td>
  );
  const endings = TURN_ENDS.filter((end) => turns[end] > 0).map(
    (end) => `${formatCount(turns[end])} ended by ${TURN_STYLES[end].label}`,
  );
  const blockings = waits.map(
    (wait) => `${time(wait.cycles)}: ${processLabel({ ...wait, name: wait.on })}`,
  );
  return (
    <tr>
      <th scope="row" title={processLabel(process)}>
        {name} {position && <span class="muted">:{position.line}</span>}
        {priority === 'high' && <span class="pill">high</span>}
      </th>
      {share(process.runCycles)}
      {share(process.readyCycles)}
      {share(process.blockedCycles)}
      <td class="muted" title={blockings.join('\n')}>
        {waits.at(0)?.on}
      </td>
      <td class="number" title={endings.join('\n')}>
        {formatCount(sum(TURN_ENDS, (end) => turns[end]))}
      </td>
    </tr>
  );
}

function ProcessTable(props: {
  profile: NodeProfile;
  rows: readonly number[];
  clockHz: number;
}): VNode {
  const { profile, rows, clockHz } = props;
  return (
    <table>
      <thead>
        <tr>
          <th class="process">Process</th>
          <th class="number">Running</th>
          <th class="number">Ready</th>
          <th class="number">Blocked</th>
          <th>Mostly on</th>
          <th class="number turns">Turns</th>
        </tr>
      </thead>
      <tbody>
        {rows.map((place) => (
          <ProcessRow
            key={place}
            process={profile.processes[place]}
            cycles={profile.cycles}
            clockHz={clockHz}
          />
        ))}
      </tbody>
    </table>
  );
}

export function NodePanel({ job, node, clockHz, ended }: Props): VNode {
  const refresh = { everyMs: ended ? undefined : POLL_MS };
  const { value: latest, error } = useResource<NodeProfile>(jobPath(job, 'nodes', node), refresh);
  /** Moving the timeline holds it still, or the turns in view would soon be gone. */
  const [held, setHeld] = useState<{ profile: NodeProfile; span: Span }>();
  const [most, setMost] = useState(FIRST_ROWS);
  useEffect(() => setHeld(undefined), [node, ended]);

  const title = `Processes on node ${node}`;
  const profile = held?.profile ?? latest;
  if (!profile || profile.processes.length === 0) {
    const absence = profile ? 'This node has not been booted.' : 'Loading…';
    return (
      <Panel title={title} class="processes">
        <Empty>{error ? sentence(error.message) : absence}</Empty>
      </Panel>
    );
  }
  const span = held?.span ?? latestSpan(profile);
  const move = (next: Span | undefined): void => setHeld(next && { profile, span: next });
  const rows = chooseRows(profile, most);
  const hidden = profile.processes.length - rows.length;
  const tools = (
    <>
      {held && !ended && <span class="pill">held still</span>}
      <span class="pill" title="Set the profile to exact to count every event">
        {profile.coverage < 1
          ? `estimated from ${formatShare(profile.coverage)} of the time`
          : 'exact'}
      </span>
      <ZoomButtons
        zoom={(factor) => move(movedSpan(profile, span, factor, 0.5))}
        reset={() => move(undefined)}
      />
    </>
  );
  return (
    <Panel title={title} class="processes" tools={tools}>
      <div class="process-body">
        <ProcessTable {...{ profile, rows, clockHz }} />
        <Timeline onMove={move} {...{ profile, rows, span, clockHz }} />
      </div>
      <footer class="legend">
        {hidden > 0 && most < MOST_ROWS && (
          <button class="plain" onClick={() => setMost(MOST_ROWS)}>
            {counted(hidden, 'more process', 'more processes')}
          </button>
        )}
        <span class="push">A turn ended by</span>
        {Object.values(TURN_STYLES).map(({ label, colour }) => (
          <Key key={label} colour={`var(--${colour})`}>
            {label}
          </Key>
        ))}
        <span class="key">
          <i class="thin" /> ready
        </span>
        {profile.gaps.length > 0 && <Key colour="var(--line)">not watched</Key>}
      </footer>
    </Panel>
  );
}
