// The Java front end: parse, check, lower, and link with the class library and the managed runtime.
import { posix } from 'node:path';
import type { FrontEnd, FrontEndContext } from '../driver/front-end.js';
import type { Compilation, Unit } from '../ir/index.js';
import {
  ON_STACK_OVERFLOW,
  type TypeDefinition,
  linkManaged,
  startRoutine,
} from '../managed/index.js';
import { CompileError, type SourceFile } from '../source/index.js';
import { checkProgram } from './check/index.js';
import { classPath } from './class-path.js';
import { ClassLibrary, buildClassLibrary, buildNativeLibrary } from './library.js';
import { builtInType } from './lower/classes.js';
import { lowerProgram } from './lower/index.js';
import { MAIN_ROUTINE, lowerMain } from './lower/main.js';
import type { Output } from './lower/output.js';
import { ClassTable, type UnitScope, isLibraryName } from './model/class-table.js';
import { findMethods } from './model/members.js';
import type { ClassSymbol, MethodSymbol } from './model/symbols.js';
import { STRING, VOID } from './model/types.js';
import { loadParser } from './parser/index.js';

const CLASS_LIBRARY = 'java';
const RUNTIME_LIBRARY = 'java.native';
const ENTRY = 'java.start';
const MEGABYTE = 2 ** 20;
/** The heap where nobody says how much memory a node has. A network's nodes get less. */
const LONE_HEAP_BYTES = 63 * MEGABYTE;
const NETWORK_HEAP_BYTES = 3 * MEGABYTE;

function mainOf(symbol: ClassSymbol): MethodSymbol | undefined {
  return findMethods(symbol, 'main').find(
    (method) =>
      method.descriptor === `main(${STRING}[])` &&
      method.isStatic &&
      method.access === 'public' &&
      method.signature.result === VOID,
  );
}

/** Unless `-D main` says otherwise: the class named like its file, or else the first with a main. */
function findMain(
  units: readonly UnitScope[],
  wanted: string | undefined,
): [ClassSymbol, MethodSymbol] {
  const withMembers = (symbol: ClassSymbol): ClassSymbol[] => [
    symbol,
    ...symbol.classes.flatMap(withMembers),
  ];
  const candidates = units.flatMap(({ node, classes }) => {
    const fileName = posix.parse(node.file).name;
    return classes
      .toSorted((a, b) => Number(b.name === fileName) - Number(a.name === fileName))
      .flatMap(withMembers);
  });
  for (const symbol of candidates) {
    const main = wanted === undefined || wanted === symbol.binaryName ? mainOf(symbol) : undefined;
    if (main) return [symbol, main];
  }
  const where =
    wanted === undefined ? units.map(({ node }) => node.file).join(', ') : `a class ${wanted}`;
  throw new CompileError(`there is no method public static void main(String[]) in ${where}`);
}

function link(output: Output, library: ClassLibrary): Unit {
  const data = new Map(output.data.map((datum) => [datum.name, datum]));
  const types = new Map<string, TypeDefinition>(output.types.map((type) => [type.name, type]));
  return linkManaged({
    roots: [MAIN_ROUTINE],
    definition: (name) =>
      output.routines.get(name) ?? data.get(name) ?? library.code.find(name)?.definition,
    type(name) {
      const type = types.get(name) ?? library.type(name) ?? builtInType(name);
      types.set(name, type);
      return type;
    },
    metaType: 'java.lang.Class',
    stringType: STRING,
    textType: 'char[]',
  });
}

async function compile(
  files: readonly SourceFile[],
  context: FrontEndContext,
): Promise<Compilation | undefined> {
  const {
    diagnostics,
    placed: isPlaced,
    options: { defines = {}, network },
  } = context;
  const parse = await loadParser();
  const given = files.flatMap((file) => diagnostics.recover(() => parse(file)) ?? []);
  if (diagnostics.hasErrors) return undefined;
  const reserved = given.find(({ packageName }) => isLibraryName(packageName));
  if (reserved)
    throw new CompileError(
      `the package ${reserved.packageName} belongs to the class library`,
      reserved.classes.at(0)?.at,
    );
  const library = new ClassLibrary(await context.library(CLASS_LIBRARY));
  const table = new ClassTable(classPath(given, library, parse, context));
  const units = given.map((unit) => table.addSource(unit));
  if (defines.main) table.find(defines.main);
  const checker = checkProgram(table, diagnostics);
  if (diagnostics.hasErrors) return undefined;
  const output = lowerProgram(checker, 'assertions' in defines);
  lowerMain(output, ...findMain(defines.main ? table.sourceUnits : units, defines.main));
  const start = startRoutine({
    name: ENTRY,
    main: MAIN_ROUTINE,
    isPlaced,
    collectsAlways: 'gc.always' in defines,
  });
  const module = {
    units: [link(output, library), { name: 'java start', routines: [start], data: [] }],
    libraries: [await context.library(RUNTIME_LIBRARY), await context.library('c')],
    onStackOverflow: ON_STACK_OVERFLOW,
  };
  const isAlone = !isPlaced && (network?.nodes.length ?? 1) === 1;
  return { module, entry: ENTRY, wantsFreeBytes: isAlone ? LONE_HEAP_BYTES : NETWORK_HEAP_BYTES };
}

export const frontEnd: FrontEnd = {
  compile,
  libraries: {
    [CLASS_LIBRARY]: buildClassLibrary,
    [RUNTIME_LIBRARY]: buildNativeLibrary,
  },
};
