// The static data of a compilation: constants, descriptors and the memory of records.
import { type Data, type Expression, type Relocation, WORD_BYTES, ir } from '../../ir/index.js';
import type { Attribute } from './encoding.js';

/** An address that the linker knows. */
export interface StaticAddress {
  readonly symbol: string;
  readonly offset: number;
}

export type Word = number | StaticAddress;

export function addressOf({ symbol, offset }: StaticAddress): Expression {
  return ir.offset(ir.symbol(symbol), offset);
}

export function further({ symbol, offset }: StaticAddress, bytes: number): StaticAddress {
  return { symbol, offset: offset + bytes };
}

/** Zeroed memory that can grow until the unit is finished. */
export class Block {
  size = 0;

  constructor(readonly symbol: string) {}

  get start(): StaticAddress {
    return { symbol: this.symbol, offset: 0 };
  }

  takeWord(): Expression {
    this.size += WORD_BYTES;
    return addressOf(further(this.start, this.size - WORD_BYTES));
  }
}

export class Pool {
  private readonly data: Data[] = [];
  private readonly blocks = new Map<object | string, Block>();
  private readonly shared = new Map<string, StaticAddress>();

  /** The block that belongs to `owner`, which is made at the first call. */
  block(owner: object | string, size = 0): Block {
    const block = this.blocks.get(owner) ?? new Block(`cobol.memory.${this.blocks.size}`);
    this.blocks.set(owner, block);
    block.size = Math.max(block.size, size);
    return block;
  }

  /** Constant bytes, one for each character. */
  bytes(text: string): StaticAddress {
    return this.define(`bytes ${text}`, () => ({
      size: text.length,
      bytes: Buffer.from(text, 'latin1'),
      readOnly: true,
    }));
  }

  table(values: Uint8Array | undefined): Expression {
    return values ? addressOf(this.bytes(Buffer.from(values).toString('latin1'))) : ir.int(0);
  }

  cString(text: string): StaticAddress {
    return this.bytes(Buffer.from(`${text}\0`).toString('latin1'));
  }

  /** A C structure. It is constant unless it has a `key` of its own. */
  structure(words: readonly Word[], key?: string): StaticAddress {
    return this.define(key ?? JSON.stringify(words), () => {
      const relocations = words.flatMap((word, index): Relocation[] =>
        typeof word === 'number' ? [] : [{ offset: index * WORD_BYTES, symbol: word.symbol }],
      );
      const values = Int32Array.from(words, (word) =>
        typeof word === 'number' ? word : word.offset,
      );
      return {
        size: values.byteLength,
        bytes: new Uint8Array(values.buffer),
        relocations,
        readOnly: key === undefined,
      };
    });
  }

  attribute({
    kind,
    flags = 0,
    digits = 0,
    scale = 0,
    size = 0,
    pattern,
    floating,
    currency = '$',
  }: Attribute): StaticAddress {
    const editing =
      pattern === undefined
        ? [0, 0, 0]
        : [this.cString(pattern), floating?.charCodeAt(0) ?? 0, currency.charCodeAt(0)];
    return this.structure([kind, flags, digits, scale, size, ...editing]);
  }

  finish(): Data[] {
    const blocks = [...this.blocks.values()].map(({ symbol, size }) => ({
      name: symbol,
      size: Math.max(size, WORD_BYTES),
    }));
    return [...this.data, ...blocks];
  }

  private define(key: string, make: () => Omit<Data, 'name'>): StaticAddress {
    let address = this.shared.get(key);
    if (!address) {
      address = { symbol: `cobol.data.${this.shared.size}`, offset: 0 };
      this.shared.set(key, address);
      const datum = make();
      this.data.push({ ...datum, name: address.symbol, size: Math.max(datum.size, 1) });
    }
    return address;
  }
}
