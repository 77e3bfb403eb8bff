import { execFileSync } from 'node:child_process';
import { parseAllDocuments } from 'yaml';
import { packagePath } from '#support';

/** The objects that `kubectl apply -k k8s/FOLDER` would apply. */
export function render(folder) {
  const text = execFileSync('kubectl', ['kustomize', packagePath('k8s', folder)], {
    encoding: 'utf8',
    // Rendering needs no cluster, so the user's own is kept out of it.
    env: { ...process.env, KUBECONFIG: '/dev/null' },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  return parseAllDocuments(text).map((document) => document.toJS());
}

export function find(objects, kind, name) {
  return objects.find((object) => object.kind === kind && object.metadata.name === name);
}
