// Variables, fields and elements: reading and writing them, with Java's checks in Java's order.
import { type Expression, SIZE_OF, type Statement, ir } from '../../ir/index.js';
import { managed } from '../../managed/index.js';
import { fieldConstant } from '../check/constants.js';
import type { Target, ValueOf } from '../check/tree.js';
import type { FieldSymbol } from '../model/symbols.js';
import { OBJECT, erasedName, isReference } from '../model/types.js';
import { type Code, after } from './code.js';
import { lowerEffect, lowerValue } from './expressions.js';
import { constantOf, fieldBytes, memoryType, valueType } from './representation.js';

interface Place {
  /** What to evaluate first: the object, or the array and the index. */
  readonly operands: readonly Expression[];
  /** Each of these takes the operands, once they have been held. */
  check(held: readonly Expression[]): Statement[];
  load(held: readonly Expression[]): Expression;
  store(held: readonly Expression[], value: Expression): Statement[];
}

export function fieldAddress(code: Code, object: Expression, field: FieldSymbol): Expression {
  return ir.offset(object, code.output.layoutOf(field.owner).offsetOf(field));
}

function fieldPlace(code: Code, { field, target, at }: ValueOf<'field'>): Place {
  const { owner, name, type, isStatic } = field;
  const fixed = isStatic ? fieldConstant(field, code.output.checker) : undefined;
  const address = ([object]: readonly Expression[]): Expression =>
    isStatic
      ? managed.globalAddress(
          `${owner.binaryName}.${name}`,
          isReference(type) ? 'reference' : fieldBytes(type),
        )
      : fieldAddress(code, object, field);
  return {
    operands: target
      ? [isStatic ? after(lowerEffect(code, target), ir.int(0)) : lowerValue(code, target)]
      : [],
    check: ([object]) =>
      target && !isStatic
        ? code.nullCheck(target, object, at)
        : fixed === undefined
          ? code.initialise(owner)
          : [],
    load: (held) =>
      fixed === undefined ? ir.load(valueType(type), address(held)) : constantOf(fixed, type),
    store: (held, value) => [ir.store(valueType(type), address(held), value)],
  };
}

function elementPlace(code: Code, node: ValueOf<'element'>): Place {
  const { at } = node;
  const type = memoryType(node.type);
  const address = ([array, index]: readonly Expression[]): Expression =>
    managed.elementAddress(array, index, SIZE_OF[type]);
  return {
    operands: [lowerValue(code, node.array), lowerValue(code, node.index)],
    check([array, index]) {
      if (node.isInRange) return [];
      const nullCheck = code.nullCheck(node.array, array, at);
      const outside = code.fault(`badIndex(${OBJECT},int)`, [array, index], at);
      return [...nullCheck, ir.when(ir.compare('uge', index, managed.lengthOf(array)), [outside])];
    },
    load: (held) => ir.load(type, address(held)),
    store(held, value) {
      const store = ir.store(type, address(held), value);
      if (!isReference(node.type) || value.kind === 'constant') return [store];
      const isAccepted = managed.accepts(held[0], value, erasedName(node.array.type));
      return [
        ir.when(ir.isZero(isAccepted), [code.fault(`badStore(${OBJECT})`, [value], at)]),
        store,
      ];
    },
  };
}

function placeOf(code: Code, target: Target): Place {
  if (target.kind === 'field') return fieldPlace(code, target);
  if (target.kind === 'element') return elementPlace(code, target);
  return {
    operands: [],
    check: () => [],
    load: () => code.read(target.variable),
    store: (_, value) => [ir.set(code.localOf(target.variable), value)],
  };
}

export function lowerRead(code: Code, target: Target): Expression {
  const place = placeOf(code, target);
  const steps: Statement[] = [];
  const held = code.hold(place.operands, steps);
  return after([...steps, ...place.check(held)], place.load(held));
}

/** Gives the statements, and the value of the expression after them. */
export function lowerAssignment(
  code: Code,
  { target, value }: ValueOf<'assign'>,
): [Statement[], Expression] {
  const place = placeOf(code, target);
  const given = lowerValue(code, value);
  if (target.kind === 'local') return [place.store([], given), place.load([])];
  const steps: Statement[] = [];
  const held = code.hold([...place.operands, given], steps);
  const stored = held[place.operands.length];
  return [[...steps, ...place.check(held), ...place.store(held, stored)], stored];
}

export function lowerModification(
  code: Code,
  { target, old, value, givesOld }: ValueOf<'modify'>,
): [Statement[], Expression] {
  const place = placeOf(code, target);
  const steps: Statement[] = [];
  const held = code.hold(place.operands, steps, true);
  const before = code.declare(old);
  steps.push(...place.check(held), ir.set(before, place.load(held)));
  const changed = code.copy(lowerValue(code, value), steps);
  return [[...steps, ...place.store(held, changed)], givesOld ? ir.get(before) : changed];
}
