/** Finds, reads and checks the files of a program, each once. */
import { posix } from 'node:path';
import { languageOf } from '../driver/languages.js';
import type { Diagnostics, Location, SourceFile, Sources } from '../source/index.js';
import { RUNTIME_PREFIX } from '../source/index.js';
import type { Entity, Surroundings } from './check/checker.js';
import { Checker } from './check/checker.js';
import { checkUnit } from './check/unit.js';
import { initialDefinitions } from './lexer/definitions.js';
import { isConfigurationFile, tokenize } from './lexer/preprocessor.js';
import { MAX_FILE_DEPTH } from './limits.js';
import { parseUnit } from './parser/parser.js';
import { BUILT_IN, CORE_FOLDER, predefinedFileOf } from './predefined.js';
import { Problems, giveUp, stopHere } from './problems.js';
import type { CheckedUnit, ForeignProgram, Routine } from './tree.js';
import { holds } from './types.js';
import { Usage } from './usage/usage.js';

export interface UnitOptions {
  readonly defines?: Readonly<Record<string, string>>;
  /** `false` switches off the alias and usage rules. */
  readonly usageChecks?: boolean;
}

/** `-D OCCAM.OPTIONS=AU` acts as `#OPTION "AU"` in each of the user's files. */
const OPTIONS_DEFINITION = 'OCCAM.OPTIONS';
const RUNTIME_FOLDERS = ['occam', CORE_FOLDER];
/** The INMOS compiler's own libraries, whose routines are predefined here. */
const COMPILER_LIBRARY = /^(occam[28a]|occamutl|virtual)\.li[bu]$/i;
/** Libraries, and the toolset's object files such as `.t8h`, `.cah`, `.tco` and `.lku`. */
const COMPILED_EXTENSION = /\.(lib|liu|lku|tco|tce|[tcl][0-9a-z][hsux])$/i;
const NAMED_FILE = /^[ \t]*#(?:USE|INCLUDE)[ \t]+"([^"\n]*)"/gm;
const SOURCE_EXTENSIONS = ['.occ', '.c', '.cob', '.cbl', '.java'];

export function routinesOf(unit: CheckedUnit): Routine[] {
  return unit.specifications.flatMap((entry) => (entry.kind === 'routine' ? [entry.routine] : []));
}

function stemOf(path: string): string {
  return posix.parse(path).name.toLowerCase();
}

/** Of several files, the program is the configuration, or else the one that no other names. */
function mainFileOf(files: readonly SourceFile[]): SourceFile {
  if (files.length === 1) return files[0];
  const named = new Set(
    files.flatMap(({ text }) => [...text.matchAll(NAMED_FILE)].map(([, name]) => stemOf(name))),
  );
  return (
    files.find(isConfigurationFile) ??
    files.find(({ name }) => !named.has(stemOf(name))) ??
    files[0]
  );
}

export class Units implements Surroundings {
  readonly problems: Problems;
  readonly usage: Usage;
  readonly foreignPrograms = new Map<SourceFile, ForeignProgram>();
  private readonly checked = new Map<SourceFile, CheckedUnit>();
  private readonly open: SourceFile[] = [];
  private readonly included = new Set<SourceFile>();
  private unitCount = 0;

  constructor(
    private readonly sources: Sources,
    diagnostics: Diagnostics,
    private readonly options: UnitOptions,
  ) {
    this.problems = new Problems(diagnostics);
    this.usage = new Usage(this.problems);
  }

  /** Checks the files of a command line, and gives the one that is the program. */
  loadProgram(files: readonly SourceFile[]): CheckedUnit {
    const main = this.load(mainFileOf(files));
    for (const file of files) if (!this.included.has(file)) this.load(file);
    return main;
  }

