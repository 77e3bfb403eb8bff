import { Inject, Injectable } from '@nestjs/common';
import { nameNode, type JobTelemetry, type NodeProfile, type RawNodeProfile } from '#telemetry';
import { Refusal } from '../http/refusal.js';
import { Artifacts } from '../jobs/artifacts.js';
import { JobRegistry } from '../jobs/job.registry.js';
import type { TrackedJob } from '../jobs/tracked-job.js';
import { locatorOf, type StoredProfiles } from './run-telemetry.js';
import { TelemetryService } from './telemetry.service.js';

const NOTHING_YET: JobTelemetry = { version: 1, history: [] };

/** Fetches a job's telemetry, from its run or from the store. */
@Injectable()
export class TelemetryResults {
  constructor(
    @Inject(JobRegistry) private readonly registry: JobRegistry,
    @Inject(Artifacts) private readonly artifacts: Artifacts,
    @Inject(TelemetryService) private readonly telemetry: TelemetryService,
  ) {}

  overview(id: string): JobTelemetry {
    const { serial } = this.registry.get(id);
    const live = this.telemetry.running.get(id)?.current;
    return live ?? this.artifacts.parsed<JobTelemetry>(serial, 'telemetry') ?? NOTHING_YET;
  }

  async node(id: string, node: number): Promise<NodeProfile> {
    const job = this.registry.get(id);
    const profile = (await this.liveProfile(id, node)) ?? this.storedProfile(job, node);
    if (profile) return nameNode(profile, locatorOf(this.artifacts, job));
    if (job.spec.options.profile === 'off') {
      throw new Refusal(404, `job ${id} has no profile, as it set options.profile to "off"`);
    }
    throw new Refusal(job.ended ? 404 : 409, `job ${id} has no profile of node ${node}`);
  }

  private async liveProfile(id: string, node: number): Promise<RawNodeProfile | undefined> {
    const run = this.telemetry.running.get(id);
    const count = run?.plan.nodes.length ?? Infinity;
    if (node < count) return run?.profileOf(node);
    throw new Refusal(404, `there is no node ${node}: the nodes are 0 to ${count - 1}`);
  }

  private storedProfile({ serial }: TrackedJob, node: number): RawNodeProfile | undefined {
    const stored = this.artifacts.parsed<StoredProfiles>(serial, 'profile');
    return stored?.nodes.find((profile) => profile.node === node);
  }
}
