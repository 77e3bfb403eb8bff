import { Readable } from 'node:stream';
import { Inject, Injectable } from '@nestjs/common';
import type { OutputName } from '#protocol';
import { Refusal } from '../http/refusal.js';
import { BlobStore } from '../store/blob.store.js';
import { ChunkStore } from '../store/chunk.store.js';
import { Artifacts } from './artifacts.js';
import { JobRegistry } from './job.registry.js';

/** Fetches what a job has made. */
@Injectable()
export class JobResults {
  constructor(
    @Inject(JobRegistry) private readonly registry: JobRegistry,
    @Inject(BlobStore) private readonly blobs: BlobStore,
    @Inject(ChunkStore) private readonly chunks: ChunkStore,
    @Inject(Artifacts) private readonly artifacts: Artifacts,
  ) {}

  output(id: string, stream: OutputName, offset: number): Readable {
    const { serial } = this.registry.get(id);
    return Readable.from(this.chunks.read(serial, stream, offset), { objectMode: false });
  }

  file(id: string, name: string): Buffer {
    const job = this.registry.get(id);
    const data = this.blobs.get(job.serial, 'output', name);
    if (data) return data;
    if (!job.ended) throw new Refusal(409, "a job's files are ready when it has ended");
    throw new Refusal(404, `job ${id} wrote no file ${JSON.stringify(name)}`);
  }

  artifact(id: string, name: 'plan' | 'report' | 'trace'): Buffer {
    const job = this.registry.get(id);
    const data = this.artifacts.get(job.serial, name);
    if (data) return data;
    if (name === 'trace' && !job.spec.options.trace) {
      throw new Refusal(404, `job ${id} has no trace, as it did not set options.trace`);
    }
    if (!job.ended) throw new Refusal(409, `job ${id} is ${job.status.state}: no ${name} yet`);
    throw new Refusal(404, `job ${id} has no ${name}: ${job.status.message ?? 'none was made'}`);
  }
}
