import { ExitCode, TramwayError } from '#support';

export const DEFAULT_PORT = 8805;

/** Checks a controller's URL as a user typed it. The result keeps any path prefix. */
export function parseControllerUrl(text: string): URL {
  const withScheme = text.includes('://') ? text.replace(/^ws/i, 'http') : `http://${text}`;
  const url = URL.canParse(withScheme) ? new URL(withScheme) : undefined;
  if (!url || !['http:', 'https:'].includes(url.protocol)) {
    throw new TramwayError(
      `'${text}' is not a controller's URL, such as http://127.0.0.1:${DEFAULT_PORT}`,
      ExitCode.usage,
    );
  }
  return new URL(`${url.origin}${url.pathname.replace(/\/*$/, '/')}`);
}

/** The URL of `path`, which starts with a slash, below a controller's URL. */
export function routeUrl(controller: URL, path: string): URL {
  return new URL(`.${path}`, controller);
}

export function socketUrl(controller: URL, path: string): string {
  return routeUrl(controller, path).href.replace(/^http/, 'ws');
}

/** A host and port as they stand in a URL. */
export function authority(host: string, port: number): string {
  return host.includes(':') ? `[${host}]:${port}` : `${host}:${port}`;
}

/** Explains why a server could not listen. */
export function listenFailure(error: unknown, host: string, port: number): TramwayError {
  const { code, message } = error as NodeJS.ErrnoException;
  const causes: Record<string, string | undefined> = {
    EADDRINUSE: 'the port is in use; choose another with --port',
    EACCES: 'permission denied; choose another port with --port',
    EADDRNOTAVAIL: 'this machine has no such address',
  };
  return new TramwayError(
    `cannot listen on ${authority(host, port)}: ${causes[code ?? ''] ?? message}`,
    ExitCode.unavailable,
  );
}
