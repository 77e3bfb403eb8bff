// npm run bench -- NAME [ARGUMENTS] runs bench/NAME.bench.ts.
import { readdirSync } from 'node:fs';
import { ExitCode, TramwayError } from '#support';

interface Benchmark {
  run(args: string[]): Promise<void>;
}

const SUFFIX = '.bench.ts';
const names = readdirSync(new URL('.', import.meta.url))
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));
const [name, ...args] = process.argv.slice(2);

try {
  if (!names.includes(name)) {
    const usage = `usage: npm run bench -- NAME [ARGUMENTS]\nNAME is one of: ${names.join(', ')}`;
    throw new TramwayError(usage, ExitCode.usage);
  }
  const benchmark = (await import(new URL(name + SUFFIX, import.meta.url).href)) as Benchmark;
  await benchmark.run(args);
} catch (error) {
  if (!(error instanceof TramwayError)) throw error;
  console.error(error.message);
  process.exitCode = error.exitCode;
}
