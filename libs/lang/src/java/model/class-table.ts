// All the classes of one compilation, and the names that a file's imports bring in.
import { CompileError, type Location } from '../../source/index.js';
import type { ClassNode, CompilationUnit, Import } from '../parser/ast.js';
import { Solver } from './inference.js';
import { findMemberClass, isClassAccessible } from './members.js';
import { Scope } from './scope.js';
import { ClassSymbol } from './symbols.js';
import { BOXES, type ClassType, OBJECT, STRING, type Type } from './types.js';

/** Holds what the compiler and the class library share. Programs cannot name its classes. */
export const INTERNAL_PACKAGE = 'tramway.internal';

/** Where classes come from that are not in the files given. */
export interface ClassPath {
  /** The declarations of a precompiled class. */
  compiled(name: string): CompilationUnit | undefined;
  /** A source file that should declare the class. */
  source(name: string): CompilationUnit | undefined;
  hasPackage(name: string): boolean;
  /** The full names of the precompiled classes with this simple name. */
  namesakes(simpleName: string): string[];
}

export function qualify(packageName: string, name: string): string {
  return packageName === '' ? name : `${packageName}.${name}`;
}

export function isLibraryName(name: string): boolean {
  return /^(javax?|tramway)(\.|$)/.test(name);
}

export function missingClass(name: string, at: Location): CompileError {
  const message = isLibraryName(name)
    ? `class ${name} is not in Tramway's class library`
    : `cannot find symbol: class ${name}`;
  return new CompileError(message, at);
}

export class UnitScope {
  readonly scope: Scope = new Scope(this);
  readonly classes: ClassSymbol[] = [];
  private readonly found = new Map<string, ClassSymbol | undefined>();

  constructor(
    readonly node: CompilationUnit,
    readonly table: ClassTable,
  ) {}

  findClass(name: string, at: Location): ClassSymbol | undefined {
    if (!this.found.has(name)) this.found.set(name, this.search(name, at));
    return this.found.get(name);
  }

  /** The classes whose static members of this name are imported: singly, or else on demand. */
  staticSources(name: string, onDemand: boolean): ClassSymbol[] {
    return this.node.imports
      .filter(
        (each) =>
          each.isStatic && each.onDemand === onDemand && (onDemand || each.path.at(-1) === name),
      )
      .flatMap(({ path }) => this.table.findByPath(onDemand ? path : path.slice(0, -1)) ?? []);
  }

  private search(name: string, at: Location): ClassSymbol | undefined {
    const { table, node } = this;
    const single = node.imports.filter(({ onDemand, path }) => !onDemand && path.at(-1) === name);
    const near =
      this.classes.find((symbol) => symbol.name === name) ??
      single.flatMap(({ path }) => table.findByPath(path) ?? []).at(0) ??
      table.find(qualify(node.packageName, name));
    if (near) return near;
    const wide: Pick<Import, 'path'>[] = [
      ...node.imports.filter(({ onDemand }) => onDemand),
      { path: ['java', 'lang'] },
    ];
    const candidates = wide.flatMap(({ path }) => table.findByPath([...path, name]) ?? []);
    const [first, second] = new Set(
      candidates.filter((symbol) => isClassAccessible(symbol, this.scope)),
    );
    if (second)
      throw new CompileError(
        `reference to ${name} is ambiguous: both ${first.binaryName} and ${second.binaryName} match`,
        at,
      );
    return first ?? candidates.at(0);
  }
}

export class ClassTable {
  /** The files to be compiled. More are added as their classes are first mentioned. */
  readonly sourceUnits: UnitScope[] = [];
  readonly solver = new Solver(
    () => this.object,
    () => this.get('java.lang.RuntimeException').rawType,
  );
  private readonly classes = new Map<string, ClassSymbol | undefined>();

  constructor(readonly path: ClassPath) {}

  get object(): ClassType {
    return this.get(OBJECT).rawType;
  }

  get string(): ClassType {
    return this.get(STRING).rawType;
  }

  get throwable(): ClassType {
    return this.get('java.lang.Throwable').rawType;
  }

  boxed(type: Type): Type {
    return type.kind === 'primitive' ? this.get(BOXES[type.name]).rawType : type;
  }

  addSource(node: CompilationUnit): UnitScope {
    const unit = this.enter(node);
    this.sourceUnits.push(unit);
    return unit;
  }

  /** Finds a top-level class. */
  find(name: string): ClassSymbol | undefined {
    if (!this.classes.has(name)) {
      this.classes.set(name, undefined);
      const compiled = this.path.compiled(name);
      const source = compiled ? undefined : this.path.source(name);
      if (compiled) this.enter(compiled);
      if (source) this.addSource(source);
    }
    return this.classes.get(name);
  }

  get(name: string): ClassSymbol {
    const symbol = this.find(name);
    if (!symbol) throw new CompileError(`the class library has no ${name}`);
    return symbol;
  }

  /** Finds a class by its full name, which may go on into member classes. */
  findByPath(path: readonly string[]): ClassSymbol | undefined {
    if (path.length < 2) return undefined;
    const outer = this.findByPath(path.slice(0, -1));
    return outer ? findMemberClass(outer, path[path.length - 1]) : this.find(path.join('.'));
  }

  hasPackage(name: string): boolean {
    return (
      this.sourceUnits.some(({ node }) => node.packageName === name) || this.path.hasPackage(name)
    );
  }

  private enter(node: CompilationUnit): UnitScope {
    const unit = new UnitScope(node, this);
    const declare = (declaration: ClassNode): ClassSymbol => {
      const name = qualify(node.packageName, declaration.name);
      if (this.classes.get(name))
        throw new CompileError(`duplicate class: ${name}`, declaration.at);
      const symbol = new ClassSymbol(declaration, name, unit.scope, 'top');
      this.classes.set(name, symbol);
      return symbol;
    };
    unit.classes.push(...node.classes.map(declare));
    return unit;
  }
}
