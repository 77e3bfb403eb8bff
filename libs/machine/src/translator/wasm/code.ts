// WebAssembly instructions as nested arrays, with labels in place of branch depths.

export const ValueType = { i32: 0x7f, i64: 0x7e, f32: 0x7d, f64: 0x7c } as const;
export type ValueType = (typeof ValueType)[keyof typeof ValueType];

export interface Label {
  /** How deeply it is nested, while its body is being encoded; otherwise 0. */
  depth: number;
}

export type Likelihood = 'likely' | 'unlikely' | undefined;

export type Marker =
  | { kind: 'structure'; opcode: number; label: Label; hint: Likelihood; body: Code }
  | { kind: 'branch'; opcode: number; label: Label; hint: Likelihood }
  | { kind: 'table'; labels: readonly Label[] }
  | { kind: 'later'; code: () => Code };

/** A number is one byte or, to save arrays, two: an opcode in bits 8 to 15 and then its operand. */
export type Code = number | Marker | readonly Code[];

export function unsigned(value: number): Code {
  if (value < 0x80) return value;
  const bytes: number[] = [];
  let rest = value;
  for (; rest >= 0x80; rest >>>= 7) bytes.push((rest & 0x7f) | 0x80);
  bytes.push(rest);
  return bytes;
}

function signed(value: number): Code {
  const bytes: number[] = [];
  let rest = value;
  for (; rest < -0x40 || rest >= 0x40; rest >>= 7) bytes.push((rest & 0x7f) | 0x80);
  bytes.push(rest & 0x7f);
  return bytes;
}

const packed = (opcode: number, operand: number): Code => (opcode << 8) | operand;
const withIndex = (opcode: number, index: number): Code =>
  index < 0x80 ? packed(opcode, index) : [opcode, unsigned(index)];

export const newLabel = (): Label => ({ depth: 0 });

function structure(opcode: number, label: Label, body: Code, hint?: Likelihood): Marker {
  return { kind: 'structure', opcode, label, hint, body };
}

export const block = (label: Label, body: Code): Code => structure(0x02, label, body);
export const loop = (label: Label, body: Code): Code => structure(0x03, label, body);
export const when = (condition: Code, body: Code, hint?: Likelihood): Code => [
  condition,
  structure(0x04, newLabel(), body, hint),
];
export const br = (label: Label): Code => ({
  kind: 'branch',
  opcode: 0x0c,
  label,
  hint: undefined,
});
export const brIf = (label: Label, condition: Code, hint?: Likelihood): Code => [
  condition,
  { kind: 'branch', opcode: 0x0d, label, hint },
];
/** The last label takes every index that is out of range. */
export const brTable = (index: Code, labels: readonly Label[]): Code => [
  index,
  { kind: 'table', labels },
];
/** Code that depends on what has yet to be generated. */
export const later = (code: () => Code): Code => ({ kind: 'later', code });

export const RETURN: Code = 0x0f;
export const get = (local: number): Code => withIndex(0x20, local);
export const set = (local: number, value: Code): Code => [value, withIndex(0x21, local)];
export const select = (condition: Code, yes: Code, no: Code): Code => [yes, no, condition, 0x1b];
export const callIndirect = (type: number, slot: Code, args: Code): Code => [
  args,
  slot,
  [0x11, type, 0],
];
export const tailCallIndirect = (type: number, slot: Code, args: Code): Code => [
  args,
  slot,
  [0x13, type, 0],
];
export const memoryCopy = (to: Code, from: Code, length: Code): Code => [
  [to, from, length],
  [0xfc, 0x0a, 0, 0],
];

export type Unary = (x: Code) => Code;
export type Binary = (x: Code, y: Code) => Code;
export type Load = (pointer: Code, offset: number) => Code;
export type Store = (pointer: Code, offset: number, value: Code) => Code;

const unary =
  (opcode: Code): Unary =>
  (x) => [x, opcode];
const binary =
  (opcode: number): Binary =>
  (x, y) => [x, y, opcode];
