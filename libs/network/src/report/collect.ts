import { MOST_NEG } from '#isa';
import type { Halt, Transputer } from '#machine';
import { ExitCode } from '#support';
import type { Node } from '../simulation/node.js';
import type { Simulation } from '../simulation/simulation.js';
import { toSeconds } from '../simulation/time.js';
import type { MemoryRange, PartitionSetup } from '../types.js';
import { ThreadDirectory } from './threads.js';
import type {
  Ending,
  LinkCounters,
  MemoryExcerpt,
  NodeCounters,
  NodeHalt,
  NodeInspection,
  PartitionResult,
  PartitionSample,
  StuckProcess,
} from './types.js';

// What a partition reads from its nodes and wires, for samples and for its result.

const CODE_BEFORE_HALT = 48;
const CODE_AFTER_HALT = 16;
const MOST_WORKSPACE_BYTES = 256;
const MOST_INSPECTED_BYTES = 65536;

type Counts = Pick<PartitionSample, 'simulatedSeconds' | 'nodes' | 'links' | 'host' | 'late'>;
type Conclusion = Pick<PartitionResult, 'ending' | 'blocked' | 'unbooted'>;

function excerpt(machine: Transputer, { address, length }: MemoryRange): MemoryExcerpt {
  const count = Math.max(0, Math.min(length, MOST_INSPECTED_BYTES));
  return { address, bytes: [...machine.readMemory(address | 0, count)] };
}

export function describeHalt(node: Node, halt: Halt): NodeHalt {
  const address = Math.max(MOST_NEG, (halt.address | 0) - CODE_BEFORE_HALT);
  const length = (halt.address | 0) - address + CODE_AFTER_HALT;
  const code = excerpt(node.machine, { address, length });
  const lastWords = new ThreadDirectory(node.machine).lastWords();
  return { ...halt, node: node.id, code, ...(lastWords && { lastWords }) };
}

export function inspectNode(node: Node, time: number, memory?: MemoryRange): NodeInspection {
  return node.view(time, (machine) => ({
    node: node.id,
    booted: machine.booted,
    registers: machine.registers(),
    processes: machine.processes(),
    counters: machine.counters(),
    memory: memory && excerpt(machine, memory),
  }));
}

/** An idle node's clock stays where it fell idle, so the time since is added here. */
function nodeCounters(node: Node, time: number): NodeCounters {
  const counters = node.view(time, (machine) => machine.counters());
  const idle = Math.max(0, node.cycleAt(Math.min(time, node.due)) - counters.cycles);
  return {
    id: node.id,
    ...counters,
    cycles: counters.cycles + idle,
    idleCycles: counters.idleCycles + idle,
  };
}

export function collectCounts(simulation: Simulation, { plan }: PartitionSetup): Counts {
  const { board, now } = simulation;
  const links: LinkCounters[] = [];
  for (const [id, wire] of board.wires) {
    const { a, b } = plan.wires[id];
    if (board.nodes.has(a.node)) links.push({ from: a, to: b, ...wire.lanes[0].traffic(now) });
    if (board.nodes.has(b.node)) links.push({ from: b, to: a, ...wire.lanes[1].traffic(now) });
  }
  const hostLanes = board.hostWire?.lanes;
  return {
    simulatedSeconds: toSeconds(now),
    nodes: [...board.nodes.values()].map((node) => nodeCounters(node, now)),
    links,
    host: hostLanes && { toHost: hostLanes[0].traffic(now), fromHost: hostLanes[1].traffic(now) },
    late: simulation.timing.lateness(),
  };
}

/** A workspace is taken to end where the next one starts. */
function stuckProcesses({ id, machine }: Node): StuckProcess[] {
  const processes = machine.processes().sort((a, b) => a.wdesc - b.wdesc);
  const threads = new ThreadDirectory(machine);
  return processes.map((info, place) => {
    const wptr = info.wdesc & ~3;
    const next = processes.at(place + 1)?.wdesc ?? Infinity;
    const bytes = machine.readMemory(wptr, Math.min(next - wptr, MOST_WORKSPACE_BYTES) & ~3);
    const workspace = [...new Int32Array(Uint8Array.from(bytes).buffer)];
    return { ...info, node: id, workspace, thread: threads.stateAt(info.wdesc) };
  });
}

/** The root has taken the whole boot file and wants more, and has never spoken to the host. */
function bootRanOut({ board, now }: Simulation, { plan }: PartitionSetup): boolean {
  const root = board.nodes.get(plan.host.node);
  if (!root || !board.hostWire) return false;
  const [toHost, fromHost] = board.hostWire.lanes;
  const wantsMore = !root.machine.booted || root.sockets[plan.host.link]?.input !== undefined;
  return wantsMore && fromHost.drained && toHost.traffic(now).bytes === 0;
}

function deadlockEnding(simulation: Simulation, setup: PartitionSetup): Ending {
  const seconds = toSeconds(simulation.now);
  if (!bootRanOut(simulation, setup)) {
    return { outcome: 'deadlock', exitCode: ExitCode.deadlock, seconds };
  }
  const message = `the boot file is truncated: node ${setup.plan.host.node} has read all ${setup.root?.boot.length} bytes of it and waits for more`;
  return { outcome: 'failed', exitCode: ExitCode.badInput, seconds, message };
}

/** Stops the nodes of a finished simulation at one moment, and says why it ended. */
export function conclude(simulation: Simulation, setup: PartitionSetup): Conclusion {
  const { board, rounds, end } = simulation;
  if (!simulation.ended && rounds.floor === Infinity) {
    const nodes = [...board.nodes.values()];
    for (const node of nodes) node.commit();
    simulation.cutAt(rounds.latest);
    return {
      ending: setup.root && deadlockEnding(simulation, setup),
      blocked: nodes.filter(({ machine }) => machine.booted).flatMap(stuckProcesses),
      unbooted: nodes.filter(({ machine }) => !machine.booted).map(({ id }) => id),
    };
  }
  simulation.cutAt(end);
  const limit: Ending = {
    outcome: 'limit',
    exitCode: ExitCode.limit,
    seconds: toSeconds(end),
    message: `the limit of ${toSeconds(end)} s of simulated time was reached`,
  };
  return { ending: simulation.ended ? simulation.ending : limit, blocked: [], unbooted: [] };
}
