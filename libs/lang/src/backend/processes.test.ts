import { MOST_NEG } from '#isa';
import { describe, expect, it } from 'vitest';
import { ir, type Alternative, type Expression, type Local, type Statement } from '../ir/index.js';
import { emit, outputOf, routine } from './testing/run.js';

const { int, get, set, addressOf, binary } = ir;
const add = (a: Expression, b: Expression) => binary('add', a, b, true);
const reset = (channel: Expression) => ir.store('i32', channel, int(MOST_NEG));
const send = (channel: Expression, value: Expression): Statement => ({
  kind: 'outputValue',
  channel,
  as: 'i32',
  value,
});
const receive = (channel: Expression, into: Local): Statement => ({
  kind: 'input',
  channel,
  address: addressOf(into),
  bytes: int(4),
});
const par = (...branches: Statement[][]): Statement => ({ kind: 'par', branches });
const times = (index: Local, count: number, body: Statement[]): Statement =>
  ir.block([index], [{ kind: 'for', index, base: int(0), count: int(count), body }]);
const after = (ticks: number) => binary('add', ir.intrinsic('timer'), int(ticks));

describe('PAR', () => {
  it('lets nested branches reach the variables around them', async () => {
    const [a, b, c, channel] = ['a', 'b', 'c', 'channel'].map((name) => ir.local(name));
    const inner = par(
      [send(addressOf(channel), add(get(a), int(1)))],
      [set(c, add(get(a), int(2)))],
    );
    const body = [
      set(a, int(40)),
      reset(addressOf(channel)),
      par([receive(addressOf(channel), b)], [inner]),
      emit(get(b)),
      emit(get(c)),
    ];
    expect(await outputOf([a, b, c, channel], body)).toEqual([41, 42]);
  });

  it('runs a replicated pipeline whose stages call a nested routine', async () => {
    const [i, j, x, y, step, result] = ['i', 'j', 'x', 'y', 'step', 'result'].map((name) =>
      ir.local(name),
    );
    const channels = ir.local('channels', { bytes: 4 * 31 });
    const channel = (index: Expression) => ir.element(addressOf(channels), index, 4);
    const pass = routine(
      'pass',
      [y],
      [
        ir.block(
          [x],
          [receive(channel(get(y)), x), send(channel(add(get(y), int(1))), add(get(x), get(step)))],
        ),
      ],
      { inline: 'never' },
    );
    const stages: Statement = {
      kind: 'replicatedPar',
      index: i,
      base: int(0),
      count: 30,
      body: [ir.invoke('pass', [get(i)])],
    };
    const body: Statement = {
      kind: 'block',
      routines: [pass],
      body: [
        set(step, int(3)),
        times(j, 31, [reset(channel(get(j)))]),
        par([send(channel(int(0)), int(10))], [stages], [receive(channel(int(30)), result)]),
        emit(get(result)),
      ],
    };
    expect(await outputOf([channels, step, result], [body])).toEqual([100]);
  });

  it('returns to low priority when the urgent branch of a PRI PAR ends last', async () => {
    const [high, low] = [ir.local('high'), ir.local('low')];
    const priority = ir.intrinsic('priority');
    const branches: Statement[][] = [
      [{ kind: 'delay', time: after(500) }, set(high, priority)],
      [set(low, priority)],
    ];
    const body: Statement[] = [
      { kind: 'par', prioritised: true, branches },
      emit(get(high)),
      emit(get(low)),
      emit(priority),
    ];
    expect(await outputOf([high, low], body)).toEqual([0, 1, 1]);
  });

  it('time-slices a busy loop', async () => {
    const flag = ir.local('flag');
    const body = [
      set(flag, int(0)),
      par([ir.loop(ir.isZero(get(flag)), []), emit(int(7))], [set(flag, int(1))]),
    ];
    expect(await outputOf([flag], body)).toEqual([7]);
  });
});

describe('ALT', () => {
  it('restores nested replicators and preparations for the chosen guard', async () => {
    const [i, j, k, x, chosen] = ['i', 'j', 'k', 'x', 'chosen'].map((name) => ir.local(name));
    const channels = ir.local('channels', { bytes: 4 * 12 });
    const channel = (index: Expression) => ir.element(addressOf(channels), index, 4);
    const guarded: Alternative = {
      kind: 'guarded',
      guard: { kind: 'channel', channel: get(chosen) },
      body: [receive(get(chosen), x), emit(get(i)), emit(get(j)), emit(get(x))],
    };
    const setup = [set(chosen, channel(add(binary('mul', get(i), int(4)), get(j))))];
    const inner: Alternative = {
      kind: 'replicated',
      index: j,
      base: int(0),
      count: int(4),
      alternatives: [{ kind: 'prepared', setup, alternatives: [guarded] }],
    };
    const alt: Statement = {
      kind: 'alt',
      alternatives: [
        { kind: 'replicated', index: i, base: int(0), count: int(3), alternatives: [inner] },
      ],
    };
    const body = [
      times(k, 12, [reset(channel(get(k)))]),
      par(
        [times(k, 2, [ir.block([i, j, x, chosen], [alt])])],
        [send(channel(int(6)), int(60)), send(channel(int(11)), int(110))],
      ),
    ];
    expect(await outputOf([channels], body)).toEqual([1, 2, 60, 2, 3, 110]);
  });

  it('keeps its state across a call in a guard, and times out', async () => {
    const [channel, time] = [ir.local('channel'), ir.local('time')];
    const parameters = ['a', 'b', 'c', 'd', 'e'].map((name) => ir.local(name));
    const last = routine('last', parameters, [ir.returns(get(parameters[4]))], {
      results: ['i32'],
      inline: 'never',
    });
    const truth = (value: number) => ir.call('i32', 'last', [1, 2, 3, 4, value].map(int));
    const alternatives: Alternative[] = [
      { kind: 'guarded', condition: truth(0), guard: { kind: 'skip' }, body: [emit(int(1))] },
      {
        kind: 'guarded',
        condition: truth(1),
        guard: { kind: 'timer', after: get(time) },
        body: [emit(int(2))],
      },
      {
        kind: 'guarded',
        condition: truth(1),
        guard: { kind: 'channel', channel: addressOf(channel) },
        body: [emit(int(3))],
      },
    ];
    const body: Statement[] = [
      reset(addressOf(channel)),
      set(time, after(5)),
      { kind: 'alt', alternatives },
    ];
    expect(await outputOf([channel, time], body, [last])).toEqual([2]);
  });
});
