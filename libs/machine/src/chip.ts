import { HIGH, LOW, NOT_PROCESS } from './constants.js';
import { copyCpu } from './copy-cpu.js';
import { Cpu, NO_REQUESTS, NO_SIGNALS, type InputEngine } from './cpu.js';
import type { Interpreter } from './interpreter/interpreter.js';
import { Journal } from './journal.js';
import { addSignal } from './link-requests.js';
import { EVENT_PIN, takeSignal } from './links.js';
import type { Memory } from './memory.js';
import { findProcesses } from './processes.js';
import { reset } from './reset.js';
import { account } from './scheduler.js';
import { expireTimer } from './timers.js';
import type {
  Counters,
  Halt,
  InstructionObserver,
  LinkRequest,
  Priority,
  ProcessInfo,
  Registers,
  RunResult,
  SchedulerObserver,
  Transputer,
  TransputerConfig,
} from './types.js';

/** Runs instructions while `cpu.time` is below `cpu.limit`. */
export interface Executor {
  execute(): void;
}

const isInAlt = ({ alt }: InputEngine): boolean => alt !== undefined;
const priorityOf = (wdesc: number): Priority => ((wdesc & 1) === HIGH ? 'high' : 'low');

/** Alternates between an engine and the things that interrupt it: links and timers. */
export class Chip implements Transputer {
  readonly cpu: Cpu;
  private readonly translator: Executor | undefined;
  private instructionObserver: InstructionObserver | undefined;
  /** The registers at the latest checkpoint. */
  private saved: Cpu | undefined;
  private checkpointed = false;

  constructor(
    readonly config: TransputerConfig,
    private readonly memory: Memory,
    private readonly interpreter: Interpreter,
    translatorFor?: (cpu: Cpu) => Executor,
  ) {
    this.cpu = new Cpu(config, memory, new Journal());
    this.translator = translatorFor?.(this.cpu);
    reset(this.cpu);
  }

  get time(): number {
    return this.cpu.time;
  }

  get booted(): boolean {
    return this.cpu.boot.stage === 'done';
  }

  get priority(): Priority {
    return priorityOf(this.cpu.priority);
  }

  get halt(): Halt | undefined {
    return this.cpu.halt;
  }

  run(until: number, wakeBefore = until, pauseFrom = Infinity): RunResult {
    const { cpu } = this;
    cpu.pauseFrom = pauseFrom;
    cpu.paused = false;
    for (;;) {
      if (cpu.halt) return 'halted';
      if (cpu.requests.length > 0) return 'link';
      const interruption = this.nextInterruption();
      if (cpu.idle) {
        const wakes = Math.max(interruption, cpu.time);
        if (wakes >= until || (wakes > cpu.time && wakes >= wakeBefore)) return 'idle';
        cpu.time = wakes;
      }
      if (cpu.time >= until || cpu.paused) return 'time';
      if (interruption <= cpu.time) this.interrupt(interruption);
      else this.execute(Math.min(until, interruption));
    }
  }

  nextActivity(): number {
    const { cpu } = this;
    if (cpu.halt) return Infinity;
    return cpu.idle ? Math.max(cpu.time, this.nextInterruption()) : cpu.time;
  }

  idleUntil(time: number): void {
    const { cpu } = this;
    if (cpu.halt && !cpu.idle) {
      account(cpu);
      cpu.idle = true;
    }
    if (cpu.idle) cpu.time = Math.max(cpu.time, Math.floor(Math.min(time, this.nextActivity())));
  }

  takeRequests(): readonly LinkRequest[] {
    const { requests } = this.cpu;
    this.cpu.requests = NO_REQUESTS;
    return requests;
  }

  completeOutput(link: number, time: number): void {
    addSignal(this.cpu, { kind: 'sent', link, time: Math.ceil(time) });
  }

  completeInput(link: number, data: Uint8Array, time: number): void {
    addSignal(this.cpu, { kind: 'received', link, time: Math.ceil(time), data });
  }

