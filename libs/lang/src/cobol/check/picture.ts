// PICTURE character-strings.
import { CompileError, type Location } from '../../source/index.js';
import type { Editing, Picture, Settings } from '../tree/data.js';

export const MOST_DIGITS = 38;
export const LARGEST_ITEM = 256 * 1024 * 1024;
const LONGEST_EDITED = 4096;

type Fail = (reason: string) => never;
type Run = readonly [symbol: string, count: number];

export function plainPicture(category: Picture['category'], size: number): Picture {
  return { category, size, digits: 0, scale: 0, signed: false };
}

export function integerPicture(digits: number, signed: boolean): Picture {
  return { category: 'numeric', size: digits, digits, scale: 0, signed };
}

/** Symbols as they are without SPECIAL-NAMES, with `c` for CR and `d` for DB. */
function runsOf(
  text: string,
  settings: Settings,
  constant: (name: string) => number | undefined,
  fail: Fail,
): Run[] {
  const swapped: Record<string, string> = settings.decimalComma ? { ',': '.', '.': ',' } : {};
  const matches = text.toUpperCase().matchAll(/(CR|DB|.)(?:\(([^()]*)\))?/g);
  return [...matches].map(([, written, repeat]): Run => {
    const count =
      repeat === undefined ? 1 : /^\d+$/.test(repeat) ? Number(repeat) : constant(repeat);
    if (!count || count < 0) fail(`(${repeat}) is not a count of one or more`);
    if (written === settings.currency.toUpperCase()) return ['$', count];
    if (written.length === 2) return [written[0].toLowerCase(), count];
    if (written === 'N') fail('national data is not supported');
    if (written === 'E') fail('floating-point editing is not supported');
    if ('()'.includes(written)) fail('its parentheses do not hold a count after a symbol');
    if (!/[AX9SVPZ*+\-B0/,.]/.test(written)) fail(`'${written}' is not a picture symbol`);
    return [swapped[written] ?? written, count];
  });
}

function countOf(symbols: string, among: string): number {
  return [...symbols].filter((symbol) => among.includes(symbol)).length;
}

/** `positions` has a 9 for each digit, a P for each implied zero and a V for the point. */
function scaleOf(positions: string, fail: Fail): number {
  if (!/^(9*V?9*|9*P+V?|V?P+9+)$/.test(positions))
    fail('P must stand at one end, next to the point');
  if (/^V?P/.test(positions)) return countOf(positions, 'P9');
  return positions.includes('P')
    ? -countOf(positions, 'P')
    : (positions.split('V')[1]?.length ?? 0);
}

/** The first of a floating string becomes `f`, which holds no digit, and the others `F`. */
function editingOf(symbols: string, fail: Fail): Editing {
  const floats = [...'$+-'].filter((symbol) => countOf(symbols, symbol) > 1);
  const suppressors = [...'Z*'].filter((symbol) => symbols.includes(symbol));
  if (floats.length + suppressors.length > 1) fail('it has more than one kind of zero suppression');
  const floating = floats.at(0);
  const pattern = floating ? symbols.replace(floating, 'f').replaceAll(floating, 'F') : symbols;
  if (countOf(pattern, '+-cd') + Number(floating !== undefined && floating !== '$') > 1)
    fail('it has more than one sign');
  if (/[cd]./.test(pattern)) fail('CR and DB must come last');
  if (/[9ZF*].*[+-].*[9ZF*]/.test(pattern)) fail('a sign must come first or last');
  if (/9.*[ZFf*]|[.V].*[ZF*].*9/.test(pattern))
    fail('zero suppression cannot follow a 9, or stop after the point');
  return { pattern, floating };
}

function numericPicture(symbols: string, fail: Fail): Picture {
  if (countOf(symbols, 'V.') > 1) fail('it has more than one decimal point');
  if (symbols.lastIndexOf('S') > 0) fail('S must come first, and only once');
  const edited = /[^9SVP]/.test(symbols);
  if (edited && symbols.includes('S')) fail('S cannot be used with editing symbols');
  const editing = edited ? editingOf(symbols, fail) : undefined;
  const positions = (editing?.pattern ?? symbols)
    .replace(/[ZF*]/g, '9')
    .replace('.', 'V')
    .replace(/[^9VP]/g, '');
  const digits = countOf(positions, '9');
  if (countOf(positions, '9P') === 0) fail('it has no place for a digit');
  if (countOf(positions, '9P') > MOST_DIGITS) fail(`a number has at most ${MOST_DIGITS} digits`);
  return {
    category: edited ? 'numeric-edited' : 'numeric',
    size: symbols.length - countOf(symbols, 'SVP') + countOf(symbols, 'cd'),
    digits,
    scale: scaleOf(positions, fail),
    signed: /[S+\-cd]/.test(symbols),
    editing,
  };
}

export function parsePicture(
  text: string,
  at: Location,
  settings: Settings,
  constant: (name: string) => number | undefined = () => undefined,
): Picture {
  const fail: Fail = (reason) => {
    throw new CompileError(`PICTURE ${text} is not valid: ${reason}`, at);
  };
  const runs = runsOf(text, settings, constant, fail);
  const used = runs.map(([symbol]) => symbol).join('');
  const size = runs.reduce((total, [, count]) => total + count, 0);
  if (size > LARGEST_ITEM) fail(`an item has at most ${LARGEST_ITEM} characters`);
  const isText = /[AX]/.test(used);
  if (isText && !/[^AX9]/.test(used))
    return plainPicture(/[X9]/.test(used) ? 'alphanumeric' : 'alphabetic', size);
  if (size > LONGEST_EDITED) fail('it is too long');
  const symbols = runs.map(([symbol, count]) => symbol.repeat(count)).join('');
  if (!isText) return numericPicture(symbols, fail);
  if (/[^AX9B0/]/.test(used)) fail('A and X go only with 9, B, 0 and /');
  return { ...plainPicture('alphanumeric-edited', size), editing: { pattern: symbols } };
}
