import { Module } from '@nestjs/common';
import { loadStreams } from '#telemetry';
import { JobsModule } from '../jobs/jobs.module.js';
import { TelemetryResults } from './telemetry-results.service.js';
import { TelemetryController } from './telemetry.controller.js';
import { STREAMS, TelemetryService } from './telemetry.service.js';

@Module({
  imports: [JobsModule],
  controllers: [TelemetryController],
  providers: [{ provide: STREAMS, useFactory: loadStreams }, TelemetryService, TelemetryResults],
  exports: [TelemetryService],
})
export class TelemetryModule {}
