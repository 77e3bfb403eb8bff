// npm run bench -- nist SRC-FOLDER [NAME-PATTERN] [--reports FOLDER]
// Runs the NIST COBOL-85 suite, and counts the programs that report no failed test.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { MemoryFileSystem } from '#host';
import { memoryFiles } from '#lang';
import { TramwayError } from '#support';
import { printTable } from './measure.js';
import { REPORT_FILE } from './nist/prepare.js';
import { compileAndRun } from './nist/compile-and-run.js';
import { type Case, MODULES, readSuite } from './nist/suite.js';

const MAX_SIMULATED_SECONDS = 300;
const SWITCHES = { COB_SWITCH_1: 'ON', COB_SWITCH_2: 'OFF' };

interface Result {
  readonly name: string;
  readonly problem?: string;
  /** A program with no summary only prepares files for the next, or prints for a person to read. */
  readonly summarised: boolean;
  readonly passed: number;
  readonly failed: number;
  readonly deleted: number;
  readonly toInspect: number;
}

function judge(name: string, report: string, problem: string | undefined): Result {
  const count = (what: RegExp): number => Number(what.exec(report)?.[1] ?? 0);
  const failed = Math.max(count(/(\d+) +TEST\(S\) FAILED/), report.match(/ FAIL\* /g)?.length ?? 0);
  const summarised = report.includes('TEST(S) FAILED');
  return {
    name,
    problem: problem ?? (failed > 0 ? `${failed} failed` : undefined),
    summarised,
    failed,
    passed: count(/(\d+) OF \d+ +TESTS WERE EXECUTED/),
    deleted: count(/(\d+) +TEST\(S\) DELETED/),
    toInspect: count(/(\d+) +TEST\(S\) REQUIRE INSPECTION/),
  };
}

function printSummary(cases: readonly Case[], results: readonly Result[]): void {
  const rows = MODULES.map((module) => {
    const all = cases.filter(({ name }) => name.startsWith(module));
    const run = results.filter(({ name }) => name.startsWith(module));
    const excused = (why: Case['excuse']): number =>
      all.filter(({ excuse }) => excuse === why).length;
    const totals = (['passed', 'failed', 'deleted', 'toInspect'] as const).map((what) =>
      run.reduce((sum, each) => sum + each[what], 0),
    );
    return [
      module,
      all.length,
      excused('flagging test'),
      excused('subprogram'),
      run.length,
      run.filter(({ problem }) => !problem).length,
      ...totals,
    ];
  });
  const heading = [
    'Module',
    'Files',
    'Flagging',
    'Subprograms',
    'Runnable',
    'No failure',
    'Tests passed',
    'Failed',
    'Deleted',
    'To inspect',
  ];
  printTable([heading, ...rows.filter(([, files]) => files !== 0)]);
  const silent = results.filter(({ summarised, problem }) => !summarised && !problem);
  console.log(
    `\nRan to the end, but print no summary: ${silent.map(({ name }) => name).join(' ')}`,
  );
}

export async function run(args: string[]): Promise<void> {
  const { positionals, values } = parseArgs({
    args,
    allowPositionals: true,
    options: { reports: { type: 'string' } },
  });
  const [folder, pattern = ''] = positionals;
  if (!folder) throw new TramwayError('name the src folder of the NIST COBOL-85 suite');
  const suite = readSuite(folder);
  const files = memoryFiles(suite.sources);
  const cases = suite.cases.filter(({ name }) => new RegExp(pattern).test(name));
  const results: Result[] = [];
  let disk = new MemoryFileSystem();
  for (const { name, paths, input, inheritsFiles } of cases.filter(({ excuse }) => !excuse)) {
    if (!inheritsFiles) disk = new MemoryFileSystem();
    const { problem, output } = await compileAndRun(
      paths,
      { files },
      { disk, input, environment: SWITCHES, maxSeconds: MAX_SIMULATED_SECONDS },
    );
    const printed = disk.written().get(REPORT_FILE);
    if (printed) disk.remove(REPORT_FILE);
    const report = Buffer.from(printed ?? []).toString('latin1') + output;
    const result = judge(name, report, problem);
    results.push(result);
    if (result.problem) console.log(`${name}: ${result.problem.trimEnd()}`);
    if (values.reports === undefined) continue;
    mkdirSync(values.reports, { recursive: true });
    writeFileSync(join(values.reports, `${name}.log`), report, 'latin1');
  }
  printSummary(cases, results);
}
