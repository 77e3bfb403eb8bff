// A boot file is the byte stream that the host sends down a link. A transputer fresh from reset
// takes a control byte: 0 pokes a word, 1 peeks one, and any other value is the length of code
// to load at MemStart and run. That code reads the rest.

export const BOOT_POKE = 0;
export const BOOT_PEEK = 1;
export const LONGEST_PRIMARY = 255;

/** The bytes that follow a control byte. */
export function bootOperandBytes(control: number): number {
  if (control === BOOT_POKE) return 8;
  return control === BOOT_PEEK ? 4 : control;
}

/** Where the first code of a boot file lies, or why no transputer could boot from it. */
export function findPrimary(boot: Uint8Array): { start: number; end: number } | { fault: string } {
  if (boot.length === 0) return { fault: 'it is empty' };
  for (let at = 0; at < boot.length;) {
    const end = at + 1 + bootOperandBytes(boot[at]);
    if (end > boot.length) {
      return {
        fault: `it is truncated: the bootstrap needs ${end} bytes, and it has ${boot.length}`,
      };
    }
    if (boot[at] > BOOT_PEEK) return { start: at + 1, end };
    at = end;
  }
  return { fault: 'it holds no code' };
}
