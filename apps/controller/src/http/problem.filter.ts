import { Catch, HttpException, type ArgumentsHost, type ExceptionFilter } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import type { Logger } from 'pino';
import { describeLimit, type Settings } from '../settings/settings.js';
import { PROBLEM_TYPE, Refusal, internalError } from './refusal.js';

export function sendRefusal(reply: FastifyReply, refusal: Refusal): void {
  if (refusal.status === 401) reply.header('www-authenticate', 'Bearer');
  // Closing while the client still sends would reset the connection before it had read the refusal.
  if (refusal.status === 413) reply.removeHeader('connection');
  reply.status(refusal.status).type(PROBLEM_TYPE).send(JSON.stringify(refusal.problem));
}

/** Turns every error, ours or the framework's, into application/problem+json. */
@Catch()
export class ProblemFilter implements ExceptionFilter {
  constructor(
    private readonly settings: Settings,
    private readonly log: Logger,
  ) {}

  catch(error: unknown, host: ArgumentsHost): void {
    sendRefusal(host.switchToHttp().getResponse<FastifyReply>(), this.refusalFor(error));
  }

  private refusalFor(error: unknown): Refusal {
    if (error instanceof Refusal) return error;
    const { statusCode = 500, message } = error as Error & { statusCode?: number };
    const status = error instanceof HttpException ? error.getStatus() : statusCode;
    if (status === 413) {
      const limit = describeLimit(this.settings, 'maxUpload', 'bytes');
      return new Refusal(status, `the request is larger than ${limit}`);
    }
    if (status < 500) return new Refusal(status, message);
    this.log.error({ err: error }, 'request failed');
    return internalError();
  }
}
