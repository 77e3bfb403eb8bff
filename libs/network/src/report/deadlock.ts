import { LINK_COUNT, MOST_NEG, type DebugInfo, type LinkEnd } from '#isa';
import type { RunPlan } from '../plan.js';
import { endKey } from '../topology/validate.js';
import { imageOf, locate, type Located } from './locate.js';
import type {
  BlockedProcess,
  DeadlockReport,
  NodeProcess,
  PartitionResult,
  StuckProcess,
} from './types.js';
import { findCycle, type Awaited } from './waiting.js';

const WORD_BYTES = 4;
const FIRST_LINK_OUTPUT = MOST_NEG;
const FIRST_LINK_INPUT = MOST_NEG + LINK_COUNT * WORD_BYTES;
const MOST_LISTED = 40;
/** How debug information names the files of the language runtimes. */
const RUNTIME_FILES = '<runtime>';
/** The processes that serve an occam program's keyboard and screen channels. */
const HARNESS_FILE = `${RUNTIME_FILES}/occam-core/harness.occ`;

type FarEnds = ReadonlyMap<number, LinkEnd | 'host'>;

const hex = (word: number): string =>
  `#${(word >>> 0).toString(16).toUpperCase().padStart(8, '0')}`;
const counted = (count: number, one: string, many: string): string =>
  `${count} ${count === 1 ? one : many}`;

function farEndsOf({ wires, host }: RunPlan): FarEnds {
  const ends = new Map<number, LinkEnd | 'host'>([[endKey(host), 'host']]);
  for (const { a, b } of wires) ends.set(endKey(a), b).set(endKey(b), a);
  return ends;
}

/** The link whose input channel word is at `address`, if it is one. */
function inputLinkAt(address: number): number | undefined {
  const link = ((address | 0) - FIRST_LINK_INPUT) / WORD_BYTES;
  return link >= 0 && link < LINK_COUNT ? link : undefined;
}

function describeWait({ node, wait }: NodeProcess, name: string | undefined, far: FarEnds): string {
  const describeLink = (link: number, direction: 'input' | 'output'): string => {
    const end = far.get(endKey({ node, link }));
    if (!end) return `link ${link}, which is not wired`;
    const peer = end === 'host' ? 'the host' : `node ${end.node}`;
    return `link ${link}, ${direction === 'input' ? 'from' : 'to'} ${peer}`;
  };
  const named = (what: string): string => (name ? `${name} (${what})` : what);
  switch (wait.kind) {
    case 'link':
      return `${wait.direction} on ${named(describeLink(wait.link, wait.direction))}`;
    case 'channel':
      return `${wait.direction} on ${name ?? `channel ${hex(wait.channel)}`}`;
    case 'alt': {
      const guards = wait.channels.flatMap((word) => {
        const link = inputLinkAt(word);
        if (link !== undefined) return describeLink(link, 'input');
        return name ? [] : `channel ${hex(word)}`;
      });
      if (guards.length === 0) return `an ALT${name ? ` on ${name}` : ''}`;
      return `an ALT on ${named(guards.join('; '))}`;
    }
    case 'event':
      return 'the event pin';
    case 'timer':
      return 'a timer that is not running';
    case 'ready':
    case 'running':
      return 'the processor';
  }
}

function awaitedBy({ node, wait }: NodeProcess, far: FarEnds): Awaited[] {
  const across = (link: number, firstWord: number): Awaited[] => {
    const end = far.get(endKey({ node, link }));
    if (!end || end === 'host') return [];
    return [{ node: end.node, channel: firstWord + end.link * WORD_BYTES, isLink: true }];
  };
  switch (wait.kind) {
    case 'link':
      return across(wait.link, wait.direction === 'input' ? FIRST_LINK_OUTPUT : FIRST_LINK_INPUT);
    case 'channel':
      return [{ node, channel: wait.channel, isLink: false }];
    case 'alt':
      return wait.channels.flatMap((channel) => {
        const link = inputLinkAt(channel);
        return link === undefined
          ? [{ node, channel, isLink: false }]
          : across(link, FIRST_LINK_OUTPUT);
      });
    default:
      return [];
  }
}

