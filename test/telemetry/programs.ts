import { readFileSync } from 'node:fs';
import { packagePath } from '#support';

export const programPath = (name) => packagePath('test', 'telemetry', 'programs', name);

/** A request to run one of the programs beside this file. */
export function jobOf(name, options = {}) {
  return { files: { [name]: readFileSync(programPath(name), 'utf8') }, options };
}
