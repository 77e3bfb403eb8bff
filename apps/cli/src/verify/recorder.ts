// Watches the instructions of one node, and tells what each of its processes does.
import { LINK_COUNT, MOST_NEG, decode } from '#isa';
import type { DebugInfo, Mnemonic, SourcePosition } from '#isa';
import type { Registers, Transputer } from '#machine';
import { locate } from '#network';
import type { EnabledGuard, RunEvent, Thread } from '#semantics';

const WORD_BYTES = 4;
const CALL_FRAME_BYTES = 4 * WORD_BYTES;
/** Seven prefixes and the instruction. */
const LONGEST_INSTRUCTION = 8;
/** The channels of the links, and the event pin. */
const HARDWARE_CHANNEL_BYTES = (2 * LINK_COUNT + 1) * WORD_BYTES;
const TICK_MICROSECONDS = [1, 64];
/** The words of the loader's record that say where the free memory starts and ends. */
const FREE_MEMORY_WORDS = MOST_NEG + 0x280 + 3 * WORD_BYTES;
/** The compiler's own code, which joins a program to the host. */
const HARNESS_FILE = '/occam-core/harness.occ';

const GUARD_KINDS = { enbc: 'channel', enbt: 'time', enbs: 'skip' } as const;

class Process implements Thread {
  /** Reads the result of its last instruction, when it next runs. */
  sequel: ((registers: Registers, time: number) => void) | undefined;
  guards: EnabledGuard[] = [];
  disabled = 0;
  chosen = -1;
  /** It has queued itself, so its next `stopp` does not end it. */
  isYielding = false;
  /** Its last instruction. */
  iptr = 0;
  priority = 0;

  constructor(
    readonly node: number,
    public wptr: number,
    /** It is the harness's, or its program has ended. */
    public isSilent: boolean,
  ) {}
}

interface Site {
  readonly name: Mnemonic | undefined;
  readonly operand: number;
  readonly isHarness: boolean;
}

export interface RecorderSetup {
  readonly node: number;
  readonly memory: Pick<Transputer, 'readMemory'>;
  readonly debug: DebugInfo;
  readonly memoryBytes: number;
  readonly clockHz: number;
  /** The first process that the node starts is the program, and its starter is the harness. */
  readonly hasHarness: boolean;
  report(process: Thread, event: RunEvent, priority: number, iptr: number): void;
}

export function positionOf(
  debug: DebugInfo,
  node: number,
  iptr: number,
): SourcePosition | undefined {
  const { position } = locate(debug, node, iptr).location;
  return position?.line === 0 ? undefined : position;
}

/** A process is known by its workspace pointer, which this follows through every instruction. */
export class Recorder {
  private readonly start: number;
  private readonly sites: (Site | undefined)[];
  private readonly suspended = new Map<number, Process>();
  private current: Process | undefined;
  /** The process of the last instruction, even if that ended it. */
  private latest: Process | undefined;
  private hasBegun = false;
  private clockStart: number | undefined;

  constructor(private readonly setup: RecorderSetup) {
    const { address, image } = setup.debug.nodes[setup.node];
    const codeBytes = setup.debug.images[image].routines.at(-1)?.end ?? 0;
    this.start = address;
    this.sites = new Array<Site | undefined>(codeBytes).fill(undefined);
  }

  observe(time: number, registers: Registers): void {
    const { iptr, wdesc } = registers;
    const wptr = wdesc & ~3;
    let process = this.current;
    if (process?.wptr !== wptr) process = this.switchTo(wptr, iptr, time);
    if (!process) return;
    process.priority = wdesc & 1;
    const { sequel } = process;
    if (sequel) {
      process.sequel = undefined;
      sequel(registers, time);
    }
    const offset = (iptr - this.start) | 0;
    if (offset < 0 || offset >= this.sites.length) {
      process.isSilent = false;
      return this.report(process, { kind: 'stray', action: 'jumps out of its code' });
    }
    process.iptr = iptr;
    this.step(process, (this.sites[offset] ??= this.siteAt(iptr)), registers);
  }

  /** The node has halted at its last instruction. */
  halted(event: RunEvent): void {
    if (this.latest) this.report(this.latest, event);
  }

  private switchTo(wptr: number, iptr: number, time: number): Process | undefined {
    const { node, hasHarness } = this.setup;
    if (!this.latest && iptr !== this.start) {
      if (this.clockStart === undefined && this.siteAt(iptr).name === 'sttimer')
        this.clockStart = time;
      return undefined;
    }
    if (this.current) this.suspended.set(this.current.wptr, this.current);
    const known = this.suspended.get(wptr);
    this.suspended.delete(wptr);
    const isFirst = !this.latest;
    const process = known ?? new Process(node, wptr, isFirst && hasHarness);
    this.current = this.latest = process;
    if (known) return process;
    process.iptr = iptr;
    if (!isFirst)
      this.report(process, { kind: 'stray', action: 'runs in a workspace that no process has' });
    else if (!hasHarness) this.begin(process);
    return process;
  }

  private begin(process: Process): void {
    const freeBytes =
      (this.word(FREE_MEMORY_WORDS + WORD_BYTES) - this.word(FREE_MEMORY_WORDS)) | 0;
    this.hasBegun = true;
    process.isSilent = false;
    this.report(process, { kind: 'begin', freeBytes });
  }

