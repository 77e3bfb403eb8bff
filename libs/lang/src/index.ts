export { type CompileResult, compile } from './driver/compile.js';
export type { CompileOptions } from './driver/front-end.js';
export { buildLibraries } from './driver/libraries.js';
export { languageOf } from './driver/languages.js';
export {
  type Diagnostic,
  type FileSource,
  type Location,
  diskFiles,
  formatDiagnostics,
  memoryFiles,
} from './source/index.js';
export type * as occam from './occam/checked.js';

/** The occam parser and checker. Like every front end, they are loaded only when wanted. */
export function loadOccam(): Promise<typeof import('./occam/checked.js')> {
  return import('./occam/checked.js');
}
