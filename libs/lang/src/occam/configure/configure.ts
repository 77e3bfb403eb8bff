import type { NetworkDescription } from '#isa';
import type { Entry } from '../entry.js';
import type { Problems } from '../problems.js';
import { fail } from '../problems.js';
import type { Process, Variable } from '../tree.js';
import type { Direction } from '../types.js';
import { holds } from '../types.js';
import type { Units } from '../units.js';
import type { Channel } from './channels.js';
import { ChannelSurvey, isUsed } from './channels.js';
import { Description } from './description.js';
import type { Node } from './hardware.js';
import { Hardware, describeLink } from './hardware.js';
import { assignLinks } from './links.js';

/** A program with each of its PROCESSORs on a node, and each channel between nodes on a link. */
export interface Configured {
  readonly network: NetworkDescription;
  /** In the order of the network's nodes. */
  readonly nodes: readonly Node[];
  readonly root: Node;
  readonly survey: ChannelSurvey;
}

export function configure(
  entry: Entry,
  { usage, problems }: Units,
  given?: NetworkDescription,
): Configured {
  const { at, host, routine, specifications, body } = entry;
  const description = new Description();
  const formals = routine?.formals.filter(({ type }) => holds(type, 'channel')) ?? [];
  const declarations = formals.map((variable) => ({ kind: 'declaration', at, variable }) as const);
  const whole: Process = {
    kind: 'scope',
    at,
    specifications: [...specifications, ...declarations],
    body,
  };
  description.run(whole, new Map(), []);
  if (description.instances.length === 0) fail(at, 'this configuration has no PROCESSOR');
  const hardware = new Hardware(description, given);
  const survey = new ChannelSurvey(hardware, usage);
  const hostFormals = new Map<Variable, Direction>();
  if (host.kind === 'server') hostFormals.set(host.from, 'input').set(host.to, 'output');
  const console = host.kind === 'console' ? consoleNode(survey.channels, formals) : undefined;
  const hostLink = assignLinks(hardware, survey.channels, { formals: hostFormals, console });
  warnOfLooseLinks(hardware, problems);
  return {
    network: hardware.describe(hostLink),
    nodes: hardware.nodes,
    root: hostLink.node,
    survey,
  };
}

function warnOfLooseLinks({ nodes }: Hardware, problems: Problems): void {
  for (const link of nodes.flatMap(({ links }) => links)) {
    const channel = link.input ?? link.output;
    if (link.peer || channel === undefined) continue;
    problems.warn(
      link.node.at,
      `${channel} is placed at ${describeLink(link)}, which is wired to nothing`,
    );
  }
}

function consoleNode(channels: readonly Channel[], formals: readonly Variable[]): Node | undefined {
  const ends = channels
    .filter(({ variable }) => formals.includes(variable))
    .flatMap((channel) => [...channel.ends.values()].filter(isUsed));
  const stray = ends.find(({ node }) => node !== ends[0].node);
  if (stray)
    fail(
      stray.at,
      `only one PROCESSOR can use the keyboard and the screen, and ${ends[0].node.name} does`,
    );
  return ends.at(0)?.node;
}
