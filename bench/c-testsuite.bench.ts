// npm run bench -- c-testsuite DIRECTORY [MODEL] [NAME...]
// Runs the programs of c-testsuite's tests/single-exec, unchanged.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { failureOf, suiteOf } from './c/suite.js';

export async function run(args: string[]): Promise<void> {
  const { cpu, paths } = suiteOf(args, "c-testsuite's tests/single-exec");
  let passed = 0;
  for (const path of paths) {
    const failure = await failureOf(path, cpu, readFileSync(`${path}.expected`, 'utf8'));
    if (failure) console.log(`${basename(path)}: ${failure}`);
    else passed++;
  }
  console.log(`${passed} of ${paths.length} pass on a ${cpu}`);
}
