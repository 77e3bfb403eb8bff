// A program is a function of a list of choices, in which 0 is always the simplest. So any list
// gives a valid program, and a program is shrunk by shortening or lowering its list.

export class Choices {
  readonly made: number[] = [];

  private constructor(private readonly next: (place: number) => number) {}

  static seeded(seed: number): Choices {
    let state = Math.imul(seed, 0x2c1b3c6d);
    return new Choices(() => {
      state = (state + 0x9e3779b9) | 0;
      const mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
      return Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97) >>> 8;
    });
  }

  static from(list: readonly number[]): Choices {
    return new Choices((place) => list.at(place) ?? 0);
  }

  below(limit: number): number {
    const choice = this.next(this.made.length) % limit;
    this.made.push(choice);
    return choice;
  }

  oneIn(odds: number): boolean {
    return this.below(odds) === odds - 1;
  }

  of<T>(options: readonly T[]): T {
    return options[this.below(options.length)];
  }
}

const RUN_LENGTHS = [64, 16, 8, 4, 2, 1];

/** `size` gives the size of a list's program if that still fails, and otherwise nothing. */
export async function shrink(
  failing: readonly number[],
  size: (list: readonly number[], toBeat: number) => Promise<number | undefined>,
): Promise<readonly number[]> {
  let best = failing;
  let least = (await size(best, Infinity)) ?? Infinity;
  const improves = async (list: readonly number[]): Promise<boolean> => {
    const own = await size(list, least);
    if (own === undefined) return false;
    [best, least] = [list, own];
    return true;
  };
  for (let before = Infinity; least < before;) {
    before = least;
    for (const length of RUN_LENGTHS) {
      for (let start = 0; start < best.length; start += Math.ceil(length / 2)) {
        const count = Math.min(length, best.length - start);
        const zeroed = best.toSpliced(start, count, ...new Array<number>(count).fill(0));
        if (!(await improves(best.toSpliced(start, count)))) await improves(zeroed);
      }
    }
  }
  return best;
}
