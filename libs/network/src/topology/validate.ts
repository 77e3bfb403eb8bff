import { LINK_COUNT, type LinkEnd, type NetworkDescription } from '#isa';
import { TramwayError } from '#support';

export const MAX_NODES = 1 << 20;

export const SINGLE_NODE: NetworkDescription = {
  nodes: [{}],
  wires: [],
  host: { node: 0, link: 0 },
};

export function describeEnd({ node, link }: LinkEnd): string {
  return `link ${link} of node ${node}`;
}

/** One number for a link of a node, to key maps with. */
export function endKey({ node, link }: LinkEnd): number {
  return node * LINK_COUNT + link;
}

function isIndex(value: number, count: number): boolean {
  return Number.isInteger(value) && value >= 0 && value < count;
}

/** Refuses a network that could not be built. `source` names it in the message. */
export function validateNetwork(network: NetworkDescription, source = 'the network'): void {
  const count = network.nodes.length;
  const refuse = (reason: string): never => {
    throw new TramwayError(`${source}: ${reason}`);
  };
  if (count < 1 || count > MAX_NODES) refuse(`it must have 1 to ${MAX_NODES} nodes`);

  const partners = new Map<number, string>();
  const claim = (end: LinkEnd, partner: string): void => {
    if (!isIndex(end.node, count)) {
      refuse(`${partner} is wired to node ${end.node}, but the nodes are 0 to ${count - 1}`);
    }
    if (!isIndex(end.link, LINK_COUNT)) {
      refuse(`node ${end.node} has no link ${end.link}: the links are 0 to ${LINK_COUNT - 1}`);
    }
    const earlier = partners.get(endKey(end));
    if (earlier) refuse(`${describeEnd(end)} is wired twice: to ${earlier} and to ${partner}`);
    partners.set(endKey(end), partner);
  };

  claim(network.host, 'the host');
  for (const { a, b } of network.wires) {
    if (a.node === b.node && a.link === b.link) refuse(`${describeEnd(a)} is wired to itself`);
    claim(a, describeEnd(b));
    claim(b, describeEnd(a));
  }
}
