export * as ir from './build.js';
export { SIZE_OF, WORD_BYTES, isFloat, valueTypeOf } from './build.js';
export * from './core.js';
export type * from './module.js';
export type * from './types.js';
