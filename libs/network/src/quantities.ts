import { ExitCode, TramwayError } from '#support';

interface Quantity {
  readonly name: string;
  readonly examples: string;
  /** By lower-case unit: what to multiply by, and what to divide by. */
  readonly units: ReadonlyMap<string, readonly [number, number]>;
}

const KILO = 1024;

function quantity(name: string, examples: string, units: [string[], number, number?][]): Quantity {
  const entries = units.flatMap(([spellings, times, over = 1]) =>
    spellings.map((spelling) => [spelling, [times, over]] as const),
  );
  return { name, examples, units: new Map(entries) };
}

const SIZE = quantity('size', '64K or 2M', [
  [['', 'b'], 1],
  [['k', 'kb', 'kib'], KILO],
  [['m', 'mb', 'mib'], KILO ** 2],
  [['g', 'gb', 'gib'], KILO ** 3],
]);

const FREQUENCY = quantity('clock rate', '20MHz', [
  [['hz'], 1],
  [['khz'], 1e3],
  [['', 'm', 'mhz'], 1e6],
  [['ghz'], 1e9],
]);

const DURATION = quantity('time', '10s, 250ms or 5us', [
  [['ns'], 1, 1e9],
  [['us', 'µs', 'μs'], 1, 1e6],
  [['ms'], 1, 1e3],
  [['', 's'], 1],
  [['m', 'min'], 60],
  [['h'], 3600],
]);

function parseQuantity(text: string, { name, examples, units }: Quantity): number {
  const match = /^(\d+\.?\d*|\.\d+)\s*(\D*)$/.exec(text.trim());
  const scale = match && units.get(match[2].toLowerCase());
  if (!match || !scale) {
    throw new TramwayError(`"${text}" is not a ${name} such as ${examples}`, ExitCode.usage);
  }
  const [times, over] = scale;
  return (Number(match[1]) * times) / over;
}

/** `2M`, `64K`, `4096` or the INMOS `#200000`, in bytes. */
export function parseSize(text: string): number {
  const hexadecimal = /^(?:#|0x)([\da-f]+)$/i.exec(text.trim());
  return hexadecimal ? parseInt(hexadecimal[1], 16) : Math.round(parseQuantity(text, SIZE));
}

/** `20MHz`, in hertz. A bare number counts megahertz. */
export function parseClock(text: string): number {
  return Math.round(parseQuantity(text, FREQUENCY));
}

/** `10s`, `250ms` or `5us`, in seconds. A bare number counts seconds. */
export function parseDuration(text: string): number {
  return parseQuantity(text, DURATION);
}
