import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import { STREAM_SUBPROTOCOL, TOKEN_SUBPROTOCOL_PREFIX, type Problem } from '#protocol';
import { toBase64 } from '../common/bytes.js';

const UNAUTHORISED = 401;
const PATIENCE_MS = 120_000;

/** The controller's refusal, or with status 0 its silence. */
export class RequestError extends Error {
  constructor(
    message: string,
    readonly status: number,
  ) {
    super(message);
  }
}

async function refusalOf(response: Response): Promise<RequestError> {
  const problem = (await response.json().catch(() => undefined)) as Partial<Problem> | undefined;
  // Without a problem document, the answer came from a proxy that cannot reach the controller.
  if (problem?.detail === undefined) {
    return new RequestError(`the controller is out of reach (${response.status})`, 0);
  }
  return new RequestError(problem.detail, response.status);
}

/** The controller's API. Paths are relative, so that they hold behind any prefix. */
export class Api {
  constructor(
    private readonly token: string,
    private readonly onUnauthorised: () => void,
  ) {}

  async get<T>(path: string): Promise<T> {
    return (await (await this.request(path, {})).json()) as T;
  }

  async blob(path: string): Promise<Blob> {
    return (await this.request(path, {})).blob();
  }

  async post<T>(path: string, body: unknown = {}): Promise<T> {
    const headers = { 'content-type': 'application/json' };
    const response = await this.request(path, {
      method: 'POST',
      body: JSON.stringify(body),
      headers,
    });
    return (await response.json()) as T;
  }

  async delete(path: string): Promise<void> {
    await this.request(path, { method: 'DELETE' });
  }

  openStream(): WebSocket {
    const url = new URL('v1/stream', document.baseURI).href.replace(/^http/, 'ws');
    const token = toBase64(new TextEncoder().encode(this.token));
    const urlSafe = token.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
    return new WebSocket(url, [STREAM_SUBPROTOCOL, TOKEN_SUBPROTOCOL_PREFIX + urlSafe]);
  }

  private async request(path: string, init: RequestInit): Promise<Response> {
    const headers = { ...init.headers, authorization: `Bearer ${this.token}` };
    const signal = AbortSignal.timeout(PATIENCE_MS);
    const response = await fetch(`v1/${path}`, { ...init, headers, signal }).catch(() => {
      throw new RequestError('the controller is out of reach', 0);
    });
    if (response.status === UNAUTHORISED) this.onUnauthorised();
    if (!response.ok) throw await refusalOf(response);
    return response;
  }
}

export const ApiContext = createContext<Api | undefined>(undefined);

export function useApi(): Api {
  const api = useContext(ApiContext);
  if (!api) throw new Error('nobody has signed in');
  return api;
}

export function jobPath(id: string, ...rest: (string | number)[]): string {
  return ['jobs', id, ...rest].map(encodeURIComponent).join('/');
}
