import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { buffer } from 'node:stream/consumers';
import type { Program } from '#isa';
import type { Report } from '#network';
import { ExitCode, TramwayError } from '#support';
import {
  hasEnded,
  type CompileRequest,
  type CompileResponse,
  type Job,
  type JobPage,
  type JobQuery,
  type JobRequest,
  type ProgramBody,
  type WorkerInfo,
} from '../api.js';
import { parseControllerUrl, routeUrl } from '../controller-url.js';
import type { OutputName } from '../stream-messages.js';
import { UnreachableError, causeOf, responseError } from './errors.js';
import {
  ResumingJobStream,
  type Endpoint,
  type FollowOptions,
  type JobStream,
} from './job-stream.js';
import { whileUnreachable } from './retry.js';

export interface ClientOptions {
  /** The controller's URL, with its path prefix if it has one. */
  readonly url: string;
  readonly token: string;
  /** How long to wait for a controller that has answered once and then gone. Default 60. */
  readonly patienceSeconds?: number;
}

interface Call {
  readonly method?: string;
  readonly body?: unknown;
  readonly headers?: Readonly<Record<string, string>>;
}

const DEFAULT_PATIENCE_SECONDS = 60;
const CONNECT_MS = 10_000;
/** Above a long poll, and above a compilation that waits for another. */
const SILENCE_MS = 180_000;
const LONG_POLL_SECONDS = 25;

export function toProgramBody({ boot, network, debug }: Program | ProgramBody): ProgramBody {
  const base64 = typeof boot === 'string' ? boot : Buffer.from(boot).toString('base64');
  return { boot: base64, network, debug };
}

function jobPath(id: string, rest = ''): string {
  return `/v1/jobs/${encodeURIComponent(id)}${rest}`;
}

/** A client for the controller's API. A refusal is an `ApiError`. */
export class ControllerClient {
  private readonly endpoint: Endpoint;
  /** A controller that never answered is more likely a wrong URL than one that is restarting. */
  private hasAnswered = false;

  constructor({ url, token, patienceSeconds = DEFAULT_PATIENCE_SECONDS }: ClientOptions) {
    if (/[^!-~]/.test(token)) {
      throw new TramwayError('the token must be printable ASCII with no spaces', ExitCode.usage);
    }
    this.endpoint = { url: parseControllerUrl(url), token, patienceMs: patienceSeconds * 1000 };
  }

  /** `program` may be one that was compiled here, or one that the controller compiled. */
  submit(
    request: Omit<JobRequest, 'program'> & { readonly program?: Program | ProgramBody },
    idempotencyKey: string = randomUUID(),
  ): Promise<Job> {
    const body = { ...request, program: request.program && toProgramBody(request.program) };
    const headers = { 'idempotency-key': idempotencyKey };
    return this.json('/v1/jobs', { method: 'POST', body, headers });
  }

  compile(request: CompileRequest): Promise<CompileResponse> {
    return this.json('/v1/compile', { method: 'POST', body: request });
  }

  job(id: string): Promise<Job> {
    return this.json(jobPath(id));
  }

  /** Gives the job once it has ended. */
  async wait(id: string): Promise<Job> {
    for (;;) {
      const job = await this.json<Job>(jobPath(id, `?wait=${LONG_POLL_SECONDS}`));
      if (hasEnded(job)) return job;
    }
  }

  jobs(query: JobQuery = {}): Promise<JobPage> {
    const given = Object.entries(query).filter(([, value]) => value !== undefined);
    return this.json(`/v1/jobs?${new URLSearchParams(given)}`);
  }

  cancel(id: string): Promise<Job> {
    return this.json(jobPath(id, '/cancel'), { method: 'POST' });
  }

  async delete(id: string): Promise<void> {
    await this.call(jobPath(id), { method: 'DELETE' });
  }

  output(id: string, stream: OutputName = 'stdout'): Promise<Uint8Array> {
    return this.call(jobPath(id, `/output?stream=${stream}`));
  }

  file(id: string, name: string): Promise<Uint8Array> {
    return this.call(jobPath(id, `/files/${encodeURIComponent(name)}`));
  }

  report(id: string): Promise<Report> {
    return this.json(jobPath(id, '/report'));
  }

  /** Chrome trace JSON, for a job that set `options.trace`. */
  trace(id: string): Promise<Uint8Array> {
    return this.call(jobPath(id, '/trace'));
  }

  async workers(): Promise<readonly WorkerInfo[]> {
    return (await this.json<{ workers: WorkerInfo[] }>('/v1/workers')).workers;
  }

  follow(id: string, options: FollowOptions = {}): JobStream {
    return new ResumingJobStream(this.endpoint, id, options);
  }

  private async json<T>(path: string, call?: Call): Promise<T> {
    const body = await this.call(path, call);
    try {
      return JSON.parse(body.toString()) as T;
    } catch {
      throw new UnreachableError(this.endpoint.url, 'the answer was not from Tramway');
    }
  }

  private call(path: string, call: Call = {}): Promise<Buffer> {
    const patienceMs = this.hasAnswered ? this.endpoint.patienceMs : 0;
    return whileUnreachable(patienceMs, async () => {
      const { status, body } = await this.exchange(path, call).catch((error: unknown) => {
        throw new UnreachableError(this.endpoint.url, causeOf(error));
      });
      if (status >= 300) throw responseError(this.endpoint.url, status, body.toString());
      this.hasAnswered = true;
      return body;
    });
  }

  /** This uses `node:http`, which starts much sooner than `fetch`. */
  private async exchange(path: string, call: Call): Promise<{ status: number; body: Buffer }> {
    const { url, token } = this.endpoint;
    const http = url.protocol === 'https:' ? await import('node:https') : await import('node:http');
    const body = call.body === undefined ? undefined : JSON.stringify(call.body);
    const headers = {
      authorization: `Bearer ${token}`,
      ...(body !== undefined && { 'content-type': 'application/json' }),
      ...call.headers,
    };
    const response = await new Promise<IncomingMessage>((resolve, reject) => {
      const options = { method: call.method, headers, timeout: CONNECT_MS };
      const request = http.request(routeUrl(url, path), options, resolve);
      request.setTimeout(SILENCE_MS, () => request.destroy(new Error('no answer in time')));
      request.on('error', reject).end(body);
    });
    return { status: response.statusCode ?? 0, body: await buffer(response) };
  }
}
