/** What is recorded of a compiled program as it runs. */
import type { SourcePosition } from '#isa';
import type { GuardKind } from '../flowchart/nodes.js';

/** A process of the chip. The recorder makes one for each `startp`, and the check knows no more. */
export interface Thread {
  readonly node: number;
}

export interface EnabledGuard {
  readonly kind: GuardKind;
  /** The address of the channel, or the time. */
  readonly operand: number;
}

export type RunEvent =
  /** The program starts on a node. */
  | { readonly kind: 'begin'; readonly freeBytes: number }
  | { readonly kind: 'start'; readonly child: Thread }
  /** The last process of a PAR to end goes on as its father. */
  | { readonly kind: 'end'; readonly isLast: boolean }
  /** The program ends on a node. */
  | { readonly kind: 'finish' }
  /** `channel` is absent for a link. */
  | { readonly kind: 'output'; readonly channel?: number; readonly data: Uint8Array }
  | { readonly kind: 'input'; readonly channel?: number; readonly bytes: number }
  | { readonly kind: 'time'; readonly timer: number }
  | { readonly kind: 'delay'; readonly time: number }
  /** The input, output or delay is over. `data` is what was input. */
  | { readonly kind: 'resume'; readonly timer: number; readonly data?: Uint8Array }
  | { readonly kind: 'alt'; readonly guards: readonly EnabledGuard[] }
  /** `chosen` is a place in the `guards` of the ALT, or -1 if none was chosen. */
  | { readonly kind: 'select'; readonly chosen: number; readonly timer: number }
  | { readonly kind: 'error'; readonly cause: string }
  /** Something that no occam program does, such as a jump out of the code. */
  | { readonly kind: 'stray'; readonly action: string };

export interface Observation {
  readonly thread: Thread;
  readonly event: RunEvent;
  readonly priority: number;
  /** The instructions that have been run so far, on all nodes. */
  readonly instructions: number;
  position(): SourcePosition | undefined;
}

/** Where the run and the model part. Each text completes a sentence about a process. */
export class Mismatch {
  constructor(
    readonly compiled: { readonly at?: SourcePosition; readonly text: string },
    readonly model: { readonly at?: SourcePosition; readonly text: string },
  ) {}
}
