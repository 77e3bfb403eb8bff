import { createHash, randomBytes } from 'node:crypto';
import { Inject, Injectable } from '@nestjs/common';
import { ignoreElements, lastValueFrom, takeUntil, timer } from 'rxjs';
import type { Job } from '#protocol';
import { ExitCode } from '#support';
import { Refusal } from '../http/refusal.js';
import { SETTINGS, describeLimit, type Settings } from '../settings/settings.js';
import { BlobStore } from '../store/blob.store.js';
import { ChunkStore } from '../store/chunk.store.js';
import { Database } from '../store/database.js';
import { Artifacts } from './artifacts.js';
import { bytesOf, entriesOf, filesOf } from './job-request.js';
import { JobRegistry } from './job.registry.js';
import type { ParsedJobRequest, ParsedOptions } from './job.schemas.js';
import type { JobRecord, TrackedJob } from './tracked-job.js';

const ID_BYTES = 8;
const LONGEST_IDEMPOTENCY_KEY = 255;

/** Takes jobs in, and cancels and deletes them. */
@Injectable()
export class JobsService {
  constructor(
    @Inject(JobRegistry) private readonly registry: JobRegistry,
    @Inject(Database) private readonly database: Database,
    @Inject(BlobStore) private readonly blobs: BlobStore,
    @Inject(ChunkStore) private readonly chunks: ChunkStore,
    @Inject(Artifacts) private readonly artifacts: Artifacts,
    @Inject(SETTINGS) private readonly settings: Settings,
  ) {}

  /** Resolves once the job is on the disk. */
  async submit(request: ParsedJobRequest, key: string | undefined): Promise<Job> {
    if (key !== undefined && key.length > LONGEST_IDEMPOTENCY_KEY) {
      throw new Refusal(
        400,
        `an Idempotency-Key has at most ${LONGEST_IDEMPOTENCY_KEY} characters`,
      );
    }
    const idempotency = key
      ? { key, requestHash: createHash('sha256').update(JSON.stringify(request)).digest('hex') }
      : undefined;
    const job =
      (idempotency && this.registry.repeatOf(idempotency)) ??
      this.registry.add(this.admit(request), idempotency, (serial) => this.store(serial, request));
    const { status } = job;
    await this.database.flush();
    return status;
  }

  /** Gives the job when it ends, or as it is after `seconds`. */
  async wait(id: string, seconds: number): Promise<Job> {
    const job = this.registry.get(id);
    if (!job.ended && seconds > 0) {
      await lastValueFrom(job.changes.pipe(takeUntil(timer(seconds * 1000)), ignoreElements()), {
        defaultValue: undefined,
      });
    }
    return job.status;
  }

  /** A job that has ended already stays as it is. */
  async cancel(job: TrackedJob, message = 'the job was cancelled'): Promise<Job> {
    if (job.run) {
      job.run.stop({ outcome: 'failed', exitCode: ExitCode.unavailable, message }, true);
      await lastValueFrom(job.changes, { defaultValue: undefined });
    } else {
      this.registry.end(job, { state: 'cancelled', exitCode: ExitCode.unavailable, message });
    }
    return job.status;
  }

  async delete(job: TrackedJob): Promise<void> {
    await this.cancel(job);
    this.registry.remove(job);
  }

  private admit(request: ParsedJobRequest): JobRecord {
    const { options, args, env, keyboard, attached, program } = request;
    if (program && (request.entry !== undefined || options.network !== undefined)) {
      throw new Refusal(400, 'program: a built program takes neither entry nor options.network');
    }
    const entries = program ? [] : entriesOf(request);
    this.checkLimits(options);
    return {
      spec: { entries, options, args, env, terminal: keyboard === 'terminal', attached },
      status: {
        id: randomBytes(ID_BYTES).toString('hex'),
        name: request.name ?? entries.at(0) ?? 'program',
        state: 'queued',
        createdAt: new Date().toISOString(),
        attempts: 0,
        paused: false,
        workers: [],
        diagnostics: [],
        files: [],
        removedFiles: [],
      },
      losses: 0,
      inputEnded: keyboard === undefined,
      rewinds: [],
    };
  }

  private checkLimits({ workers = 1, maxTime = 0, memory = 0 }: ParsedOptions): void {
    const { settings } = this;
    const over = (option: string, limit: string): Refusal =>
      new Refusal(422, `options.${option} is over ${limit}`);
    if (workers > settings.maxWorkers) {
      throw over('workers', describeLimit(settings, 'maxWorkers', 'workers'));
    }
    if (maxTime > settings.maxSimulatedTime) {
      throw over('maxTime', describeLimit(settings, 'maxSimulatedTime', 'simulated seconds'));
    }
    if (memory > settings.maxMemory) {
      throw over('memory', describeLimit(settings, 'maxMemory', 'bytes'));
    }
    if (this.registry.activeCount >= settings.maxQueue) {
      const limit = describeLimit(settings, 'maxQueue', 'unfinished jobs');
      throw new Refusal(429, `the queue has reached ${limit}`);
    }
  }

  private store(serial: number, request: ParsedJobRequest): void {
    for (const [name, data] of filesOf(request)) this.blobs.put(serial, 'input', name, data);
    this.chunks.append(serial, 'stdin', 0, bytesOf(request.stdin ?? ''));
    const { program } = request;
    if (program) {
      this.artifacts.putProgram(serial, { ...program, boot: Buffer.from(program.boot, 'base64') });
    }
  }
}
