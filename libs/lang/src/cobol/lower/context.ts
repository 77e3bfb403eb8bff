import { type Expression, type Local, type Statement as Code, ir } from '../../ir/index.js';
import type { Diagnostics } from '../../source/index.js';
import type { Area, Item } from '../tree/data.js';
import type { Program } from '../tree/program.js';
import type { Handlers, Statement, StatementKind, StatementOf } from '../tree/statements.js';
import type { Flow } from './flow.js';
import type { Pool } from './pool.js';

export type { Code };

/** What the run will ask of its node's memory, beyond its records. */
export interface Needs {
  /** The temporaries of all statements, which may have to come from the checked stack. */
  stackBytes: number;
  /** Whether it sorts, allocates, or caches the pages of files. */
  heap: boolean;
}

/** What is shared by the programs of a run. */
export interface RunUnit {
  readonly pool: Pool;
  readonly needs: Needs;
  readonly diagnostics: Diagnostics;
  /** Contained programs too. The first is the main program. */
  readonly programs: readonly Program[];
  /**
   * For an area that is not static: what gives its address, and the word that holds that, if any.
   */
  readonly bases: Map<Area, { readonly address: Expression; readonly pointer?: Expression }>;
  /** The word that holds the size of each ANY LENGTH item. */
  readonly lengths: Map<Item, Expression>;
}

/** The state of lowering one program. */
export interface Context extends RunUnit {
  readonly program: Program;
  readonly flow: Flow;
  /**
   * The temporaries of the statement in hand. None may be read after a statement inside it has run.
   */
  locals: Local[];
  lower(statements: readonly Statement[] | undefined): Code[];
}

export type Lowerer<K extends StatementKind> = (
  context: Context,
  statement: StatementOf<K>,
) => Code[];

export function temporary(context: Context, type: Local['type'] = 'i32'): Local {
  const local = ir.local('temporary', type);
  context.locals.push(local);
  if (typeof type !== 'string') context.needs.stackBytes += type.bytes;
  return local;
}

/** Evaluates once, by a statement that is added to `code`. */
export function held(context: Context, code: Code[], value: Expression): Expression {
  if (value.kind === 'constant' || value.kind === 'symbol') return value;
  const local = temporary(context, value.type);
  code.push(ir.set(local, value));
  return ir.get(local);
}

/** Gives `lower` temporaries of its own. */
export function scoped(context: Context, lower: () => Code[]): Code {
  const outer = context.locals;
  context.locals = [];
  const body = lower();
  const block = ir.block(context.locals, body);
  context.locals = outer;
  return block;
}

export function callInt(routine: string, ...operands: Expression[]): Expression {
  return ir.call('i32', routine, operands);
}

export function run(routine: string, ...operands: Expression[]): Code {
  return ir.invoke(routine, operands);
}

export function plus(left: Expression, right: Expression): Expression {
  return ir.binary('add', left, right);
}

export function minus(left: Expression, right: Expression): Expression {
  return ir.binary('sub', left, right);
}

/** Halts at the current line, after saving what has been written to files. */
export function halt(message: string): Code[] {
  return [run('cob_close_files'), ir.halt(message)];
}

export function lowerHandlers(
  context: Context,
  failed: Expression,
  { failure, success }: Handlers,
): Code {
  return failure || success
    ? ir.when(failed, context.lower(failure), context.lower(success))
    : ir.evaluate(failed);
}

export function routineOf(
  { programs }: RunUnit,
  program: Program,
  part: 'call' | 'body' | 'cancel',
): string {
  return `cobol.${programs.indexOf(program)}.${part}`;
}
