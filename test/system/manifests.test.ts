import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { packagePath, release } from '#support';
import { SETTINGS_TABLE as CONTROLLER } from '../../apps/controller/src/settings/settings.js';
import { SETTINGS_TABLE as WORKER } from '../../apps/node-sim/src/settings.js';
import { find, render } from './testing/manifests.js';

const FOLDERS = [
  'base',
  ...readdirSync(packagePath('k8s', 'overlays')).map((name) => `overlays/${name}`),
];
const SETTINGS = [...Object.values(CONTROLLER), ...Object.values(WORKER)];

function expectValidSetting(name, value) {
  const setting = SETTINGS.find(({ variable }) => variable === name);
  expect(setting, name).toBeDefined();
  if (value !== undefined) expect(setting.parse(value), name).toBeDefined();
}

describe.each(FOLDERS)('k8s/%s', (folder) => {
  const objects = render(folder);
  const pods = objects.filter(({ spec }) => spec?.template).map(({ spec }) => spec.template);

  it('is valid by the Kubernetes schemas', async () => {
    expect(objects.length).toBeGreaterThan(9);
    for (const object of objects) {
      const models = await import(
        /* @vite-ignore */ `kubernetes-models/${object.apiVersion}/${object.kind}`
      );
      expect(() => new models[object.kind](object).validate(), object.metadata.name).not.toThrow();
    }
  });

  it('names only pods, ports and config maps that it has', () => {
    for (const { spec, metadata } of objects.filter(({ kind }) => kind === 'Service')) {
      const pod = pods.find((candidate) =>
        Object.entries(spec.selector).every(
          ([key, value]) => candidate.metadata.labels[key] === value,
        ),
      );
      const ports = pod.spec.containers[0].ports.map(({ name }) => name);
      expect(ports, metadata.name).toContain(spec.ports[0].targetPort);
    }
    const maps = pods
      .flatMap(({ spec }) => spec.volumes ?? [])
      .flatMap(({ configMap }) => configMap ?? []);
    for (const { name } of maps) expect(find(objects, 'ConfigMap', name), name).toBeDefined();
  });

  it('has no token, and runs nothing as root or on a writable root', () => {
    expect(find(objects, 'Secret', 'tramway')).not.toHaveProperty('data');
    expect(find(objects, 'Secret', 'tramway')).not.toHaveProperty('stringData');
    for (const { spec } of pods) {
      expect(spec.securityContext.runAsNonRoot).toBe(true);
      expect(spec.containers[0].securityContext.readOnlyRootFilesystem).toBe(true);
    }
  });

  it('runs this release with settings that it takes, and gives workers time to drain', () => {
    const worker = find(objects, 'Deployment', 'tramway-worker').spec.template.spec;
    const controller = find(objects, 'StatefulSet', 'tramway-controller').spec.template.spec;
    for (const { image, env } of [worker.containers[0], controller.containers[0]]) {
      expect(image).toBe(`tramway:${release()}`);
      for (const { name, value } of env) expectValidSetting(name, value);
    }
    const drain = worker.containers[0].env.find(({ name }) => name === 'TRAMWAY_DRAIN_TIMEOUT');
    expect(WORKER.drainTimeout.parse(drain.value)).toBeLessThan(
      worker.terminationGracePeriodSeconds,
    );
  });
});

it('the Compose file mounts files that exist, and uses settings that Tramway takes', () => {
  const { services } = parse(readFileSync(packagePath('deploy', 'compose.yaml'), 'utf8'), {
    merge: true,
  });
  const mounts = Object.values(services).flatMap(({ volumes = [] }) => volumes);
  for (const mount of mounts.filter((volume) => volume.startsWith('.'))) {
    expect(existsSync(packagePath('deploy', mount.split(':')[0])), mount).toBe(true);
  }
  for (const { image, environment } of [services['tramway-controller'], services.worker]) {
    expect(image).toBe(`tramway:${release()}`);
    for (const [name, value] of Object.entries(environment)) {
      expectValidSetting(name, value.startsWith('$') ? undefined : value);
    }
  }
});
