import type { NodeCounters, RunPlan } from '#network';
import { counted, formatCount, formatQuantity, formatShare } from '#support';
import { highest, ratio, sum } from '../arithmetic.js';
import { processLabel } from '../profile/naming.js';
import type { ProcessProfile } from '../profile/types.js';
import {
  describeEndpoint,
  loadOf,
  utilisationOf,
  type Activity,
  type Endpoint,
  type LinkActivity,
} from './activity.js';

export type Bottleneck = { readonly sentence: string } & (
  | { readonly kind: 'node'; readonly node: number }
  | { readonly kind: 'link'; readonly from: Endpoint; readonly to: Endpoint }
  /** Most nodes are about as busy as the busiest. */
  | { readonly kind: 'computation' }
  /** Nothing is busy for even half the time. */
  | { readonly kind: 'waiting' }
);

/** Gives the process of a node that ran for longest, if that is known. */
export type BusiestProcess = (node: number) => ProcessProfile | undefined;

/** Below this, speeding one node or link up cannot even halve the time. */
const SATURATED = 0.5;
/** Within this factor of the busiest counts as equally busy. */
const NEARLY = 0.85;
const WORTH_A_MENTION = 0.2;

interface Evidence extends Activity {
  readonly plan: RunPlan;
  readonly node: NodeCounters;
  readonly link: LinkActivity | undefined;
  readonly process: ProcessProfile | undefined;
}

function nameNode(plan: RunPlan, id: number): string {
  const { name } = plan.nodes[id];
  return name && !name.endsWith(` ${id}`) ? `node ${id} (${name})` : `node ${id}`;
}

function nameLink({ from, to }: LinkActivity): string {
  return `from ${describeEndpoint(from)} to ${describeEndpoint(to)}`;
}

function processClause({ node, process }: Evidence): string {
  if (!process) return '';
  const share = Math.min(1, ratio(process.runCycles, node.cycles - node.idleCycles));
  const about = process.sampled ? 'about ' : '';
  return ` and spent ${about}${formatShare(share)} of that in ${processLabel(process)}`;
}

/** Back pressure: a neighbour that stood waiting to hand the node more work. */
function pressureClause({ node, links }: Evidence): string {
  const inward = links.filter(({ to }) => to !== 'host' && to.node === node.id);
  const held = highest(inward, ({ senderWaitSeconds }) => senderWaitSeconds);
  const share = held ? Math.min(1, ratio(held.senderWaitSeconds, held.seconds)) : 0;
  if (!held || held.from === 'host' || share < WORTH_A_MENTION) return '';
  return `, and node ${held.from.node} spent ${formatShare(share)} of the time waiting to send to it`;
}

function nodeBound(evidence: Evidence): Bottleneck {
  const { plan, node, nodes } = evidence;
  const others = nodes.filter((other) => other !== node);
  const busy = `it was busy ${formatShare(loadOf(node))} of the time${processClause(evidence)}`;
  const mean = formatShare(ratio(sum(others, loadOf), others.length));
  const rest =
    others.length === 1 ? 'the other node' : `the other ${counted(others.length, 'node')}`;
  const contrast = others.length > 0 ? `, while ${rest} averaged ${mean}` : '';
  const sentence = `The bottleneck is ${nameNode(plan, node.id)}: ${busy}${contrast}${pressureClause(evidence)}.`;
  return { kind: 'node', node: node.id, sentence };
}

function computationBound(evidence: Evidence, busy: readonly NodeCounters[]): Bottleneck {
  const { plan, node, nodes } = evidence;
  const mean = formatShare(sum(busy, loadOf) / busy.length);
  const many = `${formatCount(busy.length)} of ${counted(nodes.length, 'node')}`;
  const leader = `the busiest, ${nameNode(plan, node.id)}, was at ${formatShare(loadOf(node))}`;
  const sentence = `The bottleneck is computation, and it is well spread: ${many} were busy ${mean} of the time on average; ${leader}${processClause(evidence)}.`;
  return { kind: 'computation', sentence };
}

function linkBound({ node, links }: Evidence, link: LinkActivity): Bottleneck {
  const rate = formatQuantity(ratio(link.bytes, link.seconds), 'B/s');
  const moving = `it was moving bytes ${formatShare(utilisationOf(link))} of the time, at ${rate}`;
  const peers = links.filter((other) => utilisationOf(other) >= utilisationOf(link) * NEARLY);
  const more = counted(peers.length - 1, 'other link was', 'other links were');
  const also = peers.length > 1 ? `, and ${more} nearly as full` : '';
  const sentence = `The bottleneck is the link ${nameLink(link)}: ${moving}, while no node was busy more than ${formatShare(loadOf(node))}${also}.`;
  return { kind: 'link', from: link.from, to: link.to, sentence };
}

function waitingBound({ plan, node, link }: Evidence): Bottleneck {
  const nodePart = `the busiest node, ${nameNode(plan, node.id)}, worked ${formatShare(loadOf(node))} of the time`;
  const linkPart = link
    ? ` and the busiest link, ${nameLink(link)}, ${formatShare(utilisationOf(link))}`
    : '';
  const sentence = `No node or link is the bottleneck, so the time goes in waiting for timers or for one another: ${nodePart}${linkPart}.`;
  return { kind: 'waiting', sentence };
}

/** The resource with the highest utilisation bounds the whole, so that is the one named. */
export function findBottleneck(
  plan: RunPlan,
  activity: Activity,
  busiestProcess?: BusiestProcess,
): Bottleneck {
  const node = highest(activity.nodes, loadOf);
  if (!node) return { kind: 'waiting', sentence: 'Nothing has run.' };
  const link = highest(activity.links, utilisationOf);
  const evidence = { ...activity, plan, node, link, process: busiestProcess?.(node.id) };
  const [load, utilisation] = [loadOf(node), link ? utilisationOf(link) : 0];

  if (Math.max(load, utilisation) < SATURATED) return waitingBound(evidence);
  if (link && utilisation > load) return linkBound(evidence, link);
  const busy = activity.nodes.filter((other) => loadOf(other) >= load * NEARLY);
  const spread = busy.length > 1 && busy.length * 2 >= activity.nodes.length;
  return spread ? computationBound(evidence, busy) : nodeBound(evidence);
}
