// The CONFIGURATION SECTION.
import { INTRINSICS, intrinsicName } from '../check/functions.js';
import type { Device } from '../tree/data.js';
import { constantOf, charactersOf } from '../tree/values.js';
import { CHARACTER_COUNT } from './conditions.js';
import { type Context, takeDefinition } from './context.js';
import { literal, seesLiteral, wholeNumber } from './literals.js';

export const DEVICES: Readonly<Record<string, Device | undefined>> = {
  SYSIN: 'stdin',
  SYSIPT: 'stdin',
  STDIN: 'stdin',
  SYSOUT: 'stdout',
  SYSLST: 'stdout',
  SYSLIST: 'stdout',
  STDOUT: 'stdout',
  CONSOLE: 'console',
  PRINTER: 'stdout',
  SYSERR: 'stderr',
  STDERR: 'stderr',
  C01: 'page',
  TOP: 'page',
  FORMFEED: 'page',
  CSP: 'no-advance',
};
const SWITCH = /^SW(?:ITCH)?-(\d|[12]\d)$/;
const PARAGRAPHS = ['SOURCE-COMPUTER', 'OBJECT-COMPUTER', 'SPECIAL-NAMES', 'REPOSITORY'] as const;
const FOLLOWERS = [
  ...PARAGRAPHS,
  'INPUT-OUTPUT',
  'FILE-CONTROL',
  'DATA DIVISION',
  'PROCEDURE DIVISION',
  'END PROGRAM',
  'IDENTIFICATION',
];

function ordinal(context: Context): number {
  const { at } = context.cursor;
  const value = wholeNumber(context);
  return value >= 1 && value <= CHARACTER_COUNT
    ? value - 1
    : context.cursor.fail(`a character's ordinal is from 1 to ${CHARACTER_COUNT}`, at);
}

/** A number stands for the character at that place in the native order. */
function characterCodes(context: Context): number[] {
  if (context.cursor.peek().kind === 'number') return [ordinal(context)];
  return [...charactersOf(literal(context))].map((character) => character.charCodeAt(0));
}

/** character-range = literal [THRU literal] */
function characterRange(context: Context): number[] {
  const codes = characterCodes(context);
  if (!context.cursor.accept('THRU', 'THROUGH')) return codes;
  const [first, [last]] = [codes[0], characterCodes(context)];
  return Array.from(
    { length: Math.abs(last - first) + 1 },
    (_, step) => first + step * Math.sign(last - first),
  );
}

/**
 * alphabet = ALPHABET name IS (NATIVE | STANDARD-1 | STANDARD-2 | { character-range { ALSO
 *   literal } })
 */
function alphabet(context: Context): void {
  const { cursor, scope } = context;
  const name = cursor.name();
  cursor.accept('IS');
  if (cursor.sees('EBCDIC')) cursor.unsupported('the EBCDIC alphabet');
  if (cursor.accept('NATIVE', 'STANDARD-1', 'STANDARD-2', 'ASCII'))
    return scope.define({ kind: 'alphabet', name });
  const given = new Map<number, number>();
  let next = 0;
  do {
    for (const code of characterRange(context)) if (!given.has(code)) given.set(code, next++);
    while (cursor.accept('ALSO')) given.set(characterCodes(context)[0], next - 1);
  } while (seesLiteral(context));
  const ranks = Uint8Array.from(
    { length: CHARACTER_COUNT },
    (_, code) => given.get(code) ?? next++,
  );
  const order = [...new Set([...given.keys(), ...ranks.keys()])];
  const ends = [order[0], order[order.length - 1]].map((code) => String.fromCharCode(code));
  scope.define({ kind: 'alphabet', name, ranks, lowValue: ends[0], highValue: ends[1] });
}

/** class = CLASS name IS { character-range } */
function characterClass(context: Context): void {
  const { cursor, scope } = context;
  const name = cursor.name();
  cursor.accept('IS');
  const members = new Uint8Array(CHARACTER_COUNT);
  for (const code of cursor
    .list(
      () => seesLiteral(context),
      () => characterRange(context),
    )
    .flat())
    members[code] = 1;
  scope.define({ kind: 'class', name, members });
}

