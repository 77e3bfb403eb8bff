// Links what one kind of node runs.
import { type CpuModel, MODELS, MOST_NEG } from '#isa';
import { CORE, type Library, type Module, NodeWord, WORD_BYTES } from '../../ir/index.js';
import { CompileError } from '../../source/index.js';
import { CALL_WORDS } from '../convention.js';
import { analyseCalls } from '../layout/call-graph.js';
import { type RoutineCode, layOut } from '../layout/workspace.js';
import { Datum, type Target } from '../lir/code.js';
import type { Emitter, Machine } from '../select/emitter.js';
import { selectFrame } from '../select/steps.js';
import { Code } from './assemble.js';
import { coreUnit, startRoutine } from './core-unit.js';
import { fillFrameTable } from './frame-table.js';
import { type MemoryMap, NODE_ADDRESS, alignUp, mapMemory } from './memory-map.js';
import { NameSpace } from './names.js';
import { Reach } from './reach.js';
import { startUpCode } from './start-up.js';

/** No node has more, and beyond it addresses would wrap round. */
const MOST_MEMORY_BYTES = 2 ** 29;

const ARRAY_TYPES = { word: Int32Array, f32: Float32Array, f64: Float64Array };

export interface ImageRequest {
  readonly module: Module;
  readonly entry: string;
  readonly operandCount: number;
  readonly cpu: CpuModel;
  /** Arithmetic that the instructions lack. */
  readonly arithmetic?: Library;
}

export interface Segment {
  readonly address: number;
  readonly bytes: Uint8Array;
}

export interface Image {
  readonly request: ImageRequest;
  readonly map: MemoryMap;
  readonly routines: readonly RoutineCode[];
  readonly code: Code;
  readonly data: readonly Segment[];
  /** The first address that it leaves free. */
  readonly end: number;
}

function machineFor(cpu: CpuModel, reach: Reach): Machine {
  const pool = new Map<string, Datum>();
  return {
    cpu,
    checksFloats: reach.checksFloats,
    pooled(shape, value) {
      const name = `${shape} ${Object.is(value, -0) ? '-0' : value}`;
      const known = pool.get(name);
      if (known) return known;
      const { buffer } = ARRAY_TYPES[shape].of(value);
      const datum = new Datum(name, buffer.byteLength, new Uint8Array(buffer));
      pool.set(name, datum);
      reach.data.push(datum);
      return datum;
    },
  };
}

function dataSegments(data: readonly Datum[], map: MemoryMap, code: Code): Segment[] {
  const addressOf = (target: Target): number => {
    if (target.kind === 'datum') return target.address;
    if (target.kind === 'missing') throw new Error(`${target.name} was not reported as missing`);
    return code.addressOf(target.kind === 'label' ? target : target.frame.entry);
  };
  const segments = map.loaded.map(({ address, bytes }) => ({
    address,
    bytes: new Uint8Array(bytes),
  }));
  let index = 0;
  for (const datum of data.toSorted((a, b) => a.address - b.address)) {
    while (
      index < segments.length &&
      segments[index].address + segments[index].bytes.length <= datum.address
    )
      index++;
    const segment = segments.at(index);
    if (!segment || segment.address > datum.address) continue;
    const bytes = segment.bytes.subarray(datum.address - segment.address);
    if (datum.bytes) bytes.set(datum.bytes.subarray(0, Math.min(datum.size, bytes.length)));
    const view = new DataView(bytes.buffer, bytes.byteOffset);
    for (const { offset, target } of datum.relocations) {
      view.setInt32(offset, view.getInt32(offset, true) + addressOf(target), true);
    }
  }
  return segments;
}

function generate(reach: Reach, machine: Machine): RoutineCode[] {
  const ordered = analyseCalls([...reach.overflowHandlers, ...reach.procedures]);
  // Nested routines add to the weights of outer variables, so all are selected before any layout.
  const bodies = ordered.map(({ frames }): Emitter[] =>
    frames.map((frame) => selectFrame(frame, machine)),
  );
  return bodies.map(layOut);
}

export function linkImage(request: ImageRequest): Image {
  const { module, entry, operandCount, cpu, arithmetic } = request;
  const core = new NameSpace(
    { units: [coreUnit()], libraries: arithmetic && [arithmetic] },
    new Map(),
  );
  const names = new NameSpace(module, core.sources, core);
  const start = names.define(startRoutine(entry, operandCount));

  const hasFpu = MODELS[cpu].features.includes('fpu');
  const reach = new Reach([start], core.sources, hasFpu);
  const machine = machineFor(cpu, reach);
  const routines = generate(reach, machine);
  const parts = routines.flatMap((routine) => routine.parts);

  const [node, frames] = [CORE.node, CORE.frames].map((name) => core.resolve(name));
  const data = reach.data.filter((datum) => datum !== node);
  if (node.kind === 'datum') node.address = NODE_ADDRESS;
  if (frames.kind === 'datum' && data.includes(frames)) data.push(...fillFrameTable(frames, parts));
  const nodeBytes = (NodeWord.operands + operandCount) * WORD_BYTES;
  const map = mapMemory(data, nodeBytes, (start.need + CALL_WORDS) * WORD_BYTES);
  const needed = map.codeAddress - MOST_NEG;
  if (needed > MOST_MEMORY_BYTES) {
    const excess = needed - MOST_MEMORY_BYTES;
    throw new CompileError(
      `the program does not fit: it needs ${needed} bytes, ${excess} more than any node can have`,
    );
  }
  const code = new Code([startUpCode(start, map, machine), ...parts], map.codeAddress);
  const end = alignUp(map.codeAddress + code.assembly.bytes.length);
  return { request, map, routines, code, data: dataSegments(data, map, code), end };
}
