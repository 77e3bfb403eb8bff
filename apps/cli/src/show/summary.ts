import { formatShare } from '#support';
import { processLabel, ratio, type ExplainedReport, type ProcessProfile } from '#telemetry';
import { loadTable } from './load-table.js';
import { table, type Column } from './table.js';

const MOST_PROCESSES = 8;
const LINE_WIDTH = 96;

function processTable({ nodes, processes = [] }: ExplainedReport): string {
  const shown = processes.slice(0, MOST_PROCESSES);
  const share = (
    title: string,
    cycles: (row: ProcessProfile) => number,
  ): Column<ProcessProfile> => ({
    title,
    numeric: true,
    cell: (row) => {
      const text = formatShare(Math.min(1, ratio(cycles(row), nodes[row.node].cycles)));
      return row.sampled ? text.replace(/^(?=[1-9])/, '~') : text;
    },
  });
  const columns: Column<ProcessProfile>[] = [
    { title: 'node', numeric: true, cell: (row) => String(row.node) },
    { title: 'process', cell: processLabel },
    share('running', (row) => row.runCycles),
    share('ready', (row) => row.readyCycles),
    share('blocked', (row) => row.blockedCycles),
    { title: 'mostly on', cell: (row) => row.waits.at(0)?.on ?? '' },
  ];
  const note = shown.some(({ sampled }) => sampled)
    ? ['~ estimated from samples; --profile exact counts every event']
    : [];
  return shown.length === 0 ? '' : [...table(columns, shown), ...note, '', ''].join('\n');
}

function wrapped(text: string): string {
  return text.replace(new RegExp(`(.{1,${LINE_WIDTH}})(?: |$)`, 'g'), '$1\n');
}

/** Where the time went: the nodes, the busiest processes, and the bottleneck. */
export function summary(report: ExplainedReport): string {
  return `${loadTable(report)}\n${processTable(report)}${wrapped(report.bottleneck?.sentence ?? '')}`;
}
