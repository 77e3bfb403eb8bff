import type * as IR from '../../ir/index.js';
import { ir } from '../../ir/index.js';
import type { Expression, ProcessOf } from '../tree.js';
import { bytesOf } from '../types.js';
import { lowerResults } from './calls.js';
import { assign, bytesIn, locate, locateMemory, matchLengths } from './elements.js';
import type { Lowering, Place } from './lowering.js';
import { lowerOverlapChecks } from './specifications.js';

interface Move {
  readonly to: IR.Expression;
  readonly from: IR.Expression;
  readonly bytes: IR.Expression;
}

export function lowerAssignment(lowering: Lowering, process: ProcessOf<'assign'>): void {
  const { targets, values } = process;
  lowerOverlapChecks(lowering, process);
  if (targets.length === 1) {
    const source = locate(lowering, values[0]);
    return assign(lowering, targets[0].type, locate(lowering, targets[0]), source);
  }
  const isOpen = (index: number): boolean =>
    values.length > 1 &&
    [targets[index], values[index]].every(({ type }) => bytesOf(type) === undefined);
  const fixed = targets.filter((_, index) => !isOpen(index));
  const sources = lowerResults(
    lowering,
    values.filter((_, index) => !isOpen(index)),
    fixed.map(({ type }) => type),
  );
  const places = fixed.map((target): Place => {
    const place = locate(lowering, target);
    const isSteady = target.kind === 'name' || place.kind !== 'memory';
    return isSteady ? place : { ...place, address: lowering.pin(place.address) };
  });
  const moves = targets.flatMap((target, index) =>
    isOpen(index) ? [prepareMove(lowering, target, values[index])] : [],
  );
  moveTogether(lowering, moves);
  places.forEach((place, index) => assign(lowering, fixed[index].type, place, sources[index]));
}

function prepareMove(lowering: Lowering, target: Expression, value: Expression): Move {
  const [to, from] = [locateMemory(lowering, target), locateMemory(lowering, value)];
  const bytes = bytesIn(target.type, matchLengths(lowering, to.lengths, from.lengths));
  return {
    to: lowering.pin(to.address),
    from: lowering.pin(from.address),
    bytes: lowering.pin(bytes),
  };
}

/**
 * There is no room to copy an array whose size only a run can tell. So these go a byte at a time,
 * reading that byte of every source before writing any. This is right unless a target starts
 * part of the way into a source, which halts.
 */
function moveTogether(lowering: Lowering, moves: readonly Move[]): void {
  if (moves.length === 0) return;
  for (const { to } of moves) {
    for (const { from, bytes } of moves) {
      const isAhead = ir.compare(
        'ult',
        ir.offset(ir.binary('sub', to, from), -1),
        ir.offset(bytes, -1),
      );
      const message = 'this assignment overwrites part of an array before it has read it';
      lowering.forbid(ir.logical('and', bytes, isAhead), message);
    }
  }
  const index = lowering.local('byte');
  const longest = lowering.hold(ir.int(0));
  const [reads, writes]: IR.Statement[][] = [[], []];
  for (const { to, from, bytes } of moves) {
    lowering.emit(ir.when(ir.compare('gt', bytes, ir.get(longest)), [ir.set(longest, bytes)]));
    const byte = lowering.local('byte');
    const isWithin = ir.compare('lt', ir.get(index), bytes);
    reads.push(
      ir.when(isWithin, [ir.set(byte, ir.load('u8', ir.element(from, ir.get(index), 1)))]),
    );
    writes.push(
      ir.when(isWithin, [ir.store('u8', ir.element(to, ir.get(index), 1), ir.get(byte))]),
    );
  }
  lowering.emit({
    kind: 'for',
    index,
    base: ir.int(0),
    count: ir.get(longest),
    body: [...reads, ...writes],
  });
}
