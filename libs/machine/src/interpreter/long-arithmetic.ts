// Arithmetic on double words. A result has its low word in A and its high word in B.
import { longShiftCycles, normaliseCycles } from '#isa';
import type { Cpu } from '../cpu.js';
import type { Operations } from './operation.js';

const WORD = 2 ** 32;

function setLong(cpu: Cpu, low: number, high: number): void {
  cpu.a = low | 0;
  cpu.b = high | 0;
}

export function shiftLeft(low: number, high: number, places: number): [number, number] {
  if (places >= 32) return [0, places < 64 ? low << (places - 32) : 0];
  return [low << places, (high << places) | ((low >>> 1) >>> (31 - places))];
}

export function shiftRight(low: number, high: number, places: number): [number, number] {
  if (places >= 32) return [places < 64 ? high >>> (places - 32) : 0, 0];
  return [(low >>> places) | ((high << 1) << (31 - places)), high >>> places];
}

function longShift(cpu: Cpu, shift: typeof shiftLeft): void {
  cpu.time += longShiftCycles(cpu.a >>> 0);
  setLong(cpu, ...shift(cpu.b, cpu.c, cpu.a >>> 0));
  cpu.c = cpu.b;
}

function checkedTop(cpu: Cpu, exact: number): void {
  cpu.a = exact | 0;
  cpu.setErrorIf(exact !== cpu.a);
}

export const longArithmetic = {
  ladd: (cpu) => checkedTop(cpu, cpu.b + cpu.a + (cpu.c & 1)),
  lsub: (cpu) => checkedTop(cpu, cpu.b - cpu.a - (cpu.c & 1)),
  lsum(cpu) {
    const sum = (cpu.b >>> 0) + (cpu.a >>> 0) + (cpu.c & 1);
    setLong(cpu, sum, Number(sum >= WORD));
  },
  ldiff(cpu) {
    const difference = (cpu.b >>> 0) - (cpu.a >>> 0) - (cpu.c & 1);
    setLong(cpu, difference, Number(difference < 0));
  },
  lmul(cpu) {
    const product = BigInt(cpu.a >>> 0) * BigInt(cpu.b >>> 0) + BigInt(cpu.c >>> 0);
    setLong(cpu, Number(BigInt.asUintN(32, product)), Number(product >> 32n));
    cpu.c = cpu.b;
  },
  ldiv(cpu) {
    if (cpu.c >>> 0 >= cpu.a >>> 0) {
      cpu.pop();
      cpu.setErrorIf(true);
      return;
    }
    const dividend = (BigInt(cpu.c >>> 0) << 32n) | BigInt(cpu.b >>> 0);
    const divisor = BigInt(cpu.a >>> 0);
    setLong(cpu, Number(dividend / divisor), Number(dividend % divisor));
    cpu.c = cpu.b;
  },
  lshl: (cpu) => longShift(cpu, shiftLeft),
  lshr: (cpu) => longShift(cpu, shiftRight),
  norm(cpu) {
    const places = cpu.b === 0 ? 32 + Math.clz32(cpu.a) : Math.clz32(cpu.b);
    cpu.time += normaliseCycles(places);
    setLong(cpu, ...shiftLeft(cpu.a, cpu.b, places));
    cpu.c = places;
  },
  xdble(cpu) {
    cpu.c = cpu.b;
    cpu.b = cpu.a >> 31;
  },
  csngl(cpu) {
    const fits = cpu.b === cpu.a >> 31;
    cpu.combine(cpu.a);
    cpu.setErrorIf(!fits);
  },
} satisfies Operations;
