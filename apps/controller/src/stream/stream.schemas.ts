import { z } from 'zod';
import type { StreamCommand } from '#protocol';
import { base64Schema } from '../jobs/job.schemas.js';

const MOST_MEMORY_READ = 65_536;
const count = z.int().nonnegative();

export const requestIdSchema = z.object({ id: z.union([z.string(), z.number()]).optional() });
const common = { ...requestIdSchema.shape, job: z.string() };

export const commandSchema = z.discriminatedUnion('type', [
  z.strictObject({
    ...common,
    type: z.literal('subscribe'),
    from: z.strictObject({ stdout: count, stderr: count, revision: count }).partial().default({}),
    output: z.boolean().default(true),
    telemetry: z.boolean().default(false),
  }),
  z.strictObject({ ...common, type: z.enum(['unsubscribe', 'pause', 'resume']) }),
  z.strictObject({
    ...common,
    type: z.literal('input'),
    text: z.string().optional(),
    base64: base64Schema.optional(),
    end: z.boolean().default(false),
    offset: count.optional(),
  }),
  z.strictObject({
    ...common,
    type: z.literal('file'),
    name: z.string(),
    base64: base64Schema.nullable(),
  }),
  z.strictObject({
    ...common,
    type: z.literal('inspect'),
    node: count,
    // An address may be given signed, as the transputer has it, or unsigned.
    address: z
      .int()
      .min(-(2 ** 31))
      .lt(2 ** 32)
      .default(-(2 ** 31)),
    length: count.max(MOST_MEMORY_READ).default(0),
  }),
]) satisfies z.ZodType<StreamCommand>;

export type ParsedCommand = z.output<typeof commandSchema>;
export type CommandOf<Type> = ParsedCommand & { readonly type: Type };
