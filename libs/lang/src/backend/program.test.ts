import { MOST_NEG, type NetworkDescription } from '#isa';
import { parseShape } from '#network';
import { describe, expect, it } from 'vitest';
import { NodeWord, ir, type Statement } from '../ir/index.js';
import { bootOrder } from './boot/tree.js';
import { nodeWord } from './link/core-unit.js';
import { buildProgram } from './program.js';
import { build, emit, moduleOf, outputOf, routine, runToEnd } from './testing/run.js';

const { int, get, set, load, binary } = ir;

/** Each node adds `term` to the sums from its children in the boot tree, and tells its parent. */
function summer(name: string, term: ReturnType<typeof int>) {
  const [parent, children, link, sum, part] = ['parent', 'children', 'link', 'sum', 'part'].map(
    (each) => ir.local(each),
  );
  const channel = (number, first = 0) => ir.element(int(MOST_NEG + 4 * first), number, 4);
  const gather: Statement[] = [
    { kind: 'input', channel: channel(get(link), 4), address: ir.addressOf(part), bytes: int(4) },
    set(sum, binary('add', get(sum), get(part))),
  ];
  const isChild = binary('and', binary('shr', get(children), get(link)), int(1));
  return routine(
    name,
    [parent, children],
    [
      ir.block(
        [link, sum, part],
        [
          set(sum, term),
          {
            kind: 'for',
            index: link,
            base: int(0),
            count: int(4),
            body: [ir.when(isChild, gather)],
          },
          { kind: 'outputValue', channel: channel(get(parent)), as: 'i32', value: get(sum) },
        ],
      ),
    ],
  );
}

function treePlacements(network: NetworkDescription, entryOf: (id: number) => string) {
  const placements = [];
  const parents = new Map([[network.host.node, network.host.link]]);
  for (const { id, children, neighbours } of bootOrder(network)) {
    for (const child of children) parents.set(child.id, neighbours[child.parentLink]!.link);
    const mask = children.reduce((bits, child) => bits | (1 << child.parentLink), 0);
    placements[id] = { entry: entryOf(id), operands: [parents.get(id), mask] };
  }
  return placements;
}

const number = load('i32', nodeWord(NodeWord.number));
const SMALL = { memoryBytes: 16384 };

describe('the network loader', () => {
  it.each(['pipeline:9', 'ring:8', 'torus:5x4', 'hypercube:3', 'tree:15'])(
    'boots %s with mixed images and models',
    async (shape) => {
      const plain = parseShape(shape);
      const cpus = ['t805', 't414', 't425'] as const;
      const network = { ...plain, nodes: plain.nodes.map((_, id) => ({ cpu: cpus[id % 3] })) };
      const big = { name: 'big', size: 3000, bytes: new Uint8Array(3000).fill(1) };
      const terms = [
        number,
        binary('mul', number, load('u8', ir.offset(ir.symbol('big'), 2999))),
        int(1000),
      ];
      const module = moduleOf(
        terms.map((term, index) => summer(`sum${index}`, term)),
        [big],
      );
      const kind = (id: number) => (id % 4) % 3;
      const placements = treePlacements(network, (id) => `sum${kind(id)}`);
      const { words } = await runToEnd(
        buildProgram({ module, entry: { network, placements } }, SMALL).program,
      );
      expect(words).toEqual([
        network.nodes.reduce((sum, _, id) => sum + (kind(id) === 2 ? 1000 : id), 0),
      ]);
    },
  );

  it('sends a shared image once, with under a hundred bytes for each node', async () => {
    const sized = (shape: string) => {
      const network = parseShape(shape);
      const entry = { network, placements: treePlacements(network, () => 'sum') };
      return buildProgram({ module: moduleOf([summer('sum', number)]), entry }, SMALL).program;
    };
    const [small, large] = [sized('mesh:2x2'), sized('mesh:16x16')];
    expect(large.boot.length - small.boot.length).toBeLessThan(252 * 100);
    expect((await runToEnd(large)).words).toEqual([(255 * 256) / 2]);
  });

  it('loads a pipeline in a time that is linear in its length', async () => {
    const secondsFor = async (shape: string) => {
      const { program } = await build(moduleOf([routine('main', [], [])]), {
        ...SMALL,
        network: parseShape(shape),
      });
      return (await runToEnd(program)).report.simulatedSeconds;
    };
    expect(await secondsFor('pipeline:160')).toBeLessThan(4.5 * (await secondsFor('pipeline:40')));
  });

  it('tells a node who it is, and boots through a node that runs nothing', async () => {
    const network = parseShape('pipeline:3');
    const words = Array.from({ length: NodeWord.operands }, (_, word) =>
      emit(load('i32', nodeWord(word))),
    );
    const module = moduleOf([
      routine('main', [], words),
      routine('last', [], [ir.halt('reached')]),
    ]);
    const placements = [{ entry: 'main' }, undefined, { entry: 'last' }];
    const { program, images } = buildProgram(
      { module, entry: { network, placements: placements.slice(0, 2) } },
      SMALL,
    );
    expect((await runToEnd(program)).words).toEqual([
      0,
      3,
      0,
      images[0].end,
      MOST_NEG + 16384,
      -1,
      -1,
      1,
      -1,
      -1,
      -1,
      1,
      -1,
    ]);
    const whole = buildProgram({ module, entry: { network, placements } }, SMALL);
    expect((await runToEnd(whole.program)).report.message).toMatch(/reached/);
  });

  it('names a node that no links reach', () => {
    const network = { nodes: [{}, { name: 'island' }], wires: [], host: { node: 0, link: 0 } };
    expect(() => bootOrder(network)).toThrow(/node 1 \(island\) cannot be booted/);
  });
});

