import type { DebugInfo, LineEntry } from '#isa';
import { imageOf, type Located } from './locate.js';
import type { StuckProcess } from './types.js';

// Who waits for whom. A channel word names only the process that is waiting, so the partner that
// never came has to be inferred.

/** A channel that a process waits on, as its partner would address it. */
export interface Awaited {
  readonly node: number;
  readonly channel: number;
  readonly isLink: boolean;
}

export interface Waiter extends Located {
  readonly process: StuckProcess;
  readonly awaited: readonly Awaited[];
}

/** Those that were passed the channel, which is then among the words of their workspace. */
function holdersOf(channel: number, others: readonly Waiter[]): Waiter[] {
  const depth = ({ process }: Waiter): number => process.workspace.indexOf(channel | 0);
  return others
    .filter((other) => depth(other) >= 0)
    .sort((a, b) => depth(a) - depth(b))
    .slice(0, 1);
}

/** The branches of a PAR share a routine: those nearest to another use of the channel's name. */
function branchesUsing(
  { entry, location }: Waiter,
  others: readonly Waiter[],
  lines: readonly LineEntry[],
): Waiter[] {
  const offsetOf = (waiter: Waiter): number => waiter.entry?.offset ?? 0;
  const branches = others
    .filter((other) => other.location.routine === location.routine)
    .sort((a, b) => offsetOf(a) - offsetOf(b));
  const names = entry?.waitsOn?.split(', ') ?? [];
  const sharesName = ({ waitsOn }: LineEntry): boolean =>
    waitsOn?.split(', ').some((name) => names.includes(name)) ?? false;
  return lines
    .filter((line) => line.line !== entry?.line && line.file === entry?.file && sharesName(line))
    .flatMap(
      ({ offset }) => branches.findLast((one) => offsetOf(one) <= offset) ?? branches.slice(0, 1),
    );
}

function partnerFinder(waiters: readonly Waiter[], debug?: DebugInfo): (of: Waiter) => Waiter[] {
  const byNode = new Map<number, Waiter[]>();
  for (const waiter of waiters) {
    const known = byNode.get(waiter.process.node);
    if (known) known.push(waiter);
    else byNode.set(waiter.process.node, [waiter]);
  }
  return (waiter) =>
    waiter.awaited.flatMap(({ node, channel, isLink }) => {
      const others = (byNode.get(node) ?? []).filter((other) => other !== waiter);
      const { thread } = waiter.process;
      if (thread?.waitsFor)
        return others.filter(
          ({ process }) => process.thread && process.thread.id === thread.awaits,
        );
      const holders = holdersOf(channel, others);
      if (holders.length > 0) return holders;
      // Whichever process it is, one on a link waits for the node at the far end.
      if (isLink) return others;
      return branchesUsing(waiter, others, imageOf(debug, node)?.lines ?? []);
    });
}

/**
 * Places in `waiters` that each wait for the next, or none. The search keeps its own stack, since
 * a ring may have thousands of nodes.
 */
export function findCycle(waiters: readonly Waiter[], debug?: DebugInfo): number[] {
  const partnersOf = partnerFinder(waiters, debug);
  const places = new Map(waiters.map((waiter, place) => [waiter, place]));
  const seen = new Set<Waiter>();
  const path: { waiter: Waiter; untried: Waiter[] }[] = [];
  const depths = new Map<Waiter, number>();
  for (const start of waiters) {
    for (let next: Waiter | undefined = start; next || path.length > 0;) {
      if (!next) {
        depths.delete(path[path.length - 1].waiter);
        path.pop();
      } else if (depths.has(next)) {
        return path.slice(depths.get(next)).flatMap(({ waiter }) => places.get(waiter) ?? []);
      } else if (!seen.has(next)) {
        seen.add(next);
        depths.set(next, path.length);
        path.push({ waiter: next, untried: partnersOf(next) });
      }
      next = path.at(-1)?.untried.shift();
    }
  }
  return [];
}
