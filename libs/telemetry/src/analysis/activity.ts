import { LINK_COUNT, type LinkEnd } from '#isa';
import type { NodeCounters, PartitionSample, Report, Traffic } from '#network';
import { ratio } from '../arithmetic.js';

export type Endpoint = LinkEnd | 'host';

/** One direction of a wire, over some stretch of simulated time. */
export interface LinkActivity extends Traffic {
  readonly from: Endpoint;
  readonly to: Endpoint;
  readonly seconds: number;
}

/** What nodes and links did over some stretch: the whole run, or a window. */
export interface Activity {
  readonly nodes: readonly NodeCounters[];
  readonly links: readonly LinkActivity[];
}

export function loadOf({ cycles, idleCycles }: NodeCounters): number {
  return ratio(cycles - idleCycles, cycles);
}

/** A burst is counted when it ends, so a window can hold a little more than its length. */
export function utilisationOf({ busySeconds, seconds }: LinkActivity): number {
  return Math.min(1, ratio(busySeconds, seconds));
}

/** Numbers the directions of a network: each by the link that sends, and the host's last. */
export function directionIndex(from: Endpoint, nodeCount: number): number {
  return from === 'host' ? nodeCount * LINK_COUNT : from.node * LINK_COUNT + from.link;
}

export function describeEndpoint(end: Endpoint): string {
  return end === 'host' ? 'the host' : `node ${end.node} link ${end.link}`;
}

/** The activity since the start, with the host's wire among the links. */
export function activityOf(totals: PartitionSample | Report, hostEnd: LinkEnd): Activity {
  const { nodes, host, simulatedSeconds: seconds } = totals;
  const links: LinkActivity[] = totals.links.map((link) => ({ ...link, seconds }));
  if (host) {
    links.push({ ...host.toHost, from: hostEnd, to: 'host', seconds });
    links.push({ ...host.fromHost, from: 'host', to: hostEnd, seconds });
  }
  return { nodes, links };
}
