import { fail } from '../problems.js';
import type { Choice, Expression, Option, Process, ProcessOf, Replicator } from '../syntax.js';
import { parseAssembly } from './assembly.js';
import { parseAlternation, parseInput, parseOutput } from './communication.js';
import { parseConnect, parseMap, parseProcessor, parseSet } from './configuration.js';
import type { Cursor } from './cursor.js';
import { INDENT } from './cursor.js';
import { parseExpression, parseExpressions, parseOperand } from './expressions.js';
import { parseSpecifications } from './specifications.js';
import { atArrayType, isTypeKeyword } from './types.js';

/** process = { specification } ( action | construction | instance ) */
export function parseProcess(cursor: Cursor, indent: number): Process {
  return cursor.nested(() => {
    const at = cursor.token;
    const specifications = parseSpecifications(cursor, indent, 'a process');
    const body = parseBareProcess(cursor, indent);
    return specifications.length === 0 ? body : { kind: 'scope', at, specifications, body };
  });
}

/** The one process that is indented under a line at `indent`. */
export function parseBody(cursor: Cursor, indent: number): Process {
  return (
    parseOnly(cursor, indent, 'process', (inner) => parseProcess(cursor, inner)).at(0) ?? {
      kind: 'skip',
      at: cursor.token,
    }
  );
}

/** Exactly one `noun` under a line at `indent`. The list is empty if it had an error. */
function parseOnly<T>(
  cursor: Cursor,
  indent: number,
  noun: string,
  item: (indent: number) => T,
): T[] {
  const what = `${/^[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}`;
  if (!cursor.isInside(indent)) cursor.startLine(indent + INDENT, what);
  const errors = cursor.problems.count;
  let seen = 0;
  return cursor.block(indent, what, (inner) => {
    if (seen++ === 1 && cursor.problems.count === errors) {
      const hint = noun === 'process' ? ': put several under a SEQ or a PAR' : '';
      cursor.problems.report(cursor.token, `only one ${noun} may stand here${hint}`);
    }
    return item(inner);
  });
}

/** The rest of a construction: an optional replicator, and the components indented below. */
export function parseComponents<T>(
  cursor: Cursor,
  indent: number,
  noun: string,
  item: (indent: number) => T,
): { replicator?: Replicator; components: T[] } {
  const replicator = cursor.at('name') ? parseReplicator(cursor) : undefined;
  cursor.endLine();
  if (replicator) return { replicator, components: parseOnly(cursor, indent, noun, item) };
  return { components: cursor.block(indent, `the next ${noun}`, item) };
}

/** replicator = name '=' base FOR count */
function parseReplicator(cursor: Cursor): Replicator {
  const name = cursor.name();
  cursor.expect('=');
  const base = parseExpression(cursor);
  cursor.expect('FOR');
  return { name, base, count: parseExpression(cursor) };
}

function parseBareProcess(cursor: Cursor, indent: number): Process {
  const at = cursor.token;
  switch (at.kind) {
    case 'SKIP':
    case 'STOP':
      cursor.next();
      cursor.endLine();
      return { kind: at.kind === 'SKIP' ? 'skip' : 'stop', at };
    case 'SEQ':
    case 'DO':
      cursor.next();
      return { kind: 'seq', at, ...parseProcesses(cursor, indent) };
    case 'PAR':
    case 'PLACED':
      return parseParallel(cursor, indent);
    case 'PRI':
      if (cursor.peek(1).kind === 'ALT') return parseAlternation(cursor, indent);
      return parseParallel(cursor, indent);
    case 'ALT':
      return parseAlternation(cursor, indent);
    case 'IF':
      return parseConditional(cursor, indent);
    case 'CASE':
      return parseSelection(cursor, indent);
    case 'WHILE':
      return parseLoop(cursor, indent);
    case 'ASM':
    case 'GUY':
      return parseAssembly(cursor, indent);
    case 'PROCESSOR':
      return parseProcessor(cursor, indent);
    case 'SET':
      return parseSet(cursor);
    case 'CONNECT':
      return parseConnect(cursor);
    case 'MAP':
      return parseMap(cursor);
    default:
      return parseAction(cursor, indent);
  }
}

