// Plants faults in a boot file, by changing instructions that its listing shows.
import { assembleText, type Program } from '#isa';

export interface Instruction {
  text: string;
  bytes: Buffer;
  /** Its line in main.occ, or 0. */
  line: number;
}

function instructionsOf(listing: string) {
  let line = 0;
  return listing.split('\n').flatMap((row): Instruction[] => {
    if (row.startsWith('-- ')) line = Number(/^-- main\.occ:(\d+)/.exec(row)?.[1] ?? 0);
    const [, hex, text] = /^ {2}[0-9a-f]{8} {2}([0-9a-f]+) +(.*)$/.exec(row) ?? [];
    return hex ? [{ text, bytes: Buffer.from(hex, 'hex'), line }] : [];
  });
}

type Change = (instruction: Instruction, place: number, all: Instruction[]) => unknown;

/** `change` gives the text of an instruction of the same length, for each that is to be replaced. */
export function planting(change: Change) {
  return (program: Program, listing: string): Program => {
    const all = instructionsOf(listing);
    const original = Buffer.from(program.boot);
    const boot = Buffer.from(original);
    const bytesOf = (from: number, to: number) =>
      Buffer.concat(all.slice(Math.max(0, from), to).map(({ bytes }) => bytes));
    all.forEach((instruction, place) => {
      const text = instruction.line > 0 && change(instruction, place, all);
      if (typeof text !== 'string') return;
      const { bytes } = assembleText(text);
      if (bytes.length !== instruction.bytes.length) throw new Error(`${text} has another length`);
      // The code is cut into packets, so the neighbours on one side may not be beside it.
      const ahead = original.indexOf(bytesOf(place, place + 10));
      const before = bytesOf(place - 10, place + 1);
      const behind = original.indexOf(before);
      if (ahead >= 0) boot.set(bytes, ahead);
      else if (behind >= 0) boot.set(bytes, behind + before.length - bytes.length);
    });
    return { ...program, boot };
  };
}
