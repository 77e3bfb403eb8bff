import { ExitCode, TramwayError } from './errors.js';

/** One setting of a server, read from an environment variable or from the flag that overrides it. */
export interface Setting<T> {
  readonly variable: string;
  readonly fallback: T;
  /** Completes the sentence "it must be …". */
  readonly expected: string;
  readonly parse: (text: string) => T | undefined;
  /** A secret is never quoted in an error. */
  readonly secret?: boolean;
}

export type SettingValues<Table> = {
  readonly [Key in keyof Table]: Table[Key] extends Setting<infer T> ? T : never;
};

type Units = Readonly<Record<string, number>>;

const BYTE_UNITS: Units = { '': 1, k: 2 ** 10, m: 2 ** 20, g: 2 ** 30, t: 2 ** 40 };
const TIME_UNITS: Units = { '': 1, ms: 0.001, s: 1, m: 60, h: 3600, d: 86_400 };
const HIGHEST_PORT = 65_535;
const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'];

function quantity(text: string, units: Units): number | undefined {
  const match = /^(\d+(?:\.\d+)?) ?([a-z]*)$/i.exec(text);
  if (!match) return undefined;
  const value = Number(match[1]) * units[match[2].toLowerCase()];
  return value > 0 ? value : undefined;
}

function wholeNumber(text: string, least: number, most: number): number | undefined {
  const value = Number(text);
  return /^\d+$/.test(text) && value >= least && value <= most ? value : undefined;
}

/** The kinds of setting. */
export const setting = {
  text: (variable: string, fallback: string): Setting<string> => ({
    variable,
    fallback,
    expected: 'text',
    parse: (text) => text,
  }),
  count: (variable: string, fallback: number, least = 1): Setting<number> => ({
    variable,
    fallback,
    expected: `a whole number, ${least} or more`,
    parse: (text) => wholeNumber(text, least, 2 ** 31 - 1),
  }),
  port: (variable: string, fallback: number): Setting<number> => ({
    variable,
    fallback,
    expected: `a port number from 0 to ${HIGHEST_PORT}`,
    parse: (text) => wholeNumber(text, 0, HIGHEST_PORT),
  }),
  bytes: (variable: string, fallback: number): Setting<number> => ({
    variable,
    fallback,
    expected: 'a size such as 65536, 64M or 2G',
    parse: (text) => quantity(text.replace(/(?<=[kmgt])i?b?$/i, ''), BYTE_UNITS),
  }),
  seconds: (variable: string, fallback: number): Setting<number> => ({
    variable,
    fallback,
    expected: 'a time such as 500ms, 30s, 5m, 6h or 7d',
    parse: (text) => quantity(text, TIME_UNITS),
  }),
  logLevel: (): Setting<string> => ({
    variable: 'TRAMWAY_LOG_LEVEL',
    fallback: 'info',
    expected: `one of ${LOG_LEVELS.join(', ')}`,
    parse: (text) => LOG_LEVELS.find((level) => level === text.toLowerCase()),
  }),
  /** Empty if it is not set. */
  token: (): Setting<string> => ({
    variable: 'TRAMWAY_TOKEN',
    fallback: '',
    expected: 'printable ASCII with no spaces',
    parse: (text) => (/^[!-~]+$/.test(text) ? text : undefined),
    secret: true,
  }),
};

/** Reads every setting of `table`, and reports all the wrong ones together. */
export function readSettings<Table extends Record<string, Setting<unknown>>>(
  table: Table,
  environment: Readonly<Record<string, string | undefined>>,
  flags: Readonly<Partial<Record<keyof Table, string>>>,
): SettingValues<Table> {
  const faults: string[] = [];
  const entries = Object.entries(table).map(([key, definition]) => {
    const flag = flags[key];
    const text = (flag ?? environment[definition.variable] ?? '').trim();
    const value = text === '' ? definition.fallback : definition.parse(text);
    if (value === undefined) {
      const flagName = `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
      const source = flag === undefined ? definition.variable : flagName;
      const found = definition.secret ? '' : `, not '${text}'`;
      faults.push(`${source} must be ${definition.expected}${found}`);
    }
    return [key, value];
  });
  if (faults.length > 0) throw new TramwayError(faults.join('\n'), ExitCode.usage);
  return Object.fromEntries(entries) as SettingValues<Table>;
}
