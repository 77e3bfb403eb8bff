// npm run bench -- semantics [COUNT] [FIRST-SEED]
// Checks generated occam programs against the ground model, with a normal and a short time slice.
import { ExitCode, TramwayError, formatCount } from '#support';
import { showVerdict } from '../apps/cli/src/verify/show.js';
import { printTable } from './measure.js';
import { Choices } from './semantics/choices.js';
import { generateProgram } from './semantics/generate.js';
import {
  NORMAL_SLICE,
  SHORT_SLICE,
  isFailure,
  shrinkFailure,
  verdictsOf,
} from './semantics/trial.js';

const PROGRESS_EVERY = 500;

export async function run([count = '20000', first = '1']: string[]): Promise<void> {
  if (!/^\d+$/.test(count) || !/^\d+$/.test(first)) {
    throw new TramwayError('give the number of programs, and the first seed', ExitCode.usage);
  }
  const trial = { timeSlices: [NORMAL_SLICE, SHORT_SLICE] };
  const totals = new Map([['failures', 0]]);
  const add = (name: string, amount = 1): void =>
    void totals.set(name, (totals.get(name) ?? 0) + amount);
  for (let done = 1; done <= Number(count); done++) {
    const seed = Number(first) + done - 1;
    const choices = Choices.seeded(seed);
    const source = generateProgram(choices);
    const verdicts = await verdictsOf(source, trial);
    add('programs');
    add('on several nodes', Number(source.includes('PLACED PAR')));
    add('lines', source.split('\n').length - 1);
    for (const { ending, events } of verdicts) {
      add(`runs that end in ${ending.kind}`);
      add('events', events);
    }
    if (verdicts.some(isFailure)) {
      add('failures');
      const small = await shrinkFailure(choices, trial);
      const reports = (await verdictsOf(small, trial)).filter(isFailure).map(showVerdict);
      console.log(`seed ${seed} fails, and shrinks to:\n${small}\n${reports[0].text}`);
      process.exitCode = 1;
    }
    if (done % PROGRESS_EVERY === 0)
      console.error([...totals].map(([name, total]) => `${name} ${total}`).join(', '));
  }
  printTable([
    ['what', 'count'],
    ...[...totals].map(([name, total]) => [name, formatCount(total)]),
  ]);
}
