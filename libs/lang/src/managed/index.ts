// The compile-time side of the managed runtime. See docs/managed-runtime.md.
export { linkManaged, zeroOf } from './link.js';
export * from './model.js';
export type { ManagedProgram } from './reach.js';
export * as managed from './requests.js';
export { ON_STACK_OVERFLOW, runtimeUnits, startRoutine } from './runtime.js';
