// A .tasm file is one process in assembly. It starts at its first line, at low priority.
import {
  AssemblyTextError,
  MOST_NEG,
  type ParsedAssembly,
  assembleText,
  parseAssembly,
} from '#isa';
import type { FrontEnd } from '../driver/front-end.js';
import { CORE, NodeWord, WORD_BYTES, ir } from '../ir/index.js';
import type { AssemblyStep, Expression, Routine, Statement } from '../ir/index.js';
import { CompileError, type SourceFile } from '../source/index.js';

const ENTRY = 'main';
/** The program has this many words from its workspace pointer up, and as many below. */
const WORKSPACE_WORDS = 1024;
const LINK_INPUTS = 4;

function parse({ name, text }: SourceFile): ParsedAssembly {
  try {
    // Only assembling finds a label that is missing or repeated.
    assembleText(text);
    return parseAssembly(text);
  } catch (error) {
    if (!(error instanceof AssemblyTextError)) throw error;
    throw new CompileError(error.message, { file: name, ...error.position });
  }
}

function assembly(...steps: AssemblyStep[]): Statement {
  return { kind: 'assembly', steps };
}

function routineOf(file: SourceFile): Routine {
  const { items, positions } = parse(file);
  const area = ir.local('workspace', { bytes: 2 * WORKSPACE_WORDS * WORD_BYTES });
  const word = (index: number): Expression =>
    ir.offset(ir.addressOf(area), (WORKSPACE_WORDS + index) * WORD_BYTES);
  const node = ir.symbol(CORE.node);
  const toHost = ir.element(
    ir.int(MOST_NEG),
    ir.load('i32', ir.offset(node, NodeWord.hostLink * WORD_BYTES)),
    WORD_BYTES,
  );
  const given = [ir.offset(toHost, LINK_INPUTS * WORD_BYTES), toHost, node];
  const body: Statement[] = [
    ...given.map((value, index) => ir.store('i32', word(index + 1), value)),
    assembly({ kind: 'push', values: [word(0)] }, { kind: 'instruction', name: 'gajw' }),
    ...items.map((item, index) =>
      ir.located(
        { file: file.name, line: positions[index].line },
        assembly({ kind: 'items', items: [item] }),
      ),
    ),
    { kind: 'stop' },
  ];
  return {
    name: ENTRY,
    parameters: [],
    results: [],
    inline: 'never',
    body: [ir.block([area], body)],
  };
}

export const frontEnd: FrontEnd = {
  compile([file, ...others], { placed }) {
    if (others.length > 0) throw new CompileError('an assembly program is a single file');
    if (placed)
      throw new CompileError(`${file.name} is in assembly, which a configuration cannot place`);
    return {
      module: { units: [{ name: file.name, routines: [routineOf(file)], data: [] }] },
      entry: ENTRY,
    };
  },
};
