import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { createServer } from 'node:https';
import { connect } from 'node:net';
import { join } from 'node:path';

/** Ends TLS, and passes on only what is under the prefix, as an ingress does. */
export async function startIngress(folder, port, prefix, strip) {
  const [key, certificate] = ['key.pem', 'certificate.pem'].map((name) => join(folder, name));
  const subject = ['-subj', '/CN=tramway-test', '-addext', 'subjectAltName=IP:127.0.0.1'];
  const files = ['-keyout', key, '-out', certificate];
  execFileSync('openssl', ['req', '-x509', '-newkey', 'rsa:2048', '-nodes', ...subject, ...files], {
    stdio: 'pipe',
  });
  const pathOf = ({ url }) => (strip ? url.slice(prefix.length) : url);
  const target = { host: '127.0.0.1', port };

  const server = createServer({ key: readFileSync(key), cert: readFileSync(certificate) });
  server.on('request', (incoming, response) => {
    if (!incoming.url.startsWith(prefix)) return void response.writeHead(404).end();
    const { method, headers } = incoming;
    const forwarded = request({ ...target, method, headers, path: pathOf(incoming) }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    );
    incoming.pipe(forwarded).on('error', () => response.destroy());
  });
  server.on('upgrade', (incoming, socket) => {
    if (!incoming.url.startsWith(prefix)) return void socket.destroy();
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
  return { server, certificate, url: `https://127.0.0.1:${server.address().port}${prefix}` };
}
