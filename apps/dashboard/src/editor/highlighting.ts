import { StreamLanguage, type StringStream } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import type { Language } from './program.js';

// Enough of each language's words and comments to colour it. The compilers do the parsing.

interface Lexicon {
  readonly word: RegExp;
  readonly keyword: RegExp;
  readonly comment: RegExp;
  readonly string: RegExp;
  readonly blockComments?: boolean;
  /** A whole line that is a comment. */
  readonly commentLine?: RegExp;
}

function anyOf(words: string, flags = ''): RegExp {
  return new RegExp(`^(?:${words.trim().split(/\s+/).join('|')})$`, flags);
}

const BRACES = {
  word: /^#?[A-Za-z_$][\w$]*/,
  comment: /^\/\/.*/,
  string: /^(["'])(?:\\.|[^\\])*?(?:\1|$)/,
  blockComments: true,
};
const BRACES_WORDS = `break case char const continue default do double else enum float for goto if
  int long return short static switch void volatile while`;

const LEXICONS: Readonly<Record<Language, Lexicon>> = {
  occam: {
    word: /^#?[A-Za-z][\w.]*/,
    keyword: anyOf(`#[A-Z]+ AFTER ALT AND ANY ARC AT BITAND BITNOT BITOR BOOL BYTE BYTESIN CASE CHAN
      CONFIG CONNECT DATA DO ELSE FALSE FOR FROM FUNCTION HOST IF INLINE INT(16|32|64)? IS MAP
      MAPPING MINUS MOSTNEG MOSTPOS NETWORK NODE NOT OF ONTO OR PACKED PAR PLACED? PLUS PORT PRI
      PROC PROCESSOR PROTOCOL REAL(32|64) RECORD REM RESHAPES RESULT RETYPES ROUND SEQ SET SIZE SKIP
      STOP TIMER TIMES TO TRUE TRUNC TYPE VAL VALOF WHILE WITH`),
    comment: /^--.*/,
    string: /^(["'])(?:\*.|[^*])*?(?:\1|$)/,
  },
  C: {
    ...BRACES,
    keyword: anyOf(`${BRACES_WORDS} #[a-z]+ auto extern inline register signed sizeof struct typedef
      union unsigned`),
  },
  Java: {
    ...BRACES,
    keyword: anyOf(`${BRACES_WORDS} abstract boolean byte catch class extends false final finally
      implements import instanceof interface new null package private protected public record super
      synchronized this throws? true try var`),
  },
  COBOL: {
    word: /^[A-Za-z][\w-]*/,
    keyword: anyOf(
      `ACCEPT ADD AND AT BY CALL CLOSE COMPUTE COPY DATA DISPLAY DIVIDE DIVISION ELSE END(-[A-Z]+)?
      ENVIRONMENT EVALUATE EXIT FD FILE FROM GIVING GO IDENTIFICATION IF INITIALIZE INSPECT INTO
      MOVE MULTIPLY NOT OCCURS OPEN OR PERFORM PIC(TURE)? PROCEDURE PROGRAM-ID READ REDEFINES
      ROUNDED RUN SEARCH SECTION SELECT SET SORT STOP STRING SUBTRACT THRU TIMES TO UNSTRING UNTIL
      USAGE USING VALUE VARYING WHEN WORKING-STORAGE WRITE`,
      'i',
    ),
    comment: /^\*>.*/,
    commentLine: /^[\d ]{6}[*/].*/,
    string: /^(["']).*?(?:\1|$)/,
  },
  assembly: { word: /^\.?\w[\w.]*/, keyword: /^\./, comment: /^--.*/, string: /^".*?(?:"|$)/ },
};

const NUMBER = /^(?:#[\dA-F]+\b|\d[\w.]*)/;

function token(
  lexicon: Lexicon,
  stream: StringStream,
  state: { inComment: boolean },
): string | null {
  if (state.inComment || (lexicon.blockComments && stream.match('/*'))) {
    state.inComment = !stream.match(/^.*?\*\//);
    if (state.inComment) stream.skipToEnd();
    return 'comment';
  }
  if (stream.sol() && lexicon.commentLine && stream.match(lexicon.commentLine)) return 'comment';
  if (stream.match(lexicon.comment)) return 'comment';
  if (stream.match(lexicon.string)) return 'string';
  if (stream.match(NUMBER)) return 'number';
  if (stream.match(lexicon.word)) return lexicon.keyword.test(stream.current()) ? 'keyword' : null;
  stream.next();
  return null;
}

export function highlighting(language: Language | undefined): Extension {
  if (!language) return [];
  return StreamLanguage.define({
    startState: () => ({ inComment: false }),
    token: (stream, state) => token(LEXICONS[language], stream, state),
  });
}
