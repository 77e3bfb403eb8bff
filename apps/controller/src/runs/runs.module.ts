import { Module } from '@nestjs/common';
import { JobsModule } from '../jobs/jobs.module.js';
import { TelemetryModule } from '../telemetry/telemetry.module.js';
import { WorkersModule } from '../workers/workers.module.js';
import { RunContext } from './run-context.js';
import { RunsService } from './runs.service.js';

@Module({
  imports: [JobsModule, TelemetryModule, WorkersModule],
  providers: [RunContext, RunsService],
  exports: [RunsService],
})
export class RunsModule {}
