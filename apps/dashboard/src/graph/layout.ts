import {
  forceCollide,
  forceLink,
  forceManyBody,
  forceSimulation,
  type SimulationNodeDatum,
} from 'd3-force';
import type { RunPlan } from '#network';
import { sum } from '#telemetry';
import type { Point } from '../common/canvas.js';

/** Places are in units of about the length of a wire. */
export interface Layout {
  readonly places: readonly Point[];
  readonly host: Point;
  /** On a grid, a wire that wraps round is drawn as a stub at each end. */
  readonly grid: boolean;
}

type Network = Pick<RunPlan, 'nodes' | 'wires' | 'host'>;
type Body = SimulationNodeDatum & { x: number; y: number };

/** The panel is about this much wider than it is high. */
const ASPECT = 1.8;
const LONGEST_ROW = 8;
const LARGEST_CIRCLE = 24;
const MOST_NODES_FOR_FORCES = 2048;
/** d3-force's defaults suit links of this length. */
const FORCE_UNIT = 30;
const FORCE_TICKS = 200;

function neighboursOf({ nodes, wires }: Network): number[][] {
  const neighbours = nodes.map((): number[] => []);
  for (const { a, b } of wires) {
    if (a.node === b.node || neighbours[a.node].includes(b.node)) continue;
    neighbours[a.node].push(b.node);
    neighbours[b.node].push(a.node);
  }
  return neighbours;
}

/** The nodes of a pipeline or a ring, in the order of their wires. */
function chainOf(neighbours: readonly number[][], root: number): number[] | undefined {
  if (neighbours.some((own) => own.length > 2)) return undefined;
  const ends = [...neighbours.keys()].filter((node) => neighbours[node].length < 2);
  const chain = new Set([ends.length === 0 || ends.includes(root) ? root : ends[0]]);
  for (const node of chain) {
    const next = neighbours[node].find((other) => !chain.has(other));
    if (next !== undefined) chain.add(next);
  }
  return chain.size === neighbours.length ? [...chain] : undefined;
}

function placeChain(chain: readonly number[], closed: boolean): Point[] {
  const { length } = chain;
  const columns = length <= LONGEST_ROW ? length : Math.ceil(Math.sqrt(length * ASPECT));
  const places: Point[] = [];
  chain.forEach((node, step) => {
    const [row, column] = [Math.floor(step / columns), step % columns];
    const [angle, radius] = [(2 * Math.PI * step) / length, 0.5 / Math.sin(Math.PI / length)];
    places[node] =
      closed && length <= LARGEST_CIRCLE
        ? { x: -radius * Math.cos(angle) * Math.sqrt(ASPECT), y: -radius * Math.sin(angle) }
        : { x: row % 2 === 0 ? column : columns - 1 - column, y: row };
  });
  return places;
}

/** The width of the mesh or torus that the nodes form when numbered row by row, if they do. */
function gridWidth({ nodes, wires }: Network, neighbours: readonly number[][]): number | undefined {
  const adjacent = (a: number, b: number, size: number): boolean =>
    [1, size - 1].includes(Math.abs(a - b));
  return neighbours[0].find((width) => {
    const height = nodes.length / width;
    if (width < 2 || !Number.isInteger(height)) return false;
    return wires.every(({ a, b }) => {
      const [rowA, rowB] = [a.node, b.node].map((node) => Math.floor(node / width));
      const [columnA, columnB] = [a.node % width, b.node % width];
      if (rowA === rowB) return adjacent(columnA, columnB, width);
      return columnA === columnB && adjacent(rowA, rowB, height);
    });
  });
}

