// The first code of an image, to which the loader jumps.
import { WORD_BYTES } from '../../ir/index.js';
import type { Procedure } from '../lir/code.js';
import { ZERO, constant } from '../lir/values.js';
import { Emitter, type Machine } from '../select/emitter.js';
import { pushAll } from '../select/values.js';
import type { Extent, MemoryMap } from './memory-map.js';

/** Clears one word, and then doubles the cleared part with `move`. */
function clear(out: Emitter, { address, bytes }: Extent): void {
  pushAll(out, [0, address].map(constant));
  out.op('stnl', 0);
  for (let done = WORD_BYTES; done < bytes; done *= 2) {
    pushAll(out, [address, address + done, Math.min(done, bytes - done)].map(constant));
    out.op('move');
  }
}

export function startUpCode(start: Procedure, map: MemoryMap, machine: Machine): Emitter {
  const out = new Emitter(start.frame, machine);
  pushAll(out, [constant(map.workspace.address + map.workspace.bytes)]);
  out.op('gajw');
  for (const extent of map.cleared) clear(out, extent);
  if (out.has('fpuclrerr')) out.op('fpuclrerr');
  out.op('testerr');
  out.op('sethalterr');
  // A stored copy of the loader's workspace pointer would look like a waiting process.
  pushAll(out, [ZERO, ZERO, ZERO]);
  out.op('call', { to: start.frame.entry });
  out.op('stopp');
  return out;
}
