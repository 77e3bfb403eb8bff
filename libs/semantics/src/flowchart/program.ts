/** The flowchart of a whole program, with a first daemon for each processor. */
import type { NetworkDescription } from '#isa';
import type { occam } from '#lang';
import { refuse } from '../faults.js';
import { INT, WORD_BYTES, arrayOf, fixedBytesOf, integer, nameOf } from '../occam.js';
import { DAEMON_BYTES } from '../rules/daemons.js';
import type { World } from '../world.js';
import { Builder, Frame } from './builder.js';
import type { Chart, Node } from './nodes.js';
import { generate } from './processes.js';
import { allocateName } from './specifications.js';
import { Wiring } from './wiring.js';
import type { Outside } from './wiring.js';

type Configured = NonNullable<occam.CheckedProgram['configured']>;
type Instance = Configured['nodes'][number]['residents'][number]['instance'];

export interface Processor {
  readonly number: number;
  /** The address of its first daemon, and where that starts. */
  readonly daemon: number;
  readonly entry: Node;
  /** The word that has the size of its parameter for the free memory, if there is one. */
  readonly freeWords?: number;
  /** The compiler runs a process beside this one, to join it to the host. */
  readonly hasHarness: boolean;
  /** The whole run ends when this processor's program does. */
  readonly endsRun: boolean;
}

export interface Flowchart {
  readonly world: World;
  readonly wiring: Wiring;
  readonly nodes: readonly Node[];
  readonly charts: readonly Chart[];
  readonly processors: readonly Processor[];
  /** Room that a search may use for the state of each processor's host. */
  readonly hostStates: number;
  /** The channels that exist before any daemon runs. */
  readonly channelNames: ReadonlyMap<number, string>;
}

export const HOST_STATE_BYTES = 32;
const MOST_BYTES = 1 << 30;
const DEFAULT_MEMORY_BYTES = 1 << 21;
const ONE_NODE: NetworkDescription = { nodes: [{}], wires: [], host: { node: 0, link: 0 } };

function hostChannels(host: occam.HostInterface): [occam.Variable, Outside][] {
  const roles: [occam.Variable | undefined, Outside][] = [];
  if (host.kind === 'server') roles.push([host.from, 'replies'], [host.to, 'requests']);
  if (host.kind === 'console') {
    roles.push([host.keyboard, 'keyboard'], [host.screen, 'screen'], [host.error, 'error']);
  }
  return roles.flatMap(([variable, role]) => (variable ? [[variable, role]] : []));
}

/** What the first daemon of a processor runs, and how it finds the words that it starts with. */
interface Start {
  readonly chart: Chart;
  readonly frame: Frame;
  readonly offsets: ReadonlyMap<occam.Variable, number>;
}

class ProgramBuilder {
  readonly channelNames: Map<number, string>;
  readonly processors: Processor[] = [];
  private readonly entry: occam.Entry;
  private readonly memory: occam.Variable | undefined;
  /** Stands for every channel of a configuration, in the order of their numbers. */
  private readonly allChannels: occam.Variable;
  private readonly routines = new Map<occam.Process, occam.Routine>();

  constructor(
    private readonly builder: Builder,
    private readonly wiring: Wiring,
  ) {
    this.channelNames = new Map(wiring.linkNames());
    this.entry = builder.program.entry;
    const { host } = this.entry;
    const memory = host.kind === 'server' ? host.memory : undefined;
    // The routine for a PROCESSOR binds the program's own name, so its caller needs another.
    this.memory = memory && builder.program.configured ? { ...memory } : memory;
    const channel: occam.Type = { kind: 'channel', protocol: { kind: 'any' } };
    this.allChannels = this.formal('channels', arrayOf(channel));
  }

