import { Inject, Injectable } from '@nestjs/common';
import type { DebugInfo, NetworkDescription, Program } from '#isa';
import { BlobStore } from '../store/blob.store.js';

export type ArtifactName =
  'boot' | 'network' | 'debug' | 'plan' | 'report' | 'trace' | 'telemetry' | 'profile';

/** What the controller makes for a job and keeps with it. All but `boot` are JSON. */
@Injectable()
export class Artifacts {
  constructor(@Inject(BlobStore) private readonly blobs: BlobStore) {}

  put(job: number, name: ArtifactName, data: Uint8Array | string): void {
    this.blobs.put(job, 'artifact', name, data);
  }

  get(job: number, name: ArtifactName): Buffer | undefined {
    return this.blobs.get(job, 'artifact', name);
  }

  /** The boot file goes last: a job that has one has been built. */
  putProgram(job: number, { boot, network, debug }: Program): void {
    if (network) this.put(job, 'network', JSON.stringify(network));
    if (debug) this.put(job, 'debug', JSON.stringify(debug));
    this.put(job, 'boot', boot);
  }

  network(job: number): NetworkDescription | undefined {
    return this.parsed(job, 'network');
  }

  debug(job: number): DebugInfo | undefined {
    return this.parsed(job, 'debug');
  }

  parsed<T>(job: number, name: ArtifactName): T | undefined {
    const data = this.get(job, name);
    return data && (JSON.parse(data.toString()) as T);
  }
}
