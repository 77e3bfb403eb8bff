import type { TokenStream } from '../lexer/preprocessor.js';
import type { Problems } from '../problems.js';
import { fail } from '../problems.js';
import type { Process, SourceUnit, Specification } from '../syntax.js';
import { Cursor } from './cursor.js';
import { parseProcess } from './processes.js';
import { atSpecification, parseSpecification } from './specifications.js';

/** unit = { specification } [ process ] */
export function parseUnit({ tokens, options }: TokenStream, problems: Problems): SourceUnit {
  const cursor = new Cursor(tokens, problems);
  const specifications: Specification[] = [];
  const errors = problems.count;
  let body: Process | undefined;
  while (!cursor.at('end')) {
    cursor.recovering(0, () => {
      cursor.startLine(0, 'a specification');
      if (body && problems.count === errors) {
        fail(cursor.token, 'nothing may follow the outermost process');
      }
      if (atSpecification(cursor)) specifications.push(parseSpecification(cursor, 0));
      else body = parseProcess(cursor, 0);
    });
  }
  return { specifications, body, options, end: cursor.token };
}
