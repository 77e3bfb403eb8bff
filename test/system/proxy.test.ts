import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { Cluster, TOKEN, programPath } from '../testing/cluster.js';
import { startIngress } from './testing/ingress.js';
import { find, render } from './testing/manifests.js';

const objects = render('overlays/ingress');
const PREFIX = find(objects, 'Ingress', 'tramway').spec.rules[0].http.paths[0].path;
const { env } = find(objects, 'StatefulSet', 'tramway-controller').spec.template.spec.containers[0];
const OVERLAY_SETTINGS = Object.fromEntries(
  env.flatMap(({ name, value }) => (value ? [[name, value]] : [])),
);

describe.each([
  ['leaves its prefix on, as in the overlay', false, OVERLAY_SETTINGS],
  ['strips its prefix', true, {}],
])('behind TLS at an ingress that %s', (_how, strip, settings) => {
  const cluster = new Cluster();
  let ingress;
  const tramway = (args, options = {}) =>
    cluster.tramway([...args, '--controller', ingress.url], {
      env: { TRAMWAY_TOKEN: TOKEN, NODE_EXTRA_CA_CERTS: ingress.certificate },
      ...options,
    });
  const get = (url) =>
    cluster
      .start('curl', ['-sSfL', '--noproxy', '*', '--cacert', ingress.certificate, url])
      .result();

  beforeAll(async () => {
    await cluster.open({ workers: 1, settings });
    ingress = await startIngress(cluster.folder(), new URL(cluster.url).port, PREFIX, strip);
  });
  afterAll(async () => {
    ingress.server.close();
    await cluster.close();
  });

  it('a worker registers, and the command runs a job over the stream', async () => {
    tramway(['node-sim']);
    const run = tramway(['run', programPath('relay.occ'), '--workers', '2'], { input: 'abc' });
    expect(await run.result()).toMatchObject({ code: 0, stdout: 'cde' });
  });

  it('a certificate that is not trusted is refused', async () => {
    const { code, stderr } = await tramway(['jobs'], { env: { TRAMWAY_TOKEN: TOKEN } }).result();
    expect([code, stderr]).toEqual([69, expect.stringContaining('NODE_EXTRA_CA_CERTS')]);
  });

  it('the dashboard and all that its page names load without the token', async () => {
    const page = await get(strip ? `${ingress.url}/` : ingress.url);
    const links = [...page.stdout.matchAll(/(?:src|href)="(?!data:|#)([^"]+)"/g)];
    expect(links.length).toBeGreaterThan(0);
    for (const [, link] of links) {
      expect((await get(new URL(link, `${ingress.url}/`).href)).code, link).toBe(0);
    }
  });
});
