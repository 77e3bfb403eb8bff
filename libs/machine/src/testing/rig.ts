import { assembleText } from '#isa';
import { createTransputers } from '../index.js';

export const CODE = 0x80002000 | 0;
export const WORKSPACE = 0x80000800 | 0;
export const BOOT_LINK = 1;

/** Feeds bytes to a link with no delay, until the transputer stops asking for them. */
export function feed(chip, link, bytes) {
  const sent = [];
  let rest = Uint8Array.from(bytes);
  for (;;) {
    if (rest.length > 0) chip.offerByte(link, chip.time);
    if (chip.run(chip.time + 1) !== 'link') return sent;
    do {
      const [request] = chip.takeRequests();
      if (request.kind === 'output') {
        sent.push(...request.data);
        chip.completeOutput(link, chip.time);
      } else {
        chip.completeInput(link, rest.slice(0, request.count), chip.time);
        rest = rest.slice(request.count);
      }
    } while (chip.run(chip.time + 1) === 'link');
  }
}

/** Boots a chip into `source`, and returns when it is about to run the first instruction. */
export function boot(chip, source, origin = CODE) {
  const { bytes, labels } = assembleText(source, origin);
  chip.writeMemory(origin, bytes);
  const primary = assembleText(`ldc 0; sttimer; ldc ${WORKSPACE}; gajw; ldc ${origin}; gcall`);
  feed(chip, BOOT_LINK, [primary.bytes.length, ...primary.bytes]);
  while (chip.registers().iptr !== origin) chip.run(chip.time + 1);
  return {
    chip,
    start: chip.time,
    address: (label) => origin + labels.get(label),
    word: (address) => new Int32Array(chip.readMemory(address, 4).buffer)[0],
    local: (index) => new Int32Array(chip.readMemory(WORKSPACE + 4 * index, 4).buffer)[0],
  };
}

export function newChips(count, { engine = 'interpret', hotness = undefined, ...config } = {}) {
  const full = { cpu: 't805', memoryBytes: 65536, clockHz: 20e6, ...config };
  return createTransputers(new Array(count).fill(full), engine, hotness);
}

export function load(source, { origin = CODE, ...options } = {}) {
  return boot(newChips(1, options)[0], source, origin);
}

/** Runs `source` and a `stopp`. `cycles` leaves the `stopp` out. */
export function run(source, options = {}) {
  const loaded = load(`${source}\nstopp`, options);
  const result = loaded.chip.run(options.until ?? 1e9);
  const stoppCycles = 12;
  const cycles = loaded.chip.time - loaded.start - stoppCycles;
  return { ...loaded, ...loaded.chip.registers(), result, cycles };
}
