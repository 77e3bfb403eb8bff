import { hostname, totalmem } from 'node:os';
import { ExitCode, TramwayError, readSettings, setting, type SettingValues } from '#support';

/** docs/api.md lists these, and a test holds the two together. */
export const SETTINGS_TABLE = {
  controller: setting.text('TRAMWAY_CONTROLLER', ''),
  token: setting.token(),
  name: setting.text('TRAMWAY_WORKER_NAME', `${hostname()}:${process.pid}`),
  host: setting.text('TRAMWAY_WORKER_HOST', '127.0.0.1'),
  port: setting.port('TRAMWAY_WORKER_PORT', 0),
  advertise: setting.text('TRAMWAY_WORKER_ADVERTISE', ''),
  memory: setting.bytes(
    'TRAMWAY_WORKER_MEMORY',
    Math.min(totalmem(), process.constrainedMemory() || Infinity),
  ),
  nodes: setting.count('TRAMWAY_WORKER_NODES', 8192),
  slots: setting.count('TRAMWAY_WORKER_SLOTS', 16),
  connectTimeout: setting.seconds('TRAMWAY_CONNECT_TIMEOUT', 60),
  drainTimeout: setting.seconds('TRAMWAY_DRAIN_TIMEOUT', 25),
  logLevel: setting.logLevel(),
};

/** The user's own files and environment. Only a parent process can grant them, never a job. */
export interface LocalAccess {
  readonly cwd: string;
  readonly allowed: readonly string[];
  readonly environment: Readonly<Record<string, string | undefined>>;
}

export type WorkerSettings = SettingValues<typeof SETTINGS_TABLE> & {
  readonly localAccess?: LocalAccess;
};

export type WorkerFlags = Partial<Record<keyof typeof SETTINGS_TABLE, string>>;

export function readWorkerSettings(env: NodeJS.ProcessEnv, flags: WorkerFlags): WorkerSettings {
  const settings = readSettings(SETTINGS_TABLE, env, flags);
  if (settings.controller === '') {
    throw new TramwayError(
      'node-sim needs --controller URL, or TRAMWAY_CONTROLLER',
      ExitCode.usage,
    );
  }
  if (settings.token === '') {
    throw new TramwayError(
      "node-sim needs the controller's token in TRAMWAY_TOKEN",
      ExitCode.usage,
    );
  }
  return settings;
}
