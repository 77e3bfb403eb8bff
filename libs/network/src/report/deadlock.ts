import { LINK_COUNT, MOST_NEG, type DebugInfo, type LinkEnd } from '#isa';
import type { ProcessWait } from '#machine';
import type { RunPlan } from '../plan.js';
import { endKey } from '../topology/validate.js';
import { locate } from './locate.js';
import type { BlockedProcess, DeadlockReport, NodeProcess, PartitionResult } from './types.js';

const WORD_BYTES = 4;
const FIRST_LINK_INPUT = MOST_NEG + LINK_COUNT * WORD_BYTES;
const MOST_LISTED = 40;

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

function linksOf(wait: ProcessWait): number[] {
  if (wait.kind === 'link') return [wait.link];
  return wait.kind === 'alt' ? wait.channels.flatMap((word) => inputLinkAt(word) ?? []) : [];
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
      const guards = wait.channels.map((word) => {
        const link = inputLinkAt(word);
        return link === undefined ? `channel ${hex(word)}` : describeLink(link, 'input');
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

/**
 * Who might have freed a process: for a link, the processes of the node at its far end, and for a
 * channel in memory, the others of its own node. A binary does not say which of them it was.
 */
function waitGraph(processes: readonly BlockedProcess[]): (place: number) => number[] {
  const byNode = new Map<number, number[]>();
  processes.forEach(({ node }, place) => {
    const places = byNode.get(node) ?? [];
    places.push(place);
    byNode.set(node, places);
  });
  return (place) => {
    const { node, wait, peers } = processes[place];
    const inMemory =
      wait.kind === 'channel' || (wait.kind === 'alt' && wait.channels.length > peers.length);
    return [...peers, ...(inMemory ? [node] : [])]
      .flatMap((other) => byNode.get(other) ?? [])
      .filter((other) => other !== place);
  };
}

/** A depth-first search that keeps its own stack, since a ring may have thousands of nodes. */
function findCycle(count: number, awaitedBy: (place: number) => number[]): number[] {
  const seen = new Set<number>();
  for (let start = 0; start < count; start++) {
    const path: { place: number; untried: number[] }[] = [];
    const depths = new Map<number, number>();
    for (let next: number | undefined = start; next !== undefined || path.length > 0;) {
      if (next === undefined) {
        depths.delete(path[path.length - 1].place);
        path.pop();
      } else if (depths.has(next)) {
        return path.slice(depths.get(next)).map(({ place }) => place);
      } else if (!seen.has(next)) {
        seen.add(next);
        depths.set(next, path.length);
        path.push({ place: next, untried: awaitedBy(next) });
      }
      next = path.at(-1)?.untried.shift();
    }
  }
  return [];
}

export function analyseDeadlock(
  plan: RunPlan,
  results: readonly PartitionResult[],
  debug: DebugInfo | undefined,
): DeadlockReport {
  const far = farEndsOf(plan);
  const processes = results
    .flatMap(({ blocked }) => blocked)
    .sort((a, b) => a.node - b.node || a.iptr - b.iptr || a.wdesc - b.wdesc)
    .map((process): BlockedProcess => {
      const { node, iptr, wait } = process;
      // It will resume just after the instruction at which it waits.
      const { location, entry } = locate(debug, node, iptr - 1);
      const peers = linksOf(wait)
        .map((link) => far.get(endKey({ node, link })))
        .flatMap((end) => (end && end !== 'host' ? [end.node] : []));
      const waitsFor = describeWait(process, entry?.waitsOn, far);
      return { ...process, ...location, waitsFor, peers };
    });
  return {
    processes,
    cycle: findCycle(processes.length, waitGraph(processes)),
    unbooted: results.flatMap(({ unbooted }) => unbooted).sort((a, b) => a - b),
  };
}

export function summariseDeadlock({ processes }: DeadlockReport): string {
  if (processes.length === 0) {
    return 'deadlock: every process has stopped, and none told the host to exit';
  }
  return `deadlock: ${counted(processes.length, 'process is', 'processes are')} blocked for ever`;
}

function shortened(items: readonly string[]): string[] {
  const rest = items.length - MOST_LISTED;
  return rest > 0 ? [...items.slice(0, MOST_LISTED), `… and ${rest} more`] : [...items];
}

function describeProcess({ node, routine, position, iptr, waitsFor }: BlockedProcess): string {
  const place = position ? `${position.file}:${position.line}: ` : '';
  return `${place}node ${node}, ${routine ?? `at ${hex(iptr)}`}: waits for ${waitsFor}`;
}

/** The details of a deadlock as lines of text, without a last newline. */
export function describeDeadlock({ processes, cycle, unbooted }: DeadlockReport): string {
  const lines = shortened(processes.map(describeProcess));
  if (cycle.length > 0) {
    const steps = [...cycle, cycle[0]].map((place) => {
      const { node, position } = processes[place];
      return position ? `node ${node} (${position.file}:${position.line})` : `node ${node}`;
    });
    lines.push(`cycle of waiting: ${shortened(steps).join(' -> ')}`);
  }
  if (unbooted.length > 0) {
    const nodes = shortened(unbooted.map(String)).join(', ');
    lines.push(`never booted: ${unbooted.length === 1 ? 'node' : 'nodes'} ${nodes}`);
  }
  return lines.join('\n');
}
