import { Inject, Injectable } from '@nestjs/common';
import type { NodeInspection } from '#network';
import { Refusal } from '../http/refusal.js';
import { JobRegistry } from '../jobs/job.registry.js';
import type { RunControl, TrackedJob } from '../jobs/tracked-job.js';
import { SETTINGS, describeLimit, type Settings } from '../settings/settings.js';
import { ChunkStore } from '../store/chunk.store.js';
import type { CommandOf } from './stream.schemas.js';

function runOf(job: TrackedJob): RunControl {
  if (job.run) return job.run;
  throw new Refusal(409, `job ${job.id} is not running: its state is ${job.status.state}`);
}

/** What a client on the stream can do to a job. */
@Injectable()
export class JobCommands {
  constructor(
    @Inject(JobRegistry) private readonly registry: JobRegistry,
    @Inject(ChunkStore) private readonly chunks: ChunkStore,
    @Inject(SETTINGS) private readonly settings: Settings,
  ) {}

  /** Input is stored, so that a later attempt is given the same. */
  input(job: TrackedJob, command: CommandOf<'input'>): { offset: number } {
    const { text = '', base64 = '', end } = command;
    const length = this.chunks.length(job.serial, 'stdin');
    const offset = command.offset ?? length;
    if (offset > length) throw new Refusal(409, `the job has only ${length} bytes of input so far`);
    const given = Buffer.concat([Buffer.from(text), Buffer.from(base64, 'base64')]);
    const fresh = given.subarray(length - offset);
    if (job.ended) throw new Refusal(409, `job ${job.id} has ended`);
    if (job.record.inputEnded && fresh.length > 0) {
      throw new Refusal(409, 'the job\'s input has ended; submit it with "keyboard" to type at it');
    }
    if (!this.settings.oneRun && length + fresh.length > this.settings.maxUpload) {
      const limit = describeLimit(this.settings, 'maxUpload', 'bytes');
      throw new Refusal(413, `the job's input would pass ${limit}`);
    }
    this.chunks.append(job.serial, 'stdin', length, fresh);
    if (end && !job.record.inputEnded) {
      job.record.inputEnded = true;
      this.registry.update(job);
    }
    job.run?.offerInput();
    return { offset: length + fresh.length };
  }

  /** An answer that comes too late is dropped: a new attempt asks again. */
  file(job: TrackedJob, { name, base64 }: CommandOf<'file'>): void {
    job.run?.supplyFile(name, base64 === null ? undefined : Buffer.from(base64, 'base64'));
  }

  setPaused(job: TrackedJob, paused: boolean): void {
    runOf(job).hold('user', paused);
    job.show({ paused });
  }

  inspect(
    job: TrackedJob,
    { node, address, length }: CommandOf<'inspect'>,
  ): Promise<NodeInspection> {
    const run = runOf(job);
    if (!job.status.paused) throw new Refusal(409, 'pause the job before inspecting it');
    return run.inspect(node, address | 0, length);
  }
}
