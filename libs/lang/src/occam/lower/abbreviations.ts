/** IS, RETYPES and RESHAPES. */
import type * as IR from '../../ir/index.js';
import { ir } from '../../ir/index.js';
import type { SpecificationOf } from '../tree.js';
import { alignmentOf, dimensionsOf } from '../types.js';
import { bytesIn, isScalar, locate, locateAs, locateMemory, plusOne } from './elements.js';
import { lowerScalar } from './expressions.js';
import type { Lowering, Memory, Place } from './lowering.js';
import { constantOf, memoryTypeOf, registerTypeOf } from './lowering.js';

function pinned(lowering: Lowering, memory: Memory, name: string): Memory {
  return { ...memory, address: lowering.pin(memory.address, name) };
}

export function abbreviate(
  lowering: Lowering,
  { variable, value }: SpecificationOf<'abbreviation'>,
): Place {
  const { name, type, isValue } = variable;
  if (!isScalar(type)) {
    const memory = locateAs(lowering, value, type);
    return value.kind === 'name' ? memory : pinned(lowering, memory, name);
  }
  if (isValue || type.kind === 'channel') {
    return { kind: 'local', local: lowering.hold(lowerScalar(lowering, value), name) };
  }
  const place = locate(lowering, value);
  return place.kind === 'memory' && value.kind !== 'name' ? pinned(lowering, place, name) : place;
}

/** A scalar VAL from a scalar of the same size needs no trip through memory. */
function retypeScalar(lowering: Lowering, { variable, value }: SpecificationOf<'retyping'>): Place {
  const bits = lowerScalar(lowering, value);
  const type = registerTypeOf(variable.type);
  return {
    kind: 'local',
    local: lowering.hold(bits.type === type ? bits : ir.bitcast(type, bits), variable.name),
  };
}

export function retype(lowering: Lowering, retyping: SpecificationOf<'retyping'>): Place {
  const { variable, value } = retyping;
  const { name, type } = variable;
  const isCopy = isScalar(type) && (variable.isValue || type.kind === 'channel');
  if (isCopy && isScalar(value.type)) return retypeScalar(lowering, retyping);
  const source = locateMemory(lowering, value);
  const address = lowering.pin(source.address, name);
  const lengths = fitLengths(lowering, retyping, bytesIn(value.type, source.lengths));
  const isWhole = value.kind === 'name' && value.variable.origin === 'declaration';
  const mayBeUnaligned = alignmentOf(type) > alignmentOf(value.type) && !isWhole;
  if (isCopy) {
    const load = { ...ir.load(memoryTypeOf(type), address), unaligned: mayBeUnaligned };
    return { kind: 'local', local: lowering.hold(load, name) };
  }
  if (mayBeUnaligned) {
    const misalignment = ir.binary('and', address, ir.int(alignmentOf(type) - 1));
    lowering.forbid(misalignment, `'${name}' retypes memory that is not aligned for its type`);
  }
  return { kind: 'memory', address, lengths };
}

/** The lengths of the new name, checked against the `bytes` of what it retypes. */
function fitLengths(
  lowering: Lowering,
  { variable, lengths: written }: SpecificationOf<'retyping'>,
  bytes: IR.Expression,
): IR.Expression[] {
  const message = `the size of '${variable.name}' differs from that of what it retypes`;
  const stated = dimensionsOf(variable.type).map((known, dimension) => {
    const length = written.at(dimension);
    if (known !== undefined) return ir.int(known);
    if (!length) return undefined;
    return lowering.pin(lowering.below(lowerScalar(lowering, length), plusOne(bytes), message));
  });
  const unit = bytesIn(
    variable.type,
    stated.filter((length) => length !== undefined),
  );
  if (!stated.includes(undefined)) {
    const isSettled = constantOf(unit) !== undefined && constantOf(bytes) !== undefined;
    if (!isSettled) lowering.forbid(ir.compare('ne', bytes, unit), message);
    return stated.filter((length) => length !== undefined);
  }
  const total = lowering.share(bytes);
  if (constantOf(unit) !== 1) lowering.forbid(ir.binary('urem', total, unit), message);
  const open = lowering.pin(constantOf(unit) === 1 ? total : ir.binary('udiv', total, unit));
  return stated.map((length) => length ?? open);
}
