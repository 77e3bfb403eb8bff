// Programs and functions, and their identification and environment divisions.
import type { Diagnostics } from '../../source/index.js';
import { wordItem } from '../check/items.js';
import { Scope } from '../check/scope.js';
import { type Token, bytesOfText } from '../lexer/tokens.js';
import type { Settings } from '../tree/data.js';
import type { Program } from '../tree/program.js';
import { configurationSection } from './configuration.js';
import type { Context } from './context.js';
import { Cursor } from './cursor.js';
import { dataDivision, finishData } from './data.js';
import { inputOutputSection } from './files.js';
import { PROGRAM_STARTS, procedureDivision } from './procedure.js';

type Shared = Pick<Context, 'cursor' | 'diagnostics' | 'functions'>;

/** Special registers that a program gets unless it has an item of that name. */
const REGISTERS = ['SORT-RETURN', 'TALLY'];

function defaultSettings(): Settings {
  return {
    decimalComma: false,
    currency: '$',
    lowValue: '\0',
    highValue: '\xff',
    bareFunctions: new Set(),
  };
}

function programName(cursor: Cursor): string {
  const { kind, text, spelling } = cursor.peek();
  if (kind !== 'word' && kind !== 'text' && kind !== 'number')
    cursor.expected('the name of the program');
  cursor.take();
  return kind === 'text' ? text.trim() : bytesOfText(spelling);
}

/**
 * identification = [IDENTIFICATION DIVISION "."] PROGRAM-ID "." name [AS literal] [IS {
 *   attribute } PROGRAM] "."
 */
function identification(cursor: Cursor, parent?: Program): { program: Program; written: string } {
  if (cursor.accept('IDENTIFICATION DIVISION', 'ID DIVISION')) cursor.expect('.');
  if (cursor.sees('CLASS-ID', 'INTERFACE-ID')) cursor.unsupported('object-oriented COBOL');
  const isFunction = cursor.accept('FUNCTION-ID');
  if (!isFunction) cursor.expect('PROGRAM-ID');
  cursor.accept('.');
  const { at } = cursor;
  const written = programName(cursor);
  const name = cursor.accept('AS') ? programName(cursor) : written;
  const attributes = new Set<'COMMON' | 'INITIAL' | 'RECURSIVE'>(isFunction ? ['RECURSIVE'] : []);
  cursor.accept('IS');
  while (cursor.sees('COMMON', 'INITIAL', 'RECURSIVE'))
    attributes.add(cursor.expect('COMMON', 'INITIAL', 'RECURSIVE'));
  cursor.accept('PROGRAM');
  cursor.expect('.');
  if (attributes.has('COMMON') && !parent)
    cursor.fail('only a contained program can be COMMON', at);
  if (cursor.sees('OPTIONS')) cursor.unsupported('the OPTIONS paragraph');
  const settings = parent ? { ...parent.settings } : defaultSettings();
  const returnCode = parent?.returnCode ?? { ...wordItem('RETURN-CODE', at), global: true };
  const program: Program = {
    name,
    at,
    parent,
    isFunction,
    attributes,
    settings,
    returnCode,
    argumentCount: wordItem('NUMBER-OF-CALL-PARAMETERS', at),
    records: parent ? [] : [returnCode],
    contained: [],
    files: [],
    parameters: [],
    paragraphs: [],
    declaratives: [],
  };
  return { program, written };
}

function defineRegisters({ program, scope }: Context): void {
  const others = REGISTERS.map((name) => wordItem(name, program.at));
  for (const register of [program.returnCode, program.argumentCount, ...others]) {
    if (scope.candidates([register.name ?? '']).length === 0) scope.define(register);
  }
  if (scope.candidates(['WHEN-COMPILED']).length > 0) return;
  const bytes = new Date()
    .toISOString()
    .replace(/^..(..)-(..)-(..)T(..):(..):(..).*/, '$2/$3/$1$4.$5.$6');
  scope.define({
    kind: 'constant',
    name: 'WHEN-COMPILED',
    value: { kind: 'text', bytes, at: program.at },
  });
}

/** program = identification [environment] [data] [procedure] { program } [END PROGRAM name "."] */
function program(shared: Shared, outer?: Context): Program {
  const { cursor } = shared;
  const { program: result, written } = identification(cursor, outer?.program);
  const context: Context = {
    ...shared,
    program: result,
    scope: new Scope(outer?.scope),
    later: [],
  };
  if (result.isFunction) shared.functions.set(written.toUpperCase(), result);
  if (cursor.accept('ENVIRONMENT DIVISION')) {
    cursor.expect('.');
    cursor.accept('CONFIGURATION SECTION .');
    configurationSection(context);
    if (cursor.accept('INPUT-OUTPUT SECTION .') || cursor.sees('FILE-CONTROL'))
      inputOutputSection(context);
  }
  if (cursor.accept('DATA DIVISION')) {
    cursor.expect('.');
    dataDivision(context);
  }
  if (!cursor.atEnd && !cursor.sees('PROCEDURE DIVISION', 'END', ...PROGRAM_STARTS)) {
    cursor.expected('a level number, or the next section or division');
  }
  finishData(context);
  defineRegisters(context);
  if (cursor.accept('PROCEDURE DIVISION')) procedureDivision(context);
  while (cursor.sees(...PROGRAM_STARTS)) result.contained.push(program(shared, context));
  if (cursor.atEnd && !outer && result.contained.length === 0) return result;
  cursor.expect(result.isFunction ? 'END FUNCTION' : 'END PROGRAM');
  const { at } = cursor;
  const ended = programName(cursor);
  if (ended.toUpperCase() !== written.toUpperCase())
    cursor.fail(`END PROGRAM ${ended} does not match PROGRAM-ID ${written}`, at);
  cursor.expect('.');
  return result;
}

/** The programs and functions of one file. */
export function parseFile(
  tokens: readonly Token[],
  diagnostics: Diagnostics,
  functions: Map<string, Program>,
): Program[] {
  const cursor = new Cursor(tokens);
  return cursor.list(
    () => !cursor.atEnd,
    () => program({ cursor, diagnostics, functions }),
  );
}
