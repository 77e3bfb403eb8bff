import type { NodeReport, Report } from '#network';
import { formatCount, formatSeconds } from '#support';
import { loadOf as load } from '#telemetry';
import { table, type Column } from './table.js';

const MOST_ROWS = 32;
const BAR_WIDTH = 20;

function percent(share: number): string {
  return `${(share * 100).toFixed(1)}%`;
}

function bar(share: number): string {
  return '█'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '·');
}

const COLUMNS: readonly Column<NodeReport>[] = [
  { title: 'node', numeric: true, cell: (node) => String(node.id) },
  { title: 'name', cell: (node) => node.name ?? '' },
  { title: 'worker', cell: (node) => node.worker },
  { title: 'load', numeric: true, cell: (node) => percent(load(node)) },
  { title: '', cell: (node) => bar(load(node)) },
  { title: 'instructions', numeric: true, cell: (node) => formatCount(node.instructions) },
  { title: 'time slices', numeric: true, cell: (node) => formatCount(node.timeSlices) },
];

/** A row for each node, or for the busiest of a large network, and a line of totals. */
export function loadTable({ nodes, simulatedSeconds, wallSeconds }: Report): string {
  const byLoad = [...nodes].sort((a, b) => load(b) - load(a));
  const lines = table(
    COLUMNS,
    byLoad.slice(0, MOST_ROWS).sort((a, b) => a.id - b.id),
  );
  const rest = byLoad.slice(MOST_ROWS).map(load);
  if (rest.length > 0) {
    const range = `${percent(rest[rest.length - 1])} to ${percent(rest[0])}`;
    lines.push(`and ${formatCount(rest.length)} more nodes, with loads from ${range}`);
  }
  const instructions = formatCount(nodes.reduce((sum, node) => sum + node.instructions, 0));
  const times = `${formatSeconds(simulatedSeconds)} simulated in ${formatSeconds(wallSeconds)}`;
  return [...lines, `${times}, ${instructions} instructions`, ''].join('\n');
}
