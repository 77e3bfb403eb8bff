import fc from 'fast-check';
import { pack } from 'msgpackr';
import { expect, test } from 'vitest';
import { decodeLinkFrame, encodeLinkFrame, LinkFrameError, type LinkFrame } from './link-frames.js';

const route = { run: 'job', from: 0, to: 2, received: 7 };
const frames: LinkFrame[] = [
  { kind: 'hello', version: 1, address: 'ws://127.0.0.1:1', incarnation: 'a' },
  { kind: 'ack', ...route },
  { kind: 'resume', ...route },
  {
    kind: 'batch',
    ...route,
    sequence: 2 ** 33,
    messages: [
      { kind: 'request', wire: 1, time: 57.14285, request: { kind: 'input', count: 4 } },
      { kind: 'request', wire: 1, time: 2 ** 50, request: { kind: 'output', data: Buffer.of(1) } },
      { kind: 'request', wire: 3, time: 0, request: { kind: 'reset', direction: 'output' } },
      { kind: 'end', time: 100 },
      { kind: 'marker', floor: 5, promise: Infinity, latest: 0 },
    ],
  },
];

test.each(frames)('a $kind frame comes back as it went', (frame) => {
  expect(decodeLinkFrame(encodeLinkFrame(frame))).toEqual(frame);
});

test.each([
  [{}, 'a list'],
  [[9, 'job', 0, 1, 0], 'a known frame'],
  [[1, 'job', 0, 1, 0, 1, [[0, 0, NaN, Buffer.of(1)]]], 'a time'],
  [[1, 'job', 0, 1, 0, 1, [[0, 0, 5, 'text']]], 'bytes'],
])('%j is malformed', (value, expected) => {
  expect(() => decodeLinkFrame(pack(value))).toThrow(`expected ${expected}`);
});

test('a frame cut short anywhere, or random bytes, give only LinkFrameError', () => {
  const whole = encodeLinkFrame(frames[3]);
  const cuts = [...whole.keys()].map((length) => whole.subarray(0, length));
  for (const bytes of [...cuts, ...fc.sample(fc.uint8Array(), { seed: 1, numRuns: 200 })]) {
    expect(() => decodeLinkFrame(bytes)).toThrow(LinkFrameError);
  }
});
