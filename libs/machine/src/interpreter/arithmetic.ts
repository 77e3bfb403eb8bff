// Single-word arithmetic, logic and checks. What the data sheet leaves undefined in B and C
// follows the silicon where that is known, and is otherwise left as it was.
import { MOST_NEG, hasFastNegativeProduct, highestBit, productCycles } from '#isa';
import type { Cpu } from '../cpu.js';
import { extraCycles, type Operations } from './operation.js';

/** Replaces the top two registers with an exact result, which may not fit. */
function checked(cpu: Cpu, exact: number, wrapped = exact | 0): void {
  cpu.combine(wrapped);
  cpu.setErrorIf(exact !== wrapped);
}

/** Pops the bound in A, and leaves the value that was checked against it. */
function check(cpu: Cpu, fails: boolean): void {
  cpu.pop();
  cpu.setErrorIf(fails);
}

function reverseBits(word: number): number {
  let reversed = 0;
  for (let bit = 0; bit < 32; bit++) reversed = (reversed << 1) | ((word >>> bit) & 1);
  return reversed;
}

function crc(cpu: Cpu, bits: number): void {
  let { a: data, b: sum } = cpu;
  for (let bit = 0; bit < bits; bit++) {
    sum = ((sum << 1) | (data >>> 31)) ^ (sum < 0 ? cpu.c : 0);
    data <<= 1;
  }
  cpu.combine(sum);
}

export const arithmetic = {
  add: (cpu) => checked(cpu, cpu.b + cpu.a),
  sub: (cpu) => checked(cpu, cpu.b - cpu.a),
  mul: (cpu) => checked(cpu, cpu.b * cpu.a, Math.imul(cpu.b, cpu.a)),
  div(cpu) {
    const fails = cpu.a === 0 || (cpu.a === -1 && cpu.b === MOST_NEG);
    cpu.combine(fails ? cpu.a : (cpu.b / cpu.a) | 0);
    cpu.setErrorIf(fails);
  },
  rem(cpu) {
    const fails = cpu.a === 0;
    cpu.combine(fails ? cpu.b : (cpu.b % cpu.a) | 0);
    cpu.setErrorIf(fails);
  },
  sum: (cpu) => cpu.combine((cpu.b + cpu.a) | 0),
  diff: (cpu) => cpu.combine((cpu.b - cpu.a) | 0),
  prod(cpu) {
    cpu.time += productCycles(cpu.a, hasFastNegativeProduct(cpu.config.cpu));
    cpu.combine(Math.imul(cpu.b, cpu.a));
  },
  fmul(cpu) {
    const product = BigInt(cpu.a) * BigInt(cpu.b);
    const whole = product >> 31n;
    // Ties go to the even neighbour.
    const roundsUp = BigInt.asUintN(31, product) + (whole & 1n) > 1n << 30n;
    if (roundsUp) cpu.time += extraCycles('fmul');
    checked(cpu, Number(whole) + Number(roundsUp));
  },
  gt: (cpu) => cpu.combine(Number(cpu.b > cpu.a)),

  and: (cpu) => cpu.combine(cpu.b & cpu.a),
  or: (cpu) => cpu.combine(cpu.b | cpu.a),
  xor: (cpu) => cpu.combine(cpu.b ^ cpu.a),
  not(cpu) {
    cpu.a = ~cpu.a;
  },
  shl(cpu) {
    cpu.time += cpu.a >>> 0;
    cpu.combine(cpu.a >>> 0 < 32 ? cpu.b << cpu.a : 0);
  },
  shr(cpu) {
    cpu.time += cpu.a >>> 0;
    cpu.combine(cpu.a >>> 0 < 32 ? (cpu.b >>> cpu.a) | 0 : 0);
  },

  rev(cpu) {
    const { a } = cpu;
    cpu.a = cpu.b;
    cpu.b = a;
  },
  dup: (cpu) => cpu.push(cpu.a),
  pop(cpu) {
    cpu.c = cpu.pop();
  },
  mint: (cpu) => cpu.push(MOST_NEG),

  csub0: (cpu) => check(cpu, cpu.b >>> 0 >= cpu.a >>> 0),
  ccnt1: (cpu) => check(cpu, cpu.b === 0 || cpu.b >>> 0 > cpu.a >>> 0),
  cword: (cpu) => check(cpu, cpu.a !== MOST_NEG && (cpu.b >= cpu.a || cpu.b < (-cpu.a | 0))),
  xword: (cpu) => cpu.combine(cpu.b & cpu.a ? cpu.b | -cpu.a : cpu.b),

  crcword: (cpu) => crc(cpu, 32),
  crcbyte: (cpu) => crc(cpu, 8),
  bitcnt(cpu) {
    cpu.time += highestBit(cpu.a);
    let count = cpu.b;
    for (let bits = cpu.a; bits !== 0; bits &= bits - 1) count++;
    cpu.combine(count | 0);
  },
  bitrevword(cpu) {
    cpu.a = reverseBits(cpu.a);
  },
  bitrevnbits(cpu) {
    const bits = cpu.a >>> 0;
    const reversed = reverseBits(cpu.b);
    cpu.time += bits;
    if (bits === 0 || bits >= 64) cpu.combine(0);
    else cpu.combine(bits <= 32 ? (reversed >>> (32 - bits)) | 0 : reversed << (bits - 32));
  },
} satisfies Operations;
