import { MODELS, type CpuModel, type LinkEnd, type NetworkDescription } from '#isa';
import { MOST_MEMORY_BYTES } from '#machine';
import { ExitCode, TramwayError } from '#support';
import { withDefaults, type LinkSpeed, type RunOptions } from './options.js';
import { assignPartitions } from './topology/partitioner.js';
import { SINGLE_NODE, validateNetwork } from './topology/validate.js';

export interface PlannedNode {
  readonly name?: string;
  readonly cpu: CpuModel;
  readonly memoryBytes: number;
  readonly clockHz: number;
  readonly partition: number;
}

export interface PlannedWire {
  readonly a: LinkEnd;
  readonly b: LinkEnd;
  readonly megabits: LinkSpeed;
  readonly latencySeconds: number;
}

/** A network with every default filled in and every node placed. Plain JSON. */
export interface RunPlan {
  readonly options: RunOptions;
  readonly nodes: readonly PlannedNode[];
  readonly wires: readonly PlannedWire[];
  readonly host: LinkEnd;
  /** What each partition asks of its worker. None is empty. */
  readonly partitions: readonly { readonly nodeCount: number; readonly memoryBytes: number }[];
  /** The partition that needs the boot file and the host. */
  readonly rootPartition: number;
}

const MIN_CLOCK_HZ = 1e6;
const MAX_CLOCK_HZ = 1e9;

function checkNode({ cpu, memoryBytes, clockHz }: PlannedNode, id: number): void {
  const { onChipBytes } = MODELS[cpu];
  if (!(memoryBytes >= onChipBytes)) {
    const reason = `a ${cpu.toUpperCase()} has ${onChipBytes} on the chip alone`;
    throw new TramwayError(`node ${id} has ${memoryBytes} bytes of memory, but ${reason}`);
  }
  if (memoryBytes > MOST_MEMORY_BYTES) {
    const most = `${MOST_MEMORY_BYTES / 2 ** 20}M`;
    throw new TramwayError(
      `node ${id} has ${memoryBytes} bytes of memory, but ${most} is the most`,
    );
  }
  if (!(clockHz >= MIN_CLOCK_HZ && clockHz <= MAX_CLOCK_HZ)) {
    throw new TramwayError(`node ${id} has a clock of ${clockHz} Hz: it must be 1MHz to 1GHz`);
  }
}

/** Plans a run on `workers` partitions, or on fewer if there are not the nodes to fill them. */
export function planRun(
  network: NetworkDescription | undefined = SINGLE_NODE,
  given: Partial<RunOptions> = {},
  workers = 1,
): RunPlan {
  validateNetwork(network);
  const options = withDefaults(given);
  if (!(options.windowSeconds > 0)) {
    throw new TramwayError('the drift window must be longer than 0', ExitCode.usage);
  }
  const placement = assignPartitions(network, workers);
  const nodes = network.nodes.map((node, id) => ({
    name: node.name,
    cpu: node.cpu ?? options.cpu,
    memoryBytes: node.memoryBytes ?? options.memoryBytes,
    clockHz: node.clockHz ?? options.clockHz,
    partition: placement[id],
  }));
  nodes.forEach(checkNode);

  const partitions: { nodeCount: number; memoryBytes: number }[] = [];
  for (const { partition, memoryBytes } of nodes) {
    partitions[partition] ??= { nodeCount: 0, memoryBytes: 0 };
    partitions[partition].nodeCount++;
    partitions[partition].memoryBytes += memoryBytes;
  }
  const wires = network.wires.map(({ a, b, megabits, latencySeconds }) => ({
    a,
    b,
    megabits: megabits ?? options.linkMegabits,
    latencySeconds: latencySeconds ?? options.linkLatencySeconds,
  }));
  const { host } = network;
  return { options, nodes, wires, host, partitions, rootPartition: placement[host.node] };
}
