import type { PeerMessage } from '#protocol';
import { ExitCode } from '#support';
import { describeHalt } from '../report/collect.js';
import { comesBefore } from '../report/merge.js';
import type { Ending } from '../report/types.js';
import { ExactTiming } from '../timing/exact.js';
import { FastTiming } from '../timing/fast.js';
import { Rounds, type LocalTime } from '../timing/rounds.js';
import type { TimingMode } from '../timing/types.js';
import { PeerLostError } from '../transport/types.js';
import type { PartitionSetup } from '../types.js';
import { Board, HOST_SIDE, hostWireSpeed } from './board.js';
import { HostPort } from './host-port.js';
import type { Node } from './node.js';
import { toNanoseconds, toSeconds } from './time.js';
import { wireDelay } from './wire.js';

/** What an event costs, as the number of cycles that a node could have run in the time. */
const CYCLES_PER_EVENT = 500;

export interface SimulationEvents {
  send(to: number, message: PeerMessage): void;
  hostReady(): void;
}

/** One partition's events, in order of simulated time. It knows nothing of the wall clock. */
export class Simulation implements LocalTime {
  readonly board: Board;
  readonly rounds: Rounds;
  readonly timing: TimingMode;
  readonly host: HostPort | undefined;
  /** The time of the latest event carried out. */
  now = 0;
  /** The moment at which the run ends, as far as is known. */
  end: number;
  /** Whether a node or the host, in any partition, has ended the run. */
  ended = false;
  /** The earliest such ending in this partition. */
  ending: Ending | undefined;
  /** In real time the network runs on while a person thinks: the wall clock, in simulated time. */
  keyboardTime: number | undefined;

  private readonly leastDelay: number;
  private readonly longestDelay: number;

  constructor(
    private readonly setup: PartitionSetup,
    private readonly events: SimulationEvents,
  ) {
    const { plan, index, root } = setup;
    const { timing, windowSeconds, maxSeconds = Infinity } = plan.options;
    const delays = [hostWireSpeed(setup), ...plan.wires].map(wireDelay);
    this.leastDelay = delays.reduce((a, b) => Math.min(a, b));
    this.longestDelay = delays.reduce((a, b) => Math.max(a, b));
    const lookahead = plan.wires
      .filter(({ a, b }) => plan.nodes[a.node].partition !== plan.nodes[b.node].partition)
      .reduce((least, wire) => Math.min(least, wireDelay(wire)), this.longestDelay);

    this.end = toNanoseconds(maxSeconds);
    this.rounds = new Rounds(index, plan.partitions.length, lookahead, events.send);
    this.timing =
      timing === 'exact'
        ? new ExactTiming(this.rounds)
        : new FastTiming(this.rounds, Math.max(1, toNanoseconds(windowSeconds)));
    this.host =
      root &&
      new HostPort(root.host, {
        send: (data, time) => this.sendFromHost(data, time),
        ended: (ending, time) => this.endAt(time, { ...ending, seconds: toSeconds(time) }),
        ready: events.hostReady,
      });
    this.board = new Board(setup, this.timing, this.host, (peer, wire, request, time) => {
      this.rounds.requestSent(peer, time);
      this.timing.noteRequest?.(peer, time);
      events.send(peer, { kind: 'request', wire, time, request });
    });
    if (root) this.sendFromHost(root.boot, 0);
  }

  /** Whether nothing is left to happen, in any partition, before the end. */
  get finished(): boolean {
    return this.rounds.floor >= this.end;
  }

  /** Time stands still while the host waits, so that a slow host fires no timeout. */
  get frozen(): boolean {
    const waiting = this.host?.waiting;
    return (
      waiting !== undefined && !(waiting.on === 'keyboard' && this.setup.plan.options.realtime)
    );
  }

  nextEvent(): number {
    return Math.min(this.board.nodeAgenda.firstDue, this.board.wireAgenda.firstDue);
  }

  next(): number {
    if (!this.host?.waiting) return this.nextEvent();
    const replyTime = this.frozen ? 0 : (this.keyboardTime ?? 0);
    return Math.min(this.nextEvent(), Math.max(this.host.askedAt, replyTime));
  }

  latest(): number {
    let latest = 0;
    for (const node of this.board.nodes.values()) latest = Math.max(latest, node.time);
    return latest;
  }

