import { FileError } from './files/file-error.js';
import { LINE_FEED, type Keyboard } from './keyboard.js';
import type { HostWait, HostConsole, HostFile, OpenOptions, OutputStream } from './types.js';
import type { Waiting } from './packet.js';

/** Positions travel as signed words. */
const LARGEST_POSITION = 0x7fffffff;

export type SeekOrigin = 'start' | 'current' | 'end';

export interface OpenMode extends OpenOptions {
  readonly read: boolean;
  readonly append: boolean;
}

/** What a stream identifier stands for. It keeps the two indicators of a C `FILE`. */
export abstract class Stream {
  atEnd = false;
  error: FileError | undefined;
  readonly isTerminal: boolean = false;

  /** Up to `length` bytes; with `oneLine`, no more than to the next line feed. */
  read(_length: number, _oneLine: boolean): Uint8Array | Waiting<Uint8Array> {
    throw new FileError('badStream');
  }

  write(_data: Uint8Array): HostWait | undefined {
    throw new FileError('badStream');
  }

  seek(_offset: number, _origin: SeekOrigin): void {
    throw new FileError('invalid');
  }

  tell(): number {
    throw new FileError('invalid');
  }

  close(): void {}
}

export class InputStream extends Stream {
  constructor(
    private readonly keyboard: Keyboard,
    override readonly isTerminal: boolean,
  ) {
    super();
    // A failed poll looks the same before and after the end, so a program asks this stream.
    keyboard.onEnd = () => (this.atEnd = true);
  }

  override *read(length: number, oneLine: boolean): Waiting<Uint8Array> {
    const bytes: number[] = [];
    while (bytes.length < length) {
      const byte = yield* this.keyboard.byte();
      this.atEnd = byte === undefined;
      if (byte === undefined) break;
      bytes.push(byte);
      // A person expects an answer to each line, however much the program asked for.
      if (byte === LINE_FEED && (oneLine || this.isTerminal)) break;
    }
    return Uint8Array.from(bytes);
  }
}

export class ConsoleStream extends Stream {
  override readonly isTerminal: boolean;

  constructor(
    private readonly console: HostConsole,
    private readonly name: OutputStream,
  ) {
    super();
    this.isTerminal = console.interactive;
  }

  override write(data: Uint8Array): HostWait | undefined {
    const ready = this.console.write(this.name, data);
    return ready && { on: 'pipe', ready };
  }
}

export class FileStream extends Stream {
  private position: number;

  constructor(
    private readonly file: HostFile,
    private readonly mode: OpenMode,
  ) {
    super();
    this.position = mode.append && !mode.read ? file.size() : 0;
  }

  override read(length: number, oneLine: boolean): Uint8Array {
    if (!this.mode.read) throw new FileError('badStream');
    const data = this.file.read(this.position, length);
    const lineLength = oneLine ? data.indexOf(LINE_FEED) + 1 : 0;
    const taken = lineLength > 0 ? data.subarray(0, lineLength) : data;
    this.atEnd = lineLength === 0 && data.length < length;
    this.position += taken.length;
    return taken;
  }

  override write(data: Uint8Array): undefined {
    if (!this.mode.write) throw new FileError('badStream');
    if (data.length === 0) return;
    if (this.mode.append) this.position = this.file.size();
    if (this.position + data.length > LARGEST_POSITION) throw new FileError('full');
    this.file.write(this.position, data);
    this.position += data.length;
  }

  override seek(offset: number, origin: SeekOrigin): void {
    const base = origin === 'end' ? this.file.size() : origin === 'current' ? this.position : 0;
    const position = base + offset;
    if (position < 0 || position > LARGEST_POSITION) throw new FileError('invalid');
    this.position = position;
    this.atEnd = false;
  }

  override tell(): number {
    return this.position;
  }

  override close(): void {
    this.file.close();
  }
}
