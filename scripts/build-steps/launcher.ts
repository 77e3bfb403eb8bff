// Makes dist/scripts: the launcher, and the command's bundles in the form that it loads.
import { build, transform } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const FOLDER = 'dist/scripts';
const BUNDLE_NAME = /(?<=require\("\.\/)[^"]+\.js/g;

rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER);

const names = new Set(['cli.js']);
for (const name of names) {
  const { code } = await transform(readFileSync(join('dist', name), 'utf8'), {
    format: 'cjs',
    target: 'node20',
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': 'bundleUrl' },
    banner: '(function (require, module, bundleUrl) { "use strict";',
    footer: '})',
  });
  writeFileSync(join(FOLDER, name), code);
  for (const [needed] of code.matchAll(BUNDLE_NAME)) names.add(needed);
}

await build({
  entryPoints: ['apps/cli/src/launcher.ts'],
  outfile: join(FOLDER, 'launcher.cjs'),
  format: 'cjs',
  platform: 'node',
  target: 'node20',
  logLevel: 'warning',
});

// The first start fills the cache, which a read-only installation could not do for itself.
execFileSync(process.execPath, ['bin/tramway.js', '--version']);
