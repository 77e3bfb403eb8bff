import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createLinkHub, type LinkHub } from '#network';
import { listenFailure } from '#protocol';
import type { WorkerSettings } from './settings.js';

export interface LinkServer {
  readonly hub: LinkHub;
  readonly port: number;
  close(): void;
}

/** The worker's one port: links from other workers, and the two probes. */
export async function startLinkServer(
  { host, port, token }: WorkerSettings,
  isReady: () => boolean,
): Promise<LinkServer> {
  const hub = await createLinkHub({ token });
  const server = createServer(({ url }, response) => {
    if (url === '/healthz') response.writeHead(200);
    else if (url === '/readyz') response.writeHead(isReady() ? 200 : 503);
    else response.writeHead(404);
    response.end();
  });
  server.on('upgrade', (request, socket, head) => hub.handleUpgrade(request, socket, head));
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    throw listenFailure(error, host, port);
  }
  return {
    hub,
    port: (server.address() as AddressInfo).port,
    close: () => {
      hub.close();
      server.close();
      server.closeAllConnections();
    },
  };
}
