import { Module } from '@nestjs/common';
import { WorkerPool } from './worker-pool.service.js';
import { WorkersController } from './workers.controller.js';
import { WorkersGateway } from './workers.gateway.js';

@Module({
  controllers: [WorkersController],
  providers: [WorkerPool, WorkersGateway],
  exports: [WorkerPool],
})
export class WorkersModule {}
