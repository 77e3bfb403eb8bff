// What a boot file has no room for, its network and debug information, is kept in a file beside it.
import { createHash } from 'node:crypto';
import type { Program } from '#isa';
import { decodeText, TramwayError } from '#support';

const VERSION = 1;

type Description = Omit<Program, 'boot'>;

interface SideFile extends Description {
  readonly version: number;
  readonly bootBytes: number;
  /** Covers the boot file and the description, so what passes it needs no other check. */
  readonly checksum: string;
}

function checksumOf({ boot, network, debug }: Program): string {
  return createHash('sha256').update(boot).update(JSON.stringify({ network, debug })).digest('hex');
}

export function encodeSideFile(program: Program): string {
  const { boot, network, debug } = program;
  const checksum = checksumOf(program);
  const side: SideFile = { version: VERSION, bootBytes: boot.length, checksum, network, debug };
  return `${JSON.stringify(side)}\n`;
}

function parse(bytes: Uint8Array): Partial<SideFile> {
  try {
    return Object(JSON.parse(decodeText(bytes))) as Partial<SideFile>;
  } catch {
    return {};
  }
}

export function decodeSideFile(
  side: { path: string; bytes: Uint8Array },
  bootFile: { path: string; bytes: Uint8Array },
): Program {
  const { version, bootBytes = 0, checksum, network, debug } = parse(side.bytes);
  const program = { boot: bootFile.bytes, network, debug };
  const remedy = 'build the program again, or delete that file';
  if (typeof version !== 'number') throw new TramwayError(`${side.path} is damaged: ${remedy}`);
  if (version !== VERSION) {
    const versions = `version ${version}, and this Tramway reads version ${VERSION}`;
    throw new TramwayError(`${side.path} has ${versions}: ${remedy}`);
  }
  if (checksum === checksumOf(program)) return program;
  if (program.boot.length < bootBytes) {
    const sizes = `it has ${program.boot.length} of the ${bootBytes} bytes that ${side.path} gives`;
    throw new TramwayError(`${bootFile.path} is truncated or replaced: ${sizes}`);
  }
  throw new TramwayError(`${bootFile.path} does not match ${side.path}: ${remedy}`);
}
