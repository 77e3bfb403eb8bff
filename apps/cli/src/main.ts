import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { ExitCode, packagePath, TramwayError } from '#support';
import { addClusterCommands } from './cluster/commands.js';
import { addBuildCommand } from './commands/build.js';
import { addDisasmCommand } from './commands/disasm.js';
import { addRunCommand } from './commands/run.js';
import { addVerifyCommand } from './commands/verify.js';
import { exitCodeOfSignal } from './terminal/interruption.js';

/** Each of these defines its options at once, and loads what it needs only when it is chosen. */
const COMMANDS: readonly ((program: Command) => void)[] = [
  addRunCommand,
  addBuildCommand,
  addDisasmCommand,
  addVerifyCommand,
  addClusterCommands,
];

function createCommandLine(): Command {
  const manifest = JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as {
    version: string;
    description: string;
  };
  const program = new Command('tramway')
    .description(manifest.description)
    .version(manifest.version)
    .showHelpAfterError('Add --help for the usage.')
    .exitOverride();
  for (const addCommand of COMMANDS) addCommand(program);
  return program;
}

function exitCodeOf(error: unknown): number {
  // Commander has printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : ExitCode.usage;
  if (!(error instanceof TramwayError)) throw error;
  const hasPosition = /^[^\n]+?:\d+(:\d+)?: |^error: /.test(error.message);
  process.stderr.write(`${hasPosition ? '' : 'tramway: '}${error.message.trimEnd()}\n`);
  return error.exitCode;
}

// A reader that has had enough, such as `head`, ends the command quietly, as SIGPIPE would.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') process.exitCode = exitCodeOfSignal('SIGPIPE');
  else process.exitCode = exitCodeOf(new TramwayError(`cannot write output: ${error.message}`));
});
// With standard error gone there is nowhere left to complain.
process.stderr.on('error', () => undefined);

void createCommandLine()
  .parseAsync()
  .catch((error: unknown) => (process.exitCode = exitCodeOf(error)));
