// Lowers and optimises whatever the entry can reach, and nothing else.
import type { SourcePosition } from '#isa';
import { CompileError } from '../../source/index.js';
import type { Datum, Procedure, Step, Target } from '../lir/code.js';
import { Effect, type Value } from '../lir/values.js';
import { lowerRoutine } from '../lower/routine.js';
import { optimise } from '../optimise/index.js';
import { type Source, isRoutine } from './names.js';

/** Names that live code uses and nothing defines. */
export class UndefinedNames extends Error {
  constructor(readonly uses: ReadonlyMap<string, SourcePosition | undefined>) {
    super(`undefined: ${[...uses.keys()].join(', ')}`);
  }
}

export class Reach {
  readonly procedures: Procedure[] = [];
  readonly data: Datum[] = [];
  readonly overflowHandlers = new Set<Procedure>();
  checksFloats = false;
  private readonly seen = new Set<Target>();
  private readonly missing = new Map<string, SourcePosition | undefined>();

  constructor(
    roots: readonly Target[],
    private readonly sources: ReadonlyMap<Target, Source>,
    private readonly hasFpu: boolean,
  ) {
    for (const root of roots) this.use(root, undefined);
    // The set grows as it is gone through.
    for (const target of this.seen) {
      if (target.kind === 'procedure') this.visitProcedure(target);
      else if (target.kind === 'datum') this.visitDatum(target);
    }
    if (this.missing.size > 0) throw new UndefinedNames(this.missing);
  }

  private use(target: Target, at: SourcePosition | undefined): void {
    if (target.kind !== 'missing') this.seen.add(target);
    else if (!this.missing.has(target.name)) this.missing.set(target.name, at);
  }

  private takeAddress(target: Target, at: SourcePosition | undefined): void {
    if (target.kind === 'procedure') target.addressTaken = true;
    this.use(target, at);
  }

  private visitDatum(datum: Datum): void {
    this.data.push(datum);
    const source = this.sources.get(datum);
    if (!source || isRoutine(source.definition)) return;
    for (const { offset, symbol } of source.definition.relocations ?? []) {
      const target = source.names.resolve(symbol);
      datum.relocations.push({ offset, target });
      this.takeAddress(target, source.definition.at);
    }
  }

  private visitProcedure(procedure: Procedure): void {
    // A nested routine has no source of its own: it was lowered with the one that holds it.
    const source = this.sources.get(procedure);
    const lowered = source ? lowerRoutine(procedure, source.names, this.hasFpu) : [];
    const handler = source?.space.overflowHandler();
    if (handler) this.use(handler, undefined);
    if (handler?.kind === 'procedure') this.overflowHandlers.add(handler);
    for (const each of lowered) {
      if (handler?.kind === 'procedure') each.onOverflow = handler;
      each.frames.forEach(optimise);
    }
    this.procedures.push(procedure);
    for (const frame of procedure.frames)
      for (const step of frame.steps) this.visitStep(procedure, step);
  }

  private visitStep(procedure: Procedure, { action, operands, origin }: Step): void {
    for (const operand of operands) this.visitValue(operand, origin.at);
    if (action.kind !== 'call') return;
    const { callee } = action;
    if (callee?.kind === 'datum')
      throw new CompileError(`${callee.name} is data, not a routine`, origin.at);
    if (callee?.kind === 'procedure') procedure.callees.add(callee);
    if (callee) this.use(callee, origin.at);
    else procedure.callsIndirectly = true;
  }

  private visitValue(value: Value, at: SourcePosition | undefined): void {
    if (value.kind === 'symbol') this.takeAddress(value.target, at);
    if (value.kind !== 'operation') return;
    if (value.effects & Effect.checkedFloat) this.checksFloats = true;
    for (const operand of value.operands) this.visitValue(operand, at);
  }
}
