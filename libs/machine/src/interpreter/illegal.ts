import { CPU_MODELS, OPERATION_BY_CODE, hexWord, modelHas } from '#isa';
import type { Cpu } from '../cpu.js';

export function refuseInstruction(cpu: Cpu, what: string): void {
  const message = `${what} at ${hexWord(cpu.instruction)} is not a transputer instruction`;
  cpu.stop('illegal-instruction', message);
}

export function refuseOperation(cpu: Cpu, code: number): void {
  const name = OPERATION_BY_CODE.get(code)?.name;
  if (!name) {
    refuseInstruction(cpu, `opr ${hexWord(code)}`);
    return;
  }
  const hints = CPU_MODELS.filter((model) => modelHas(model, name)).map((m) => `--cpu ${m}`);
  cpu.stop(
    'illegal-instruction',
    `the ${cpu.config.cpu.toUpperCase()} has no instruction ${name}, ` +
      `met at ${hexWord(cpu.instruction)}; try ${hints.join(' or ')}`,
  );
}
