export { ExitCode, TramwayError } from './errors.js';
export { packagePath } from './package-path.js';
export { decodeText } from './text.js';
