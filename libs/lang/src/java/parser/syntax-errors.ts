// Says what is wrong with a file that the grammar rejects. The parser only marks what it skipped
// or made up, so faults in the tokens, which mislead it most, are sought first.
import { CompileError } from '../../source/index.js';
import type { SyntaxNode, Text } from './syntax-tree.js';

const TOKENS = /\/\/.*|\/\*[^]*?\*\/|"""[^]*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])+'|\/\*|\S/gu;
const LEGAL_CHARACTER = /[\p{L}\p{N}\p{M}\p{Sc}\p{Pc}(){}[\];,.@=<>!~?:&|+\-*/^%]/u;
const OPENERS: Readonly<Record<string, string>> = { ')': '(', ']': '[', '}': '{' };
const UNCLOSED: Readonly<Record<string, string>> = {
  '"': 'unclosed string literal',
  "'": 'unclosed or empty character literal',
  '/*': 'unclosed comment',
};

/** What it means when the parser has to skip one of these. */
const SKIPPED = new Map([
  ['try', "'try' without 'catch', 'finally' or resource declarations"],
  ['=', "syntax error at '=': a variable and an expression are expected round it"],
]);

function tokenError(text: Text): CompileError | undefined {
  const open: string[] = [];
  let isBalanced = true;
  for (const { 0: token, index } of text.content.matchAll(TOKENS)) {
    if (token in UNCLOSED) return new CompileError(UNCLOSED[token], text.locate(index));
    if (token.length > 1) continue;
    if (!LEGAL_CHARACTER.test(token)) {
      const code = token.charCodeAt(0).toString(16).padStart(4, '0');
      const shown = /[!-~]/.test(token) ? token : `\\u${code}`;
      return new CompileError(`illegal character: '${shown}'`, text.locate(index));
    }
    if ('([{'.includes(token)) open.push(token);
    else if (token in OPENERS && open.pop() !== OPENERS[token]) isBalanced = false;
  }
  if (!isBalanced || open.length === 0 || open.some((token) => token !== '{')) return undefined;
  const end = text.content.trimEnd().length - 1;
  return new CompileError("reached end of file while parsing: '}' expected", text.locate(end));
}

function firstFault(node: SyntaxNode): SyntaxNode | undefined {
  if (node.isMissing) return node;
  for (const child of node.children) {
    const fault = firstFault(child);
    if (fault) return fault;
  }
  return node.type === 'ERROR' ? node : undefined;
}

export function syntaxError(root: SyntaxNode): CompileError {
  const { source } = root;
  const inTokens = tokenError(source);
  if (inTokens) return inTokens;
  const fault = firstFault(root) ?? root;
  if (fault.isMissing) {
    const what = fault.isNamed ? fault.type.replaceAll('_', ' ') : `'${fault.type}'`;
    return new CompileError(`${what} expected`, source.locate(fault.start));
  }
  const call = /^(this|super)\s*\(/.exec(source.content.slice(fault.start))?.[1];
  if (call)
    return new CompileError(`call to ${call} must be first statement in constructor`, fault.at);
  const endsLine = /^[ \t]*(\/\/.*)?\n/.test(source.content.slice(fault.end));
  if (endsLine && /[\w)\]"']$/.test(fault.text) && !fault.text.includes('\n')) {
    return new CompileError("';' expected", source.locate(fault.end));
  }
  const token = /^(\w+|\S)/.exec(fault.text)?.[0] ?? '';
  return new CompileError(
    SKIPPED.get(token) ?? `syntax error at '${token}'`,
    source.locate(fault.start, token.length),
  );
}
