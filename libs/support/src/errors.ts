/** The exit codes of the `tramway` command, other than a program's own. */
export const ExitCode = {
  usage: 64,
  badInput: 65,
  unavailable: 69,
  halted: 70,
  deadlock: 71,
  limit: 72,
} as const;

/** A failure that the user can act on. It is shown as its message alone, with no stack trace. */
export class TramwayError extends Error {
  constructor(
    message: string,
    readonly exitCode: number = ExitCode.badInput,
  ) {
    super(message);
  }
}
