// Translation phases 1 to 3: trigraphs, line splices, comments and preprocessing tokens.
import type { Location, SourceFile } from '../../source/index.js';
import { type Token, type TokenKind, fail } from './token.js';

const TRIGRAPHS = "=(/)'<!>-";
const TRIGRAPH_MEANINGS = '#[\\]^{|}~';
const SPLICE_OR_TRIGRAPH = /(?:\\|\?\?\/)[ \t]*\n|\?\?([=(/)'<!>-])/g;

const DIGRAPHS = new Map([
  ['<:', '['],
  [':>', ']'],
  ['<%', '{'],
  ['%>', '}'],
  ['%:', '#'],
  ['%:%:', '##'],
]);

const UNIVERSAL_NAME = /\\u[\da-fA-F]{4}|\\U[\da-fA-F]{8}/g;
const BLANK = /[ \t\f\v\r]+|\/\/[^\n]*/y;
const PATTERNS: readonly (readonly [TokenKind, RegExp])[] = [
  ['string', /(?:u8|[LuU])?"(?:[^"\\\n]|\\.)*"/sy],
  ['character', /[LuU]?'(?:[^'\\\n]|\\.)*'/sy],
  ['number', /\.?\d(?:[eEpP][+-]|[\w.])*/y],
  ['name', /(?:[\w$]+|[\p{L}\p{M}]|\\u[\da-fA-F]{4}|\\U[\da-fA-F]{8})+/uy],
  [
    'punctuator',
    /\.\.\.|<<=?|>>=?|%:%:|<[:%]|[:%]>|%:|->|\+\+|--|&&|\|\||##|[-+*/%&|^<>=!]=?|[[\](){}.~?:;,#]/y,
  ],
  ['other', /./suy],
];

/** Text without splices and trigraphs, and how many characters had been removed by each offset. */
interface JoinedText {
  readonly text: string;
  readonly removals: readonly { readonly offset: number; readonly total: number }[];
}

function joinLines(original: string): JoinedText {
  const removals: { offset: number; total: number }[] = [];
  let total = 0;
  const replace = (found: string, trigraph: string | undefined, at: number): string => {
    const meaning = trigraph ? TRIGRAPH_MEANINGS[TRIGRAPHS.indexOf(trigraph)] : '';
    const offset = at - total + meaning.length;
    total += found.length - meaning.length;
    removals.push({ offset, total });
    return meaning;
  };
  return { text: original.replace(SPLICE_OR_TRIGRAPH, replace), removals };
}

/** Turns offsets in the joined text, asked for in rising order, into places in the file. */
function locator(file: SourceFile, { removals }: JoinedText): (offset: number) => Location {
  let [line, lineStart, passed] = [1, 0, 0];
  let lineEnd = file.text.indexOf('\n');
  return (offset) => {
    while (passed < removals.length && removals[passed].offset <= offset) passed++;
    const original = offset + (passed > 0 ? removals[passed - 1].total : 0);
    while (lineEnd >= 0 && lineEnd < original) {
      line++;
      lineStart = lineEnd + 1;
      lineEnd = file.text.indexOf('\n', lineStart);
    }
    return { file: file.name, line, column: original - lineStart + 1 };
  };
}

function matchAt(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : offset;
}

function plainSpelling(kind: TokenKind, text: string): string {
  if (kind === 'punctuator') return DIGRAPHS.get(text) ?? text;
  if (kind !== 'name' || !text.includes('\\')) return text;
  return text.replace(UNIVERSAL_NAME, (name) => {
    const code = parseInt(name.slice(2), 16);
    return code <= 0x10ffff ? String.fromCodePoint(code) : name;
  });
}

/** The last token is of the kind `end`. */
export function tokenize(source: SourceFile): Token[] {
  const joined = joinLines(source.text);
  const { text } = joined;
  const locate = locator(source, joined);
  const tokens: Token[] = [];
  let [offset, startsLine, afterSpace] = [0, true, false];

  const add = (kind: TokenKind, end: number): void => {
    const { file, line, column } = locate(offset);
    const spelling = plainSpelling(kind, text.slice(offset, end));
    const length = end - offset;
    tokens.push({
      kind,
      text: spelling,
      file,
      line,
      column,
      length,
      startsLine,
      afterSpace,
      hidden: undefined,
    });
    [offset, startsLine, afterSpace] = [end, false, false];
  };

  const skipSpace = (): number => {
    if (text[offset] === '\n') {
      startsLine = true;
      return offset + 1;
    }
    if (!text.startsWith('/*', offset)) return matchAt(BLANK, text, offset);
    const close = text.indexOf('*/', offset + 2);
    return close < 0 ? fail(locate(offset), 'this comment is never closed') : close + 2;
  };

  while (offset < text.length) {
    const next = skipSpace();
    if (next > offset) {
      [offset, afterSpace] = [next, true];
      continue;
    }
    for (const [kind, pattern] of PATTERNS) {
      const end = matchAt(pattern, text, offset);
      if (end === offset) continue;
      add(kind, end);
      break;
    }
  }
  startsLine = true;
  add('end', offset);
  return tokens;
}
