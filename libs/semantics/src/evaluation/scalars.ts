/** Scalars in the store, which is little-endian. */
import type { occam } from '#lang';
import type { Value } from '../flowchart/nodes.js';
import { isRealName, realFromBits, realToBits, widthOf } from '../occam.js';
import type { Store } from '../store.js';

type Name = occam.PrimitiveName;

interface Access {
  readonly get: (view: DataView, address: number) => Value;
  readonly set: (view: DataView, address: number, value: Value) => void;
}

const BYTE_ACCESS: Access = {
  get: (view, address) => view.getUint8(address),
  set: (view, address, value) => view.setUint8(address, value as number),
};
const WORD_ACCESS: Access = {
  get: (view, address) => view.getInt32(address, true),
  set: (view, address, value) => view.setInt32(address, value as number, true),
};

const ACCESS: Readonly<Record<Name, Access>> = {
  BOOL: BYTE_ACCESS,
  BYTE: BYTE_ACCESS,
  INT: WORD_ACCESS,
  INT32: WORD_ACCESS,
  INT16: {
    get: (view, address) => view.getInt16(address, true),
    set: (view, address, value) => view.setInt16(address, value as number, true),
  },
  INT64: {
    get: (view, address) => view.getBigInt64(address, true),
    set: (view, address, value) => view.setBigInt64(address, value as bigint, true),
  },
  REAL32: {
    get: (view, address) => view.getFloat32(address, true),
    set: (view, address, value) => view.setFloat32(address, value as number, true),
  },
  REAL64: {
    get: (view, address) => view.getFloat64(address, true),
    set: (view, address, value) => view.setFloat64(address, value as number, true),
  },
};

export function loader(store: Store, name: Name): (address: number) => Value {
  const [{ get }, bytes] = [ACCESS[name], widthOf(name) / 8];
  return (address) => {
    store.willRead(address, bytes);
    return get(store.view, address);
  };
}

export function storer(store: Store, name: Name): (address: number, value: Value) => void {
  const [{ set }, bytes] = [ACCESS[name], widthOf(name) / 8];
  return (address, value) => {
    set(store.view, address, value);
    store.didWrite(address, bytes);
  };
}

/** From the form in which the checker holds a constant. */
export function valueOfBits(name: Name, bits: bigint): Value {
  if (isRealName(name)) return realFromBits(name, bits);
  return name === 'INT64' ? bits : Number(bits);
}

export function bitsOfValue(name: Name, value: Value): bigint {
  return isRealName(name) ? realToBits(name, value as number) : BigInt(value);
}
