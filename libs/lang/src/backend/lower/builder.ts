import type { Mnemonic } from '#isa';
import type { Block, Expression, Local, Statement, ValueType } from '../../ir/index.js';
import { SIZE_OF, WORD_BYTES, isFloat } from '../../ir/index.js';
import {
  type Action,
  type CodeLabel,
  type Frame,
  type Instruction,
  type Origin,
  Procedure,
  type Scope,
  type Site,
  type Step,
  type StepMode,
  type Variable,
} from '../lir/code.js';
import { truthOf } from '../lir/simplify.js';
import {
  Effect,
  type Place,
  type Range,
  type Shape,
  type Value,
  known,
  place,
  wordsOf,
} from '../lir/values.js';
import type { Environment, NestedRoutine, Parts } from './environment.js';

/** The two halves of lowering, which the parts for each construct call back into. */
export interface Grammar {
  expression(builder: Builder, expression: Expression): Parts;
  statement(builder: Builder, statement: Statement): void;
}

type ApplyOptions = Omit<Action & { kind: 'apply' }, 'kind' | 'code'> & {
  readonly results?: readonly Place[];
  readonly targets?: readonly CodeLabel[];
  readonly usesWordZero?: boolean;
};

const NONE: readonly never[] = [];
const SET: Action = { kind: 'set' };
const JUMP: Action = { kind: 'jump' };
const BRANCH: Action = { kind: 'branch' };

export function wordsIn(type: Local['type']): number {
  return Math.ceil((typeof type === 'string' ? SIZE_OF[type] : type.bytes) / WORD_BYTES);
}

/** Collects the steps of one top-level routine and of the routines nested in it. */
export class Builder {
  frame: Frame;
  origin: Origin;
  mode: StepMode = 'plain';
  handler: CodeLabel | undefined;
  /** What the statement being lowered waits on. */
  waitsOn: string | undefined;
  /** The values that the indices of the enclosing counted loops can take. */
  readonly ranges = new Map<Variable, Range>();
  /** The routines that are being inlined, outermost first. */
  readonly inlining: Procedure[] = [];
  /** Nested routines that have been called and are yet to be lowered. */
  readonly pending: NestedRoutine[] = [];
  /** Frames that call something like `setjmp`. */
  readonly resumable = new Set<Frame>();
  /** The steps that go to a label's address, and the labels whose address is taken. */
  readonly computedJumps: Step[] = [];
  readonly addressedLabels: CodeLabel[] = [];
  private serial = 0;
  /** Counts the steps that could change what an earlier value would give. */
  private changes = 0;
  /** Scopes within expressions, which last until the statement has used the value. */
  private readonly lingering: Scope[] = [];

  constructor(
    procedure: Procedure,
    public environment: Environment,
    readonly hasFpu: boolean,
    private readonly grammar: Grammar,
  ) {
    this.frame = procedure.frame;
    this.origin = procedure.origin;
  }

  expression(expression: Expression): Parts {
    return this.grammar.expression(this, expression);
  }

  word(expression: Expression): Value {
    return this.expression(expression)[0];
  }

  /** Lowers operands from left to right, saving any value that a later one might disturb. */
  operands(expressions: readonly Expression[]): Parts[] {
    const lowered: Parts[] = [];
    const scopes: Scope[] = [];
    /** The operands before this have been saved. */
    let unsaved = 0;
    for (const expression of expressions) {
      const { changes } = this;
      const position = this.frame.steps.length;
      const parts = this.expression(expression);
      if (changes !== this.changes) {
        for (let index = lowered.length - 1; index >= unsaved; index--) {
          lowered[index] = lowered[index].map((part) => this.saveAt(position, part, scopes));
        }
        unsaved = lowered.length;
      }
      lowered.push(parts);
    }
    for (const scope of scopes) this.close(scope);
    return lowered;
  }

  words(expressions: readonly Expression[]): Value[] {
    return this.operands(expressions).map(([word]) => word);
  }

  statements(statements: readonly Statement[]): void {
    for (const statement of statements) {
      const { lingering, waitsOn } = this;
      const outer = lingering.length;
      if (statement.at) this.moveTo(statement.at);
      this.waitsOn = statement.waitsOn ?? waitsOn;
      this.grammar.statement(this, statement);
      this.waitsOn = waitsOn;
      while (lingering.length > outer) this.close(lingering.pop());
    }
  }

  /** Lowers statements that are inside another, whose own line then applies again. */
  inside(statements: readonly Statement[]): void {
    const { origin } = this;
    this.statements(statements);
    this.origin = origin;
  }

  moveTo(at: Origin['at']): void {
    this.origin = { routine: this.origin.routine, at: at ?? this.origin.at };
  }

  site(message: string): Site {
    return { origin: this.origin, message };
  }

  open(): Scope {
    return { start: this.serial, end: Infinity };
  }

  close(scope: Scope | undefined): void {
    if (scope) scope.end = this.serial - 1;
  }

