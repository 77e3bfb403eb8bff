// The names of one program, and how a qualified name is looked up.
import { CompileError, type Location } from '../../source/index.js';
import type { DataFile, Definition, Item } from '../tree/data.js';

/** A name and its qualifiers, innermost first, as in `A OF B OF C`. */
export interface QualifiedName {
  readonly names: readonly string[];
  readonly at: Location;
}

function ownersOf(definition: Definition): (Item | DataFile)[] {
  if (definition.kind !== 'item' && definition.kind !== 'condition') return [];
  const owner =
    definition.kind === 'condition'
      ? definition.parent
      : (definition.parent ?? definition.indexOf ?? definition.file);
  return owner ? [owner, ...ownersOf(owner)] : [];
}

function isGlobal(definition: Definition): boolean {
  if (definition.kind === 'item' || definition.kind === 'file') {
    if (definition.global) return true;
  } else if (definition.kind !== 'condition') return true;
  return ownersOf(definition).some((owner) => owner.global);
}

function isQualifiedBy(definition: Definition, qualifiers: readonly string[]): boolean {
  let matched = 0;
  for (const owner of ownersOf(definition)) {
    if (matched < qualifiers.length && owner.name === qualifiers[matched]) matched++;
  }
  return matched === qualifiers.length;
}

export function spelt({ names }: QualifiedName): string {
  return names.join(' OF ');
}

export class Scope {
  private readonly definitions = new Map<string, Definition[]>();

  constructor(private readonly outer?: Scope) {}

  define(definition: Definition): void {
    if (definition.name === undefined) return;
    const known = this.definitions.get(definition.name);
    if (known) known.push(definition);
    else this.definitions.set(definition.name, [definition]);
  }

  /** All that the name could mean, in the nearest program that has any. */
  candidates(names: readonly string[], globalOnly = false): Definition[] {
    const [name, ...qualifiers] = names;
    const found = (this.definitions.get(name) ?? []).filter(
      (each) => isQualifiedBy(each, qualifiers) && (!globalOnly || isGlobal(each)),
    );
    return found.length > 0 || !this.outer ? found : this.outer.candidates(names, true);
  }

  resolve(name: QualifiedName): Definition {
    const found = this.candidates(name.names);
    if (found.length === 1) return found[0];
    const problem = found.length === 0 ? 'is not defined' : 'is ambiguous: qualify it with OF';
    throw new CompileError(`${spelt(name)} ${problem}`, name.at);
  }

  item(name: QualifiedName): Item {
    const found = this.resolve(name);
    if (found.kind === 'item') return found;
    throw new CompileError(`${spelt(name)} is not a data item`, name.at);
  }
}
