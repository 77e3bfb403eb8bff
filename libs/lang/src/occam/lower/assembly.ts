import type * as IR from '../../ir/index.js';
import { ir } from '../../ir/index.js';
import type { AssemblyLabel, AssemblyStep, Expression, ProcessOf } from '../tree.js';
import { assign, locate, locateMemory } from './elements.js';
import { lowerScalar } from './expressions.js';
import type { Lowering } from './lowering.js';
import { memoryTypeOf } from './lowering.js';

export function lowerAssembly(lowering: Lowering, { steps }: ProcessOf<'assembly'>): void {
  let lowered: IR.AssemblyStep[] = [];
  const flush = (): void => {
    if (lowered.length > 0) lowering.emit({ kind: 'assembly', steps: lowered });
    lowered = [];
  };
  for (const step of steps) {
    if (step.kind !== 'store') {
      lowered.push(lowerStep(lowering, step));
      continue;
    }
    const direct = step.targets.map((target) => wordLocal(lowering, target));
    const locals = direct.map((local) => local ?? lowering.local('register'));
    lowered.push({ kind: 'pop', locals });
    if (!direct.includes(undefined)) continue;
    // Any other target is assigned by ordinary code, which leaves nothing in the registers.
    flush();
    step.targets.forEach((target, index) => {
      if (!direct[index]) storeRegister(lowering, target, ir.get(locals[index]));
    });
  }
  flush();
}

function wordLocal(lowering: Lowering, target: Expression): IR.Local | undefined {
  const place = target.kind === 'name' ? locate(lowering, target) : undefined;
  return place?.kind === 'local' && place.local.type === 'i32' ? place.local : undefined;
}

function storeRegister(lowering: Lowering, target: Expression, word: IR.Expression): void {
  const type = memoryTypeOf(target.type);
  let value = word;
  if (type !== 'i32') value = type === 'f32' ? ir.bitcast(type, word) : ir.convert(type, word);
  assign(lowering, target.type, locate(lowering, target), { kind: 'value', value });
}

function labelOf(lowering: Lowering, label: AssemblyLabel): IR.Label {
  const lowered = lowering.labels.get(label) ?? ir.label(label.name);
  lowering.labels.set(label, lowered);
  return lowered;
}

function lowerStep(
  lowering: Lowering,
  step: Exclude<AssemblyStep, { kind: 'store' }>,
): IR.AssemblyStep {
  switch (step.kind) {
    case 'label':
      return { kind: 'label', label: labelOf(lowering, step.label) };
    case 'branch':
      return {
        ...step,
        label: labelOf(lowering, step.label),
        from: step.from && labelOf(lowering, step.from),
      };
    case 'load':
      return {
        kind: 'push',
        values: step.operands.map(({ value, isAddress }) =>
          registerValue(lowering, value, isAddress),
        ),
      };
    default:
      return step;
  }
}

function registerValue(lowering: Lowering, value: Expression, isAddress: boolean): IR.Expression {
  if (isAddress) return locateMemory(lowering, value).address;
  const scalar = lowerScalar(lowering, value);
  return scalar.type === 'f32' ? ir.bitcast('i32', scalar) : scalar;
}
