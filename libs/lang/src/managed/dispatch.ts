// With the whole program known, most calls and type tests become direct. The other calls share one
// table for each type, in which selectors that no type has together share a slot.
import { type Expression, ir } from '../ir/index.js';
import { type TypeDefinition, TypeWord } from './model.js';
import type { Reach } from './reach.js';
import { type Request, typeAddress, typeOf, typeWordAddress } from './requests.js';

export class Dispatch {
  /** Numbered so that the subclasses of a class are neighbours. */
  readonly numbers = new Map<TypeDefinition, number>();
  readonly tables = new Map<TypeDefinition, (string | undefined)[]>();
  private readonly slots = new Map<string, number>();
  private readonly targets = new Map<Request, readonly string[]>();

  constructor(private readonly reach: Reach) {
    const path = (type: TypeDefinition | undefined): string =>
      type ? `${path(reach.parentOf(type))}${type.name}\0` : '';
    const byPath = new Map([...reach.instantiated].map((type) => [path(type), type]));
    for (const [, type] of [...byPath].sort(([a], [b]) => (a < b ? -1 : 1))) {
      this.numbers.set(type, this.numbers.size);
      this.tables.set(type, []);
    }
    const receivers = new Map<string, Set<TypeDefinition>>();
    for (const request of reach.requests.values()) {
      if (request.kind !== 'method') continue;
      const types = reach.instancesOf(request.subject);
      const targets = new Set(types.map((type) => reach.methodOf(type, request.detail)));
      this.targets.set(request, [...targets]);
      if (targets.size > 1)
        receivers.set(
          request.detail,
          new Set([...(receivers.get(request.detail) ?? []), ...types]),
        );
    }
    for (const [selector, types] of [...receivers].sort(([, a], [, b]) => b.size - a.size))
      this.assignSlot(selector, [...types]);
  }

  /** Gives nothing if no object can receive the call. */
  callee(request: Request, receiver: Expression): string | Expression | undefined {
    const targets = this.targets.get(request) ?? [];
    if (targets.length <= 1) return targets.at(0);
    return ir.load(
      'i32',
      typeWordAddress(typeOf(receiver), TypeWord.methods + (this.slots.get(request.detail) ?? 0)),
    );
  }

  isInstance(object: Expression, name: string): Expression {
    const types = this.reach.instancesOf(name);
    if (types.length === 0 || types.length === this.numbers.size)
      return ir.int(Math.min(types.length, 1));
    if (types.length === 1) return ir.compare('eq', typeOf(object), typeAddress(types[0].name));
    const numbers = types.map((type) => this.numbers.get(type) ?? 0);
    const least = Math.min(...numbers);
    if (Math.max(...numbers) - least >= types.length)
      return ir.call('i32', 'managed_is_subtype', [typeOf(object), typeAddress(name)]);
    const number = ir.load('i32', typeWordAddress(typeOf(object), TypeWord.number));
    return ir.compare('ult', ir.binary('sub', number, ir.int(least)), ir.int(types.length));
  }

  accepts(array: Expression, value: Expression, name: string): Expression {
    const types = this.reach.instancesOf(name);
    if (types.every((type) => type.name === name)) return ir.int(1);
    const byElement = ir.call('i32', 'managed_accepts', [array, value]);
    if (!types.some((type) => type.name === name)) return byElement;
    return ir.logical('or', ir.compare('eq', typeOf(array), typeAddress(name)), byElement);
  }

  private assignSlot(selector: string, types: readonly TypeDefinition[]): void {
    const tables = types.map((type) => this.tables.get(type) ?? []);
    let slot = 0;
    while (tables.some((table) => table[slot] !== undefined)) slot++;
    this.slots.set(selector, slot);
    types.forEach((type, index) => (tables[index][slot] = this.reach.methodOf(type, selector)));
  }
}
