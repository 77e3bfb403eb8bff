// npm run bench -- cobol-scale [RECORDS]
// How the simulated cycles of sorting and of indexing grow with ten times as many records.
import { memoryFiles } from '#lang';
import { TramwayError } from '#support';
import { printTable } from './measure.js';
import { compileAndRun } from './nist/compile-and-run.js';

const DEFAULT_RECORDS = 5000;
const GROWTH = 10;
const TARGET_RATIO = 15;
const MAX_SIMULATED_SECONDS = 10_000;

const RECORD = '01 r. 05 k pic 9(8). 05 branch pic 9(3). 05 pic x(69).';

/** Runs a statement for each record. The keys are all different, and come in a scattered order. */
function forEach(records: number, statement: string): string {
  return `perform varying n from 1 by 1 until n > ${records}
    compute k = function mod (n * 48271, 99999989) compute branch = function mod (k, 997)
    ${statement} end-perform`;
}

function source(selects: string, files: string, procedure: string): string {
  return `program-id. scale. environment division. input-output section. file-control. ${selects}
    data division. file section. ${files} working-storage section.
    01 n pic 9(8) comp. 01 seen pic 9(8) value 0. 01 previous-key pic 9(8) value 0.
    procedure division. ${procedure} display seen stop run.
    count-in-order. if k > previous-key add 1 to seen end-if move k to previous-key.`;
}

const WORKLOADS: Readonly<Record<string, (records: number) => string>> = {
  'SORT from file to file': (records) =>
    source(
      'select f assign "f". select w assign "w".',
      `fd f. ${RECORD} sd w. 01 wr. 05 wk pic 9(8). 05 pic x(72).`,
      `open output f ${forEach(records, 'write r')} close f sort w ascending wk using f giving f
       open input f perform ${records} times read f perform count-in-order end-perform`,
    ),
  'Indexed, two keys: write, read by key, read in order': (records) =>
    source(
      'select f assign "f" indexed access dynamic record key k alternate key branch with duplicates.',
      `fd f. ${RECORD}`,
      `open output f ${forEach(records, 'write r')} close f open input f ${forEach(records, 'read f')}
       start f first perform ${records} times read f next perform count-in-order end-perform`,
    ),
};

/** Cycles from the start of the run to its end, including the waits for the host's link. */
async function cyclesOf(text: string, records: number): Promise<number> {
  const files = memoryFiles({ 'scale.cob': text });
  const { problem, output, report } = await compileAndRun(
    ['scale.cob'],
    { files },
    { maxSeconds: MAX_SIMULATED_SECONDS },
  );
  if (!report || problem) throw new TramwayError(problem ?? 'there is no report');
  if (Number(output) !== records)
    throw new TramwayError(`${Number(output)} of ${records} records came back in order`);
  return report.nodes[0].cycles;
}

export async function run(args: string[]): Promise<void> {
  const few = Number(args[0] ?? DEFAULT_RECORDS);
  const counts = [few, few * GROWTH];
  const rows: (string | number)[][] = [
    ['80-byte records', ...counts.map((count) => `Cycles for ${count}`), 'Ratio', 'Target'],
  ];
  for (const [name, program] of Object.entries(WORKLOADS)) {
    const small = await cyclesOf(program(counts[0]), counts[0]);
    const large = await cyclesOf(program(counts[1]), counts[1]);
    rows.push([name, small, large, (large / small).toFixed(1), `at most ${TARGET_RATIO}`]);
  }
  printTable(rows);
}
