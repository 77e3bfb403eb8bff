import { Inject, Injectable } from '@nestjs/common';
import { toProgramBody, type CompileResponse } from '#protocol';
import { Refusal } from '../http/refusal.js';
import { entriesOf, filesOf } from '../jobs/job-request.js';
import type { ParsedCompileRequest } from '../jobs/job.schemas.js';
import { BuildThreads } from './build-threads.service.js';

/** Each waiting request holds its upload in memory. */
const MOST_WAITING = 64;

@Injectable()
export class CompileService {
  private waiting = 0;

  constructor(@Inject(BuildThreads) private readonly threads: BuildThreads) {}

  async compile(request: ParsedCompileRequest): Promise<CompileResponse> {
    const source = { entries: entriesOf(request), files: filesOf(request) };
    if (this.waiting >= MOST_WAITING) {
      throw new Refusal(429, `the limit of ${MOST_WAITING} compilations at once has been reached`);
    }
    this.waiting += 1;
    try {
      const task = { source, options: request.options };
      const { diagnostics, program } = await this.threads.run(() => task, { urgent: true });
      return { diagnostics, program: program && toProgramBody(program) };
    } finally {
      this.waiting -= 1;
    }
  }
}
