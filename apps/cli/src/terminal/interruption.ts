import { constants } from 'node:os';
import type { Report } from '#network';

const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

/** What a shell reports for a process that this signal has ended. */
export function exitCodeOfSignal(signal: NodeJS.Signals): number {
  return 128 + constants.signals[signal];
}

/** Turns a signal or a closed output into an orderly stop. A second signal ends the process. */
export class Interruption {
  private readonly controller = new AbortController();
  readonly signal = this.controller.signal;
  private cause: NodeJS.Signals | undefined;

  constructor() {
    for (const signal of ENDING_SIGNALS) process.on(signal, this.onSignal);
    process.stdout.on('error', this.onClosedOutput);
  }

  /** A run that was cut short ends with the signal's code. */
  amend(report: Report): Report {
    if (!this.signal.aborted) return report;
    const message = this.cause && `interrupted by ${this.cause}`;
    return { ...report, outcome: 'failed', exitCode: Number(process.exitCode), message };
  }

  close(): void {
    for (const signal of ENDING_SIGNALS) process.off(signal, this.onSignal);
    process.stdout.off('error', this.onClosedOutput);
  }

  private readonly onSignal = (signal: NodeJS.Signals): void => {
    process.exitCode = exitCodeOfSignal(signal);
    if (this.cause) process.exit();
    this.cause = signal;
    this.controller.abort();
  };

  private readonly onClosedOutput = (): void => this.controller.abort();
}
