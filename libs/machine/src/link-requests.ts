// What passes between the chip and whoever owns its wires.
import { IDLE_INPUT, type Cpu, type Signal } from './cpu.js';
import type { LinkRequest } from './types.js';

type Direction = 'input' | 'output';

const KIND_ORDER = { received: 0, offered: 1, sent: 2 } as const;

function precedes(signal: Signal, other: Signal): boolean {
  const order =
    signal.time - other.time ||
    signal.link - other.link ||
    KIND_ORDER[signal.kind] - KIND_ORDER[other.kind];
  return order < 0;
}

export function addSignal(cpu: Cpu, signal: Signal): void {
  if (cpu.signals.length === 0) {
    cpu.signals = [signal];
    return;
  }
  const signals = cpu.signals.slice();
  let at = signals.length;
  for (; at > 0 && precedes(signal, signals[at - 1]); at--) signals[at] = signals[at - 1];
  signals[at] = signal;
  cpu.signals = signals;
}

export function dropSignals(cpu: Cpu, link: number, direction: Direction): void {
  if (cpu.signals.length === 0) return;
  cpu.signals = cpu.signals.filter(
    (signal) => signal.link !== link || (signal.kind === 'sent') !== (direction === 'output'),
  );
}

function request(cpu: Cpu, what: LinkRequest): void {
  cpu.requests = cpu.requests.length === 0 ? [what] : [...cpu.requests, what];
  cpu.handBack();
}

/** An input takes the byte that waits in the link's buffer, or is on its way there. */
export function requestInput(cpu: Cpu, link: number, count: number): void {
  cpu.inputs[link] = IDLE_INPUT;
  dropSignals(cpu, link, 'input');
  request(cpu, { kind: 'input', link, time: cpu.time, count });
}

export function requestOutput(cpu: Cpu, link: number, data: Uint8Array): void {
  request(cpu, { kind: 'output', link, time: cpu.time, data });
}

export function requestReset(cpu: Cpu, link: number, direction: Direction): void {
  request(cpu, { kind: 'reset', link, time: cpu.time, direction });
}
