import { Controller, Get, Inject } from '@nestjs/common';
import { ApiOperation, ApiResponse } from '@nestjs/swagger';
import { z } from 'zod';
import type { WorkerInfo } from '#protocol';
import { WorkerPool } from './worker-pool.service.js';

const resources = z.object({ nodes: z.int(), memoryBytes: z.number(), slots: z.int() });
const workerSchema = z.object({
  id: z.string(),
  name: z.string(),
  state: z.enum(['ready', 'draining']),
  linkUrl: z.string(),
  joinedAt: z.iso.datetime(),
  capacity: resources,
  used: resources,
  residentBytes: z.number(),
  jobs: z.array(z.string()),
}) satisfies z.ZodType<WorkerInfo>;

@Controller('v1/workers')
export class WorkersController {
  constructor(@Inject(WorkerPool) private readonly pool: WorkerPool) {}

  @Get()
  @ApiOperation({ summary: 'List the workers' })
  @ApiResponse({ status: 200, standardSchema: z.object({ workers: z.array(workerSchema) }) })
  list(): { workers: WorkerInfo[] } {
    return { workers: this.pool.all().map((worker) => worker.info()) };
  }
}
