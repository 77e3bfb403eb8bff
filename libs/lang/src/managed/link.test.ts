import { describe, expect, it } from 'vitest';
import { type Routine, ir } from '../ir/index.js';
import { type TypeDefinition, linkManaged, managed } from './index.js';

const type = (name: string, parent?: string, methods = {}): TypeDefinition => ({
  name,
  parent,
  methods,
  interfaces: [],
  bytes: 4,
  references: [],
});
const TYPES = [
  ...['meta', 'string', 'text', 'shape'].map((name) => type(name)),
  type('circle', 'shape', { area: 'circle.area', draw: 'circle.draw' }),
  type('square', 'shape', { area: 'square.area' }),
];

/** Links a program that makes these types and asks a shape for its area. */
function link(made: string[]) {
  const shape = ir.local('shape');
  const call = { kind: 'invoke', ...managed.methodCall('shape', 'area', [ir.get(shape)]) } as const;
  const main = [call, ...made.map((name) => ir.evaluate(managed.newObject(name)))];
  const { routines } = linkManaged({
    roots: ['main'],
    definition: (name): Routine | undefined =>
      name.startsWith('managed_')
        ? undefined
        : { name, parameters: [shape], results: [], body: name === 'main' ? main : [] },
    type: (name) => TYPES.find((each) => each.name === name)!,
    metaType: 'meta',
    stringType: 'string',
    textType: 'text',
  });
  return { names: routines.map(({ name }) => name).sort(), call: routines[0].body[0] };
}

describe('the managed linker', () => {
  it('links only methods that are called on types that are made, and calls a lone one directly', () => {
    expect(link(['circle'])).toMatchObject({
      names: ['circle.area', 'main'],
      call: { callee: 'circle.area' },
    });
  });

  it('calls through the table when several can answer', () => {
    expect(link(['circle', 'square'])).toMatchObject({
      names: ['circle.area', 'main', 'square.area'],
      call: { callee: { kind: 'load' } },
    });
  });
});