/** symbolic = SYMBOLIC CHARACTERS { { name } ARE { ordinal } } [IN alphabet] */
function symbolicCharacters(context: Context): void {
  const { cursor, scope } = context;
  const { at } = cursor;
  const codes = new Map<string, number>();
  do {
    const names = cursor.list(
      () => cursor.seesName(),
      () => cursor.name(),
    );
    cursor.accept('IS', 'ARE');
    for (const name of names) codes.set(name, ordinal(context));
  } while (cursor.seesName() && !(cursor.word() in DEVICES) && !SWITCH.test(cursor.word()));
  const ranks = cursor.accept('IN') ? takeDefinition(context, 'alphabet').ranks : undefined;
  for (const [name, code] of codes) {
    const bytes = String.fromCharCode(ranks?.indexOf(code) ?? code);
    scope.define({ kind: 'constant', name, value: { kind: 'figurative', bytes, at } });
  }
}

/** switch = SWITCH-n [IS name] { (ON | OFF) STATUS IS name } */
function externalSwitch({ cursor, scope }: Context, number: number): void {
  if (cursor.accept('IS') || cursor.seesName())
    scope.define({ kind: 'switch', name: cursor.name(), number });
  while (cursor.sees('ON', 'OFF')) {
    const on = cursor.expect('ON', 'OFF') === 'ON';
    cursor.accept('STATUS? IS?');
    scope.define({ kind: 'switch-status', name: cursor.name(), number, on });
  }
}

function currencySign(context: Context): void {
  const sign = literal(context);
  if (
    constantOf(sign) !== undefined ||
    !/^[^\dABCDPRSVXZ *+\-,.;()"=/]$/i.test(charactersOf(sign))
  ) {
    context.cursor.fail(
      'the currency sign must be one character that means nothing else in a PICTURE',
      sign.at,
    );
  }
  context.program.settings.currency = charactersOf(sign);
}

function specialName(context: Context): void {
  const { cursor, scope, program } = context;
  const [device, switchNumber] = [DEVICES[cursor.word()], SWITCH.exec(cursor.word())?.[1]];
  if (cursor.accept('ALPHABET')) alphabet(context);
  else if (cursor.accept('CLASS')) characterClass(context);
  else if (cursor.accept('SYMBOLIC CHARACTERS?')) symbolicCharacters(context);
  else if (cursor.accept('CURRENCY SIGN? IS?')) currencySign(context);
  else if (cursor.accept('DECIMAL-POINT IS? COMMA')) program.settings.decimalComma = true;
  else if (switchNumber !== undefined) {
    cursor.take();
    externalSwitch(context, Number(switchNumber));
  } else if (device) {
    cursor.take();
    cursor.accept('IS');
    scope.define({ kind: 'device', name: cursor.name(), device });
  } else if (cursor.peek().kind === 'word') cursor.unsupported(`${cursor.word()} in SPECIAL-NAMES`);
  else cursor.expected('a clause of SPECIAL-NAMES');
}

/** repository-entry = FUNCTION (ALL INTRINSIC | { name } [INTRINSIC]) */
function repositoryEntry({ cursor, program }: Context): void {
  const { bareFunctions } = program.settings;
  if (cursor.accept('PROGRAM')) return void cursor.take();
  if (!cursor.accept('FUNCTION')) cursor.unsupported(`${cursor.word()} in REPOSITORY`);
  if (cursor.accept('ALL INTRINSIC'))
    return INTRINSICS.forEach((_, name) => bareFunctions.add(name));
  while (cursor.peek().kind === 'word' && !cursor.accept('INTRINSIC') && !cursor.sees('FUNCTION')) {
    const word = cursor.take().text;
    bareFunctions.add(intrinsicName(word) ?? word);
  }
}

export function configurationSection(context: Context): void {
  const { cursor, program } = context;
  let collating: number | undefined;
  const clauses = {
    'SOURCE-COMPUTER': () => cursor.take(),
    'OBJECT-COMPUTER': () => {
      if (cursor.accept('SEQUENCE IS?')) collating = cursor.position;
      cursor.take();
    },
    'SPECIAL-NAMES': () => specialName(context),
    REPOSITORY: () => repositoryEntry(context),
  };
  for (
    let paragraph = cursor.oneOf(...PARAGRAPHS);
    paragraph;
    paragraph = cursor.oneOf(...PARAGRAPHS)
  ) {
    cursor.expect('.');
    while (!cursor.atEnd && !cursor.sees(...FOLLOWERS))
      if (!cursor.accept('.')) clauses[paragraph]();
  }
  if (collating === undefined) return;
  // The alphabet is named before SPECIAL-NAMES defines it.
  const {
    ranks,
    lowValue = '\0',
    highValue = '\xff',
  } = cursor.revisit(collating, () => takeDefinition(context, 'alphabet'));
  Object.assign(program.settings, { collating: ranks, lowValue, highValue });
}
