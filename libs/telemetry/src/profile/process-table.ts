import type { ThreadDirectory } from '#network';
import type { Ledger } from './ledger.js';
import { TURN_ENDS } from './types.js';

// A transputer has no process identifiers, and a workspace pointer moves with every call. But a
// process always resumes with the workspace and instruction pointers at which it stopped, so that
// pair, a site, leads from each turn to the next.

/** The totals of a process, as offsets in the ledger. Those for TURN_ENDS follow `turns`. */
export const Account = { run: 0, ready: 1, turns: 2 } as const;

export interface Process {
  readonly id: number;
  readonly account: number;
  readonly priority: number;
  /** Undefined if it was found in mid-course: after the end of a PAR, or by a sample. */
  readonly origin: number | undefined;
  /** Set when one that was found in mid-course turns out to be an old acquaintance. */
  sameAs: Process | undefined;
  /** The total that is growing while it waits, or NOT_WAITING. */
  waitAccount: number;
  since: number;
  /** What the program calls it, if it is a thread. */
  name?: string;
}

export const NOT_WAITING = -1;

export interface Site {
  readonly process: Process;
  readonly wdesc: number;
  readonly iptr: number;
  /** The total of the time spent blocked here. */
  readonly account: number;
  /** The event with which a turn last ended here. */
  event: number | undefined;
  channel: number;
  /** For a thread: the monitor or the like that it waits for here. */
  readonly awaits?: string;
  /** Another with the same workspace. The one used last comes first. */
  next: Site | undefined;
}

export function ownerOf(site: Site): Process {
  let { process } = site;
  while (process.sameAs) process = process.sameAs;
  return process;
}

/** The processes of one node, and the sites that identify them. */
export class ProcessTable {
  readonly processes: Process[] = [];
  readonly sites: Site[] = [];
  private readonly byWorkspace = new Map<number, Site>();
  private others: Process | undefined;

  constructor(
    private readonly ledger: Ledger,
    private readonly mostSites: number,
    private readonly threads?: ThreadDirectory,
  ) {}

  get full(): boolean {
    return this.sites.length >= this.mostSites;
  }

  /** Stands for all the processes that there is no room for. */
  get overflow(): Process {
    return (this.others ??= this.addProcess(1, undefined));
  }

  /** The site last used at this place: by `owner`, if one is given. */
  find(wdesc: number, iptr: number, owner?: Process): Site | undefined {
    const first = this.byWorkspace.get(wdesc);
    let before: Site | undefined;
    for (let site = first; site; before = site, site = site.next) {
      if (site.iptr !== iptr || (owner && ownerOf(site) !== owner)) continue;
      if (before && owner) {
        before.next = site.next;
        site.next = first;
        this.byWorkspace.set(wdesc, site);
      }
      return site;
    }
    return undefined;
  }

  /** The process last seen with this workspace, at any instruction. */
  tenantOf(wdesc: number): Process | undefined {
    const site = this.byWorkspace.get(wdesc);
    return site && ownerOf(site);
  }

  /** A process that has not been seen before. */
  newcomer(wdesc: number, origin?: number): Process {
    return this.full ? this.overflow : this.addProcess(wdesc & 1, origin);
  }

  addSite(process: Process, wdesc: number, iptr: number): Site | undefined {
    if (this.full) return undefined;
    const account = this.ledger.open(1);
    const next = this.byWorkspace.get(wdesc);
    const awaits = this.nameThread(process, wdesc);
    const site = { process, wdesc, iptr, account, event: undefined, channel: 0, next, awaits };
    this.byWorkspace.set(wdesc, site);
    this.sites.push(site);
    return site;
  }

  /** The site at which `process` has stopped. It may show whose continuation the process is. */
  siteFor(process: Process, wdesc: number, iptr: number): Site | undefined {
    const own = this.find(wdesc, iptr, process);
    if (own) return own;
    const known = process.origin === undefined ? this.find(wdesc, iptr) : undefined;
    if (!known || process === this.others) return this.addSite(process, wdesc, iptr);
    process.sameAs = ownerOf(known);
    return known;
  }

  /** Names the process if it is a thread, and gives what it waits for at this workspace. */
  private nameThread(process: Process, wdesc: number): string | undefined {
    const thread = process === this.others ? undefined : this.threads?.find(wdesc);
    if (thread === undefined) return undefined;
    process.name = this.threads?.nameOf(thread) ?? process.name;
    return this.threads?.waitAt(thread, wdesc);
  }

  private addProcess(priority: number, origin: number | undefined): Process {
    const process = {
      id: this.processes.length,
      account: this.ledger.open(Account.turns + TURN_ENDS.length),
      priority,
      origin,
      sameAs: undefined,
      waitAccount: NOT_WAITING,
      since: 0,
    };
    this.processes.push(process);
    return process;
  }
}
