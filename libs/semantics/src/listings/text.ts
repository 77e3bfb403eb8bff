/** Expressions and messages as occam would write them. */
import type { occam } from '#lang';
import {
  fixedBytesOf,
  isRealName,
  knownAt,
  primitiveOf,
  realFromBits,
  underlying,
} from '../occam.js';
import type { Bytes } from '../store.js';

const MOST_ELEMENTS = 40;
const NOWHERE = { file: '', line: 0, column: 0 };
const ESCAPES: Readonly<Record<string, string>> = {
  '\n': '*n',
  '\r': '*c',
  '\t': '*t',
  '*': '**',
  '"': '*"',
  "'": "*'",
};

function showCharacter(code: number): string {
  const character = String.fromCharCode(code);
  if (Object.hasOwn(ESCAPES, character)) return ESCAPES[character];
  return /[ -~]/.test(character)
    ? character
    : `*#${code.toString(16).toUpperCase().padStart(2, '0')}`;
}

export function showScalar(name: occam.PrimitiveName, bits: bigint): string {
  if (name === 'BOOL' && bits <= 1n) return bits === 0n ? 'FALSE' : 'TRUE';
  if (name === 'BYTE') return `'${showCharacter(Number(bits))}'`;
  if (!isRealName(name)) return `${bits}`;
  const real = realFromBits(name, bits);
  const short = Number(real.toPrecision(7));
  const text = `${name === 'REAL32' && Math.fround(short) === real ? short : real}`;
  return /^-?\d+$/.test(text) ? `${text}.0` : text;
}

/** A value of `type`, or the bytes themselves if they are not of its size. */
export function showBytes(
  type: occam.Type,
  { data, known }: Partial<Bytes> & Pick<Bytes, 'data'>,
): string {
  const structure = underlying(type);
  const part = (own: occam.Type, offset: number): string => {
    const end = offset + fixedBytesOf(own);
    return showBytes(own, {
      data: data.subarray(offset, end),
      known: known?.subarray(offset, end),
    });
  };
  if (structure.kind === 'primitive' && data.length === fixedBytesOf(structure)) {
    const value = knownAt(NOWHERE, structure, data, 0);
    if (known?.includes(0)) return 'undef';
    if (value.kind === 'constant') return showScalar(structure.name, value.value);
  }
  if (structure.kind === 'record' && data.length === structure.bytes) {
    return `[${structure.fields.map((field) => part(field.type, field.offset)).join(', ')}]`;
  }
  const isArray = structure.kind === 'array' && data.length % fixedBytesOf(structure.element) === 0;
  if (!isArray || primitiveOf(structure.element) === 'BYTE') {
    const text = Array.from(data.subarray(0, MOST_ELEMENTS), showCharacter).join('');
    return `"${text}${data.length > MOST_ELEMENTS ? '...' : ''}"`;
  }
  const stride = fixedBytesOf(structure.element);
  const count = data.length / stride;
  const items = Array.from({ length: Math.min(count, MOST_ELEMENTS) }, (_, index) =>
    part(structure.element, index * stride),
  );
  return `[${items.join(', ')}${count > MOST_ELEMENTS ? ', ...' : ''}]`;
}

function showOperand(operand: occam.Expression): string {
  const isCompound = ['monadic', 'dyadic', 'conversion', 'size'].includes(operand.kind);
  return isCompound ? `(${show(operand)})` : show(operand);
}

function typeName(type: occam.Type): string {
  return 'name' in type ? type.name : type.kind;
}

export function show(expression: occam.Expression): string {
  switch (expression.kind) {
    case 'name':
      return expression.variable.name;
    case 'constant':
      return showScalar(primitiveOf(expression.type) ?? 'INT', expression.value);
    case 'data':
      return showBytes(expression.type, { data: expression.bytes });
    case 'subscript':
      return `${show(expression.base)}[${show(expression.index)}]`;
    case 'field':
      return `${show(expression.base)}[${expression.field.name}]`;
    case 'slice': {
      const count = expression.count ? ` FOR ${show(expression.count)}` : '';
      return `[${show(expression.base)} FROM ${show(expression.from)}${count}]`;
    }
    case 'table':
      return `[${showList(expression.items)}]`;
    case 'monadic':
      return `${expression.operator} ${showOperand(expression.operand)}`;
    case 'dyadic':
      return `${showOperand(expression.left)} ${expression.operator} ${showOperand(expression.right)}`;
    case 'conversion': {
      const rounding = expression.rounding ? ` ${expression.rounding}` : '';
      return `${typeName(expression.type)}${rounding} ${showOperand(expression.operand)}`;
    }
    case 'size':
      return `SIZE ${showOperand(expression.operand)}`;
    case 'bytesin':
      return `BYTESIN (${show(expression.operand)})`;
    case 'call':
      return `${expression.routine.name} (${showList(expression.actuals)})`;
    case 'valof':
      return `(VALOF at line ${expression.valof.at.line})`;
  }
}

export function showList(expressions: readonly occam.Expression[]): string {
  return expressions.map(show).join(', ');
}

function showInput(input: occam.Input): string {
  switch (input.kind) {
    case 'input':
      return input.items
        .map(({ count, value }) => (count ? `${show(count)}::` : '') + show(value))
        .join('; ');
    case 'caseInput':
      return 'CASE';
    case 'readTimer':
      return show(input.target);
    case 'delay':
      return `AFTER ${show(input.time)}`;
  }
}

export function showGuard({ condition, input }: occam.Alternative & { kind: 'guarded' }): string {
  const guard = input ? `${show(input.channel)} ? ${showInput(input)}` : 'SKIP';
  return condition ? `${showOperand(condition)} & ${guard}` : guard;
}
