// The PROCEDURE DIVISION: its header, declaratives, sections, paragraphs and sentences.
import { nameOf } from '../check/items.js';
import type { Item } from '../tree/data.js';
import type { Paragraph, Section } from '../tree/program.js';
import {
  type Context,
  type ProcedureContext,
  finishDeferredWork,
  recoverSentence,
  takeDefinition,
} from './context.js';
import { qualifiedName } from './operands.js';
import { statements } from './statements/index.js';
import { seesProcedureName } from './statements/phrases.js';

export const PROGRAM_STARTS = [
  'IDENTIFICATION DIVISION',
  'ID DIVISION',
  'PROGRAM-ID',
  'FUNCTION-ID',
];
const DIVISION_ENDS = ['END PROGRAM', 'END FUNCTION', ...PROGRAM_STARTS];

function linkageRecord(context: Context): Item {
  const name = qualifiedName(context);
  const item = context.scope.item(name);
  if (item.parent || item.area.kind !== 'linked') {
    context.cursor.fail(
      `${nameOf(item)} is not a level 01 or 77 item of the LINKAGE SECTION`,
      name.at,
    );
  }
  return item;
}

/** header = [USING { [BY (REFERENCE | VALUE)] [OPTIONAL] name }] [RETURNING name] "." */
function header(context: Context): void {
  const { cursor, program, scope } = context;
  if (cursor.sees('CHAINING')) cursor.unsupported('CHAINING');
  if (cursor.accept('USING')) {
    let byValue = false;
    do {
      if (cursor.accept('BY? REFERENCE')) byValue = false;
      else if (cursor.accept('BY? VALUE')) byValue = true;
      cursor.accept('OPTIONAL');
      program.parameters.push({ item: linkageRecord(context), byValue });
    } while (!cursor.sees('.', 'RETURNING'));
  }
  if (cursor.accept('RETURNING') && !cursor.accept('OMITTED')) {
    program.returning = program.isFunction
      ? linkageRecord(context)
      : scope.item(qualifiedName(context));
  }
  if (program.isFunction && !program.returning) cursor.expected('RETURNING');
  cursor.expect('.');
}

/** use = USE [GLOBAL] AFTER STANDARD (ERROR | EXCEPTION) PROCEDURE ON (mode | { file }) "." */
function useSentence(context: Context, section: Section): void {
  const { cursor, program } = context;
  cursor.expect('USE');
  const global = cursor.accept('GLOBAL');
  if (cursor.sees('FOR? DEBUGGING')) cursor.unsupported('the Debug module (USE FOR DEBUGGING)');
  if (cursor.sees('BEFORE REPORTING')) cursor.unsupported('Report Writer (USE BEFORE REPORTING)');
  cursor.expect(
    'AFTER? STANDARD? ERROR PROCEDURE? ON?',
    'AFTER? STANDARD? EXCEPTION PROCEDURE? ON?',
  );
  const mode = cursor.oneOf('INPUT', 'OUTPUT', 'I-O', 'EXTEND');
  const files = mode
    ? []
    : cursor.list(
        () => cursor.seesName(),
        () => takeDefinition(context, 'file'),
      );
  program.declaratives.push({ section, global, files, mode });
  cursor.expect('.');
}

function startParagraph({ program }: Context, section: Section, name?: string): Paragraph {
  const paragraph = { name, number: program.paragraphs.length, section, body: [], performs: [] };
  section.paragraphs.push(paragraph);
  program.paragraphs.push(paragraph);
  return paragraph;
}

function startSection(context: Context, declarative: boolean, name?: string): Paragraph {
  return startParagraph(context, { name, declarative, paragraphs: [] });
}

/** section-header = name SECTION [segment-number] "." */
function sectionHeader(context: ProcedureContext, declarative: boolean): void {
  const { cursor, program } = context;
  const { text: name, at } = cursor.take();
  if (program.paragraphs.some(({ section }) => section.name === name))
    cursor.fail(`the section ${name} is defined twice`, at);
  context.paragraph = startSection(context, declarative, name);
  cursor.expect('SECTION');
  if (cursor.peek().kind === 'number')
    cursor.unsupported('the Segmentation module (a segment number)');
  cursor.expect('.');
  if (declarative) useSentence(context, context.paragraph.section);
}

function refuseStrayWord({ cursor }: Context): void {
  if (cursor.seesName() || !(cursor.word().startsWith('END-') || cursor.sees('ELSE', 'WHEN')))
    return;
  cursor.fail(`${cursor.word()} has no statement to belong to; a period may have ended it early`);
}

/** One header or one sentence. */
function step(context: ProcedureContext, declarative: boolean): void {
  const { cursor } = context;
  const { at } = cursor;
  const isName = seesProcedureName(context);
  if (isName && cursor.word(1) === 'SECTION') sectionHeader(context, declarative);
  else if (isName && cursor.word(1) === '.') {
    context.paragraph = startParagraph(context, context.paragraph.section, cursor.take().text);
    cursor.take();
  } else if (!cursor.accept('.')) {
    context.loopDepth = 0;
    refuseStrayWord(context);
    context.paragraph.body.push({ kind: 'sentence', body: context.statements(), at });
    refuseStrayWord(context);
    if (!cursor.accept('.')) cursor.expected('a statement or a period');
  }
}

export function procedureDivision(outer: Context): void {
  const { cursor } = outer;
  recoverSentence(outer, () => header(outer));
  const hasDeclaratives = cursor.accept('DECLARATIVES .');
  const context: ProcedureContext = {
    ...outer,
    paragraph: startSection(outer, hasDeclaratives),
    loopDepth: 0,
    statements: () => statements(context),
  };
  const readUntil = (ends: readonly string[], declarative: boolean): void => {
    while (!cursor.atEnd && !cursor.sees(...ends))
      recoverSentence(context, () => step(context, declarative));
  };
  if (hasDeclaratives) {
    readUntil(['END DECLARATIVES', ...DIVISION_ENDS], true);
    cursor.expect('END DECLARATIVES .');
    context.paragraph = startSection(context, false);
  }
  readUntil(DIVISION_ENDS, false);
  finishDeferredWork(context);
}
