import { Option, type Command } from 'commander';
import { LINK_SPEEDS, parseClock, parseDuration, TIMINGS } from '#network';
import { ExitCode, TramwayError } from '#support';
import { choice, quantity, repeated, wholeNumber } from '../option-values.js';
import { addEmitOption, addProgramOptions } from '../program-options.js';
import type { RunFlags } from '../run/request.js';
import { run } from '../run/run.js';

const MOST_WAIT_STATES = 100;
const MOST_WORKERS = 256;

export function duration(least: string, most?: string): (text: string) => number {
  return quantity(parseDuration, { least, most });
}

/** Commander drops the `--`, so the program's arguments are counted on the raw command line. */
export function splitOperands(
  operands: string[],
  command = 'run',
): { files: string[]; args: string[] } {
  const mark = process.argv.indexOf('--');
  const args = mark < 0 ? [] : process.argv.slice(mark + 1);
  const files = operands.slice(0, Math.max(0, operands.length - args.length));
  if (files.length === 0)
    throw new TramwayError(`${command} needs a file before the --`, ExitCode.usage);
  return { files, args };
}

export function addRunCommand(program: Command): void {
  const command = program
    .command('run')
    .description('run a boot file, or compile sources and run them')
    .usage('<files...> [options] [-- program-arguments]')
    .argument('<files...>', 'a boot file, or the sources of one program');
  addProgramOptions(command)
    .option(
      '--clock <rate>',
      'the processor clock; default 20MHz',
      quantity(parseClock, { least: '1MHz', most: '1GHz' }),
    )
    .option(
      '--wait-states <cycles>',
      'extra cycles for memory outside the chip; default 0',
      wholeNumber(0, MOST_WAIT_STATES),
    )
    .option('--time-slice <time>', 'the time-slice period; default 1024us', duration('1us', '10s'))
    .addOption(choice('--link-speed <Mbit/s>', 'the speed of links; default 20', LINK_SPEEDS))
    .option('--link-latency <time>', 'extra latency of links; default 0', duration('0', '10s'))

    .optionsGroup('Running:')
    .addOption(choice('--timing <mode>', 'how nodes keep in step; default fast', TIMINGS))
    .option('--window <time>', 'how far nodes may drift under fast timing', duration('1us'))
    .addOption(choice('--engine <engine>', 'default translate', ['translate', 'interpret']))
    .option('--max-time <time>', 'a limit in simulated time, such as 10s', duration('1ns'))
    .option('--realtime', 'keep simulated time to the wall clock')
    .option('--allow <dir>', 'let the program use the files in a directory', repeated)
    .option(
      '--workers <count>',
      'run on node-sim processes, under a private controller unless one is given',
      wholeNumber(1, MOST_WORKERS),
    )
    .option('--controller <url>', 'run on an existing cluster')

    .optionsGroup('Results:')
    .option('--summary', 'show where the time went, on standard error')
    .option('--report <file>', 'write a JSON report')
    .addOption(
      choice('--profile <mode>', 'how closely to watch processes; default auto', [
        'auto',
        'exact',
        'off',
      ]),
    )
    .option('--trace <file>', 'write a trace for Perfetto')
    .addOption(
      new Option(
        '--trace-instructions <file>',
        'write each instruction with its registers; - is standard error',
      ).conflicts(['workers', 'controller']),
    )
    .action((operands: string[], flags: RunFlags) => {
      const { files, args } = splitOperands(operands);
      return run(files, args, flags);
    });
  addEmitOption(command, 'asm or workspace on standard error');
}
