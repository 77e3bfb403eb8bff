/** Turns a file and all that it includes into one stream of tokens, in logical lines. */
import type { Location, SourceFile } from '../../source/index.js';
import { MAX_FILE_DEPTH, MAX_INCLUSIONS, MAX_TOKENS } from '../limits.js';
import type { Problems } from '../problems.js';
import { fail, giveUp } from '../problems.js';
import type { Definitions } from './definitions.js';
import { evaluateCondition, literalValue, substitute } from './definitions.js';
import { Scanner } from './scanner.js';
import type { Token } from './token.js';
import { CONFIGURATION_KEYWORDS, CONTINUERS, KEYWORDS } from './token.js';

export interface TokenStream {
  readonly tokens: readonly Token[];
  /** The letters of every `#OPTION` line. */
  readonly options: string;
}

export interface LexerContext {
  readonly problems: Problems;
  readonly definitions: Definitions;
  findInclude(name: string, from: Location): SourceFile | undefined;
}

interface Conditional {
  readonly at: Token;
  isActive: boolean;
  /** A branch has been taken, or the whole `#IF` is inside one that was not. */
  isSettled: boolean;
  hasElse: boolean;
}

const NAMING_PRAGMAS = new Set(['SHARED', 'PERMITALIASES']);
/** These guide another compiler's linker or optimiser, and do not change what a program means. */
const IGNORED_PRAGMAS = new Set(
  'ASSUMECONSTANT BADLYBEHAVED COMMENT DEFINED LINKAGE TRANSLATE UNDEFINED UNUSED'.split(' '),
);

export function isConfigurationFile(file: SourceFile): boolean {
  return /\.pgm$/i.test(file.name);
}

export function tokenize(file: SourceFile, context: LexerContext): TokenStream {
  const keywords = isConfigurationFile(file) ? CONFIGURATION_KEYWORDS : KEYWORDS;
  return new Preprocessor(context, keywords).run(file);
}

/** The tokens up to the end of the line, and a newline. */
function restOfLine(scanner: Scanner): Token[] {
  const tokens: Token[] = [];
  for (let token = scanner.next(); token; token = scanner.next()) {
    if (token.kind === 'invalid') fail(token, token.text);
    tokens.push(token);
  }
  return [...tokens, scanner.mark('newline')];
}

class Preprocessor {
  private readonly tokens: Token[] = [];
  private readonly open: SourceFile[] = [];
  private options = '';
  private inclusions = 0;
  /** The first token of a logical line that is still going on. */
  private unfinished: Token | undefined;

  constructor(
    private readonly context: LexerContext,
    private readonly keywords: ReadonlySet<string>,
  ) {}

  run(file: SourceFile): TokenStream {
    this.read(file, 0);
    const last = this.tokens.at(-1) ?? { file: file.name, line: 1, column: 1, text: '' };
    if (this.unfinished) this.tokens.push({ ...last, kind: 'newline', indent: 0 });
    this.tokens.push({ ...last, kind: 'end', indent: 0 });
    return { tokens: this.tokens, options: this.options };
  }

  private read(file: SourceFile, margin: number): void {
    const { problems } = this.context;
    const scanner = new Scanner(file, this.keywords, margin);
    const conditionals: Conditional[] = [];
    this.open.push(file);
    for (; !scanner.atEnd; scanner.nextLine()) {
      const directive = scanner.directive();
      if (directive) problems.attempt(() => this.obey(directive, scanner, conditionals));
      else if (conditionals.at(-1)?.isActive ?? true) this.readLine(scanner);
    }
    this.open.pop();
    for (const { at } of conditionals) problems.report(at, 'this #IF has no #ENDIF');
  }

  private readLine(scanner: Scanner): void {
    const { problems } = this.context;
    const first = scanner.next();
    if (!first) return;
    const start = this.unfinished ?? first;
    // The ')' that closes a VALOF stands wherever its '(' did.
    if (first.indent < start.indent && start.kind !== ')') {
      const wanted = `the rest of line ${start.line}, indented by at least ${start.indent} spaces`;
      problems.report(first, `expected ${wanted}`);
    }
    let last = first;
    for (let token: Token | undefined = first; token; token = scanner.next()) {
      last = token.kind === '##' ? substitute(token, this.context.definitions) : token;
      if (this.tokens.push(last) > MAX_TOKENS) {
        giveUp(token, `the program is longer than the limit of ${MAX_TOKENS} tokens`);
      }
      if (last.kind === 'invalid') break;
    }
    if (last.kind === 'invalid') problems.report(last, last.text);
    // In assembly, a mnemonic such as AND may be alone on its line.
    const isMnemonic = last === start && /^[A-Z]/.test(last.kind);
    this.unfinished = CONTINUERS.has(last.kind) && !isMnemonic ? start : undefined;
    if (!this.unfinished) this.tokens.push(scanner.mark('newline'));
  }