  /** Without a configuration, every processor runs the whole program. */
  addCopies(): void {
    const { wiring } = this;
    const { at, name, specifications, body, host, routine } = this.entry;
    const whole: occam.Process = { kind: 'scope', at, specifications, body };
    const start = this.start(name, routine?.formals ?? [], whole);
    const isAlone = wiring.processors === 1;
    const hasHarness = host.kind === 'console' || (host.kind === 'server' && !isAlone);
    for (let number = 0; number < wiring.processors; number++) {
      const words = hostChannels(host).map(
        ([formal, role]) => [formal, [this.external(number, formal, role)]] as const,
      );
      const isRoot = number === wiring.network.host.node;
      const endsRun = isRoot && (isAlone || host.kind === 'console');
      this.addProcessor({ number, hasHarness, endsRun }, start, words);
    }
  }

  addConfiguration(configured: Configured): void {
    const { at, host } = this.entry;
    const channels = this.sharedChannels(configured);
    const formals = [this.allChannels, ...(this.memory ? [this.memory] : [])];
    configured.nodes.forEach((node, number) => {
      if (node.residents.length === 0) return;
      const together = (isUrgent: boolean): occam.ProcessOf<'par'> => {
        const chosen = node.residents.filter((resident) => resident.isUrgent === isUrgent);
        const body = chosen.map(({ instance }) => this.callOf(instance));
        return { kind: 'par', at, form: 'plain', body };
      };
      const [high, low] = [together(true), together(false)];
      const body =
        high.body.length > 0 ? { ...low, form: 'priority' as const, body: [high, low] } : low;
      const hasHarness = host.kind === 'console' && node === configured.root;
      const start = this.start(node.name, formals, body);
      this.addProcessor({ number, hasHarness, endsRun: hasHarness }, start, [
        [this.allChannels, channels],
      ]);
    });
  }

  private formal(name: string, type: occam.Type, isValue = false): occam.Variable {
    return { kind: 'variable', name, at: this.entry.at, type, isValue, origin: 'formal' };
  }

  private external(processor: number, formal: occam.Variable, role: Outside): number {
    const channel = this.wiring.external(processor, role);
    this.channelNames.set(channel, formal.name);
    return channel;
  }

  private start(name: string, formals: readonly occam.Variable[], body: occam.Process): Start {
    const { builder } = this;
    const frame = new Frame(undefined, DAEMON_BYTES);
    return builder.within(frame, () => {
      const offsets = new Map(formals.map((own) => [own, allocateName(builder, own).offset]));
      const chart = builder.chart(name, body.at, () => {
        generate(builder, body);
        builder.emitLast(body.at, { kind: 'end' }, () => 'end');
      });
      return { chart, frame, offsets };
    });
  }

  private addProcessor(
    facts: Pick<Processor, 'number' | 'hasHarness' | 'endsRun'>,
    { chart, frame, offsets }: Start,
    given: readonly (readonly [occam.Variable, readonly number[]])[],
  ): void {
    const { statics, store, initialisers } = this.builder;
    const daemon = statics.allocate(frame.size);
    const addressOf = (formal: occam.Variable): number => daemon + (offsets.get(formal) ?? 0);
    const words = [...given];
    if (this.memory) {
      const bytes = this.wiring.network.nodes[facts.number].memoryBytes ?? DEFAULT_MEMORY_BYTES;
      words.push([this.memory, [statics.allocate(bytes), bytes / WORD_BYTES]]);
    }
    initialisers.push(() => {
      for (const [formal, values] of words) {
        values.forEach((value, at) => store.setWord(addressOf(formal) + at * WORD_BYTES, value));
      }
    });
    const freeWords = this.memory && addressOf(this.memory) + WORD_BYTES;
    this.processors.push({ ...facts, daemon, entry: chart.nodes[0], freeWords });
  }

