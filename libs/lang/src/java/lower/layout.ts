import { HEADER_BYTES } from '../../managed/index.js';
import { type Type, isReference } from '../model/types.js';
import { fieldBytes } from './representation.js';

/** The fields of an object, each known by the field, variable or outer class that it stands for. */
export class Layout {
  bytes: number;
  readonly references: number[];
  private readonly offsets = new Map<object, number>();

  constructor(parent?: Layout) {
    this.bytes = parent?.bytes ?? HEADER_BYTES;
    this.references = [...(parent?.references ?? [])];
  }

  add(key: object, type: Type, isTraced = isReference(type)): void {
    this.offsets.set(key, this.bytes);
    if (isTraced) this.references.push(this.bytes);
    this.bytes += fieldBytes(type);
  }

  offsetOf(key: object): number {
    const offset = this.offsets.get(key);
    if (offset === undefined) throw new Error('an object has no room for one of its fields');
    return offset;
  }
}
