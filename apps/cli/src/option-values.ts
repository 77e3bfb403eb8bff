// Parsers for the values of options. Commander adds the option's name to what they throw.
import { InvalidArgumentError, Option } from 'commander';
import { TramwayError } from '#support';

export function repeated(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = Number(text);
    if (/^\d+$/.test(text) && value >= least && value <= most) return value;
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}

export interface Range {
  readonly least: string;
  readonly most?: string;
}

/** A number with a unit. The ends of its range are written as the user would write them. */
export function quantity(parse: (text: string) => number, range: Range): (text: string) => number {
  return (text) => {
    let value: number;
    try {
      value = parse(text);
    } catch (error) {
      throw error instanceof TramwayError ? new InvalidArgumentError(`${error.message}.`) : error;
    }
    if (value < parse(range.least)) {
      throw new InvalidArgumentError(`It must be at least ${range.least}.`);
    }
    if (range.most !== undefined && value > parse(range.most)) {
      throw new InvalidArgumentError(`It must be at most ${range.most}.`);
    }
    return value;
  };
}

/** An option whose value is one of a few, in either letter case. */
export function choice(
  flags: string,
  description: string,
  values: readonly (string | number)[],
): Option {
  return new Option(flags, description).choices(values.map(String)).argParser((text) => {
    const value = values.find((candidate) => String(candidate) === text.toLowerCase());
    if (value === undefined)
      throw new InvalidArgumentError(`It must be one of ${values.join(', ')}.`);
    return value;
  });
}
