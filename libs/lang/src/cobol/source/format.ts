// Tells fixed format from free format by looking at the text.

export type Format = 'fixed' | 'free';

/** Positions in a fixed-format line, counted from 0. */
export const INDICATOR = 6;
export const AREA_A = 7;
export const AREA_B = 11;
export const RIGHT_MARGIN = 72;
const TAB_WIDTH = 8;

export function expandTabs(line: string): string {
  if (!line.includes('\t')) return line;
  return line.split('\t').reduce((done, part) => {
    return done + ' '.repeat(TAB_WIDTH - (done.length % TAB_WIDTH)) + part;
  });
}

/** Where a `*>` comment starts, or else the quote of a literal that the text leaves open. */
export function scanLine(text: string): { readonly code: string; readonly openQuote?: string } {
  let openQuote: string | undefined;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (openQuote) openQuote = character === openQuote ? undefined : openQuote;
    else if (character === '"' || character === "'") openQuote = character;
    else if (text.startsWith('*>', index)) return { code: text.slice(0, index) };
  }
  return { code: text, openQuote };
}

const NEUTRAL = /^\s*(\*>|>>|\$|$)/;
const SEQUENCE_NUMBER = /^\d{6}/;
const MARKED = /^ {6}[*/-]/;
const INDICATED = /^.{0,6}$|^.{6}[ */$Dd-]/;
/** Words that begin in or before column 7 and would pass for a sequence area and an indicator. */
const EARLY_CODE =
  /^ {6}D(ISPLAY|ATA|IVIDE|ELETE)\b|^ {1,4}\d\d +[A-Z]|^ {0,3}(\d\d|FD|SD|ID) +[A-Z]/i;
const GAP_BEFORE_TAG = 2;

function looksFree(line: string): boolean {
  if (SEQUENCE_NUMBER.test(line)) return false;
  return !INDICATED.test(line) || EARLY_CODE.test(line);
}

/** Whether a statement runs on through column 72, rather than a tag standing after it. */
function crossesMargin(line: string): boolean {
  if (scanLine(line).code.trimEnd().length <= RIGHT_MARGIN) return false;
  const inside = line.slice(0, RIGHT_MARGIN);
  return inside.slice(-GAP_BEFORE_TAG).trim() !== '' || scanLine(inside).openQuote !== undefined;
}

/** `otherwise` decides for a text that has the marks of neither format. */
export function detectFormat(text: string, otherwise: Format): Format {
  const lines = text
    .split('\n')
    .map(expandTabs)
    .filter((line) => !NEUTRAL.test(line));
  const fixed = lines.filter((line) => SEQUENCE_NUMBER.test(line) || MARKED.test(line)).length;
  const free = lines.filter(looksFree).length;
  if (fixed > 0 || free > 0) return free > fixed ? 'free' : 'fixed';
  const long = lines.filter((line) => line.trimEnd().length > RIGHT_MARGIN);
  if (long.length > lines.length / 2) return 'fixed';
  return long.some(crossesMargin) ? 'free' : otherwise;
}
