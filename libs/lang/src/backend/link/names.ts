// Finds what each name stands for, within one image.
import type { Compilation, Data, Library, LibraryEntry, Module, Routine } from '../../ir/index.js';
import { CompileError } from '../../source/index.js';
import { Datum, Procedure, type Target } from '../lir/code.js';
import type { Names } from '../lower/environment.js';

type Definition = Routine | Data;

const CORE_PREFIX = 'core.';

export function isRoutine(definition: Definition): definition is Routine {
  return 'body' in definition;
}

function datumOf({
  name,
  size,
  bytes,
  alignment,
  readOnly = false,
  relocations = [],
}: Data): Datum {
  const datum = new Datum(name, size, bytes, alignment);
  datum.fixed = readOnly && relocations.length === 0;
  return datum;
}

function describe({ unit, definition: { at } }: LibraryEntry): string {
  return at ? `${at.file}:${at.line}` : unit;
}

/** Makes a library of definitions that are at hand, and refuses any that are made twice. */
export function libraryOf(entries: Iterable<LibraryEntry>, metadata?: unknown): Library {
  const byName = new Map<string, LibraryEntry>();
  for (const entry of entries) {
    const { name, linkage, at } = entry.definition;
    const key = libraryKey(name, linkage === 'private' ? entry.unit : undefined);
    const earlier = byName.get(key);
    if (earlier && linkage === 'weak') continue;
    if (earlier && earlier.definition.linkage !== 'weak') {
      throw new CompileError(`${name} is already defined, at ${describe(earlier)}`, at);
    }
    byName.set(key, entry);
  }
  return { find: (name, unit) => byName.get(libraryKey(name, unit)), metadata: () => metadata };
}

export function libraryKey(name: string, unit: string | undefined): string {
  return unit === undefined ? name : `${unit}\n${name}`;
}

export function entriesOf(units: Module['units']): LibraryEntry[] {
  return units.flatMap(({ name, routines, data }) =>
    [...routines, ...data].map((definition) => ({ unit: name, definition })),
  );
}

const ownLibraries = new WeakMap<Module, Library>();

function ownLibrary(module: Module): Library {
  const library = ownLibraries.get(module) ?? libraryOf(entriesOf(module.units));
  ownLibraries.set(module, library);
  return library;
}

/** What a target was made from. */
export interface Source {
  readonly definition: Definition;
  readonly names: Names;
  readonly space: NameSpace;
}

/** The names of one module. Each module has its own copy of what it takes from a library. */
export class NameSpace {
  private readonly libraries: readonly Library[];
  private readonly targets = new Map<Definition, Target>();
  private readonly imported = new Map<Compilation, NameSpace>();

  constructor(
    private readonly module: Module,
    /** Shared by all the name spaces of an image. */
    readonly sources: Map<Target, Source>,
    private readonly core?: NameSpace,
  ) {
    this.libraries = [ownLibrary(module), ...(module.libraries ?? [])];
  }

  resolve(name: string): Target {
    const imported = this.module.imports?.get(name);
    if (imported && typeof imported.entry === 'string') {
      const space =
        this.imported.get(imported) ?? new NameSpace(imported.module, this.sources, this.core);
      this.imported.set(imported, space);
      return space.resolve(imported.entry);
    }
    for (const library of this.libraries) {
      const entry = library.find(name);
      if (entry) return this.targetOf(entry, library);
    }
    if (this.core && name.startsWith(CORE_PREFIX)) return this.core.resolve(name);
    return { kind: 'missing', name };
  }

  overflowHandler(): Target | undefined {
    const { onStackOverflow } = this.module;
    return onStackOverflow === undefined ? undefined : this.resolve(onStackOverflow);
  }

  /** Adds a routine that belongs to no unit. */
  define(routine: Routine): Procedure {
    const procedure = new Procedure(routine);
    this.sources.set(procedure, {
      definition: routine,
      names: this.namesIn('', this.libraries[0]),
      space: this,
    });
    return procedure;
  }

  private targetOf({ unit, definition }: LibraryEntry, library: Library): Target {
    const known = this.targets.get(definition);
    if (known) return known;
    const target = isRoutine(definition) ? new Procedure(definition) : datumOf(definition);
    this.targets.set(definition, target);
    this.sources.set(target, { definition, names: this.namesIn(unit, library), space: this });
    return target;
  }

  private namesIn(unit: string, library: Library): Names {
    const names: Names = {
      resolve: (name) => {
        const own = library.find(name, unit);
        return own ? this.targetOf(own, library) : this.resolve(name);
      },
      namesOf: (procedure) => this.sources.get(procedure)?.names ?? names,
    };
    return names;
  }
}
