import { z } from 'zod';
import { CPU_MODELS, type NetworkDescription, type NodeDescription } from '#isa';
import { TramwayError } from '#support';
import { LINK_SPEEDS } from '../options.js';
import { parseClock, parseDuration, parseSize } from '../quantities.js';
import { parseShape } from './shapes.js';
import { MAX_NODES, SINGLE_NODE } from './validate.js';

const FORMAT_VERSION = 1;

/** A value that `parse` reads from its text. */
function written<T>(parse: (text: string) => T): z.ZodType<T> {
  return z.union([z.string(), z.number()]).transform((value, context) => {
    try {
      return parse(String(value));
    } catch (error) {
      if (!(error instanceof TramwayError)) throw error;
      context.addIssue(error.message);
      return z.NEVER;
    }
  });
}

const index = z.int().nonnegative();
const linkEnd = z.strictObject({ node: index, link: index });
const wireSettings = {
  megabits: z.literal(LINK_SPEEDS).optional(),
  latency: written(parseDuration).optional(),
};
const nodeSettings = {
  cpu: z.string().toLowerCase().pipe(z.enum(CPU_MODELS)).optional(),
  memory: written(parseSize).optional(),
  clock: written(parseClock).optional(),
};
const node = z.strictObject({
  id: index.max(MAX_NODES - 1).optional(),
  name: z.string().optional(),
  worker: index.optional(),
  ...nodeSettings,
});

const networkFile = z.strictObject({
  version: z.literal(FORMAT_VERSION, `it must be the number ${FORMAT_VERSION} in this release`),
  shape: written(parseShape).optional(),
  defaults: z.strictObject({ ...nodeSettings, ...wireSettings }).default({}),
  nodes: z.array(node).default([]),
  wires: z.array(z.strictObject({ a: linkEnd, b: linkEnd, ...wireSettings })).default([]),
  host: linkEnd.default(SINGLE_NODE.host),
});
type NetworkFile = z.infer<typeof networkFile>;

function parseJson(text: string, file: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    const position = /at position (\d+)/.exec(message);
    const before = text.slice(0, Number(position?.[1])).split('\n');
    const place = position ? `:${before.length}:${before[before.length - 1].length + 1}` : '';
    const reason = message.replace(/ in JSON at position.*/, '').replace(/\s+/g, ' ');
    throw new TramwayError(`${file}${place}: not valid JSON: ${reason}`);
  }
}

function describeNodes({ shape, defaults, nodes }: NetworkFile, file: string): NodeDescription[] {
  const listed = new Map<number, NetworkFile['nodes'][number]>();
  let count = shape?.nodes.length ?? 0;
  nodes.forEach((entry, place) => {
    const id = entry.id ?? place;
    if (listed.has(id)) throw new TramwayError(`${file}: node ${id} is described twice`);
    if (shape && id >= count) throw new TramwayError(`${file}: the shape has no node ${id}`);
    listed.set(id, entry);
    count = Math.max(count, id + 1);
  });
  return Array.from({ length: count }, (_, id) => {
    const { name, cpu, memory, clock, worker } = { ...defaults, ...listed.get(id) };
    return { name, cpu, memoryBytes: memory, clockHz: clock, worker };
  });
}

/** Reads Tramway's own network file. */
export function parseNetworkFile(text: string, file: string): NetworkDescription {
  const parsed = networkFile.safeParse(parseJson(text, file));
  if (!parsed.success) {
    const [{ path, message }] = parsed.error.issues;
    throw new TramwayError([file, z.core.toDotPath(path), message].filter(Boolean).join(': '));
  }
  const { shape, defaults, wires, host } = parsed.data;
  return {
    nodes: describeNodes(parsed.data, file),
    wires: [...(shape?.wires ?? []), ...wires].map((wire) => {
      const { a, b, megabits, latency } = { ...defaults, ...wire };
      return { a, b, megabits, latencySeconds: latency };
    }),
    host,
  };
}
