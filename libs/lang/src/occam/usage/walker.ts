/** Walks a process, gathering what it uses and applying the rules as each construct ends. */
import type { Location } from '../../source/index.js';
import { baseOf, operandsOf } from '../elements.js';
import { isPlacement } from '../placement.js';
import type { Problems } from '../problems.js';
import type {
  Expression,
  Input,
  Process,
  ProcessOf,
  Replicator,
  Routine,
  Specification,
  SpecificationOf,
  Valof,
  Variable,
} from '../tree.js';
import { holds, isData } from '../types.js';
import type { Access, Mode, Selector, Site } from './access.js';
import { dependsOn, indicesIn } from './access.js';
import { AliasRules } from './aliases.js';
import { channelsIn, rebase } from './channels.js';
import { checkParallel } from './parallel.js';
import type { Rules, Summaries } from './rules.js';

/** How many of the earlier conditions of an IF are remembered for the later choices. */
const MOST_CONDITIONS = 16;

function selectorsFor(condition: Expression, outcome: boolean): Selector[] {
  const isTelling =
    condition.kind === 'constant'
      ? Boolean(condition.value) !== outcome
      : indicesIn(condition).size > 0;
  return isTelling ? [{ index: condition, position: Number(outcome) }] : [];
}

export class Walker {
  accesses: Access[] = [];
  /** The first thing met that a FUNCTION may not do. */
  concurrency: { readonly at: Location; readonly what: string } | undefined;
  private readonly enclosing: Replicator[];
  private readonly aliases: AliasRules | undefined;

  constructor(
    private readonly summaries: Summaries,
    private readonly rules?: Rules,
    enclosing: readonly Replicator[] = [],
  ) {
    this.enclosing = [...enclosing];
    if (rules?.aliases)
      this.aliases = new AliasRules(rules.problems, rules.overlapChecks, this.enclosing);
  }

  process(process: Process): void {
    switch (process.kind) {
      case 'scope':
        return this.under(process.specifications, () => this.process(process.body));
      case 'assign':
        return this.assignment(process);
      case 'input':
      case 'caseInput':
      case 'readTimer':
      case 'delay':
        return this.input(process);
      case 'output':
        this.communicate(process.channel, 'output');
        return process.items.forEach(({ count, value }) => this.readAll(count, value));
      case 'instance':
        return this.call(process, process.routine, process.actuals, process);
      case 'foreign':
        this.concurrency ??= { at: process.at, what: 'run a program' };
        return process.channels.forEach(({ value, direction }) =>
          this.channel(value, direction ?? 'pass'),
        );
      case 'seq':
        return this.replicated(process.replicator, () =>
          process.body.forEach((step) => this.process(step)),
        );
      case 'par':
        return this.parallel(process);
      case 'if':
        return this.conditional(process);
      case 'alt':
        return this.alternation(process);
      case 'case':
        this.read(process.selector);
        return process.options.forEach((option) =>
          this.under(option.specifications, () => this.process(option.body)),
        );
      case 'while':
        this.read(process.condition);
        return this.process(process.body);
      case 'assembly':
        return this.assembly(process);
      case 'processor':
        return this.process(process.body);
      default:
        return;
    }
  }

  valof(valof: Valof): void {
    const outer = this.concurrency;
    const mark = this.accesses.length;
    this.concurrency = undefined;
    this.under(valof.specifications, () => {
      this.process(valof.body);
      valof.results.forEach((result) => this.read(result));
    });
    if (this.rules?.parallel) this.forbidEffects(this.rules.problems, this.accesses.slice(mark));
    this.concurrency = outer;
  }

  /** Walks `subject` in the scope of some specifications, and then leaves that scope. */
  under(specifications: readonly Specification[], subject: () => void): void {
    if (specifications.length === 0) return subject();
    const marks = specifications.map((specification) => {
      const start = this.accesses.length;
      this.specification(specification);
      return { specification, start, end: this.accesses.length };
    });
    subject();
    const declared = new Set<Variable>();
    for (const { specification, start, end } of marks.toReversed()) {
      if (!('variable' in specification)) continue;
      declared.add(specification.variable);
      if ('value' in specification) this.leaveAbbreviation(specification, start, end);
    }
    // A PLACE outlives its channel's scope, since it takes up a link of the processor.
    this.rewrite(marks[0].start, (access) =>
      declared.has(access.root) && access.mode !== 'place' ? [] : [access],
    );
  }

