import { describe, expect, it } from 'vitest';
import { CORE, FrameWord, ir, type Expression, type Statement } from '../ir/index.js';
import { emit, moduleOf, outputOf, routine, runModule } from './testing/run.js';

const { int, get, set, binary, call, symbol, load, offset } = ir;
const at = (line: number) => ({ file: 'test.c', line });
const n = ir.local('n');
const triangle = routine(
  'triangle',
  [n],
  [
    ir.when(ir.isZero(get(n)), [ir.returns(int(0))]),
    ir.returns(binary('add', get(n), call('i32', 'triangle', [binary('sub', get(n), int(1))]))),
  ],
  { results: ['i32'], at: at(3) },
);

describe('checked stacks', () => {
  it('recurses, and halts with the routine and line when the stack is full', async () => {
    const body = [100, 100_000].map((depth) => emit(call('i32', 'triangle', [int(depth)])));
    const { words, report } = await runModule(
      moduleOf([routine('main', [], body, { stackBytes: 8000 }), triangle]),
    );
    expect(words).toEqual([5050]);
    expect(report.message).toMatch(/stack overflow/);
    expect(report.halt).toMatchObject({ routine: 'triangle', position: at(3) });
  });

  it('calls the handler instead, where the module has one', async () => {
    const main = routine('main', [], [emit(call('i32', 'triangle', [int(100_000)]))]);
    const full = routine('full', [], [emit(int(-1)), { kind: 'stop' }]);
    const { words, report } = await runModule({
      ...moduleOf([main, triangle, full]),
      onStackOverflow: 'full',
    });
    expect([words, report.outcome]).toEqual([[-1], 'exited']);
  });

  it("uses an imported module's own handler", async () => {
    const inner = routine('main', [], [emit(call('i32', 'triangle', [int(100_000)]))], {
      stackBytes: 1000,
    });
    const full = routine('full', [], [emit(int(-1)), { kind: 'stop' }]);
    const module = { ...moduleOf([inner, triangle, full]), onStackOverflow: 'full' };
    const outer = moduleOf([routine('main', [], [ir.invoke('placed', [])])]);
    const { words } = await runModule({
      ...outer,
      imports: new Map([['placed', { module, entry: 'main' }]]),
    });
    expect(words).toEqual([-1]);
  });

  it('gives each spawned process its own limit and context', async () => {
    const depth = ir.local('depth');
    const worker = routine(
      'worker',
      [depth],
      [emit(ir.intrinsic('processContext')), emit(call('i32', 'triangle', [get(depth)]))],
    );
    const spawn = (argument: number, context: number): Statement[] => [
      ir.invoke(CORE.spawn, [
        symbol('worker'),
        int(argument),
        call('i32', CORE.claim, [int(1000)]),
        int(1000),
        int(context),
        int(1),
      ]),
      { kind: 'delay', time: binary('add', ir.intrinsic('timer'), int(100)) },
    ];
    const main = routine(
      'main',
      [],
      [emit(ir.intrinsic('processContext')), ...spawn(10, 77), ...spawn(200, 88)],
    );
    const { words, report } = await runModule(moduleOf([main, worker, triangle]));
    expect(words).toEqual([0, 77, 55, 88]);
    expect(report.message).toMatch(/stack overflow/);
  });

  it('frees alloca memory on return, and refuses too much', async () => {
    const [size, p] = [ir.local('size'), ir.local('p')];
    const use = routine(
      'use',
      [size],
      [
        ir.block(
          [p],
          [
            set(p, ir.intrinsic('alloca', get(size))),
            ir.store('i32', get(p), int(5)),
            emit(binary('add', call('i32', 'triangle', [int(4)]), load('i32', get(p)))),
          ],
        ),
      ],
    );
    const main = routine(
      'main',
      [],
      [3001, 3001, 5000].map((bytes) => ir.invoke('use', [int(bytes)])),
      { stackBytes: 4000 },
    );
    const { words, report } = await runModule(moduleOf([main, use, triangle]));
    expect(words).toEqual([15, 15]);
    expect(report.message).toMatch(/stack overflow/);
  });
});

