// The macros that exist before the first line. Those that never change are in `predefined.h`.
import type { CpuModel } from '#isa';
import { quote } from './expander.js';

/** How the INMOS compiler names each model in `_PTYPE`. */
const PROCESSOR_TYPES: Readonly<Record<CpuModel, string>> = {
  t414: '4',
  t425: '5',
  t800: '8',
  t805: '9',
};

/** As source text. `-D NAME` alone defines the name as 1. */
export function commandLineMacros(
  cpu: CpuModel,
  defines: Readonly<Record<string, string>>,
): string {
  const now = new Date();
  const [, month, day, year] = now.toDateString().split(' ');
  const macros = {
    __DATE__: quote(`${month} ${day.replace(/^0/, ' ')} ${year}`),
    __TIME__: quote(now.toTimeString().split(' ')[0]),
    _PTYPE: `'${PROCESSOR_TYPES[cpu]}'`,
    ...defines,
  };
  return Object.entries(macros)
    .map(([name, value]) => `#define ${name} ${value.replaceAll('\n', ' ') || 1}\n`)
    .join('');
}
