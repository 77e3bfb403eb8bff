// One routine under construction.
import type { SourcePosition } from '#isa';
import {
  type Expression,
  type Label,
  type Local,
  type Statement,
  type ValueType,
  ir,
} from '../../ir/index.js';
import { TypeWord, managed } from '../../managed/index.js';
import type { Exit, Value } from '../check/tree.js';
import type { ClassSymbol, Variable } from '../model/symbols.js';
import { type Type, VOID, erasedName, isClass, isReference, OBJECT } from '../model/types.js';
import type { Output } from './output.js';
import { helper, initialiserRoutine, resultTypes, valueType } from './representation.js';

/** The state of a class that has been initialised, as `Classes.READY` has it. */
const READY = 1;

/** What a jump may have to pass on its way out. */
export type Region =
  | { readonly kind: 'exit'; readonly exit: Exit; readonly label: Label }
  /** `next` says which of `routes` to take when the code at `entry` has run. */
  | {
      readonly kind: 'finally';
      readonly entry: Label;
      readonly next: Local;
      readonly routes: Map<Exit, Label>;
    };

export interface Heading {
  readonly name: string;
  readonly displayName: string;
  readonly at?: SourcePosition;
}

export class Code {
  readonly parameters: Local[] = [];
  readonly regions: Region[] = [];
  self?: Local;
  handler?: Label;
  at?: SourcePosition;
  /** Holds a return value while `finally` blocks run. */
  readonly result?: Local;
  /** Variables that never change and cannot be null here, and classes that have been initialised. */
  private certain = new Set<Variable | ClassSymbol>();
  private readonly locals: Local[] = [];
  private readonly variables = new Map<Variable, Local>();
  private readonly fixed = new Set<Local>();
  private readonly faults: Statement[] = [];
  private readonly sharedFaults = new Map<Label | undefined, Map<string, Label>>();

  /** `method` is what the names of its lambdas are made from. */
  constructor(
    readonly output: Output,
    readonly owner: ClassSymbol,
    readonly method: string,
    private readonly resultType: Type = VOID,
  ) {
    if (resultType !== VOID) this.result = this.temporary(valueType(resultType));
  }

  parameter(name: string, type: ValueType = 'i32'): Local {
    const local = ir.local(name, type);
    this.parameters.push(local);
    this.fixed.add(local);
    return local;
  }

  temporary(type: ValueType = 'i32', name = ''): Local {
    const local = ir.local(name, type);
    this.locals.push(local);
    return local;
  }

  declare(
    variable: Variable,
    local = this.temporary(valueType(variable.type), variable.name),
  ): Local {
    this.variables.set(variable, local);
    if (variable.isReassigned) this.fixed.delete(local);
    else this.fixed.add(local);
    return local;
  }

  get this(): Expression {
    if (!this.self) throw new Error('static code has no this');
    return ir.get(this.self);
  }

  localOf(variable: Variable): Local {
    return this.variables.get(variable) ?? this.declare(variable);
  }

  /** A variable of an enclosing method is in the object. */
  read(variable: Variable): Expression {
    if (!this.output.captures.of(this.owner).includes(variable) || this.variables.has(variable))
      return ir.get(this.localOf(variable));
    return ir.load(
      valueType(variable.type),
      ir.offset(this.this, this.output.layoutOf(this.owner).offsetOf(variable)),
    );
  }

  /** Evaluates in order, into expressions that can be used twice, even after `isMoreToCome`. */
  hold(values: readonly Expression[], steps: Statement[], isMoreToCome = false): Expression[] {
    const isPlain = ({ kind }: Expression): boolean =>
      kind === 'constant' || kind === 'long' || kind === 'symbol' || kind === 'get';
    return values.map((value, index) => {
      const mayChange =
        value.kind === 'get' &&
        !this.fixed.has(value.local) &&
        (isMoreToCome || !values.slice(index).every(isPlain));
      return isPlain(value) && !mayChange ? value : this.copy(value, steps);
    });
  }

