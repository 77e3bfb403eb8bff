// The pragmas that mean something here. All others are ignored, as the standard asks.
import { integerLiteral, stringText } from '../lexer/literals.js';
import { type Token, fail } from '../lexer/token.js';
import type { Macro, Macros } from './macros.js';

const PACKINGS = [1, 2, 4, 8, 16];
const STACK_SIZE = /^(\d+)([KM]?)$/i;
const MOST_STACK_BYTES = 2 ** 30;

export class Pragmas {
  /** Files that said `#pragma once`. */
  readonly includedOnce = new Set<string>();
  packing: number | undefined;
  /** From `#pragma tramway stack`. */
  stackBytes: number | undefined;
  private readonly packings: (number | undefined)[] = [];
  private readonly pushedMacros: { name: string; macro: Macro | undefined }[] = [];

  constructor(private readonly macros: Macros) {}

  obey(at: Token, [name, ...rest]: readonly (Token | undefined)[]): void {
    const operands = rest.flatMap((token) => (!token || '(,)'.includes(token.text) ? [] : token));
    switch (name?.text) {
      case 'once':
        this.includedOnce.add(at.file);
        break;
      case 'pack':
        this.pack(operands);
        break;
      case 'push_macro':
      case 'pop_macro':
        if (operands[0]?.kind !== 'string') fail(at, `#pragma ${name.text} needs a name in quotes`);
        this.keepMacro(stringText(operands[0]), name.text === 'push_macro');
        break;
      case 'tramway':
        this.tramway(at, operands);
    }
  }

  /** "pack" "(" ["push" | "pop"] [","] [number] ")" */
  private pack(operands: readonly Token[]): void {
    const action = operands.at(0)?.text;
    if (action === 'push') this.packings.push(this.packing);
    else this.packing = action === 'pop' ? this.packings.pop() : undefined;
    const size = operands.find(({ kind }) => kind === 'number');
    if (!size) return;
    this.packing = Number(integerLiteral(size).value);
    if (!PACKINGS.includes(this.packing))
      fail(size, `#pragma pack takes one of ${PACKINGS.join(', ')}`);
  }

  private keepMacro(name: string, pushes: boolean): void {
    if (pushes) {
      this.pushedMacros.push({ name, macro: this.macros.get(name) });
      return;
    }
    const index = this.pushedMacros.findLastIndex((pushed) => pushed.name === name);
    if (index < 0) return;
    const [{ macro }] = this.pushedMacros.splice(index, 1);
    if (macro) this.macros.set(name, macro);
    else this.macros.delete(name);
  }

  /** "tramway" "stack" size */
  private tramway(at: Token, operands: readonly Token[]): void {
    const size =
      operands.length === 2 && operands[0].text === 'stack' && STACK_SIZE.exec(operands[1].text);
    if (!size) fail(at, 'expected #pragma tramway stack SIZE, with a size such as 4096, 64K or 2M');
    this.stackBytes = Number(size[1]) * 1024 ** ['', 'K', 'M'].indexOf(size[2].toUpperCase());
    if (this.stackBytes > MOST_STACK_BYTES) fail(operands[1], 'a stack may be 1024M at the most');
  }
}