/** Rings by distance from the root, each subtree in its own sector. Forces then have few knots. */
function placeRadially(neighbours: readonly number[][], root: number): Point[] {
  const children = new Map<number, number[]>([[root, []]]);
  for (const [node, own] of children) {
    own.push(...neighbours[node].filter((other) => !children.has(other)));
    for (const child of own) children.set(child, []);
  }
  const leaves = neighbours.map(() => 0);
  for (const [node, own] of [...children].reverse()) {
    leaves[node] = Math.max(
      1,
      sum(own, (child) => leaves[child]),
    );
  }
  const places = neighbours.map((_, node): Point => ({ x: node, y: -1 }));
  const sectors = new Map([[root, { start: 0, depth: 0 }]]);
  for (const [node, { start, depth }] of sectors) {
    const angle = (2 * Math.PI * (start + leaves[node] / 2)) / leaves[root];
    places[node] = { x: depth * Math.cos(angle), y: depth * Math.sin(angle) };
    let next = start;
    for (const child of children.get(node) ?? []) {
      sectors.set(child, { start: next, depth: depth + 1 });
      next += leaves[child];
    }
  }
  return places;
}

function* relax({ wires }: Network, seed: readonly Point[]): Generator<undefined, Point[]> {
  const bodies = seed.map(({ x, y }): Body => ({ x: x * FORCE_UNIT, y: y * FORCE_UNIT }));
  const springs = wires.map(({ a, b }) => ({ source: a.node, target: b.node }));
  const simulation = forceSimulation(bodies)
    .force('wires', forceLink(springs).distance(FORCE_UNIT).iterations(2))
    .force('spread', forceManyBody().strength(-2 * FORCE_UNIT))
    .force('room', forceCollide(FORCE_UNIT * 0.6).iterations(2))
    .stop();
  for (let tick = 0; tick < FORCE_TICKS; tick++) {
    simulation.tick();
    yield;
  }
  return bodies.map(({ x, y }) => ({ x: x / FORCE_UNIT, y: y / FORCE_UNIT }));
}

/** Turns a layout so that the host's side is the left, as in the regular shapes. */
function rootToLeft(places: readonly Point[], root: number): Point[] {
  const { x, y } = places[root];
  const angle = Math.atan2(
    sum(places, (at) => at.y - y),
    sum(places, (at) => at.x - x),
  );
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return places.map((at) => ({ x: at.x * cos + at.y * sin, y: at.y * cos - at.x * sin }));
}

/** The host goes beside its node, wherever there is most room. */
function placeHost(places: readonly Point[], root: Point, grid: boolean): Point {
  const room = ({ x, y }: Point): number =>
    places.reduce(
      (least, other) =>
        other === root ? least : Math.min(least, Math.hypot(other.x - x, other.y - y)),
      Math.SQRT2,
    );
  const reach = grid ? Math.max(1, Math.sqrt(places.length) / 12) : 1;
  const candidates = [4, 5, 3, 6, 2, 7, 1, 0].map((eighth) => ({
    x: root.x + reach * Math.cos((eighth * Math.PI) / 4),
    y: root.y + reach * Math.sin((eighth * Math.PI) / 4),
  }));
  return candidates.reduce((best, other) => (room(other) > room(best) + 0.01 ? other : best));
}

/** Regular shapes are drawn as they are, and any other by forces. It yields between steps. */
export function* layOut(network: Network): Generator<undefined, Layout> {
  const neighbours = neighboursOf(network);
  const root = network.host.node;
  const chain = chainOf(neighbours, root);
  const width = chain ? undefined : gridWidth(network, neighbours);
  let places: Point[];
  if (chain) {
    places = placeChain(
      chain,
      neighbours.every((own) => own.length === 2),
    );
  } else if (width !== undefined) {
    places = neighbours.map((_, node) => ({ x: node % width, y: Math.floor(node / width) }));
  } else {
    places = placeRadially(neighbours, root);
    if (places.length <= MOST_NODES_FOR_FORCES)
      places = rootToLeft(yield* relax(network, places), root);
  }
  const grid = width !== undefined;
  return { places, grid, host: placeHost(places, places[root], grid) };
}
