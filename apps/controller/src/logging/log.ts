import type { LoggerService } from '@nestjs/common';
import type { Logger } from 'pino';

export const LOG = Symbol('log');

/** Sends the framework's own messages to the structured log. Its start-up chatter is debug. */
export function nestLogger(log: Logger): LoggerService {
  return {
    log: (message: unknown) => log.debug(message),
    warn: (message: unknown) => log.warn(message),
    error: (message: unknown) => log.error(message),
  };
}
