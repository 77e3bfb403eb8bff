import type { CpuModel } from './models.js';

/** One of the four links of a node. */
export interface LinkEnd {
  readonly node: number;
  readonly link: number;
}

/** A node of a network. What it leaves out comes from the options of the run. */
export interface NodeDescription {
  readonly name?: string;
  readonly cpu?: CpuModel;
  readonly memoryBytes?: number;
  readonly clockHz?: number;
  /** Pins the node to a worker, counted from 0. */
  readonly worker?: number;
}

export interface Wire {
  readonly a: LinkEnd;
  readonly b: LinkEnd;
  readonly megabits?: 5 | 10 | 20;
  readonly latencySeconds?: number;
}

/** Nodes, numbered by their place in `nodes`, and how they are wired. */
export interface NetworkDescription {
  readonly nodes: readonly NodeDescription[];
  readonly wires: readonly Wire[];
  readonly host: LinkEnd;
}

export interface SourcePosition {
  readonly file: string;
  readonly line: number;
}

/** Code from `offset` up to the next entry comes from this line. */
export interface LineEntry extends SourcePosition {
  readonly offset: number;
  /** For a communication or a wait: what it waits on, as the source names it. */
  readonly waitsOn?: string;
  /** For a run-time check: what has gone wrong if the node halts here. */
  readonly check?: string;
}

export interface RoutineEntry {
  readonly name: string;
  readonly start: number;
  readonly end: number;
}

/** Debug information for one linked image. Offsets count from its first byte, and ascend. */
export interface ImageDebugInfo {
  readonly routines: readonly RoutineEntry[];
  readonly lines: readonly LineEntry[];
}

export interface DebugInfo {
  readonly images: readonly ImageDebugInfo[];
  /** For each node, which image it runs and at what address. */
  readonly nodes: readonly { readonly image: number; readonly address: number }[];
}

/** All that a run needs. Apart from `boot`, it is plain JSON. */
export interface Program {
  /** The bytes that the host sends down its link: a standard boot file. */
  readonly boot: Uint8Array;
  readonly network?: NetworkDescription;
  readonly debug?: DebugInfo;
}
