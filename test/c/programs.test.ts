import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { packagePath } from '#support';
import { compileFile, runToExit } from '../testing/run-in-process.js';

const FOLDER = packagePath('test', 'c', 'programs');
const PROGRAMS = readdirSync(FOLDER).filter((name) => name.endsWith('.c'));
const WITHOUT_AN_FPU = ['expressions.c', 'aggregates.c', 'mathematics.c'];

describe('the self-checking C programs', () => {
  it.each([
    ...PROGRAMS.map((name) => [name, 't805'] as const),
    ...WITHOUT_AN_FPU.map((name) => [name, 't414'] as const),
  ])('%s on a %s', async (name, cpu) => {
    const { report, output } = await runToExit(await compileFile(`${FOLDER}/${name}`, cpu));
    expect([output, report.exitCode]).toEqual(['', 0]);
  });
});
