import { Controller, Get, Inject } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import { Public } from '../auth/request-guards.js';
import { Refusal } from '../http/refusal.js';
import { Database } from '../store/database.js';

const OK = { status: 'ok' };

@Controller()
export class HealthController {
  constructor(@Inject(Database) private readonly database: Database) {}

  @Get('healthz')
  @Public()
  @ApiOperation({ summary: 'Whether the process is alive', security: [] })
  health(): typeof OK {
    return OK;
  }

  /** Ready with no workers too: they register through the service that readiness opens. */
  @Get('readyz')
  @Public()
  @ApiOperation({ summary: 'Whether it takes jobs', security: [] })
  readiness(): typeof OK {
    try {
      this.database.get('SELECT serial FROM jobs LIMIT 1');
    } catch {
      throw new Refusal(503, 'the store cannot be read');
    }
    return OK;
  }
}
