// Bundles the applications into dist/, then runs each step in scripts/build-steps/.
import { build } from 'esbuild';
import { existsSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';

interface NestProject {
  readonly sourceRoot: string;
  readonly entryFile: string;
}

/** A file named `x.entry.ts` starts a thread or process of its own, and becomes `dist/x.js`. */
const ENTRY_SUFFIX = '.entry.ts';
const STEPS_FOLDER = 'scripts/build-steps';

function filesUnder(folder: string): string[] {
  if (!existsSync(folder)) return [];
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return names.map((name) => join(folder, name)).sort();
}

function entryPoints(): Record<string, string> {
  const workspace = JSON.parse(readFileSync('nest-cli.json', 'utf8')) as {
    projects: Record<string, NestProject>;
  };
  const applications = Object.entries(workspace.projects)
    .map(([name, project]) => [name, join(project.sourceRoot, `${project.entryFile}.ts`)])
    .filter(([, file]) => existsSync(file));
  const others = ['apps', 'libs']
    .flatMap(filesUnder)
    .filter((file) => file.endsWith(ENTRY_SUFFIX))
    .map((file) => [basename(file, ENTRY_SUFFIX), file]);
  return Object.fromEntries([...applications, ...others]) as Record<string, string>;
}

for (const file of filesUnder('dist').filter((name) => /^dist.[^/\\]+\.js$/.test(name))) {
  rmSync(file);
}

// Splitting keeps start-up short: whatever is behind a dynamic import loads only when it is used.
await build({
  entryPoints: entryPoints(),
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  packages: 'external',
  logLevel: 'warning',
});

for (const step of filesUnder(STEPS_FOLDER)) {
  await import(new URL(`../${step}`, import.meta.url).href);
}
