import { SchedulerEvent } from '#machine';
import { ratio, sum } from '../arithmetic.js';
import { Account, ownerOf, type Process, type ProcessTable, type Site } from './process-table.js';
import { TURN_ENDS, type RawProcess, type TurnEnd } from './types.js';

const MOST_WAITS = 8;
const MOST_PLACES = 16;

function groupBy<T>(items: readonly T[], key: (item: T) => Process): Map<Process, T[]> {
  const groups = new Map<Process, T[]>();
  for (const item of items) {
    const group = groups.get(key(item));
    if (group) group.push(item);
    else groups.set(key(item), [item]);
  }
  return groups;
}

function rootOf(process: Process): Process {
  return process.sameAs ? rootOf(process.sameAs) : process;
}

/**
 * Workspaces fall with each call. What follows a PAR belongs to the process that began it, whichever
 * branch that ran meanwhile, and the end of a branch is in its parent's code.
 */
function outermostFirst(sites: readonly Site[]): number[] {
  const rank = ({ event }: Site): number =>
    Number(event === SchedulerEvent.ended) - Number(event === SchedulerEvent.run);
  const ranked = sites
    .filter(({ event }) => event !== undefined)
    .sort((a, b) => rank(a) - rank(b) || b.wdesc - a.wdesc);
  // One place says enough about a call.
  return ranked
    .filter(({ wdesc }, at) => wdesc !== ranked[at - 1]?.wdesc)
    .slice(0, MOST_PLACES)
    .map(({ iptr }) => iptr);
}

/** Reads the ledger. Estimates of the time run are scaled to add up to `busyCycles`, if given. */
export function rawProcesses(
  table: ProcessTable,
  totals: readonly number[],
  busyCycles: number | undefined,
): RawProcess[] {
  const allRun = sum(table.processes, ({ account }) => totals[account + Account.run]);
  const runScale = busyCycles === undefined ? 1 : ratio(busyCycles, allRun);
  const sitesOf = groupBy(table.sites, ownerOf);
  return [...groupBy(table.processes, rootOf)].map(([process, parts]) => {
    const total = (offset: number): number => sum(parts, ({ account }) => totals[account + offset]);
    const sites = sitesOf.get(process) ?? [];
    const waits = sites
      .map(({ event, iptr, channel, awaits, account }) => {
        return { event, iptr, channel, awaits, cycles: Math.round(totals[account]) };
      })
      .filter(({ cycles }) => cycles > 0)
      .sort((a, b) => b.cycles - a.cycles);
    const turns = TURN_ENDS.map((end, why) => [end, Math.round(total(Account.turns + why))]);
    return {
      ids: parts.map(({ id }) => id),
      name: parts.findLast(({ name }) => name)?.name,
      priority: process.priority === 0 ? 'high' : 'low',
      origin: process.origin,
      places: outermostFirst(sites),
      runCycles: Math.round(total(Account.run) * runScale),
      readyCycles: Math.round(total(Account.ready)),
      blockedCycles: sum(waits, ({ cycles }) => cycles),
      waits: waits.slice(0, MOST_WAITS),
      turns: Object.fromEntries(turns) as Record<TurnEnd, number>,
    };
  });
}
