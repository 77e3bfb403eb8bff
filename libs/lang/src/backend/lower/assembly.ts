import { type Mnemonic, isMnemonic } from '#isa';
import type { AssemblyStep, Local } from '../../ir/index.js';
import { CompileError } from '../../source/index.js';
import { distance } from '../lir/values.js';
import type { Builder } from './builder.js';
import { placesOf } from './memory.js';

function mnemonic(builder: Builder, name: string): Mnemonic {
  if (!isMnemonic(name))
    throw new CompileError(`there is no instruction ${name}`, builder.origin.at);
  return name;
}

function pop(builder: Builder, locals: readonly Local[]): void {
  const targets = locals.flatMap((local) => placesOf(builder, local));
  // Reaching an outer frame takes a register, which would push a waiting word off the stack.
  const direct =
    targets.length === 1 || targets.every(({ variable }) => variable.frame === builder.frame);
  const results = direct ? targets : targets.map(({ shape }) => builder.temporary(shape));
  builder.apply([], [], { results });
  if (!direct) targets.forEach((target, index) => builder.set(target, results[index]));
}

function lowerStep(builder: Builder, step: AssemblyStep): void {
  const { environment } = builder;
  switch (step.kind) {
    case 'instruction': {
      const name = mnemonic(builder, step.name);
      const instruction = step.operand === undefined ? name : ([name, step.operand] as const);
      builder.apply([], [instruction], { waitsOn: builder.waitsOn });
      break;
    }
    case 'branch': {
      const target = environment.label(step.label);
      target.pinned = true;
      if (step.from) builder.apply([distance(target, environment.label(step.from))], []);
      else builder.emit({ kind: 'relative', name: mnemonic(builder, step.name) }, [], [], [target]);
      break;
    }
    case 'label':
      environment.label(step.label).pinned = true;
      builder.mark(environment.label(step.label));
      break;
    case 'push':
      builder.apply(builder.operands(step.values).flat().reverse(), []);
      break;
    case 'pop':
      pop(builder, step.locals);
      break;
    case 'bytes':
      builder.emit({ kind: 'items', items: [step] });
      break;
    case 'items':
      builder.emit(step);
  }
}

export function lowerAssembly(builder: Builder, steps: readonly AssemblyStep[]): void {
  const { mode } = builder;
  builder.mode = 'raw';
  for (const step of steps) lowerStep(builder, step);
  builder.mode = mode;
}
