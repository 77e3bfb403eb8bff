// The requests that ask about the host: its variables, its clock, its command line and its kind.
import { failure, slice, success, word, type Request } from './packet.js';
import type { HostOptions } from './types.js';

/** Where the clock of a repeatable run starts: the first of January 1991. */
const FIXED_START_SECONDS = Date.UTC(1991, 0, 1) / 1000;

/** Version 1.4 on a little-endian Unix host. INMOS tools choose `-` or `/` for options by it. */
const IDENTITY = { version: 14, sun386: 7, sunOs: 4, b004: 1 } as const;

/** What our occam library has room for in a reply. */
const LONGEST_TEXT = 4091;

function textReply(text: string | undefined): Uint8Array {
  const fits = text !== undefined && Buffer.byteLength(text) <= LONGEST_TEXT;
  return fits ? success(slice(text)) : failure();
}

/** The protocol has one line for all the arguments, so one with spaces needs quotes to stay one. */
function quoted(argument: string): string {
  return /^[^\s"]+$/.test(argument) ? argument : `"${argument.replace(/["\\]/g, '\\$&')}"`;
}

export class Environment {
  private readonly startSeconds: number;

  constructor(private readonly options: HostOptions) {
    this.startSeconds = options.repeatable ? FIXED_START_SECONDS : Date.now() / 1000;
  }

  getEnv(request: Request): Uint8Array {
    const name = request.text();
    const { environment, memoryBytes } = this.options;
    const value = Object.hasOwn(environment, name) ? environment[name] : undefined;
    const boardSize = `#${memoryBytes.toString(16).toUpperCase()}`;
    return textReply(value ?? (name === 'IBOARDSIZE' ? boardSize : undefined));
  }

  time(simulatedSeconds: number): Uint8Array {
    const utc = Math.floor(this.startSeconds + simulatedSeconds);
    const minutesBehind = this.options.repeatable ? 0 : new Date(utc * 1000).getTimezoneOffset();
    return success(word(utc - minutesBehind * 60), word(utc));
  }

  commandLine(request: Request): Uint8Array {
    const { programName, args } = this.options;
    const whole = request.byte() !== 0;
    return textReply((whole ? [programName, ...args] : args).map(quoted).join(' '));
  }

  version(): Uint8Array {
    return success([IDENTITY.version, IDENTITY.sun386, IDENTITY.sunOs, IDENTITY.b004]);
  }
}
