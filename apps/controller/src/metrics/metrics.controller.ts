import { Controller, Get, Header, Inject } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import { prometheusContentType } from 'prom-client';
import { MetricsService } from './metrics.service.js';

@Controller('metrics')
export class MetricsController {
  constructor(@Inject(MetricsService) private readonly metrics: MetricsService) {}

  @Get()
  @Header('content-type', prometheusContentType)
  @ApiOperation({ summary: 'Get the metrics, for Prometheus' })
  scrape(): Promise<string> {
    return this.metrics.registry.metrics();
  }
}
