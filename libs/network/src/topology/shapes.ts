import { LINK_COUNT, type NetworkDescription, type Wire } from '#isa';
import { ExitCode, TramwayError } from '#support';
import { MAX_NODES } from './validate.js';

// A row is wired as INMOS boards wire a pipeline: link 2 goes to link 1 of the next node.
export const NORTH = 0;
export const WEST = 1;
export const EAST = 2;
export const SOUTH = 3;
const PARENT = 0;
const HOST = { node: 0, link: 0 };

interface Shape {
  /** How its sizes are written. */
  readonly form: 'N' | 'D' | 'AxB';
  count(sizes: readonly number[]): number;
  /** The wires that a node has to the nodes after it. */
  wiresFrom(node: number, sizes: readonly number[]): Wire[];
}

function wire(node: number, link: number, otherNode: number, otherLink: number): Wire {
  return { a: { node, link }, b: { node: otherNode, link: otherLink } };
}

function gridWires(node: number, [columns, rows]: readonly number[], wraps: boolean): Wire[] {
  const column = node % columns;
  const row = Math.floor(node / columns);
  const wires: Wire[] = [];
  if (wraps || column + 1 < columns) {
    wires.push(wire(node, EAST, row * columns + ((column + 1) % columns), WEST));
  }
  if (wraps || row + 1 < rows) {
    wires.push(wire(node, SOUTH, ((row + 1) % rows) * columns + column, NORTH));
  }
  return wires;
}

function hypercubeWires(node: number, [dimensions]: readonly number[]): Wire[] {
  const wires: Wire[] = [];
  for (let dimension = 0; dimension < dimensions; dimension++) {
    const link = (dimension + 1) % LINK_COUNT;
    const other = node | (1 << dimension);
    if (other !== node) wires.push(wire(node, link, other, link));
  }
  return wires;
}

function treeWires(node: number, [count]: readonly number[]): Wire[] {
  return [1, 2]
    .filter((link) => 2 * node + link < count)
    .map((link) => wire(node, link, 2 * node + link, PARENT));
}

const product = (sizes: readonly number[]): number => sizes.reduce((a, b) => a * b);

const SHAPES: Readonly<Record<string, Shape>> = {
  pipeline: {
    form: 'N',
    count: product,
    wiresFrom: (node, [count]) => gridWires(node, [count, 1], false),
  },
  ring: {
    form: 'N',
    count: product,
    wiresFrom: (node, [count]) => [wire(node, EAST, (node + 1) % count, WEST)],
  },
  mesh: { form: 'AxB', count: product, wiresFrom: (node, sizes) => gridWires(node, sizes, false) },
  torus: { form: 'AxB', count: product, wiresFrom: (node, sizes) => gridWires(node, sizes, true) },
  hypercube: { form: 'D', count: ([dimensions]) => 2 ** dimensions, wiresFrom: hypercubeWires },
  tree: { form: 'N', count: product, wiresFrom: treeWires },
};

/** Whether `--network` names a shape, however badly, rather than a file. */
export function isShape(text: string): boolean {
  return /^[a-z]{2,}:[^/\\.]*$/i.test(text.trim());
}

function refuse(text: string, reason: string): never {
  throw new TramwayError(`network shape "${text}": ${reason}`, ExitCode.usage);
}

/**
 * Builds `pipeline:N`, `ring:N`, `mesh:AxB`, `torus:AxB`, `hypercube:D` or `tree:N`. The host is
 * on link 0 of node 0. A torus and a 4-cube have no link to spare, so the host displaces one wire.
 */
export function parseShape(text: string): NetworkDescription {
  const [name, written = ''] = text.trim().toLowerCase().split(/:(.*)/);
  if (!Object.hasOwn(SHAPES, name)) {
    const forms = Object.entries(SHAPES).map(([known, { form }]) => `${known}:${form}`);
    refuse(text, `the shapes are ${forms.join(', ')}`);
  }
  const shape = SHAPES[name];
  const pattern = shape.form === 'AxB' ? /^\d+[x×]\d+$/ : /^\d+$/;
  if (!pattern.test(written)) refuse(text, `write it as ${name}:${shape.form}, in whole numbers`);
  const sizes = written.split(/[x×]/).map(Number);
  if (shape.form === 'D' && sizes[0] > LINK_COUNT) {
    refuse(text, `a transputer has ${LINK_COUNT} links, so ${LINK_COUNT} dimensions are the most`);
  }
  const count = shape.count(sizes);
  if (!(count >= 1 && count <= MAX_NODES)) refuse(text, `it must have 1 to ${MAX_NODES} nodes`);

  const nodes = Array.from({ length: count }, () => ({}));
  const wires = nodes
    .flatMap((_, node) => shape.wiresFrom(node, sizes))
    .filter(({ a, b }) => ![a, b].some((end) => end.node === HOST.node && end.link === HOST.link));
  return { nodes, wires, host: HOST };
}
