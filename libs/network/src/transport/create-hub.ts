import type { LinkHub, LinkHubOptions } from './types.js';

/** Loads the transport only now, so that a run in one process never pays for `ws`. */
export async function createLinkHub(options: LinkHubOptions): Promise<LinkHub> {
  const { WebSocketHub } = await import('./hub.js');
  return new WebSocketHub(options);
}
