// Rapid type analysis: a method is linked only if some live code calls its selector, and some live
// code makes an object that would answer with it.
import type { Data, Routine } from '../ir/index.js';
import { type Node, walk } from '../ir/walk.js';
import type { TypeDefinition } from './model.js';
import { type Request, parseRequest } from './requests.js';

/** What a language gives to the linker. */
export interface ManagedProgram {
  /** The routines that something outside calls. */
  readonly roots: readonly string[];
  /** Gives nothing for a name that a runtime in another library defines. */
  definition(name: string): Routine | Data | undefined;
  type(name: string): TypeDefinition;
  /** The types of descriptors, of string literals, and of the arrays in those. */
  readonly metaType: string;
  readonly stringType: string;
  readonly textType: string;
}

function nameIn(node: Node): string | undefined {
  if (node.kind === 'symbol') return node.name;
  return (node.kind === 'call' || node.kind === 'invoke') && typeof node.callee === 'string'
    ? node.callee
    : undefined;
}

export class Reach {
  readonly definitions: (Routine | Data)[] = [];
  /** By the names that they were made with. */
  readonly requests = new Map<string, Request>();
  readonly instantiated = new Set<TypeDefinition>();
  /** The types that have a descriptor. */
  readonly described = new Set<TypeDefinition>();
  private readonly names = new Set<string>();
  private readonly calls: Request[] = [];
  private readonly ancestries = new Map<TypeDefinition, ReadonlySet<string>>();

  constructor(readonly program: ManagedProgram) {
    for (const root of program.roots) this.names.add(root);
    for (const type of [program.metaType, program.stringType, program.textType])
      this.instantiate(type);
    // The set grows as it is gone through.
    for (const name of this.names) this.visit(name);
  }

  isSubtype(type: TypeDefinition, of: string): boolean {
    if (this.ancestry(type).has(of)) return true;
    const target = type.element?.isReference ? this.program.type(of).element : undefined;
    return (
      target !== undefined &&
      type.element !== undefined &&
      this.isSubtype(this.program.type(type.element.type), target.type)
    );
  }

  instancesOf(name: string): TypeDefinition[] {
    return [...this.instantiated].filter((type) => this.isSubtype(type, name));
  }

  parentOf({ parent }: TypeDefinition): TypeDefinition | undefined {
    return parent === undefined ? undefined : this.program.type(parent);
  }

  methodOf(type: TypeDefinition, selector: string): string {
    for (let owner: TypeDefinition | undefined = type; owner; owner = this.parentOf(owner)) {
      if (Object.hasOwn(owner.methods, selector)) return owner.methods[selector];
    }
    throw new Error(`${type.name} has no method ${selector}`);
  }

  private ancestry(type: TypeDefinition): ReadonlySet<string> {
    const known = this.ancestries.get(type);
    if (known) return known;
    const parent = this.parentOf(type);
    const all = new Set([type.name, ...type.interfaces, ...(parent ? this.ancestry(parent) : [])]);
    this.ancestries.set(type, all);
    return all;
  }

  private visit(name: string): void {
    const request = parseRequest(name);
    if (request) return this.grant(name, request);
    const definition = this.program.definition(name);
    if (!definition) return;
    this.definitions.push(definition);
    if (!('body' in definition))
      return definition.relocations?.forEach(({ symbol }) => this.names.add(symbol));
    walk(definition.body, (node) => {
      const used = nameIn(node);
      if (used !== undefined) this.names.add(used);
      return true;
    });
  }

  private grant(name: string, request: Request): void {
    const { kind, subject } = request;
    this.requests.set(name, request);
    if (kind === 'instance') this.instantiate(subject);
    if (kind === 'type' || kind === 'is') this.describe(subject);
    if (kind !== 'method') return;
    this.calls.push(request);
    for (const type of this.instantiated) this.dispatch(type, request);
  }

  private describe(name: string | undefined): void {
    const type = name === undefined ? undefined : this.program.type(name);
    if (!type || this.described.has(type)) return;
    this.described.add(type);
    this.describe(type.parent);
    this.describe(type.element?.type);
    if (type.attachment !== undefined) this.names.add(type.attachment);
  }

  private instantiate(name: string): void {
    const type = this.program.type(name);
    this.describe(name);
    this.instantiated.add(type);
    for (const call of this.calls) this.dispatch(type, call);
  }

  private dispatch(type: TypeDefinition, { subject, detail }: Request): void {
    if (this.isSubtype(type, subject)) this.names.add(this.methodOf(type, detail));
  }
}