  receive(from: number, message: PeerMessage): void {
    switch (message.kind) {
      case 'marker':
        // The next round's markers may overtake the end of this partition.
        return this.finished ? undefined : this.rounds.receive(from, message);
      case 'end':
        this.ended = true;
        this.end = Math.min(this.end, message.time);
        return;
      case 'request': {
        const wire = this.board.wires.get(message.wire);
        if (!wire?.remote) {
          throw new PeerLostError(`partition ${from} used wire ${message.wire}, which it lacks`);
        }
        this.timing.noteRequest?.(from, message.time);
        return wire.enqueue(wire.remote.side, message.request, message.time);
      }
    }
  }

  /**
   * Carries out events before `limit`, for about as long as `cycles` take one node. Says whether
   * it stopped only for that reason. How a run is cut into calls never changes it.
   */
  advance(limit: number, cycles: number): boolean {
    const { nodeAgenda, wireAgenda } = this.board;
    for (let spent = 0; spent < cycles; spent += CYCLES_PER_EVENT) {
      const due = this.nextEvent();
      if (this.frozen || due >= Math.min(limit, this.end, this.timing.ceiling())) return false;
      if (wireAgenda.firstDue === due) wireAgenda.first.step();
      else if (!this.timing.mayRun(nodeAgenda.first)) return false;
      else spent += this.stepNode(nodeAgenda.first, Math.min(limit, this.end), cycles);
      if (due > this.now) this.now = due;
    }
    return true;
  }

  /** Uses a wait for other workers to learn when this one next acts. Says if there is more to do. */
  lookAhead(limit: number, cycles: number): boolean {
    const { nodeAgenda, wireAgenda } = this.board;
    for (let spent = 0; spent < cycles; spent += CYCLES_PER_EVENT) {
      if (this.frozen || nodeAgenda.firstDue >= wireAgenda.firstDue) return false;
      const node = nodeAgenda.first;
      const start = node.machine.time;
      const until = Math.min(limit, this.end, node.due + cycles * node.cycleTime);
      if (!this.timing.lookAhead(node, until)) return false;
      nodeAgenda.schedule(node, node.nextDue());
      spent += node.machine.time - start;
    }
    return true;
  }

  /** Brings every node to `time`, by which the run has finished. */
  cutAt(time: number): void {
    for (const node of this.board.nodes.values()) {
      node.settle(time);
      node.machine.idleUntil(node.cycleAt(time));
    }
    this.now = time;
  }

  /** Gives the number of cycles run. */
  private stepNode(node: Node, limit: number, cycles: number): number {
    const { nodeAgenda, wireAgenda } = this.board;
    const { machine } = node;
    const start = Math.max(machine.time, node.cycleAt(node.due));
    const until = Math.min(limit, node.due + cycles * node.cycleTime);
    const asked = node.holdsRequest;
    node.running = true;
    node.commit();
    if (asked) {
      this.timing.goOn?.(node, until);
    } else if (machine.halt) {
      node.haltReported = true;
      this.endAt(node.time, {
        outcome: 'halted',
        exitCode: ExitCode.halted,
        seconds: toSeconds(node.time),
        halt: describeHalt(node, machine.halt),
      });
    } else {
      const others = nodeAgenda.secondDue + this.leastDelay;
      const horizon = Math.min(others, wireAgenda.firstDue, this.rounds.safe);
      this.timing.run(node, horizon, until);
    }
    node.running = false;
    nodeAgenda.schedule(node, node.nextDue());
    return Math.max(0, machine.time - start);
  }

  private sendFromHost(data: Uint8Array, time: number): void {
    this.board.hostWire?.post(HOST_SIDE, { kind: 'output', data }, time);
  }

  /**
   * Other nodes may be past `time` already, but by no more than the delay of a wire. Ending the
   * longest delay later gives a moment that all can stop at, wherever they are placed.
   */
  private endAt(time: number, ending: Ending): void {
    if (!this.ending || comesBefore(ending, this.ending)) this.ending = ending;
    this.ended = true;
    this.end = Math.min(this.end, time + this.longestDelay);
    this.setup.plan.partitions.forEach((_, peer) => {
      if (peer !== this.setup.index) this.events.send(peer, { kind: 'end', time: this.end });
    });
  }
}
