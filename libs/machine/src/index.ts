export { MOST_MEMORY_BYTES } from './arena.js';
export { NO_REQUESTS } from './cpu.js';
export { createTransputers } from './create.js';
export * from './types.js';
