// The reference engine: one instruction at a time. Cycles are charged before the effect, so an
// instruction acts at the moment that it ends.
import {
  FUNCTION_BY_CODE,
  INSTRUCTIONS,
  JUMP_BREAK_CYCLES,
  OPERATION_BY_CODE,
  modelHas,
  type CpuModel,
  type FpuOperationName,
  type FunctionName,
  type OperationName,
} from '#isa';
import { CALL_FRAME_BYTES } from '../constants.js';
import type { Cpu } from '../cpu.js';
import { sliceIfDue } from '../scheduler.js';
import { addressing } from './addressing.js';
import { alternation } from './alternation.js';
import { arithmetic } from './arithmetic.js';
import { communication } from './communication.js';
import { breakpoint, control } from './control.js';
import { fetchWaitStates } from './fetch.js';
import { fpuOperation } from './floating-point.js';
import { refuseInstruction, refuseOperation } from './illegal.js';
import { longArithmetic } from './long-arithmetic.js';
import { extraCycles, type Operation } from './operation.js';
import { softFloat } from './soft-float.js';

/** How an instruction was left. The translator counts heat by it. */
export const Flow = { next: 0, jump: 1, call: 2, computed: 3 } as const;
export type Flow = (typeof Flow)[keyof typeof Flow];

/** Memory full of prefixes would otherwise be one instruction that never ends. */
const MOST_PREFIXES = 4096;

const codeOf = (name: FunctionName): number => INSTRUCTIONS[name].code;
const [PFIX, NFIX, OPR] = [codeOf('pfix'), codeOf('nfix'), codeOf('opr')];
const TAKEN_CYCLES = extraCycles('cj');

const integerOperations: Record<Exclude<OperationName, FpuOperationName>, Operation> = {
  ...arithmetic,
  ...longArithmetic,
  ...softFloat,
  ...addressing,
  ...control,
  ...communication,
  ...alternation,
};

interface Entry {
  readonly cycles: number;
  readonly run: Operation;
}

function operationsOf(model: CpuModel): (Entry | undefined)[] {
  const size = Math.max(...OPERATION_BY_CODE.keys()) + 1;
  return Array.from({ length: size }, (_, code) => {
    const instruction = OPERATION_BY_CODE.get(code);
    if (!instruction || !modelHas(model, instruction.name)) return undefined;
    const { name, cycles } = instruction;
    return name in integerOperations
      ? { cycles, run: integerOperations[name as keyof typeof integerOperations] }
      : { cycles: 0, run: fpuOperation(name as FpuOperationName) };
  });
}

function jump(cpu: Cpu, distance: number): Flow {
  if (distance === 0 && cpu.breakOnJumpZero) {
    cpu.time += INSTRUCTIONS.break.cycles + JUMP_BREAK_CYCLES - INSTRUCTIONS.j.cycles;
    breakpoint(cpu);
    return Flow.computed;
  }
  cpu.iptr = (cpu.iptr + distance) | 0;
  sliceIfDue(cpu);
  return Flow.jump;
}

function call(cpu: Cpu, distance: number): Flow {
  const wptr = (cpu.wptr - CALL_FRAME_BYTES) | 0;
  cpu.store(wptr + 12, cpu.c);
  cpu.store(wptr + 8, cpu.b);
  cpu.store(wptr + 4, cpu.a);
  cpu.store(wptr, cpu.iptr);
  cpu.wptr = wptr;
  cpu.combine(cpu.iptr);
  cpu.iptr = (cpu.iptr + distance) | 0;
  return Flow.call;
}

function execute(cpu: Cpu, name: FunctionName, operand: number): Flow {
  switch (name) {
    case 'ldl':
      cpu.push(cpu.load(cpu.wptr + (operand << 2)));
      break;
    case 'stl':
      cpu.store(cpu.wptr + (operand << 2), cpu.pop());
      break;
    case 'ldc':
      cpu.push(operand);
      break;
    case 'ldlp':
      cpu.push((cpu.wptr + (operand << 2)) | 0);
      break;
    case 'ldnl':
      cpu.a = cpu.load(cpu.a + (operand << 2));
      break;
    case 'cj':
      if (cpu.a !== 0) {
        cpu.pop();
        break;
      }
      cpu.time += TAKEN_CYCLES;
      cpu.iptr = (cpu.iptr + operand) | 0;
      return Flow.jump;
    case 'eqc':
      cpu.a = Number(cpu.a === operand);
      break;
    case 'adc': {
      const exact = cpu.a + operand;
      cpu.a = exact | 0;
      cpu.setErrorIf(exact !== cpu.a);
      break;
    }
    case 'stnl':
      cpu.store(cpu.a + (operand << 2), cpu.b);
      cpu.a = cpu.c;
      break;
    case 'ldnlp':
      cpu.a = (cpu.a + (operand << 2)) | 0;
      break;
    case 'ajw':
      cpu.wptr = (cpu.wptr + (operand << 2)) | 0;
      break;
    case 'j':
      return jump(cpu, operand);
    case 'call':
      return call(cpu, operand);
    case 'pfix':
    case 'nfix':
    case 'opr':
      refuseInstruction(cpu, 'an endless run of prefixes');
  }
  return Flow.next;
}

export class Interpreter {
  private readonly operations: (Entry | undefined)[];

  constructor(model: CpuModel) {
    this.operations = operationsOf(model);
  }

  step(cpu: Cpu): Flow {
    const { memory, iptr } = cpu;
    let operand = 0;
    let length = 0;
    let code: number;
    for (;;) {
      const byte = memory.readByte(iptr + length++);
      code = byte >> 4;
      operand |= byte & 0xf;
      if ((code !== PFIX && code !== NFIX) || length > MOST_PREFIXES) break;
      operand = (code === PFIX ? operand : ~operand) << 4;
    }
    const next = (iptr + length) | 0;
    const { name, cycles } = FUNCTION_BY_CODE[code];
    cpu.instruction = iptr;
    cpu.iptr = next;
    cpu.instructions++;
    cpu.time += length - 1 + cycles;
    if (cpu.waitStates !== 0) {
      const fetched = code === OPR ? OPERATION_BY_CODE.get(operand)?.name : name;
      const speed = { waitStates: cpu.waitStates, onChipBytes: memory.onChipBytes };
      cpu.time += fetchWaitStates(speed, fetched, iptr, length);
    }
    if (code !== OPR) return execute(cpu, name as FunctionName, operand);

    const { operations } = this;
    const operation = operand >>> 0 < operations.length ? operations[operand] : undefined;
    if (!operation) {
      refuseOperation(cpu, operand);
      return Flow.next;
    }
    const { priority } = cpu;
    cpu.time += operation.cycles;
    operation.run(cpu);
    // A process that was preempted resumes at any instruction, which is no place to translate.
    return cpu.iptr === next || cpu.priority > priority ? Flow.next : Flow.computed;
  }
}
