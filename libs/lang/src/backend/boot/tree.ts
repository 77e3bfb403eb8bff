import { LINK_COUNT, type LinkEnd, type NetworkDescription } from '#isa';
import { CompileError } from '../../source/index.js';

/** A node in the tree along which a network boots. */
export interface BootNode {
  readonly id: number;
  /** What each of its links is wired to. */
  readonly neighbours: (LinkEnd | undefined)[];
  readonly children: BootNode[];
  /** The link of its parent that leads to it. */
  parentLink: number;
}

export function nodeName(network: NetworkDescription, id: number): string {
  const name = network.nodes[id].name;
  return name === undefined ? `node ${id}` : `node ${id} (${name})`;
}

/** The nodes of a shallowest spanning tree from the host, each before all that are beyond it. */
export function bootOrder(network: NetworkDescription): BootNode[] {
  const nodes = network.nodes.map((_, id): BootNode => ({
    id,
    neighbours: Array.from({ length: LINK_COUNT }, () => undefined),
    children: [],
    parentLink: -1,
  }));
  for (const { a, b } of network.wires) {
    nodes[a.node].neighbours[a.link] = b;
    nodes[b.node].neighbours[b.link] = a;
  }
  const root = nodes[network.host.node];
  const reached = new Set([root]);
  for (const node of reached) {
    node.neighbours.forEach((end, link) => {
      if (!end || reached.has(nodes[end.node])) return;
      nodes[end.node].parentLink = link;
      node.children.push(nodes[end.node]);
      reached.add(nodes[end.node]);
    });
  }
  const lost = nodes.find((node) => !reached.has(node));
  if (lost)
    throw new CompileError(
      `${nodeName(network, lost.id)} cannot be booted: no chain of links joins it to the host`,
    );
  const order: BootNode[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    order.push(node);
    pending.push(...node.children.toReversed());
  }
  return order;
}
