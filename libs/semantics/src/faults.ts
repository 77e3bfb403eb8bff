// The ways in which a daemon's step can fail.
import type { SourcePosition } from '#isa';
import { TramwayError } from '#support';

export function describePosition({ file, line }: SourcePosition): string {
  return `${file}:${line}`;
}

/** What occam calls an error: STOP, an overflow, a subscript out of range. */
export class ProgramError {
  constructor(
    readonly at: SourcePosition,
    readonly cause: string,
  ) {}
}

/** The model has used up the steps that it was given. */
export class OutOfSteps extends Error {}

export function fail(at: SourcePosition, cause: string): never {
  throw new ProgramError(at, cause);
}

/** For what has no meaning in the model. */
export function refuse(at: SourcePosition, subject: string): never {
  throw new TramwayError(`${describePosition(at)}: the ground model does not cover ${subject}`);
}
