import { Inject, Injectable } from '@nestjs/common';
import type { Logger } from 'pino';
import { Artifacts } from '../jobs/artifacts.js';
import { JobRegistry } from '../jobs/job.registry.js';
import { LOG } from '../logging/log.js';
import { SETTINGS, type Settings } from '../settings/settings.js';
import { BlobStore } from '../store/blob.store.js';
import { ChunkStore } from '../store/chunk.store.js';
import { Database } from '../store/database.js';
import { TelemetryService } from '../telemetry/telemetry.service.js';

/** The services that each run works with. */
@Injectable()
export class RunContext {
  constructor(
    @Inject(JobRegistry) readonly registry: JobRegistry,
    @Inject(Artifacts) readonly artifacts: Artifacts,
    @Inject(Database) readonly database: Database,
    @Inject(BlobStore) readonly blobs: BlobStore,
    @Inject(ChunkStore) readonly chunks: ChunkStore,
    @Inject(TelemetryService) readonly telemetry: TelemetryService,
    @Inject(SETTINGS) readonly settings: Settings,
    @Inject(LOG) readonly log: Logger,
  ) {}
}
