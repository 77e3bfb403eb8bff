import { expect, it } from 'vitest';
import { MemoryFileSystem, QueuedConsole } from '#host';
import { compile, diskFiles } from '#lang';
import { locate, planRun, runProgram } from '#network';
import { packagePath } from '#support';
import { PartitionWatch, nameNode } from '#telemetry';

it('names threads, and the monitors that they wait for', { timeout: 120_000 }, async () => {
  const path = packagePath('examples', 'java', 'Philosophers.java');
  const program = (await compile([path], { files: diskFiles })).program!;
  const watch = new PartitionWatch(planRun(program.network), { profile: 'exact', trace: false });
  const console = new QueuedConsole(() => undefined);
  const host = {
    console,
    files: new MemoryFileSystem(),
    programName: '',
    args: [],
    environment: {},
  };
  const { nodes } = await runProgram({ program, host, ...watch.observers });
  const [profile] = watch.profiles(nodes);
  watch.close();
  const { processes } = nameNode(profile, (node, address) => locate(program.debug, node, address));
  const waits = processes.find(({ name }) => name === 'thread "Laozi"')?.waits.map(({ on }) => on);
  expect(waits).toEqual(
    expect.arrayContaining(['the monitor of Philosophers$Fork', 'the end of a sleep']),
  );
});
