import type { DebugInfo, ImageDebugInfo, LineEntry } from '#isa';
import type { SourceLocation } from './types.js';

export interface Located {
  readonly location: SourceLocation;
  readonly entry?: LineEntry;
}

export function imageOf(debug: DebugInfo | undefined, node: number): ImageDebugInfo | undefined {
  const placed = debug?.nodes.at(node);
  return placed && debug?.images[placed.image];
}

/** Finds the routine and the line that the code at `address` on a node was compiled from. */
export function locate(debug: DebugInfo | undefined, node: number, address: number): Located {
  const placed = debug?.nodes.at(node);
  const image = imageOf(debug, node);
  if (!placed || !image) return { location: {} };
  const offset = (address - placed.address) | 0;
  const routine = image.routines.find(({ start, end }) => offset >= start && offset < end);
  if (!routine && image.routines.length > 0) return { location: {} };
  const entry = image.lines.findLast((line) => line.offset <= offset);
  // A routine without lines of its own must not take the last line of the one before it.
  if (!entry || entry.offset < (routine?.start ?? 0))
    return { location: { routine: routine?.name } };
  const position = { file: entry.file, line: entry.line };
  return { location: { routine: routine?.name, position }, entry };
}
