import { authority, createServerLog } from '#protocol';
import { generatedToken } from './auth/token.js';
import type { Settings } from './settings/settings.js';
import { Database } from './store/database.js';

export { oneRunSettings, readControllerSettings } from './settings/settings.js';
export type { ControllerFlags, Settings } from './settings/settings.js';

export interface RunningController {
  /** Where a process on this machine reaches it. */
  readonly url: string;
  readonly token: string;
  /** Resolves once so many workers have registered. */
  whenWorkers(count: number): Promise<void>;
  close(): Promise<void>;
}

const LOOPBACK_OF_WILDCARD: Readonly<Record<string, string | undefined>> = {
  '0.0.0.0': '127.0.0.1',
  '::': '::1',
};

export async function startController(given: Settings): Promise<RunningController> {
  const database = Database.open(given.data);
  const settings = { ...given, token: given.token || generatedToken(given.data) };
  const log = await createServerLog('controller', settings.logLevel);
  // NestJS is slow to load, and a wrong setting or a locked store should be reported before that.
  const { serve } = await import('./server.js');
  const server = await serve(settings, database, log);
  const host = LOOPBACK_OF_WILDCARD[settings.host] ?? settings.host;
  const url = `http://${authority(host, server.port)}${settings.basePath}`;
  log.info({ url, host: settings.host }, 'controller is listening');
  return {
    url,
    token: settings.token,
    whenWorkers: server.whenWorkers,
    close: async () => {
      await server.close();
      await database.close();
      log.info('controller has stopped');
    },
  };
}

export function backUpStore(dataDirectory: string, target: string): void {
  Database.backUp(dataDirectory, target);
}