  private forbidEffects(problems: Problems, accesses: readonly Access[]): void {
    if (this.concurrency) {
      problems.breach(this.concurrency.at, `a FUNCTION or VALOF cannot ${this.concurrency.what}`);
    }
    for (const { mode, root, at } of accesses) {
      if (mode !== 'write') continue;
      problems.breach(
        at,
        `a FUNCTION or VALOF cannot change '${root.name}', which is declared outside it`,
      );
    }
  }

  private rewrite(mark: number, change: (access: Access) => readonly Access[]): void {
    for (const access of this.accesses.splice(mark)) {
      for (const changed of change(access)) this.accesses.push(changed);
    }
  }

  /** Walks something, and gives the accesses that it added. */
  private during(walk: () => void): Access[] {
    const mark = this.accesses.length;
    walk();
    return this.accesses.slice(mark);
  }

  private specification(specification: Specification): void {
    switch (specification.kind) {
      case 'abbreviation':
      case 'retyping': {
        const { variable, value } = specification;
        if (specification.kind === 'retyping') this.readAll(...specification.lengths);
        return this.use(
          value,
          variable.isValue || !isData(variable.type) ? 'read' : 'write',
          specification,
        );
      }
      case 'routine':
        if (this.rules) this.summaries.declare(specification.routine, this.rules, this.enclosing);
        return;
      case 'placeAt':
      case 'placeOn':
        if (specification.kind === 'placeAt') this.read(specification.address);
        return this.channel(specification.target, 'place', specification);
      default:
        return;
    }
  }

  private leaveAbbreviation(
    { kind, variable, value }: SpecificationOf<'abbreviation' | 'retyping'>,
    start: number,
    end: number,
  ): void {
    if (this.aliases && end > start && !variable.permitsAliases) {
      this.aliases.checkScope(
        variable.name,
        this.accesses.slice(start, end),
        this.accesses.slice(end),
      );
    }
    if (!holds(variable.type, 'channel')) return;
    this.rewrite(end, (access) => {
      if (access.root !== variable) return [access];
      const element = kind === 'retyping' ? value : rebase(access.element, value);
      return channelsIn(element).map((target) => ({
        ...access,
        ...target,
        selectors: [...(access.selectors ?? []), ...(target.selectors ?? [])],
      }));
    });
  }

  private replicated(replicator: Replicator | undefined, subject: () => void): void {
    if (!replicator) return subject();
    this.readAll(replicator.base, replicator.count);
    const mark = this.accesses.length;
    this.enclosing.push(replicator);
    subject();
    this.enclosing.pop();
    this.rewrite(mark, (access) => {
      const varies = dependsOn(access, replicator.index);
      return [varies ? { ...access, loops: [replicator, ...access.loops] } : access];
    });
  }

  private parallel(par: ProcessOf<'par'>): void {
    this.concurrency ??= { at: par.at, what: 'have a PAR' };
    const enclosing = [...this.enclosing];
    this.replicated(par.replicator, () => {
      const branches = par.body.map((branch) => this.during(() => this.process(branch)));
      // What processors share is checked when they are placed.
      if (this.rules?.parallel && !isPlacement(par))
        checkParallel(par, branches, enclosing, this.rules.problems);
    });
  }

  private conditional(conditional: ProcessOf<'if'>): void {
    // A condition on the index of a replicator limits the turns in which a choice is reached.
    const failed: Selector[] = [];
    this.replicated(conditional.replicator, () => {
      for (const choice of conditional.choices) {
        this.onlyIf(failed, () =>
          this.under(choice.specifications, () => {
            if (choice.kind === 'nested') return this.conditional(choice.conditional);
            this.read(choice.condition);
            this.onlyIf(selectorsFor(choice.condition, true), () => this.process(choice.body));
          }),
        );
        const isWorthKeeping = choice.kind === 'guarded' && failed.length < MOST_CONDITIONS;
        if (isWorthKeeping) failed.push(...selectorsFor(choice.condition, false));
      }
    });
  }

  private onlyIf(selectors: readonly Selector[], subject: () => void): void {
    const mark = this.accesses.length;
    subject();
    if (selectors.length === 0) return;
    this.rewrite(mark, (access) => [
      { ...access, selectors: [...selectors, ...(access.selectors ?? [])] },
    ]);
  }

  private alternation(alt: ProcessOf<'alt'>): void {
    this.concurrency ??= { at: alt.at, what: 'have an ALT' };
    this.replicated(alt.replicator, () => {
      for (const alternative of alt.alternatives) {
        this.under(alternative.specifications, () => {
          if (alternative.kind === 'nested') return this.alternation(alternative.alternation);
          this.readAll(alternative.condition);
          if (alternative.input) this.input(alternative.input);
          this.process(alternative.body);
        });
      }
    });
  }

