export * from './assembler.js';
export * from './assembly-text.js';
export * from './boot-file.js';
export * from './disassembler.js';
export { decode, encodedLength, type Decoded } from './encoding.js';
export * from './instructions.js';
export * from './models.js';
export * from './program.js';
export * from './timing.js';
