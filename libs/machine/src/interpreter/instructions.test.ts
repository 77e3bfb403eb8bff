import { describe, expect, test } from 'vitest';
import { CODE, WORKSPACE, run } from '../testing/rig.js';

const MIN = -0x80000000;
const MAX = 0x7fffffff;
const ONE = 0x3f800000;

/** Operands are given in the order that they are loaded, so the last is in A. */
const apply = (name, operands, cpu = 't805') =>
  run(`${operands.map((operand) => `ldc ${operand}`).join(';')}; ${name}`, { cpu });

describe('results', () => {
  test.each([
    ['add', [MAX, 1], { a: MIN, error: true }],
    ['sub', [3, 5], { a: -2, error: false }],
    ['mul', [65536, 32768], { a: MIN, error: true }],
    ['mul', [65536, -32768], { a: MIN, error: false }],
    ['div', [-7, 2], { a: -3, error: false }],
    ['div', [MIN, -1], { error: true }],
    ['rem', [-7, 2], { a: -1, error: false }],
    ['rem', [1, 0], { error: true }],
    ['prod', [MAX, 2], { a: -2, error: false }],
    ['fmul', [0x40000000, 0x40000000], { a: 0x20000000 }],
    ['fmul', [3, 0x40000000], { a: 2 }],
    ['fmul', [5, 0x40000000], { a: 2 }],
    ['fmul', [MIN, MIN], { error: true }],
    ['shl', [1, 32], { a: 0 }],
    ['shr', [-1, 28], { a: 15 }],
    ['ladd', [1, MAX, 0], { a: MIN, error: true }],
    ['lsub', [1, 5, 2], { a: 2, error: false }],
    ['lsum', [1, -1, 0], { a: 0, b: 1 }],
    ['ldiff', [1, 0, 0], { a: -1, b: 1 }],
    ['lmul', [-1, -1, -1], { a: 0, b: -1 }],
    ['ldiv', [1, 1, 2], { a: MIN, b: 1, error: false }],
    ['ldiv', [2, 0, 2], { error: true }],
    ['lshl', [0, 3, 31], { a: MIN, b: 1 }],
    ['lshr', [6, 0, 33], { a: 3, b: 0 }],
    ['norm', [0, 1], { a: 0, b: MIN, c: 63 }],
    ['norm', [0, 0], { c: 64 }],
    ['xdble', [-5], { a: -5, b: -1 }],
    ['csngl', [0, -1], { error: true }],
    ['xword', [0x80, 0x80], { a: -128 }],
    ['cword', [128, 0x80], { error: true }],
    ['cword', [-128, 0x80], { error: false }],
    ['csub0', [-1, 10], { a: -1, error: true }],
    ['ccnt1', [10, 10], { a: 10, error: false }],
    ['wcnt', [-5], { a: -2, b: 3 }],
    ['wsubdb', [3, 5], { a: 29 }],
    ['bitcnt', [2, 0xf0f], { a: 10 }],
    ['bitrevword', [6], { a: 0x60000000 }],
    ['bitrevnbits', [0xf1, 4], { a: 8 }],
    ['crcword', [0x04c11db7, 1, 0], { a: 0x04c11db7 }],
    ['crcbyte', [0x04c11db7, 0, 0xa5000000], { a: 0xa5 }],
    ['pop', [1, 2, 3], { a: 2, b: 1, c: 3 }],
  ])('%s of %j', (name, operands, expected) => {
    expect(apply(name, operands)).toMatchObject(expected);
  });

  test.each([
    ['unpacksn', [2, 0x3fc00000], { a: 0xc0000000 | 0, b: 127, c: 9 }],
    ['unpacksn', [0, 1], { a: 0x100, b: 1, c: 1 }],
    ['unpacksn', [0, 0x7f800001], { c: 3 }],
    ['roundsn', [127, 0x80000080, 0], { a: ONE }],
    ['roundsn', [127, 0x80000080, 1], { a: ONE + 1 }],
    ['roundsn', [255, MIN, 0], { a: 0x7f800000 }],
    ['stl 0; ldc 3; mint; ldc 0; postnormsn', [2], { a: 0, b: 0x20000000, c: 0 }],
    ['cflerr', [0xff800000], { error: true }],
  ])('on a T414, %s of %j', (name, operands, expected) => {
    expect(apply(name, operands, 't414')).toMatchObject(expected);
  });

  test.each([
    ['move2dall', [1, 0, 9, 0, 6, 9]],
    ['move2dnonzero', [1, 9, 9, 9, 6, 9]],
    ['move2dzero', [9, 0, 9, 0, 9, 9]],
  ])('%s', (name, bytes) => {
    const { chip, address } = run(`ldc 4; ldc 3; ldc 2; move2dinit; ldc from; ldc to; ldc 2; ${name}
      stopp; from: .byte 1, 0, 3, 4, 0, 6; to: .byte 9, 9, 9, 9, 9, 9`);
    expect([...chip.readMemory(address('to'), 6)]).toEqual(bytes);
  });

  test('a rounding mode lasts for one FPU instruction', () => {
    const third = 'ldlp 0; fpi32tor32; ldlp 1; fpi32tor32';
    const { local } = run(`ldc 1; stl 0; ldc 3; stl 1
      ${third}; fpurz; fpdiv; ldlp 2; fpstnlsn; ${third}; fpdiv; ldlp 3; fpstnlsn`);
    expect([local(2), local(3)]).toEqual([0x3eaaaaaa, 0x3eaaaaab]);
  });

  test('a remainder leaves its quotient behind it', () => {
    const { local } = run(`ldc 11; stl 0; ldc 4; stl 1; ldlp 0; fpi32tor64; ldlp 1; fpi32tor64
      fpremfirst; eqc 0; cj done; step: fpremstep; cj step
      done: ldlp 2; fpstnli32; ldlp 3; fpstnli32`);
    expect([local(2), local(3)]).toEqual([-1, 3]);
  });

  test('a breakpoint swaps context with the debugger, and j 0 is one only when enabled', () => {
    const { a, word, address } = run(`
      ldc #80000400; ldmemstartval; stnl 2; ldc debugger; ldmemstartval; stnl 3
      j 0; setj0break; ldc 7; j 0; after: seterr; debugger: stl 0; ldl 0`);
    expect([a, word(0x80000400)]).toEqual([7, 7]);
    expect([word(0x80000078), word(0x8000007c)]).toEqual([WORKSPACE, address('after')]);
  });
});

