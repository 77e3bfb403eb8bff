import type { NetworkDescription } from '#isa';
import { EAST, NORTH, SOUTH, WEST } from './shapes.js';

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

/** Every node, by its place along the axis that runs from link `back` to link `forth`. */
function sweep(
  { nodes, wires }: NetworkDescription,
  walk: readonly number[],
  back: number,
  forth: number,
): number[] {
  const steps = nodes.map(() => new Map<number, number>());
  const stepAlong = (link: number): number => Number(link === forth) - Number(link === back);
  for (const { a, b } of wires) {
    steps[a.node].set(b.node, stepAlong(a.link));
    steps[b.node].set(a.node, stepAlong(b.link));
  }
  const places = new Map<number, number>();
  for (const node of walk) {
    const place = places.get(node) ?? 0;
    places.set(node, place);
    for (const [other, step] of steps[node])
      if (!places.has(other)) places.set(other, place + step);
  }
  return [...nodes.keys()].sort((a, b) => (places.get(a) ?? 0) - (places.get(b) ?? 0));
}

/** How many free nodes each partition takes, so that their sizes are as even as the pins allow. */
function quotasOf(pins: readonly number[], count: number): number[] {
  const sizes = new Array<number>(count).fill(0);
  const quotas = [...sizes];
  for (const pin of pins) if (pin !== FREE) sizes[pin]++;
  for (const pin of pins) {
    if (pin !== FREE) continue;
    const smallest = sizes.indexOf(Math.min(...sizes));
    sizes[smallest]++;
    quotas[smallest]++;
  }
  return quotas;
}

/** Halves the free nodes again and again, each time along whichever order cuts fewest wires. */
function bisect(
  orders: readonly number[][],
  neighbours: Neighbours,
  pins: readonly number[],
  count: number,
): number[] {
  const quotas = quotasOf(pins, count);
  const placement = [...pins];

  const split = (members: readonly number[][], first: number, end: number): void => {
    if (end - first < 2) return;
    const middle = (first + end) >> 1;
    const lower = quotas.slice(first, middle).reduce((a, b) => a + b);
    const deal = (order: readonly number[]): void =>
      order.forEach((node, place) => (placement[node] = place < lower ? first : middle));
    const crosses = (a: number, b: number): boolean =>
      Math.min(a, b) >= first && Math.max(a, b) < end && a < middle !== b < middle;
    const cutBy = (order: readonly number[]): number => {
      deal(order);
      let cut = 0;
      for (const node of order) {
        for (const other of neighbours[node]) {
          // A wire between two free nodes is met from both its ends.
          if (crosses(placement[node], placement[other])) cut += pins[other] === FREE ? 1 : 2;
        }
      }
      return cut;
    };

    const candidates = members.flatMap((order) => [order, order.toReversed()]);
    const cuts = candidates.map(cutBy);
    deal(candidates[cuts.indexOf(Math.min(...cuts))]);
    const [low, high] = [first, middle].map((half) =>
      members.map((order) => order.filter((node) => placement[node] === half)),
    );
    split(low, first, middle);
    split(high, middle, end);
  };

  split(
    orders.map((order) => order.filter((node) => pins[node] === FREE)),
    0,
    count,
  );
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
 * Gives each node a partition: sizes as even as can be, with few wires cut. Sweeps along the links
 * suit grids, a depth-first order trees and rings, and a breadth-first order the rest. A pin past
 * the last worker wraps round, so that one network file serves every number of workers.
 */
export function assignPartitions(network: NetworkDescription, workers: number): number[] {
  if (workers <= 1) return network.nodes.map(() => 0);
  const neighbours = neighboursOf(network);
  const pins = network.nodes.map(({ worker }) => (worker === undefined ? FREE : worker % workers));
  const breadthFirst = search(neighbours, network.host.node, 'breadth');
  const orders = [
    [...neighbours.keys()],
    search(neighbours, network.host.node, 'depth'),
    breadthFirst,
    sweep(network, breadthFirst, WEST, EAST),
    sweep(network, breadthFirst, NORTH, SOUTH),
  ];
  const placement = refine(bisect(orders, neighbours, pins, workers), neighbours, pins);
  const used = [...new Set(placement)].sort((a, b) => a - b);
  return placement.map((partition) => used.indexOf(partition));
}
