import { describe, expect, it } from 'vitest';
import { packagePath } from '#support';
import { Started, TRAMWAY } from '../testing/processes.js';

function runExample(name: string, ...options: string[]) {
  const args = [TRAMWAY, 'run', packagePath('examples', name), ...options];
  return new Started(process.execPath, args, { input: '' }).result();
}

async function outputOf(name: string, ...options: string[]) {
  const { code, stdout, stderr } = await runExample(name, ...options);
  expect([code, stderr]).toEqual([0, '']);
  return stdout.replaceAll('\r', '');
}

/** The board of life.occ after some generations, worked out on one array. */
function life(generations: number) {
  const [rows, columns] = [20, 64];
  const seed = ['9,31', '9,32', '10,30', '10,31', '11,31'];
  const make = (cell: (y: number, x: number) => boolean) =>
    Array.from({ length: rows }, (_, y) => Array.from({ length: columns }, (_, x) => cell(y, x)));
  let board = make((y, x) => seed.includes(`${y},${x}`));
  for (let generation = 0; generation < generations; generation++) {
    const old = board;
    board = make((y, x) => {
      const around = [-1, 0, 1].flatMap((dy) =>
        [-1, 0, 1].filter((dx) => old.at((y + dy) % rows)!.at((x + dx) % columns)),
      );
      return around.length === 3 || (around.length === 4 && old[y][x]);
    });
  }
  return board.map((row) => `${row.map((cell) => (cell ? '#' : '.')).join('')}\n`).join('');
}

describe('the occam examples', () => {
  it('commstime counts, at about the speed of a T800', async () => {
    const [count, nanoseconds] = (await outputOf('commstime.occ')).match(/\d+/g)!.map(Number);
    expect(count).toBe(19999);
    expect(nanoseconds).toBeGreaterThan(10_000);
    expect(nanoseconds).toBeLessThan(20_000);
  });

  it('the philosophers all eat, and deadlock without their doorkeeper', async () => {
    expect((await outputOf('philosophers.occ')).match(/ate 3 meals/g)).toHaveLength(5);
    const { code, stderr } = await runExample('philosophers.occ', '-D', 'NO.DOORKEEPER');
    expect(code).toBe(71);
    expect(stderr).toMatch(/philosophers\.occ:\d+.*philosopher.*right/);
  });

  it('the sieve finds the primes', async () => {
    const numbers = Array.from({ length: 999 }, (_, index) => index + 2);
    const primes = numbers.filter((n) => numbers.every((d) => d >= n || n % d !== 0));
    expect((await outputOf('sieve.occ')).match(/\d+/g)!.map(Number)).toEqual(primes);
  });

  it('the ring sorts', async () => {
    const [text, sorted] = (await outputOf('sort-ring/sort-ring.pgm')).split('\n');
    expect(text).toContain('quick');
    expect(sorted).toBe([...text].sort().join(''));
  });

  it('Life on a torus agrees with Life on one array', async () => {
    expect((await outputOf('life.occ')).split('generation 120\n')[1]).toBe(life(120));
  });

  it('the census counts the nodes of a shape', async () => {
    expect(await outputOf('census.occ', '--network', 'mesh:3x4')).toBe('nodes that answered: 12\n');
  });
});
