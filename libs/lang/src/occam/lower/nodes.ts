/**
 * The entry routines of a configured program. Nodes that run the same PROCESSOR bodies share one,
 * and the numbers in which they differ become its parameters.
 */
import { MOST_NEG } from '#isa';
import type * as IR from '../../ir/index.js';
import { WORD_BYTES, ir } from '../../ir/index.js';
import type { Configured } from '../configure/configure.js';
import { isUsed } from '../configure/channels.js';
import type { Instance } from '../configure/description.js';
import type { Node } from '../configure/hardware.js';
import type { Entry } from '../entry.js';
import type { Process, Variable } from '../tree.js';
import { holds } from '../types.js';
import { memoryAt } from './elements.js';
import { bindFreeMemory, exitToHost, withConsole } from './harness.js';
import type { Lowering } from './lowering.js';
import { lowerProcess } from './processes.js';
import { bindChannels, lowerUnder, resetChannels } from './specifications.js';

/** Where one node has the channels of the configuration that it uses. */
interface NodeChannels {
  /** Those on links, or at other fixed addresses. */
  readonly placed: { readonly number: number; readonly address: number }[];
  /** For each variable, the range of numbers of its channels that stay inside the node. */
  readonly inner: Map<Variable, { first: number; last: number }>;
}

/** Matches no channel. */
const NO_CHANNEL = -1;

function channelsByNode({ nodes, survey }: Configured): Map<Node, NodeChannels> {
  const byNode = new Map<Node, NodeChannels>(
    nodes.map((node) => [node, { placed: [], inner: new Map() }]),
  );
  for (const { number, variable, ends } of survey.channels) {
    for (const end of ends.values()) {
      const own = byNode.get(end.node);
      if (number === undefined || !own || !isUsed(end)) continue;
      if (end.word !== undefined) {
        own.placed.push({ number, address: MOST_NEG + end.word * WORD_BYTES });
        continue;
      }
      const { first, last } = own.inner.get(variable) ?? { first: number, last: number };
      own.inner.set(variable, { first: Math.min(first, number), last: Math.max(last, number) });
    }
  }
  return byNode;
}

export function lowerNodes(
  lowering: Lowering,
  entry: Entry,
  configured: Configured,
): IR.Configuration {
  const channels = channelsByNode(configured);
  const bodyNumbers = new Map<Process, number>();
  const groups = new Map<string, Node[]>();
  for (const node of configured.nodes) {
    const bodies = node.residents.map(({ instance: { process }, isUrgent }) => {
      bodyNumbers.set(process, bodyNumbers.get(process) ?? bodyNumbers.size);
      return `${bodyNumbers.get(process)}${isUrgent ? '!' : ''}`;
    });
    if (bodies.length === 0) continue;
    const key = `${node === configured.root} ${bodies.join()}`;
    const group = groups.get(key) ?? [];
    group.push(node);
    groups.set(key, group);
  }
  const placements = new Map<Node, IR.Placement>();
  for (const group of groups.values()) {
    const builder = new EntryBuilder(lowering, entry, configured, group, channels);
    builder.build().forEach((placement, index) => placements.set(group[index], placement));
  }
  return {
    network: configured.network,
    placements: configured.nodes.map((node) => placements.get(node)),
  };
}

class EntryBuilder {
  private readonly parameters: IR.Local[] = [];
  private readonly operands: number[][];
  private readonly channels: NodeChannels[];
  private readonly finder: string;
  /** For each variable with inner channels: where channel number 0 would be. */
  private readonly origins = new Map<Variable, IR.Expression>();
  private readonly bodies = new Map<Process, string>();

  constructor(
    private readonly lowering: Lowering,
    private readonly entry: Entry,
    private readonly configured: Configured,
    private readonly nodes: readonly Node[],
    channels: ReadonlyMap<Node, NodeChannels>,
  ) {
    this.operands = nodes.map(() => []);
    this.channels = nodes.flatMap((node) => channels.get(node) ?? []);
    this.finder = lowering.uniqueName('channel');
  }

  build(): IR.Placement[] {
    const { lowering, nodes, parameters } = this;
    const { host } = this.entry;
    const name = lowering.uniqueName('PROCESSOR');
    const body = lowering.statements(() => {
      bindFreeMemory(lowering, host);
      this.allocateInnerChannels();
      lowering.block.routines.push(this.buildFinder());
      if (nodes[0] === this.configured.root) this.runRoot();
      else this.runResidents();
    });
    const { at } = nodes[0].residents[0].instance.process;
    lowering.routines.push({ name, displayName: 'PROCESSOR', at, parameters, results: [], body });
    return this.operands.map((operands) => ({ entry: name, operands }));
  }

  /** A number that each node has its own value for: a constant if they agree, else a parameter. */
  private varying(name: string, values: readonly number[]): IR.Expression {
    if (values.every((value) => value === values[0])) return ir.int(values[0]);
    const parameter = ir.local(name);
    this.parameters.push(parameter);
    values.forEach((value, index) => this.operands[index].push(value));
    return ir.get(parameter);
  }

  private allocateInnerChannels(): void {
    const { lowering, channels } = this;
    for (const variable of new Set(channels.flatMap(({ inner }) => [...inner.keys()]))) {
      const ranges = channels.map(({ inner }) => inner.get(variable) ?? { first: 0, last: 0 });
      const bytes =
        ranges.reduce((most, { first, last }) => Math.max(most, last - first + 1), 0) * WORD_BYTES;
      const words = ir.addressOf(lowering.local(variable.name, { bytes }));
      lowering.emit(resetChannels(words, bytes));
      const skipped = this.varying(
        'first',
        ranges.map(({ first }) => first * WORD_BYTES),
      );
      this.origins.set(variable, ir.binary('sub', words, skipped));
    }
  }

