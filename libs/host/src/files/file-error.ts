/** The C library's numbers, which `sp.ferror` hands to the program. */
const FAULTS = {
  missing: { errno: 2, text: 'No such file or directory' },
  failed: { errno: 5, text: 'Input/output error' },
  badStream: { errno: 9, text: 'Bad file number' },
  denied: { errno: 13, text: 'Permission denied' },
  invalid: { errno: 22, text: 'Invalid argument' },
  tooManyOpen: { errno: 24, text: 'Too many open files' },
  full: { errno: 28, text: 'No space left on device' },
} as const;

export type FileFault = keyof typeof FAULTS;

/** A failure of one request. The program is told, and the run goes on. */
export class FileError extends Error {
  readonly errno: number;

  constructor(readonly fault: FileFault) {
    super(FAULTS[fault].text);
    this.errno = FAULTS[fault].errno;
  }
}
