// The part of the core that depends on the calling convention, and so is written in the IR.
import { CORE, NodeWord, WORD_BYTES, ir } from '../../ir/index.js';
import type { AssemblyStep, Expression, Routine, Statement, Unit } from '../../ir/index.js';
import { CALL_WORDS, WS_IPTR } from '../convention.js';

/** The stack of a program that needs one and does not say how large. */
const DEFAULT_STACK_BYTES = 16 * 1024;

export function nodeWord(word: number): Expression {
  return ir.offset(ir.symbol(CORE.node), word * WORD_BYTES);
}

export function instruction(name: string, operand?: number): AssemblyStep {
  return { kind: 'instruction', name, operand };
}

function wordAligned(value: Expression): Expression {
  return ir.binary('and', value, ir.int(-WORD_BYTES));
}

function spawn(): Routine {
  const parameters = ['routine', 'argument', 'stack', 'bytes', 'context', 'priority'].map((name) =>
    ir.local(name),
  );
  const [routine, argument, stack, bytes, context, priority] = parameters.map(ir.get);
  const workspace = ir.local('workspace');
  const [start, stub] = [ir.label(), ir.label()];
  const given = [routine, argument, stack];
  const give = (word: number, value: Expression): Statement =>
    ir.store('i32', ir.offset(ir.get(workspace), word * WORD_BYTES), value);
  const top = wordAligned(ir.binary('add', stack, bytes));
  const run: AssemblyStep[] = [
    { kind: 'push', values: [ir.binary('or', ir.get(workspace), priority)] },
    instruction('runp'),
  ];
  const firstSteps: AssemblyStep[] = [
    { kind: 'label', label: start },
    instruction('ldl', given.indexOf(argument)),
    instruction('ldl', given.indexOf(stack)),
    { kind: 'branch', name: 'call', label: stub },
    instruction('stopp'),
    { kind: 'label', label: stub },
    instruction('ldl', CALL_WORDS + given.indexOf(routine)),
    instruction('gcall'),
  ];
  const body = [
    ir.store('i32', stack, context),
    ir.set(workspace, ir.offset(top, -given.length * WORD_BYTES)),
    ...given.map((value, word) => give(word, value)),
    give(WS_IPTR, { kind: 'labelAddress', type: 'i32', label: start }),
    { kind: 'assembly', steps: run } as const,
    ir.returns(),
    { kind: 'assembly', steps: firstSteps } as const,
  ];
  return { name: CORE.spawn, parameters, results: [], body: [ir.block([workspace], body)] };
}

function claim(): Routine {
  const [bytes, start] = [ir.local('bytes'), ir.local('start')];
  const room = ir.binary('sub', ir.load('i32', nodeWord(NodeWord.freeEnd)), ir.get(start));
  const rounded = wordAligned(ir.offset(ir.get(bytes), WORD_BYTES - 1));
  const body = [
    ir.set(start, ir.load('i32', nodeWord(NodeWord.freeStart))),
    ir.when(ir.compare('ugt', ir.get(bytes), room), [ir.returns(ir.int(0))]),
    ir.store('i32', nodeWord(NodeWord.freeStart), ir.binary('add', ir.get(start), rounded)),
    ir.returns(ir.get(start)),
  ];
  return {
    name: CORE.claim,
    parameters: [bytes],
    results: ['i32'],
    atomic: true,
    body: [ir.block([start], body)],
  };
}

/** The linker gives `core.node` and `core.frames` their sizes and contents. */
export function coreUnit(): Unit {
  const data = [CORE.node, CORE.frames].map((name) => ({ name, size: 0 }));
  return { name: 'core', routines: [spawn(), claim()], data };
}

/** Calls a node's entry with the operands that the loader has left. */
export function startRoutine(entry: string, operandCount: number): Routine {
  const operands = Array.from({ length: operandCount }, (_, n) =>
    ir.load('i32', nodeWord(NodeWord.operands + n)),
  );
  const body = [ir.invoke(entry, operands)];
  return { name: 'core.start', parameters: [], results: [], stackBytes: DEFAULT_STACK_BYTES, body };
}
