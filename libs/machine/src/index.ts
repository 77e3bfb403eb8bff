export { MOST_MEMORY_BYTES } from './arena.js';
export { createTransputers } from './create.js';
export * from './types.js';
