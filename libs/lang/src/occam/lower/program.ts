import type { CpuModel, NetworkDescription } from '#isa';
import { MODELS } from '#isa';
import type * as IR from '../../ir/index.js';
import { configure } from '../configure/configure.js';
import type { Entry } from '../entry.js';
import { entryOf } from '../entry.js';
import { isPlacement } from '../placement.js';
import type { CheckedUnit, Routine } from '../tree.js';
import type { Units } from '../units.js';
import { calleeName, lowerRoutine } from './calls.js';
import { withHost } from './harness.js';
import { Lowering } from './lowering.js';
import { lowerNodes } from './nodes.js';
import { lowerProcess } from './processes.js';
import { lowerUnder } from './specifications.js';

export interface Target {
  /** The model of nodes that the network does not describe. */
  readonly cpu: CpuModel;
  readonly network?: NetworkDescription;
}

export interface LoweredProgram {
  readonly unit: IR.Unit;
  readonly entry: string | IR.Configuration;
  readonly usesFreeMemory: boolean;
}

/** Only what the entry can reach is lowered. */
export function lowerProgram(units: Units, unit: CheckedUnit, target: Target): LoweredProgram {
  const entry = entryOf(unit, units.usage);
  const lowering = new Lowering(units);
  for (const routine of [...unit.callees, ...(entry.routine?.callees ?? [])])
    lowering.reach(routine);
  lowering.options = unit.options;
  const configured = isPlacement(entry.body) ? configure(entry, units, target.network) : undefined;
  const nodes = (configured?.network ?? target.network)?.nodes ?? [{}];
  lowering.hasExtendedInstructions = nodes.every(({ cpu = target.cpu }) =>
    MODELS[cpu].features.includes('extended'),
  );
  const start = configured
    ? lowerNodes(lowering, entry, configured)
    : lowerUnplaced(lowering, entry, nodes.length);
  return {
    unit: finish(lowering, entry.at.file),
    entry: start,
    usesFreeMemory: entry.host.kind === 'server' && entry.host.memory !== undefined,
  };
}

/** A unit without an entry, in which each of `routines` is public under its own name. */
export function lowerLibrary(units: Units, name: string, routines: readonly Routine[]): IR.Unit {
  const lowering = new Lowering(units);
  for (const routine of new Map(routines.map((own) => [own.name, own])).values()) {
    lowering.routineNames.set(routine, routine.name);
    lowering.pending.push(routine);
  }
  return finish(lowering, name);
}

function finish(lowering: Lowering, unitName: string): IR.Unit {
  for (const routine of lowering.pending) {
    const name = calleeName(lowering, routine);
    lowering.reach(routine);
    const lowered = lowering.units.problems.attempt(() => lowerRoutine(lowering, routine, name));
    if (lowered)
      lowering.routines.push(name === routine.name ? lowered : { ...lowered, linkage: 'private' });
  }
  return { name: unitName, routines: lowering.routines, data: lowering.data };
}

function lowerUnplaced(lowering: Lowering, entry: Entry, nodeCount: number): string {
  const { at, specifications, host } = entry;
  // The body of the last PROC is lowered in place, with its parameters bound by the harness.
  const run = (): void =>
    lowerUnder(lowering, specifications, () => lowerProcess(lowering, entry.body));
  const body = lowering.statements(() => withHost(lowering, host, nodeCount, run));
  const name = lowering.uniqueName('program');
  lowering.routines.push({ name, displayName: entry.name, at, parameters: [], results: [], body });
  return name;
}
