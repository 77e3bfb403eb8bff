import { Controller, Get, Inject, Param } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import { z } from 'zod';
import type { JobTelemetry, NodeProfile } from '#telemetry';
import { TelemetryResults } from './telemetry-results.service.js';

const nodeSchema = z.coerce.number('a node is a whole number').int().nonnegative();

@Controller('v1/jobs/:id')
export class TelemetryController {
  constructor(@Inject(TelemetryResults) private readonly results: TelemetryResults) {}

  @Get('telemetry')
  @ApiOperation({ summary: 'Get the rates over time, and the load of each node and link' })
  overview(@Param('id') id: string): JobTelemetry {
    return this.results.overview(id);
  }

  @Get('nodes/:node')
  @ApiOperation({ summary: "Get one node's processes and their latest turns" })
  node(
    @Param('id') id: string,
    @Param('node', { schema: nodeSchema }) node: number,
  ): Promise<NodeProfile> {
    return this.results.node(id, node);
  }
}
