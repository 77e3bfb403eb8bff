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
export * as occam from './occam/checked.js';
