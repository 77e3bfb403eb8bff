import { DirectoryFileSystem, createHost, type FileSystem, type Host } from '#host';
import type { RunPlan } from '#network';
import type { control } from '#protocol';
import type { Uplink } from './controller-link.js';
import { JobFiles } from './job-files.js';
import { RemoteConsole } from './remote-console.js';
import type { LocalAccess } from './settings.js';

/** The iserver of a job, on the worker that holds the root node. */
export class JobHost {
  readonly boot: Uint8Array;
  readonly host: Host;
  readonly console: RemoteConsole;
  /** Missing when the job works on the user's real files. */
  readonly files: JobFiles | undefined;

  constructor(
    runId: string,
    setup: control.Host,
    plan: RunPlan,
    uplink: Uplink,
    local: LocalAccess | undefined,
  ) {
    const { boot, programName, args, terminal, maxOutputBytes } = setup;
    this.boot = boot;
    this.console = new RemoteConsole(uplink, { runId, terminal, maxOutputBytes });
    const files = local
      ? this.localFiles(local)
      : (this.files = new JobFiles(runId, setup, uplink));
    this.host = createHost({
      console: this.console,
      files,
      programName,
      args,
      environment:
        local?.environment ??
        Object.fromEntries(setup.environment.map(({ name, value }) => [name, value])),
      memoryBytes: plan.nodes[plan.host.node].memoryBytes,
      repeatable: plan.options.timing === 'exact',
    });
  }

  /** Sends what the program leaves behind. */
  finish(): void {
    void this.console.flush();
    this.files?.sendChanges();
  }

  private localFiles({ cwd, allowed }: LocalAccess): FileSystem {
    let explained = false;
    return new DirectoryFileSystem(cwd, allowed, (name) => {
      if (explained) return;
      explained = true;
      const note = `tramway: ${JSON.stringify(name)} is outside the program's directories; see --allow\n`;
      void this.console.write('stderr', Buffer.from(note));
    });
  }
}
