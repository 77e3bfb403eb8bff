import { Inject, Injectable } from '@nestjs/common';
import { Database } from './database.js';

/** `input` was sent with the job, `output` was written by it, `artifact` is the controller's. */
export type Shelf = 'input' | 'output' | 'artifact';

/** The whole values that belong to a job. `job` is its serial number. */
@Injectable()
export class BlobStore {
  constructor(@Inject(Database) private readonly database: Database) {}

  put(job: number, shelf: Shelf, name: string, data: Uint8Array | string): void {
    const sql = 'INSERT OR REPLACE INTO blobs VALUES (?, ?, ?, ?)';
    this.database.run(sql, job, shelf, name, Buffer.from(data));
  }

  get(job: number, shelf: Shelf, name: string): Buffer | undefined {
    const sql = 'SELECT data FROM blobs WHERE job = ? AND shelf = ? AND name = ?';
    const row = this.database.get<{ data: ArrayBuffer }>(sql, job, shelf, name);
    return row && Buffer.from(row.data);
  }

  all(job: number, shelf: Shelf): Map<string, Uint8Array> {
    const sql = 'SELECT name, data FROM blobs WHERE job = ? AND shelf = ?';
    const rows = this.database.all<{ name: string; data: ArrayBuffer }>(sql, job, shelf);
    return new Map(rows.map(({ name, data }) => [name, new Uint8Array(data)]));
  }

  remove(job: number, shelf: Shelf, name: string): void {
    const sql = 'DELETE FROM blobs WHERE job = ? AND shelf = ? AND name = ?';
    this.database.run(sql, job, shelf, name);
  }
}
