import { CompileError, type Diagnostics } from '../../source/index.js';
import type { ClassTable } from '../model/class-table.js';
import type { Scope } from '../model/scope.js';
import type { ClassSymbol, FieldSymbol } from '../model/symbols.js';
import type { Constant, StatementOf } from '../parser/ast.js';
import type { CheckedClass, Exit, Step } from './tree.js';

/** The state of the checking of one compilation. */
export class Checker {
  readonly classes = new Map<ClassSymbol, CheckedClass>();
  readonly constants = new Map<FieldSymbol, Constant | undefined>();
  /** A lambda is being tried against an overload: errors are thrown, and nothing is kept. */
  isSpeculating = false;
  private readonly localNames = new Map<string, number>();

  constructor(
    readonly table: ClassTable,
    readonly diagnostics: Diagnostics,
  ) {}

  /** Reports an error in `action`, and goes on. */
  recover<T>(action: () => T): T | undefined {
    return this.isSpeculating ? action() : this.diagnostics.recover(action);
  }

  /** Whether `action` gets through without an error. */
  speculate(action: () => unknown): boolean {
    const { isSpeculating } = this;
    this.isSpeculating = true;
    try {
      action();
      return true;
    } catch (error) {
      if (error instanceof CompileError) return false;
      throw error;
    } finally {
      this.isSpeculating = isSpeculating;
    }
  }

  /** Numbers local and anonymous classes as `javac` does. */
  nameLocalClass(owner: ClassSymbol, name: string): string {
    const key = `${owner.binaryName} ${name}`;
    const number = (this.localNames.get(key) ?? 0) + 1;
    if (!this.isSpeculating) this.localNames.set(key, number);
    return `${owner.binaryName}$${number}${name}`;
  }
}

/** A statement that `break` can leave, and for a loop, that `continue` can go on with. */
export interface Enclosure {
  readonly label?: string;
  readonly exit: Exit;
  readonly next?: Exit;
}

export interface Env {
  readonly checker: Checker;
  readonly scope: Scope;
  /** The innermost is the last. */
  readonly enclosures: readonly Enclosure[];
  /** Absent in an initialiser. */
  readonly checkReturn?: (node: StatementOf<'return'>, env: Env) => Step;
}

export function envOf(checker: Checker, scope: Scope): Env {
  return { checker, scope, enclosures: [] };
}

export function inBlock(env: Env): Env {
  return { ...env, scope: env.scope.block() };
}
