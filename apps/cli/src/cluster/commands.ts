// Only the definitions of the commands. What each needs is loaded when it is chosen.
import { Option, type Command } from 'commander';
import { wholeNumber } from '../option-values.js';
import type * as ClientCommands from './client-commands.js';
import type * as ServerCommands from './server-commands.js';

const MOST_LOCAL_WORKERS = 256;
const MOST_JOBS_LISTED = 1_000_000;

const servers = (): Promise<typeof ServerCommands> => import('./server-commands.js');
const clients = (): Promise<typeof ClientCommands> => import('./client-commands.js');

function withControllerOptions(command: Command): Command {
  return command
    .option('--port <port>', 'the port to listen on; default 8805, and 0 picks a free one')
    .option('--host <address>', 'the address to listen on; default 127.0.0.1')
    .option('--data <dir>', 'where jobs are stored; default .tramway');
}

function addServerCommands(program: Command): void {
  withControllerOptions(program.command('up'))
    .description('start a controller, workers and the dashboard on this machine')
    .option('--workers <count>', 'default 2', wholeNumber(0, MOST_LOCAL_WORKERS))
    .action(async (flags) => (await servers()).up(flags));

  withControllerOptions(program.command('controller'))
    .description('start a controller')
    .action(async (flags) => (await servers()).controller(flags));

  program
    .command('node-sim')
    .description('start a worker, with the token in TRAMWAY_TOKEN')
    .option('--controller <url>', 'the controller to register with')
    .option('--name <name>', 'its name in lists; default the host name and process id')
    .option('--host <address>', 'the address to take links on; default 127.0.0.1')
    .option('--port <port>', 'the port to take links on; default a free one')
    .option('--advertise <address>', 'the address at which other workers reach it')
    .option('--memory <size>', "the memory it may use; default the machine's or container's")
    .option('--nodes <count>', 'how many transputers it holds; default 8192')
    .option('--slots <count>', 'how many jobs it runs at once; default 16')
    .action(async (flags) => (await servers()).nodeSim(flags));

  program
    .command('backup')
    .description("copy a controller's store to a file, even while it runs")
    .argument('<file>')
    .option('--data <dir>', "the controller's data directory; default .tramway")
    .action(async (file: string, flags) => (await servers()).backup(file, flags));
}

function addClientCommands(program: Command): void {
  const client = (name: string, description: string): Command =>
    program
      .command(name)
      .description(description)
      .option('--controller <url>', 'default TRAMWAY_CONTROLLER, or http://127.0.0.1:8805');

  const states = ['queued', 'running', 'succeeded', 'failed', 'cancelled'];
  client('jobs', "list a cluster's jobs, newest first")
    .addOption(new Option('--state <state>', 'only those in one state').choices(states))
    .option('--limit <count>', 'default 20', wholeNumber(1, MOST_JOBS_LISTED))
    .option('--json', 'print JSON')
    .action(async (flags) => (await clients()).jobs(flags));

  client('logs', "print a job's output")
    .argument('<job>', 'the id of the job')
    .option('-f, --follow', 'keep printing until the job ends')
    .action(async (id: string, flags) => (await clients()).logs(id, flags));

  client('cancel', 'cancel jobs')
    .argument('<jobs...>', 'the ids of the jobs')
    .action(async (ids: string[], flags) => (await clients()).cancel(ids, flags));

  client('workers', "list a cluster's workers")
    .option('--json', 'print JSON')
    .action(async (flags) => (await clients()).workers(flags));
}

export function addClusterCommands(program: Command): void {
  addServerCommands(program);
  addClientCommands(program);
}
