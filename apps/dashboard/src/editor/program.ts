import type { Content } from '#protocol';

/** The options of a run, as they stand in the form. An empty one takes its default. */
export interface Settings {
  readonly network?: string;
  readonly workers?: string;
  readonly timing?: string;
  readonly timeSlice?: string;
  readonly linkSpeed?: string;
  readonly maxTime?: string;
  readonly memory?: string;
  readonly defines?: string;
  readonly args?: string;
  readonly profile?: string;
  readonly trace?: boolean;
  readonly realtime?: boolean;
}

/** What the editor holds. */
export interface Draft {
  readonly name: string;
  readonly files: Readonly<Record<string, Content>>;
  readonly entry: readonly string[];
  readonly settings: Settings;
  /** The file that is given as standard input, in place of the keyboard. */
  readonly input?: string;
  readonly edited?: boolean;
}

export interface Example extends Draft {
  readonly description: string;
}

export type Language = 'occam' | 'C' | 'COBOL' | 'Java' | 'assembly';

const SOURCES: Readonly<Record<string, Language | undefined>> = {
  occ: 'occam',
  pgm: 'occam',
  c: 'C',
  cob: 'COBOL',
  cbl: 'COBOL',
  java: 'Java',
  tasm: 'assembly',
};
const INCLUDED: Readonly<Record<string, Language | undefined>> = {
  inc: 'occam',
  h: 'C',
  cpy: 'COBOL',
};

export function extensionOf(name: string): string {
  return /\.([^./]+)$/.exec(name)?.[1].toLowerCase() ?? '';
}

export function languageOf(name: string): Language | undefined {
  return SOURCES[extensionOf(name)] ?? INCLUDED[extensionOf(name)];
}

export function isSource(name: string): boolean {
  return Object.hasOwn(SOURCES, extensionOf(name));
}

/** What to run, of some files that belong together: a configuration, a boot file, or the sources. */
export function entryOf(names: readonly string[]): string[] {
  const whole = names.find((name) => /^(pgm|btl|b[0-9a-z][hsux])$/.test(extensionOf(name)));
  return whole === undefined ? names.filter(isSource) : [whole];
}
