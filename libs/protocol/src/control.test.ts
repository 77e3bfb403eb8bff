import fc from 'fast-check';
import protobuf from 'protobufjs';
import { expect, it } from 'vitest';
import { packagePath } from '#support';
import { decodeWorkerMessage, encodeWorkerMessage, runIdOf } from './control.js';
import { parseControllerUrl, socketUrl } from './controller-url.js';
import generated from './generated/control.js';

it('has generated code that matches control.proto', () => {
  const source = protobuf.loadSync(packagePath('libs', 'protocol', 'proto', 'control.proto'));
  expect(generated.toJSON()).toEqual(source.toJSON());
});

it('finds the run of a message', () => {
  const sent = (message) => decodeWorkerMessage(encodeWorkerMessage(message));
  expect(runIdOf(sent({ output: { runId: 'a.1' } }))).toBe('a.1');
  expect(runIdOf(sent({ heartbeat: {} }))).toBe('');
});

it('decodes any bytes to a message of some kind or to nothing', () => {
  const property = fc.property(fc.uint8Array(), (bytes) => {
    const message = decodeWorkerMessage(bytes);
    return message === undefined || typeof message[message.kind] === 'object';
  });
  fc.assert(property, { seed: 2, numRuns: 500 });
});

it.each([
  ['localhost:8805', 'ws://localhost:8805/v1/stream'],
  ['https://example.com/lab/tramway', 'wss://example.com/lab/tramway/v1/stream'],
  ['wss://example.com/tramway/#token=abc', 'wss://example.com/tramway/v1/stream'],
])('keeps the scheme and prefix of %s', (text, expected) => {
  expect(socketUrl(parseControllerUrl(text), '/v1/stream')).toBe(expected);
});