const load =
  (opcode: number): Load =>
  (pointer, offset) => [pointer, packed(opcode, 0), unsigned(offset)];
const store =
  (opcode: number): Store =>
  (pointer, offset, value) => [pointer, value, packed(opcode, 0), unsigned(offset)];

export const int = (value: number): Code =>
  value >= -0x40 && value < 0x40 ? packed(0x41, value & 0x7f) : [0x41, signed(value | 0)];

export const i32 = {
  load: load(0x28),
  load8: load(0x2d),
  store: store(0x36),
  store8: store(0x3a),
  eqz: unary(0x45),
  eq: binary(0x46),
  ne: binary(0x47),
  lt: binary(0x48),
  ltU: binary(0x49),
  gt: binary(0x4a),
  gtU: binary(0x4b),
  ge: binary(0x4e),
  geU: binary(0x4f),
  clz: unary(0x67),
  popcnt: unary(0x69),
  add: binary(0x6a),
  sub: binary(0x6b),
  mul: binary(0x6c),
  div: binary(0x6d),
  rem: binary(0x6f),
  and: binary(0x71),
  or: binary(0x72),
  xor: binary(0x73),
  shl: binary(0x74),
  shr: binary(0x75),
  shrU: binary(0x76),
  wrap: unary(0xa7),
};

export const plus = (value: Code, addend: number): Code =>
  addend === 0 ? value : i32.add(value, int(addend));

export const i64 = {
  const: (value: number): Code => [0x42, signed(value)],
  load: load(0x29),
  store: store(0x37),
  ne: binary(0x52),
  clz: unary(0x79),
  add: binary(0x7c),
  sub: binary(0x7d),
  mul: binary(0x7e),
  divU: binary(0x80),
  or: binary(0x84),
  shl: binary(0x86),
  shrU: binary(0x88),
  signed: unary(0xac),
  unsigned: unary(0xad),
};

export type FloatInstructions = {
  readonly type: ValueType;
  readonly bytes: number;
  readonly const: (value: number) => Code;
  readonly load: Load;
  readonly store: Store;
} & Readonly<Record<'eq' | 'ne' | 'lt' | 'gt' | 'ge', Binary>> &
  Readonly<Record<'add' | 'sub' | 'mul' | 'div' | 'copysign', Binary>> &
  Readonly<Record<'abs' | 'ceil' | 'floor' | 'trunc' | 'nearest' | 'sqrt', Unary>> &
  Readonly<Record<'fromI32' | 'fromU32' | 'fromOtherLength' | 'toI64', Unary>>;

/** The two lengths have their opcodes in the same order, a fixed distance apart. */
function floatInstructions(wide: 0 | 1): FloatInstructions {
  const [compare, compute, convert] = wide ? [0x61, 0x99, 0xb7] : [0x5b, 0x8b, 0xb2];
  const floats = wide ? Float64Array : Float32Array;
  return {
    type: wide ? ValueType.f64 : ValueType.f32,
    bytes: floats.BYTES_PER_ELEMENT,
    const: (value) => [0x43 + wide, ...new Uint8Array(floats.of(value).buffer)],
    load: load(0x2a + wide),
    store: store(0x38 + wide),
    eq: binary(compare),
    ne: binary(compare + 1),
    lt: binary(compare + 2),
    gt: binary(compare + 3),
    ge: binary(compare + 5),
    abs: unary(compute),
    ceil: unary(compute + 2),
    floor: unary(compute + 3),
    trunc: unary(compute + 4),
    nearest: unary(compute + 5),
    sqrt: unary(compute + 6),
    add: binary(compute + 7),
    sub: binary(compute + 8),
    mul: binary(compute + 9),
    div: binary(compute + 10),
    copysign: binary(compute + 13),
    fromI32: unary(convert),
    fromU32: unary(convert + 1),
    fromOtherLength: unary(convert + 4),
    toI64: unary(0xae + 2 * wide),
  };
}

export const f32 = floatInstructions(0);
export const f64 = floatInstructions(1);
