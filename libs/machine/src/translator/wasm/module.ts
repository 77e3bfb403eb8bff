import {
  int,
  unsigned,
  type Code,
  type Label,
  type Likelihood,
  type Marker,
  type ValueType,
} from './code.js';

export interface Signature {
  readonly parameters: readonly ValueType[];
  readonly results: readonly ValueType[];
}

export interface FunctionDefinition {
  /** Shown in profiles. */
  readonly name: string;
  readonly exported?: boolean;
  readonly type: number;
  readonly locals: readonly ValueType[];
  readonly body: Code;
}

/**
 * Every module imports `env.memory`, `env.table` and any functions from `env`. It puts all its
 * functions, the imported ones last, in the table from `slot` up.
 */
export interface ModuleDefinition {
  readonly slot: number;
  readonly types: readonly Signature[];
  readonly imports: readonly { readonly name: string; readonly type: number }[];
  readonly functions: readonly FunctionDefinition[];
}

const MAGIC_AND_VERSION = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const Section = {
  custom: 0,
  type: 1,
  import: 2,
  function: 3,
  export: 7,
  element: 9,
  code: 10,
} as const;
const Kind = { function: 0, table: 1, memory: 2 } as const;
const FUNCTION_TYPE = 0x60;
const FUNCTION_REFERENCE = 0x70;
const NO_LIMITS = [0, 0];
const NO_RESULT = 0x40;
const END = 0x0b;
const BR_TABLE = 0x0e;
const ACTIVE_SEGMENT = 0;
const FUNCTION_NAMES = 1;

/** Flattens code to bytes, and notes where its branch hints fall. */
class Flattener {
  readonly hints: Code[] = [];
  private buffer = new Uint8Array(64);
  private length = 0;
  private depth = 0;

  constructor(code: Code) {
    this.write(code);
  }

  get bytes(): Uint8Array<ArrayBuffer> {
    return this.buffer.subarray(0, this.length);
  }

  private write(code: Code): void {
    if (typeof code === 'number') {
      if (code > 0xff) this.byte(code >> 8);
      this.byte(code & 0xff);
    } else if (Array.isArray(code)) {
      for (let index = 0; index < code.length; index++) this.write(code[index]);
    } else {
      this.writeMarker(code as Marker);
    }
  }

  private writeMarker(marker: Marker): void {
    switch (marker.kind) {
      case 'structure':
        this.hint(marker.hint);
        this.byte(marker.opcode);
        this.byte(NO_RESULT);
        marker.label.depth = ++this.depth;
        this.write(marker.body);
        marker.label.depth = 0;
        this.depth--;
        this.byte(END);
        return;
      case 'branch':
        this.hint(marker.hint);
        this.byte(marker.opcode);
        this.target(marker.label);
        return;
      case 'table':
        this.write([BR_TABLE, unsigned(marker.labels.length - 1)]);
        for (const label of marker.labels) this.target(label);
        return;
      case 'later':
        this.write(marker.code());
    }
  }

  private byte(value: number): void {
    if (this.length === this.buffer.length) {
      const larger = new Uint8Array(this.length * 4);
      larger.set(this.buffer);
      this.buffer = larger;
    }
    this.buffer[this.length++] = value;
  }

  private target(label: Label): void {
    if (label.depth === 0) throw new Error('a branch leaves its block');
    this.write(unsigned(this.depth - label.depth));
  }

  private hint(likelihood: Likelihood): void {
    if (likelihood) this.hints.push([unsigned(this.length), 1, Number(likelihood === 'likely')]);
  }
}

type Bytes = Uint8Array<ArrayBuffer>;

const flatten = (code: Code): Bytes => new Flattener(code).bytes;
const vector = (items: readonly Code[]): Code => [unsigned(items.length), items];
const text = (ascii: string): Code => vector(Array.from(ascii, (char) => char.charCodeAt(0)));

function join(parts: readonly Bytes[]): Bytes {
  const joined = new Uint8Array(parts.reduce((total, part) => total + part.length, 0));
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}

const sized = (bytes: Bytes): Bytes[] => [flatten(unsigned(bytes.length)), bytes];
const section = (id: number, content: Bytes): Bytes[] => [Uint8Array.of(id), ...sized(content)];

export function encodeModule({ slot, types, imports, functions }: ModuleDefinition): Bytes {
  const bodies = functions.map(
    ({ locals, body }) => new Flattener([vector(locals.map((type) => [1, type])), body, END]),
  );
  const indexOf = (own: number): Code => unsigned(imports.length + own);
  const imported = [
    [text('memory'), Kind.memory, NO_LIMITS],
    [text('table'), Kind.table, FUNCTION_REFERENCE, NO_LIMITS],
    ...imports.map(({ name, type }) => [text(name), Kind.function, type]),
  ];
  const signatures = types.map((t) => [FUNCTION_TYPE, vector(t.parameters), vector(t.results)]);
  const exports = functions.flatMap(({ name, exported }, own) =>
    exported ? [[text(name), Kind.function, indexOf(own)]] : [],
  );
  const placed = [...functions.map((_, own) => indexOf(own)), ...imports.keys()];
  const elements = [ACTIVE_SEGMENT, int(slot), END, vector(placed)];
  const hints = bodies.map((body, own) => [indexOf(own), vector(body.hints)]);
  const names = flatten(vector(functions.map(({ name }, own) => [indexOf(own), text(name)])));
  const code = [flatten(unsigned(bodies.length)), ...bodies.flatMap((body) => sized(body.bytes))];
  return join([
    flatten(MAGIC_AND_VERSION),
    ...section(Section.type, flatten(vector(signatures))),
    ...section(Section.import, flatten(vector(imported.map((entry) => [text('env'), entry])))),
    ...section(Section.function, flatten(vector(functions.map(({ type }) => type)))),
    ...section(Section.export, flatten(vector(exports))),
    ...section(Section.element, flatten(vector([elements]))),
    ...section(Section.custom, flatten([text('metadata.code.branch_hint'), vector(hints)])),
    ...section(Section.code, join(code)),
    ...section(Section.custom, join([flatten(text('name')), ...section(FUNCTION_NAMES, names)])),
  ]);
}
