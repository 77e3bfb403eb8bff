import type { NetworkDescription } from '#isa';
import { TramwayError } from '#support';
import { readNetwork } from './read-network.js';
import { isShape, parseShape } from './shapes.js';

/** The network that `text` names: a shape, or one of `files`. */
export async function loadNetwork(
  text: string,
  files: { read(path: string): Uint8Array | undefined },
): Promise<NetworkDescription> {
  const bytes = isShape(text) ? undefined : files.read(text);
  if (bytes) return readNetwork(bytes, text);
  if (/^\w+:/.test(text)) return parseShape(text);
  throw new TramwayError(`the network "${text}" is neither a shape nor a file`);
}
