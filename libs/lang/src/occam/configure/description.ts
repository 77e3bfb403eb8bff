/** Runs the parts of a program that describe and fill a network, which happens when compiling. */
import type { CpuModel } from '#isa';
import type { Location } from '../../source/index.js';
import type { Indices } from '../constants/evaluate.js';
import { evaluate } from '../constants/evaluate.js';
import type { Known } from '../constants/fold.js';
import { show } from '../elements.js';
import { MAX_CONFIGURATION_STEPS, MAX_PROCESSORS } from '../limits.js';
import { fail, giveUp, plural } from '../problems.js';
import type {
  Expression,
  Process,
  ProcessOf,
  Replicator,
  Specification,
  Variable,
} from '../tree.js';
import { WORD_BYTES, asArray, dimensionsOf, fixedBytesOf, holds, innermost } from '../types.js';

/** Part of a NODE, ARC, EDGE or channel variable, in bytes from its start. */
export interface Part {
  readonly variable: Variable;
  readonly offset: number;
}

/** One PROCESSOR, for one set of values of the replicators around it. */
export interface Instance {
  readonly process: ProcessOf<'processor'>;
  readonly indices: Indices;
  /** The specifications around it, outermost first. */
  readonly context: readonly Specification[];
  /** For each channel variable around it, the number of its first channel. */
  readonly channelBases: ReadonlyMap<Variable, number>;
}

export interface Statement {
  readonly process: ProcessOf<'set' | 'connect' | 'map'>;
  readonly indices: Indices;
}

const MODELS: Readonly<Record<string, CpuModel>> = {
  T4: 't414',
  T414: 't414',
  TA: 't414',
  TB: 't414',
  T5: 't425',
  T400: 't425',
  T425: 't425',
  T426: 't425',
  T8: 't800',
  T800: 't800',
  T801: 't805',
  T805: 't805',
};

export function modelNamed(name: string, at: Location): CpuModel {
  const model = Object.hasOwn(MODELS, name.toUpperCase()) ? MODELS[name.toUpperCase()] : undefined;
  return (
    model ?? fail(at, `the processor type ${name} is not supported: use T414, T425, T800 or T805`)
  );
}

export function knownValue(expression: Expression, indices: Indices): Known {
  return (
    evaluate(expression, indices) ??
    fail(expression.at, 'this must be known when the program is configured')
  );
}

export function knownNumber(expression: Expression, indices: Indices): number {
  const value = knownValue(expression, indices);
  return value.kind === 'constant' ? Number(value.value) : fail(value.at, 'expected a number');
}

export function partOf(element: Expression, indices: Indices): Part {
  if (element.kind === 'name') {
    const { variable } = element;
    return variable.definition ? partOf(variable.definition, indices) : { variable, offset: 0 };
  }
  if (element.kind === 'field') return partOf(element.base, indices);
  if (element.kind !== 'subscript' && element.kind !== 'slice') {
    return fail(element.at, 'expected a name, or a part of a named array');
  }
  const array = asArray(element.base.type);
  const index = knownNumber(element.kind === 'slice' ? element.from : element.index, indices);
  const length = array?.length ?? Infinity;
  if (index < 0 || index >= length) {
    fail(
      element.at,
      `${show(element)} is out of range: the subscript is ${index}, and the array has ${plural(length, 'element')}`,
    );
  }
  const { variable, offset } = partOf(element.base, indices);
  return { variable, offset: offset + index * fixedBytesOf(array?.element ?? element.type) };
}

/** The element that holds a part, such as `grid[2][3]`. */
export function nameOfPart({ variable, offset }: Part): string {
  let rest = Math.floor(offset / fixedBytesOf(innermost(variable.type)));
  let subscripts = '';
  for (const length of dimensionsOf(variable.type).toReversed()) {
    subscripts = `[${rest % (length ?? 1)}]${subscripts}`;
    rest = Math.floor(rest / (length ?? 1));
  }
  return variable.name + subscripts;
}

export class Description {
  readonly instances: Instance[] = [];
  readonly statements: Statement[] = [];
  /** For each channel variable outside the PROCESSORs, the number of its latest first channel. */
  private channelBases: ReadonlyMap<Variable, number> = new Map();
  private channelCount = 0;
  private steps = 0;

  /** Numbers the channels of a variable. */
  declareChannels(variable: Variable): void {
    this.channelBases = new Map(this.channelBases).set(variable, this.channelCount);
    this.channelCount += fixedBytesOf(variable.type) / WORD_BYTES;
  }

  run(process: Process, indices: Indices, context: readonly Specification[]): void {
    if (++this.steps > MAX_CONFIGURATION_STEPS) {
      giveUp(process.at, `this configuration takes more than ${MAX_CONFIGURATION_STEPS} steps`);
    }
    switch (process.kind) {
      case 'skip':
        return;
      case 'scope':
        return this.under(process.specifications, indices, context, (inner) =>
          this.run(process.body, indices, inner),
        );
      case 'par':
      case 'seq':
        this.some(process.replicator, indices, (turn) => {
          for (const component of process.body) this.run(component, turn, context);
          return false;
        });
        return;
      case 'if':
        if (!this.choose(process, indices, context))
          fail(process.at, 'no condition of this IF is TRUE');
        return;
      case 'processor':
        if (this.instances.length === MAX_PROCESSORS)
          giveUp(process.at, `a program can have at most ${MAX_PROCESSORS} PROCESSORs`);
        this.instances.push({ process, indices, context, channelBases: this.channelBases });
        return;
      case 'set':
      case 'connect':
      case 'map':
        this.statements.push({ process, indices });
        return;
      default:
        return fail(process.at, 'in a configuration, this process must be inside a PROCESSOR');
    }
  }

  private under<T>(
    specifications: readonly Specification[],
    indices: Indices,
    context: readonly Specification[],
    subject: (context: readonly Specification[]) => T,
  ): T {
    const outer = this.channelBases;
    for (const entry of specifications) {
      if (entry.kind === 'description') this.run(entry.body, indices, context);
      if (entry.kind === 'declaration' && holds(entry.variable.type, 'channel'))
        this.declareChannels(entry.variable);
    }
    const result = subject(specifications.length === 0 ? context : [...context, ...specifications]);
    this.channelBases = outer;
    return result;
  }

  /** Visits each turn of a replicator until `visit` returns true, and tells whether it did. */
  private some(
    replicator: Replicator | undefined,
    indices: Indices,
    visit: (indices: Indices) => boolean,
  ): boolean {
    if (!replicator) return visit(indices);
    const base = knownNumber(replicator.base, indices);
    const count = knownNumber(replicator.count, indices);
    if (count < 0) fail(replicator.count.at, `the count of a replicator cannot be ${count}`);
    if (count > MAX_CONFIGURATION_STEPS) {
      giveUp(
        replicator.count.at,
        `this configuration takes more than ${MAX_CONFIGURATION_STEPS} steps`,
      );
    }
    for (let turn = 0; turn < count; turn++) {
      if (visit(new Map(indices).set(replicator.index, base + turn))) return true;
    }
    return false;
  }

  private choose(
    conditional: ProcessOf<'if'>,
    indices: Indices,
    context: readonly Specification[],
  ): boolean {
    return this.some(conditional.replicator, indices, (turn) =>
      conditional.choices.some((choice) =>
        this.under(choice.specifications, turn, context, (inner) => {
          if (choice.kind === 'nested') return this.choose(choice.conditional, turn, inner);
          const isTaken = knownNumber(choice.condition, turn) !== 0;
          if (isTaken) this.run(choice.body, turn, inner);
          return isTaken;
        }),
      ),
    );
  }
}
