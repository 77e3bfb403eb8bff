import type { Report } from '#network';
import type { RunRequest } from '../run/request.js';
import { withPrivateCluster } from './private-cluster.js';

export interface ClusterTarget {
  readonly workers?: number;
  readonly controller?: string;
}

export async function runOnCluster(request: RunRequest, target: ClusterTarget): Promise<Report> {
  const { workers, controller } = target;
  if (controller !== undefined) {
    const [{ connect }, { AttachedRun }] = await Promise.all([
      import('./connect.js'),
      import('./attached-run.js'),
    ]);
    return new AttachedRun(connect(controller), request, { workers, remote: true }).run();
  }
  const count = Math.min(workers ?? 1, request.program.network?.nodes.length ?? 1);
  const localAccess = { ...request.directories, environment: request.host.environment };
  // The workers are started before anything else is loaded, so that the two overlap.
  return withPrivateCluster(count, localAccess, async (access) => {
    const [{ ControllerClient }, { AttachedRun }] = await Promise.all([
      import('#protocol'),
      import('./attached-run.js'),
    ]);
    const client = new ControllerClient(access);
    return new AttachedRun(client, request, { workers: count, remote: false }).run();
  });
}
