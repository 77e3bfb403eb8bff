/** The nodes of a network and their links, from a NETWORK or from numbered PROCESSORs. */
import type { CpuModel, LinkEnd, NetworkDescription } from '#isa';
import { LINK_COUNT } from '#isa';
import type { Location } from '../../source/index.js';
import { bytesOfKnown } from '../constants/fold.js';
import { HOST } from '../predefined.js';
import { fail, plural } from '../problems.js';
import type { Expression, ProcessOf } from '../tree.js';
import { WORD_BYTES, fixedBytesOf, holds } from '../types.js';
import type { Indices } from '../constants/evaluate.js';
import type { Description, Instance, Part } from './description.js';
import { knownNumber, knownValue, modelNamed, nameOfPart, partOf } from './description.js';

export interface Link {
  readonly node: Node;
  readonly number: number;
  /** `edge` leads out of the network, to nothing that is simulated. */
  peer?: Link | 'host' | 'edge';
  /** The name of the channel that it carries in each direction. */
  input?: string;
  output?: string;
}

export interface Resident {
  readonly instance: Instance;
  readonly isUrgent: boolean;
}

export class Node {
  readonly links: readonly Link[] = Array.from({ length: LINK_COUNT }, (_, number) => ({
    node: this,
    number,
  }));
  readonly residents: Resident[] = [];
  cpu?: CpuModel;
  memoryBytes?: number;

  constructor(
    readonly name: string,
    readonly at: Location,
  ) {}
}

const NODE_BYTES = fixedBytesOf({ kind: 'node' });
/** The `PRI` of a MAP that asks for high priority. */
const HIGH_PRIORITY = 0;

export function describeLink({ node, number }: Link): string {
  return `link ${number} of ${node.name}`;
}

export function describePeer(peer: Link | 'host' | 'edge'): string {
  if (typeof peer !== 'string') return describeLink(peer);
  return peer === 'host' ? 'the host' : 'an EDGE';
}

export function connect(link: Link, peer: Link | 'host' | 'edge', at: Location): void {
  if (link === peer) fail(at, `${describeLink(link)} is wired to itself`);
  const ends =
    typeof peer === 'string'
      ? [[link, peer] as const]
      : [[link, peer] as const, [peer, link] as const];
  for (const [end, other] of ends) {
    if (end.peer) {
      fail(
        at,
        `${describeLink(end)} is wired twice: to ${describePeer(end.peer)} and to ${describePeer(other)}`,
      );
    }
    end.peer = other;
  }
}

/** Identifies a part among those of every variable. */
function keyOf(part: Part): string {
  const { file, line, column } = part.variable.at;
  return `${file}:${line}:${column}+${part.offset}`;
}

export class Hardware {
  readonly nodes: Node[] = [];
  /** Whether the wires are all given, so that none may be added. */
  isWired = false;
  /** The channels that a MAPPING puts on arcs. */
  readonly mappedChannels: { channel: Part; bytes: number; arc: Link; at: Location }[] = [];
  private adopted: NetworkDescription | undefined;
  private readonly byKey = new Map<string, Node>();
  private readonly arcs = new Map<string, Link>();
  private readonly mappings = new Map<string, { node: Node; isUrgent: boolean }>();

  constructor(description: Description, given: NetworkDescription | undefined) {
    const { statements, instances } = description;
    for (const { process, indices } of statements) {
      if (process.kind === 'set') this.set(process, indices);
    }
    for (const { process, indices } of statements) {
      if (process.kind === 'connect') this.connect(process, indices);
    }
    const hasNetwork = this.nodes.length > 0;
    for (const { process, indices } of statements) {
      if (process.kind === 'map') this.map(process, indices);
    }
    this.numberProcessors(instances);
    for (const instance of instances) this.house(instance, hasNetwork);
    if (given && !hasNetwork) this.adopt(given);
  }

  /** One end of the connection that an ARC names. */
  arc(arc: Expression, indices: Indices): Link {
    const part = partOf(arc, indices);
    return this.arcs.get(keyOf(part)) ?? fail(arc.at, `no CONNECT has the ARC ${nameOfPart(part)}`);
  }

  private nodeFor(key: string, name: string, at: Location): Node {
    let node = this.byKey.get(key);
    if (!node) {
      node = new Node(name, at);
      this.byKey.set(key, node);
      this.nodes.push(node);
    }
    return node;
  }

  private nodeAt(part: Part, at: Location): Node {
    const whole = { ...part, offset: part.offset - (part.offset % NODE_BYTES) };
    return this.nodeFor(keyOf(whole), nameOfPart(whole), at);
  }

  private set({ node: target, attributes, at }: ProcessOf<'set'>, indices: Indices): void {
    const node = this.nodeAt(partOf(target, indices), at);
    for (const { name, value } of attributes) {
      if (name === 'type') {
        node.cpu = modelNamed(
          new TextDecoder().decode(bytesOfKnown(knownValue(value, indices))),
          value.at,
        );
      } else if (name === 'memsize') {
        node.memoryBytes = knownNumber(value, indices);
        if (node.memoryBytes <= 0)
          fail(value.at, `${node.name} cannot have ${node.memoryBytes} bytes of memory`);
      }
    }
  }

  private edge(edge: Expression, indices: Indices): Link | 'host' | 'edge' {
    const part = partOf(edge, indices);
    if (part.variable === HOST) return 'host';
    if (holds(part.variable.type, 'edge')) return 'edge';
    return this.nodeAt(part, edge.at).links[(part.offset % NODE_BYTES) / WORD_BYTES];
  }