  private siteAt(iptr: number): Site {
    const { memory, debug, node } = this.setup;
    const decoded = decode(memory.readMemory(iptr, LONGEST_INSTRUCTION), 0);
    const name = decoded?.instruction?.name;
    const isHarness =
      (name?.startsWith('out') && positionOf(debug, node, iptr)?.file.endsWith(HARNESS_FILE)) ??
      false;
    return { name, operand: decoded?.operand ?? 0, isHarness };
  }

  private word(address: number): number {
    const [a, b, c, d] = this.setup.memory.readMemory(address, WORD_BYTES);
    return a | (b << 8) | (c << 16) | (d << 24);
  }

  private timer({ priority }: Process, time: number): number {
    const cyclesPerTick = (this.setup.clockHz / 1e6) * TICK_MICROSECONDS[priority];
    return Math.floor((time - (this.clockStart ?? 0)) / cyclesPerTick) | 0;
  }

  private report(process: Process, event: RunEvent): void {
    if (!process.isSilent) this.setup.report(process, event, process.priority, process.iptr);
  }

  private step(process: Process, site: Site, registers: Registers): void {
    switch (site.name) {
      case 'ldl':
      case 'ldc':
      case 'stl':
        return;
      case 'ajw':
        process.wptr = (process.wptr + site.operand * WORD_BYTES) | 0;
        return;
      case 'call':
        process.wptr = (process.wptr - CALL_FRAME_BYTES) | 0;
        return;
      case 'ret':
        process.wptr = (process.wptr + CALL_FRAME_BYTES) | 0;
        return;
      case 'gajw':
        process.wptr = registers.a & ~3;
        return;
      case 'startp':
      case 'runp':
        return this.startProcess(process, registers.a & ~3);
      case 'endp':
        return this.endProcess(process, registers.a & ~3);
      case 'stopp':
        if (!process.isYielding) this.finish(process);
        process.isYielding = false;
        return;
      default:
        // The harness takes over the program's process in order to tell the host of its end.
        if (site.isHarness) this.finish(process);
        if (!process.isSilent) this.interact(process, site.name, registers);
    }
  }

  private finish(process: Process): void {
    this.report(process, { kind: 'finish' });
    process.isSilent = true;
  }

  private startProcess(process: Process, wptr: number): void {
    if (wptr === process.wptr) {
      process.isYielding = true;
      return;
    }
    const child = new Process(process.node, wptr, process.isSilent);
    this.suspended.set(wptr, child);
    if (this.hasBegun) this.report(process, { kind: 'start', child });
    else this.begin(child);
  }

  private endProcess(process: Process, join: number): void {
    const isLast = this.word(join + WORD_BYTES) === 1;
    this.report(process, { kind: 'end', isLast });
    if (isLast) process.wptr = join;
    else this.current = undefined;
  }

  private interact(process: Process, name: Mnemonic | undefined, { a, b, c }: Registers): void {
    switch (name) {
      case 'in':
      case 'out':
        return this.transfer(process, name, b, c, a);
      case 'outbyte':
      case 'outword': {
        const data = new Uint8Array(
          Int32Array.of(a).buffer,
          0,
          name === 'outbyte' ? 1 : WORD_BYTES,
        );
        return this.wait(process, { kind: 'output', channel: softChannel(b), data });
      }
      case 'ldtimer':
        process.sequel = (after) => this.report(process, { kind: 'time', timer: after.a });
        return;
      case 'tin':
        return this.wait(process, { kind: 'delay', time: a });
      case 'alt':
      case 'talt':
        Object.assign(process, { guards: [], disabled: 0, chosen: -1 });
        return;
      case 'enbc':
      case 'enbt':
      case 'enbs':
        if (a !== 0) process.guards.push({ kind: GUARD_KINDS[name], operand: b });
        return;
      case 'altwt':
      case 'taltwt':
        return this.report(process, { kind: 'alt', guards: process.guards });
      case 'disc':
      case 'dist':
      case 'diss':
        if (b === 0) return;
        process.sequel = (after) => {
          if (after.a !== 0) process.chosen = process.disabled;
          process.disabled++;
        };
        return;
      case 'altend':
        process.sequel = (_, time) => {
          const timer = this.timer(process, time);
          this.report(process, { kind: 'select', chosen: process.chosen, timer });
        };
        return;
      default:
        return;
    }
  }

  private transfer(
    process: Process,
    name: 'in' | 'out',
    word: number,
    address: number,
    bytes: number,
  ): void {
    const { memory, memoryBytes } = this.setup;
    const channel = softChannel(word);
    if (bytes < 0 || bytes > memoryBytes) {
      return this.report(process, { kind: 'stray', action: `moves a message of ${bytes} bytes` });
    }
    const read = (): Uint8Array => memory.readMemory(address, bytes);
    if (name === 'out') this.wait(process, { kind: 'output', channel, data: read() });
    else this.wait(process, { kind: 'input', channel, bytes }, read);
  }

  private wait(process: Process, event: RunEvent, received?: () => Uint8Array): void {
    this.report(process, event);
    process.sequel = (_, time) =>
      this.report(process, {
        kind: 'resume',
        timer: this.timer(process, time),
        data: received?.(),
      });
  }
}

function softChannel(address: number): number | undefined {
  return (address - MOST_NEG) >>> 0 < HARDWARE_CHANNEL_BYTES ? undefined : address;
}
