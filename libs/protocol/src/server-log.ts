import type { Logger } from 'pino';

const STANDARD_ERROR = 2;

/** The log of the controller or a worker: one JSON object to a line, on standard error. */
export async function createServerLog(service: string, level: string): Promise<Logger> {
  const { pino, destination, stdTimeFunctions } = await import('pino');
  return pino(
    {
      level,
      base: { service },
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
    },
    destination({ dest: STANDARD_ERROR, sync: true }),
  );
}
