// Definite assignment (JLS 16), final variables, and which variables are effectively final.
import type { Location } from '../../source/index.js';
import type { Checker } from '../check/env.js';
import {
  type CheckedClass,
  type Exit,
  type Node,
  type Step,
  type StepOf,
  type Target,
  type Value,
  childrenOf,
  codeOf,
  forEachNode,
} from '../check/tree.js';
import { type ClassSymbol, type FieldSymbol, Variable } from '../model/symbols.js';

type Tracked = Variable | FieldSymbol;

/** One bit for each variable that is certainly assigned, and for each that certainly is not. */
interface State {
  readonly assigned: bigint;
  readonly unassigned: bigint;
}

/** What holds where control never arrives. */
const EVERYTHING: State = { assigned: -1n, unassigned: -1n };
const RETURN: Exit = {};

function meet(a: State, b: State): State {
  return { assigned: a.assigned & b.assigned, unassigned: a.unassigned & b.unassigned };
}

class Assignments {
  state: State = { assigned: 0n, unassigned: 0n };
  private readonly bits = new Map<Tracked, bigint>();
  private jumps = new Map<Exit, State>();
  /** The variables that have been assigned anywhere since the innermost `try` began. */
  private written = 0n;
  /** Those that were declared outside the innermost lambda. */
  private outside = 0n;
  /** How a final variable's second assignment came about. */
  private repetition = 'might already have been assigned';
  readonly captures: { variable: Variable; at: Location; by: string }[] = [];

  constructor(private readonly checker: Checker) {}

  declare(variable: Tracked, isAssigned: boolean): void {
    const bit = this.bits.get(variable) ?? 1n << BigInt(this.bits.size);
    this.bits.set(variable, bit);
    const { assigned, unassigned } = this.state;
    this.state = isAssigned
      ? { assigned: assigned | bit, unassigned: unassigned & ~bit }
      : { assigned: assigned & ~bit, unassigned: unassigned | bit };
  }

  requireAssigned(variable: Tracked, at: Location): void {
    const bit = this.bits.get(variable) ?? 0n;
    if ((this.state.assigned & bit) === bit) return;
    this.checker.diagnostics.error(at, `variable ${variable.name} might not have been initialized`);
    this.state = { ...this.state, assigned: this.state.assigned | bit };
  }

  /** Goes through a method's or a lambda's body, and on to where it returns. */
  body(parameters: readonly Variable[], body: Step): void {
    for (const parameter of parameters) this.declare(parameter, true);
    this.step(body);
    this.arrive(RETURN);
  }

  step(step: Step): void {
    switch (step.kind) {
      case 'declare':
        this.declare(step.variable, false);
        if (step.value) this.value(step.value);
        return step.value && this.declare(step.variable, true);
      case 'class':
        return this.localClass(step.symbol);
      case 'if':
        return this.branch(
          step.condition,
          () => this.step(step.then),
          () => step.otherwise && this.step(step.otherwise),
        );
      case 'loop':
        return this.loop(step);
      case 'labelled':
        this.step(step.body);
        return this.arrive(step.exit);
      case 'switch':
        return this.select(step);
      case 'jump':
        return this.leave(step.to);
      case 'return':
      case 'throw':
        this.children(step);
        return this.leave(step.kind === 'return' ? RETURN : {});
      case 'assert': {
        const before = this.state;
        this.branch(
          step.condition,
          () => undefined,
          () => this.value(step.failure),
        );
        this.state = {
          assigned: before.assigned,
          unassigned: before.unassigned & this.state.unassigned,
        };
        return;
      }
      case 'try':
        return this.attempt(step);
      default:
        return this.children(step);
    }
  }

  private children(node: Node): void {
    for (const child of childrenOf(node)) {
      if ('type' in child) this.value(child);
      else this.step(child);
    }
  }

  private leave(to: Exit): void {
    this.jumps.set(to, meet(this.jumps.get(to) ?? EVERYTHING, this.state));
    this.state = EVERYTHING;
  }

  private arrive(exit: Exit): void {
    this.state = meet(this.state, this.jumps.get(exit) ?? EVERYTHING);
    this.jumps.delete(exit);
  }

  private branch(condition: Value, then: () => void, otherwise: () => void): void {
    const [ifTrue, ifFalse] = this.condition(condition);
    this.state = ifTrue;
    then();
    const afterThen = this.state;
    this.state = ifFalse;
    otherwise();
    this.state = meet(this.state, afterThen);
  }

