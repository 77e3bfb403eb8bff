// Runs a compiled program, and holds each thing that it does against the ground model.
import type { Program } from '#isa';
import { planRun, runProgram } from '#network';
import type { LocalRun, Report } from '#network';
import { Mismatch, RunCheck } from '#semantics';
import type { Assumption, Flowchart, Remark } from '#semantics';
import { Recorder, positionOf } from './recorder.js';
import type { RecorderSetup } from './recorder.js';

export interface CheckRequest extends Pick<LocalRun, 'options' | 'host' | 'signal'> {
  readonly program: Program;
  readonly flowchart: Flowchart;
  /** The run is stopped at either of these. */
  readonly limits?: { readonly instructions: number; readonly events: number };
}

export type Ending =
  | { readonly kind: 'exit'; readonly exitCode: number }
  | { readonly kind: 'deadlock'; readonly waiting: readonly Remark[] }
  | { readonly kind: 'error'; readonly error: Remark }
  /** The run was stopped, and agreed with the model up to there. */
  | { readonly kind: 'limit'; readonly reason?: string }
  | { readonly kind: 'mismatch'; readonly mismatch: Mismatch; readonly node?: number };

export interface Verdict {
  readonly ending: Ending;
  readonly events: number;
  readonly messages: number;
  readonly instructions: number;
  readonly assumption?: Assumption;
}

const NO_LIMITS = { instructions: Infinity, events: Infinity };

class Watch {
  readonly stopper = new AbortController();
  instructions = 0;
  private readonly check: RunCheck;
  private readonly recorders = new Map<number, Recorder>();
  /** What ended the check before the run ended: a mismatch, a refusal, or the limit. */
  private interruption: { readonly cause: unknown; readonly node: number } | undefined;

  constructor(private readonly request: CheckRequest) {
    this.check = new RunCheck(request.flowchart);
  }

  observers(): NonNullable<LocalRun['instructions']> {
    const { program, flowchart, options, limits = NO_LIMITS } = this.request;
    const { debug = { images: [], nodes: [] } } = program;
    const plan = planRun(program.network, options);
    return (node, memory) => {
      const processor = flowchart.processors.find(({ number }) => number === node);
      if (!processor) return undefined;
      const report: RecorderSetup['report'] = (thread, event, priority, iptr) => {
        const position = (): ReturnType<typeof positionOf> => positionOf(debug, node, iptr);
        this.check.observe({ thread, event, priority, instructions: this.instructions, position });
      };
      const { memoryBytes, clockHz } = plan.nodes[node];
      const { hasHarness } = processor;
      const recorder = new Recorder({
        node,
        memory,
        debug,
        memoryBytes,
        clockHz,
        hasHarness,
        report,
      });
      this.recorders.set(node, recorder);
      return (time, registers) => {
        if (this.interruption) return;
        try {
          recorder.observe(time, registers);
        } catch (cause) {
          this.interrupt(cause, node);
        }
        if (++this.instructions >= limits.instructions || this.check.events >= limits.events) {
          this.interrupt('limit', node);
        }
      };
    };
  }

  verdict(report: Report): Verdict {
    let ending: Ending;
    try {
      ending = this.endingOf(report);
    } catch (error) {
      if (!(error instanceof Mismatch)) throw error;
      ending = {
        kind: 'mismatch',
        mismatch: error,
        node: this.interruption?.node ?? report.halt?.node,
      };
    }
    const { events, messages, assumption } = this.check;
    return { ending, events, messages, instructions: this.instructions, assumption };
  }

  /** The simulator is in the middle of a step, so it is stopped when that is over. */
  private interrupt(cause: unknown, node: number): void {
    this.interruption ??= { cause, node };
    queueMicrotask(() => this.stopper.abort());
  }

  private endingOf({ outcome, halt, exitCode, message }: Report): Ending {
    const { check, interruption } = this;
    if (interruption?.cause === 'limit') return { kind: 'limit' };
    if (interruption) throw interruption.cause;
    if (halt) {
      const cause = halt.check ?? halt.message;
      const recorder = this.recorders.get(halt.node);
      recorder?.halted(
        halt.cause === 'error'
          ? { kind: 'error', cause }
          : { kind: 'stray', action: `halts: ${cause}` },
      );
      if (check.error) return { kind: 'error', error: check.error };
      throw new Mismatch({ at: halt.position, text: `halts: ${cause}` }, { text: 'has no error' });
    }
    if (outcome === 'limit' || outcome === 'failed') return { kind: 'limit', reason: message };
    const waiting = check.conclude(outcome === 'exited' ? 'exit' : 'deadlock');
    return waiting.length > 0 ? { kind: 'deadlock', waiting } : { kind: 'exit', exitCode };
  }
}

export async function checkRun(request: CheckRequest): Promise<Verdict> {
  const { program, options, host } = request;
  const watch = new Watch(request);
  request.signal?.addEventListener('abort', () => watch.stopper.abort());
  const { signal } = watch.stopper;
  return watch.verdict(
    await runProgram({ program, options, host, signal, instructions: watch.observers() }),
  );
}
