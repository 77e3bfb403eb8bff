import { Inject, Injectable } from '@nestjs/common';
import type { Logger } from 'pino';
import { Subject } from 'rxjs';
import type { Job, JobPage, JobState } from '#protocol';
import { Refusal } from '../http/refusal.js';
import { LOG } from '../logging/log.js';
import { BlobStore } from '../store/blob.store.js';
import { Database } from '../store/database.js';
import { TrackedJob, type JobRecord } from './tracked-job.js';

interface Row {
  readonly serial: number;
  readonly id: string;
  readonly record: string;
}

export interface Idempotency {
  readonly key: string;
  readonly requestHash: string;
}

export type JobEnding = Partial<Job> & { readonly state: 'succeeded' | 'failed' | 'cancelled' };

/** Every job: in memory until it ends, and in the store until it is deleted. */
@Injectable()
export class JobRegistry {
  readonly submitted = new Subject<TrackedJob>();
  readonly ended = new Subject<TrackedJob>();
  private readonly live = new Map<string, TrackedJob>();

  constructor(
    @Inject(Database) private readonly database: Database,
    @Inject(BlobStore) private readonly blobs: BlobStore,
    @Inject(LOG) private readonly log: Logger,
  ) {
    const sql = "SELECT * FROM jobs WHERE state IN ('queued', 'running') ORDER BY serial";
    for (const row of database.all<Row>(sql)) this.live.set(row.id, this.load(row));
  }

  /** The jobs that have not ended, oldest first. */
  active(): TrackedJob[] {
    return [...this.live.values()];
  }

  get activeCount(): number {
    return this.live.size;
  }

  /** Stores a job, together with whatever `storeParts` writes or not at all. */
  add(
    record: JobRecord,
    idempotency: Idempotency | undefined,
    storeParts: (serial: number) => void,
  ): TrackedJob {
    const job = this.database.transaction(() => {
      const serial = this.database.run(
        'INSERT INTO jobs (id, state, idempotency_key, request_hash, record) VALUES (?, ?, ?, ?, ?)',
        record.status.id,
        record.status.state,
        idempotency?.key ?? null,
        idempotency?.requestHash ?? null,
        JSON.stringify(record),
      );
      storeParts(serial);
      return new TrackedJob(serial, record);
    });
    this.live.set(job.id, job);
    this.log.info({ job: job.id }, 'job submitted');
    this.submitted.next(job);
    return job;
  }

  get(id: string): TrackedJob {
    const live = this.live.get(id);
    if (live) return live;
    const row = this.database.get<Row>('SELECT * FROM jobs WHERE id = ?', id);
    if (!row) throw new Refusal(404, `there is no job ${JSON.stringify(id)}`);
    return this.load(row);
  }

  /** The job that an earlier request with this key made, if any. */
  repeatOf({ key, requestHash }: Idempotency): TrackedJob | undefined {
    const sql = 'SELECT * FROM jobs WHERE idempotency_key = ?';
    const row = this.database.get<Row & { request_hash: string }>(sql, key);
    if (row && row.request_hash !== requestHash) {
      throw new Refusal(409, 'this Idempotency-Key was used for a different request');
    }
    return row && this.load(row);
  }

  page(state: JobState | undefined, before: number, limit: number): JobPage {
    const order = 'serial < ? ORDER BY serial DESC LIMIT ?';
    const rows = state
      ? this.database.all<Row>(
          `SELECT * FROM jobs WHERE state = ? AND ${order}`,
          state,
          before,
          limit + 1,
        )
      : this.database.all<Row>(`SELECT * FROM jobs WHERE ${order}`, before, limit + 1);
    return {
      jobs: rows.slice(0, limit).map((row) => this.load(row).status),
      next: rows.length > limit ? String(rows[limit - 1].serial) : undefined,
    };
  }

  /** Stores the job's record with these changes to its status. */
  update(job: TrackedJob, changes: Partial<Job> = {}): void {
    const status = { ...job.status, ...changes };
    this.database.run(
      'UPDATE jobs SET state = ?, ended_ms = ?, record = ? WHERE serial = ?',
      status.state,
      status.endedAt === undefined ? null : Date.parse(status.endedAt),
      JSON.stringify({ ...job.record, status }),
      job.serial,
    );
    job.show(changes);
  }

  end(job: TrackedJob, ending: JobEnding): void {
    if (job.ended) return;
    job.run = job.wantedInput = job.wantedFile = undefined;
    this.blobs.remove(job.serial, 'artifact', 'boot');
    const endedAt = new Date().toISOString();
    this.update(job, { message: undefined, ...ending, paused: false, endedAt });
    this.live.delete(job.id);
    const { state, exitCode, message } = ending;
    this.log.info({ job: job.id, state, exitCode, reason: message }, 'job ended');
    this.ended.next(job);
    job.changes.complete();
  }

  remove(job: TrackedJob): void {
    this.database.run('DELETE FROM jobs WHERE serial = ?', job.serial);
    this.log.info({ job: job.id }, 'job deleted');
  }

  /** Deletes up to `limit` jobs that ended before `timeMs`, and gives how many. */
  removeEndedBefore(timeMs: number, limit: number): number {
    const rows = this.database.all<Row>(
      'SELECT * FROM jobs WHERE ended_ms < ? LIMIT ?',
      timeMs,
      limit,
    );
    for (const row of rows) this.remove(this.load(row));
    return rows.length;
  }

  private load(row: Row): TrackedJob {
    return this.live.get(row.id) ?? new TrackedJob(row.serial, JSON.parse(row.record) as JobRecord);
  }
}