  private loop({ condition, body, update, testsFirst, exit, next }: StepOf<'loop'>): void {
    const test = (): void => {
      const [ifTrue, ifFalse] = this.condition(condition);
      this.state = ifFalse;
      this.leave(exit);
      this.state = ifTrue;
    };
    const turn = (): void => {
      if (testsFirst) test();
      this.step(body);
      this.arrive(next);
      update.forEach((step) => this.step(step));
      if (!testsFirst) test();
    };
    const { state: entry, repetition } = this;
    const declared = (1n << BigInt(this.bits.size)) - 1n;
    turn();
    if (entry.unassigned & ~this.state.unassigned & declared) {
      this.state = {
        assigned: entry.assigned,
        unassigned: entry.unassigned & this.state.unassigned,
      };
      this.repetition = 'might be assigned in loop';
      turn();
      this.repetition = repetition;
    }
    this.state = EVERYTHING;
    this.arrive(exit);
  }

  private select({ value, cases, exit }: StepOf<'switch'>): void {
    this.value(value);
    // A variable of one case is in scope in the later ones, where its initialiser may not have run.
    for (const step of cases
      .flatMap(({ body }) => body)
      .flatMap((each) => (each.kind === 'block' ? each.body : []))) {
      if (step.kind === 'declare') this.declare(step.variable, false);
    }
    const entry = this.state;
    this.state = EVERYTHING;
    for (const { body } of cases) {
      this.state = meet(this.state, entry);
      body.forEach((step) => this.step(step));
    }
    if (!cases.some(({ isDefault }) => isDefault)) this.state = meet(this.state, entry);
    this.arrive(exit);
  }

  private attempt({ body, catches, finaliser }: StepOf<'try'>): void {
    const { state: entry, written, jumps: outerJumps } = this;
    const interrupted = (): State => ({
      assigned: entry.assigned,
      unassigned: entry.unassigned & ~this.written,
    });
    this.written = 0n;
    if (finaliser) this.jumps = new Map();
    this.step(body);
    let end = this.state;
    const atCatch = interrupted();
    for (const clause of catches) {
      this.state = atCatch;
      this.declare(clause.variable, true);
      this.step(clause.body);
      end = meet(end, this.state);
    }
    if (finaliser) {
      const passing = this.jumps;
      this.jumps = outerJumps;
      this.state = interrupted();
      this.step(finaliser);
      const { assigned, unassigned } = this.state;
      const through = (state: State): State => ({
        assigned: state.assigned | assigned,
        unassigned: state.unassigned & unassigned,
      });
      for (const [exit, state] of passing) {
        this.state = through(state);
        this.leave(exit);
      }
      end = through(end);
    }
    this.state = end;
    this.written |= written;
  }

  /** The states after a boolean expression, when it is true and when it is false. */
  private condition(value: Value): [State, State] {
    if (value.kind === 'constant')
      return value.value ? [this.state, EVERYTHING] : [EVERYTHING, this.state];
    if (value.kind === 'unary' && value.operator === '!') {
      const [ifTrue, ifFalse] = this.condition(value.operand);
      return [ifFalse, ifTrue];
    }
    const from = (state: State, next: Value): [State, State] => {
      this.state = state;
      return this.condition(next);
    };
    if (value.kind === 'conditional') {
      const [ifTrue, ifFalse] = this.condition(value.condition);
      const [then, otherwise] = [from(ifTrue, value.then), from(ifFalse, value.otherwise)];
      return [meet(then[0], otherwise[0]), meet(then[1], otherwise[1])];
    }
    if (value.kind === 'binary' && (value.operator === '&&' || value.operator === '||')) {
      const left = this.condition(value.left);
      const right = from(left[value.operator === '&&' ? 0 : 1], value.right);
      return value.operator === '&&'
        ? [right[0], meet(left[1], right[1])]
        : [meet(left[0], right[0]), right[1]];
    }
    this.value(value);
    return [this.state, this.state];
  }

