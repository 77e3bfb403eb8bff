import { expect, test } from 'vitest';
import { assembleText } from '#isa';
import { feed, load, newChips } from './testing/rig.js';

const bytesOf = (...words) => [...new Uint8Array(Int32Array.from(words).buffer)];
const INPUT_2 = '#80000018';
const OUTPUT_2 = '#80000008';

test('before it boots, a chip can be poked and peeked', () => {
  const [chip] = newChips(1);
  const answer = feed(chip, 3, [0, ...bytesOf(0x80001000, 0x1234), 1, ...bytesOf(0x80001000)]);
  expect(answer).toEqual(bytesOf(0x1234));
  expect(chip.booted).toBe(false);
});

test.each([
  ['t414', 0x48],
  ['t800', 0x70],
])('a %s boots at MemStart, with its workspace above the code and its link in C', (cpu, start) => {
  const [chip] = newChips(1, { cpu });
  const { bytes } = assembleText('stl 0; stl 0; stl 0; ajw 2; stopp');
  feed(chip, 2, [bytes.length, ...bytes]);
  chip.run(1000);
  expect([...chip.readMemory(0x80000000 + start + 8, 4)]).toEqual(bytesOf(0x80000018));
});

test('a process waits for its output, and resumes when it is acknowledged', () => {
  const { chip } = load(`ldc ${OUTPUT_2}; ldc #01020304; outword; stopp`);
  expect(chip.run(1e6)).toBe('link');
  expect(chip.takeRequests()).toEqual([
    { kind: 'output', link: 2, time: chip.time, data: Uint8Array.of(4, 3, 2, 1) },
  ]);
  expect([chip.run(1e6), chip.nextActivity()]).toEqual(['idle', Infinity]);
  chip.completeOutput(2, 5000);
  expect([chip.run(1e6, 5000), chip.nextActivity()]).toEqual(['idle', 5000]);
  chip.run(1e6);
  expect(chip.time).toBe(5012);
});

test('an ALT on a link wakes when a byte is offered', () => {
  const { chip, local } = load(`alt; ldc ${INPUT_2}; ldc 1; enbc; altwt
    ldc ${INPUT_2}; ldc 1; ldc 0; disc; altend; ldlp 1; ldc ${INPUT_2}; ldc 1; in; stopp`);
  expect([chip.run(1e6), chip.waiterOn(2, 'input')]).toEqual(['idle', 'low']);
  chip.offerByte(2, 900);
  expect(chip.run(1e6)).toBe('link');
  expect(chip.takeRequests()).toMatchObject([{ kind: 'input', link: 2, count: 1 }]);
  chip.completeInput(2, Uint8Array.of(65), chip.time);
  chip.run(1e6);
  expect(local(1)).toBe(65);
});

test('resetch abandons a transfer and gives up its process', () => {
  const { chip } = load(`ldc child - go; ldlp 20; startp; go: ldlp 0; ldc ${INPUT_2}; ldc 4; in
    child: ldc ${INPUT_2}; resetch; stopp`);
  chip.run(1e6);
  chip.takeRequests();
  chip.run(1e6);
  expect(chip.takeRequests()).toMatchObject([{ kind: 'reset', link: 2, direction: 'input' }]);
  expect([chip.registers().a, chip.waiterOn(2, 'input')]).toEqual([0x80000801 | 0, undefined]);
});

test.each([0, 3000])('the event pin, raised at %i, lets one input through', (time) => {
  const wait = 'ldlp 0; ldc #80000020; ldc 4; in; ldl 1; adc 1; stl 1';
  const { chip, local } = load(`${wait}; ${wait}`);
  chip.signalEvent(time);
  chip.run(1e6);
  expect(local(1)).toBe(1);
  expect(chip.processes()).toMatchObject([{ wait: { kind: 'event' } }]);
});

test('code that a link input overwrites does not run stale', () => {
  const { chip, local } = load(
    `top: call patched; stl 1; ldc patched; ldc ${INPUT_2}; ldc 1; in; j top; patched: ldc 0; ret`,
    { engine: 'translate', hotness: 1 },
  );
  const seen = [1, 1, 1, 2, 3, 3].map((next) => {
    chip.run(1e6);
    chip.takeRequests();
    chip.completeInput(2, Uint8Array.of(0x40 + next), chip.time);
    return local(1);
  });
  expect(seen).toEqual([0, 1, 1, 1, 2, 3]);
});
