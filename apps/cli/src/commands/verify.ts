import { Option, type Command } from 'commander';
import { TIMINGS } from '#network';
import { choice, repeated, wholeNumber } from '../option-values.js';
import { addProgramOptions } from '../program-options.js';
import type { VerifyFlags } from '../verify/verify.js';
import { duration, splitOperands } from './run.js';

/** A JavaScript map holds 2^24 entries. */
const LARGEST_BOUND = 16_000_000;

export function addVerifyCommand(program: Command): void {
  const command = program
    .command('verify')
    .description("check a run of an occam program against occam's ground model")
    .usage('<file> [options] [-- program-arguments]')
    .argument('<file...>', 'an occam source');
  addProgramOptions(command)
    .optionsGroup('The run that is checked:')
    .option('--time-slice <time>', 'the time-slice period; default 1024us', duration('1us', '10s'))
    .addOption(choice('--timing <mode>', 'how nodes keep in step; default fast', TIMINGS))
    .option(
      '--max-time <time>',
      'a limit in simulated time; by default, 150 million instructions or 5 million events',
      duration('1ns'),
    )
    .option('--allow <dir>', 'let the program use the files in a directory', repeated)
    .optionsGroup('Searching:')
    .addOption(
      new Option('--explore', 'instead of one run, search all schedules for a deadlock').conflicts([
        'timeSlice',
        'timing',
        'maxTime',
        'allow',
      ]),
    )
    .option(
      '--bound <states>',
      'the most states to search; default 2000000',
      wholeNumber(1, LARGEST_BOUND),
    )
    .action(async (operands: string[], flags: VerifyFlags) => {
      const { files, args } = splitOperands(operands, 'verify');
      await (await import('../verify/verify.js')).verify(files, args, flags);
    });
}
