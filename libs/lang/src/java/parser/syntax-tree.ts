// Runs tree-sitter's Java grammar, and copies its tree out of WebAssembly memory in one pass.
import { createRequire } from 'node:module';
import { Language, Parser, type TreeCursor } from 'web-tree-sitter';
import { CompileError, type Location, type SourceFile } from '../../source/index.js';

const LEFT_OUT = new Set(['line_comment', 'block_comment']);
const ANNOTATIONS = new Set(['annotation', 'marker_annotation']);

/** A file's text, with the means to turn an offset into a line and column. */
export class Text {
  private readonly lineStarts = [0];

  constructor(
    readonly file: string,
    readonly content: string,
  ) {
    for (const { index } of content.matchAll(/\n/g)) this.lineStarts.push(index + 1);
  }

  locate(offset: number, length = 1): Location {
    let [low, high] = [0, this.lineStarts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.lineStarts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { file: this.file, line: low + 1, column: offset - this.lineStarts[low] + 1, length };
  }
}

export class SyntaxNode {
  readonly children: SyntaxNode[] = [];
  /** The parser made it up, to get past an error. */
  isMissing = false;

  constructor(
    readonly source: Text,
    readonly type: string,
    readonly isNamed: boolean,
    readonly role: string | undefined,
    readonly start: number,
    readonly end: number,
  ) {}

  get text(): string {
    return this.source.content.slice(this.start, this.end);
  }

  /** A token is underlined; a longer construct is marked at its start. */
  get at(): Location {
    return this.source.locate(this.start, this.children.length === 0 ? this.end - this.start : 1);
  }

  /** The children that are neither punctuation nor annotations. */
  get parts(): SyntaxNode[] {
    return this.children.filter(({ isNamed, type }) => isNamed && !ANNOTATIONS.has(type));
  }

  optional(role: string): SyntaxNode | undefined {
    return this.children.find((child) => child.role === role);
  }

  get(role: string): SyntaxNode {
    return this.optional(role) ?? this.fail(`${role} expected`);
  }

  all(role: string): SyntaxNode[] {
    return this.children.filter((child) => child.role === role);
  }

  ofType(type: string): SyntaxNode | undefined {
    return this.children.find((child) => child.type === type);
  }

  fail(message: string): never {
    throw new CompileError(message, this.at);
  }

  /** Refuses syntax that came after Java 8. */
  refuse(what: string): never {
    return this.fail(`${what} are not supported: the language is Java 8`);
  }
}

export type Parse = (file: SourceFile) => { root: SyntaxNode; hasErrors: boolean };

/** Outside literals and comments, an escape can only be a part of a name or an operator. */
function withoutUnicodeEscapes(text: string): string {
  if (!text.includes('\\u')) return text;
  const pieces =
    /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\/\/.*|\/\*[^]*?\*\/|\\u+([\da-fA-F]{4})/g;
  return text.replace(pieces, (whole, code?: string) =>
    code ? String.fromCharCode(parseInt(code, 16)) : whole,
  );
}

function copyTree(
  cursor: TreeCursor,
  language: Language,
  text: Text,
  hasErrors: boolean,
): SyntaxNode {
  const named = new Map<number, boolean>();
  const current = (): SyntaxNode => {
    const id = cursor.nodeTypeId;
    const isNamed = named.get(id) ?? cursor.nodeIsNamed;
    named.set(id, isNamed);
    const role = language.fields[cursor.currentFieldId] ?? undefined;
    const type = language.types[id] ?? 'ERROR';
    const node = new SyntaxNode(text, type, isNamed, role, cursor.startIndex, cursor.endIndex);
    node.isMissing = hasErrors && cursor.nodeIsMissing;
    return node;
  };
  const root = current();
  const parents: SyntaxNode[] = [];
  for (let node = root; ;) {
    if (cursor.gotoFirstChild()) {
      parents.push(node);
    } else {
      while (!cursor.gotoNextSibling()) {
        if (!cursor.gotoParent()) return root;
        parents.pop();
      }
    }
    node = current();
    if (!LEFT_OUT.has(node.type)) parents[parents.length - 1].children.push(node);
  }
}

async function createParser(): Promise<Parse> {
  await Parser.init();
  const grammar = createRequire(import.meta.url).resolve('tree-sitter-java/tree-sitter-java.wasm');
  const language = await Language.load(grammar);
  const parser = new Parser().setLanguage(language);
  return (file) => {
    const text = new Text(file.name, withoutUnicodeEscapes(file.text));
    const tree = parser.parse(text.content);
    if (!tree) throw new CompileError(`${file.name} cannot be parsed`);
    const cursor = tree.walk();
    try {
      const hasErrors = tree.rootNode.hasError;
      return { root: copyTree(cursor, language, text, hasErrors), hasErrors };
    } finally {
      cursor.delete();
      tree.delete();
    }
  };
}

let loaded: Promise<Parse> | undefined;

export function loadGrammar(): Promise<Parse> {
  return (loaded ??= createParser());
}