  offerByte(link: number, time: number): void {
    addSignal(this.cpu, { kind: 'offered', link, time: Math.ceil(time) });
  }

  signalEvent(time: number): void {
    this.offerByte(EVENT_PIN, time);
  }

  waiterOn(link: number, direction: 'input' | 'output'): Priority | undefined {
    const { halt, inputs, outputs } = this.cpu;
    if (halt) return undefined;
    if (!this.booted) return 'low';
    const wdesc =
      direction === 'output' ? outputs[link] : (inputs[link].waiting?.wdesc ?? inputs[link].alt);
    return wdesc === undefined || wdesc === NOT_PROCESS ? undefined : priorityOf(wdesc);
  }

  watchesLinks(): boolean {
    const { halt, inputs } = this.cpu;
    return !halt && (!this.booted || inputs.some(isInAlt));
  }

  checkpoint(): void {
    this.cpu.journal.hold();
    this.memory.barrier.checkpoint();
    this.saved ??= new Cpu(this.config, this.memory, this.cpu.journal);
    copyCpu(this.saved, this.cpu);
    this.checkpointed = true;
  }

  rollback(): void {
    if (!this.saved || !this.checkpointed) throw new Error('there is no checkpoint to return to');
    this.cpu.journal.discard();
    this.memory.barrier.rollback();
    copyCpu(this.cpu, this.saved);
  }

  commit(): void {
    this.cpu.journal.release();
    this.memory.barrier.commit();
    this.checkpointed = false;
  }

  counters(): Counters {
    const { cpu } = this;
    account(cpu);
    return {
      cycles: cpu.time,
      idleCycles: cpu.idleCycles,
      highPriorityCycles: cpu.highPriorityCycles,
      lowPriorityCycles: cpu.time - cpu.idleCycles - cpu.highPriorityCycles,
      instructions: cpu.instructions,
      contextSwitches: cpu.contextSwitches,
      timeSlices: cpu.timeSlices,
      preemptions: cpu.preemptions,
      readyCycles: cpu.readyBalance + cpu.readyCount * cpu.time,
      readyProcesses: Math.max(0, cpu.readyCount),
    };
  }

  registers(): Registers {
    return this.cpu.registers();
  }

  processes(): ProcessInfo[] {
    return findProcesses(this.cpu);
  }

  readMemory(address: number, length: number): Uint8Array {
    return this.memory.readBlock(address | 0, length);
  }

  writeMemory(address: number, data: Uint8Array): void {
    this.memory.writeBlock(address | 0, data);
  }

  observeScheduler(observer: SchedulerObserver | undefined): void {
    this.cpu.journal.observer = observer;
  }

  observeInstructions(observer: InstructionObserver | undefined): void {
    this.instructionObserver = observer;
  }

  private nextInterruption(): number {
    const { signals, clocks } = this.cpu;
    const signal = signals.length > 0 ? signals[0].time : Infinity;
    return Math.min(signal, clocks[HIGH].due, clocks[LOW].due);
  }

  private interrupt(time: number): void {
    const { cpu } = this;
    const { signals } = cpu;
    if (signals.length > 0 && signals[0].time === time) {
      cpu.signals = signals.length > 1 ? signals.slice(1) : NO_SIGNALS;
      takeSignal(cpu, signals[0]);
    } else {
      expireTimer(cpu, cpu.clocks[HIGH].due === time ? HIGH : LOW);
    }
  }

  private execute(limit: number): void {
    const { cpu, interpreter, instructionObserver } = this;
    cpu.limit = limit;
    if (cpu.owed > 0) cpu.spend(cpu.owed);
    if (this.translator && !instructionObserver) {
      this.translator.execute();
      return;
    }
    while (cpu.time < cpu.limit) {
      instructionObserver?.(cpu.time, cpu.registers());
      interpreter.step(cpu);
    }
  }
}
