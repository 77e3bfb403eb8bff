import type { SourcePosition } from '#isa';
import type { occam } from '#lang';
import { WORD_BYTES } from '../occam.js';
import { World } from '../world.js';
import { ENV_OUTER } from './nodes.js';
import type { Action, Chart, Command, Node, Word } from './nodes.js';

/** The layout of one environment. Names that are never in scope together share their room. */
export class Frame {
  size: number;

  constructor(
    readonly outer: Frame | undefined,
    public top: number,
  ) {
    this.size = top;
  }

  allocate(bytes: number): number {
    const offset = this.top;
    this.top += Math.ceil(bytes / WORD_BYTES) * WORD_BYTES;
    this.size = Math.max(this.size, this.top);
    return offset;
  }
}

/** The paper's `bind`, worked out in advance. */
export interface Binding {
  readonly frame: Frame;
  readonly offset: number;
  /** The word at `offset` points to the element. The lengths of its open dimensions follow. */
  readonly isReference: boolean;
}

export interface Callee {
  readonly chart: Chart;
  readonly frame: Frame;
  readonly formals: readonly Binding[];
  readonly results: readonly number[];
}

/** An edge that does not lead anywhere yet. */
export interface Exit {
  readonly node: Node;
  readonly edge: number;
}

/** What depends on where the processors are, and how they are joined. */
export interface Surroundings {
  /** The channel at a word of a processor's memory, if it is a link's or the event pin's. */
  hardwareChannel(processor: number, word: number): number | undefined;
  /** The node at the far end of a link, and its own link. */
  neighbour(processor: number, link: number): readonly [number, number];
  readonly processors: number;
}

/** The state of the walk that generates a flowchart, as in section 7.1 of the paper. */
export class Builder {
  readonly world = new World();
  readonly store = this.world.store;
  readonly nodes: Node[] = [];
  readonly charts: Chart[] = [];
  readonly bindings = new Map<occam.Variable, Binding>();
  readonly callees = new Map<occam.Routine, Callee>();
  /** The frame in which each routine with free variables is declared. */
  readonly homes = new Map<occam.Routine, Frame>();
  /** The channels around a PROCESSOR, whose PLACEs the configuration has dealt with. */
  readonly configuredChannels = new Set<occam.Variable>();
  /** To be run once the store is open. */
  readonly initialisers: (() => void)[] = [];
  frame: Frame;
  /** The `#OPTION` letters of the code in hand. */
  options: string;
  private chartNodes: Node[] = [];
  private exits: Exit[] = [];

  constructor(
    readonly program: occam.CheckedProgram,
    /** The whole store: constants, the channels between processors, and their first daemons. */
    readonly statics: Frame,
    readonly surroundings: Surroundings,
  ) {
    this.options = program.options;
    this.frame = statics;
  }

  /** Adds a node after all the loose edges. Its own edge 0 is then the only loose one. */
  emit(at: SourcePosition, cmd: Command, text?: () => string, edges?: readonly string[]): Node {
    const node: Node = { id: this.nodes.length, cmd, next: [], at, text, edges };
    this.nodes.push(node);
    this.chartNodes.push(node);
    this.leadTo(node);
    this.exits = [{ node, edge: 0 }];
    return node;
  }

  /** Adds a node that nothing follows. */
  emitLast(at: SourcePosition, cmd: Command, text?: () => string): void {
    this.emit(at, cmd, text);
    this.exits = [];
  }

  leadTo(target: Node): void {
    for (const { node, edge } of this.takeExits()) node.next[edge] = target;
  }

  takeExits(): Exit[] {
    const { exits } = this;
    this.exits = [];
    return exits;
  }

  continueFrom(exits: readonly Exit[]): void {
    this.exits = [...exits];
  }

  /** Generates a process on one edge of a node, and gives its loose edges. */
  branch(node: Node, edge: number, generate: () => void): Exit[] {
    this.continueFrom([{ node, edge }]);
    generate();
    return this.takeExits();
  }

  /** Generates a separate flowchart. */
  chart(name: string, at: SourcePosition, generate: () => void): Chart {
    const { chartNodes, exits } = this;
    const chart: Chart = { name, at, nodes: [] };
    this.charts.push(chart);
    this.chartNodes = chart.nodes;
    this.exits = [];
    generate();
    this.chartNodes = chartNodes;
    this.exits = exits;
    return chart;
  }

  within<T>(frame: Frame, generate: () => T): T {
    const outer = this.frame;
    this.frame = frame;
    const result = generate();
    this.frame = outer;
    return result;
  }

  /** Ends the life of all that `generate` allocates. It tells how many names that includes. */
  scope(at: SourcePosition, generate: () => number): void {
    const { top } = this.frame;
    const names = generate();
    const act = this.release(top);
    const text = names > 0 ? (): string => `decl_end(${names})` : undefined;
    if (act) this.emit(at, { kind: 'decl_end', act }, text);
  }

  /** A function that leaves none of its temporaries behind. */
  tidy<T>(generate: () => (env: number) => T): (env: number) => T {
    const { top } = this.frame;
    const evaluate = generate();
    const clear = this.release(top);
    if (!clear) return evaluate;
    return (env) => {
      const value = evaluate(env);
      clear(env);
      return value;
    };
  }

  /** Finds the environment of `frame` from that of the code in hand. */
  reach(frame: Frame): Word {
    const { store } = this;
    let steps = 0;
    for (let inner = this.frame; inner !== frame; steps++) {
      if (!inner.outer) throw new Error('a name is used outside its scope');
      inner = inner.outer;
    }
    if (steps === 0) return (env) => env;
    return (env) => {
      let outer = env;
      for (let step = 0; step < steps; step++) outer = store.word(outer + ENV_OUTER);
      return outer;
    };
  }

  constant(bytes: Uint8Array): number {
    const address = this.statics.allocate(bytes.length);
    this.initialisers.push(() => this.store.write(address, bytes));
    return address;
  }

  private release(top: number): Action | undefined {
    const { frame, store } = this;
    const bytes = frame.top - top;
    frame.top = top;
    return bytes === 0 ? undefined : (env) => store.clear(env + top, bytes);
  }
}

export function inTurn(actions: readonly Action[]): Action {
  if (actions.length === 1) return actions[0];
  return (env) => {
    for (const action of actions) action(env);
  };
}
