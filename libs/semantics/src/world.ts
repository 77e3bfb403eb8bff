import type { SourcePosition } from '#isa';
import type { Assumption } from './store.js';
import { Store } from './store.js';

/** What the commands of a flowchart act on. */
export class World {
  readonly store = new Store();
  /** The processor of the active daemon. */
  processor = 0;
  /** The sequential rules that have fired, and how many may. */
  steps = 0;
  stepLimit = Infinity;
  /** The first that was made. After one, a run that differs from the model proves nothing. */
  assumption: Assumption | undefined;
  /** The name of each channel by its address. It is kept only while there is a map. */
  channelNames: Map<number, string> | undefined;

  assume(at: SourcePosition, subject: string): void {
    this.assumption ??= { at, subject };
  }
}
