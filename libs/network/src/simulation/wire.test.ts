import { describe, expect, test } from 'vitest';
import type { RunOptions } from '../options.js';
import {
  BUFFER,
  inputChannel,
  outputChannel,
  receive,
  repeat,
  send,
  sleep,
  spawn,
  tell,
  timedAlt,
} from '../testing/programs.js';
import { pair, run } from '../testing/run.js';
import type { LinkMessage } from '../types.js';

const LONG = 100_000;
const mark = tell('ldc 0');
const word = (offset: number) => `ldc ${BUFFER}; ldnl ${offset}`;
const setWord = (offset: number, value: number) => `ldc ${value}; ldc ${BUFFER}; stnl ${offset}`;

describe.each([
  ['exact', 1],
  ['exact', 2],
  ['fast', 1],
  ['fast', 2],
] as const)('%s timing on %i workers', (timing, workers) => {
  const runPair = (first: string, second: string, options: Partial<RunOptions> = {}) =>
    run({ ...pair(first, second), options: { timing, ...options }, workers });

  /** The simulated seconds between the first node's two marks. */
  async function timeOf(first: string, second: string, options?: Partial<RunOptions>) {
    const { times } = await runPair(`${mark}; ${first}; ${mark}`, second, options);
    return times[1] - times[0];
  }

  test.each([
    ['t425', 20, 1.818],
    ['t425', 10, 0.909],
    ['t425', 5, 0.4545],
    ['t414', 20, 1.538],
  ] as const)('%ss at %i Mbit/s move %f MB/s one way', async (cpu, linkMegabits, expected) => {
    const seconds = await timeOf(send(2, LONG), receive(1, LONG), { cpu, linkMegabits });
    expect(LONG / seconds / 1e6).toBeCloseTo(expected, 2);
  });

  test('bytes take 13 bit times for as long as the other direction is moving', async () => {
    const back = LONG / 4;
    const seconds = await timeOf(
      `${spawn(20, 'low', receive(2, back))}; ${send(2, LONG)}`,
      `${spawn(20, 'low', send(1, back))}; ${receive(1, LONG)}`,
    );
    expect(seconds).toBeCloseTo((13 * back + 11 * (LONG - back)) / 20e6, 4);
  });

  test('extra latency is paid once for each transfer', async () => {
    const exchange = () =>
      [
        repeat(10, `${send(2, 4)}; ${receive(2, 4)}`),
        repeat(10, `${receive(1, 4)}; ${send(1, 4)}`),
      ] as const;
    const slow = await timeOf(...exchange(), { linkLatencySeconds: 1e-3 });
    expect(slow - (await timeOf(...exchange()))).toBeCloseTo(20e-3, 4);
  });

  test('an output ends only when its last byte is taken', async () => {
    const seconds = await timeOf(send(2, 8), `${receive(1, 7)}; ${sleep(1000)}; ${receive(1, 1)}`);
    expect(seconds).toBeCloseTo(0.064, 3);
  });

  test('the two sides may use different lengths', async () => {
    const from = (offset: number) => `ldc ${BUFFER + offset}`;
    const { words, report } = await runPair(
      `${receive(2, 1)}; ${receive(2, 7, from(1))}; ${tell(word(0))}; ${tell(word(1))}`,
      `${setWord(0, 0x04030201)}; ${setWord(1, 0x08070605)}; ${send(1, 3)}; ${send(1, 5, from(3))}`,
    );
    expect(words).toEqual([0x04030201, 0x08070605]);
    expect(report.links[1]).toMatchObject({ from: { node: 1, link: 1 }, bytes: 8, messages: 2 });
  });

  test.each([
    [100, 1],
    [120, 2],
  ])(
    'an ALT that waits 110 ticks for a byte sent after %i takes guard %i',
    async (ticks, guard) => {
      const { words } = await runPair(
        timedAlt(2, 110, tell('ldc 1'), tell('ldc 2')),
        `${sleep(ticks)}; ${send(1, 4)}`,
      );
      expect(words).toEqual([guard]);
    },
  );

  test("each side's waiting is counted", async () => {
    const { report } = await runPair(
      `${receive(2, 1000)}; ${sleep(2000)}; ${receive(2, 1000)}`,
      `${sleep(1000)}; ${send(1, 1000)}; ${send(1, 1000)}`,
    );
    expect(report.links[1].receiverWaitSeconds).toBeCloseTo(0.064, 3);
    expect(report.links[1].senderWaitSeconds).toBeCloseTo(0.128, 3);
    expect(report.links[1].busySeconds).toBeCloseTo(2000 * 550e-9, 5);
  });

  test('resetting an output leaves only the byte that had arrived', async () => {
    const { words } = await runPair(
      `${sleep(1000)}; ${receive(2, 4)}; ${tell(word(0))}; ${receive(2, 4)}; ${tell(word(0))}`,
      `${setWord(0, 0x11111111)}; ${spawn(20, 'low', send(1, 100))}; ${sleep(10)}
      ldc ${outputChannel(1)}; resetch; ${setWord(0, 0x22222222)}; ${send(1, 3)}; ${send(1, 4)}`,
    );
    expect(words).toEqual([0x22222211, 0x22222222]);
  });

  test('after an input is reset, the link is still a rendezvous', async () => {
    const seconds = await timeOf(
      `${send(2, 2)}; ${sleep(500)}; ${send(2, 4)}`,
      `${spawn(20, 'low', receive(1, 100))}; ${sleep(10)}; ldc ${inputChannel(1)}; resetch
      ${sleep(990)}; ${receive(1, 4)}`,
    );
    expect(seconds).toBeCloseTo(0.064, 3);
  });

  test('an observer hears of each message once', async () => {
    const heard: LinkMessage[] = [];
    await run({
      ...pair(receive(2, 4), `${setWord(0, 7)}; ${send(1, 4)}`),
      options: { timing },
      workers,
      onMessage: (message) => heard.push(message),
    });
    const replies = heard.filter(({ from }) => from !== 'host' && from.node === 1);
    expect(replies.map(({ data }) => [...data])).toEqual([[7, 0, 0, 0]]);
    expect(replies[0].endSeconds - replies[0].startSeconds).toBeCloseTo(4 * 550e-9, 9);
  });
});
