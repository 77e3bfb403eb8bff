// What names mean at one place in the source, and what kind of code stands there.
import type { FieldNode, InitialiserNode } from '../parser/ast.js';
import type { ClassTable, UnitScope } from './class-table.js';
import type { ClassSymbol, MethodSymbol, Variable } from './symbols.js';
import type { Type, TypeVariable } from './types.js';

/** The member of a class that some code belongs to. */
export interface Place {
  readonly method?: MethodSymbol;
  readonly initialising?: FieldNode | InitialiserNode;
}

interface Setting {
  readonly owner?: ClassSymbol;
  readonly isStatic: boolean;
  /** In the arguments of `this(...)` or `super(...)`, where the object may not be used. */
  readonly isBeforeSuper: boolean;
  readonly place: Place;
  /** Collects the exceptions thrown in the innermost lambda, for inference. */
  readonly thrown?: Type[];
}

type Level = 'block' | 'lambda' | 'member' | 'body' | 'header';

export class Scope {
  readonly variables = new Map<string, Variable>();
  readonly types = new Map<string, TypeVariable | ClassSymbol>();

  constructor(
    readonly unit: UnitScope,
    readonly level: Level = 'block',
    readonly setting: Setting = { isStatic: true, isBeforeSuper: false, place: {} },
    readonly parent?: Scope,
    /** For the header and the body of a class: that class. */
    readonly declares?: ClassSymbol,
  ) {}

  get table(): ClassTable {
    return this.unit.table;
  }

  get owner(): ClassSymbol | undefined {
    return this.setting.owner;
  }

  /** The class that code here belongs to. */
  get self(): ClassSymbol {
    if (!this.setting.owner) throw new Error('there is no code outside a class');
    return this.setting.owner;
  }

  get isStatic(): boolean {
    return this.setting.isStatic;
  }

  /** This scope and those around it, from the inside out. */
  get chain(): Scope[] {
    const scopes: Scope[] = [this];
    for (let scope = this.parent; scope; scope = scope.parent) scopes.push(scope);
    return scopes;
  }

  block(changes?: Partial<Setting>): Scope {
    return new Scope(
      this.unit,
      'block',
      changes ? { ...this.setting, ...changes } : this.setting,
      this,
    );
  }

  lambda(): Scope {
    return new Scope(this.unit, 'lambda', { ...this.setting, thrown: [] }, this);
  }

  member(isStatic: boolean, place: Place): Scope {
    return new Scope(this.unit, 'member', { ...this.setting, isStatic, place }, this);
  }

  header(symbol: ClassSymbol): Scope {
    return new Scope(this.unit, 'header', this.setting, this, symbol);
  }

  body(owner: ClassSymbol): Scope {
    const setting = { owner, isStatic: false, isBeforeSuper: false, place: {} };
    return new Scope(this.unit, 'body', setting, this, owner);
  }
}
