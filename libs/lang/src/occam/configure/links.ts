/** Gives a link to every channel that joins two nodes, or a node and the host. */
import { LINK_COUNT } from '#isa';
import type { Location } from '../../source/index.js';
import { fail } from '../problems.js';
import type { Variable } from '../tree.js';
import type { Direction } from '../types.js';
import { innermost } from '../types.js';
import type { Channel, End } from './channels.js';
import { isUsed } from './channels.js';
import type { Hardware, Link, Node } from './hardware.js';
import { connect, describeLink, describePeer } from './hardware.js';

/** A channel that leaves a node, as that node sees it. */
interface Exit {
  readonly channel: Channel;
  readonly end: End;
  readonly direction: Direction;
}

/** `far` is absent when the other end is the host, or nothing. */
interface Route {
  readonly near: Exit;
  readonly far?: Exit;
}

const opposite = (direction: Direction): Direction => (direction === 'input' ? 'output' : 'input');

function isLinkWord(word: number | undefined): word is number {
  return word !== undefined && word >= 0 && word < 2 * LINK_COUNT;
}

function linkOf({ node, word }: End): Link | undefined {
  return isLinkWord(word) ? node.links[word % LINK_COUNT] : undefined;
}

/** The direction that the use of a channel shows, or else its PLACE. */
function directionOf(channel: Channel, end: End): Direction | undefined {
  const placed = isLinkWord(end.word) ? (end.word < LINK_COUNT ? 'output' : 'input') : undefined;
  const [used] = end.directions;
  if (placed && end.directions.has(opposite(placed))) {
    fail(
      end.at,
      `${end.node.name} uses ${channel.name} for ${opposite(placed)}, but places it at the ${placed} of a link`,
    );
  }
  return end.directions.size > 0 ? used : placed;
}

function isHostProtocol({ type }: Variable): boolean {
  const channel = innermost(type);
  return (
    channel.kind === 'channel' &&
    channel.protocol.kind === 'sequential' &&
    channel.protocol.name === 'SP'
  );
}

function isFree(link: Link): boolean {
  return !link.peer && !link.input && !link.output;
}

export interface HostChannels {
  /** The parameters of the program that lead to the host, with the direction of each. */
  readonly formals: ReadonlyMap<Variable, Direction>;
  /** The node that must be wired to the host, if the console harness needs one to be. */
  readonly console?: Node;
}

/** Sets the `word` of every end that is on a link, and gives the link to the host. */
export function assignLinks(
  hardware: Hardware,
  channels: readonly Channel[],
  host: HostChannels,
): Link {
  return new LinkAssignment(hardware, host).run(channels);
}

class LinkAssignment {
  private routes: Route[] = [];
  private host: Link | undefined;

  constructor(
    private readonly hardware: Hardware,
    private readonly wanted: HostChannels,
  ) {
    this.host = hardware.hostLink();
  }

  run(channels: readonly Channel[]): Link {
    this.routes = channels.flatMap((channel) => this.routeOf(channel) ?? []);
    for (const route of this.routes) this.honourPlacement(route);
    const [placed, automatic] = [true, false].map((isPlaced) =>
      this.routes.filter(({ near }) => (linkOf(near.end) !== undefined) === isPlaced),
    );
    const joinsPlacedEnds = ({ far }: Route): boolean =>
      far !== undefined && linkOf(far.end) !== undefined;
    for (const route of placed.filter(joinsPlacedEnds)) this.join(route);
    for (const route of [...placed, ...automatic])
      if (this.isForHost(route)) this.joinHost(route.near);
    if (this.wanted.console) this.hostLinkOn(this.wanted.console, this.wanted.console.at);
    for (const route of [...placed, ...automatic]) if (route.far) this.join(route);
    const host = this.host ?? this.chooseHostLink(placed);
    this.reachAll(host.node);
    return host;
  }

  private routeOf(channel: Channel): Route | undefined {
    const ends = [...channel.ends.values()].filter(isUsed);
    if (ends.length === 0) return undefined;
    if (ends.length > 2) {
      const names = ends.slice(0, 4).map(({ node }) => node.name);
      fail(
        ends[2].at,
        `${channel.name} is used on ${names.join(', ')}${ends.length > 4 ? ' and more' : ''}, but a channel has two ends`,
      );
    }
    if (ends.length === 1) return this.routeOut(channel, ends[0]);
    const [a, b] = linkOf(ends[0]) ? ends : ends.toReversed();
    const [forA, forB] = [directionOf(channel, a), directionOf(channel, b)];
    const direction = forA ?? (forB && opposite(forB));
    if (!direction)
      fail(
        a.at,
        `nothing shows which way ${channel.name} runs: write ${channel.name}? or ${channel.name}! here`,
      );
    for (const shared of ['input', 'output'] as const) {
      const usesBoth =
        [a, b].every((end) => end.directions.has(shared)) || (forA === shared && forB === shared);
      if (usesBoth)
        fail(
          ends[1].at,
          `${channel.name} is used for ${shared} on both ${ends[0].node.name} and ${ends[1].node.name}`,
        );
    }
    return {
      near: { channel, end: a, direction },
      far: { channel, end: b, direction: opposite(direction) },
    };
  }

  /** A channel that only one node uses stays inside it, unless it is placed or is for the host. */
  private routeOut(channel: Channel, end: End): Route | undefined {
    const formal = this.wanted.formals.get(channel.variable);
    const isUnpaired = end.directions.size < 2 && isHostProtocol(channel.variable);
    if (!formal && !isUnpaired && !channel.arc && !isLinkWord(end.word)) return undefined;
    const direction = directionOf(channel, end) ?? formal;
    if (!direction)
      fail(
        end.at,
        `nothing shows which way ${channel.name} runs: write ${channel.name}? or ${channel.name}! here`,
      );
    return { near: { channel, end, direction } };
  }

