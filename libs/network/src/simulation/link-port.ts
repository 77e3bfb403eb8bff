import type { WireRequest } from '#protocol';
import type { TimingMode } from '../timing/types.js';
import type { Agenda } from './agenda.js';
import type { Port } from './lane.js';
import type { Node } from './node.js';

/** Gives a wire's answers to one link of a node. An answer that `resetch` overtook is dropped. */
export class LinkPort implements Port {
  readonly alwaysReady = false;

  constructor(
    private readonly node: Node,
    private readonly link: number,
    private readonly timing: TimingMode,
    private readonly agenda: Agenda<Node>,
  ) {}

  byteArrived(time: number): void {
    const { node, link } = this;
    const socket = node.sockets[link];
    this.timing.beforeAnswer(node, time, link, 'byte');
    // An input that is on its way to the wire will take the byte.
    if (!socket?.input) node.machine.offerByte(link, node.cycleAt(time));
    this.answered(time);
  }

  inputEnded(request: WireRequest | undefined, data: Uint8Array, time: number): void {
    const { node, link } = this;
    const socket = node.sockets[link];
    this.timing.beforeAnswer(node, time, link, 'input');
    if (socket && socket.input === request) {
      node.expect(socket, 'input');
      node.machine.completeInput(link, data, node.cycleAt(time));
    }
    this.answered(time);
  }

  outputEnded(request: WireRequest, time: number): void {
    const { node, link } = this;
    const socket = node.sockets[link];
    this.timing.beforeAnswer(node, time, link, 'output');
    if (socket && socket.output === request) {
      node.expect(socket, 'output');
      node.machine.completeOutput(link, node.cycleAt(time));
    }
    this.answered(time);
  }

  private answered(time: number): void {
    const { node } = this;
    node.answeredAt = Math.max(node.answeredAt, time);
    node.answers++;
    node.quietSince = time;
    if (!node.running) this.agenda.schedule(node, node.nextDue());
  }
}
