import {
  Body,
  Controller,
  Delete,
  Get,
  Headers,
  HttpCode,
  Inject,
  Param,
  Post,
  Query,
  Res,
  StreamableFile,
} from '@nestjs/common';
import { ApiHeader, ApiOperation, ApiParam, ApiProduces, ApiResponse } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import type { z } from 'zod';
import type { Job, JobPage } from '#protocol';
import { JobResults } from './job-results.service.js';
import { JobRegistry } from './job.registry.js';
import {
  jobPageSchema,
  jobQuerySchema,
  jobRequestSchema,
  jobSchema,
  outputQuerySchema,
  waitQuerySchema,
  type ParsedJobRequest,
} from './job.schemas.js';
import { JobsService } from './jobs.service.js';

const JSON_TYPE = { type: 'application/json' };

@Controller('v1/jobs')
export class JobsController {
  constructor(
    @Inject(JobsService) private readonly jobs: JobsService,
    @Inject(JobRegistry) private readonly registry: JobRegistry,
    @Inject(JobResults) private readonly results: JobResults,
  ) {}

  @Post()
  @ApiOperation({ summary: 'Submit a job' })
  @ApiHeader({ name: 'idempotency-key', description: 'Makes a repeat safe', required: false })
  @ApiResponse({ status: 201, standardSchema: jobSchema })
  async submit(
    @Body({ schema: jobRequestSchema }) request: ParsedJobRequest,
    @Headers('idempotency-key') key: string | undefined,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Job> {
    const job = await this.jobs.submit(request, key);
    // Relative, so that it holds behind any path prefix.
    reply.header('location', `jobs/${job.id}`);
    return job;
  }

  @Get()
  @ApiOperation({ summary: 'List jobs, newest first' })
  @ApiResponse({ status: 200, standardSchema: jobPageSchema })
  list(@Query({ schema: jobQuerySchema }) query: z.output<typeof jobQuerySchema>): JobPage {
    const before = Number(query.cursor ?? Number.MAX_SAFE_INTEGER);
    return this.registry.page(query.state, before, query.limit);
  }

  @Get(':id')
  @ApiOperation({ summary: 'Get a job' })
  @ApiResponse({ status: 200, standardSchema: jobSchema })
  get(
    @Param('id') id: string,
    @Query({ schema: waitQuerySchema }) query: z.output<typeof waitQuerySchema>,
  ): Promise<Job> {
    return this.jobs.wait(id, query.wait);
  }

  @Post(':id/cancel')
  @HttpCode(200)
  @ApiOperation({ summary: 'Cancel a job' })
  @ApiResponse({ status: 200, standardSchema: jobSchema })
  cancel(@Param('id') id: string): Promise<Job> {
    return this.jobs.cancel(this.registry.get(id));
  }

  @Delete(':id')
  @HttpCode(204)
  @ApiOperation({ summary: 'Delete a job, cancelling it first if need be' })
  delete(@Param('id') id: string): Promise<void> {
    return this.jobs.delete(this.registry.get(id));
  }

  @Get(':id/output')
  @ApiOperation({ summary: 'Get the output so far' })
  @ApiProduces('text/plain')
  output(
    @Param('id') id: string,
    @Query({ schema: outputQuerySchema }) query: z.output<typeof outputQuerySchema>,
  ): StreamableFile {
    const output = this.results.output(id, query.stream, query.offset);
    return new StreamableFile(output, { type: 'text/plain; charset=utf-8' });
  }

  @Get(':id/files/*')
  @ApiOperation({ summary: 'Get a file that the job wrote' })
  @ApiParam({ name: 'id', type: String })
  @ApiParam({ name: 'name', type: String })
  @ApiProduces('application/octet-stream')
  file(@Param() parameters: { id: string; '*': string }): StreamableFile {
    return new StreamableFile(this.results.file(parameters.id, parameters['*']));
  }

  @Get(':id/plan')
  @ApiOperation({ summary: 'Get the nodes and wires, and the partition of each node' })
  plan(@Param('id') id: string): StreamableFile {
    return new StreamableFile(this.results.artifact(id, 'plan'), JSON_TYPE);
  }

  @Get(':id/report')
  @ApiOperation({ summary: 'Get the report' })
  report(@Param('id') id: string): StreamableFile {
    return new StreamableFile(this.results.artifact(id, 'report'), JSON_TYPE);
  }

  @Get(':id/trace')
  @ApiOperation({ summary: 'Get the trace, for Perfetto' })
  trace(@Param('id') id: string): StreamableFile {
    return new StreamableFile(this.results.artifact(id, 'trace'), JSON_TYPE);
  }
}
