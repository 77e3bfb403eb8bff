import type { Report } from '#network';
import { ApiError, UnreachableError, toJobOptions, toProgramBody } from '#protocol';
import type { ControllerClient, Job, JobCommand, JobEvent, JobRequest, JobStream } from '#protocol';
import { ExitCode, TramwayError } from '#support';
import type { Frame } from '#telemetry';
import type { RunRequest } from '../run/request.js';
import { writeUserFile } from '../user-files.js';
import { bringFilesBack, readForJob } from './client-files.js';
import { REWOUND_NOTE, printable } from './connect.js';
import { KeyboardRelay } from './keyboard-relay.js';

/** The INMOS toolset's variables. The rest of the environment is not for a shared server. */
const SHARED_VARIABLES = ['IBOARDSIZE', 'IDEBUGSIZE', 'ISEARCH', 'ITERM'];
const LONGEST_NAME = 255;
/** How long an interrupted command waits for the cluster to confirm the cancel. */
const CANCEL_MS = 5000;

interface Destination {
  readonly workers: number | undefined;
  /** Whether the workers lack this machine's files. */
  readonly remote: boolean;
}

/** A job on a cluster that is tied to this command's terminal and files, like a local run. */
export class AttachedRun {
  private readonly keyboard: KeyboardRelay;
  private stream: JobStream | undefined;
  private lastNote: string | undefined;
  /** Why this side gave the job up. */
  private fault: unknown;
  private cancel: () => void = () => undefined;

  constructor(
    private readonly client: ControllerClient,
    private readonly request: RunRequest,
    private readonly destination: Destination,
  ) {
    this.keyboard = new KeyboardRelay(request.host.console, (typed) =>
      this.send({ type: 'input', ...typed }),
    );
  }

  async run(): Promise<Report> {
    const { client, request } = this;
    request.signal.throwIfAborted();
    const job = await this.follow(await client.submit(this.jobRequest()));
    if (this.fault) throw this.fault;
    await bringFilesBack(client, job, request.host.files);
    const report = await client.report(job.id).catch((error: unknown) => {
      if (!(error instanceof ApiError) || job.message === undefined) throw error;
      throw new TramwayError(printable(job.message), job.exitCode ?? ExitCode.unavailable);
    });
    if (request.traceFile !== undefined)
      writeUserFile(request.traceFile, await client.trace(job.id));
    return report;
  }

  private jobRequest(): JobRequest {
    const { program, options, host, traceFile, profile } = this.request;
    const shared = SHARED_VARIABLES.map((name) => [name, host.environment[name]]);
    return {
      name: host.programName.slice(-LONGEST_NAME),
      program: toProgramBody(program),
      options: {
        ...toJobOptions(options),
        workers: this.destination.workers,
        trace: traceFile !== undefined,
        // On a shared cluster somebody may be watching the dashboard.
        profile: profile ?? (this.destination.remote ? 'auto' : 'off'),
      },
      args: host.args,
      env: Object.fromEntries(shared) as Record<string, string>,
      keyboard: host.console.interactive ? 'terminal' : 'pipe',
      attached: true,
    };
  }

  private async follow({ id }: Job): Promise<Job> {
    const { host, signal } = this.request;
    const stream = this.client.follow(id, {
      telemetry: process.stderr.isTTY === true,
      onOutput: (name, data) => (signal.aborted ? undefined : host.console.write(name, data)),
      onEvent: (event) => this.handle(event),
    });
    this.stream = stream;
    this.cancel = (): void => {
      this.client.cancel(id).catch(() => stream.close());
    };
    const interrupt = (): void => {
      this.cancel();
      // A controller that is out of reach cancels the job by itself, once nobody is attached.
      impatience = setTimeout(() => process.exit(), CANCEL_MS);
    };
    let impatience: NodeJS.Timeout | undefined;
    if (signal.aborted) interrupt();
    signal.addEventListener('abort', interrupt);
    try {
      return await stream.ended;
    } catch (error) {
      if (!(error instanceof UnreachableError)) await this.client.cancel(id).catch(() => undefined);
      throw error;
    } finally {
      signal.removeEventListener('abort', interrupt);
      clearTimeout(impatience);
    }
  }

  private handle(event: JobEvent): void {
    const { request } = this;
    if (event.type === 'input-wanted') this.keyboard.want(event.offset, event.mode);
    if (event.type === 'file-wanted') this.supplyFile(event.name);
    if (event.type === 'rewind') this.note(REWOUND_NOTE);
    if (event.type === 'telemetry' && event.topic === 'frame' && !this.keyboard.awaitsKey) {
      request.onProgress((event.data as Frame).simulatedSeconds);
    }
    if (event.type === 'state' && event.status.state === 'queued' && this.destination.remote) {
      const { message } = event.status;
      if (message !== undefined) this.note(`tramway: ${printable(message)}\n`);
    }
  }

  private supplyFile(name: string): void {
    const data = readForJob(this.request.host.files, name);
    const base64 = data ? Buffer.from(data).toString('base64') : null;
    this.send({ type: 'file', name, base64 });
  }

  private send(command: JobCommand): void {
    this.stream?.send(command).catch((error: unknown) => {
      // Any other failure only means that the job has ended meanwhile.
      if (!(error instanceof ApiError) || error.exitCode !== ExitCode.limit) return;
      this.fault = error;
      this.cancel();
    });
  }

  private note(text: string): void {
    if (text !== this.lastNote) void this.request.host.console.write('stderr', Buffer.from(text));
    this.lastNote = text;
  }
}
