import type { NetworkDescription } from '#isa';
import type { Entry } from '../entry.js';
import { fail } from '../problems.js';
import type { Process, Variable } from '../tree.js';
import type { Direction } from '../types.js';
import { holds } from '../types.js';
import type { Usage } from '../usage/usage.js';
import type { Channel } from './channels.js';
import { ChannelSurvey, isUsed } from './channels.js';
import { Description } from './description.js';
import type { Node } from './hardware.js';
import { Hardware } from './hardware.js';
import { assignLinks } from './links.js';

/** A program with each of its PROCESSORs on a node, and each channel between nodes on a link. */
export interface Configured {
  readonly network: NetworkDescription;
  /** In the order of the network's nodes. */
  readonly nodes: readonly Node[];
  readonly root: Node;
  readonly survey: ChannelSurvey;
}

export function configure(entry: Entry, usage: Usage, given?: NetworkDescription): Configured {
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
  return {
    network: hardware.describe(hostLink),
    nodes: hardware.nodes,
    root: hostLink.node,
    survey,
  };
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
