import { fork } from 'node:child_process';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { WebSocket } from 'ws';
import { medianOf, printTable } from '../measure.js';
import { runOccam } from './run.js';

const WARM_UP_LAPS = 10_000;
const LAPS = 30_000;
const FRAME_BYTES = 64;
const REPEATS = 3;

function bounce(socket: WebSocket, laps: number): Promise<number> {
  const frame = Buffer.alloc(FRAME_BYTES);
  const start = performance.now();
  let left = laps;
  return new Promise((resolve) => {
    socket.removeAllListeners('message').on('message', () => {
      if (--left > 0) socket.send(frame);
      else resolve((performance.now() - start) / 1000);
    });
    socket.send(frame);
  });
}

async function bareRoundTrip(): Promise<{ seconds: number }> {
  const echo = fork(new URL('echo.ts', import.meta.url));
  try {
    const [{ port }] = (await once(echo, 'message')) as [AddressInfo];
    const socket = new WebSocket(`ws://127.0.0.1:${port}`, { perMessageDeflate: false });
    await once(socket, 'open');
    await bounce(socket, WARM_UP_LAPS);
    const seconds = (await bounce(socket, LAPS)) / LAPS;
    socket.terminate();
    return { seconds };
  } finally {
    echo.kill();
  }
}

/** The difference of two runs leaves out start-up and warming up. */
async function lap(timing: string): Promise<{ seconds: number }> {
  const args = ['--workers', '2', '--timing', timing];
  const secondsFor = async (laps: number): Promise<number> =>
    (await runOccam('ping-pong.occ', { laps }, args, laps)).report.wallSeconds;
  const warmUp = await secondsFor(WARM_UP_LAPS);
  return { seconds: ((await secondsFor(WARM_UP_LAPS + LAPS)) - warmUp) / LAPS };
}

export async function pingPong(): Promise<void> {
  const bare = await medianOf(REPEATS, bareRoundTrip);
  const row = (name: string, { seconds }: typeof bare): string[] => [
    name,
    (seconds * 1e6).toFixed(0),
    (seconds / bare.seconds).toFixed(2),
  ];
  printTable([
    ['Between two processes', 'µs', 'round trips'],
    row('bare ws round trip', bare),
    row('lap of two rendezvous, fast', await medianOf(REPEATS, () => lap('fast'))),
    row('lap of two rendezvous, exact', await lap('exact')),
  ]);
}
