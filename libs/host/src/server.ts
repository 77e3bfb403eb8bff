import { ExitCode, TramwayError } from '#support';
import { Environment } from './environment.js';
import { FileService } from './file-service.js';
import { FileError } from './files/file-error.js';
import { Keyboard } from './keyboard.js';
import { failure, LENGTH_BYTES, packet, Request, Result, ShortRequestError } from './packet.js';
import { success, Tag, word, type Waiting } from './packet.js';
import type { Host, HostEnding, HostOptions, HostWait } from './types.js';

const STATUS_SUCCESS = 999_999_999;
const STATUS_FAILURE = -999_999_999;
const NO_BYTES = Buffer.alloc(0);

type Handler = (request: Request) => Uint8Array | Waiting<Uint8Array>;

function exitCodeOf(status: number): number {
  if (status === STATUS_SUCCESS) return 0;
  return status === STATUS_FAILURE ? 1 : status & 0xff;
}

function* keyReply(key: Waiting<number | undefined>): Waiting<Uint8Array> {
  const byte = yield* key;
  return byte === undefined ? failure() : success([byte]);
}

class Server implements Host {
  waiting: HostWait | undefined;
  ending: HostEnding | undefined;

  private readonly keyboard: Keyboard;
  private readonly files: FileService;
  private readonly handlers: Readonly<Record<number, Handler | undefined>>;
  private received: Buffer = NO_BYTES;
  private seconds = 0;
  private serving: Waiting<Uint8Array> | undefined;
  private waitIsOver = false;

  constructor(options: HostOptions) {
    const environment = new Environment(options);
    const keyboard = new Keyboard(options.console, options.repeatable);
    const files = new FileService(options.files, options.console, keyboard);
    this.keyboard = keyboard;
    this.files = files;
    this.handlers = {
      [Tag.open]: (request) => files.open(request),
      [Tag.close]: (request) => files.close(request),
      [Tag.read]: (request) => files.read(request),
      [Tag.write]: (request) => files.write(request),
      [Tag.gets]: (request) => files.gets(request),
      [Tag.puts]: (request) => files.puts(request),
      [Tag.flush]: (request) => files.flush(request),
      [Tag.seek]: (request) => files.seek(request),
      [Tag.tell]: (request) => files.tell(request),
      [Tag.eof]: (request) => files.eof(request),
      [Tag.ferror]: (request) => files.ferror(request),
      [Tag.remove]: (request) => files.remove(request),
      [Tag.rename]: (request) => files.rename(request),
      [Tag.getBlock]: (request) => files.getBlock(request),
      [Tag.putBlock]: (request) => files.putBlock(request),
      [Tag.isatty]: (request) => files.isatty(request),
      [Tag.getKey]: () => keyReply(keyboard.key()),
      [Tag.pollKey]: () => keyReply(keyboard.poll()),
      [Tag.getEnv]: (request) => environment.getEnv(request),
      [Tag.time]: () => environment.time(this.seconds),
      // A simulated program may not run commands on the host.
      [Tag.system]: () => failure(word(-1)),
      [Tag.exit]: (request) => this.exit(request),
      [Tag.commandLine]: (request) => environment.commandLine(request),
      // There is a core image only after an analyse reset, which a run never begins with.
      [Tag.core]: () => failure(),
      [Tag.version]: () => environment.version(),
    };
  }

  receive(bytes: Uint8Array, seconds: number): Uint8Array {
    this.seconds = seconds;
    if (bytes.length > 0) this.received = Buffer.concat([this.received, bytes]);
    if (this.waiting && !this.waitIsOver) return NO_BYTES;
    this.waiting = undefined;
    let replies: Uint8Array = NO_BYTES;
    while (!this.ending) {
      this.serving ??= this.nextRequest();
      const step = this.serving?.next();
      if (!step) break;
      if (!step.done) {
        this.wait(step.value);
        break;
      }
      this.serving = undefined;
      replies = replies.length === 0 ? step.value : Buffer.concat([replies, step.value]);
    }
    return replies;
  }

  close(): void {
    this.files.closeAll();
  }

  private nextRequest(): Waiting<Uint8Array> | undefined {
    if (this.received.length < LENGTH_BYTES) return undefined;
    const end = LENGTH_BYTES + this.received.readUInt16LE(0);
    if (this.received.length < end) return undefined;
    const body = this.received.subarray(LENGTH_BYTES, end);
    this.received = this.received.subarray(end);
    return this.serve(body);
  }

  private *serve(body: Buffer): Waiting<Uint8Array> {
    try {
      if (body.length === 0) {
        throw new TramwayError('the program sent the host an empty packet, not an iserver request');
      }
      const request = new Request(body);
      const tag = request.byte();
      if (tag !== Tag.pollKey && tag !== Tag.time) this.keyboard.noteProgress();
      const reply = this.handlers[tag]?.(request) ?? packet(Result.notImplemented);
      return reply instanceof Uint8Array ? reply : yield* reply;
    } catch (error) {
      if (error instanceof TramwayError) this.fail(error);
      else if (!(error instanceof FileError || error instanceof ShortRequestError)) throw error;
      return failure();
    }
  }

  private wait({ on, ready }: HostWait): void {
    this.waitIsOver = false;
    const settled = ready.catch((error: unknown) => this.fail(error));
    this.waiting = { on, ready: settled.then(() => void (this.waitIsOver = true)) };
  }

  private exit(request: Request): Uint8Array {
    this.ending = { outcome: 'exited', exitCode: exitCodeOf(request.word()) };
    return success();
  }

  private fail(error: unknown): void {
    const exitCode = error instanceof TramwayError ? error.exitCode : ExitCode.unavailable;
    const message = error instanceof Error ? error.message : String(error);
    this.ending = { outcome: exitCode === ExitCode.limit ? 'limit' : 'failed', exitCode, message };
  }
}

export function createHost(options: HostOptions): Host {
  return new Server(options);
}
