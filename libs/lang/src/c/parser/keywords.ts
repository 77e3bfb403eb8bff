import type { Token } from '../lexer/token.js';

function words(text: string): ReadonlySet<string> {
  return new Set(text.split(/\s+/));
}

export const BASIC_TYPE_WORDS = words(
  'void _Bool char short int long float double signed unsigned _Complex',
);
export const STORAGE_CLASSES = words('typedef extern static auto register');
export const QUALIFIERS = words('const volatile restrict');

/** What is refused by name wherever a type may begin. */
export const UNSUPPORTED_WORDS = words(
  '_Atomic _Thread_local __thread _Imaginary __int128 __float128 _Decimal32 _Decimal64 _Decimal128',
);

export const SPECIFIER_WORDS: ReadonlySet<string> = new Set([
  ...BASIC_TYPE_WORDS,
  ...STORAGE_CLASSES,
  ...QUALIFIERS,
  ...UNSUPPORTED_WORDS,
  ...words('struct union enum inline _Noreturn _Alignas __typeof__ __attribute__ __auto_type'),
]);

export const KEYWORDS: ReadonlySet<string> = new Set([
  ...SPECIFIER_WORDS,
  ...words(`if else switch case default while do for goto continue break return sizeof
    _Alignof _Generic _Static_assert __asm__ __label__ __real__ __imag__`),
]);

const GNU_SPELLINGS = new Map<string, string>(
  Object.entries({
    const: 'const',
    volatile: 'volatile',
    restrict: 'restrict',
    signed: 'signed',
    inline: 'inline',
    complex: '_Complex',
    alignof: '_Alignof',
    typeof: '__typeof__',
    attribute: '__attribute__',
    asm: '__asm__',
    real: '__real__',
    imag: '__imag__',
  }).flatMap(
    ([word, keyword]) =>
      [
        [`__${word}`, keyword],
        [`__${word}__`, keyword],
      ] as const,
  ),
);

/** Gives each keyword one spelling. `asm` and `typeof` are names in ISO C, except as GNU C uses them. */
export function withPlainKeywords(tokens: readonly Token[]): Token[] {
  return tokens.flatMap((token, n) => {
    if (token.kind !== 'name') return token;
    const { text } = token;
    if (text === '__extension__') return [];
    const isGnuWord =
      (text === 'asm' || text === 'typeof') && /^(\(|_*volatile_*|goto)$/.test(tokens[n + 1].text);
    const keyword = GNU_SPELLINGS.get(isGnuWord ? `__${text}` : text);
    return keyword ? { ...token, text: keyword } : token;
  });
}
