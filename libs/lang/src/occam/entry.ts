/** Decides what a program runs, and how its parameters meet the host. */
import type { Location } from '../source/index.js';
import { fail } from './problems.js';
import type { CheckedUnit, Process, Routine, Specification, Variable } from './tree.js';
import type { Type } from './types.js';
import { BYTE, INT, PRIMITIVES, arrayOf, sameProtocol, sameType } from './types.js';
import { routinesOf } from './units.js';
import type { Usage } from './usage/usage.js';

export type HostInterface =
  | { readonly kind: 'none' }
  /** INMOS style: the iserver protocol, and perhaps the free memory. */
  | {
      readonly kind: 'server';
      readonly from: Variable;
      readonly to: Variable;
      readonly memory?: Variable;
    }
  /** KRoC style. */
  | {
      readonly kind: 'console';
      readonly readsKeys: boolean;
      readonly keyboard?: Variable;
      readonly screen?: Variable;
      readonly error?: Variable;
    };

export interface Entry {
  readonly at: Location;
  readonly name: string;
  /** The last PROC, unless the program has an outermost process. */
  readonly routine?: Routine;
  /** The specifications at the outermost level. */
  readonly specifications: readonly Specification[];
  readonly body: Process;
  readonly host: HostInterface;
}

const SIGNATURES =
  '(CHAN OF SP fs, ts), (CHAN OF SP fs, ts, []INT memory), (CHAN OF BYTE keyboard, screen, error) or ()';

function carriesBytes({ type }: Variable): boolean {
  return (
    type.kind === 'channel' && sameProtocol(type.protocol, { kind: 'simple', item: { type: BYTE } })
  );
}

function carriesPackets({ type }: Variable): boolean {
  if (type.kind !== 'channel') return false;
  const { protocol } = type;
  if (protocol.kind === 'any' || protocol.kind === 'variant') return protocol.kind === 'any';
  const items = protocol.kind === 'simple' ? [protocol.item] : protocol.items;
  const [{ count, type: array }] = items;
  return items.length === 1 && count === PRIMITIVES.INT16 && sameType(array, arrayOf(BYTE));
}

function isFreeMemory({ type }: { type: Type }): boolean {
  return type.kind === 'array' && type.length === undefined && type.element === INT;
}

function hostInterfaceOf(routine: Routine, usage: Usage): HostInterface {
  const { formals } = routine;
  if (formals.length === 0) return { kind: 'none' };
  if (formals.length <= 3 && formals.every(carriesBytes)) {
    const { modes } = usage.of(routine);
    const readsKeys = modes.get(formals[0])?.has('input') ?? false;
    const [keyboard, screen, error] =
      readsKeys || formals.length === 3 ? formals : [undefined, ...formals];
    return { kind: 'console', readsKeys, keyboard, screen, error };
  }
  const [from, to, ...rest] = formals;
  if (
    formals.length >= 2 &&
    carriesPackets(from) &&
    carriesPackets(to) &&
    rest.length <= 1 &&
    rest.every(isFreeMemory)
  ) {
    return { kind: 'server', from, to, memory: rest.at(0) };
  }
  return fail(
    routine.at,
    `'${routine.name}' is the last PROC, so it is the program, and its parameters must be ${SIGNATURES}`,
  );
}

export function entryOf(unit: CheckedUnit, usage: Usage): Entry {
  const { specifications, body } = unit;
  if (body) return { at: body.at, name: 'program', specifications, body, host: { kind: 'none' } };
  const routine = routinesOf(unit).findLast(
    ({ results, body: own }) => results.length === 0 && own,
  );
  if (!routine?.body || routine.body.kind === 'valof') {
    fail(unit.end, 'there is nothing to run: a program ends with a PROC, a PLACED PAR or a CONFIG');
  }
  const host = hostInterfaceOf(routine, usage);
  return { at: routine.at, name: routine.name, routine, specifications, body: routine.body, host };
}
