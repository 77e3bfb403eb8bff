// What the lowering of one compilation has made so far, and what it knows about the classes.
import type { Data, Routine } from '../../ir/index.js';
import type { TypeDefinition } from '../../managed/index.js';
import { needsInitialising } from '../check/constants.js';
import type { Checker } from '../check/env.js';
import type { ClassSymbol } from '../model/symbols.js';
import { isReference } from '../model/types.js';
import { Captures } from './captures.js';
import { Layout } from './layout.js';
import { helper } from './representation.js';

/** The collector treats the fields of this class itself. */
export const WEAK_CLASS = helper('Weak');

export class Output {
  readonly routines = new Map<string, Routine>();
  readonly data: Data[] = [];
  readonly types: TypeDefinition[] = [];
  readonly captures: Captures;
  private readonly layouts = new Map<ClassSymbol, Layout>();
  private readonly initialised = new Map<ClassSymbol, boolean>();
  private readonly counts = new Map<string, number>();

  constructor(
    readonly checker: Checker,
    readonly checksAssertions: boolean,
  ) {
    this.captures = new Captures(checker.classes.values());
  }

  /** Counts from 0 for each key. */
  nextNumber(key: string): number {
    const number = this.counts.get(key) ?? 0;
    this.counts.set(key, number + 1);
    return number;
  }

  needsInitialising(symbol: ClassSymbol): boolean {
    const needs = this.initialised.get(symbol) ?? needsInitialising(symbol, this.checker);
    this.initialised.set(symbol, needs);
    return needs;
  }

  layoutOf(symbol: ClassSymbol): Layout {
    const known = this.layouts.get(symbol);
    if (known) return known;
    const layout = new Layout(symbol.superclass && this.layoutOf(symbol.superclass.symbol));
    for (const field of symbol.fields) {
      if (!field.isStatic)
        layout.add(field, field.type, isReference(field.type) && symbol.binaryName !== WEAK_CLASS);
    }
    if (symbol.hasOuter) layout.add(symbol, symbol.rawType);
    for (const variable of this.captures.of(symbol)) layout.add(variable, variable.type);
    this.layouts.set(symbol, layout);
    return layout;
  }
}
