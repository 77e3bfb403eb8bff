import { Inject, Injectable } from '@nestjs/common';
import { Database } from './database.js';

export type StreamName = 'stdin' | 'stdout' | 'stderr';

export interface Chunk {
  /** Orders chunks as they were written, across streams. */
  readonly id: number;
  readonly offset: number;
  readonly data: Buffer;
}

/** The standard streams of jobs, each a row of bytes that grows. `job` is a serial number. */
@Injectable()
export class ChunkStore {
  constructor(@Inject(Database) private readonly database: Database) {}

  length(job: number, stream: StreamName): number {
    const sql = 'SELECT max(stop) AS stop FROM chunks WHERE job = ? AND stream = ?';
    return this.database.get<{ stop: number | null }>(sql, job, stream)?.stop ?? 0;
  }

  /** `offset` is the present length of the stream. */
  append(job: number, stream: StreamName, offset: number, data: Uint8Array): void {
    if (data.length === 0) return;
    const sql = 'INSERT INTO chunks (job, stream, stop, data) VALUES (?, ?, ?, ?)';
    this.database.run(sql, job, stream, offset + data.length, Buffer.from(data));
  }

  /** The bytes from `offset` to the end of the chunk that holds it. */
  chunkAt(job: number, stream: StreamName, offset: number): Chunk | undefined {
    const row = this.database.get<{ id: number; stop: number; data: ArrayBuffer }>(
      'SELECT id, stop, data FROM chunks WHERE job = ? AND stream = ? AND stop > ? ' +
        'ORDER BY stop LIMIT 1',
      job,
      stream,
      offset,
    );
    return row && { id: row.id, offset, data: Buffer.from(row.data).subarray(offset - row.stop) };
  }

  /** Reads lazily, so that a long stream is never in memory at once. */
  *read(job: number, stream: StreamName, offset: number): Generator<Buffer> {
    let chunk = this.chunkAt(job, stream, offset);
    while (chunk) {
      yield chunk.data;
      chunk = this.chunkAt(job, stream, chunk.offset + chunk.data.length);
    }
  }

  forget(id: number): void {
    this.database.run('DELETE FROM chunks WHERE id = ?', id);
  }

  truncate(job: number, stream: StreamName, length: number): void {
    const cut = this.chunkAt(job, stream, length);
    if (!cut) return;
    this.database.run(
      'UPDATE chunks SET data = substr(data, 1, length(data) - ?), stop = ? ' +
        'WHERE id = ? AND length(data) > ?',
      cut.data.length,
      length,
      cut.id,
      cut.data.length,
    );
    const sql = 'DELETE FROM chunks WHERE job = ? AND stream = ? AND stop > ?';
    this.database.run(sql, job, stream, length);
  }
}
