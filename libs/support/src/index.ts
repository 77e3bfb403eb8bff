export { ExitCode, TramwayError } from './errors.js';
export { packagePath } from './package-path.js';
export { decodeText } from './text.js';
export { release } from './release.js';
export { readSettings, setting, type Setting, type SettingValues } from './settings.js';
export { tuneV8 } from './v8-flags.js';
export { counted, formatCount, formatQuantity, formatSeconds, formatShare } from './format.js';
