import type { WorkerMessage, control } from '#protocol';
import type { JobEnding } from '../jobs/job.registry.js';
import type { TrackedJob } from '../jobs/tracked-job.js';
import type { Worker } from '../workers/worker.js';
import { OutputLog } from './output-log.js';
import type { RunContext } from './run-context.js';

/** The controller's side of the iserver of one run: its console and its files. */
export class RunHost {
  private readonly output: OutputLog;
  private readonly changedFiles: control.FileContent[] = [];
  private inputSent = 0;
  private inputOver = false;
  private lastChunk: number | undefined;

  constructor(
    private readonly context: RunContext,
    private readonly job: TrackedJob,
    private readonly runId: string,
    private readonly worker: Worker,
  ) {
    this.output = new OutputLog(context.chunks, job.serial, (to) => {
      job.record.rewinds.push(to);
      context.registry.update(job);
    });
  }

  setup(): control.Host.$Properties {
    const { artifacts, blobs, settings } = this.context;
    const { serial, spec, status } = this.job;
    return {
      boot: artifacts.get(serial, 'boot'),
      programName: spec.entries.at(0) ?? status.name,
      args: [...spec.args],
      environment: Object.entries(spec.env).map(([name, value]) => ({ name, value })),
      files: [...blobs.all(serial, 'input')].map(([name, data]) => ({ name, data })),
      terminal: spec.terminal,
      fetchFiles: spec.attached,
      maxOutputBytes: settings.maxOutput,
      maxFileBytes: settings.maxFiles,
    };
  }

  receive({ output, inputWanted, fileWanted, fileChanged }: WorkerMessage): void {
    const { job } = this;
    if (output) this.output.write(output.standardError ? 'stderr' : 'stdout', output.data);
    if (fileWanted) job.wantedFile = { name: fileWanted.name };
    if (fileChanged) this.changedFiles.push(fileChanged);
    // A request that crossed with input on its way is out of date.
    if (inputWanted?.offset === this.inputSent && !this.inputOver) {
      job.wantedInput = { offset: inputWanted.offset, mode: inputWanted.byKey ? 'key' : 'line' };
      this.sendInput();
    }
    job.changes.next();
  }

  /** Sends one chunk of the stored input. The worker asks for each, so it never holds much. */
  sendInput(): void {
    const { job, runId } = this;
    const { chunks, settings } = this.context;
    const chunk = chunks.chunkAt(job.serial, 'stdin', this.inputSent);
    const data = chunk?.data;
    if (chunk && settings.oneRun) {
      // With no second attempt to come, only the last chunk is needed, to mark the length.
      if (this.lastChunk !== undefined) chunks.forget(this.lastChunk);
      this.lastChunk = chunk.id;
    }
    this.inputSent += data?.length ?? 0;
    this.inputOver = job.record.inputEnded && this.inputSent === chunks.length(job.serial, 'stdin');
    if (!data && !this.inputOver) return;
    job.wantedInput = undefined;
    this.worker.send({ input: { runId, data, end: this.inputOver } });
  }

  supplyFile(name: string, data: Uint8Array | undefined): void {
    const { job, runId } = this;
    if (job.wantedFile?.name !== name) return;
    job.wantedFile = undefined;
    this.worker.send({ file: { runId, name, data, absent: data === undefined } });
  }

  /** Stores what the last attempt leaves behind. */
  keepResults(): Pick<JobEnding, 'files' | 'removedFiles'> {
    this.output.dropUnrepeated();
    const written = this.changedFiles.filter(({ absent }) => !absent);
    for (const { name, data } of written) {
      this.context.blobs.put(this.job.serial, 'output', name, data);
    }
    return {
      files: written.map(({ name, data }) => ({ name, bytes: data.length })),
      removedFiles: this.changedFiles.filter(({ absent }) => absent).map(({ name }) => name),
    };
  }
}
