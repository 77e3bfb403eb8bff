// WebAssembly against generated JavaScript as the translator's output. Both run one loop, with the
// checks that translated code makes: a checked add, a guarded store and a single-length multiply.
import * as wasm from '../libs/machine/src/translator/wasm/code.js';
import { encodeModule } from '../libs/machine/src/translator/wasm/module.js';
import { printTable } from './measure.js';

type Region = (turns: number) => number;

const MASK = 0xfffc;
const ROOM = 0x10000;
const TURNS_PER_ENTRY = 50;
const CASES = [
  { name: '1 region, 50 M turns', regions: 1, turns: 50_000_000 },
  { name: '300 regions, 100,000 turns each', regions: 300, turns: 100_000 },
];

const memory = new WebAssembly.Memory({ initial: 2 });

function javaScriptRegion(step: number): Region {
  const source = `return (turns) => {
    do {
      const sum = words[0] + ${step};
      if ((sum | 0) !== sum) return 1;
      words[0] = sum & ${MASK};
      const at = ((sum & ${MASK}) | 16) >> 2;
      if (bytes[${ROOM} + at] !== 0) return 2;
      const product = Math.fround(reals[at] * reals[1]);
      if (product - product !== 0) return 3;
      reals[at] = product;
    } while (--turns !== 0);
    return 0;
  }`;
  const views = [Int32Array, Uint8Array, Float32Array].map((View) => new View(memory.buffer));
  return new Function('words', 'bytes', 'reals', source)(...views) as Region;
}

function webAssemblyRegion(step: number): Region {
  const { RETURN, ValueType, brIf, f32, get, i32, int, loop, newLabel, plus, set, when } = wasm;
  const [turns, old, at, product] = [0, 1, 2, 3];
  const again = newLabel();
  const fail = (condition: wasm.Code, code: number): wasm.Code =>
    when(condition, [int(code), RETURN], 'unlikely');
  const sum = i32.and(plus(get(old), step), int(MASK));
  const difference = f32.sub(get(product), get(product));
  const body = loop(again, [
    set(old, i32.load(int(0), 0)),
    fail(i32.gt(get(old), int(0x7fffffff - step)), 1),
    i32.store(int(0), 0, sum),
    set(at, i32.or(sum, int(16))),
    fail(i32.load8(i32.shrU(get(at), int(2)), ROOM), 2),
    set(product, f32.mul(f32.load(get(at), 0), f32.load(int(0), 4))),
    fail(f32.ne(difference, difference), 3),
    f32.store(get(at), 0, get(product)),
    set(turns, plus(get(turns), -1)),
    brIf(again, get(turns)),
  ]);
  const locals = [ValueType.i32, ValueType.i32, ValueType.f32];
  const bytes = encodeModule({
    slot: 0,
    types: [{ parameters: [ValueType.i32], results: [ValueType.i32] }],
    imports: [],
    functions: [{ name: 'region', exported: true, type: 0, locals, body: [body, int(0)] }],
  });
  const env = { memory, table: new WebAssembly.Table({ element: 'anyfunc', initial: 1 }) };
  return new WebAssembly.Instance(new WebAssembly.Module(bytes), { env }).exports.region as Region;
}

function milliseconds(make: (step: number) => Region, count: number, turns: number): number {
  const start = performance.now();
  const regions = Array.from({ length: count }, (_, index) => make(4 * (count + index)));
  for (let done = 0; done < turns; done += TURNS_PER_ENTRY) {
    for (const region of regions) if (region(TURNS_PER_ENTRY) !== 0) throw new Error('it failed');
  }
  return performance.now() - start;
}

export async function run(): Promise<void> {
  const rows = CASES.map(({ name, regions, turns }) => {
    const script = milliseconds(javaScriptRegion, regions, turns);
    const assembly = milliseconds(webAssemblyRegion, regions, turns);
    const times = [script, assembly].map((time) => `${time.toFixed(0)} ms`);
    return [name, ...times, `${(script / assembly).toFixed(1)}×`];
  });
  printTable([['Work, with compiling', 'JavaScript', 'WebAssembly', 'Ratio'], ...rows]);
}