function parseProcesses(
  cursor: Cursor,
  indent: number,
): { replicator?: Replicator; body: Process[] } {
  const { replicator, components } = parseComponents(cursor, indent, 'process', (inner) =>
    parseProcess(cursor, inner),
  );
  return { replicator, body: components };
}

/** [PRI | PLACED] PAR [replicator]  { process } */
function parseParallel(cursor: Cursor, indent: number): Process {
  const at = cursor.token;
  let form: ProcessOf<'par'>['form'] = 'plain';
  if (cursor.accept('PRI')) form = 'priority';
  else if (cursor.accept('PLACED')) form = 'placed';
  cursor.expect('PAR');
  return { kind: 'par', at, form, ...parseProcesses(cursor, indent) };
}

/** IF [replicator]  { choice } */
function parseConditional(cursor: Cursor, indent: number): ProcessOf<'if'> {
  const at = cursor.next();
  if (!cursor.at('newline') && cursor.peek(1).kind !== '=') {
    fail(cursor.token, 'the conditions of an IF go on the lines below it, indented by 2 spaces');
  }
  const { replicator, components } = parseComponents(cursor, indent, 'choice', (inner) =>
    cursor.nested(() => parseChoice(cursor, inner)),
  );
  return { kind: 'if', at, replicator, choices: components };
}

/** choice = { specification } ( conditional | boolean  process ) */
function parseChoice(cursor: Cursor, indent: number): Choice {
  const specifications = parseSpecifications(cursor, indent, 'a choice');
  if (cursor.at('IF')) {
    return { kind: 'nested', specifications, conditional: parseConditional(cursor, indent) };
  }
  const condition = parseExpression(cursor);
  cursor.endLine();
  return { kind: 'guarded', specifications, condition, body: parseBody(cursor, indent) };
}

/** CASE selector  { { specification } ( expressions | ELSE )  process } */
function parseSelection(cursor: Cursor, indent: number): Process {
  const at = cursor.next();
  const selector = parseExpression(cursor);
  cursor.endLine();
  const options = cursor.block(indent, 'an option', (inner): Option => {
    const specifications = parseSpecifications(cursor, inner, 'an option');
    const start = cursor.token;
    const values = cursor.accept('ELSE') ? undefined : parseExpressions(cursor);
    cursor.endLine();
    return { at: start, specifications, values, body: parseBody(cursor, inner) };
  });
  return { kind: 'case', at, selector, options };
}

/** WHILE boolean  process */
function parseLoop(cursor: Cursor, indent: number): Process {
  const at = cursor.next();
  const condition = parseExpression(cursor);
  cursor.endLine();
  return { kind: 'while', at, condition, body: parseBody(cursor, indent) };
}

/** action = variables ':=' expressions | input | output;  instance = name actuals */
function parseAction(cursor: Cursor, indent: number): Process {
  const at = cursor.token;
  if (isTypeKeyword(at.kind) || atArrayType(cursor)) {
    fail(at, "this looks like a declaration, which must end with ':'");
  }
  if (!cursor.at('name') && !cursor.at('[')) cursor.expected('a process');
  const first = parseOperand(cursor);
  if (cursor.at('!')) return parseOutput(cursor, first);
  if (cursor.at('?')) return parseInput(cursor, indent, first);
  if (first.kind === 'call') {
    cursor.endLine();
    return { kind: 'instance', at, actuals: first.actuals };
  }
  const targets: Expression[] = [first];
  while (cursor.accept(',')) targets.push(parseOperand(cursor));
  if (!cursor.accept(':=')) cursor.expected("':=', '!', '?' or '('");
  const values = parseExpressions(cursor);
  cursor.endLine();
  return { kind: 'assign', at, targets, values };
}
