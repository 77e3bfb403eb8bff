export * from './diagnostics.js';
export * from './files.js';
export * from './sources.js';