  /**
   * Gives the address and the length of `allChannels`. A channel with both its ends in the program
   * is an ordinary one, so the links that the compiler has chosen for it are not taken on trust.
   */
  private sharedChannels({ nodes, survey }: Configured): number[] {
    const { builder, wiring } = this;
    const count = nodes
      .flatMap(({ residents }) => residents.flatMap(({ instance }) => [...instance.channelBases]))
      .reduce(
        (most, [{ type }, base]) => Math.max(most, base + fixedBytesOf(type) / WORD_BYTES),
        0,
      );
    const table = builder.statics.allocate(count * WORD_BYTES);
    const agents = builder.statics.allocate(count * WORD_BYTES);
    const addresses = Array.from({ length: count }, (_, number) => agents + number * WORD_BYTES);
    const roles = new Map(this.entry.host.kind === 'console' ? hostChannels(this.entry.host) : []);
    for (const { number, variable, name, ends } of survey.channels) {
      if (number === undefined) continue;
      const used = [...ends.values()].filter((end) => end.isPassed || end.directions.size > 0);
      const role = roles.get(variable);
      const word = used.length === 1 ? used[0].word : undefined;
      if (role) addresses[number] = wiring.external(wiring.network.host.node, role);
      else if (word !== undefined) {
        const processor = nodes.indexOf(used[0].node);
        addresses[number] = wiring.hardwareChannel(processor, word) ?? addresses[number];
      }
      this.channelNames.set(addresses[number], name);
    }
    builder.initialisers.push(() =>
      addresses.forEach((address, at) => builder.store.setWord(table + at * WORD_BYTES, address)),
    );
    return [table, count];
  }

  /** A PROCESSOR is a PROC of its indices, and of the first number of each channel variable. */
  private callOf(instance: Instance): occam.Process {
    const { process, indices, channelBases } = instance;
    const { at } = process;
    const routine = this.routines.get(process) ?? this.routineOf(instance);
    this.routines.set(process, routine);
    const arrays = [this.allChannels, ...(this.memory ? [this.memory] : [])];
    const actuals = [
      ...[...indices.values(), ...channelBases.values()].map((value) => integer(at, value)),
      ...arrays.map((array) => nameOf(array)),
    ];
    return { kind: 'instance', at, routine, actuals };
  }

  private routineOf({ process, indices, channelBases, context }: Instance): occam.Routine {
    const { at } = process;
    const { host } = this.entry;
    const memory = host.kind === 'server' && host.memory ? [host.memory] : [];
    const channels = { ...this.allChannels };
    const firsts = new Map(
      [...channelBases.keys()].map((own) => [own, this.formal(`first.${own.name}`, INT, true)]),
    );
    const specifications = context.flatMap((entry): occam.Specification[] => {
      const first = entry.kind === 'declaration' && firsts.get(entry.variable);
      if (!first) return [entry];
      const { variable } = entry;
      const count = integer(at, fixedBytesOf(variable.type) / WORD_BYTES);
      const [base, from] = [nameOf(channels), nameOf(first)];
      const value: occam.Expression = { kind: 'slice', at, type: channels.type, base, from, count };
      return [{ kind: 'retyping', at: entry.at, variable, value, lengths: [] }];
    });
    for (const variable of firsts.keys()) this.builder.configuredChannels.add(variable);
    return {
      kind: 'routine',
      name: 'PROCESSOR',
      at,
      inline: false,
      predefined: false,
      options: this.builder.program.options,
      formals: [...indices.keys(), ...firsts.values(), channels, ...memory],
      results: [],
      body: { kind: 'scope', at, specifications, body: process.body },
      hasFreeVariables: false,
      callees: new Set(),
    };
  }
}

/** `network` is by default that of the configuration, or else a single node. */
export function generateFlowchart(
  program: occam.CheckedProgram,
  network?: NetworkDescription,
): Flowchart {
  const { configured, entry } = program;
  // Address 0 is the paper's nil.
  const statics = new Frame(undefined, WORD_BYTES);
  const wiring = new Wiring(statics, network ?? configured?.network ?? ONE_NODE);
  const builder = new Builder(program, statics, wiring);
  const whole = new ProgramBuilder(builder, wiring);
  if (configured) whole.addConfiguration(configured);
  else whole.addCopies();
  const hostStates = statics.allocate(wiring.processors * HOST_STATE_BYTES);
  if (statics.size > MOST_BYTES) refuse(entry.at, 'a program with more than 1G of variables');
  builder.store.open(statics.size);
  for (const initialise of builder.initialisers) initialise();
  const { world, nodes, charts } = builder;
  const { processors, channelNames } = whole;
  return { world, wiring, nodes, charts, processors, hostStates, channelNames };
}
