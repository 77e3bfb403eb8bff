// The routine with which a node starts: it calls `main`, and ends the program with its result.
import { WORD_BYTES, ir } from '../../ir/index.js';
import type * as IR from '../../ir/index.js';
import type { Global } from '../check/tree.js';
import { fail } from '../lexer/token.js';
import { linkNameOf, positionOf } from './representation.js';

export const ENTRY = 'c.start';
/** `argc`, `argv`, the environment, and for a placed program its channels and their number. */
const MOST_MAIN_PARAMETERS = 5;

export interface Start {
  readonly main: Global;
  /** The routines that run the constructors and register the destructors of each file. */
  readonly preparations: readonly string[];
  readonly stackBytes: number;
  readonly placed: boolean;
}

/** A file's constructors and destructors may be static, so it calls them from a routine of its own. */
export function preparationOf(file: string, globals: readonly Global[]): IR.Routine | undefined {
  const body = globals
    .filter(({ definition, attributes }) => definition && attributes.runs)
    .map((each) =>
      each.attributes.runs === 'constructor'
        ? ir.invoke(linkNameOf(each), [])
        : ir.invoke('atexit', [ir.symbol(linkNameOf(each))]),
    );
  return body.length === 0
    ? undefined
    : { name: `c.prepare ${file}`, parameters: [], results: [], body };
}

function callMain({ main }: Start, channels: readonly IR.Expression[]): IR.Expression {
  const { type, definition } = main;
  const parameters = definition?.parameters ?? [];
  const result = type.kind === 'function' ? type.result : type;
  const isWord = ({ type: each }: { type: typeof type }): boolean =>
    each.kind === 'pointer' || (each.kind === 'integer' && each.size <= WORD_BYTES);
  if (result.kind !== 'void' && !isWord({ type: result })) fail(main.at, 'main must return int');
  if (parameters.length > MOST_MAIN_PARAMETERS || !parameters.every(isWord))
    fail(main.at, 'the parameters of main must be (void) or (int argc, char **argv)');

  const [count, vector] = [ir.local('argc'), ir.local('argv')];
  const setup =
    parameters.length === 0
      ? []
      : [ir.set(vector, ir.call('i32', '__arguments', [ir.addressOf(count)]))];
  // The environment is empty: it is the null pointer that ends the arguments.
  const environment = ir.element(ir.get(vector), ir.get(count), WORD_BYTES);
  const operands = [ir.get(count), ir.get(vector), environment, ...channels].slice(
    0,
    parameters.length,
  );
  const name = linkNameOf(main);
  return result.kind === 'void'
    ? ir.sequence([count, vector], [...setup, ir.invoke(name, operands)], ir.int(0))
    : ir.sequence([count, vector], setup, ir.call('i32', name, operands));
}

export function entryUnit(start: Start): IR.Unit {
  const { main, placed, stackBytes, preparations } = start;
  const parameters = placed ? [ir.local('channels'), ir.local('count')] : [];
  const channels = placed ? parameters.map(ir.get) : [ir.int(0), ir.int(0)];
  const body = [
    ...(placed ? [ir.invoke('__enter_placed', channels)] : []),
    ...preparations.map((name) => ir.invoke(name, [])),
    ir.invoke(placed ? '__leave_placed' : 'exit', [callMain(start, channels)]),
  ];
  const entry = {
    name: ENTRY,
    displayName: 'start-up',
    at: positionOf(main.at),
    parameters,
    results: [],
    stackBytes,
    body,
  };
  return { name: ENTRY, routines: [entry], data: [] };
}
