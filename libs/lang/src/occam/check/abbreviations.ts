/** IS, RETYPES and RESHAPES. */
import { bytesOfKnown, isKnown, knownAt, numberOf } from '../constants/fold.js';
import { rootOf } from '../elements.js';
import { fail } from '../problems.js';
import type * as syntax from '../syntax.js';
import type { Expression, Specification, Variable } from '../tree.js';
import type { Type } from '../types.js';
import {
  INT,
  asArray,
  bytesOf,
  describeType,
  fixedBytesOf,
  holds,
  innermost,
  isData,
  sameType,
} from '../types.js';
import type { Checker } from './checker.js';
import { requireElement } from './elements.js';
import { checkAs, checkExpression } from './expressions.js';
import { requireCompatible } from './routines.js';
import { checkFixedType, checkSpecifier, checkedArray, withKnownLengths } from './types.js';

type Abbreviation = syntax.SpecificationOf<'abbreviation'>;

function declare(checker: Checker, written: Abbreviation, type: Type, value: Expression): Variable {
  const { name, isValue, form } = written;
  const root = rootOf(value);
  return checker.declareVariable({
    kind: 'variable',
    name: name.text,
    at: name,
    type,
    isValue,
    origin: form === 'IS' ? 'abbreviation' : 'retyping',
    definition: value,
    direction: root?.direction,
    shared: root?.shared,
    permitsAliases: root?.permitsAliases,
  });
}

/** Gives nothing for a constant, whose uses are replaced by its value. */
export function checkAbbreviation(checker: Checker, written: Abbreviation): Specification[] {
  if (written.type && written.form !== 'IS') return checkRetyping(checker, written, written.type);
  const { at, name, isValue } = written;
  const wanted = written.type && checkSpecifier(checker, written.type);
  const value = checkExpression(checker, written.value, wanted);
  if (wanted) requireCompatible(value, wanted, `the value of '${name.text}'`);
  if (isValue && !isData(value.type)) fail(at, `${describeType(value.type)} cannot be a VAL`);
  if (!isValue) requireElement(value, 'abbreviated without VAL');
  const type = wanted ? withKnownLengths(wanted, value.type) : value.type;
  if (isKnown(value)) {
    checker.declare(name.text, { kind: 'known', value: { ...value, type } });
    return [];
  }
  return [{ kind: 'abbreviation', at, variable: declare(checker, written, type, value), value }];
}

interface Shape {
  readonly lengths: (Expression | undefined)[];
  readonly element: Type;
}

/** Here alone, the size of an array may be an expression that is not constant. */
function checkShape(checker: Checker, written: syntax.TypeSyntax): Shape {
  const lengths: (Expression | undefined)[] = [];
  let type = written;
  for (; type.kind === 'array'; type = type.element) {
    lengths.push(type.length && checkAs(checker, type.length, INT, 'the size of an array'));
  }
  if (lengths.filter((length) => !length).length > 1) {
    fail(written.at, 'at most one dimension may be left open here');
  }
  return { lengths, element: checkFixedType(checker, type, 'this type') };
}

/** The new type, with its open dimension worked out if the sizes are known. */
function fitShape(written: Abbreviation, { lengths, element }: Shape, value: Expression): Type {
  const given = bytesOf(value.type);
  const stated = lengths.filter((length) => length !== undefined).map(numberOf);
  const unit = stated.reduce<number>(
    (bytes, length) => bytes * (length ?? NaN),
    fixedBytesOf(element),
  );
  const isSettled = given !== undefined && !Number.isNaN(unit);
  const isOpen = stated.length < lengths.length;
  const open = isSettled && unit > 0 ? given / unit : undefined;
  if (isSettled && (isOpen ? !Number.isInteger(open) : unit !== given)) {
    const needs = `${isOpen ? 'a multiple of ' : ''}${unit}`;
    fail(
      value.at,
      `'${written.name.text}' needs ${needs} bytes, but ${describeType(value.type)} has ${given}`,
    );
  }
  return lengths.reduceRight(
    (inner: Type, length) => checkedArray(inner, length ? numberOf(length) : open, written.at),
    element,
  );
}

function requireRetypable(written: Abbreviation, element: Type, value: Expression): void {
  const cannot = `${describeType(value.type)} cannot be ${written.form === 'RETYPES' ? 'retyped' : 'reshaped'}`;
  if (written.form === 'RESHAPES') {
    if (!asArray(value.type)) fail(value.at, `${cannot}, since it is not an array`);
    if (sameType(innermost(element), innermost(value.type))) return;
    fail(value.at, `${cannot} into an array of ${describeType(element)}`);
  }
  const areData = isData(element) && isData(value.type);
  const areChannels = holds(element, 'channel') && holds(value.type, 'channel');
  // A channel is the address of its channel word, and may be seen as that word-sized value.
  const isAddress = [element, value.type].every((type) => type.kind === 'channel' || isData(type));
  if (!areData && !areChannels && !isAddress)
    fail(value.at, `${cannot} as ${describeType(element)}`);
}

function checkRetyping(
  checker: Checker,
  written: Abbreviation,
  specifier: syntax.TypeSyntax,
): Specification[] {
  const { at, name, isValue } = written;
  const shape = checkShape(checker, specifier);
  const value = checkExpression(checker, written.value);
  requireRetypable(written, shape.element, value);
  if (!isValue && isData(shape.element)) {
    if (!isData(value.type)) fail(value.at, 'a channel can be retyped as data only with VAL');
    requireElement(value, `${written.form === 'RETYPES' ? 'retyped' : 'reshaped'} without VAL`);
  }
  const type = fitShape(written, shape, value);
  if (isKnown(value) && isData(type) && bytesOf(type) !== undefined) {
    checker.declare(name.text, { kind: 'known', value: knownAt(at, type, bytesOfKnown(value), 0) });
    return [];
  }
  const variable = declare(checker, written, type, value);
  return [{ kind: 'retyping', at, variable, value, lengths: shape.lengths }];
}
