import { FileError } from './files/file-error.js';
import { asTextFile } from './files/text-file.js';
import { CARRIAGE_RETURN, LINE_FEED, type Keyboard } from './keyboard.js';
import { count, failure, LARGEST_SLICE, slice, success, word } from './packet.js';
import type { Request, Waiting } from './packet.js';
import { ConsoleStream, FileStream, InputStream } from './streams.js';
import type { OpenMode, SeekOrigin, Stream } from './streams.js';
import type { FileSystem, HostConsole } from './types.js';

const MOST_STREAMS = 256;
const FIRST_FILE_STREAM = 3;

const FileType = { binary: 1, text: 2 } as const;

const INPUT: OpenMode = { read: true, write: false, create: false, truncate: false, append: false };
const OUTPUT: OpenMode = { read: false, write: true, create: true, truncate: true, append: false };
const APPEND: OpenMode = { ...OUTPUT, truncate: false, append: true };

/** By their numbers in the protocol. They are C's r, w, a, r+, w+ and a+. */
const OPEN_MODES: Readonly<Record<number, OpenMode | undefined>> = {
  1: INPUT,
  2: OUTPUT,
  3: APPEND,
  4: { ...INPUT, write: true },
  5: { ...OUTPUT, read: true },
  6: { ...APPEND, read: true },
};

const SEEK_ORIGINS: Readonly<Record<number, SeekOrigin | undefined>> = {
  1: 'start',
  2: 'current',
  3: 'end',
};

function withoutLineEnd(line: Uint8Array): Uint8Array {
  if (line.at(-1) !== LINE_FEED) return line;
  return line.subarray(0, line.at(-2) === CARRIAGE_RETURN ? -2 : -1);
}

/** As in C, a transfer that fails moves nothing and sets the stream's error indicator. */
function noteError(stream: Stream, error: unknown): void {
  if (!(error instanceof FileError)) throw error;
  stream.error = error;
}

function* readFrom(stream: Stream, wanted: number, oneLine: boolean): Waiting<Uint8Array> {
  try {
    const data = stream.read(Math.min(wanted, LARGEST_SLICE), oneLine);
    return data instanceof Uint8Array ? data : yield* data;
  } catch (error) {
    noteError(stream, error);
    return new Uint8Array(0);
  }
}

function* writeTo(stream: Stream, data: Uint8Array): Waiting<number> {
  try {
    const wait = stream.write(data);
    if (wait) yield wait;
    return data.length;
  } catch (error) {
    noteError(stream, error);
    return 0;
  }
}

/** The requests about files and streams. Each method is named for its request. */
export class FileService {
  private readonly streams = new Map<number, Stream>();

  constructor(
    private readonly files: FileSystem,
    console: HostConsole,
    keyboard: Keyboard,
  ) {
    this.streams.set(0, new InputStream(keyboard, console.interactive));
    this.streams.set(1, new ConsoleStream(console, 'stdout'));
    this.streams.set(2, new ConsoleStream(console, 'stderr'));
  }

  *open(request: Request): Waiting<Uint8Array> {
    const name = yield* this.fileName(request);
    const type = request.byte();
    const mode = OPEN_MODES[request.byte()];
    if (!mode || (type !== FileType.binary && type !== FileType.text)) return failure();
    let id = FIRST_FILE_STREAM;
    while (this.streams.has(id)) id++;
    if (id >= MOST_STREAMS) throw new FileError('tooManyOpen');
    const file = this.files.open(name, mode);
    const readsText = type === FileType.text && !mode.write;
    this.streams.set(id, new FileStream(readsText ? asTextFile(file) : file, mode));
    return success(word(id));
  }

  close(request: Request): Uint8Array {
    const id = request.word();
    const stream = this.streams.get(id);
    this.streams.delete(id);
    stream?.close();
    return stream ? success() : failure();
  }

  *read(request: Request): Waiting<Uint8Array> {
    return success(slice(yield* readFrom(this.stream(request), request.count(), false)));
  }

  *getBlock(request: Request): Waiting<Uint8Array> {
    const data = yield* readFrom(this.stream(request), request.count(), false);
    return data.length > 0 ? success(slice(data)) : failure();
  }

  *gets(request: Request): Waiting<Uint8Array> {
    const line = yield* readFrom(this.stream(request), request.count(), true);
    return line.length > 0 ? success(slice(withoutLineEnd(line))) : failure();
  }

  *write(request: Request): Waiting<Uint8Array> {
    return success(count(yield* writeTo(this.stream(request), request.slice())));
  }

  *putBlock(request: Request): Waiting<Uint8Array> {
    const written = yield* writeTo(this.stream(request), request.slice());
    return written > 0 ? success(count(written)) : failure();
  }

  *puts(request: Request): Waiting<Uint8Array> {
    const stream = this.stream(request);
    const line = Buffer.concat([request.slice(), Uint8Array.of(LINE_FEED)]);
    return (yield* writeTo(stream, line)) > 0 ? success() : failure();
  }

  /** Streams hold nothing back, so all that can be wrong is the identifier. */
  flush(request: Request): Uint8Array {
    this.stream(request);
    return success();
  }

  seek(request: Request): Uint8Array {
    const stream = this.stream(request);
    const offset = request.word();
    const origin = SEEK_ORIGINS[request.word()];
    if (!origin) return failure();
    stream.seek(offset, origin);
    return success();
  }

  tell(request: Request): Uint8Array {
    return success(word(this.stream(request).tell()));
  }

  eof(request: Request): Uint8Array {
    return this.stream(request).atEnd ? success() : failure();
  }

  ferror(request: Request): Uint8Array {
    const { error } = this.stream(request);
    return error ? success(word(error.errno), slice(error.message)) : failure();
  }

  isatty(request: Request): Uint8Array {
    return success([Number(this.stream(request).isTerminal)]);
  }

  *remove(request: Request): Waiting<Uint8Array> {
    this.files.remove(yield* this.fileName(request));
    return success();
  }

  *rename(request: Request): Waiting<Uint8Array> {
    this.files.rename(yield* this.fileName(request), yield* this.fileName(request));
    return success();
  }

  closeAll(): void {
    for (const stream of this.streams.values()) stream.close();
    this.streams.clear();
  }

  private stream(request: Request): Stream {
    const stream = this.streams.get(request.word());
    if (!stream) throw new FileError('badStream');
    return stream;
  }

  private *fileName(request: Request): Waiting<string> {
    const name = request.text();
    if (name === '') throw new FileError('missing');
    const ready = this.files.prepare?.(name);
    if (ready) yield { on: 'pipe', ready };
    return name;
  }
}
