// Loads the command's bundles from V8's byte code, which is quicker than parsing them. Only
// scripts can be cached on Node 20, so the build makes a CommonJS copy of each bundle.
import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { cachedDataVersionTag, setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';

type Exports = Record<string, unknown>;
type Bundle = (require: (id: string) => unknown, module: { exports: Exports }, url: string) => void;

function readCache(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

/** Compiles every function at once, so that the cache serves whatever a later run calls. */
function compileForCache(source: string, filename: string, path: string): Script | undefined {
  const draft = `${path}.${process.pid}`;
  try {
    writeFileSync(draft, '');
    setFlagsFromString('--no-lazy');
    const script = new Script(source, { filename });
    setFlagsFromString('--lazy');
    writeFileSync(draft, script.createCachedData());
    renameSync(draft, path);
    return script;
  } catch {
    // A read-only installation does without.
    return undefined;
  }
}

function compile(filename: string): Script {
  const source = readFileSync(filename, 'utf8');
  // The tag changes with V8's version and flags. V8 itself ignores a cache that does not fit.
  const path = `${filename}.${cachedDataVersionTag()}`;
  const cachedData = readCache(path);
  const fresh = cachedData ? undefined : compileForCache(source, filename, path);
  return fresh ?? new Script(source, { filename, cachedData });
}

/** Runs the bundle `entry` in `folder`, and those that it needs as it needs them. */
export function launch(folder: string, entry: string): void {
  const requirePackage = createRequire(join(folder, entry));
  const loaded = new Map<string, Exports>();
  const load = (id: string): unknown => {
    if (!id.startsWith('./')) return requirePackage(id);
    const filename = join(folder, id);
    if (!loaded.has(filename)) {
      const module = { exports: {} };
      (compile(filename).runInThisContext() as Bundle)(load, module, pathToFileURL(filename).href);
      // Plain properties are quicker to read than the getters that stand for exports.
      loaded.set(
        filename,
        Object.defineProperty({ ...module.exports }, '__esModule', { value: true }),
      );
    }
    return loaded.get(filename);
  };
  load(`./${entry}`);
}
