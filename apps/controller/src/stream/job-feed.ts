import { EMPTY, Subscription, merge, type Observable } from 'rxjs';
import type { Job, OutputName, OutputPosition } from '#protocol';
import type { TrackedJob } from '../jobs/tracked-job.js';
import type { ChunkStore } from '../store/chunk.store.js';
import type { TelemetryEvent } from '../telemetry/telemetry.service.js';
import type { Outbox } from './outbox.js';
import type { CommandOf } from './stream.schemas.js';

export interface FeedSources {
  readonly chunks: ChunkStore;
  readonly telemetry: Observable<TelemetryEvent>;
  /** Whether this is a job's only reader, for whom it waits and after whom nothing is kept. */
  readonly soleReader: boolean;
}

/**
 * One client's subscription to one job. Nothing is queued for it: whenever its socket has room, it
 * is sent the difference between what it has and what there is. So a slow client costs no memory.
 */
export class JobFeed {
  private position: OutputPosition;
  private sentStatus: Job | undefined;
  private sentWants: readonly unknown[] = [];
  private readonly latestTelemetry = new Map<string, TelemetryEvent>();
  private readonly subscription = new Subscription();
  private scheduled = false;

  constructor(
    private readonly job: TrackedJob,
    private readonly request: CommandOf<'subscribe'>,
    private readonly sources: FeedSources,
    private readonly outbox: Outbox,
    onClose: () => void,
  ) {
    this.position = { stdout: 0, stderr: 0, revision: job.record.rewinds.length, ...request.from };
    job.subscribers += 1;
    this.subscription.add(() => {
      job.subscribers -= 1;
      onClose();
    });
    const telemetry = request.telemetry ? sources.telemetry : EMPTY;
    const causes = merge(job.changes, outbox.drained, telemetry).subscribe((event) => {
      if (event) this.latestTelemetry.set(event.key, event);
      this.catchUpSoon();
    });
    this.subscription.add(causes);
    this.catchUpSoon();
  }

  close(): void {
    this.subscription.unsubscribe();
  }

  /** Changes are announced from within transactions, so the store is read a moment later. */
  private catchUpSoon(): void {
    if (this.scheduled) return;
    this.scheduled = true;
    queueMicrotask(() => {
      this.scheduled = false;
      if (!this.subscription.closed) this.catchUp();
    });
  }

  private catchUp(): void {
    const { job, outbox } = this;
    if (!outbox.full && !job.ended) this.sendStatus();
    const caughtUp = !this.request.output || this.sendOutput();
    if (this.sources.soleReader) job.run?.hold('reader', !caughtUp);
    if (!caughtUp || outbox.full) return;
    for (const { topic, data } of this.latestTelemetry.values()) {
      outbox.send({ type: 'telemetry', job: job.id, topic, data });
    }
    this.latestTelemetry.clear();
    this.sendWants();
    if (!job.ended) return;
    this.sendStatus();
    this.close();
  }

  private sendStatus(): void {
    const { id, status } = this.job;
    if (status !== this.sentStatus) this.outbox.send({ type: 'state', job: id, status });
    this.sentStatus = status;
  }

  private sendWants(): void {
    const { id, wantedInput, wantedFile } = this.job;
    if (wantedInput && !this.sentWants.includes(wantedInput)) {
      this.outbox.send({ type: 'input-wanted', job: id, ...wantedInput });
    }
    if (wantedFile && !this.sentWants.includes(wantedFile)) {
      this.outbox.send({ type: 'file-wanted', job: id, ...wantedFile });
    }
    this.sentWants = [wantedInput, wantedFile];
  }

  /** Gives whether the client now has all the output there is. */
  private sendOutput(): boolean {
    const { chunks, soleReader } = this.sources;
    const { id, serial } = this.job;
    while (!this.outbox.full) {
      this.sendRewind();
      const next = (['stdout', 'stderr'] satisfies OutputName[])
        .flatMap((stream) => {
          const chunk = chunks.chunkAt(serial, stream, this.position[stream]);
          return chunk ? [{ stream, ...chunk }] : [];
        })
        .sort((a, b) => a.id - b.id)
        .at(0);
      if (!next) return true;
      const { stream, offset, data } = next;
      this.outbox.send({
        type: 'output',
        job: id,
        stream,
        offset,
        base64: data.toString('base64'),
      });
      this.position = { ...this.position, [stream]: offset + data.length };
      if (soleReader) chunks.forget(next.id);
    }
    return false;
  }

  private sendRewind(): void {
    const { rewinds } = this.job.record;
    const missed = rewinds.slice(this.position.revision);
    if (missed.length === 0) return;
    const kept = (stream: OutputName): number =>
      Math.min(this.position[stream], ...missed.map((cut) => cut[stream]));
    this.position = { stdout: kept('stdout'), stderr: kept('stderr'), revision: rewinds.length };
    this.outbox.send({ type: 'rewind', job: this.job.id, to: this.position });
  }
}