describe('linking', () => {
  const area = ir.local('area', { bytes: 100_000 });
  const hungry = moduleOf([routine('main', [], [ir.block([area], [emit(ir.addressOf(area))])])]);

  it('says by how much a program does not fit', async () => {
    const message = await build(hungry, { memoryBytes: 65536 }).catch((error) => error.message);
    const [, needed, excess] = /needs (\d+) bytes .* (\d+) more than the 65536/
      .exec(message)!
      .map(Number);
    expect(excess).toBe(needed - 65536);
    await expect(build(hungry, { memoryBytes: needed })).resolves.toBeDefined();
  });

  it('minds an undefined name only in live code', async () => {
    const body = (condition: number) => [
      ir.when(int(condition), [ir.invoke('absent', [])]),
      emit(int(1)),
    ];
    expect(await outputOf([], body(0))).toEqual([1]);
    await expect(outputOf([], body(1))).rejects.toThrow(/absent/);
  });

  it('leaves nothing of the loader that looks like a process', async () => {
    const { report } = await runToEnd(
      (await build(moduleOf([routine('main', [], [], { inline: 'never' })]))).program,
    );
    expect(report.outcome).toBe('exited');
  });

  it('reads a constant table at compile time, and then leaves it out', async () => {
    const data = [
      { name: 'table', size: 4000, bytes: new Uint8Array(4000).fill(1), readOnly: true },
    ];
    const main = routine('main', [], [emit(load('i32', ir.offset(ir.symbol('table'), 3996)))]);
    const { program } = await build(moduleOf([main], data));
    expect(program.boot.length).toBeLessThan(1000);
    expect((await runToEnd(program)).words).toEqual([0x01010101]);
  });

  it('aligns data that asks for it', async () => {
    const data = [4, 64, 256].map((alignment) => ({
      name: `d${alignment}`,
      size: 5,
      alignment,
      bytes: Uint8Array.of(7),
    }));
    const body = data.flatMap(({ name, alignment }) => [
      emit(binary('urem', ir.symbol(name), int(alignment))),
      emit(load('u8', ir.symbol(name))),
    ]);
    expect(await outputOf([], body, [], data)).toEqual([0, 7, 0, 7, 0, 7]);
  });

  it('keeps large zeroed data out of the boot file', async () => {
    const data = [{ name: 'big', size: 500_000, bytes: Uint8Array.of(9) }];
    const main = routine(
      'main',
      [],
      [0, 499_996].map((at) => emit(load('i32', ir.offset(ir.symbol('big'), at)))),
    );
    const { program } = await build(moduleOf([main], data));
    expect(program.boot.length).toBeLessThan(2000);
    expect((await runToEnd(program)).words).toEqual([9, 0]);
  });
});
