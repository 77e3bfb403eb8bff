import type { NetworkDescription, Program } from '#isa';
import type { Diagnostic } from '#lang';
import type { RunPlan } from '#network';
import type { ParsedOptions } from '../jobs/job.schemas.js';

/** Work for a build thread: compile or load a program, plan a run of it, or both. */
export interface BuildTask {
  readonly options: ParsedOptions;
  readonly source?: {
    readonly files: ReadonlyMap<string, Uint8Array>;
    readonly entries: readonly string[];
  };
  /** The network of a program that has been built already. */
  readonly network?: NetworkDescription;
  /** How many workers to plan for. */
  readonly workers?: number;
}

export interface BuildResult {
  readonly diagnostics: readonly Diagnostic[];
  readonly failure?: { readonly message: string; readonly exitCode: number };
  /** If the task had source. */
  readonly program?: Program;
  /** The plan is text, which the controller stores and passes on without reading it. */
  readonly planned?: { readonly json: string } & Pick<RunPlan, 'partitions' | 'rootPartition'>;
}

export function failedBuild(message: string, exitCode: number): BuildResult {
  return { diagnostics: [{ severity: 'error', message }], failure: { message, exitCode } };
}
