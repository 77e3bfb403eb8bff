// Translation phase 4: obeys directives, and gives the tokens that are left after macro replacement.
import {
  type Diagnostics,
  RUNTIME_PREFIX,
  type SourceFile,
  type Sources,
} from '../../source/index.js';
import { tokenize } from '../lexer/lexer.js';
import { stringText } from '../lexer/literals.js';
import { type Token, fail, spell } from '../lexer/token.js';
import { conditionHolds } from './condition.js';
import { Expander, type MacroState, quote } from './expander.js';
import { type Macros, macroName, macroOf, sameMacro } from './macros.js';
import { Pragmas } from './pragmas.js';

const HEADER_FOLDER = 'c/include';
const DEEPEST_INCLUSION = 200;
const OPENS_GROUP = new Set(['if', 'ifdef', 'ifndef']);
const ENDS_GROUP = new Set(['elif', 'else', 'endif']);
/** Asked in `#if` by headers that suit many compilers. "No" always leads to standard C. */
const FEATURE_TESTS = new Set([
  '__has_attribute',
  '__has_builtin',
  '__has_feature',
  '__has_extension',
]);

interface Conditional {
  readonly at: Token;
  taken: boolean;
  hasElse: boolean;
}

interface Input {
  readonly tokens: readonly Token[];
  position: number;
  readonly conditionals: Conditional[];
  /** What `#line` has made of `__FILE__` and `__LINE__`. */
  presumedName: string;
  lineShift: number;
}

/** A header is tokenized once, however many files of a program or a library include it. */
const tokensOfFiles = new WeakMap<SourceFile, Token[]>();

function tokensOf(file: SourceFile): Token[] {
  const tokens = tokensOfFiles.get(file) ?? tokenize(file);
  tokensOfFiles.set(file, tokens);
  return tokens;
}

function isDirective({ startsLine, text }: Token): boolean {
  return startsLine && text === '#';
}

export class Preprocessor implements MacroState {
  readonly macros: Macros = new Map();
  readonly pragmas = new Pragmas(this.macros);
  replacedTokens = 0;
  private readonly inputs: Input[] = [];

  constructor(
    private readonly sources: Sources,
    private readonly diagnostics: Diagnostics,
  ) {
    let counter = 0;
    const computed = {
      __FILE__: () => quote(this.input.presumedName),
      __LINE__: (use: Token) => String(use.line + this.input.lineShift),
      __COUNTER__: () => String(counter++),
    };
    for (const [name, value] of Object.entries(computed))
      this.macros.set(name, { body: [], computed: value });
  }

  /** The tokens of a file, with an `end`. Its macros stay defined for the next call. */
  run(file: SourceFile): Token[] {
    this.inputs.length = 0;
    this.enter(file);
    const expander = new Expander(this, () => this.nextToken());
    const output: Token[] = [];
    for (let token = expander.next(); token; token = expander.next()) {
      const { packing } = this.pragmas;
      if (token.text === '_Pragma') this.pragmaOperator(token, expander);
      else output.push(packing ? { ...token, packing } : token);
    }
    output.push(this.input.tokens[this.input.position]);
    return output;
  }

  private get input(): Input {
    return this.inputs[this.inputs.length - 1];
  }

  private enter(file: SourceFile): void {
    const tokens = tokensOf(file);
    this.inputs.push({
      tokens,
      position: 0,
      conditionals: [],
      presumedName: file.name,
      lineShift: 0,
    });
  }

  private nextToken(): Token | undefined {
    for (;;) {
      const { input } = this;
      const token = input.tokens[input.position];
      if (token.kind === 'end') {
        const open = input.conditionals.at(-1);
        if (open) fail(open.at, `this #${open.at.text} has no #endif`);
        if (this.inputs.length === 1) return undefined;
        this.inputs.pop();
        continue;
      }
      input.position++;
      if (!isDirective(token)) return token;
      const [name, ...operands] = this.restOfLine();
      if (name) this.directive(name, operands);
    }
  }

  private restOfLine(): Token[] {
    const { input } = this;
    const start = input.position;
    while (!input.tokens[input.position].startsLine) input.position++;
    return input.tokens.slice(start, input.position);
  }

  private expand(tokens: readonly Token[]): Token[] {
    return Expander.over(this, tokens).all();
  }

  private directive(name: Token, operands: Token[]): void {
    if (OPENS_GROUP.has(name.text)) return this.openConditional(name, operands);
    if (ENDS_GROUP.has(name.text)) return this.continueConditional(name, operands);
    if (name.kind === 'number') return this.line(name, [name, ...operands]);
    switch (name.text) {
      case 'define':
        return this.define(name, operands);
      case 'undef':
        return void this.macros.delete(macroName(name, operands[0]));
      case 'include':
      case 'include_next':
        return this.include(name, operands);
      case 'line':
        return this.line(name, this.expand(operands));
      case 'pragma':
        return this.pragmas.obey(name, operands);
      case 'warning':
        return this.diagnostics.warning(name, `#warning ${spell(operands)}`);
      case 'error':
        return fail(name, `#error ${spell(operands)}`);
      case 'ident':
        return;
      default:
        fail(name, `there is no directive #${name.text}`);
    }
  }

  private define(directive: Token, [nameToken, ...rest]: Token[]): void {
    const name = macroName(directive, nameToken);
    if (name === 'defined') fail(nameToken, 'a macro may not be called defined');
    const macro = macroOf(rest);
    const earlier = this.macros.get(name);
    if (earlier && !sameMacro(earlier, macro) && !directive.file.startsWith(RUNTIME_PREFIX))
      this.diagnostics.warning(nameToken, `the macro ${name} is redefined`);
    this.macros.set(name, macro);
  }