  private input(input: Input): void {
    this.communicate(input.channel, 'input');
    if (input.kind === 'delay') return this.read(input.time);
    if (input.kind === 'readTimer') return this.use(input.target, 'write');
    const receive = ({ items }: Pick<ProcessOf<'input'>, 'items'>): void => {
      for (const { count, value } of items) {
        if (count) this.use(count, 'write');
        this.use(value, 'write');
      }
    };
    if (input.kind === 'input') return receive(input);
    for (const variant of input.variants) {
      this.under(variant.specifications, () => {
        receive(variant);
        this.process(variant.body);
      });
    }
  }

  private assignment(assign: ProcessOf<'assign'>): void {
    const { targets, values } = assign;
    values.forEach((value) => this.read(value));
    if (targets.length === 1) {
      this.aliases?.checkCopy(assign, targets[0], values[0]);
      return this.use(targets[0], 'write');
    }
    const groups = targets.map((target) => this.during(() => this.use(target, 'write', assign)));
    this.aliases?.checkApart(groups, 'target of this assignment');
  }

  private assembly({ steps }: ProcessOf<'assembly'>): void {
    for (const step of steps) {
      if (step.kind === 'load') step.operands.forEach(({ value }) => this.read(value));
      if (step.kind === 'store') step.targets.forEach((target) => this.use(target, 'write'));
    }
  }

  private call(
    { at }: { at: Location },
    routine: Routine,
    actuals: readonly Expression[],
    site?: Site,
  ): void {
    const summary = this.summaries.of(routine);
    if (summary.isConcurrent && routine.results.length === 0) {
      this.concurrency ??= { at, what: `call '${routine.name}', which communicates or has a PAR` };
    }
    const groups = routine.formals.map((formal, index) =>
      this.during(() => {
        const actual = actuals[index];
        this.use(actual, formal.isValue ? 'read' : 'write', site);
        for (const mode of summary.modes.get(formal) ?? []) this.addChannels(actual, mode);
      }),
    );
    if (site && this.aliases) {
      const guarded = groups.filter((_, index) => !routine.formals[index].permitsAliases);
      this.aliases.checkApart(guarded, `parameter of '${routine.name}'`);
      this.aliases.checkFree(routine.name, guarded.flat(), summary.free);
    }
    for (const access of summary.free) this.accesses.push({ ...access, at });
  }

  private communicate(channel: Expression, mode: Mode): void {
    this.concurrency ??= { at: channel.at, what: 'communicate' };
    this.channel(channel, mode);
  }

  private channel(channel: Expression, mode: Mode, allocation?: Access['allocation']): void {
    if (!isData(channel.type)) this.read(channel);
    this.addChannels(channel, mode, allocation);
  }

  private addChannels(channel: Expression, mode: Mode, allocation?: Access['allocation']): void {
    if (!holds(channel.type, 'channel')) return;
    for (const target of channelsIn(channel)) {
      this.accesses.push({ ...target, mode, at: channel.at, loops: [], allocation });
    }
  }

  private readAll(...expressions: (Expression | undefined)[]): void {
    for (const expression of expressions) if (expression) this.read(expression);
  }

  private read(expression: Expression): void {
    this.use(expression, 'read');
  }

  /** Uses an element in some mode and reads its subscripts, or reads any other expression. */
  private use(expression: Expression, mode: 'read' | 'write', site?: Site): void {
    const base = baseOf(expression);
    this.readSubscripts(expression);
    if (base.kind === 'name') {
      const root = base.variable;
      // A VAL cannot change while it is in scope, so that its uses need no record.
      if (root.isValue || !isData(root.type)) return;
      this.accesses.push({ root, element: expression, mode, at: expression.at, loops: [], site });
    } else if (base.kind === 'call') {
      this.call(base, base.routine, base.actuals);
    } else if (base.kind === 'valof') {
      const mark = this.accesses.length;
      this.valof(base.valof);
      this.rewrite(mark, (access) => [access.site ? { ...access, site: 'elsewhere' } : access]);
    } else if (base.kind === 'size' || base.kind === 'bytesin') {
      this.readSubscripts(base.operand);
    } else {
      for (const operand of operandsOf(base)) this.read(operand);
    }
  }

  private readSubscripts(element: Expression): void {
    for (let part = element; 'base' in part; part = part.base) {
      if (part.kind === 'subscript') this.read(part.index);
      if (part.kind === 'slice') this.readAll(part.from, part.count);
    }
  }
}