  /** A syntax error ends the compilation here, since checking would only repeat it. */
  load(file: SourceFile): CheckedUnit {
    const known = this.checked.get(file);
    if (known) return known;
    const { problems } = this;
    const before = problems.count;
    const stream = tokenize(file, {
      problems,
      definitions: initialDefinitions(this.options.defines),
      findInclude: (name, from) => {
        const included = this.find(name, from);
        if (included) this.included.add(included);
        return included;
      },
    });
    const isOurs = file.name.startsWith(RUNTIME_PREFIX);
    const given = isOurs ? '' : (this.options.defines?.[OPTIONS_DEFINITION] ?? '');
    const parsed = parseUnit(
      { ...stream, options: stream.options + given.toUpperCase() },
      problems,
    );
    if (problems.count > before) stopHere();
    const isPredefined = file.name.startsWith(`${RUNTIME_PREFIX}${CORE_FOLDER}/predefined/`);
    this.open.push(file);
    const unit = checkUnit(
      new Checker(this, this.unitCount++, isPredefined, parsed.options),
      parsed,
    );
    this.open.pop();
    this.checked.set(file, unit);
    // Our own libraries are held to the rules by their tests.
    if (!isOurs) this.usage.check(unit, this.options.usageChecks ?? true);
    return unit;
  }

  /** A routine of the runtime, from a file under `occam-core`. */
  coreRoutine(fileName: string, name: string): Routine | undefined {
    const file = this.sources.open(`${RUNTIME_PREFIX}${CORE_FOLDER}/${fileName}`);
    if (!file) throw new Error(`the runtime file ${fileName} is missing`);
    if (this.open.includes(file)) return undefined;
    return routinesOf(this.load(file)).findLast((routine) => routine.name === name);
  }

  /** The routine with a body that a `#PRAGMA EXTERNAL` stands for, in any file that was read. */
  definitionOf(external: Routine): Routine | undefined {
    const all = [...this.checked.values()].flatMap(routinesOf);
    return all.findLast(({ name, body }) => name === external.name && body);
  }

  predefined(name: string): Entity | undefined {
    const file = predefinedFileOf(name);
    return file ? this.coreRoutine(`predefined/${file}`, name) : BUILT_IN.get(name);
  }

  use(name: string, at: Location): readonly (Routine | ForeignProgram)[] {
    if (COMPILER_LIBRARY.test(name)) return [];
    const file = this.findSource(name, at);
    if ((languageOf(file.name)?.name ?? 'occam') !== 'occam')
      return [this.foreignProgram(file, at)];
    if (this.open.includes(file)) giveUp(at, `"${name}" uses itself`);
    if (this.open.length >= MAX_FILE_DEPTH) {
      giveUp(at, `files use one another more than ${MAX_FILE_DEPTH} deep`);
    }
    return this.exportsOf(this.load(file));
  }

  private find(name: string, from: Location): SourceFile | undefined {
    const search = { from, runtimeFolders: RUNTIME_FOLDERS };
    // A DOS path, such as c:\d7205\libs\hostio.inc, led to a disk that is long gone.
    return (
      this.sources.find(name, search) ?? this.sources.find(name.replace(/^.*[:\\]/, ''), search)
    );
  }

  /** The source of what `#USE` names, which may be an object file or a library. */
  private findSource(name: string, at: Location): SourceFile {
    const stem = name.replace(COMPILED_EXTENSION, '');
    const isSource = languageOf(name) !== undefined || /\.inc$/i.test(name);
    const candidates = isSource ? [name] : SOURCE_EXTENSIONS.map((extension) => stem + extension);
    for (const candidate of candidates) {
      const file = this.find(candidate, at);
      // A program called string.occ may still use string.lib.
      const ours =
        file &&
        this.open.includes(file) &&
        this.sources.open(`${RUNTIME_PREFIX}occam/${candidate}`);
      if (file) return ours || file;
    }
    const sought = isSource ? `"${name}"` : `"${candidates[0]}", the source of "${name}"`;
    return giveUp(at, `cannot find ${sought} (-I DIR adds a folder to search)`);
  }

  private foreignProgram(file: SourceFile, at: Location): ForeignProgram {
    const name = posix.parse(file.name).name.replace(/[^A-Za-z0-9_]/g, '.');
    const program = this.foreignPrograms.get(file) ?? { kind: 'foreignProgram', name, at, file };
    this.foreignPrograms.set(file, program);
    return program;
  }

  private exportsOf(unit: CheckedUnit): Routine[] {
    const stray = unit.specifications.find(
      (entry) =>
        entry.kind !== 'routine' && !('variable' in entry && holds(entry.variable.type, 'timer')),
    );
    const at = stray?.at ?? unit.body?.at;
    if (at) {
      this.problems.report(
        at,
        'at its outermost level, a file for #USE can hold only constants, types, protocols and routines',
      );
    }
    return routinesOf(unit);
  }
}
