import { MODELS, type LinkEnd } from '#isa';
import { createTransputers } from '#machine';
import type { WireRequest } from '#protocol';
import { tuneV8 } from '#support';
import type { PlannedWire } from '../plan.js';
import type { TimingMode } from '../timing/types.js';
import type { LinkMessage, PartitionSetup } from '../types.js';
import { Agenda } from './agenda.js';
import { Lane, type Port } from './lane.js';
import { LinkPort } from './link-port.js';
import { Node } from './node.js';
import { toSeconds } from './time.js';
import { bitTime, Wire, wireDelay, type RemoteEnd, type Side } from './wire.js';

type End = LinkMessage['from'];
type WireSpeed = Pick<PlannedWire, 'megabits' | 'latencySeconds'>;

export type SendRequest = (peer: number, wire: number, request: WireRequest, time: number) => void;

export const HOST_SIDE: Side = 1;

export function hostWireSpeed({ plan }: PartitionSetup): WireSpeed {
  return { megabits: plan.options.linkMegabits, latencySeconds: 0 };
}

/** The nodes of one partition and every wire that touches them, each on its agenda. */
export class Board {
  readonly nodes = new Map<number, Node>();
  /** By their place in the plan. */
  readonly wires = new Map<number, Wire>();
  readonly nodeAgenda = new Agenda<Node>();
  readonly wireAgenda = new Agenda<Wire>();
  readonly hostWire: Wire | undefined;

  constructor(
    private readonly setup: PartitionSetup,
    private readonly timing: TimingMode,
    private readonly hostPort: Port | undefined,
    send: SendRequest,
  ) {
    const { plan } = setup;
    this.addNodes();
    plan.wires.forEach((wire, id) => {
      const [a, b] = [wire.a, wire.b].map(({ node }) => plan.nodes[node].partition);
      if (a !== setup.index && b !== setup.index) return;
      const [side, peer]: [Side, number] = a === setup.index ? [1, b] : [0, a];
      const remote: RemoteEnd = {
        side,
        inStep: timing.inStep,
        send: (request, time) => send(peer, id, request, time),
      };
      this.wires.set(id, this.connect([wire.a, wire.b], wire, a === b ? undefined : remote));
    });
    this.hostWire = hostPort && this.connect([plan.host, 'host'], hostWireSpeed(setup));
  }

  private addNodes(): void {
    const { plan, index, scheduler, instructions } = this.setup;
    const { engine, waitStates, timeSliceMicroseconds } = plan.options;
    const ids = [...plan.nodes.keys()].filter((id) => plan.nodes[id].partition === index);
    const configs = ids.map((id) => {
      const { cpu, memoryBytes, clockHz } = plan.nodes[id];
      return { cpu, memoryBytes, clockHz, waitStates, timeSliceMicroseconds };
    });
    tuneV8();
    createTransputers(configs, engine).forEach((machine, place) => {
      const id = ids[place];
      const tracer = instructions?.(id, machine);
      machine.observeScheduler(scheduler?.(id, machine));
      machine.observeInstructions(tracer);
      this.nodes.set(id, new Node(id, machine, tracer !== undefined));
    });
  }

  private connect(ends: readonly [LinkEnd, End], speed: WireSpeed, remote?: RemoteEnd): Wire {
    const [a, b] = ends;
    const lanes = [this.lane(a, b, speed), this.lane(b, a, speed)] as const;
    // What the host does cannot be done ahead of its time.
    const eager = !this.timing.inStep && b !== 'host';
    const wire = new Wire(lanes, wireDelay(speed), this.wireAgenda, eager, remote);
    for (const side of [0, 1] as const) {
      const end = ends[side];
      if (end === 'host') continue;
      const node = this.nodes.get(end.node);
      if (node) node.sockets[end.link] = { wire, side, input: undefined, output: undefined };
    }
    return wire;
  }

  private lane(from: End, to: End, speed: WireSpeed): Lane {
    const { plan, onMessage } = this.setup;
    const sender = this.port(from);
    const report = (data: Uint8Array, start: number, end: number): void =>
      onMessage?.({ from, to, data, startSeconds: toSeconds(start), endSeconds: toSeconds(end) });
    return new Lane({
      bitTime: bitTime(speed),
      earlyAcknowledge: to === 'host' || MODELS[plan.nodes[to.node].cpu].earlyAcknowledge,
      sender,
      receiver: this.port(to),
      onMessage: sender && onMessage ? report : undefined,
    });
  }

  private port(end: End): Port | undefined {
    if (end === 'host') return this.hostPort;
    const node = this.nodes.get(end.node);
    return node && new LinkPort(node, end.link, this.timing, this.nodeAgenda);
  }
}
