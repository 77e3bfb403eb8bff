// The intrinsic functions. Those that are not constants are routines, `cob_function_NAME`.
import { CompileError, type Location } from '../../source/index.js';
import { type FunctionCall, type Value, integer } from '../tree/values.js';
import { variableTableIn } from './items.js';
import { categoryOf, isNumeric, refuse } from './operands.js';

interface Signature {
  /** `same` is a number if the arguments are numbers. */
  readonly result: 'number' | 'text' | 'same';
  readonly numericArguments: boolean;
  readonly least: number;
  readonly most: number;
}

/** The runtime keeps this many results alive at once, less a few for the statement itself. */
const ANY = 200;

function family(
  names: string,
  result: Signature['result'],
  takes: 'numbers' | 'any',
  least: number,
  most = least,
): [string, Signature][] {
  return names
    .split(' ')
    .map((name) => [name, { result, numericArguments: takes === 'numbers', least, most }]);
}

export const INTRINSICS: ReadonlyMap<string, Signature> = new Map([
  ...family('E PI SECONDS-PAST-MIDNIGHT', 'number', 'numbers', 0),
  ...family('ABS FACTORIAL FRACTION-PART INTEGER INTEGER-PART SIGN', 'number', 'numbers', 1),
  ...family('ACOS ASIN ATAN COS EXP EXP10 LOG LOG10 SIN SQRT TAN', 'number', 'numbers', 1),
  ...family(
    'DATE-OF-INTEGER DAY-OF-INTEGER INTEGER-OF-DATE INTEGER-OF-DAY',
    'number',
    'numbers',
    1,
  ),
  ...family('TEST-DATE-YYYYMMDD TEST-DAY-YYYYDDD', 'number', 'numbers', 1),
  ...family('DATE-TO-YYYYMMDD DAY-TO-YYYYDDD YEAR-TO-YYYY', 'number', 'numbers', 1, 3),
  ...family('ANNUITY MOD REM', 'number', 'numbers', 2),
  ...family(
    'MEAN MEDIAN MIDRANGE RANGE STANDARD-DEVIATION SUM VARIANCE',
    'number',
    'numbers',
    1,
    ANY,
  ),
  ...family('PRESENT-VALUE', 'number', 'numbers', 2, ANY),
  ...family('RANDOM', 'number', 'numbers', 0, 1),
  ...family('MAX MIN', 'same', 'any', 1, ANY),
  ...family('ORD-MAX ORD-MIN', 'number', 'any', 1, ANY),
  ...family('LENGTH NUMVAL ORD STORED-CHAR-LENGTH TEST-NUMVAL', 'number', 'any', 1),
  ...family('HIGHEST-ALGEBRAIC LOWEST-ALGEBRAIC', 'number', 'any', 1),
  ...family('NUMVAL-C TEST-NUMVAL-C', 'number', 'any', 1, 2),
  ...family('CURRENT-DATE MODULE-ID WHEN-COMPILED', 'text', 'any', 0),
  ...family('CHAR', 'text', 'numbers', 1),
  ...family('LOWER-CASE REVERSE UPPER-CASE', 'text', 'any', 1),
  ...family('TRIM', 'text', 'any', 1, 2),
  ...family('CONCATENATE', 'text', 'any', 1, ANY),
  ...family('SUBSTITUTE SUBSTITUTE-CASE', 'text', 'any', 3, ANY),
]);

const SYNONYMS: Readonly<Record<string, string | undefined>> = {
  'BYTE-LENGTH': 'LENGTH',
  'LENGTH-AN': 'LENGTH',
  CONCAT: 'CONCATENATE',
};

export function intrinsicName(word: string): string | undefined {
  const name = SYNONYMS[word] ?? word;
  return INTRINSICS.has(name) ? name : undefined;
}

/** The length of a value, which is a literal wherever it is known before the run. */
export function lengthOf(value: Value, at: Location): Value {
  if (value.kind === 'text' || value.kind === 'figurative') return integer(value.bytes.length, at);
  if (value.kind === 'number') return integer(value.digits, at);
  if (value.kind === 'reference' && !value.slice && !variableTableIn(value.item))
    return integer(value.item.size, at);
  return { kind: 'function', name: 'LENGTH', numeric: true, operands: [value], at };
}

/** The highest or the lowest number that an item can hold. */
export function algebraicLimit(value: Value, highest: boolean, at: Location): Value {
  const item =
    value.kind === 'reference' && categoryOf(value).startsWith('numeric') ? value.item : undefined;
  if (!item || item.usage === 'float') return refuse(value, 'is not a fixed-point item');
  const { digits, scale, signed } = item.picture;
  const fillsBytes = !['display', 'packed', 'binary'].includes(item.usage);
  const count = fillsBytes ? 2n ** BigInt(8 * item.size - Number(signed)) : 10n ** BigInt(digits);
  const limit =
    (highest ? count - 1n : signed ? BigInt(!fillsBytes) - count : 0n) *
    10n ** BigInt(Math.max(0, -scale));
  const shown = Math.max(`${limit}`.replace('-', '').length, scale);
  return {
    kind: 'number',
    value: limit,
    scale: Math.max(0, scale),
    digits: shown,
    signed: limit < 0n,
    at,
  };
}

/** The time of compiling, in UTC, in the form of CURRENT-DATE. */
export function whenCompiled(at: Location): Value {
  const digits = new Date().toISOString().replace(/\D/g, '').slice(0, 'YYYYMMDDHHMMSShh'.length);
  return { kind: 'text', bytes: `${digits}+0000`, at };
}

export function intrinsicCall(
  name: string,
  operands: readonly Value[],
  at: Location,
): FunctionCall {
  const signature = INTRINSICS.get(name);
  if (!signature) throw new CompileError(`FUNCTION ${name} is not supported`, at);
  const { result, numericArguments, least, most } = signature;
  if (operands.length < least || operands.length > most) {
    const count = least === most ? `${least}` : `${least} to ${most}`;
    throw new CompileError(
      `FUNCTION ${name} takes ${count} argument${most === 1 ? '' : 's'}, not ${operands.length}`,
      at,
    );
  }
  if (name.startsWith('SUBSTITUTE') && operands.length % 2 === 0) {
    throw new CompileError(`FUNCTION ${name} takes a text and then pairs of texts`, at);
  }
  // GnuCOBOL reads a number out of any item, and programs pass it dates that are held in groups.
  const wrong = operands.find(
    (each) => numericArguments && (each.kind === 'text' || categoryOf(each) === 'pointer'),
  );
  if (wrong) refuse(wrong, `is not numeric, as FUNCTION ${name} needs`);
  const numeric = result === 'same' ? operands.every(isNumeric) : result === 'number';
  return { kind: 'function', name, numeric, operands, at };
}
