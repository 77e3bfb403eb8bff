import { Module } from '@nestjs/common';
import { Artifacts } from './artifacts.js';
import { Housekeeping } from './housekeeping.service.js';
import { JobResults } from './job-results.service.js';
import { JobRegistry } from './job.registry.js';
import { JobsController } from './jobs.controller.js';
import { JobsService } from './jobs.service.js';

@Module({
  controllers: [JobsController],
  providers: [Artifacts, JobRegistry, JobsService, JobResults, Housekeeping],
  exports: [Artifacts, JobRegistry],
})
export class JobsModule {}
