// The results of `verify`, as text and as an exit code.
import { describePosition } from '#semantics';
import type { Assumption, Exploration, Mismatch, Remark } from '#semantics';
import { ExitCode, TramwayError, counted, formatCount } from '#support';
import type { Verdict } from './check-run.js';

export interface Result {
  readonly text: string;
  readonly exitCode: number;
}

const MISMATCH_EXIT_CODE = 1;
const MOST_WAITING = 50;

function line({ at, text }: Mismatch['model']): string {
  return at ? `${describePosition(at)}: ${text}` : text;
}

function result(exitCode: number, ...lines: string[]): Result {
  return { text: `${lines.join('\n')}\n`, exitCode };
}

function listWaiting(waiting: readonly Remark[]): string[] {
  const rest = waiting.length - MOST_WAITING;
  const lines = waiting.slice(0, MOST_WAITING).map((remark) => `  ${line(remark)}`);
  return rest > 0 ? [...lines, `  and ${formatCount(rest)} more`] : lines;
}

function showMismatch({ compiled, model }: Mismatch, events: number, node?: number): string[] {
  return [
    `Mismatch at event ${formatCount(events)}${node === undefined ? '' : `, on node ${node}`}:`,
    `  ${line({ ...compiled, text: `the compiled program ${compiled.text}` })}`,
    `  ${line({ ...model, text: `the ground model ${model.text}` })}`,
  ];
}

/** A difference that an assumption could explain is no fault of the compiler's. */
function refuseToJudge({ at, subject }: Assumption, difference: readonly string[]): never {
  const text = `the ground model does not cover ${subject}`;
  const details = difference.slice(1).join('\n');
  throw new TramwayError(`${line({ at, text })}\nSo it cannot judge this difference:\n${details}`);
}

export function showVerdict({
  ending,
  events,
  messages,
  instructions,
  assumption,
}: Verdict): Result {
  const checked = `Checked ${counted(messages, 'message')} in ${counted(events, 'event')}.`;
  const allowed = 'Verified: the ground model allows this run, which';
  switch (ending.kind) {
    case 'exit': {
      const status = ending.exitCode === 0 ? '' : ` with status ${ending.exitCode}`;
      return result(0, `${allowed} terminates${status}.`, checked);
    }
    case 'deadlock':
      return result(0, `${allowed} ends in deadlock:`, ...listWaiting(ending.waiting), checked);
    case 'error':
      return result(0, `${allowed} halts on an error:`, `  ${line(ending.error)}`, checked);
    case 'limit': {
      const reason =
        ending.reason ?? `it had run ${counted(instructions, 'instruction')}; see --max-time`;
      const text = `The ground model allows this run as far as it went. It was stopped: ${reason}.`;
      return result(ExitCode.limit, text, checked);
    }
    case 'mismatch': {
      const lines = showMismatch(ending.mismatch, events, ending.node);
      return assumption ? refuseToJudge(assumption, lines) : result(MISMATCH_EXIT_CODE, ...lines);
    }
  }
}

function listTrace(trace: readonly Remark[]): string[] {
  const width = String(trace.length).length;
  return trace.map((remark, step) => `  ${String(step + 1).padStart(width)}. ${line(remark)}`);
}

export function showExploration({ finding, hitBound, states, assumption }: Exploration): Result {
  const visited = counted(states, 'state');
  const caveat = assumption
    ? [
        `Other runs may exist:`,
        `  ${line({ ...assumption, text: `the search does not cover ${assumption.subject}` })}`,
      ]
    : [];
  if (finding?.kind === 'deadlock') {
    const { trace, waiting } = finding;
    return result(
      ExitCode.deadlock,
      `Deadlock. A shortest trace to it has ${counted(trace.length, 'step')}${trace.length > 0 ? ':' : '.'}`,
      ...listTrace(trace),
      'These processes then wait for ever:',
      ...listWaiting(waiting),
      `The search stopped at this deadlock, after ${visited}.`,
      ...caveat,
    );
  }
  const extent = hitBound
    ? `No deadlock so far. The search is incomplete: it hit the bound after ${visited}; see --bound.`
    : `No deadlock. The search was complete${assumption ? ' under one assumption or more' : ''}: ${visited}.`;
  if (!finding) return result(hitBound ? ExitCode.limit : 0, extent, ...caveat);
  return result(
    ExitCode.halted,
    `An error can happen after ${counted(finding.trace.length, 'step')}:`,
    ...listTrace(finding.trace),
    `  ${line(finding.error)}`,
    extent,
    ...caveat,
  );
}
