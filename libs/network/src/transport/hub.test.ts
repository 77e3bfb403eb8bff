import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import { afterEach, expect, test } from 'vitest';
import { WebSocket } from 'ws';
import { racingProgram, randomNetwork, seededRandom } from '../testing/racing.js';
import { delay, run, simulatedPart } from '../testing/run.js';
import { createLinkHub } from './create-hub.js';
import { PeerLostError, type LinkHubOptions } from './types.js';

const PATIENT = { timeout: 20_000 };
const closers: (() => void)[] = [];
afterEach(() => closers.splice(0).forEach((close) => close()));

async function startWorker(options: Partial<LinkHubOptions> = {}) {
  const newHub = () => createLinkHub({ token: 'secret', ...options });
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const worker = {
    hub: await newHub(),
    url: `ws://127.0.0.1:${(server.address() as AddressInfo).port}/links`,
    sockets: [] as Duplex[],
    async restart() {
      worker.hub.close();
      worker.hub = await newHub();
    },
    close() {
      worker.hub.close();
      server.close();
    },
  };
  server.on('upgrade', (request, socket, head) => {
    worker.sockets.push(socket);
    worker.hub.handleUpgrade(request, socket, head);
  });
  closers.push(worker.close);
  return worker;
}
type Worker = Awaited<ReturnType<typeof startWorker>>;

/** The first of a pair is the one that dials. */
async function startWorkers(count: number, options?: Partial<LinkHubOptions>) {
  const workers = await Promise.all(Array.from({ length: count }, () => startWorker(options)));
  return workers.sort((a, b) => (a.url < b.url ? -1 : 1));
}

function join(workers: Worker[], index: number, runId = 'run') {
  const transport = workers[index].hub.join({ runId, index, peerUrls: workers.map((w) => w.url) });
  const heard = { times: [] as number[], error: undefined as unknown, drained: 0 };
  transport.open({
    receive: (_, messages) => heard.times.push(...messages.map((m) => ('time' in m ? m.time : -1))),
    drained: () => heard.drained++,
    failed: (error) => (heard.error = error),
  });
  const say = (time: number, bytes = 1) => {
    const request = { kind: 'output', data: new Uint8Array(bytes) } as const;
    transport.send(1 - index, [{ kind: 'request', wire: 0, time, request }]);
  };
  return { transport, heard, say };
}

test('exact runs share sockets that keep dropping, and lose and repeat nothing', async () => {
  const workers = await startWorkers(3);
  const peerUrls = workers.map(({ url }) => url);
  const runs = [1, 2].map(async (seed) => {
    const random = seededRandom(seed);
    const network = randomNetwork(random);
    const setup = {
      network,
      boot: racingProgram(random, network),
      options: { timing: 'exact' as const },
    };
    const links = {
      transport: (index: number) => workers[index].hub.join({ runId: `${seed}`, index, peerUrls }),
    };
    const onMessage = () => void (random(40) || workers[1 + random(2)].sockets.at(-1)?.destroy());
    const spread = await run({ ...setup, workers: 3, links, onMessage });
    expect(simulatedPart(spread.report)).toEqual(simulatedPart((await run(setup)).report));
  });
  await Promise.all(runs);
  expect(workers.flatMap(({ sockets }) => sockets).length).toBeGreaterThan(6);
});

test('runs share one socket, and one that joins late misses nothing', async () => {
  const workers = await startWorkers(2);
  const [early, other] = [join(workers, 0), join(workers, 0, 'other')];
  const otherEnd = join(workers, 1, 'other');
  early.say(1);
  other.say(9);
  await expect.poll(() => otherEnd.heard.times, PATIENT).toEqual([9]);
  early.say(2);
  early.transport.close();
  await delay(20);
  const late = join(workers, 1);
  await expect.poll(() => late.heard.times, PATIENT).toEqual([1, 2]);
  expect(workers.flatMap(({ sockets }) => sockets)).toHaveLength(1);
});

test('a sender is held back until its batches have arrived', async () => {
  const workers = await startWorkers(2);
  const sender = join(workers, 0);
  let sent = 0;
  while (!sender.transport.congested) sender.say(sent++, 2 ** 20);
  expect(sent).toBe(8);
  const receiver = join(workers, 1);
  await expect.poll(() => receiver.heard.times.length, PATIENT).toBe(sent);
  await expect.poll(() => sender.heard.drained, PATIENT).toBe(1);
});

test('a worker with the wrong token is refused', async () => {
  const workers = [await startWorker({ token: 'one' }), await startWorker({ token: 'other' })];
  workers.sort((a, b) => (a.url < b.url ? -1 : 1));
  const { heard } = join(workers, 0);
  await expect.poll(() => String(heard.error), PATIENT).toContain('token');
});

test('a socket with no token gets 401, and one that talks nonsense is closed', async () => {
  const { url } = await startWorker();
  const [error] = await once(new WebSocket(url), 'error');
  expect(error.message).toContain('401');

  const socket = new WebSocket(url, { headers: { authorization: 'Bearer secret' } });
  await once(socket, 'open');
  socket.send(Uint8Array.of(0xdc, 0xff));
  const [code, reason] = await once(socket, 'close');
  expect([code, String(reason)]).toEqual([1002, 'malformed link frame: expected MessagePack']);
});

test.each([0, 1])('worker %i gives up on a peer that stays away', async (index) => {
  const workers = await startWorkers(2, { patienceMilliseconds: 150 });
  workers[1 - index].close();
  const { heard } = join(workers, index);
  await expect.poll(() => heard.error, PATIENT).toBeInstanceOf(PeerLostError);
  expect(String(heard.error)).toContain(`${workers[1 - index].url} was out of reach`);
});

test('a peer that restarts fails its old runs and serves new ones', async () => {
  const workers = await startWorkers(2);
  const old = join(workers, 0);
  join(workers, 1).say(1);
  await expect.poll(() => old.heard.times, PATIENT).toEqual([1]);
  await workers[1].restart();
  const fresh = join(workers, 0, 'new');
  join(workers, 1, 'new').say(2);
  await expect.poll(() => fresh.heard.times, PATIENT).toEqual([2]);
  expect(String(old.heard.error)).toContain('has restarted');
});
