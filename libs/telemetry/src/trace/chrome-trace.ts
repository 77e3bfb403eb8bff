import type { RunPlan } from '#network';
import { counted } from '#support';
import { describeEndpoint, type Endpoint } from '../analysis/activity.js';
import { nameProcess, placesById, processLabel, type Locator } from '../profile/naming.js';
import { TURN_ENDS, type RawNodeProfile } from '../profile/types.js';
import type { RawTrace, TracedMessage, TracedTurn } from './recorder.js';

// In the Chrome trace format a node is a "process", and a transputer process or link a "thread".

interface Track {
  readonly pid: number;
  readonly tid: number;
  /** Slices on one track may not overlap. */
  freeAt: number;
}

/** The format counts microseconds. A nanosecond is finer than any clock that we model. */
function microseconds(seconds: number): number {
  return Math.round(seconds * 1e9) / 1e3;
}

class TraceWriter {
  readonly events: object[] = [];
  private readonly tracks = new Map<string, Track>();
  private readonly named = new Set<number>();
  private arrows = 0;

  constructor(private readonly plan: RunPlan) {}

  addTurns(profile: RawNodeProfile, turns: readonly TracedTurn[], locate: Locator): void {
    const { clockHz } = this.plan.nodes[profile.node];
    const places = placesById(profile.processes);
    const processes = profile.processes.map((process) => nameProcess(profile, process, locate));
    for (const [node, id, start, end, why] of turns) {
      const place = places.get(id) ?? 0;
      const process = processes[place];
      const track = this.track(node, `process ${place}`, processLabel(process));
      const args = { ended: why < 0 ? 'with the run' : TURN_ENDS[why] };
      this.slice(track, process.name, start / clockHz, end / clockHz, args);
    }
  }

  addMessage([from, to, bytes, start, end]: TracedMessage): void {
    const name = counted(bytes, 'byte');
    const [sender, receiver] = [this.linkTrack(from, 'out'), this.linkTrack(to, 'in')];
    const sent = this.slice(sender, name, start, end, { to: describeEndpoint(to) });
    const taken = this.slice(receiver, name, end, end, { from: describeEndpoint(from) });
    const arrow = { name: 'message', cat: 'link', id: ++this.arrows };
    this.events.push(
      { ...arrow, ph: 's', pid: sender.pid, tid: sender.tid, ts: sent },
      { ...arrow, ph: 'f', bp: 'e', pid: receiver.pid, tid: receiver.tid, ts: taken },
    );
  }

  markEnd(): void {
    const ts = [...this.tracks.values()].reduce((last, { freeAt }) => Math.max(last, freeAt), 0);
    this.events.push({ ph: 'i', s: 'g', name: 'the trace is full', pid: 1, tid: 1, ts });
  }

  /** Gives the time at which the slice starts. */
  private slice(track: Track, name: string, start: number, end: number, args: object): number {
    const ts = Math.max(track.freeAt, microseconds(start));
    track.freeAt = Math.max(ts, microseconds(end));
    const dur = Math.round((track.freeAt - ts) * 1e3) / 1e3;
    this.events.push({ ph: 'X', name, pid: track.pid, tid: track.tid, ts, dur, args });
    return ts;
  }

  private linkTrack(end: Endpoint, direction: 'in' | 'out'): Track {
    const name = end === 'host' ? `link ${direction}` : `link ${end.link} ${direction}`;
    return this.track(end === 'host' ? this.plan.nodes.length : end.node, name, name);
  }

  /** The host is the node after the last. */
  private track(node: number, key: string, name: string): Track {
    const known = this.tracks.get(`${node} ${key}`);
    if (known) return known;
    // Perfetto keeps number 0 for the idle task, and wants no thread to share a process's number.
    const pid = node + 1;
    const tid = this.plan.nodes.length + 2 + this.tracks.size;
    if (!this.named.has(node)) this.nameNode(node, pid);
    this.events.push({ ph: 'M', name: 'thread_name', pid, tid, args: { name } });
    const track = { pid, tid, freeAt: 0 };
    this.tracks.set(`${node} ${key}`, track);
    return track;
  }

  private nameNode(node: number, pid: number): void {
    const planned = this.plan.nodes.at(node);
    const name = planned ? `node ${node} ${planned.name ?? ''}`.trim() : 'host';
    this.named.add(node);
    this.events.push({ ph: 'M', name: 'process_name', pid, args: { name } });
  }
}

/** The trace of a whole run as JSON text, with an event on each line. */
export function chromeTrace(
  plan: RunPlan,
  parts: readonly RawTrace[],
  profiles: readonly RawNodeProfile[],
  locate: Locator,
): string {
  const turnsOf = plan.nodes.map((): TracedTurn[] => []);
  for (const { turns } of parts) for (const turn of turns) turnsOf[turn[0]].push(turn);
  const truncated = parts.some((part) => part.truncated);
  const writer = new TraceWriter(plan);
  for (const profile of profiles) {
    const turns = turnsOf[profile.node];
    const [id, , start, end, why] = profile.turns.at(-1) ?? [0, 0, 0, 0, 0];
    // The turn that the end of the run cut short was never heard to end.
    if (why < 0 && !truncated) turns.push([profile.node, id, start, end, why]);
    writer.addTurns(profile, turns, locate);
  }
  for (const { messages } of parts) for (const message of messages) writer.addMessage(message);
  if (truncated) writer.markEnd();
  const lines = writer.events.map((event) => JSON.stringify(event)).join(',\n');
  const about = JSON.stringify({ version: 1, truncated });
  return `{"displayTimeUnit":"ns","otherData":${about},"traceEvents":[\n${lines}\n]}\n`;
}
