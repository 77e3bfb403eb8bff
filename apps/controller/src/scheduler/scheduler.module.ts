import { Module } from '@nestjs/common';
import { BuildsModule } from '../builds/builds.module.js';
import { JobsModule } from '../jobs/jobs.module.js';
import { RunsModule } from '../runs/runs.module.js';
import { WorkersModule } from '../workers/workers.module.js';
import { JobPreparer } from './job-preparer.service.js';
import { Scheduler } from './scheduler.service.js';

@Module({
  imports: [BuildsModule, JobsModule, RunsModule, WorkersModule],
  providers: [JobPreparer, Scheduler],
  exports: [Scheduler],
})
export class SchedulerModule {}
