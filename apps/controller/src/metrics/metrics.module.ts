import { Module } from '@nestjs/common';
import { JobsModule } from '../jobs/jobs.module.js';
import { RunsModule } from '../runs/runs.module.js';
import { SchedulerModule } from '../scheduler/scheduler.module.js';
import { TelemetryModule } from '../telemetry/telemetry.module.js';
import { WorkersModule } from '../workers/workers.module.js';
import { MetricsController } from './metrics.controller.js';
import { MetricsService } from './metrics.service.js';

@Module({
  imports: [JobsModule, RunsModule, SchedulerModule, TelemetryModule, WorkersModule],
  controllers: [MetricsController],
  providers: [MetricsService],
})
export class MetricsModule {}
