// Turns the functions and static objects of one file into a unit.
import { ir } from '../../ir/index.js';
import type * as IR from '../../ir/index.js';
import type { FunctionDefinition, Global } from '../check/tree.js';
import { type Type, alignmentOf, isAggregate, sizeOf } from '../check/types.js';
import { Frame } from './frame.js';
import { imageOf } from './initialisers.js';
import { irTypeOf, linkNameOf, positionOf } from './representation.js';
import { lowerStatement } from './statements.js';

/**
 * Several files may hold one inline function. They may also each say `int count;`, as old programs
 * do in their headers, and mean one variable.
 */
function linkageOf({
  isPrivate,
  isInline,
  isAllocated,
  initialiser,
  attributes,
}: Global): IR.Linkage | undefined {
  if (isPrivate) return 'private';
  return attributes.weak || isInline || (isAllocated && !initialiser) ? 'weak' : undefined;
}

function headOf(object: Global): Pick<IR.Data, 'name' | 'linkage' | 'at'> {
  return { name: linkNameOf(object), linkage: linkageOf(object), at: positionOf(object.at) };
}

function lowerFunction(
  owner: Global,
  result: Type,
  definition: FunctionDefinition,
  data: IR.Data[],
): IR.Routine {
  const {
    type,
    attributes: { inline, atomic, returnsTwice, stackBytes },
  } = owner;
  const frame = new Frame(definition.parameters, definition.addressedLabels, data);
  const parameters = definition.parameters.map((parameter) => frame.localOf(parameter));
  const lengths = [...new Set(definition.lengths)].map((length) => frame.localOf(length));
  return {
    ...headOf(owner),
    displayName: owner.name,
    parameters: isAggregate(result) ? [frame.resultAddress, ...parameters] : parameters,
    results: isAggregate(result) || result.kind === 'void' ? [] : [irTypeOf(result)],
    body: [ir.block(lengths, [lowerStatement(frame, definition.body)])],
    variadic: type.kind === 'function' && type.variadic,
    inline,
    atomic,
    returnsTwice,
    stackBytes,
  };
}

function lowerObject(object: Global): IR.Data {
  const { type, initialiser = [], attributes, isLiteral } = object;
  const image = imageOf(initialiser);
  const alignment = Math.max(alignmentOf(type), attributes.alignment ?? 1);
  // A flexible array member makes an object larger than its type. No two objects share an address.
  const size = Math.max(1, sizeOf(type), image.bytes.length);
  return { ...headOf(object), ...image, size, alignment, readOnly: isLiteral };
}

export function lowerUnit(name: string, globals: readonly Global[]): IR.Unit {
  const routines: IR.Routine[] = [];
  const data: IR.Data[] = [];
  for (const object of globals) {
    const { type, definition, isAllocated } = object;
    if (definition && type.kind === 'function')
      routines.push(lowerFunction(object, type.result, definition, data));
    else if (isAllocated) data.push(lowerObject(object));
  }
  return { name, routines, data };
}