const inRuntime = ({ entry }: Located): boolean => entry?.file.startsWith(RUNTIME_FILES) ?? false;

const inHarness = ({ entry }: Located): boolean => entry?.file === HARNESS_FILE;

/** Where a process waits or, if that is inside a library, the nearest call from the program. */
function locateWait({ node, iptr, workspace, thread }: StuckProcess, debug?: DebugInfo): Located {
  // Like a return address, its instruction pointer is just past the instruction in question.
  const own = locate(debug, node, iptr - 1);
  if (!inRuntime(own) || inHarness(own)) return own;
  const callers = (thread?.callers ?? workspace).map((word) => locate(debug, node, word - 1));
  return callers.find((caller) => caller.entry?.line && !inRuntime(caller)) ?? own;
}

/** Memory is searched for processes, so data can pass for one. Debug information tells them apart. */
function isProcess({ node, iptr, wait }: StuckProcess, debug?: DebugInfo): boolean {
  if (wait.kind !== 'channel' || !imageOf(debug, node)?.routines.length) return true;
  return locate(debug, node, iptr - 1).location.routine !== undefined;
}

export function analyseDeadlock(
  plan: RunPlan,
  results: readonly PartitionResult[],
  debug: DebugInfo | undefined,
): DeadlockReport {
  const far = farEndsOf(plan);
  const all = results
    .flatMap(({ blocked }) => blocked)
    .filter((process) => isProcess(process, debug))
    .sort((a, b) => a.node - b.node || a.iptr - b.iptr || a.wdesc - b.wdesc)
    .map((process) => ({
      process,
      ...locateWait(process, debug),
      awaited: awaitedBy(process, far),
    }));
  // The harness is always waiting, which matters only if nothing else is.
  const waiters = all.every(inHarness) ? all : all.filter((waiter) => !inHarness(waiter));
  return {
    processes: waiters.map(({ process, location, entry, awaited }) => {
      const { node, wdesc, iptr, wait, thread } = process;
      const waitsFor = thread?.waitsFor ?? describeWait(process, entry?.waitsOn, far);
      const peers = awaited.filter(({ isLink }) => isLink).map((end) => end.node);
      return {
        node,
        wdesc,
        iptr,
        wait,
        ...location,
        waitsFor,
        peers,
        ...(thread && { thread: thread.name }),
      };
    }),
    cycle: findCycle(waiters, debug),
    unbooted: results.flatMap(({ unbooted }) => unbooted).sort((a, b) => a - b),
  };
}

export function summariseDeadlock({ processes }: DeadlockReport): string {
  return `deadlock: ${counted(processes.length, 'process is', 'processes are')} blocked for ever`;
}

function shortened(items: readonly string[]): string[] {
  const rest = items.length - MOST_LISTED;
  return rest > 0 ? [...items.slice(0, MOST_LISTED), `… and ${rest} more`] : [...items];
}

function describeProcess({
  node,
  thread,
  routine,
  position,
  iptr,
  waitsFor,
}: BlockedProcess): string {
  const place = position ? `${position.file}:${position.line}: ` : '';
  return `${place}node ${node}, ${thread ? `${thread} in ` : ''}${routine ?? `at ${hex(iptr)}`}: waits for ${waitsFor}`;
}

/** The details of a deadlock as lines of text, without a last newline. */
export function describeDeadlock({ processes, cycle, unbooted }: DeadlockReport): string {
  const lines = shortened(processes.map(describeProcess));
  if (cycle.length > 0) {
    const steps = [...cycle, cycle[0]].map((place) => {
      const { node, thread, routine, position } = processes[place];
      const where = [thread ?? routine, position && `line ${position.line}`]
        .filter(Boolean)
        .join(', ');
      return where ? `node ${node} (${where})` : `node ${node}`;
    });
    lines.push(`cycle of waiting: ${shortened(steps).join(' -> ')}`);
  }
  if (unbooted.length > 0) {
    const nodes = shortened(unbooted.map(String)).join(', ');
    lines.push(`never booted: ${unbooted.length === 1 ? 'node' : 'nodes'} ${nodes}`);
  }
  return lines.join('\n');
}
