import { closeSync, openSync, writeFileSync } from 'node:fs';
import { disassembleAt, hexWord } from '#isa';
import type { InstructionObserver, Transputer } from '#machine';
import { attempt } from '../user-files.js';

/** Seven prefixes and the instruction. */
const LONGEST_INSTRUCTION = 8;
const BUFFERED_CHARACTERS = 64 * 1024;
const HEADER =
  'node        cycle  Iptr       Wdesc      Areg       Breg       Creg       E  next\n';

/** A line for each instruction, with the registers as it finds them. */
export class InstructionTrace {
  private readonly descriptor: number | undefined;
  private text = HEADER;

  /** The path `-` stands for standard error. */
  constructor(private readonly path: string) {
    this.descriptor = path === '-' ? undefined : attempt('write', path, () => openSync(path, 'w'));
  }

  observer(node: number, memory: Pick<Transputer, 'readMemory'>): InstructionObserver {
    const label = String(node).padStart(4);
    return (time, { iptr, wdesc, a, b, c, error }) => {
      const { text } = disassembleAt(memory.readMemory(iptr, LONGEST_INSTRUCTION), 0, iptr);
      const registers = [iptr, wdesc, a, b, c].map(hexWord).join('  ');
      this.text += `${label} ${String(time).padStart(12)}  ${registers}  ${Number(error)}  ${text}\n`;
      if (this.text.length >= BUFFERED_CHARACTERS) this.flush();
    };
  }

  close(): void {
    this.flush();
    if (this.descriptor !== undefined) closeSync(this.descriptor);
  }

  private flush(): void {
    const { descriptor, text } = this;
    this.text = '';
    if (descriptor === undefined) process.stderr.write(text);
    else attempt('write', this.path, () => writeFileSync(descriptor, text));
  }
}
