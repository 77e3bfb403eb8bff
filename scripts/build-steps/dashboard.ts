// Bundles the dashboard into dist/dashboard, with the examples, unless nothing has changed.
import { build, type Plugin } from 'esbuild';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readFileSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join, resolve } from 'node:path';
import { collectExamples } from '../../apps/dashboard/build/examples.js';

const SOURCE = 'apps/dashboard';
const OUTPUT = 'dist/dashboard';
/** Lists the files that the last bundle was made from. */
const INPUTS = 'dist/dashboard-inputs.json';

/** The page takes a few pure functions from libraries whose other files need Node. */
const onlyWhatIsUsed: Plugin = {
  name: 'only-what-is-used',
  setup: (bundler) => {
    // The bundler keeps the top level of whatever `export *` names, and these need no sockets.
    bundler.onLoad({ filter: /protocol.src.index\.ts$/ }, () => ({
      contents: "export * from './api.js'; export * from './stream-messages.js';",
    }));
    bundler.onResolve({ filter: /^([^#]|#network$)/ }, ({ path, importer, resolveDir }) => {
      if (!importer.startsWith(resolve('libs'))) return undefined;
      const file = join(resolveDir, path.replace(/\.js$/, '.ts'));
      const ours = path.startsWith('.') && existsSync(file);
      return { path: ours ? file : path, external: !ours, sideEffects: false };
    });
  },
};

function isFresh(): boolean {
  if (!existsSync(INPUTS) || !existsSync(join(OUTPUT, 'main.js'))) return false;
  const built = statSync(INPUTS).mtimeMs;
  const inputs = JSON.parse(readFileSync(INPUTS, 'utf8')) as string[];
  return inputs.every((file) => existsSync(file) && statSync(file).mtimeMs < built);
}

mkdirSync(OUTPUT, { recursive: true });
if (!isFresh()) {
  const { metafile } = await build({
    entryPoints: [join(SOURCE, 'src/main.tsx'), join(SOURCE, 'src/styles/main.css')],
    entryNames: '[name]',
    outdir: OUTPUT,
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2023',
    metafile: true,
    logLevel: 'warning',
    plugins: [onlyWhatIsUsed],
  });
  const [stray] = Object.values(metafile.outputs).flatMap(({ imports }) => imports);
  if (stray) throw new Error(`the dashboard would import ${stray.path}, which a browser lacks`);
  const used = Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs));
  writeFileSync(INPUTS, JSON.stringify([...used, 'scripts/build-steps/dashboard.ts']));
}
for (const file of ['index.html', 'icon.svg']) copyFileSync(join(SOURCE, file), join(OUTPUT, file));
writeFileSync(join(OUTPUT, 'examples.json'), JSON.stringify(collectExamples('examples')));
