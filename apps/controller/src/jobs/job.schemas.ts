// These schemas both validate requests and make the OpenAPI document.
import { z } from 'zod';
import { CPU_MODELS } from '#isa';
import { LINK_SPEEDS, TIMINGS, parseClock, parseDuration, parseSize } from '#network';
import { JOB_STATES, type Job, type JobOptions, type JobPage, type ProgramBody } from '#protocol';
import { TramwayError } from '#support';
import { PROFILE_MODES } from '#telemetry';

const LONGEST_NAME = 255;
const LONGEST_WAIT_SECONDS = 60;
const LONGEST_PAGE = 1000;
const DEFAULT_PAGE = 50;
const MOST_WAIT_STATES = 255;
const LONGEST_TIME_SLICE = 1e9;

/** A relative path that stays among the job's own files. */
export function isFileName(name: string): boolean {
  const isPlain = (part: string): boolean => !['', '.', '..'].includes(part);
  const isShort = name.length <= LONGEST_NAME;
  return isShort && !/[\p{Cc}\\]|^[a-z]:/iu.test(name) && name.split('/').every(isPlain);
}

const FILE_NAME_RULE =
  `a file name must be a relative path of at most ${LONGEST_NAME} characters, ` +
  "with '/' between its parts and no '..'";

const index = z.int().nonnegative();

export const base64Schema = z
  .string()
  .transform((text) => text.replace(/\s/g, ''))
  .refine((text) => /^[\w+/-]*={0,2}$/.test(text), 'it is not base64');

const content = z.union([z.string(), z.strictObject({ base64: base64Schema })], {
  error: 'it must be text, or {"base64": "…"}',
});

function quantity(parse: (text: string) => number, example: string): z.ZodType<number, unknown> {
  return z
    .union([z.string(), z.number().nonnegative()], { error: `it must be like "${example}"` })
    .meta({ example })
    .transform((value, context) => {
      try {
        return typeof value === 'number' ? value : parse(value);
      } catch (error) {
        if (!(error instanceof TramwayError)) throw error;
        context.addIssue(error.message);
        return z.NEVER;
      }
    });
}

const optionFields = {
  workers: z.int().positive(),
  network: z.string().describe('A shape such as ring:8, or the name of one of the files'),
  includeDirs: z.array(z.string()),
  defines: z.record(z.string(), z.string()),
  usageChecks: z.boolean(),
  cpu: z.enum(CPU_MODELS),
  memory: quantity(parseSize, '2M'),
  clock: quantity(parseClock, '20MHz'),
  waitStates: index.max(MOST_WAIT_STATES),
  timeSliceMicroseconds: z.number().min(1).max(LONGEST_TIME_SLICE),
  linkSpeed: z.literal(LINK_SPEEDS),
  linkLatency: quantity(parseDuration, '5us'),
  timing: z.enum(TIMINGS),
  window: quantity(parseDuration, '10ms'),
  engine: z.enum(['translate', 'interpret']),
  maxTime: quantity(parseDuration, '10s'),
  realtime: z.boolean(),
  trace: z.boolean(),
  profile: z.enum(PROFILE_MODES),
} satisfies Record<keyof JobOptions, z.ZodType>;

const optionsSchema = z.strictObject(optionFields).partial() satisfies z.ZodType<JobOptions>;
export type ParsedOptions = z.output<typeof optionsSchema>;

const linkEnd = z.object({ node: index, link: index });
const networkSchema = z.object({
  nodes: z.array(
    z
      .object({
        name: z.string(),
        cpu: z.enum(CPU_MODELS),
        memoryBytes: index,
        clockHz: z.number(),
        worker: index,
      })
      .partial(),
  ),
  wires: z.array(
    z.object({
      a: linkEnd,
      b: linkEnd,
      megabits: z.literal(LINK_SPEEDS).optional(),
      latencySeconds: z.number().nonnegative().optional(),
    }),
  ),
  host: linkEnd,
});

const position = { file: z.string(), line: z.number() };
const debugSchema = z.looseObject({
  images: z.array(
    z.looseObject({
      routines: z.array(z.looseObject({ name: z.string(), start: index, end: index })),
      lines: z.array(z.looseObject({ ...position, offset: index })),
    }),
  ),
  nodes: z.array(z.looseObject({ image: index, address: z.int() })),
});

export const programSchema = z.strictObject({
  boot: base64Schema,
  network: networkSchema.optional(),
  debug: debugSchema.optional(),
}) satisfies z.ZodType<ProgramBody>;

const filesSchema = z.record(z.string(), content).superRefine((files, context) => {
  for (const name of Object.keys(files).filter((key) => !isFileName(key))) {
    context.addIssue(`${JSON.stringify(name)}: ${FILE_NAME_RULE}`);
  }
});

export const compileRequestSchema = z.strictObject({
  files: filesSchema.default({}),
  entry: z.union([z.string(), z.array(z.string()).min(1)]).optional(),
  options: optionsSchema.default({}),
});
export type ParsedCompileRequest = z.output<typeof compileRequestSchema>;

export const jobRequestSchema = compileRequestSchema.extend({
  name: z.string().min(1).max(LONGEST_NAME).optional(),
  program: programSchema.optional().describe('A built program, in place of entry'),
  args: z.array(z.string()).default([]),
  env: z.record(z.string(), z.string()).default({}),
  stdin: content.optional(),
  keyboard: z.enum(['terminal', 'pipe']).optional(),
  attached: z.boolean().default(false),
});
export type ParsedJobRequest = z.output<typeof jobRequestSchema>;

export const jobQuerySchema = z.object({
  state: z.enum(JOB_STATES).optional(),
  limit: z.coerce.number().int().min(1).max(LONGEST_PAGE).default(DEFAULT_PAGE),
  cursor: z
    .string()
    .regex(/^\d{1,15}$/, 'it must be the "next" of an earlier page')
    .optional(),
});

export const waitQuerySchema = z.object({
  wait: z.coerce
    .number()
    .min(0)
    .max(LONGEST_WAIT_SECONDS)
    .default(0)
    .describe('How many seconds to wait for the job to end'),
});

export const outputQuerySchema = z.object({
  stream: z.enum(['stdout', 'stderr']).default('stdout'),
  offset: z.coerce.number().int().nonnegative().default(0),
});

export const diagnosticSchema = z.object({
  severity: z.enum(['error', 'warning']),
  message: z.string(),
  location: z.object({ ...position, column: z.number(), length: z.number().optional() }).optional(),
  lineText: z.string().optional(),
  includedFrom: z.array(z.object(position)).optional(),
});

export const jobSchema = z.object({
  id: z.string(),
  name: z.string(),
  state: z.enum(JOB_STATES),
  createdAt: z.iso.datetime(),
  startedAt: z.iso.datetime().optional(),
  endedAt: z.iso.datetime().optional(),
  attempts: index,
  paused: z.boolean(),
  workers: z.array(z.string()),
  message: z.string().optional(),
  outcome: z.enum(['exited', 'deadlock', 'halted', 'limit', 'failed']).optional(),
  exitCode: z.int().optional(),
  diagnostics: z.array(diagnosticSchema),
  files: z.array(z.object({ name: z.string(), bytes: index })),
  removedFiles: z.array(z.string()),
}) satisfies z.ZodType<Job>;

export const jobPageSchema = z.object({
  jobs: z.array(jobSchema),
  next: z.string().optional(),
}) satisfies z.ZodType<JobPage>;
