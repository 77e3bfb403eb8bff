// `core.frames`: for each call, in order of return address, what a runtime needs to unwind it.
import { FrameWord, WORD_BYTES } from '../../ir/index.js';
import { ALL_WORDS, extentOf, liveWords } from '../layout/live-words.js';
import { Datum, type Target } from '../lir/code.js';
import type { Emitter } from '../select/emitter.js';

const RECORD_WORDS = Object.keys(FrameWord).length;

/** Fills in the table, and gives the data that it points to. */
export function fillFrameTable(table: Datum, parts: readonly Emitter[]): Datum[] {
  const strings = new Map<string, Datum>();
  const stringOf = (text: string): Datum => {
    const bytes = new TextEncoder().encode(`${text}\0`);
    const datum = strings.get(text) ?? new Datum(text, bytes.length, bytes);
    strings.set(text, datum);
    return datum;
  };
  const calls = parts.flatMap(({ frame, calls }) => {
    const liveAfter = calls.some(({ step }) => step !== undefined) ? liveWords(frame) : undefined;
    const extent = extentOf(frame);
    return calls.map((call) => ({
      ...call,
      frame,
      extent,
      live: call.step === undefined ? 0 : (liveAfter?.(call.step) ?? 0),
    }));
  });
  const words = new Int32Array(1 + calls.length * RECORD_WORDS);
  words[0] = calls.length;
  calls.forEach(({ returnsTo, handler, origin, shelter, frame, live, extent }, index) => {
    const record = 1 + index * RECORD_WORDS;
    const point = (word: number, target: Target): number =>
      table.relocations.push({ offset: (record + word) * WORD_BYTES, target });
    point(FrameWord.returnAddress, returnsTo);
    if (handler) point(FrameWord.handler, handler);
    point(FrameWord.routine, stringOf(origin.routine));
    point(FrameWord.file, stringOf(origin.at?.file.split('/').at(-1) ?? ''));
    words[record + FrameWord.frameWords] = frame.size + shelter;
    words[record + FrameWord.live] = shelter > 0 ? ALL_WORDS : live;
    words[record + FrameWord.extent] = extent + shelter;
    words[record + FrameWord.line] = origin.at?.line ?? 0;
  });
  table.bytes = new Uint8Array(words.buffer);
  table.size = words.byteLength;
  return [...strings.values()];
}
