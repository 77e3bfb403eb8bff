// The instructions with which the T414 and T425 do single-length reals in software.
import { MOST_NEG } from '#isa';
import { shiftRight } from './long-arithmetic.js';
import type { Operations } from './operation.js';

export const SINGLE_INFINITY = 0x7f800000;

const MOST_EXPONENT = 0xff;
const Kind = { zero: 0, finite: 1, infinite: 2, nan: 3 } as const;

function kindOf(exponent: number, fraction: number): number {
  if (exponent === MOST_EXPONENT) return fraction === 0 ? Kind.infinite : Kind.nan;
  return exponent === 0 && fraction === 0 ? Kind.zero : Kind.finite;
}

export const softFloat = {
  ldinf: (cpu) => cpu.push(SINGLE_INFINITY),
  cflerr: (cpu) => cpu.setErrorIf((cpu.a & SINGLE_INFINITY) === SINGLE_INFINITY),

  /** Gives the fraction in A and the exponent in B, and appends the kind to the old B, in C. */
  unpacksn(cpu) {
    const exponent = (cpu.a >>> 23) & MOST_EXPONENT;
    const fraction = (cpu.a << 9) >>> 1;
    const kind = kindOf(exponent, fraction);
    const isFinite = kind === Kind.finite;
    cpu.c = (cpu.b << 2) | kind;
    cpu.b = isFinite ? Math.max(exponent, 1) : exponent;
    cpu.a = isFinite && exponent !== 0 ? fraction | MOST_NEG : fraction;
  },

  /** After `norm`: takes the places in C off the exponent in local 0, denormalising if need be. */
  postnormsn(cpu) {
    const exponent = (cpu.load(cpu.wptr) - cpu.c) | 0;
    cpu.c = Math.max(0, Math.min(exponent, MOST_EXPONENT));
    if (exponent <= -32) {
      cpu.a = cpu.b = 0;
    } else if (exponent <= 0) {
      const [guard, fraction] = shiftRight(cpu.a, cpu.b, 1 - exponent);
      cpu.a |= guard;
      cpu.b = fraction | 0;
    }
  },

  /** Packs the guard word in A, the fraction in B and the exponent in C, rounding to nearest. */
  roundsn(cpu) {
    const { a: guard, b: fraction, c: exponent } = cpu;
    if (exponent >= MOST_EXPONENT) {
      cpu.a = SINGLE_INFINITY;
      cpu.c = fraction << 1;
      return;
    }
    const packed = (exponent << 23) | ((fraction << 1) >>> 9);
    const roundsUp = (fraction & 0x80) !== 0 && (guard | (fraction & 0x7f) | (packed & 1)) !== 0;
    cpu.a = cpu.b = (packed + Number(roundsUp)) | 0;
    cpu.c = exponent >>> 9;
  },
} satisfies Operations;
