import type { Process } from './tree.js';

/** Whether a process only arranges PROCESSORs, so that it is worked out when compiling. */
export function isPlacement(process: Process): boolean {
  switch (process.kind) {
    case 'processor':
      return true;
    case 'scope':
      return isPlacement(process.body);
    case 'par':
      return process.form === 'placed' || process.body.some(isPlacement);
    case 'if':
      return process.choices.some((choice) =>
        isPlacement(choice.kind === 'guarded' ? choice.body : choice.conditional),
      );
    default:
      return false;
  }
}
