export type OutputStream = 'stdout' | 'stderr';

/** `key` wants each key at once and unseen; `line` lets a terminal echo and edit a whole line. */
export type InputMode = 'key' | 'line';

/** The screen and the keyboard. No method blocks. */
export interface HostConsole {
  /** Whether a person is typing. Otherwise input is a fixed text that may still be on its way. */
  readonly interactive: boolean;
  /** The console may keep `data`. A promise asks the program to wait for a slow reader. */
  write(stream: OutputStream, data: Uint8Array): Promise<void> | undefined;
  /** The next byte of input, `end` after the last, or undefined if none has come yet. */
  read(mode: InputMode): number | 'end' | undefined;
  /** Resolves when `read` has something to give. */
  whenReadable(): Promise<void>;
}

export interface OpenOptions {
  readonly write: boolean;
  readonly create: boolean;
  readonly truncate: boolean;
}

export interface HostFile {
  size(): number;
  /** Gives fewer than `length` bytes only at the end of the file. */
  read(position: number, length: number): Uint8Array;
  write(position: number, data: Uint8Array): void;
  close(): void;
}

/** The files that a program can see. A failure that the program should hear of is a `FileError`. */
export interface FileSystem {
  /** Called before a name is used. A promise holds the request back while the file is fetched. */
  prepare?(name: string): Promise<void> | undefined;
  open(name: string, options: OpenOptions): HostFile;
  remove(name: string): void;
  rename(from: string, to: string): void;
}

export interface HostOptions {
  readonly console: HostConsole;
  readonly files: FileSystem;
  /** The name of the boot file, for programs that ask for the whole command line. */
  readonly programName: string;
  readonly args: readonly string[];
  /** All that the program can see. `IBOARDSIZE` defaults to `memoryBytes`. */
  readonly environment: Readonly<Record<string, string | undefined>>;
  /** The memory of the root node. */
  readonly memoryBytes: number;
  /** For exact timing: the clock starts from a fixed date, and a poll waits for piped input. */
  readonly repeatable: boolean;
}

/** Why the host wants the run to end. `outcome` and `exitCode` go into the report as they are. */
export type HostEnding =
  | { readonly outcome: 'exited'; readonly exitCode: number }
  | { readonly outcome: 'limit' | 'failed'; readonly exitCode: number; readonly message: string };

/** The iserver, as a pair of byte streams. It knows nothing of links, nodes or booting. */
export interface Host {
  /**
   * Takes bytes from the root node, cut anywhere, and answers each request that they complete.
   * Gives the bytes of those replies, often none. `seconds` is the simulated time.
   */
  receive(bytes: Uint8Array, seconds: number): Uint8Array;
  /**
   * Set while a request waits for the outside world, which is never a deadlock. When it resolves,
   * call `receive` again, with no bytes, for the reply. It never rejects.
   */
  readonly waiting: HostWait | undefined;
  /** Once this is set the run is over; the last reply need not be delivered. */
  readonly ending: HostEnding | undefined;
  /** Closes the files that the program left open. Call it however the run ends. */
  close(): void;
}

export interface HostWait {
  /**
   * While a person thinks (`keyboard`), the machine may run on. For piped input or a slow reader
   * of the output (`pipe`), simulated time should stand still, so that the run is repeatable.
   */
  readonly on: 'keyboard' | 'pipe';
  readonly ready: Promise<void>;
}
