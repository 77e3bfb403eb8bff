// The class library is compiled at build time. With its code go its types, and for the compiler
// its declarations: the syntax trees, without the code.
import { deserialize, serialize } from 'node:v8';
import type { FrontEndContext, LibraryContents } from '../driver/front-end.js';
import type { Library } from '../ir/index.js';
import { type TypeDefinition, runtimeUnits } from '../managed/index.js';
import { type Location, RUNTIME_PREFIX, type SourceFile, type Sources } from '../source/index.js';
import { mayBeConstant } from './check/constants.js';
import { checkProgram } from './check/index.js';
import { lowerProgram } from './lower/index.js';
import { ClassTable, qualify } from './model/class-table.js';
import type { ClassNode, CompilationUnit, Member } from './parser/ast.js';
import { loadParser } from './parser/index.js';

const FOLDER = `${RUNTIME_PREFIX}java`;

/** Each entry is packed by itself, so that only those in use are unpacked. */
interface Catalogue {
  readonly declarations: ReadonlyMap<string, Uint8Array>;
  readonly types: ReadonlyMap<string, Uint8Array>;
}

function filesIn(sources: Sources, path: string, extension: string): SourceFile[] {
  if (path.endsWith(extension)) return [sources.open(path) ?? []].flat();
  return sources
    .list(path)
    .toSorted()
    .flatMap((name) => filesIn(sources, `${path}/${name}`, extension));
}

function withoutCode(node: ClassNode): ClassNode {
  const members = node.members.map((member): Member => {
    const { at } = member;
    if (member.kind === 'class') return withoutCode(member);
    if (member.kind === 'method') return { ...member, body: undefined };
    if (member.kind === 'initialiser') return { ...member, body: { ...member.body, body: [] } };
    // That a field has a value at all says that its class needs initialising.
    const isKept =
      !member.value || member.value.kind === 'classLiteral' || mayBeConstant(member.value);
    return isKept ? member : { ...member, value: { kind: 'null', at } };
  });
  return { ...node, members };
}

/** No error can be in the library, so one position serves for all of a file. */
function atOnePlace(part: unknown, at: Location): unknown {
  if (Array.isArray(part)) return part.map((item) => atOnePlace(item, at));
  if (typeof part !== 'object' || part === null) return part;
  const entries = Object.entries(part).filter(([, value]) => value !== undefined);
  return Object.fromEntries(
    entries.map(([key, value]) => [key, key === 'at' ? at : atOnePlace(value, at)]),
  );
}

function packDeclarations(unit: CompilationUnit): [string, Uint8Array][] {
  return unit.classes.map((node) => [
    qualify(unit.packageName, node.name),
    serialize(atOnePlace({ ...unit, classes: [withoutCode(node)] }, node.at)),
  ]);
}

export async function buildClassLibrary({
  sources,
  diagnostics,
}: FrontEndContext): Promise<LibraryContents> {
  const parse = await loadParser();
  const units = filesIn(sources, FOLDER, '.java').flatMap(
    (file) => diagnostics.recover(() => parse(file)) ?? [],
  );
  const nothing = (): undefined => undefined;
  const table = new ClassTable({
    compiled: nothing,
    source: nothing,
    hasPackage: () => false,
    namesakes: () => [],
  });
  for (const unit of units) table.addSource(unit);
  const checker = checkProgram(table, diagnostics);
  if (diagnostics.hasErrors) return { units: [] };
  const { routines, data, types } = lowerProgram(checker, false);
  const metadata: Catalogue = {
    declarations: new Map(units.flatMap(packDeclarations)),
    types: new Map(types.map((type) => [type.name, serialize(type)])),
  };
  return { units: [{ name: 'java', routines: [...routines.values()], data }], metadata };
}

/** The managed runtime, and the little C that the class library has of its own. */
export async function buildNativeLibrary(context: FrontEndContext): Promise<LibraryContents> {
  const own = await context.compileUnits(filesIn(context.sources, `${FOLDER}/native`, '.c'));
  return { units: [...(await runtimeUnits(context)), ...own] };
}

export class ClassLibrary {
  private readonly catalogue: Catalogue;

  constructor(readonly code: Library) {
    this.catalogue = code.metadata() as Catalogue;
  }

  get classNames(): string[] {
    return [...this.catalogue.declarations.keys()];
  }

  declarations(name: string): CompilationUnit | undefined {
    const packed = this.catalogue.declarations.get(name);
    return packed && (deserialize(packed) as CompilationUnit);
  }

  type(name: string): TypeDefinition | undefined {
    const packed = this.catalogue.types.get(name);
    return packed && (deserialize(packed) as TypeDefinition);
  }
}
