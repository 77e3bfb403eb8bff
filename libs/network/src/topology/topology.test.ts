import { describe, expect, test } from 'vitest';
import type { NetworkDescription } from '#isa';
import { planRun } from '../plan.js';
import { seededRandom } from '../testing/racing.js';
import { assignPartitions } from './partitioner.js';
import { readNetwork } from './read-network.js';
import { isShape, parseShape } from './shapes.js';
import { validateNetwork } from './validate.js';

const read = (text: string) => readNetwork(Buffer.from(text), 'net');
const readJson = (file: object) => read(JSON.stringify({ version: 1, ...file }));
const end = (node: number, link: number) => ({ node, link });

describe('shapes', () => {
  test.each([
    ['pipeline:1', 1, 0],
    ['pipeline:5', 5, 4],
    ['ring:2', 2, 2],
    ['Ring:5', 5, 5],
    ['mesh:4x3', 12, 17],
    ['torus:4X3', 12, 23],
    ['torus:1x1', 1, 1],
    ['hypercube:3', 8, 12],
    ['hypercube:4', 16, 31],
    ['tree:6', 6, 5],
  ])('%s has %i nodes and %i wires', (text, nodes, wires) => {
    const network = parseShape(text);
    validateNetwork(network);
    expect([network.nodes.length, network.wires.length]).toEqual([nodes, wires]);
  });

  test.each([
    ['star:4', 'the shapes are pipeline:N'],
    ['mesh:4', 'write it as mesh:AxB'],
    ['ring:-1', 'write it as ring:N'],
    ['ring:0', 'it must have 1 to'],
    ['torus:99999x99999', 'it must have 1 to'],
    ['hypercube:5', '4 dimensions are the most'],
  ])('%s is refused', (text, reason) => {
    expect(isShape(text)).toBe(true);
    expect(() => parseShape(text)).toThrow(reason);
  });

  test('a path is not a shape', () => {
    expect(['ring.map', 'C:\\ring', 'nets/ring:4'].filter(isShape)).toEqual([]);
  });
});

describe('maps', () => {
  const map = `Memory map for 'Boss' processor 0 T414
Memory map for 'Hand[0]' processor 1 T801

  Boot processor 1 down link 3 from processor 0 link 2
  Connect HOST to processor 0 link 1
  Connect processor 1 link 3 to processor 0 link 2
`;

  test('give processors and connections, however they were saved', async () => {
    const network = await read(map);
    expect(network).toEqual({
      nodes: [
        { name: 'Boss', cpu: 't414' },
        { name: 'Hand[0]', cpu: 't805' },
      ],
      wires: [{ a: end(1, 3), b: end(0, 2) }],
      host: end(0, 1),
    });
    const fromDos = `\ufeff${map.replaceAll('\n', ' \r\n').replaceAll(' link', '\tlink')}\x1a`;
    expect(await readNetwork(Buffer.from(fromDos, 'utf16le'), 'NET.MAP')).toEqual(network);
  });

  test.each([
    [`${map}Connect processor 1 link 0 to processor 0 link 2`, 'link 2 of node 0 is wired twice'],
    [`${map}Connect processor 1 link 4 to processor 0 link 3`, 'node 1 has no link 4'],
    [`${map}Connect processor 1 link 0 to proc`, 'net:7:1: expected "processor N link L"'],
    [map.replace('T801', 'T222'), 'net:2:1: processor 1 is a T222'],
    [map.replace(/.*HOST.*/, ''), 'is the map cut short?'],
    ['', 'neither an icollect map nor a JSON network file'],
  ])('fault %#', async (text, reason) => {
    await expect(read(text)).rejects.toThrow(reason);
  });
});