describe('calls', () => {
  it('lays out variadic operands as consecutive words, also through a pointer', async () => {
    const word = (index: number) => emit(load('i32', offset(ir.intrinsic('varargs'), 4 * index)));
    const list = routine('list', [n], [0, 1, 2, 3].map(word), { variadic: true });
    const table = { name: 'table', size: 8, relocations: [{ offset: 4, symbol: 'list' }] };
    const operands = [int(1), int(2), ir.long((4n << 32n) + 3n), int(5)];
    const body = [
      ir.invoke('list', operands),
      ir.invoke(load('i32', offset(symbol('table'), 4)), operands),
    ];
    expect(await outputOf([], body, [list], [table])).toEqual([2, 3, 4, 5, 2, 3, 4, 5]);
  });

  it('resumes a call that has already returned', async () => {
    const [count, result] = [ir.local('count'), ir.local('result')];
    const saved = (index: number) => offset(symbol('saved'), 4 * index);
    const mark = routine(
      'mark',
      [],
      [
        ir.store('i32', saved(0), ir.intrinsic('callerWorkspace')),
        ir.store('i32', saved(1), ir.intrinsic('returnAddress')),
        ir.returns(int(0)),
      ],
      { results: ['i32'], returnsTwice: true },
    );
    const back = routine(
      'back',
      [n],
      [
        {
          kind: 'resume',
          workspace: load('i32', saved(0)),
          address: load('i32', saved(1)),
          value: get(n),
        },
      ],
    );
    const body = [
      set(count, int(0)),
      set(result, call('i32', 'mark', [])),
      emit(get(result)),
      set(count, binary('add', get(count), int(10))),
      ir.when(ir.compare('lt', get(count), int(30)), [ir.invoke('back', [get(count)])]),
    ];
    expect(
      await outputOf([count, result], body, [mark, back], [{ name: 'saved', size: 8 }]),
    ).toEqual([0, 10, 20]);
  });

  it('unwinds to a handler through the frame table', async () => {
    const [record, workspace, address, kept] = ['record', 'workspace', 'address', 'kept'].map(
      (name) => ir.local(name),
    );
    const field = (word: number): Expression => load('i32', offset(get(record), 4 * word));
    const raise = routine(
      'raise',
      [],
      [
        ir.block(
          [record, workspace, address],
          [
            set(workspace, ir.intrinsic('callerWorkspace')),
            set(address, ir.intrinsic('returnAddress')),
            ir.loop(int(1), [
              set(record, offset(symbol(CORE.frames), 4)),
              ir.loop(ir.compare('ne', field(FrameWord.returnAddress), get(address)), [
                set(record, offset(get(record), 4 * Object.keys(FrameWord).length)),
              ]),
              emit(field(FrameWord.line)),
              emit(load('u8', field(FrameWord.routine))),
              ir.when(field(FrameWord.handler), [
                {
                  kind: 'resume',
                  workspace: get(workspace),
                  address: field(FrameWord.handler),
                  value: int(0),
                },
              ]),
              set(workspace, ir.element(get(workspace), field(FrameWord.frameWords), 4)),
              set(address, load('i32', get(workspace))),
              set(workspace, offset(get(workspace), 16)),
            ]),
          ],
        ),
      ],
    );
    const area = ir.local('area', { bytes: 40 });
    const deep = routine(
      'deep',
      [],
      [
        ir.block(
          [area],
          [ir.store('u8', ir.addressOf(area), int(1)), ir.located(at(20), ir.invoke('raise', []))],
        ),
      ],
    );
    const handler = ir.label();
    const body: Statement[] = [
      set(kept, ir.intrinsic('priority')),
      { kind: 'protected', handler, body: [ir.located(at(10), ir.invoke('deep', []))] },
      ir.returns(),
      ir.place(handler),
      emit(get(kept)),
    ];
    expect(await outputOf([kept], body, [raise, deep])).toEqual([
      20,
      'd'.charCodeAt(0),
      10,
      'm'.charCodeAt(0),
      1,
    ]);
  });

  it('tells which words are still to be read after a call', async () => {
    const [record, word, dead, kept] = ['record', 'word', 'dead', 'kept'].map((name) =>
      ir.local(name),
    );
    const field = (index: number) => load('i32', offset(get(record), 4 * index));
    const isLive = binary('and', binary('shr', field(FrameWord.live), get(word)), int(1));
    const value = load('i32', ir.element(ir.intrinsic('callerWorkspace'), get(word), 4));
    const roots = routine(
      'roots',
      [],
      [
        ir.block(
          [record, word],
          [
            set(record, offset(symbol(CORE.frames), 4)),
            ir.loop(
              ir.compare('ne', field(FrameWord.returnAddress), ir.intrinsic('returnAddress')),
              [set(record, offset(get(record), 4 * Object.keys(FrameWord).length))],
            ),
            {
              kind: 'for',
              index: word,
              base: int(0),
              count: field(FrameWord.extent),
              body: [ir.when(isLive, [emit(value)])],
            },
            emit(int(0)),
          ],
        ),
      ],
    );
    const look = ir.invoke('roots', []);
    const [first, second] = [1, 2].map((amount) => binary('add', get(n), int(amount)));
    const user = routine(
      'user',
      [n],
      [
        ir.block(
          [dead, kept],
          [
            set(dead, first),
            set(kept, second),
            look,
            emit(binary('add', get(dead), get(dead))),
            set(dead, int(0)),
            look,
            emit(binary('add', get(kept), get(kept))),
            look,
          ],
        ),
      ],
    );
    expect(await outputOf([], [ir.invoke('user', [int(10)])], [user, roots])).toEqual([
      11, 12, 0, 22, 12, 0, 24, 0,
    ]);
  });

  it('goes to the address of a label', async () => {
    const [first, second, shared] = [ir.label(), ir.label(), ir.label()];
    const back = ir.local('back');
    const perform = (label) => [
      set(back, { kind: 'labelAddress', type: 'i32', label }),
      ir.goto(shared),
      ir.place(label),
    ];
    const body: Statement[] = [
      set(n, int(1)),
      ...perform(first),
      set(n, int(2)),
      ...perform(second),
      ir.returns(),
      ir.place(shared),
      emit(get(n)),
      { kind: 'gotoAddress', address: get(back) },
    ];
    expect(await outputOf([back, n], body)).toEqual([1, 2]);
  });
});
