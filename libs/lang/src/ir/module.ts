import type { NetworkDescription } from '#isa';
import type { Data, Routine, Unit } from './types.js';

/** A top-level name in a library, and the unit whose private names it sees. */
export interface LibraryEntry {
  readonly unit: string;
  readonly definition: Routine | Data;
}

/** Units that were compiled ahead of time. A definition is unpacked only when it is asked for. */
export interface Library {
  /** Looks among the private names of `unit` if that is given, otherwise among the public names. */
  find(name: string, unit?: string): LibraryEntry | undefined;
  /** Whatever the front end stored with the library, such as signatures. */
  metadata(): unknown;
}

/** A name space. A name is sought in its own unit, `units`, `imports`, `libraries` and the core. */
export interface Module {
  readonly units: readonly Unit[];
  readonly libraries?: readonly Library[];
  /** Programs in other languages, each with the name by which this module calls its entry. */
  readonly imports?: ReadonlyMap<string, Compilation>;
  /**
   * A routine to call, in place of halting, when a checked stack is full. It must not return,
   * recurse or call indirectly; room for it is always kept.
   */
  readonly onStackOverflow?: string;
}

/** What one node runs. Nodes with the same entry and the same kind of CPU share one image. */
export interface Placement {
  readonly entry: string;
  /** Words for the entry's parameters: replicator values or link addresses, say. */
  readonly operands?: readonly number[];
}

export interface Configuration {
  readonly network: NetworkDescription;
  /** For each node of the network. A node without one only passes on the boot. */
  readonly placements: readonly (Placement | undefined)[];
}

/** What a front end makes of a whole program. */
export interface Compilation {
  readonly module: Module;
  /**
   * The name of a routine without parameters that runs on every node, or a configuration. A placed
   * program gives a routine `(channels, count)`, which takes an array of channel addresses.
   * The process stops when its entry returns: telling the host to exit is the runtime's job.
   */
  readonly entry: string | Configuration;
  /** Where nobody says how much memory a node has, it gets enough to leave this much free. */
  readonly wantsFreeBytes?: number;
}