  private findHeader(
    directive: Token,
    operands: readonly Token[],
  ): { name: string; file?: SourceFile } {
    const tokens = operands[0]?.kind === 'name' ? this.expand(operands) : operands;
    const quoted = tokens[0]?.kind === 'string';
    const close = tokens.findIndex(({ text }) => text === '>');
    if (!quoted && (tokens[0]?.text !== '<' || close < 2))
      fail(tokens[0] ?? directive, 'expected "FILE" or <FILE>');
    const name = quoted ? tokens[0].text.slice(1, -1) : spell(tokens.slice(1, close));
    const { file, line, column } = directive;
    const from = { file, line, column };
    if (directive.text === 'include_next')
      return { name, file: this.sources.open(`${RUNTIME_PREFIX}${HEADER_FOLDER}/${name}`, from) };
    // Our headers name each other in quotes, and so find each other before any of the user's.
    const search = { from, skipOwnFolder: !quoted, runtimeFolders: [HEADER_FOLDER] };
    return { name, file: this.sources.find(name, search) };
  }

  private include(directive: Token, operands: readonly Token[]): void {
    const { name, file } = this.findHeader(directive, operands);
    if (!file) fail(operands[0], `cannot find the header ${name}`);
    if (this.inputs.length > DEEPEST_INCLUSION)
      fail(
        operands[0],
        `headers are nested more than ${DEEPEST_INCLUSION} deep: does ${name} include itself?`,
      );
    if (!this.pragmas.includedOnce.has(file.name)) this.enter(file);
  }

  private line(directive: Token, [number, name]: readonly (Token | undefined)[]): void {
    if (!number || !/^\d+$/.test(number.text))
      fail(number ?? directive, '#line needs a line number');
    this.input.lineShift = Number(number.text) - directive.line - 1;
    if (name?.kind === 'string') this.input.presumedName = stringText(name);
  }

  /** "_Pragma" "(" string ")" */
  private pragmaOperator(at: Token, expander: Expander): void {
    const [open, operand, close] = [expander.next(), expander.next(), expander.next()];
    if (open?.text !== '(' || operand?.kind !== 'string' || close?.text !== ')')
      fail(at, '_Pragma needs a string in parentheses');
    const text = operand.text.replace(/^\w*"|"$/g, '').replace(/\\(["\\])/g, '$1');
    this.pragmas.obey(at, tokenize({ name: at.file, text }).slice(0, -1));
  }

  private openConditional(at: Token, operands: readonly Token[]): void {
    const taken =
      at.text === 'if'
        ? this.holds(at, operands)
        : this.isDefined(macroName(at, operands[0])) === (at.text === 'ifdef');
    this.input.conditionals.push({ at, taken, hasElse: false });
    if (!taken) this.skipGroup();
  }

  private continueConditional(at: Token, operands: readonly Token[]): void {
    const { conditionals } = this.input;
    const conditional = conditionals.at(-1) ?? fail(at, `this #${at.text} has no #if`);
    if (at.text === 'endif') return void conditionals.pop();
    if (conditional.hasElse) fail(at, `#${at.text} may not follow #else`);
    conditional.hasElse = at.text === 'else';
    if (!conditional.taken && (conditional.hasElse || this.holds(at, operands)))
      conditional.taken = true;
    else this.skipGroup();
  }

  /** Moves on to the `#elif`, `#else` or `#endif` that ends the group. */
  private skipGroup(): void {
    const { input } = this;
    for (let depth = 0; input.tokens[input.position].kind !== 'end'; input.position++) {
      const name = input.tokens[input.position + 1];
      if (!isDirective(input.tokens[input.position]) || name.startsLine) continue;
      if (depth === 0 && ENDS_GROUP.has(name.text)) return;
      if (OPENS_GROUP.has(name.text)) depth++;
      else if (name.text === 'endif') depth--;
    }
  }

  private isDefined(name: string): boolean {
    return this.macros.has(name) || name === '__has_include' || FEATURE_TESTS.has(name);
  }

  private holds(directive: Token, operands: readonly Token[]): boolean {
    const expander = Expander.over(this, operands);
    const tokens: Token[] = [];
    for (let token = expander.next(); token; token = expander.next()) {
      const answer = this.answer(token, expander);
      tokens.push(
        answer === undefined ? token : { ...token, kind: 'number', text: answer ? '1' : '0' },
      );
    }
    return conditionHolds(tokens, directive);
  }

  /** If the token begins a question such as `defined(X)`, reads the rest and answers it. */
  private answer(question: Token, expander: Expander): boolean | undefined {
    const { text } = question;
    if (text !== 'defined' && text !== '__has_include' && !FEATURE_TESTS.has(text))
      return undefined;
    const first = expander.unexpanded();
    const inside = first && first.text !== '(' ? [first] : [];
    while (first?.text === '(') {
      const token = expander.unexpanded() ?? fail(first, "this '(' is never closed");
      if (token.text === ')') break;
      inside.push(token);
    }
    if (text === '__has_include') return this.findHeader(question, inside).file !== undefined;
    if (inside.length !== 1 || inside[0].kind !== 'name') fail(question, `${text} needs a name`);
    return text === 'defined' && this.isDefined(inside[0].text);
  }
}