describe('models', () => {
  test.each([
    ['t414', { a: 3, b: 2 }],
    ['t800', { a: 3, b: 1 }],
    ['t425', { a: 0, b: 3 }],
    ['t805', { a: 10, b: 3 }],
  ])('lddevid identifies a %s', (cpu, expected) => {
    expect(apply('lddevid', [1, 2, 3], cpu)).toMatchObject(expected);
  });

  test.each([
    ['t414', 'dup', '--cpu t425 or --cpu t800 or --cpu t805'],
    ['t425', 'fpadd', '--cpu t800 or --cpu t805'],
    ['t800', 'pop', '--cpu t425 or --cpu t805'],
    ['t805', 'ldinf', '--cpu t414 or --cpu t425'],
  ])('a %s stops at %s', (cpu, name, hint) => {
    expect(run(name, { cpu }).chip.halt).toMatchObject({
      cause: 'illegal-instruction',
      address: CODE,
      message: expect.stringMatching(`${name}, met at #80002000; try ${hint}$`),
    });
  });

  test('an error halts only in halt mode, at the instruction that set it', () => {
    const { chip, address, result } = run('seterr; testerr; sethalterr; mint; here: adc -1');
    expect(result).toBe('halted');
    expect(chip.halt).toMatchObject({ cause: 'error', address: address('here') });
  });
});

describe('cycles', () => {
  test.each([
    ['ldc #123', 3],
    ['ldc 0; cj 0', 1 + 4],
    ['ldc 1; cj 0', 1 + 2],
    ['ldc 3; ldc 5; mul', 2 + 1 + 38],
    ['ldc 3; ldc 9; prod', 2 + 3 + 4],
    ['ldc 3; ldc -2; prod', 3 + 1 + 5],
    ['ldc 3; ldc 9; shl', 2 + 1 + 9 + 2],
    ['ldc 0; ldc 3; ldc 40; lshl', 4 + 1 + 40 - 28],
    ['ldc 0; ldc 0; norm', 2 + 1 + 3],
    ['ldlp 0; ldlp 8; ldc 12; move', 3 + 1 + 2 * 3 + 8],
    ['ldlp 0; adc 1; ldlp 8; ldc 12; move', 4 + 1 + 2 * 4 + 8],
    ['ldc 3; stl 1; top: ldlp 0; ldc end - top; lend; end:', 2 + 3 * 3 + 2 * 10 + 5],
  ])('%s takes %i', (source, cycles) => {
    expect(run(source).cycles).toBe(cycles);
  });

  test('the CPU works on while the FPU multiplies', () => {
    const multiply = (meanwhile) => run(`fpldzerodb; fpdup; fpmul; ${meanwhile}; fpdup`).cycles;
    expect(multiply('')).toBe(3 + 2 + 1 + 18 + 1);
    expect(multiply('ldl 0; ldl 1; add; stl 0')).toBe(multiply(''));
    expect(multiply('ldc 1; ldc 1; mul')).toBe(3 + 2 + 2 + 41 + 2);
  });

  test('wait states are paid only outside the chip', () => {
    const cost = (address) =>
      run(`ldc ${address}; ldnl 0`, { waitStates: 3, origin: 0x80000400 | 0 }).cycles;
    expect([cost('#80000FFC'), cost('#80001000')]).toEqual([10, 13]);
  });
});

describe('memory that is not fitted', () => {
  const probe = (address, memoryBytes) => run(`ldc 7; ldc ${address}; stnl 0`, { memoryBytes });

  test('echoes the board at the next power of two, but not the memory on the chip', () => {
    expect(probe('#80014000', 65536).word(0x80004000)).toBe(7);
    expect(probe('#80010400', 65536).word(0x80000400)).toBe(0);
  });

  test('keeps nothing below that', () => {
    expect(probe('#8000C000', 49152).word(0x8000c000)).toBe(0);
    expect(probe('#8000BFFC', 49152).word(0x8000bffc)).toBe(7);
  });
});
