import { DEFAULT_PORT } from '#protocol';
import { readSettings, setting, type Setting, type SettingValues } from '#support';

const MEGABYTE = 2 ** 20;
const GIGABYTE = 2 ** 30;
const HOUR = 3600;
const DAY = 24 * HOUR;

const basePath: Setting<string> = {
  variable: 'TRAMWAY_BASE_PATH',
  fallback: '',
  expected: 'a path such as /tramway',
  parse: (text) => (/^(\/[\w.~-]+)*\/?$/.test(text) ? text.replace(/\/$/, '') : undefined),
};

/** docs/api.md lists these, and a test holds the two together. */
export const SETTINGS_TABLE = {
  host: setting.text('TRAMWAY_HOST', '127.0.0.1'),
  port: setting.port('TRAMWAY_PORT', DEFAULT_PORT),
  data: setting.text('TRAMWAY_DATA', '.tramway'),
  token: setting.token(),
  basePath,
  trustedProxies: setting.count('TRAMWAY_TRUSTED_PROXIES', 0, 0),
  logLevel: setting.logLevel(),
  retention: setting.seconds('TRAMWAY_RETENTION', 30 * DAY),
  workerTimeout: setting.seconds('TRAMWAY_WORKER_TIMEOUT', 15),
  fitTimeout: setting.seconds('TRAMWAY_FIT_TIMEOUT', 120),
  detachTimeout: setting.seconds('TRAMWAY_DETACH_TIMEOUT', 60),
  compileThreads: setting.count('TRAMWAY_COMPILE_THREADS', 2),
  maxAttempts: setting.count('TRAMWAY_MAX_ATTEMPTS', 5),
  maxUpload: setting.bytes('TRAMWAY_MAX_UPLOAD', 64 * MEGABYTE),
  maxNodes: setting.count('TRAMWAY_MAX_NODES', 65_536),
  maxWorkers: setting.count('TRAMWAY_MAX_WORKERS', 256),
  maxMemory: setting.bytes('TRAMWAY_MAX_MEMORY', 256 * GIGABYTE),
  maxOutput: setting.bytes('TRAMWAY_MAX_OUTPUT', 64 * MEGABYTE),
  maxFiles: setting.bytes('TRAMWAY_MAX_FILES', 256 * MEGABYTE),
  maxSimulatedTime: setting.seconds('TRAMWAY_MAX_SIMULATED_TIME', 7 * DAY),
  maxWallTime: setting.seconds('TRAMWAY_MAX_WALL_TIME', 6 * HOUR),
  maxCompileTime: setting.seconds('TRAMWAY_MAX_COMPILE_TIME', 60),
  maxQueue: setting.count('TRAMWAY_MAX_QUEUE', 10_000),
  maxRequests: setting.count('TRAMWAY_MAX_REQUESTS_PER_MINUTE', 120_000),
};

export type Settings = SettingValues<typeof SETTINGS_TABLE> & {
  /** The controller serves a single `run --workers`, and keeps nothing once it has been read. */
  readonly oneRun: boolean;
};
export type ControllerFlags = Partial<Record<'host' | 'port' | 'data', string>>;

export const SETTINGS = Symbol('settings');

/** The value of `data` that keeps the store in memory. */
export const NO_DATA_DIRECTORY = ':memory:';

export function readControllerSettings(env: NodeJS.ProcessEnv, flags: ControllerFlags): Settings {
  return { ...readSettings(SETTINGS_TABLE, env, flags), oneRun: false };
}

/** The controller of one `run --workers` has the limits of a local run, which is nearly none. */
export function oneRunSettings(token: string): Settings {
  return {
    ...readControllerSettings({}, { port: '0', data: NO_DATA_DIRECTORY }),
    oneRun: true,
    token,
    logLevel: 'silent',
    // The program works on the user's real files, so it must not be run a second time.
    maxAttempts: 1,
    compileThreads: 1,
    workerTimeout: DAY,
    detachTimeout: DAY,
    maxUpload: 256 * MEGABYTE,
    maxNodes: Infinity,
    maxMemory: Infinity,
    maxOutput: Infinity,
    maxSimulatedTime: Infinity,
    maxWallTime: Infinity,
    maxCompileTime: Infinity,
  };
}

type NumericKey = { [K in keyof Settings]: Settings[K] extends number ? K : never }[keyof Settings];

/** Names a limit in a refusal: "the limit of 64 nodes (TRAMWAY_MAX_NODES)". */
export function describeLimit(settings: Settings, key: NumericKey, unit: string): string {
  return `the limit of ${settings[key]} ${unit} (${SETTINGS_TABLE[key].variable})`;
}