  private connect({ from, to, arc, at }: ProcessOf<'connect'>, indices: Indices): void {
    const [a, b] = [this.edge(from, indices), this.edge(to, indices)];
    const [link, peer] = typeof a === 'string' ? [b, a] : [a, b];
    if (typeof link === 'string')
      fail(at, 'at least one end of a connection must be the link of a NODE');
    if (peer === 'host' && this.hostLink()) fail(at, 'the HOST is connected twice');
    connect(link, peer, at);
    this.isWired ||= typeof peer !== 'string';
    if (!arc) return;
    const part = partOf(arc, indices);
    if (this.arcs.has(keyOf(part)))
      fail(arc.at, `the ARC ${nameOfPart(part)} names two connections`);
    this.arcs.set(keyOf(part), link);
  }

  hostLink(): Link | undefined {
    return this.nodes.flatMap((node) => node.links).find((link) => link.peer === 'host');
  }

  private map({ sources, target, priority, at }: ProcessOf<'map'>, indices: Indices): void {
    if (target.type.kind === 'arc') {
      const arc = this.arc(target, indices);
      for (const source of sources) {
        this.mappedChannels.push({
          channel: partOf(source, indices),
          bytes: fixedBytesOf(source.type),
          arc,
          at,
        });
      }
      return;
    }
    const physical = partOf(target, indices);
    const node =
      this.byKey.get(keyOf(physical)) ??
      fail(target.at, `the NETWORK does not describe ${nameOfPart(physical)}`);
    const isUrgent = priority !== undefined && knownNumber(priority, indices) === HIGH_PRIORITY;
    for (const source of sources) {
      const { variable, offset } = partOf(source, indices);
      for (let step = 0; step < fixedBytesOf(source.type); step += NODE_BYTES) {
        const logical = { variable, offset: offset + step };
        if (this.mappings.has(keyOf(logical)))
          fail(source.at, `${nameOfPart(logical)} is mapped twice`);
        this.mappings.set(keyOf(logical), { node, isUrgent });
      }
    }
  }

  /** Numbered PROCESSORs become nodes in the order of their numbers. */
  private numberProcessors(instances: readonly Instance[]): void {
    const numbered = instances
      .filter(({ process }) => process.node.type.kind !== 'node')
      .map(({ process, indices }) => ({
        number: knownNumber(process.node, indices),
        at: process.at,
      }));
    for (const { number, at } of numbered.sort((a, b) => a.number - b.number)) {
      if (this.byKey.has(`${number}`))
        fail(at, `there are two PROCESSORs with the number ${number}`);
      this.nodeFor(`${number}`, `PROCESSOR ${number}`, at);
    }
  }

  private house(instance: Instance, hasNetwork: boolean): void {
    const { process, indices } = instance;
    const part = process.node.type.kind === 'node' ? partOf(process.node, indices) : undefined;
    const key = part ? keyOf(part) : `${knownNumber(process.node, indices)}`;
    const name = part ? nameOfPart(part) : key;
    const mapping = this.mappings.get(key);
    if (hasNetwork && !mapping && !this.byKey.has(key)) {
      fail(
        process.node.at,
        `${name} is not in the NETWORK, and no MAP puts it onto a NODE that is`,
      );
    }
    const node = mapping?.node ?? this.nodeFor(key, name, process.at);
    if (process.model) node.cpu = modelNamed(process.model.name, process.model.at);
    node.residents.push({ instance, isUrgent: mapping?.isUrgent ?? false });
  }

  /** Puts the PROCESSORs, in order, on a network that the command line gives. */
  private adopt(given: NetworkDescription): void {
    const { nodes } = this;
    const { at } = nodes[0];
    if (nodes.length > given.nodes.length) {
      fail(
        at,
        `the program has ${nodes.length} PROCESSORs, but the given network has ${plural(given.nodes.length, 'node')}`,
      );
    }
    given.nodes.forEach((description, index) => {
      const node = nodes.at(index) ?? this.nodeFor(`spare ${index}`, `node ${index}`, at);
      node.cpu ??= description.cpu;
      node.memoryBytes ??= description.memoryBytes;
    });
    for (const { a, b } of given.wires)
      connect(nodes[a.node].links[a.link], nodes[b.node].links[b.link], at);
    connect(nodes[given.host.node].links[given.host.link], 'host', at);
    this.isWired = true;
    this.adopted = given;
  }

  describe(host: Link): NetworkDescription {
    const numbers = new Map(this.nodes.map((node, index) => [node, index]));
    const endOf = (link: Link): LinkEnd => ({
      node: numbers.get(link.node) ?? 0,
      link: link.number,
    });
    const wires = this.nodes.flatMap((node) =>
      node.links.flatMap((link) => {
        if (typeof link.peer !== 'object') return [];
        const [a, b] = [endOf(link), endOf(link.peer)];
        return a.node < b.node || (a.node === b.node && a.link < b.link) ? [{ a, b }] : [];
      }),
    );
    const nodes = this.nodes.map(({ name, cpu, memoryBytes }, index) => ({
      ...this.adopted?.nodes[index],
      name,
      cpu,
      memoryBytes,
    }));
    return { nodes, wires: this.adopted?.wires ?? wires, host: endOf(host) };
  }
}
