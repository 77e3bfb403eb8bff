import { randomBytes } from 'node:crypto';
import type { LocalAccess } from '../../../node-sim/src/index.js';
import type { ClientOptions } from '#protocol';
import { ExitCode, TramwayError } from '#support';
import { ChildWorkers } from './child-workers.js';

const TOKEN_BYTES = 24;
/** As in a local run, only the machine itself limits the size of the network. */
const UNLIMITED = { nodes: String(2 ** 31 - 1), memory: '1024T' };

/** Runs `use` against a controller in this process and `count` workers that see the user's files. */
export async function withPrivateCluster<T>(
  count: number,
  localAccess: LocalAccess,
  use: (access: ClientOptions) => Promise<T>,
): Promise<T> {
  const workers = new ChildWorkers(count);
  const token = randomBytes(TOKEN_BYTES).toString('hex');
  let controller: { close(): Promise<void> } | undefined;
  try {
    const app = await import('../../../controller/src/index.js');
    const running = await app.startController(app.oneRunSettings(token));
    controller = running;
    const flags = { ...UNLIMITED, controller: running.url, token, logLevel: 'silent' };
    workers.register({ env: {}, flags, localAccess });
    const lost = workers.lost.then((reason) => {
      throw new TramwayError(`the cluster was lost: ${reason}`, ExitCode.unavailable);
    });
    await Promise.race([running.whenWorkers(count), lost]);
    return await Promise.race([use({ url: running.url, token, patienceSeconds: 0 }), lost]);
  } finally {
    await Promise.all([workers.stop(), controller?.close()]);
  }
}