  private value(value: Value): void {
    switch (value.kind) {
      case 'local':
        this.requireAssigned(value.variable, value.at);
        if (this.outside & (this.bits.get(value.variable) ?? 0n))
          this.captures.push({ ...value, by: 'a lambda expression' });
        return;
      case 'field':
        if (value.isPlain) this.requireAssigned(value.field, value.at);
        return this.children(value);
      case 'conditional':
        return this.branch(
          value.condition,
          () => this.value(value.then),
          () => this.value(value.otherwise),
        );
      case 'binary':
        if (value.operator !== '&&' && value.operator !== '||') return this.children(value);
        this.state = meet(...this.condition(value));
        return;
      case 'assign':
      case 'modify':
        if (value.kind === 'modify') this.value(value.target);
        else this.children(value.target);
        this.value(value.value);
        return this.assign(value.target);
      case 'lambda':
        return this.lambda(value.parameters, value.body);
      case 'new':
        this.children(value);
        return value.symbol.isAnonymous ? this.localClass(value.symbol) : undefined;
      default:
        return this.children(value);
    }
  }

  private assign(target: Target): void {
    const variable =
      target.kind === 'local'
        ? target.variable
        : target.kind === 'field' && target.isPlain
          ? target.field
          : undefined;
    const bit = variable && this.bits.get(variable);
    if (!variable || !bit) return;
    if (!(this.state.unassigned & bit)) {
      if (variable instanceof Variable) variable.isReassigned = true;
      if (variable.isFinal)
        this.checker.diagnostics.error(
          target.at,
          `final variable ${variable.name} ${this.repetition}`,
        );
    }
    this.written |= bit;
    this.declare(variable, true);
  }

  private lambda(parameters: readonly Variable[], body: Step): void {
    const { state, jumps, outside } = this;
    const own = new Set<Tracked>(parameters);
    forEachNode(body, (node) => {
      if (node.kind === 'declare') own.add(node.variable);
      if (node.kind === 'lambda') node.parameters.forEach((parameter) => own.add(parameter));
      if (node.kind === 'try') node.catches.forEach(({ variable }) => own.add(variable));
    });
    this.jumps = new Map();
    this.outside = [...this.bits].reduce(
      (all, [variable, bit]) => (own.has(variable) ? all : all | bit),
      0n,
    );
    this.body(parameters, body);
    Object.assign(this, { state, jumps, outside });
  }

  private localClass(symbol: ClassSymbol): void {
    const checked = this.checker.classes.get(symbol);
    for (const step of checked ? codeOf(checked) : []) {
      forEachNode(step, (node) => {
        if (node.kind === 'class' || (node.kind === 'new' && node.symbol.isAnonymous))
          this.localClass(node.symbol);
        if (node.kind !== 'local' || !this.bits.has(node.variable)) return;
        this.requireAssigned(node.variable, node.at);
        this.captures.push({ ...node, by: 'an inner class' });
      });
    }
    symbol.classes.forEach((member) => this.localClass(member));
  }
}

export function checkAssignments(
  { symbol, methods, staticSteps, instanceSteps }: CheckedClass,
  checker: Checker,
): void {
  const blanks = (isStatic: boolean): FieldSymbol[] =>
    symbol.fields.filter(
      (field) => field.isFinal && !field.node.value && field.isStatic === isStatic,
    );
  const analyse = (
    fields: readonly FieldSymbol[],
    run: (analysis: Assignments) => void,
    end?: Location,
  ): void => {
    const analysis = new Assignments(checker);
    for (const field of fields) analysis.declare(field, false);
    run(analysis);
    for (const field of fields) analysis.requireAssigned(field, end ?? field.node.at);
    for (const { variable, at, by } of analysis.captures) {
      if (variable.isReassigned)
        checker.diagnostics.error(
          at,
          `local variables referenced from ${by} must be final or effectively final`,
        );
    }
  };
  analyse(blanks(true), (analysis) => staticSteps.forEach((step) => analysis.step(step)));
  if (symbol.isAnonymous)
    analyse(blanks(false), (analysis) => instanceSteps.forEach((step) => analysis.step(step)));
  for (const { symbol: method, parameters, body, end } of methods) {
    const [first] = body.body;
    const fields = method.isConstructor ? blanks(false) : [];
    const run = (analysis: Assignments): void => {
      if (first?.kind === 'construct' && first.isSuper)
        instanceSteps.forEach((step) => analysis.step(step));
      else for (const field of fields) analysis.declare(field, true);
      analysis.body(parameters, body);
    };
    analyse(fields, run, end);
  }
}
