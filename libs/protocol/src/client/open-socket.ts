import { text } from 'node:stream/consumers';
import type { WebSocket } from 'ws';
import { socketUrl } from '../controller-url.js';
import { UnreachableError, causeOf, responseError } from './errors.js';

const HANDSHAKE_MS = 10_000;

export interface SocketListener {
  /** Called for any bytes, even the first of a long message. */
  heard(): void;
  message(data: Buffer): void;
  closed(code: number, reason: string): void;
}

/** Connects to a gateway of the controller. Rejects with `ApiError` or `UnreachableError`. */
export async function openSocket(
  controller: URL,
  path: string,
  token: string,
  listener: SocketListener,
): Promise<WebSocket> {
  const { WebSocket } = await import('ws');
  const socket = new WebSocket(socketUrl(controller, path), {
    headers: { authorization: `Bearer ${token}` },
    handshakeTimeout: HANDSHAKE_MS,
    // The controller bounds what it sends by the limits of each job.
    maxPayload: 0,
  });
  return new Promise((resolve, reject) => {
    socket.on('error', (error) => reject(new UnreachableError(controller, causeOf(error))));
    socket.on('unexpected-response', (request, response) => {
      void text(response)
        .catch(() => '')
        .then((body) => {
          reject(responseError(controller, response.statusCode ?? 0, body));
          request.destroy();
        });
    });
    socket.on('upgrade', (response) =>
      socket.on('open', () => {
        response.socket.on('data', () => listener.heard());
        socket.on('message', (data: Buffer) => listener.message(data));
        socket.on('close', (code, reason) => listener.closed(code, reason.toString()));
        resolve(socket);
      }),
    );
  });
}
