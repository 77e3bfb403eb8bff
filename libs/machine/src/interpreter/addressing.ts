// Subscripts, bytes and block moves.
import { CYCLES_PER_WORD_MOVED, move2dCycles, wordsSpanned } from '#isa';
import type { Cpu } from '../cpu.js';
import type { Operations } from './operation.js';

function chargeWaitStates(cpu: Cpu, to: number, from: number, length: number): void {
  cpu.access(from, wordsSpanned(from, length));
  cpu.access(to, wordsSpanned(to, length));
}

export function moveBlock(cpu: Cpu, to: number, from: number, length: number): void {
  chargeWaitStates(cpu, to, from, length);
  cpu.memory.copy(to, from, length);
}

/** Moves the rows that `move2dinit` described: all their bytes, or those that `copies` accepts. */
function move2d(cpu: Cpu, copies?: (byte: number) => boolean): void {
  const { memory, move2d: shape } = cpu;
  const width = memory.usableLength(cpu.a);
  const rows = width > 0 ? Math.ceil(memory.usableLength(shape.rows * width) / width) : 0;
  for (let row = 0; row < rows; row++) {
    const to = (cpu.b + Math.imul(row, shape.toStride)) | 0;
    const from = (cpu.c + Math.imul(row, shape.fromStride)) | 0;
    chargeWaitStates(cpu, to, from, width);
    if (!copies) memory.copy(to, from, width);
    for (let column = 0; copies && column < width; column++) {
      const byte = memory.readByte(from + column);
      if (copies(byte)) memory.writeByte(to + column, byte);
    }
  }
  cpu.spend(move2dCycles(wordsSpanned(cpu.c, width), rows));
}

export const addressing = {
  bsub: (cpu) => cpu.combine((cpu.a + cpu.b) | 0),
  wsub: (cpu) => cpu.combine((cpu.a + (cpu.b << 2)) | 0),
  wsubdb: (cpu) => cpu.combine((cpu.a + (cpu.b << 3)) | 0),
  bcnt(cpu) {
    cpu.a <<= 2;
  },
  wcnt(cpu) {
    cpu.c = cpu.b;
    cpu.b = cpu.a & 3;
    cpu.a >>= 2;
  },
  lb(cpu) {
    cpu.access(cpu.a);
    cpu.a = cpu.memory.readByte(cpu.a);
  },
  sb(cpu) {
    cpu.access(cpu.a);
    cpu.memory.writeByte(cpu.a, cpu.b);
    cpu.a = cpu.c;
  },
  move(cpu) {
    const length = cpu.memory.usableLength(cpu.a);
    moveBlock(cpu, cpu.b, cpu.c, length);
    cpu.spend(CYCLES_PER_WORD_MOVED * wordsSpanned(cpu.c, length));
  },
  move2dinit(cpu) {
    cpu.move2d = { rows: cpu.a, toStride: cpu.b, fromStride: cpu.c };
  },
  move2dall: (cpu) => move2d(cpu),
  move2dnonzero: (cpu) => move2d(cpu, (byte) => byte !== 0),
  move2dzero: (cpu) => move2d(cpu, (byte) => byte === 0),
} satisfies Operations;
