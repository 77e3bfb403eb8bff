import type { NetworkDescription } from '#isa';
import { decodeText } from '#support';
import { parseMapFile } from './map-file.js';
import { validateNetwork } from './validate.js';

/** Reads an `icollect` map or a JSON network file. */
export async function readNetwork(bytes: Uint8Array, file: string): Promise<NetworkDescription> {
  const text = decodeText(bytes);
  const isJson = text.trimStart().startsWith('{') || /\.json$/i.test(file);
  const parse = isJson ? (await import('./network-file.js')).parseNetworkFile : parseMapFile;
  const network = parse(text, file);
  validateNetwork(network, file);
  return network;
}
