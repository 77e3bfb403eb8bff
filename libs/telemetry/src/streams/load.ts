import type { runStreams } from './run-streams.js';

export type StreamFactory = typeof runStreams;

/** RxJS takes longer to load than a short run takes, so only those who use it load it. */
export async function loadStreams(): Promise<StreamFactory> {
  return (await import('./run-streams.js')).runStreams;
}
