import { ir, type Expression, type ValueType } from '../../ir/index.js';

const WORDS = [
  0, 1, -1, 2, 3, 4, 8, 12, 15, 16, 255, 256, -256, 65535, 0x7fffffff, -0x80000000, -0x7fffffff,
];
const FLOATS = [
  0,
  -0,
  1,
  -1,
  2,
  0.5,
  1.5,
  2.5,
  0.1,
  1e10,
  2 ** 31,
  -(2 ** 63),
  Infinity,
  -Infinity,
  NaN,
];

/** A seeded source of choices and of awkward numbers. */
export class Random {
  constructor(private state: number) {}

  word(): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    const mixed = Math.imul(this.state ^ (this.state >>> 16), 0x21f0aaad);
    const again = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return again ^ (again >>> 15);
  }

  below(limit: number): number {
    return (this.word() >>> 0) % limit;
  }

  chance(oneIn: number): boolean {
    return this.below(oneIn) === 0;
  }

  pick<const T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)];
  }

  list<T>(least: number, most: number, make: () => T): T[] {
    return Array.from({ length: least + this.below(most - least + 1) }, make);
  }

  /** Often an edge case, or a run of ones or zeros. */
  awkwardWord(): number {
    const choices = [
      this.pick(WORDS),
      this.word(),
      this.word() >> this.below(32),
      this.word() << this.below(32),
      ~(this.word() << this.below(32)),
    ];
    return this.pick(choices);
  }

  finite(type): Expression {
    return ir.float(type, (this.below(2001) - 1000) / this.pick([1, 4, 7]));
  }

  /** Any bit pattern, but often near one or at either end of the exponents. */
  awkwardFloat(type: 'f32' | 'f64'): number {
    if (this.chance(6)) return this.pick(FLOATS);
    const [fractionBits, most] = type === 'f32' ? [23, 255] : [20, 2047];
    const exponent = this.pick([
      this.below(most),
      this.below(3),
      most - 1 - this.below(2),
      (most >> 1) + this.below(70) - 4,
      most >> 1,
    ]);
    const high =
      (this.below(2) << 31) |
      (exponent << fractionBits) |
      (this.awkwardWord() & ((1 << fractionBits) - 1));
    if (type === 'f32') return new Float32Array(Int32Array.of(high).buffer)[0];
    return new Float64Array(Int32Array.of(this.awkwardWord(), high).buffer)[0];
  }

  constant(type: ValueType, awkward = this.chance(8)): Expression {
    if (type === 'i32') return ir.int(this.awkwardWord());
    if (type !== 'i64')
      return awkward ? ir.float(type, this.awkwardFloat(type)) : this.finite(type);
    const low = BigInt(this.awkwardWord());
    return ir.long(this.chance(3) ? low : (BigInt(this.awkwardWord()) << 32n) + low);
  }
}
