import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import uPlot from 'uplot';
import { formatQuantity, formatSeconds, formatShare } from '#support';
import type { History, Rates } from '#telemetry';
import { useSize } from '../common/canvas.js';
import { Key, Panel } from '../common/parts.js';
import { useTheme, type Theme } from '../common/theme.js';

interface Line {
  readonly rate: keyof Rates;
  readonly label: string;
  readonly colour: keyof Theme;
}

interface ChartSpec {
  readonly title: string;
  readonly format: (value: number) => string;
  /** The top of the axis is never lower. */
  readonly leastTop: number;
  readonly lines: readonly Line[];
}

const CHARTS: readonly ChartSpec[] = [
  {
    title: 'Load',
    format: formatShare,
    leastTop: 1,
    lines: [
      { rate: 'load', label: 'mean', colour: 'accent' },
      { rate: 'busiestNodeLoad', label: 'peak', colour: 'warm' },
      { rate: 'highPriorityLoad', label: 'high', colour: 'violet' },
    ],
  },
  {
    title: 'Link traffic',
    format: (value) => formatQuantity(value, 'B/s'),
    leastTop: 1000,
    lines: [{ rate: 'bytes', label: 'all links', colour: 'accent' }],
  },
  {
    title: 'Scheduling, per second',
    format: formatQuantity,
    leastTop: 10,
    lines: [
      { rate: 'contextSwitches', label: 'switches', colour: 'accent' },
      { rate: 'timeSlices', label: 'slices', colour: 'warm' },
    ],
  },
  {
    title: 'Run queue',
    format: (value) => String(Number(value.toFixed(2))),
    leastTop: 1,
    lines: [{ rate: 'runQueue', label: 'ready on each node', colour: 'accent' }],
  },
];

/** Peaks that last for less than this share of the run, as the boot does, may go off the top. */
const BRIEF = 0.03;

/** Each value holds from the time before its own. */
function lastingPeak(
  times: ArrayLike<number>,
  values: ArrayLike<number | null | undefined>,
): number {
  const steps = Array.from(times, (time, at) => ({
    value: values[at] ?? 0,
    seconds: time - (times[at - 1] ?? 0),
  }));
  let allowance = times[times.length - 1] * BRIEF;
  const lasting = steps
    .sort((a, b) => b.value - a.value)
    .find(({ seconds }) => (allowance -= seconds) < 0);
  return lasting?.value ?? 0;
}

function topOf({ data: [times = [], ...lines] }: uPlot, { leastTop }: ChartSpec): number {
  return Math.max(leastTop, ...lines.map((values) => lastingPeak(times, values))) * 1.08;
}

function formatTime(seconds: number): string {
  return seconds === 0 ? '0' : formatSeconds(seconds).replace(/\.?0+ /, ' ');
}

function optionsOf(
  spec: ChartSpec,
  theme: Theme,
  onCursor: (place?: number) => void,
): uPlot.Options {
  const axis = { stroke: theme.muted, font: `10px ${theme.font}`, ticks: { show: false }, gap: 4 };
  return {
    width: 0,
    height: 0,
    padding: [8, 18, 0, 0],
    legend: { show: false },
    cursor: { y: false, drag: { x: false }, points: { show: false } },
    scales: {
      x: { time: false },
      y: { range: (plot) => [0, topOf(plot, spec)] },
    },
    axes: [
      {
        ...axis,
        size: 22,
        space: 64,
        grid: { show: false },
        values: (_, at) => at.map(formatTime),
      },
      {
        ...axis,
        size: (_, labels) => 16 + 5.8 * Math.max(1, ...(labels ?? []).map(({ length }) => length)),
        space: 26,
        grid: { stroke: theme.line, width: 1 },
        values: (_, at) => at.map((value) => spec.format(value)),
      },
    ],
    series: [
      {},
      ...spec.lines.map(({ colour }, place) => ({
        stroke: theme[colour],
        fill: place === 0 ? `${theme[colour]}1f` : undefined,
        width: 1.5,
        points: { show: false },
        // Each figure is a mean over the time since the one before.
        paths: uPlot.paths.stepped?.({ align: -1 }),
      })),
    ],
    hooks: { setCursor: [({ cursor }) => onCursor(cursor.idx ?? undefined)] },
  };
}

interface Props {
  readonly history: History;
  /** Shown in figures, unless the pointer is on the chart. */
  readonly latest: Rates | undefined;
}

function Chart({ spec, history, latest }: Props & { readonly spec: ChartSpec }): VNode {
  const holder = useRef<HTMLDivElement>(null);
  const plot = useRef<uPlot | undefined>(undefined);
  const size = useSize(holder);
  const theme = useTheme();
  const [cursor, setCursor] = useState<number>();
  const points = history.length > 0 ? [{ ...history[0], simulatedSeconds: 0 }, ...history] : [];

  useLayoutEffect(() => {
    const made = new uPlot(optionsOf(spec, theme, setCursor), [], holder.current ?? undefined);
    plot.current = made;
    return () => made.destroy();
  }, [theme]);
  useLayoutEffect(() => plot.current?.setSize(size), [theme, size]);
  useLayoutEffect(() => {
    const column = (rate: keyof Rates): number[] => points.map((point) => point[rate]);
    plot.current?.setData([
      column('simulatedSeconds'),
      ...spec.lines.map(({ rate }) => column(rate)),
    ]);
  }, [theme, history]);

  const shown = (cursor === undefined ? undefined : points.at(cursor)) ?? latest;
  return (
    <Panel title={spec.title} class="chart">
      <div class="legend">
        {spec.lines.map(({ rate, label, colour }) => (
          <Key key={rate} colour={theme[colour]}>
            <b>{shown ? spec.format(shown[rate]) : '–'}</b> {label}
          </Key>
        ))}
      </div>
      <div class="plot" ref={holder} aria-hidden="true" />
    </Panel>
  );
}

export function Charts(props: Props): VNode {
  return (
    <div class="charts">
      {CHARTS.map((spec) => (
        <Chart key={spec.title} spec={spec} {...props} />
      ))}
    </div>
  );
}
