import type { CpuModel, LinkEnd, NetworkDescription, NodeDescription, Wire } from '#isa';
import { TramwayError } from '#support';
import { MAX_NODES } from './validate.js';

const PROCESSOR = /^memory map for (?:'(.*)' )?processor (\d+)(?: (\w+))?/i;
const CONNECTION = /^connect (.+?) to (.+)$/i;
const LINK = /^processor (\d+) link (\d+)$/i;

/** The model that runs the code of each 32-bit processor type. */
const PROCESSOR_TYPES: ReadonlyMap<string, CpuModel> = new Map([
  ['T400', 't425'],
  ['T414', 't414'],
  ['T425', 't425'],
  ['T426', 't425'],
  ['T800', 't800'],
  ['T801', 't805'],
  ['T805', 't805'],
]);
const UNSUPPORTED_TYPE = /^([TM]2\d\d|T450|T9000)$/;

/** Gathers a network from the lines of a map. */
class MapReader {
  readonly nodes: NodeDescription[] = [];
  readonly wires: Wire[] = [];
  host: LinkEnd | undefined;
  private place = '';

  read(line: string, place: string): void {
    this.place = place;
    const processor = PROCESSOR.exec(line);
    if (processor) {
      this.describeProcessor(Number(processor[2]), processor[1], processor[3]);
    } else if (/^connect\b/i.test(line)) {
      const ends = CONNECTION.exec(line) ?? this.refuse(`cannot read the connection "${line}"`);
      this.connect(this.end(ends[1]), this.end(ends[2]));
    }
  }

  private describeProcessor(node: number, name: string | undefined, type = ''): void {
    if (UNSUPPORTED_TYPE.test(type.toUpperCase())) {
      this.refuse(`processor ${node} is a ${type}, which Tramway does not simulate`);
    }
    this.mention(node);
    this.nodes[node] = { name, cpu: PROCESSOR_TYPES.get(type.toUpperCase()) };
  }

  /** An edge leads to a device outside the network, so it stays unwired. */
  private end(text: string): LinkEnd | 'host' | 'edge' {
    if (/^host$/i.test(text)) return 'host';
    if (/^edge\b/i.test(text)) return 'edge';
    const link = LINK.exec(text) ?? this.refuse(`expected "processor N link L", not "${text}"`);
    this.mention(Number(link[1]));
    return { node: Number(link[1]), link: Number(link[2]) };
  }

  private connect(a: LinkEnd | 'host' | 'edge', b: LinkEnd | 'host' | 'edge'): void {
    if (a === 'edge' || b === 'edge') return;
    if (a !== 'host' && b !== 'host') {
      this.wires.push({ a, b });
      return;
    }
    const root = a === 'host' ? b : a;
    if (this.host || root === 'host') this.refuse('the host is wired twice');
    this.host = root;
  }

  private mention(node: number): void {
    if (node >= MAX_NODES) this.refuse(`a network has at most ${MAX_NODES} processors`);
    while (this.nodes.length <= node) this.nodes.push({});
  }

  private refuse(reason: string): never {
    throw new TramwayError(`${this.place}: ${reason}`);
  }
}

/** Reads the processors and the connectivity from the map that the INMOS `icollect` writes. */
export function parseMapFile(text: string, file: string): NetworkDescription {
  const reader = new MapReader();
  text.split('\n').forEach((line, index) => {
    reader.read(line.trim().replace(/\s+/g, ' '), `${file}:${index + 1}:1`);
  });
  const { nodes, wires, host } = reader;
  if (nodes.length === 0) {
    throw new TramwayError(`${file}: this is neither an icollect map nor a JSON network file`);
  }
  // The map of an unconfigured program has no connectivity.
  if (!host && nodes.length > 1) {
    throw new TramwayError(`${file}: no "Connect HOST to …" line; is the map cut short?`);
  }
  return { nodes, wires, host: host ?? { node: 0, link: 0 } };
}
