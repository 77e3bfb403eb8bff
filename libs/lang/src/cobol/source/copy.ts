// The COPY and REPLACE statements, which are carried out before anything is parsed.
import { CompileError, type Location, type SourceFile, type Sources } from '../../source/index.js';
import { type Format, detectFormat } from './format.js';
import { logicalLines } from './lines.js';
import { type Replacement, WordReader, replaced } from './replacing.js';
import { type TextWord, isWord, textWords, unquoted } from './words.js';

const COPYBOOK_EXTENSIONS = ['', '.cpy', '.cbl', '.cob'];

function nameOf(word: TextWord): string {
  return word.kind === 'literal' ? unquoted(word.text) : word.text;
}

function findCopybook(
  sources: Sources,
  name: string,
  library: string | undefined,
  from: Location,
): SourceFile {
  for (const path of library === undefined ? [name] : [`${library}/${name}`, name]) {
    for (const extension of COPYBOOK_EXTENSIONS) {
      const file = sources.find(path + extension, { from });
      if (file) return file;
    }
  }
  throw new CompileError(`cannot find the copybook ${name}; name its folder with -I`, from);
}

/** copy = COPY name [OF library] [SUPPRESS [PRINTING]] [REPLACING replacements] "." */
function withCopies(
  sources: Sources,
  chain: readonly SourceFile[],
  outerFormat: Format,
): TextWord[] {
  const [file] = chain;
  const format = detectFormat(file.text, outerFormat);
  const words = textWords(logicalLines(file, format));
  const result: TextWord[] = [];
  for (let index = 0; index < words.length;) {
    const word = words[index++];
    if (!isWord(word, 'COPY')) {
      result.push(word);
      continue;
    }
    const reader = new WordReader(words, index, word.at);
    const name = reader.take();
    const library = reader.accept('OF') || reader.accept('IN') ? nameOf(reader.take()) : undefined;
    if (reader.accept('SUPPRESS')) reader.accept('PRINTING');
    const replacements = reader.accept('REPLACING') ? reader.replacements() : [];
    reader.expect('.');
    index = reader.index;
    const copybook = findCopybook(sources, nameOf(name), library, name.at);
    if (chain.includes(copybook)) throw new CompileError(`${copybook.name} copies itself`, name.at);
    for (const copied of replaced(
      withCopies(sources, [copybook, ...chain], format),
      replacements,
    )) {
      result.push(word.debugging ? { ...copied, debugging: true } : copied);
    }
  }
  return result;
}

/** replace = REPLACE ([ALSO] replacements | [LAST] OFF) "." */
function withReplaces(words: readonly TextWord[]): TextWord[] {
  const parts: (readonly TextWord[])[] = [];
  let active: Replacement[][] = [];
  let start = 0;
  for (let index = 0; index < words.length; index++) {
    if (!isWord(words[index], 'REPLACE')) continue;
    parts.push(replaced(words.slice(start, index), active.flat()));
    const reader = new WordReader(words, index + 1, words[index].at);
    const kept = reader.accept('LAST') ? active.slice(1) : reader.accept('ALSO') ? active : [];
    active = reader.accept('OFF') ? kept : [reader.replacements(), ...kept];
    reader.expect('.');
    start = reader.index;
    index = start - 1;
  }
  return [...parts, replaced(words.slice(start), active.flat())].flat();
}

/** The words of a file as the compiler proper sees them. */
export function preprocess(file: SourceFile, sources: Sources): TextWord[] {
  const words = withReplaces(withCopies(sources, [file], 'fixed'));
  const debugging = words.some(
    (word, index) => isWord(word, 'DEBUGGING') && isWord(words[index + 1], 'MODE'),
  );
  return debugging ? words : words.filter((word) => !word.debugging);
}
