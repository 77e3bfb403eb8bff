import { readFileSync } from 'node:fs';
import { packagePath } from './package-path.js';

/** The version of the Tramway package. */
export function release(): string {
  const manifest = readFileSync(packagePath('package.json'), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}