describe('network files', () => {
  test('a node or a wire comes before the defaults, and those before the options', async () => {
    const network = await readJson({
      shape: 'pipeline:3',
      defaults: { memory: '64K', latency: '2us' },
      nodes: [{ id: 2, name: 'last', cpu: 'T414', memory: 8192, clock: '17.5MHz' }],
      wires: [{ a: end(2, 3), b: end(0, 3), megabits: 5, latency: 0 }],
    });
    const plan = planRun(network, { cpu: 't800', linkMegabits: 10 });
    expect(plan.nodes.slice(1)).toMatchObject([
      { cpu: 't800', memoryBytes: 65536, clockHz: 20e6 },
      { name: 'last', cpu: 't414', memoryBytes: 8192, clockHz: 17.5e6 },
    ]);
    expect(plan.wires.slice(1)).toMatchObject([
      { megabits: 10, latencySeconds: 2e-6 },
      { megabits: 5, latencySeconds: 0 },
    ]);
  });

  test.each([
    [{ version: 2 }, 'net: version: it must be the number 1'],
    [{ nodes: [{ memory: 'lots' }] }, 'net: nodes[0].memory: "lots" is not a size'],
    [{ nodes: [{ memroy: '1M' }] }, 'memroy'],
    [{ nodes: [{}, { id: 0 }] }, 'node 0 is described twice'],
    [{ shape: 'ring:2', nodes: [{ id: 2 }] }, 'the shape has no node 2'],
    [{ nodes: [{}], wires: [{ a: end(0, 1), b: end(1, 1) }] }, 'the nodes are 0 to 0'],
    [{ shape: 'ring:2', host: end(0, 1) }, 'link 1 of node 0 is wired twice: to the host'],
  ])('%j is refused', async (file, reason) => {
    await expect(readJson(file)).rejects.toThrow(reason);
  });

  test('bad JSON gets its line and column', async () => {
    await expect(read('{\n  "version": 1,\n}')).rejects.toThrow('net:3:1: not valid JSON');
  });
});

describe('the partitioner', () => {
  function measure(network: NetworkDescription, workers: number) {
    const placement = assignPartitions(network, workers);
    const sizes = [...new Set(placement)].map((one) => placement.filter((p) => p === one).length);
    const cut = network.wires.filter(({ a, b }) => placement[a.node] !== placement[b.node]).length;
    return { spread: Math.max(...sizes) - Math.min(...sizes), count: sizes.length, cut };
  }

  function renumber({ nodes, wires, host }: NetworkDescription): NetworkDescription {
    const random = seededRandom(1);
    const unused = [...nodes.keys()];
    const ids = nodes.map(() => unused.splice(random(unused.length), 1)[0]);
    const moved = ({ node, link }: typeof host) => end(ids[node], link);
    return {
      nodes,
      wires: wires.map(({ a, b }) => ({ a: moved(a), b: moved(b) })),
      host: moved(host),
    };
  }

  test.each([
    ['pipeline:16', 3, 2],
    ['ring:16', 4, 4],
    ['mesh:8x8', 2, 8],
    ['mesh:8x8', 4, 16],
    ['mesh:16x4', 2, 4],
    ['torus:64x64', 4, 255],
    ['hypercube:4', 2, 7],
    ['tree:31', 2, 1],
  ])('splits %s evenly over %i workers and cuts at most %i wires', (shape, workers, most) => {
    const { spread, count, cut } = measure(parseShape(shape), workers);
    expect(count).toBe(workers);
    expect(spread).toBeLessThanOrEqual(1);
    expect(cut).toBeLessThanOrEqual(most);
  });

  test('does not depend on how the nodes are numbered', () => {
    expect(measure(renumber(parseShape('ring:40')), 4).cut).toBe(4);
    expect(measure(renumber(parseShape('mesh:12x12')), 2).cut).toBeLessThanOrEqual(22);
  });

  test('keeps pins, and leaves no partition empty', () => {
    const network = parseShape('pipeline:6');
    const nodes = [{ worker: 1 }, {}, {}, {}, {}, { worker: 2 }];
    expect(assignPartitions({ ...network, nodes }, 2)).toEqual([1, 1, 1, 0, 0, 0]);
    expect(planRun(parseShape('ring:2'), {}, 5).partitions).toHaveLength(2);
  });
});
