import type { VNode } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Report, RunPlan } from '#network';
import { counted, formatQuantity, formatShare } from '#support';
import type { Frame } from '#telemetry';
import { useDrawing, useGestures, useSize, type Point } from '../common/canvas.js';
import { Empty, Key, Panel, ZoomButtons, zoomByKey } from '../common/parts.js';
import { useTheme, workerColour } from '../common/theme.js';
import { WHOLE, nodeAt, nodeTowards, project, zoomed, type View } from './camera.js';
import { drawNetwork } from './draw-network.js';
import { layOut, type Layout } from './layout.js';

interface Props {
  readonly plan: RunPlan;
  readonly workers: readonly string[];
  readonly frame: Frame | undefined;
  readonly report: Report | undefined;
  readonly selected: number;
  readonly onSelect: (node: number) => void;
}

const LAYOUT_SLICE_MS = 8;
const MOST_WORKERS_LISTED = 6;
const WAYS: Readonly<Record<string, Point | undefined>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** Works in slices, so that the page stays alive while a large network is laid out. */
function useLayout(plan: RunPlan): Layout | undefined {
  const [done, setDone] = useState<{ plan: RunPlan; layout: Layout }>();
  useEffect(() => {
    const steps = layOut(plan);
    let timer: number | undefined;
    const work = (): void => {
      const deadline = performance.now() + LAYOUT_SLICE_MS;
      let step = steps.next();
      while (!step.done && performance.now() < deadline) step = steps.next();
      if (step.done) setDone({ plan, layout: step.value });
      else timer = window.setTimeout(work);
    };
    work();
    return () => clearTimeout(timer);
  }, [plan]);
  return done?.plan === plan ? done.layout : undefined;
}

function describeNode({ plan, workers, frame }: Props, node: number): string {
  const { name, cpu, partition } = plan.nodes[node];
  const load = frame && `${formatShare(frame.loads[node])} busy`;
  const facts = [
    `Node ${node}`,
    name?.endsWith(` ${node}`) ? '' : name,
    cpu.toUpperCase(),
    workers.at(partition),
    load,
  ];
  return facts.filter(Boolean).join(' · ');
}

function Legend({ plan, workers, frame }: Props): VNode {
  return (
    <footer class="legend">
      <span class="key">
        idle <i class="ramp" /> busy
      </span>
      <span class="key">
        <i class="wire" /> traffic, up to {formatShare(frame?.busiestLinkUtilisation ?? 0)} of a
        link
      </span>
      {workers.slice(0, MOST_WORKERS_LISTED).map((id, partition) => {
        const rates = frame?.workers.at(partition);
        const speed = rates && ` ${formatQuantity(rates.cyclesPerSecond)} cycles/s`;
        const waiting =
          rates && plan.partitions.length > 1 && `, waits ${formatShare(rates.waiting)}`;
        return (
          <Key
            key={id}
            colour={plan.partitions.length > 1 ? workerColour(partition) : 'var(--faint)'}
          >
            <b>{id}</b>
            {speed}
            {waiting}
          </Key>
        );
      })}
      {workers.length > MOST_WORKERS_LISTED && `and ${workers.length - MOST_WORKERS_LISTED} more`}
    </footer>
  );
}

export function NetworkGraph(props: Props): VNode {
  const { plan, frame, report, selected, onSelect } = props;
  const canvas = useRef<HTMLCanvasElement>(null);
  const size = useSize(canvas);
  const theme = useTheme();
  const layout = useLayout(plan);
  const [view, setView] = useState<View>(WHOLE);
  const [hovered, setHovered] = useState<number>();
  const projection = useMemo(() => layout && project(layout, size, view), [layout, size, view]);

  useDrawing(
    canvas,
    size,
    (context) => {
      if (!layout || !projection) return;
      const ending = { deadlock: report?.deadlock, halted: report?.halt?.node };
      drawNetwork(context, {
        ...projection,
        ...size,
        ...ending,
        plan,
        layout,
        theme,
        frame,
        selected,
      });
    },
    [projection, theme, frame, report, selected],
  );

  const fromMiddle = ({ x, y }: Point): Point => ({
    x: x - size.width / 2,
    y: y - size.height / 2,
  });
  const pan = (by: Point): void => setView((old) => ({ ...old, x: old.x + by.x, y: old.y + by.y }));
  const zoomAbout = (factor: number, at: Point): void =>
    setView((old) => zoomed(old, factor, fromMiddle(at)));
  const zooming = {
    zoom: (factor: number) => projection && zoomAbout(factor, projection.places[selected]),
    reset: () => setView(WHOLE),
  };
  const gestures = useGestures({
    pan,
    zoom: zoomAbout,
    hover: (at) => setHovered(at && projection && nodeAt(projection, at)),
    click: (at) => onSelect((projection && nodeAt(projection, at)) ?? selected),
  });
  const onKeyDown = (event: KeyboardEvent): void => {
    const way = WAYS[event.key];
    if (!way || !projection) return zoomByKey(event, zooming);
    event.preventDefault();
    const next = nodeTowards(projection, selected, way) ?? selected;
    const { x, y } = fromMiddle(projection.places[next]);
    if (Math.abs(x) > size.width / 2 || Math.abs(y) > size.height / 2) pan({ x: -x, y: -y });
    setHovered(undefined);
    onSelect(next);
  };

  const label = `${counted(plan.nodes.length, 'node')} and ${counted(plan.wires.length, 'wire')}${report?.deadlock ? ', deadlocked' : ''}. Arrow keys choose a node.`;
  const tools = (
    <>
      <span class="muted">{describeNode(props, hovered ?? selected)}</span>
      <ZoomButtons {...zooming} />
    </>
  );
  return (
    <Panel title="Network" class="network" tools={tools}>
      <div class="surface">
        <canvas
          ref={canvas}
          tabIndex={0}
          role="application"
          aria-label={label}
          onKeyDown={onKeyDown}
          {...gestures}
        />
        {!layout && <Empty>Laying out {counted(plan.nodes.length, 'node')}…</Empty>}
      </div>
      <Legend {...props} />
    </Panel>
  );
}
