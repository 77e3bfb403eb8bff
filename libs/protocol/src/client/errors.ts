import { ExitCode, TramwayError } from '#support';
import type { Problem } from '../api.js';

const EXIT_CODES: Readonly<Record<number, number | undefined>> = {
  400: ExitCode.badInput,
  404: ExitCode.badInput,
  409: ExitCode.badInput,
  413: ExitCode.limit,
  422: ExitCode.limit,
  429: ExitCode.limit,
};

/** The controller answered, and said no. */
export class ApiError extends TramwayError {
  constructor(readonly problem: Problem) {
    super(
      problem.status === 401
        ? 'the controller refused the token; set TRAMWAY_TOKEN to the one that it uses'
        : problem.detail,
      EXIT_CODES[problem.status] ?? ExitCode.unavailable,
    );
  }
}

/** No controller answered. Trying again may help. */
export class UnreachableError extends TramwayError {
  constructor(controller: URL, cause: string) {
    super(`cannot reach the controller at ${controller.href}: ${cause}`, ExitCode.unavailable);
  }
}

/** The cause of a network failure in a few words. */
export function causeOf(error: unknown): string {
  const { cause, code, message } = error as NodeJS.ErrnoException;
  if (cause) return causeOf(cause);
  if (code === 'ECONNREFUSED') return 'connection refused';
  if (code?.includes('CERT') || code?.includes('SIGNATURE')) {
    return `${message} (NODE_EXTRA_CA_CERTS can name a certificate to trust)`;
  }
  return message || (code ?? 'unknown error');
}

/** The error for a response that is no success. A proxy's own page means no controller answered. */
export function responseError(
  controller: URL,
  status: number,
  body: string,
): ApiError | UnreachableError {
  try {
    const problem = JSON.parse(body) as Problem;
    if (problem.status === status && typeof problem.detail === 'string') {
      return new ApiError(problem);
    }
  } catch {
    // Not JSON, so not ours.
  }
  return new UnreachableError(controller, `the answer was HTTP ${status}, not from Tramway`);
}
