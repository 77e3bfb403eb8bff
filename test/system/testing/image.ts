import { execSync } from 'node:child_process';
import { chmodSync, cpSync, mkdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { packagePath } from '#support';

/** Each stage of deploy/Dockerfile, as a list of instructions with their words. */
function readStages() {
  const lines = readFileSync(packagePath('deploy', 'Dockerfile'), 'utf8').split('\n');
  const stages = [];
  for (const line of lines.filter((text) => /^[A-Z]/.test(text))) {
    const [verb, ...words] = line.split(' ');
    if (verb === 'FROM') stages.push({ name: words[2], steps: [] });
    else stages.at(-1)?.steps.push({ verb, words });
  }
  return stages;
}

/** Carries out a stage that only copies from the repository and runs commands. */
function runStage({ steps }, folder) {
  for (const { verb, words } of steps) {
    if (verb === 'RUN') execSync(words.join(' '), { cwd: folder, stdio: 'pipe' });
    if (verb !== 'COPY') continue;
    for (const file of words.slice(0, -1)) cpSync(packagePath(file), join(folder, file));
  }
  return folder;
}

/**
 * Lays out the files of the container image as the Dockerfile says, without a container engine.
 * This repository, once built, stands for the `build` stage. The `dependencies` stage is really run.
 */
export function layOutImage(shop) {
  const stages = readStages();
  const dependencies = stages.find(({ name }) => name === 'dependencies');
  const sources = { build: packagePath(), dependencies: runStage(dependencies, shop.folder()) };
  const image = { root: shop.folder(), workdir: '/', env: {}, user: '0:0', entrypoint: [] };
  chmodSync(image.root, 0o755);
  for (const { verb, words } of stages.at(-1).steps) {
    if (verb === 'WORKDIR') [image.workdir] = words;
    if (verb === 'USER') [image.user] = words;
    if (verb === 'ENTRYPOINT') image.entrypoint = JSON.parse(words.join(' '));
    if (verb === 'ENV')
      Object.assign(image.env, Object.fromEntries(words.map((pair) => pair.split('='))));
    if (verb === 'COPY') {
      const [from, source, target] = words;
      const path = join(sources[from.replace('--from=', '')], posix.relative('/src', source));
      cpSync(path, join(image.root, image.workdir, target), {
        recursive: true,
        verbatimSymlinks: true,
      });
    }
  }
  mkdirSync(join(image.root, 'node', 'bin'), { recursive: true });
  cpSync(process.execPath, join(image.root, 'node', 'bin', 'node'));
  return image;
}
