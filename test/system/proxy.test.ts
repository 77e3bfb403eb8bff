import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { createServer } from 'node:https';
import { connect } from 'node:net';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { Cluster, TOKEN, programPath } from '../testing/cluster.js';
import { find, render } from './testing/manifests.js';

const objects = render('overlays/ingress');
const PREFIX = find(objects, 'Ingress', 'tramway').spec.rules[0].http.paths[0].path;
const { env } = find(objects, 'StatefulSet', 'tramway-controller').spec.template.spec.containers[0];
const OVERLAY_SETTINGS = Object.fromEntries(
  env.flatMap(({ name, value }) => (value ? [[name, value]] : [])),
);

/** Ends TLS, and passes on only what is under the prefix, as an ingress does. */
async function startIngress(folder, port, strip) {
  const [key, certificate] = ['key.pem', 'certificate.pem'].map((name) => join(folder, name));
  const subject = ['-subj', '/CN=tramway-test', '-addext', 'subjectAltName=IP:127.0.0.1'];
  const files = ['-keyout', key, '-out', certificate];
  execFileSync('openssl', ['req', '-x509', '-newkey', 'rsa:2048', '-nodes', ...subject, ...files], {
    stdio: 'pipe',
  });
  const pathOf = ({ url }) => (strip ? url.slice(PREFIX.length) : url);
  const target = { host: '127.0.0.1', port };

  const server = createServer({ key: readFileSync(key), cert: readFileSync(certificate) });
  server.on('request', (incoming, response) => {
    if (!incoming.url.startsWith(PREFIX)) return void response.writeHead(404).end();
    const { method, headers } = incoming;
    const forwarded = request({ ...target, method, headers, path: pathOf(incoming) }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    );
    incoming.pipe(forwarded).on('error', () => response.destroy());
  });
  server.on('upgrade', (incoming, socket) => {
    if (!incoming.url.startsWith(PREFIX)) return void socket.destroy();
    const headers = Object.entries(incoming.headers).map(
      ([name, value]) => `${name}: ${value}\r\n`,
    );
    const upstream = connect(target).on('error', () => socket.destroy());
    upstream.write(`GET ${pathOf(incoming)} HTTP/1.1\r\n${headers.join('')}\r\n`);
    socket
      .on('error', () => upstream.destroy())
      .pipe(upstream)
      .pipe(socket);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { server, certificate, url: `https://127.0.0.1:${server.address().port}${PREFIX}` };
}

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
    ingress = await startIngress(cluster.folder(), new URL(cluster.url).port, strip);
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
