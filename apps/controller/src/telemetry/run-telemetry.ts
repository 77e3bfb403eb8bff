import { Subject, filter, firstValueFrom, map, of, timeout, type Observable } from 'rxjs';
import { locate, type Report, type RunPlan } from '#network';
import { chromeTrace, explainReport, extendHistory, frameOf, windowBetween } from '#telemetry';
import type { Findings, Frame, History, JobTelemetry, Locator } from '#telemetry';
import type { RawNodeProfile, Sample, StreamFactory, Window } from '#telemetry';
import type { Artifacts } from '../jobs/artifacts.js';
import type { TrackedJob } from '../jobs/tracked-job.js';

const PROBE_MS = 5000;

/** The artifact `profile`. */
export interface StoredProfiles {
  readonly version: 1;
  readonly nodes: readonly RawNodeProfile[];
}

interface ProbeAnswer {
  readonly node: number;
  readonly profile?: RawNodeProfile;
}

export interface RunSurroundings {
  readonly artifacts: Artifacts;
  readonly streams: StreamFactory;
  /** Asks the worker that has a node for its profile. */
  readonly probe: (node: number) => void;
}

export function locatorOf(artifacts: Artifacts, job: TrackedJob): Locator {
  const debug = artifacts.debug(job.serial);
  return (node, address) => locate(debug, node, address);
}

/** The telemetry of one attempt at a job. */
export class RunTelemetry {
  readonly windows: Observable<Window>;
  readonly frames: Observable<Frame>;
  readonly closed = new Subject<void>();
  frame: Frame | undefined;
  private history: History = [];
  private readonly samples = new Subject<Sample>();
  private readonly answers = new Subject<ProbeAnswer>();
  /** By partition. */
  private readonly totals: Sample[] = [];
  private readonly findings: Findings[] = [];

  constructor(
    readonly job: TrackedJob,
    readonly plan: RunPlan,
    private readonly surroundings: RunSurroundings,
  ) {
    const { windows, frames, history } = surroundings.streams(plan, this.samples);
    this.windows = windows;
    this.frames = frames;
    this.samples.subscribe((sample) => (this.totals[sample.partition] = sample));
    frames.subscribe((frame) => (this.frame = frame));
    history.subscribe((points) => (this.history = points));
  }

  get current(): JobTelemetry {
    const { history, frame, job } = this;
    return { version: 1, history, frame, traced: job.spec.options.trace };
  }

  /** What a worker sent. */
  receive(topic: string, data: unknown): void {
    if (topic === 'sample') this.samples.next(data as Sample);
    if (topic === 'node') this.answers.next(data as ProbeAnswer);
    if (topic === 'findings') this.findings.push(data as Findings);
  }

  /** Gives undefined if profiling is off, the run ends first, or the worker is silent. */
  profileOf(node: number): Promise<RawNodeProfile | undefined> {
    const answer = this.answers.pipe(
      filter((heard) => heard.node === node),
      map(({ profile }) => profile),
      timeout({ first: PROBE_MS, with: () => of(undefined) }),
    );
    const profile = firstValueFrom(answer, { defaultValue: undefined });
    this.surroundings.probe(node);
    return profile;
  }

  /** Called when every partition has ended. Stores what was seen, and gives the report to store. */
  finish(report: Report): Report {
    const { job, plan, findings } = this;
    const { artifacts } = this.surroundings;
    this.samples.complete();
    const profiles = findings.flatMap((part) => part.profiles).sort((a, b) => a.node - b.node);
    const locator = locatorOf(artifacts, job);
    const explained = explainReport(report, plan, profiles, locator);

    const wholeRun = this.totals.flatMap((sample) => windowBetween(undefined, sample, plan.host));
    // A frame ends where all partitions have got to, and those of a stopped run end apart.
    const { simulatedSeconds, bottleneck } = explained;
    if (this.frame) this.history = extendHistory(this.history, { ...this.frame, simulatedSeconds });
    this.frame = { ...frameOf(plan, wholeRun), simulatedSeconds, bottleneck };
    artifacts.put(job.serial, 'telemetry', JSON.stringify(this.current));
    const stored: StoredProfiles = { version: 1, nodes: profiles };
    artifacts.put(job.serial, 'profile', JSON.stringify(stored));
    if (job.spec.options.trace) {
      const parts = findings.flatMap(({ trace }) => trace ?? []);
      artifacts.put(job.serial, 'trace', chromeTrace(plan, parts, profiles, locator));
    }
    return explained;
  }

  /** Called last, however the attempt ended. */
  close(): void {
    this.samples.complete();
    this.answers.complete();
    this.closed.next();
  }
}