  /** A scope that ends with the current statement. */
  openForStatement(): Scope {
    const scope = this.open();
    this.lingering.push(scope);
    return scope;
  }

  declare(local: Local, scope: Scope): Variable {
    const variable = this.frame.variable(local.name, wordsIn(local.type));
    variable.scope = scope;
    this.environment.locals.set(local, variable);
    return variable;
  }

  declareAll({ locals = NONE, routines = NONE }: Block, scope: Scope): void {
    for (const local of locals) this.declare(local, scope);
    for (const routine of routines) {
      const procedure = new Procedure(routine);
      procedure.frame.enclosure = { kind: 'linked', frame: this.frame };
      const { environment } = this;
      environment.routines.set(routine.name, { procedure, environment, queued: false });
    }
  }

  /** Runs `action` with another meaning for names. */
  using<T>(environment: Environment, action: () => T): T {
    const { environment: outer, origin } = this;
    this.environment = environment;
    const result = action();
    this.environment = outer;
    this.origin = origin;
    return result;
  }

  shapesOf(type: ValueType): readonly Shape[] {
    if (this.hasFpu && isFloat(type)) return [type];
    return SIZE_OF[type] > WORD_BYTES ? ['word', 'word'] : ['word'];
  }

  temporary(shape: Shape = 'word'): Place {
    return place(this.frame.variable('', wordsOf(shape)), shape);
  }

  temporaries(type: ValueType): Place[] {
    return this.shapesOf(type).map((shape) => this.temporary(shape));
  }

  /** Evaluates now, into a new temporary. */
  save(value: Value): Place {
    const saved = this.temporary(value.shape);
    this.frame.steps.push(this.step(SET, [value], [saved], NONE, this.serial++));
    return saved;
  }

  /** A value that is cheap to use several times, as long as only temporaries are set meanwhile. */
  reusable(value: Value): Value {
    return value.kind === 'operation' ? this.save(value) : value;
  }

  /** Keeps the checks of a value that is not wanted. */
  discard(value: Value): void {
    if (value.effects & Effect.mayHalt) this.save(value);
  }

  emit(
    action: Action,
    operands: readonly Value[] = NONE,
    results: readonly Place[] = NONE,
    targets: readonly CodeLabel[] = NONE,
  ): Step {
    const step = this.step(action, operands, results, targets, this.serial++);
    this.frame.steps.push(step);
    if (action.kind !== 'apply' || !action.pure) this.changes++;
    return step;
  }

  set(target: Place, value: Value): void {
    this.emit(SET, [value], [target]);
  }

  /** Sets all the places at once, so that the values may depend on them. */
  setAll(targets: readonly Place[], parts: Parts): void {
    const values = parts.length > 1 ? parts.map((part) => this.save(part)) : parts;
    targets.forEach((target, index) => this.set(target, values[index]));
  }

  apply(operands: readonly Value[], code: readonly Instruction[], how: ApplyOptions = {}): Step {
    const { results, targets, usesWordZero, pure, ends, after, check, waitsOn } = how;
    const action: Action = { kind: 'apply', code, pure, ends, after, check, waitsOn };
    const step = this.emit(action, operands, results, targets);
    if (usesWordZero) step.lowWords = 1;
    return step;
  }

  /** Runs an instruction that leaves two words, and gives A and then B. */
  applyDouble(operands: readonly Value[], instruction: Mnemonic): Place[] {
    const results = [this.temporary(), this.temporary()];
    this.apply(operands, [instruction], { results, pure: true });
    return results;
  }

  mark(label: CodeLabel): void {
    this.emit({ kind: 'label', label });
  }

  jump(target: CodeLabel): void {
    this.emit(JUMP, NONE, NONE, [target]);
  }

  branchIfZero(value: Value, target: CodeLabel): void {
    const fixed = known(value);
    if (fixed === undefined) this.emit(BRANCH, [truthOf(value)], NONE, [target]);
    else if (fixed === 0) this.jump(target);
  }

  halt(message: string): void {
    // The flag is cleared first, as only its rise halts the processor.
    this.apply(NONE, ['testerr', 'sethalterr', 'seterr', 'stopp'], { ends: true, check: message });
  }

  private saveAt(position: number, value: Value, scopes: Scope[]): Value {
    if (value.kind !== 'operation' && value.kind !== 'variable') return value;
    const { steps } = this.frame;
    const { serial } = steps[position];
    const saved = this.temporary(value.shape);
    saved.variable.scope = { start: serial, end: Infinity };
    scopes.push(saved.variable.scope);
    steps.splice(position, 0, this.step(SET, [value], [saved], NONE, serial));
    return saved;
  }

  private step(
    action: Action,
    operands: readonly Value[],
    results: readonly Place[],
    targets: readonly CodeLabel[],
    serial: number,
  ): Step {
    const { origin, mode } = this;
    const lowWords = mode === 'plain' ? 0 : 1;
    return { action, operands, results, targets, origin, serial, since: serial, mode, lowWords };
  }
}