  /** `(key, origin) -> channel`, where the key of a channel is its number times the word size. */
  private buildFinder(): IR.Routine {
    const [key, origin] = [ir.local('key'), ir.local('origin')];
    const slots = this.channels.reduce((most, { placed }) => Math.max(most, placed.length), 0);
    const body = Array.from({ length: slots }, (_, slot) => {
      const entries = this.channels.map(
        ({ placed }) => placed.at(slot) ?? { number: NO_CHANNEL, address: 0 },
      );
      const wanted = this.varying(
        'channel',
        entries.map(({ number }) => number * WORD_BYTES),
      );
      const address = this.varying(
        'address',
        entries.map((placed) => placed.address),
      );
      return ir.when(ir.compare('eq', ir.get(key), wanted), [ir.returns(address)]);
    });
    body.push(ir.returns(ir.binary('add', ir.get(origin), ir.get(key))));
    return {
      name: this.finder,
      displayName: 'PROCESSOR',
      parameters: [key, origin],
      results: ['i32'],
      body,
      inline: 'never',
    };
  }

  /**
   * A network normally ends when every node has. It ends with the root if that is the only node, or
   * runs a program in another language, whose author expects so.
   */
  private runRoot(): void {
    const { lowering } = this;
    const { host } = this.entry;
    if (host.kind === 'console') return withConsole(lowering, host, () => this.runResidents());
    const { foreignCalls } = lowering;
    this.runResidents();
    if (lowering.foreignCalls > foreignCalls || this.configured.nodes.length === 1)
      exitToHost(lowering);
  }

  private runResidents(): void {
    const { residents } = this.nodes[0];
    const calls = residents.map((_, position) => this.callResident(position));
    const together = (isUrgent: boolean): IR.Statement[] => {
      const branches = calls
        .filter((_, position) => residents[position].isUrgent === isUrgent)
        .map((call) => [call]);
      return branches.length > 1 ? [{ kind: 'par', branches }] : branches.flat();
    };
    const [high, low] = [together(true), together(false)];
    const statements: IR.Statement[] =
      high.length > 0 ? [{ kind: 'par', branches: [high, low], prioritised: true }] : low;
    for (const statement of statements) this.lowering.emit(statement);
  }

  /** The channel variables around a PROCESSOR that it uses. */
  private channelsUsedBy(instance: Instance): Variable[] {
    const { host } = this.entry;
    const isConsole = (variable: Variable): boolean =>
      host.kind === 'console' && variable.origin === 'formal';
    const roots = new Set(this.configured.survey.accessesOf(instance).map(({ root }) => root));
    return [...instance.channelBases.keys()].filter(
      (variable) => roots.has(variable) && !isConsole(variable),
    );
  }

  private callResident(position: number): IR.Statement {
    const instances = this.nodes.map(({ residents }) => residents[position].instance);
    const [first] = instances;
    const indices = [...first.indices.keys()].map((index) =>
      this.varying(
        index.name,
        instances.map((instance) => instance.indices.get(index) ?? 0),
      ),
    );
    const keys = this.channelsUsedBy(first).map((variable) =>
      this.varying(
        variable.name,
        instances.map(({ channelBases }) => (channelBases.get(variable) ?? 0) * WORD_BYTES),
      ),
    );
    const name = this.bodies.get(first.process) ?? this.defineBody(first);
    return ir.located(first.process.at, ir.invoke(name, [...indices, ...keys]));
  }

  /** A routine for a PROCESSOR, which takes its indices and the key of each channel variable. */
  private defineBody(instance: Instance): string {
    const { lowering } = this;
    const { process, context } = instance;
    const indices = [...instance.indices.keys()].map((index) => {
      const local = ir.local(index.name);
      lowering.places.set(index, { kind: 'local', local });
      return local;
    });
    const keys = new Map(
      this.channelsUsedBy(instance).map((variable) => [variable, ir.local(variable.name)]),
    );
    const used = new Set(this.configured.survey.accessesOf(instance).map(({ root }) => root));
    const bind = (variable: Variable): boolean =>
      this.bindOuter(variable, used.has(variable), keys.get(variable));
    lowering.labels = new Map();
    const body = lowering.statements(() =>
      lowerUnder(lowering, context, () => lowerProcess(lowering, process.body), bind),
    );
    const name = lowering.uniqueName('PROCESSOR');
    const parameters = [...indices, ...keys.values()];
    lowering.block.routines.push({
      name,
      displayName: 'PROCESSOR',
      at: process.at,
      parameters,
      results: [],
      body,
    });
    this.bodies.set(process, name);
    return name;
  }

  /** Binds what is declared outside a PROCESSOR, except a variable that it needs for itself. */
  private bindOuter(variable: Variable, isNeeded: boolean, key: IR.Local | undefined): boolean {
    const { lowering } = this;
    if (!holds(variable.type, 'channel')) {
      if (!isNeeded) lowering.places.set(variable, memoryAt(ir.int(0), variable.type));
      return !isNeeded;
    }
    lowering.configured.add(variable);
    const origin = this.origins.get(variable) ?? ir.int(0);
    if (key)
      bindChannels(lowering, variable, ir.get(key), (word) =>
        ir.call('i32', this.finder, [word, origin]),
      );
    else if (!isNeeded) bindChannels(lowering, variable, ir.int(0));
    return true;
  }
}
