import { LINK_COUNT, MOST_NEG, hexWord, type LineEntry, type SourcePosition } from '#isa';
import { SchedulerEvent } from '#machine';
import type { SourceLocation } from '#network';
import { sum } from '../arithmetic.js';
import { TURN_ENDS } from './types.js';
import type {
  NodeProfile,
  ProcessProfile,
  ProcessWaitProfile,
  RawNodeProfile,
  RawProcess,
  RawWait,
} from './types.js';

/** Finds an address of a node in the program's debug information. */
export type Locator = (
  node: number,
  address: number,
) => { readonly location: SourceLocation; readonly entry?: LineEntry };

const TRIFLING_SHARE = 1e-4;
const WORD_BYTES = 4;
const EVENT_CHANNEL = MOST_NEG + 2 * LINK_COUNT * WORD_BYTES;

/** Our own files are named `<runtime>/…` and `<generated>`. */
function isUsers(position: SourcePosition | undefined): boolean {
  return position !== undefined && !position.file.startsWith('<');
}

function describeChannel(channel: number, name: string | undefined): string {
  if (channel > EVENT_CHANNEL) return name ?? `channel ${hexWord(channel)}`;
  const link = ((channel - MOST_NEG) / WORD_BYTES) % LINK_COUNT;
  const wire = channel === EVENT_CHANNEL ? 'the event pin' : `link ${link}`;
  return name ? `${name} (${wire})` : wire;
}

function describeWait({ event, channel }: RawWait, name: string | undefined): string {
  switch (event) {
    case SchedulerEvent.input:
      return `input on ${describeChannel(channel, name)}`;
    case SchedulerEvent.output:
      return `output on ${describeChannel(channel, name)}`;
    case SchedulerEvent.alt:
      return name ? `an ALT on ${name}` : 'an ALT';
    case SchedulerEvent.timer:
      return 'the timer';
    default:
      return 'another process to restart it';
  }
}

function nameWaits(node: number, waits: readonly RawWait[], locate: Locator): ProcessWaitProfile[] {
  const merged = new Map<string, ProcessWaitProfile>();
  for (const wait of waits) {
    // A process resumes just after the instruction at which it waits.
    const { location, entry } = locate(node, wait.iptr - 1);
    const isParked =
      wait.awaits && (wait.event === SchedulerEvent.alt || wait.channel > EVENT_CHANNEL);
    const on = (isParked && wait.awaits) || describeWait(wait, entry?.waitsOn);
    const position = isUsers(location.position) ? location.position : undefined;
    const key = `${on} ${position?.file} ${position?.line}`;
    merged.set(key, { on, position, cycles: wait.cycles + (merged.get(key)?.cycles ?? 0) });
  }
  return [...merged.values()].sort((a, b) => b.cycles - a.cycles);
}

/** A process is called after the outermost routine of the user's in which it has been seen. */
function nameOf(
  node: number,
  { name, origin, places }: RawProcess,
  locate: Locator,
): Pick<ProcessProfile, 'name' | 'position'> {
  const start = origin === undefined ? [] : [locate(node, origin).location];
  const seen = [...places.map((iptr) => locate(node, iptr - 1).location), ...start];
  const best = seen.find(({ position }) => isUsers(position)) ?? seen.find((at) => at.routine);
  const position = [...start, ...seen].find((at) => isUsers(at.position))?.position;
  const address = places.at(0) ?? origin;
  const fallback = address === undefined ? 'other processes' : `process at ${hexWord(address)}`;
  return { name: name ?? best?.routine ?? fallback, position };
}

export function nameProcess(
  { node, coverage }: RawNodeProfile,
  process: RawProcess,
  locate: Locator,
): ProcessProfile {
  const { priority, runCycles, readyCycles, blockedCycles, turns } = process;
  return {
    node,
    ...nameOf(node, process, locate),
    priority,
    sampled: coverage < 1,
    runCycles,
    readyCycles,
    blockedCycles,
    waits: nameWaits(node, process.waits, locate),
    turns,
  };
}

/** For each number that a turn may carry, the place of its process. */
export function placesById(processes: readonly RawProcess[]): Map<number, number> {
  return new Map(processes.flatMap(({ ids }, place) => ids.map((id) => [id, place])));
}

export function nameNode(profile: RawNodeProfile, locate: Locator): NodeProfile {
  const places = placesById(profile.processes);
  return {
    ...profile,
    processes: profile.processes.map((process) => nameProcess(profile, process, locate)),
    turns: profile.turns.map(([id, ...rest]) => [places.get(id) ?? 0, ...rest]),
  };
}

/** Loaders and start-up code leave many processes that hardly ran. They make one entry. */
function withoutTrifles({ processes, cycles }: RawNodeProfile): readonly RawProcess[] {
  const isTrifle = ({ runCycles }: RawProcess): boolean => runCycles < cycles * TRIFLING_SHARE;
  const trifles = processes.filter(isTrifle);
  if (trifles.length < 2) return processes;
  const turns = TURN_ENDS.map((end) => [end, sum(trifles, (process) => process.turns[end])]);
  const others: RawProcess = {
    ids: [],
    priority: 'low',
    places: [],
    runCycles: sum(trifles, ({ runCycles }) => runCycles),
    readyCycles: sum(trifles, ({ readyCycles }) => readyCycles),
    blockedCycles: 0,
    waits: [],
    turns: Object.fromEntries(turns) as RawProcess['turns'],
  };
  return [...processes.filter((process) => !isTrifle(process)), others];
}

/** The processes of a whole network that ran for longest. */
export function busiestProcesses(
  profiles: readonly RawNodeProfile[],
  most: number,
  locate: Locator,
): ProcessProfile[] {
  return profiles
    .flatMap((profile) => withoutTrifles(profile).map((process) => ({ profile, process })))
    .sort((a, b) => b.process.runCycles - a.process.runCycles || a.profile.node - b.profile.node)
    .slice(0, most)
    .map(({ profile, process }) => nameProcess(profile, process, locate));
}

export function processLabel({
  name,
  position,
}: Pick<ProcessProfile, 'name' | 'position'>): string {
  return position ? `${name} (${position.file}:${position.line})` : name;
}
