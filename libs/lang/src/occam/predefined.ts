/** The names that every program can use without declaring them. */
import type { Entity } from './check/checker.js';
import type { Variable } from './tree.js';
import type { Type } from './types.js';
import { INT } from './types.js';

/** Under `libs/lang/runtime`. */
export const CORE_FOLDER = 'occam-core';

function builtIn(name: string, type: Type): Variable {
  const at = { file: '<predefined>', line: 1, column: 1 };
  return { kind: 'variable', name, at, type, isValue: false, origin: 'declaration' };
}

/** The edge of a NETWORK that leads to the host. */
export const HOST = builtIn('HOST', { kind: 'edge' });

/** `VAR x :` and `TIME ? v` are the spellings of the first occam, which the paper uses. */
export const BUILT_IN: ReadonlyMap<string, Entity> = new Map<string, Entity>([
  ['VAR', { kind: 'type', type: INT }],
  ['TIME', builtIn('TIME', { kind: 'timer' })],
  ['HOST', HOST],
]);

const REAL_ROUTINES = `ABS SQRT FPINT MINUSX COPYSIGN MULBY2 DIVBY2 ISNAN NOTFINITE ORDERED LOGB
  SCALEB NEXTAFTER FLOATING.UNPACK ARGUMENT.REDUCE IEEECOMPARE`;

/** The routines in each file of `occam-core/predefined`. A file is read only if it is needed. */
const FILES: Readonly<Record<string, string>> = {
  'system.occ': `ASSERT CAUSEERROR RESCHEDULE LOAD.BYTE.VECTOR LOAD.INPUT.CHANNEL
    LOAD.OUTPUT.CHANNEL LOAD.INPUT.CHANNEL.VECTOR LOAD.OUTPUT.CHANNEL.VECTOR KERNEL.RUN`,
  'node.occ': 'NODE.NUMBER NODE.COUNT NODE.NEIGHBOUR NODE.NEIGHBOUR.LINK',
  'words.occ': `LONGADD LONGSUB LONGSUM LONGDIFF LONGPROD LONGDIV SHIFTLEFT SHIFTRIGHT NORMALISE
    ASHIFTLEFT ASHIFTRIGHT ROTATELEFT ROTATERIGHT FRACMUL`,
  'bits.occ': 'BITCOUNT BITREVWORD BITREVNBITS CRCWORD CRCBYTE UNPACKSN ROUNDSN',
  'blocks.occ': 'MOVE2D DRAW2D CLIP2D',
  'real32.occ': `${REAL_ROUTINES} REAL32OP REAL32REM REAL32EQ REAL32GT IEEE32OP IEEE32REM`,
  'real64.occ': `${REAL_ROUTINES.replace(/\S+/g, 'D$&')} REAL64OP REAL64REM REAL64EQ REAL64GT
    IEEE64OP IEEE64REM`,
};

let fileByName: ReadonlyMap<string, string> | undefined;

export function predefinedFileOf(name: string): string | undefined {
  fileByName ??= new Map(
    Object.entries(FILES).flatMap(([file, names]) =>
      names.split(/\s+/).map((routine) => [routine, file] as const),
    ),
  );
  return fileByName.get(name);
}