  private obey(at: Token, scanner: Scanner, conditionals: Conditional[]): void {
    const isActive = conditionals.at(-1)?.isActive ?? true;
    if (at.kind === '#IF') {
      const conditional = { at, isActive: false, isSettled: !isActive, hasElse: false };
      conditionals.push(conditional);
      this.enterBranch(conditional, at, scanner);
    } else if (at.kind === '#ELSE' || at.kind === '#ELIF') {
      const conditional = conditionals.at(-1) ?? fail(at, `this ${at.kind} has no #IF`);
      if (conditional.hasElse) fail(at, 'this #IF has had its #ELSE already');
      conditional.hasElse = at.kind === '#ELSE';
      this.enterBranch(conditional, at, scanner);
    } else if (at.kind === '#ENDIF') {
      if (!conditionals.pop()) fail(at, 'this #ENDIF has no #IF');
    } else if (isActive) {
      this.obeyActive(at, scanner);
    }
  }

  private enterBranch(conditional: Conditional, at: Token, scanner: Scanner): void {
    conditional.isActive =
      !conditional.isSettled &&
      (at.kind === '#ELSE' || evaluateCondition(at, restOfLine(scanner), this.context.definitions));
    conditional.isSettled ||= conditional.isActive;
  }

  private obeyActive(at: Token, scanner: Scanner): void {
    const quoted = (): Token =>
      scanner.rawString() ?? fail(at, `${at.kind} needs an argument in double quotes`);
    switch (at.kind) {
      case '#INCLUDE':
        return this.include(at, quoted());
      case '#USE':
      case '#IMPORT':
      case '#SC':
        this.tokens.push({ ...at, kind: '#USE' }, quoted(), scanner.mark('newline'));
        return;
      case '#OPTION':
        this.options += quoted().text.toUpperCase();
        return;
      case '#PRAGMA':
        return this.pragma(at, scanner);
      case '#DEFINE':
      case '#UNDEF':
        return this.define(at, restOfLine(scanner));
      case '#ERROR':
        return fail(at, scanner.rawString()?.text ?? '#ERROR');
      case '#WARNING':
        return this.context.problems.warn(at, scanner.rawString()?.text ?? '#WARNING');
      case '#COMMENT':
        return;
      default:
        return fail(at, `there is no directive called ${at.kind}`);
    }
  }

  private include(at: Token, name: Token): void {
    const file = this.context.findInclude(name.text, name);
    if (!file) giveUp(name, `cannot find the file "${name.text}" (-I DIR adds a folder to search)`);
    if (this.open.length >= MAX_FILE_DEPTH) {
      const tooDeep = `files include one another more than ${MAX_FILE_DEPTH} deep`;
      const repeated = this.open.find((outer, depth) => this.open.indexOf(outer) < depth);
      giveUp(name, repeated ? `"${repeated.name}" includes itself` : tooDeep);
    }
    if (++this.inclusions > MAX_INCLUSIONS) {
      giveUp(name, `the program includes files more than ${MAX_INCLUSIONS} times`);
    }
    this.read(file, at.indent);
  }

  private define(at: Token, [name, given]: Token[]): void {
    const { definitions } = this.context;
    if (name.kind !== 'name') fail(name, `${at.kind} needs a name`);
    if (at.kind === '#UNDEF') {
      definitions.delete(name.text);
      return;
    }
    const value = given.kind === 'newline' ? '' : literalValue(given);
    definitions.set(name.text, value ?? fail(given, 'expected a number or a string'));
  }

  private pragma(at: Token, scanner: Scanner): void {
    const name = scanner.next() ?? fail(at, '#PRAGMA needs a name');
    let rest: Token[];
    if (NAMING_PRAGMAS.has(name.text)) {
      rest = restOfLine(scanner);
    } else if (name.text === 'EXTERNAL') {
      const heading = scanner.rawString() ?? fail(name, 'EXTERNAL needs a heading in quotes');
      const inner = { name: heading.file, text: ' '.repeat(heading.column) + heading.text };
      rest = restOfLine(new Scanner(inner, this.keywords, 0, heading.line));
    } else {
      const isKnown = IGNORED_PRAGMAS.has(name.text);
      if (!isKnown)
        this.context.problems.warn(name, `#PRAGMA ${name.text} is unknown, and ignored`);
      return;
    }
    for (const token of [at, name, ...rest]) this.tokens.push(token);
  }
}