  private isForHost({ near, far }: Route): boolean {
    if (far) return false;
    const { variable } = near.channel;
    const link = linkOf(near.end);
    if (link?.peer) return link.peer === 'host';
    return this.wanted.formals.has(variable) || isHostProtocol(variable);
  }

  private occupy(link: Link, { channel, end, direction }: Exit): void {
    if (link[direction] !== undefined && link[direction] !== channel.name) {
      fail(
        end.at,
        `the ${direction} of ${describeLink(link)} is given to both ${link[direction]} and ${channel.name}`,
      );
    }
    link[direction] = channel.name;
    end.word = link.number + (direction === 'input' ? LINK_COUNT : 0);
  }

  private honourPlacement({ near, far }: Route): void {
    const { arc, name } = near.channel;
    const arcEnds = arc ? [arc, ...(typeof arc.peer === 'object' ? [arc.peer] : [])] : [];
    for (const exit of far ? [near, far] : [near]) {
      const { end } = exit;
      const onArc = arcEnds.find((link) => link.node === end.node);
      if (arc && !onArc)
        fail(
          end.at,
          `${end.node.name} uses ${name}, which is placed on an ARC that does not reach it`,
        );
      const link = onArc ?? linkOf(end);
      if (link) this.occupy(link, exit);
      else if (end.word !== undefined)
        fail(
          end.at,
          `${name} leaves ${end.node.name}, but is placed at ${end.word}, which is not a link`,
        );
    }
  }

  private join({ near, far }: Route): void {
    if (!far) return;
    const from = linkOf(near.end) ?? this.linkTowards(near, far);
    const placed = linkOf(far.end);
    if (
      typeof from.peer === 'object' &&
      from.peer.node === far.end.node &&
      (placed ?? from.peer) === from.peer
    ) {
      this.occupy(from, near);
      return this.occupy(from.peer, far);
    }
    if (this.hardware.isWired) {
      const peer = from.peer ? describePeer(from.peer) : 'nothing';
      fail(
        near.end.at,
        `${near.channel.name} is placed at ${describeLink(from)}, which is wired to ${peer}`,
      );
    }
    this.occupy(from, near);
    const to = placed ?? this.freeLink(far.end.node, far.end.at);
    connect(from, to, near.end.at);
    this.occupy(to, far);
  }

  /** A link that goes the right way already and has room, or else a free one. */
  private linkTowards(near: Exit, far: Exit): Link {
    const { node, at } = near.end;
    const existing = node.links.find(
      (link) =>
        typeof link.peer === 'object' &&
        link.peer.node === far.end.node &&
        !link[near.direction] &&
        !link.peer[far.direction],
    );
    if (existing || !this.hardware.isWired) return existing ?? this.freeLink(node, at);
    return fail(
      at,
      `${near.channel.name} needs a link between ${node.name} and ${far.end.node.name}, and the network has none to spare`,
    );
  }

  private freeLink(node: Node, at: Location): Link {
    const link = node.links.find(isFree);
    if (link) return link;
    const names = this.routes
      .filter(({ near, far }) => near.end.node === node || far?.end.node === node)
      .map(({ near }) => near.channel.name);
    return fail(
      at,
      `${node.name} needs more than its ${LINK_COUNT} links for the channels ${names.join(', ')} (a link carries one channel each way, to one neighbour)`,
    );
  }

  private hostLinkOn(node: Node, at: Location, placed?: Link): Link {
    if (!this.host) {
      this.host = placed ?? this.freeLink(node, at);
      connect(this.host, 'host', at);
    }
    if (this.host.node !== node || (placed ?? this.host) !== this.host) {
      fail(
        at,
        `this needs the host, which is wired to ${describeLink(this.host)}: only one link can lead there`,
      );
    }
    return this.host;
  }

  private joinHost(exit: Exit): void {
    this.occupy(this.hostLinkOn(exit.end.node, exit.end.at, linkOf(exit.end)), exit);
  }

  /** With no SP channel, the host is on a link that is placed both ways and leads nowhere else. */
  private chooseHostLink(placed: readonly Route[]): Link {
    const { nodes } = this.hardware;
    const loose = placed
      .map(({ near }) => linkOf(near.end))
      .find((link) => link?.input && link.output && !link.peer);
    const link = loose ?? nodes.flatMap((node) => node.links).find(isFree);
    if (!link)
      fail(nodes[0].at, 'every link is in use, and the network needs one from the host to boot');
    return this.hostLinkOn(link.node, link.node.at, link);
  }

  /** Every node boots through a link, so parts that no channel joins get a wire for that. */
  private reachAll(root: Node): void {
    const reached = new Set<Node>();
    const spare: Link[] = [];
    const partFrom = (start: Node): Node[] => {
      const part = new Set([start]);
      for (const node of part) {
        for (const { peer } of node.links) if (typeof peer === 'object') part.add(peer.node);
      }
      return [...part];
    };
    for (const node of [root, ...this.hardware.nodes]) {
      if (reached.has(node)) continue;
      const part = partFrom(node);
      const free = part.flatMap(({ links }) => links.filter(isFree));
      if (node !== root) {
        const [from, to] = [spare.pop(), free.shift()];
        if (!from || !to || this.hardware.isWired)
          fail(node.at, `no chain of links leads from the host to ${node.name}`);
        connect(from, to, node.at);
      }
      for (const member of part) reached.add(member);
      for (const link of free) spare.push(link);
    }
  }
}