  copy(value: Expression, steps: Statement[]): Expression {
    const local = this.temporary(value.type);
    this.fixed.add(local);
    steps.push(ir.set(local, value));
    return ir.get(local);
  }

  /** Lowers code that may not run, so that what it learns is forgotten after it. */
  branch<T>(lower: () => T): T {
    const { certain } = this;
    this.certain = new Set(certain);
    const lowered = lower();
    this.certain = certain;
    return lowered;
  }

  /** A jump to a call that throws. The calls come after the routine's own code, out of the way. */
  fault(name: string, operands: readonly Expression[], at = this.at): Statement {
    const { handler } = this;
    const shared = this.sharedFaults.get(handler) ?? new Map<string, Label>();
    this.sharedFaults.set(handler, shared);
    const key = `${name} ${at?.line}`;
    const known = shared.get(key);
    if (known) return ir.goto(known);
    const label = ir.label();
    if (operands.length === 0) shared.set(key, label);
    const call = { ...ir.invoke(helper(`Faults.${name}`), operands), at };
    this.faults.push(
      ir.place(label),
      handler ? { kind: 'protected', body: [call], handler } : call,
      managed.NO_RETURN,
    );
    return ir.goto(label);
  }

  isNonNull(value: Value): boolean {
    switch (value.kind) {
      case 'local':
        return this.certain.has(value.variable);
      case 'convert':
      case 'cast':
        return this.isNonNull(value.operand);
      case 'call':
        return (
          value.method.owner.binaryName === 'java.lang.StringBuilder' &&
          value.method.name === 'append'
        );
      default:
        return [
          'this',
          'outer',
          'new',
          'newArray',
          'arrayOf',
          'constant',
          'classLiteral',
          'lambda',
          'nonNull',
        ].includes(value.kind);
    }
  }

  noteNonNull(variable: Variable): void {
    if (!variable.isReassigned) this.certain.add(variable);
  }

  /** `held` is the value of `source`. */
  nullCheck(source: Value, held: Expression, at: SourcePosition): Statement[] {
    if (this.isNonNull(source)) return [];
    if (source.kind === 'local') this.noteNonNull(source.variable);
    return [ir.when(ir.isZero(held), [this.fault('nullPointer()', [], at)])];
  }

  castCheck(held: Expression, type: Type, at = this.at): Statement[] {
    if (!isReference(type) || isClass(type, OBJECT)) return [];
    const name = erasedName(type);
    const fault = this.fault(
      `badCast(${OBJECT},java.lang.Class)`,
      [held, managed.typeAddress(name)],
      at,
    );
    return [ir.when(ir.logical('and', held, ir.isZero(managed.isInstance(held, name))), [fault])];
  }

  /** A class's own code runs only when it, and so its superclasses, have begun to be initialised. */
  initialise(symbol: ClassSymbol): Statement[] {
    if (
      !this.output.needsInitialising(symbol) ||
      this.owner.lineage.includes(symbol) ||
      this.certain.has(symbol)
    )
      return [];
    this.certain.add(symbol);
    return [initialisation(symbol)];
  }

  finish(heading: Heading, body: readonly Statement[]): void {
    const ending = this.resultType === VOID ? ir.returns() : managed.NO_RETURN;
    const whole = ir.block(this.locals, [...body, ending, ...this.faults]);
    this.output.routines.set(heading.name, {
      ...heading,
      parameters: this.parameters,
      results: resultTypes(this.resultType),
      body: [whole],
    });
  }
}

export function initialisation(symbol: ClassSymbol): Statement {
  const state = ir.load(
    'i32',
    managed.typeWordAddress(managed.typeAddress(symbol.binaryName), TypeWord.state),
  );
  return ir.when(ir.compare('ne', state, ir.int(READY)), [
    ir.invoke(initialiserRoutine(symbol), []),
  ]);
}

export function after(steps: readonly Statement[], value: Expression): Expression {
  return steps.length === 0 ? value : ir.sequence([], steps, value);
}
