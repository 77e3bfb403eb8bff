import type { Mnemonic } from '#isa';
import type { Expression } from '../../ir/index.js';
import { WORD_BYTES } from '../../ir/index.js';
import { CodeLabel } from '../lir/code.js';
import { loadFrom, operate, plus } from '../lir/simplify.js';
import { type Place, type Value, address, constant, late, place } from '../lir/values.js';
import { CALL_WORDS } from '../convention.js';
import type { Builder } from './builder.js';
import { afterParameters } from './calls.js';
import { store } from './memory.js';
import { below } from './words.js';

export function stackLimit(builder: Builder): Place {
  const { procedure } = builder.frame;
  procedure.usesLimit = true;
  return place(procedure.limit);
}

function readRegister(builder: Builder, instruction: Mnemonic): Value {
  const result = builder.temporary();
  builder.apply([], [instruction], { results: [result] });
  return result;
}

/** Where `call` stored the return address: just above the frame. */
function callWords(builder: Builder): Value {
  const { frame } = builder;
  return operate('add', [address(frame.base), late(() => frame.size * WORD_BYTES)]);
}

/** Takes memory from the far end of the checked stack, by raising the limit past it. */
function alloca(builder: Builder, bytes: Value): Value {
  const { frame } = builder;
  const limit = stackLimit(builder);
  const wanted = builder.save(bytes);
  const start = builder.save(plus(limit, WORD_BYTES));
  const lowest = operate('sub', [address(frame.base), late(() => (frame.below + 2) * WORD_BYTES)]);
  const room = builder.save(operate('sub', [lowest, start]));
  const [full, fits] = [new CodeLabel(), new CodeLabel()];
  builder.branchIfZero(operate('gt', [room, constant(0)]), full);
  builder.branchIfZero(below(room, wanted), fits);
  builder.mark(full);
  builder.halt('stack overflow');
  builder.mark(fits);
  const rounded = operate('and', [plus(wanted, WORD_BYTES - 1), constant(-WORD_BYTES)]);
  const raised = builder.save(operate('add', [start, rounded]));
  store(builder, 'i32', raised, [loadFrom(limit)]);
  builder.set(limit, raised);
  return start;
}

export function lowerIntrinsic(builder: Builder, node: Expression & { kind: 'intrinsic' }): Value {
  switch (node.name) {
    case 'timer':
      return readRegister(builder, 'ldtimer');
    case 'priority':
      return readRegister(builder, 'ldpri');
    case 'varargs':
      return address(afterParameters(builder).variable);
    case 'alloca':
      return alloca(builder, builder.word(node.operands[0]));
    case 'stackMark':
      return stackLimit(builder);
    case 'processContext':
      return loadFrom(stackLimit(builder));
    case 'returnAddress':
      return loadFrom(callWords(builder));
    case 'callerWorkspace':
      return plus(callWords(builder), CALL_WORDS * WORD_BYTES);
  }
}

/** Makes the older activation's call return again. */
export function resume(builder: Builder, operands: readonly Value[]): void {
  const [workspace, returnAddress, value] = operands.map((operand) => builder.save(operand));
  const calleeWorkspace = plus(workspace, -CALL_WORDS * WORD_BYTES);
  store(builder, 'i32', calleeWorkspace, [returnAddress]);
  builder.apply([value, calleeWorkspace], ['gajw', 'rev', 'ret'], { ends: true });
}
