/** Finds which node uses each channel of a configuration, and where the program places it. */
import type { Location } from '../../source/index.js';
import { show } from '../elements.js';
import { MAX_CONFIGURATION_STEPS } from '../limits.js';
import { fail, giveUp } from '../problems.js';
import type { Process, Variable } from '../tree.js';
import type { Direction } from '../types.js';
import { WORD_BYTES, fixedBytesOf, holds } from '../types.js';
import type { Access, Region } from '../usage/access.js';
import { everyTurn, isSelected, regionOf, tryNumber } from '../usage/access.js';
import type { Usage } from '../usage/usage.js';
import type { Instance } from './description.js';
import { knownNumber, nameOfPart } from './description.js';
import type { Hardware, Link, Node } from './hardware.js';

/** What one node does with a channel. */
export interface End {
  readonly node: Node;
  readonly at: Location;
  readonly directions: Set<Direction>;
  /** A program in another language has it, and the configuration does not say for what. */
  isPassed: boolean;
  /** Where it is, in words from the bottom of memory. Absent for an ordinary channel word. */
  word?: number;
}

export interface Channel {
  /** Absent for a channel that is declared inside a PROCESSOR. */
  readonly number?: number;
  readonly variable: Variable;
  readonly name: string;
  readonly ends: Map<Node, End>;
  arc?: Link;
}

export function isUsed(end: End): boolean {
  return end.isPassed || end.directions.size > 0;
}

export class ChannelSurvey {
  readonly channels: Channel[] = [];
  private readonly byNumber = new Map<number, Channel>();
  private readonly accesses = new Map<Process, readonly Access[]>();
  private readonly owners = new Map<Variable, Instance>();
  private readonly budget = { turns: MAX_CONFIGURATION_STEPS };

  constructor(
    private readonly hardware: Hardware,
    private readonly usage: Usage,
  ) {
    for (const node of hardware.nodes) {
      for (const { instance } of node.residents) this.survey(node, instance);
    }
  }

  /** What a PROCESSOR uses of the things that are declared around it. */
  accessesOf({ process, context }: Instance): readonly Access[] {
    let accesses = this.accesses.get(process);
    if (!accesses) {
      accesses = this.usage.accessesOf(
        context.filter(({ kind }) => kind !== 'declaration'),
        process.body,
      );
      this.accesses.set(process, accesses);
    }
    return accesses;
  }

  private survey(node: Node, instance: Instance): void {
    const indices = new Map(instance.indices);
    for (const access of this.accessesOf(instance)) {
      if (!holds(access.root.type, 'channel')) {
        this.claimVariable(access, instance);
        continue;
      }
      const isComplete = everyTurn(access.loops, indices, this.budget, () => {
        if (isSelected(access, indices)) this.record(node, { ...instance, indices }, access);
        return true;
      });
      if (!isComplete)
        giveUp(access.at, `this configuration takes more than ${MAX_CONFIGURATION_STEPS} steps`);
    }
  }

  private claimVariable({ root, at }: Access, instance: Instance): void {
    if ((this.owners.get(root) ?? instance) !== instance) {
      fail(at, `the variable '${root.name}' is used by two PROCESSORs, which share no memory`);
    }
    this.owners.set(root, instance);
  }

  private record(node: Node, instance: Instance, access: Access): void {
    const { root, at, mode, allocation } = access;
    const { indices } = instance;
    const base = instance.channelBases.get(root);
    // A PLACE inside a routine may depend on its parameters: then it takes no link that we know of.
    if (
      base === undefined &&
      (allocation?.kind !== 'placeAt' || tryNumber(allocation.address, indices) === undefined)
    )
      return;
    const { start, end } = this.extentOf(access, regionOf(access.element, indices));
    this.budget.turns -= (end - start) / WORD_BYTES;
    if (this.budget.turns < 0)
      giveUp(at, `this configuration takes more than ${MAX_CONFIGURATION_STEPS} steps`);
    for (let offset = start; offset < end; offset += WORD_BYTES) {
      const channel = this.channelAt(root, offset, base);
      const use = channel.ends.get(node) ?? {
        node,
        at,
        directions: new Set<Direction>(),
        isPassed: base === undefined,
      };
      channel.ends.set(node, use);
      if (mode === 'input' || mode === 'output') use.directions.add(mode);
      if (mode === 'pass') use.isPassed = true;
      if (allocation?.kind === 'placeOn') channel.arc = this.hardware.arc(allocation.arc, indices);
      if (allocation?.kind === 'placeAt') {
        const word = knownNumber(allocation.address, indices) + (offset - start) / WORD_BYTES;
        if ((use.word ?? word) !== word)
          fail(at, `${channel.name} is placed twice on ${node.name}`);
        use.word = word;
      }
    }
  }

  private extentOf({ root, at, element }: Access, region: Region): Region {
    if (region.start >= 0 && region.end <= fixedBytesOf(root.type)) return region;
    const index = Math.floor((region.start < 0 ? region.start : region.end - 1) / WORD_BYTES);
    return fail(
      at,
      `${show(element)} is out of range: it reaches channel ${index} of '${root.name}'`,
    );
  }

  private channelAt(variable: Variable, offset: number, base: number | undefined): Channel {
    const number = base === undefined ? undefined : base + offset / WORD_BYTES;
    const known = number === undefined ? undefined : this.byNumber.get(number);
    if (known) return known;
    const mapped = this.hardware.mappedChannels.find(
      ({ channel, bytes }) =>
        channel.variable === variable &&
        offset >= channel.offset &&
        offset < channel.offset + bytes,
    );
    const channel = {
      number,
      variable,
      name: nameOfPart({ variable, offset }),
      ends: new Map(),
      arc: mapped?.arc,
    };
    if (number !== undefined) this.byNumber.set(number, channel);
    this.channels.push(channel);
    return channel;
  }
}
