import { posix } from 'node:path';
import type { FrontEnd } from './front-end.js';

export interface Language {
  readonly name: string;
  readonly extensions: readonly string[];
  readonly load: () => Promise<{ frontEnd: FrontEnd }>;
}

/** Each front end is behind a dynamic import, so that it costs nothing until it is used. */
export const LANGUAGES: readonly Language[] = [
  { name: 'occam', extensions: ['.occ', '.pgm'], load: () => import('../occam/index.js') },
  { name: 'c', extensions: ['.c'], load: () => import('../c/index.js') },
  { name: 'cobol', extensions: ['.cob', '.cbl'], load: () => import('../cobol/index.js') },
  { name: 'java', extensions: ['.java'], load: () => import('../java/index.js') },
  { name: 'tasm', extensions: ['.tasm'], load: () => import('../tasm/index.js') },
];

/** The language that a file's extension names, in either letter case. */
export function languageOf(path: string): Language | undefined {
  const extension = posix.extname(path).toLowerCase();
  return LANGUAGES.find((language) => language.extensions.includes(extension));
}
