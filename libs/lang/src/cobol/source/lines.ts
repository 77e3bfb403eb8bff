// Turns a file into logical lines: no margins, comments or directives, and continuations joined.
import { CompileError, type Location, type SourceFile } from '../../source/index.js';
import {
  AREA_A,
  AREA_B,
  type Format,
  INDICATOR,
  RIGHT_MARGIN,
  expandTabs,
  scanLine,
} from './format.js';

/**
 * From `index` on, the logical line comes from `line`, at `position` once its tabs are expanded.
 */
interface Piece {
  readonly index: number;
  readonly line: number;
  readonly position: number;
  readonly tabbed?: string;
}

export class LogicalLine {
  text = '';
  private readonly pieces: Piece[] = [];

  constructor(
    private readonly file: string,
    readonly debugging: boolean,
  ) {}

  append(text: string, from: Omit<Piece, 'index'>): void {
    this.pieces.push({ ...from, index: this.text.length });
    this.text = scanLine(this.text + text).code;
  }

  locate(index: number, length: number): Location {
    const piece = this.pieces.findLast((each) => each.index <= index) ?? this.pieces[0];
    const position = piece.position + index - piece.index;
    const column = piece.tabbed === undefined ? position : untabbed(piece.tabbed, position);
    return { file: this.file, line: piece.line, column: column + 1, length };
  }
}

function untabbed(line: string, position: number): number {
  let index = 0;
  while (index < line.length && expandTabs(line.slice(0, index + 1)).length <= position) index++;
  return index;
}

const DIRECTIVE = /^(?:\d{6})?\s*(>>(?!D\s)|\$(?=[A-Z]{2}))\s*(.*)$/i;
const FORMAT_DIRECTIVE = /^(?:SET\s+)?SOURCE\s*(?:FORMAT)?\s*(?:IS)?[\s("']*(FREE|FIXED)\b/i;
const LISTING_DIRECTIVE = /^(LISTING|PAGE)\b/i;
const LISTING_STATEMENT = /^\s*(EJECT|SKIP[123])\s*\.?\s*$/i;
const DEBUGGING_MARK = /^(\s*)>>D(?=\s)/i;
const IDENTIFICATION = /^\s*(ID(ENTIFICATION)?\s+DIVISION|PROGRAM-ID)\b/i;
const LATER_DIVISION = /\b(ENVIRONMENT|DATA|PROCEDURE)\s+DIVISION\b/i;
const COMMENT_ENTRY =
  /^\s*(AUTHOR|INSTALLATION|DATE-(WRITTEN|COMPILED|MODIFIED)|SECURITY|REMARKS)\s*\./i;

class LineReader {
  readonly lines: LogicalLine[] = [];
  private number = 0;
  private inIdentification = false;
  private inCommentEntry = false;

  constructor(
    private readonly file: string,
    private format: Format,
  ) {}

  read(raw: string): void {
    this.number++;
    const directive = DIRECTIVE.exec(raw);
    if (directive) this.obey(directive[2], raw.indexOf(directive[1]));
    else if (this.format === 'fixed') this.readFixed(raw);
    else this.start(raw.replace(DEBUGGING_MARK, '$1   '), DEBUGGING_MARK.test(raw), 0);
  }

  private fail(message: string, position: number): never {
    throw new CompileError(message, { file: this.file, line: this.number, column: position + 1 });
  }

  private obey(directive: string, position: number): void {
    const format = FORMAT_DIRECTIVE.exec(directive)?.[1];
    if (format) this.format = format.toUpperCase() === 'FREE' ? 'free' : 'fixed';
    else if (!LISTING_DIRECTIVE.test(directive)) {
      this.fail(
        `the compiler directive ${scanLine(directive).code.trim()} is not supported`,
        position,
      );
    }
  }

  private readFixed(raw: string): void {
    const line = expandTabs(raw).slice(0, RIGHT_MARGIN).padEnd(RIGHT_MARGIN);
    const indicator = line[INDICATOR].toUpperCase();
    const text = line.slice(AREA_A).replace(DEBUGGING_MARK, '$1   ');
    if ('*/'.includes(indicator) || /^\s*\*>/.test(line) || text.trim() === '') return;
    if (
      this.inCommentEntry &&
      line.slice(AREA_A, AREA_B).trim() === '' &&
      !LATER_DIVISION.test(text)
    )
      return;
    const tabbed = raw.includes('\t') ? raw : undefined;
    if (indicator === '-') return this.continueLine(text, tabbed);
    if (!' D'.includes(indicator)) {
      this.fail(
        `'${line[INDICATOR]}' is not an indicator: in fixed format, code starts in column 8`,
        INDICATOR,
      );
    }
    this.start(text, indicator === 'D' || DEBUGGING_MARK.test(line.slice(AREA_A)), AREA_A, tabbed);
  }

  private start(text: string, debugging: boolean, position: number, tabbed?: string): void {
    this.inCommentEntry = this.inIdentification && COMMENT_ENTRY.test(text);
    if (this.inCommentEntry || LISTING_STATEMENT.test(text)) return;
    const line = new LogicalLine(this.file, debugging);
    line.append(text, { line: this.number, position, tabbed });
    if (IDENTIFICATION.test(line.text)) this.inIdentification = true;
    if (LATER_DIVISION.test(line.text)) this.inIdentification = false;
    if (line.text.trim() !== '') this.lines.push(line);
  }

  private continueLine(text: string, tabbed?: string): void {
    const line = this.lines.at(-1) ?? this.fail('there is no line to continue', INDICATOR);
    let first = text.search(/\S/);
    const { openQuote } = scanLine(line.text);
    if (openQuote) {
      if (text[first] !== openQuote)
        this.fail(`a continued literal must start with ${openQuote}`, AREA_A + first);
      first++;
    } else {
      line.text = line.text.trimEnd();
      const quote = text[first];
      if (`"'`.includes(quote) && line.text.endsWith(quote)) {
        // Either the margin split a doubled quote, or two whole literals are to be joined.
        if (text[++first] !== quote) line.text = line.text.slice(0, -1);
      }
    }
    line.append(text.slice(first), { line: this.number, position: AREA_A + first, tabbed });
  }
}

export function logicalLines(file: SourceFile, format: Format): LogicalLine[] {
  const reader = new LineReader(file.name, format);
  for (const line of file.text.split('\n')) reader.read(line);
  return reader.lines;
}
