export * from './models.js';
export * from './program.js';
