// One transputer against t4, whole process against whole process.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ExitCode, TramwayError } from '#support';
import { inScratchFolder, measure, measureTramway, medianOf, printTable } from './measure.js';
import type { Measured } from './measure.js';

interface Program {
  readonly name: string;
  readonly file: string;
  readonly input?: string;
  readonly options?: readonly string[];
  /** What both simulators print once they have done the work. */
  readonly done: RegExp;
  readonly picture?: string;
  /** It is so short that the time of the hello program is taken off. */
  readonly lessStartUp?: boolean;
  readonly times: number;
}

const RAY_TRACER = 'transputer-raytracer';
const HELLO: Program = { name: 'hello', file: 'hello/hello.btl', done: /Hello/, times: 11 };

const scene = (number: number): Program => ({
  name: `ray tracer, scene ${number}`,
  file: `${RAY_TRACER}/bin/raytrace1.btl`,
  input: String(number),
  done: /all done/,
  picture: `${RAY_TRACER}/pic/ray${number}.ppm`,
  times: 3,
});

const PROGRAMS: readonly Program[] = [
  scene(2),
  scene(4),
  { name: 'dhrystone', file: 'dhrystone/dhrystone.b8h', done: /dhrystones/, times: 7 },
  { name: 'whetstoned', file: 'dhrystone/whetstoned.b8h', done: /Whetstones/, times: 7 },
  ...['sequential', 'parallel'].map((delta, index) => ({
    name: `comstime2k, ${delta} delta, less start-up`,
    file: 'comstime2k/comstime.btl',
    input: String(index + 1),
    // At a real chip's speed, its own arithmetic on the elapsed time overflows.
    options: ['--clock', '200MHz'],
    done: /Time per loop/,
    lessStartUp: true,
    times: 7,
  })),
];

class Contest {
  constructor(
    private readonly checkout: string,
    private readonly folder: string,
  ) {}

  t4(program: Program): Promise<Measured> {
    const args = ['-s8', '-sb', this.example(program.file)];
    const options = { cwd: this.folder, input: program.input, env: { IBOARDSIZE: '#200000' } };
    return this.time(program, () => measure(join(this.checkout, 'bin', 't4lnx64'), args, options));
  }

  tramway(program: Program, ...more: string[]): Promise<Measured> {
    const args = ['run', this.example(program.file), ...(program.options ?? []), ...more];
    return this.time(program, () =>
      measureTramway(args, { cwd: this.folder, input: program.input }),
    );
  }

  private example(file: string): string {
    return join(this.checkout, 'examples', file);
  }

  private time(program: Program, once: () => Promise<Measured>): Promise<Measured> {
    const drawn = join(this.folder, 'ray.ppm');
    return medianOf(program.times, async () => {
      rmSync(drawn, { force: true });
      const result = await once();
      const { picture, done, name } = program;
      if (!done.test(result.stdout)) throw new TramwayError(`${name} failed: ${result.stderr}`);
      if (picture && !readFileSync(drawn).equals(readFileSync(this.example(picture)))) {
        throw new TramwayError(`${name} drew the wrong picture`);
      }
      return result;
    });
  }
}

const row = (name: string, t4: number, ours: number): string[] => [
  name,
  `${t4.toFixed(2)} s`,
  `${ours.toFixed(2)} s`,
  `${(t4 / ours).toFixed(1)}×`,
];

async function compare(contest: Contest, programs: readonly Program[]): Promise<void> {
  const empty = await medianOf(HELLO.times, () => measure(process.execPath, ['-e', '']));
  const hello = { t4: await contest.t4(HELLO), ours: await contest.tramway(HELLO) };
  const rows = [['Program', 't4', 'Tramway', 'Speed-up']];
  for (const program of programs) {
    const share = Number(program.lessStartUp ?? false);
    const t4 = (await contest.t4(program)).seconds - share * hello.t4.seconds;
    const ours = (await contest.tramway(program)).seconds - share * hello.ours.seconds;
    rows.push(row(program.name, t4, ours));
    if (program.name !== scene(4).name) continue;
    const interpreted = await contest.tramway({ ...program, times: 1 }, '--engine', 'interpret');
    rows.push(row(`${program.name}, --engine interpret`, t4, interpreted.seconds));
  }
  printTable(rows);
  const extra = Math.round((hello.ours.seconds - empty.seconds) * 1000);
  const megabytes = Math.round(hello.ours.peakMegabytes);
  console.log(`\nhello.btl ends ${extra} ms after an empty Node process, in ${megabytes} MB.`);
}

export async function run([checkout, only = '']: string[]): Promise<void> {
  if (!checkout || !existsSync(join(checkout, 'bin', 't4lnx64'))) {
    throw new TramwayError('usage: npm run bench -- speed T4-CHECKOUT [PATTERN]', ExitCode.usage);
  }
  const programs = PROGRAMS.filter(({ name }) => new RegExp(only).test(name));
  await inScratchFolder((folder) => compare(new Contest(resolve(checkout), folder), programs));
}
