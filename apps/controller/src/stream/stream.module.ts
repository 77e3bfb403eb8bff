import { Module } from '@nestjs/common';
import { JobsModule } from '../jobs/jobs.module.js';
import { TelemetryModule } from '../telemetry/telemetry.module.js';
import { JobCommands } from './job-commands.service.js';
import { StreamGateway } from './stream.gateway.js';

@Module({ imports: [JobsModule, TelemetryModule], providers: [JobCommands, StreamGateway] })
export class StreamModule {}
