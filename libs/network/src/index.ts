export * from './options.js';
export { planRun, type PlannedNode, type PlannedWire, type RunPlan } from './plan.js';
export { parseClock, parseDuration, parseSize } from './quantities.js';
export type * from './report/types.js';
export { readNetwork } from './topology/read-network.js';
export { isShape, parseShape } from './topology/shapes.js';
export { validateNetwork } from './topology/validate.js';
export { PeerLostError, type Transport } from './transport/types.js';
export type * from './types.js';
