import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** A path inside the Tramway package, whether it runs from source or from its bundles. */
export function packagePath(...segments: string[]): string {
  const manifest = createRequire(import.meta.url).resolve('tramway/package.json');
  return join(dirname(manifest), ...segments);
}
