// Prepares a source file of the NIST COBOL-85 suite, as the suite's own EXEC85 program would.

const INDICATOR = 6;
const RIGHT_MARGIN = 72;
/**
 * Switches (A), CLOSE UNIT and REEL (E, H), long keys (T) and page headings (Y) are switched on.
 */
const CHOSEN_OPTIONS = 'AEHTY';
const CARD = /^(.{11})XXXX[A-Z](\d{3})(\.?)\s*$/;
const ASCENDING_CHARACTERS = ' $$()*+,-./0123456789;<=>ABCDEFGHIJKLMNOPQRSTUVWXYZ';

export const REPORT_FILE = 'report.log';
export const OTHER_LIBRARY = 'other';

/** Every other card names a file. */
const CARDS: Readonly<Record<string, string | undefined>> = {
  '047': '"."',
  '048': `"${OTHER_LIBRARY}"`,
  '051': 'SWITCH-1',
  '052': 'SWITCH-2',
  '053': 'RERUN ON "rerun" EVERY 5 RECORDS OF',
  '055': `"${REPORT_FILE}"`,
  '056': 'SYSOUT',
  '057': 'SYSIN',
  '063': `"${ASCENDING_CHARACTERS}"`,
  '064': `"${[...ASCENDING_CHARACTERS].reverse().join('')}"`,
  '065': '1000',
  '068': '64000',
  '070': 'STANDARD-1',
  '073': 'C01',
  '074': 'FILE-ID',
  '081': '"@#%&?![]"',
  '082': 'TRANSPUTER',
  '083': 'TRANSPUTER',
  '084': 'STANDARD',
  '086': 'PIC X(8)',
  '090': '"A"',
  '091': '"D"',
};

function prepareLine(whole: string): string {
  const indicator = whole.charAt(INDICATOR);
  const settled = CHOSEN_OPTIONS.includes(indicator)
    ? ' '
    : /[A-CE-Z]/.test(indicator)
      ? '*'
      : indicator;
  const line = whole.slice(0, INDICATOR) + settled + whole.slice(INDICATOR + 1, RIGHT_MARGIN);
  return line.replace(
    CARD,
    (_, margin: string, card: string, period: string) =>
      margin + (CARDS[card] ?? `"file${card}"`) + period,
  );
}

export function prepare(text: string): string {
  return text.split(/\r?\n/).map(prepareLine).join('\n');
}

/** The prepared text without its comments. */
export function codeOf(prepared: string): string {
  return prepared
    .split('\n')
    .filter((line) => line[INDICATOR] !== '*')
    .join('\n');
}
