import type { NetworkDescription } from '#isa';

type Neighbours = readonly (readonly number[])[];

const FREE = -1;
const MAX_REFINEMENTS = 8;

function neighboursOf({ nodes, wires }: NetworkDescription): number[][] {
  const neighbours = nodes.map((): number[] => []);
  for (const { a, b } of wires) {
    if (a.node === b.node) continue;
    neighbours[a.node].push(b.node);
    neighbours[b.node].push(a.node);
  }
  return neighbours;
}

/** Every node, in the order that a search from `start` finds it. */
function search(neighbours: Neighbours, start: number, style: 'breadth' | 'depth'): number[] {
  const found = new Set<number>();
  for (const seed of [start, ...neighbours.keys()]) {
    const frontier = [seed];
    let next = 0;
    while (next < frontier.length) {
      const node = style === 'breadth' ? frontier[next++] : (frontier.pop() ?? seed);
      if (found.has(node)) continue;
      found.add(node);
      frontier.push(...neighbours[node]);
    }
  }
  return [...found];
}

/** Deals runs of `order` to the partitions, so that their sizes are as even as the pins allow. */
function deal(order: readonly number[], pins: readonly number[], count: number): number[] {
  const sizes = new Array<number>(count).fill(0);
  const quotas = [...sizes];
  for (const pin of pins) if (pin !== FREE) sizes[pin]++;
  const free = order.filter((node) => pins[node] === FREE);
  for (let left = free.length; left > 0; left--) {
    const smallest = sizes.indexOf(Math.min(...sizes));
    sizes[smallest]++;
    quotas[smallest]++;
  }
  const placement = [...pins];
  let partition = 0;
  for (const node of free) {
    while (quotas[partition] === 0) partition++;
    quotas[partition]--;
    placement[node] = partition;
  }
  return placement;
}

/** Swaps pairs of nodes between partitions for as long as that cuts fewer wires. */
function refine(placement: number[], neighbours: Neighbours, pins: readonly number[]): number[] {
  const wiresTo = (node: number, partition: number): number =>
    neighbours[node].filter((other) => placement[other] === partition).length;
  const gain = (node: number, to: number): number =>
    wiresTo(node, to) - wiresTo(node, placement[node]);

  const swap = (node: number, partner: number): boolean => {
    const [home, away] = [placement[node], placement[partner]];
    const first = gain(node, away);
    placement[node] = away;
    const better = first + gain(partner, home) > 0;
    placement[better ? partner : node] = home;
    return better;
  };

  for (let pass = 0, swapped = true; swapped && pass < MAX_REFINEMENTS; pass++) {
    swapped = false;
    const willing = new Map<string, number[]>();
    neighbours.forEach((others, node) => {
      const home = placement[node];
      const away = others
        .map((other) => placement[other])
        .find((partition) => partition !== home && gain(node, partition) >= 0);
      if (away === undefined || pins[node] !== FREE) return;
      const partners = willing.get(`${away}>${home}`) ?? [];
      const partner = partners.findIndex((other) => swap(node, other));
      if (partner >= 0) {
        partners.splice(partner, 1);
        swapped = true;
      } else {
        willing.set(`${home}>${away}`, [...(willing.get(`${home}>${away}`) ?? []), node]);
      }
    });
  }
  return placement;
}

/**
 * Gives each node a partition: sizes as even as can be, with few wires cut. It cuts up three
 * orders of the nodes (their numbers suit grids, depth first trees and rings, breadth first the
 * rest), refines each, and keeps the best. A pin past the last worker wraps round, so that one
 * network file serves every number of workers.
 */
export function assignPartitions(network: NetworkDescription, workers: number): number[] {
  const count = Math.max(1, workers);
  if (count === 1) return network.nodes.map(() => 0);
  const neighbours = neighboursOf(network);
  const pins = network.nodes.map(({ worker }) => (worker === undefined ? FREE : worker % count));
  const cut = (placement: readonly number[]): number =>
    network.wires.filter(({ a, b }) => placement[a.node] !== placement[b.node]).length;

  const orders = [
    [...neighbours.keys()],
    search(neighbours, network.host.node, 'depth'),
    search(neighbours, network.host.node, 'breadth'),
  ];
  const best = orders
    .map((order) => refine(deal(order, pins, count), neighbours, pins))
    .reduce((chosen, other) => (cut(other) < cut(chosen) ? other : chosen));
  const used = [...new Set(best)].sort((a, b) => a - b);
  return best.map((partition) => used.indexOf(partition));
}
