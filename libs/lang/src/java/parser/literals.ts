import type { Expression } from './ast.js';
import type { SyntaxNode } from './syntax-tree.js';

const ESCAPES: Readonly<Record<string, string>> = {
  b: '\b',
  t: '\t',
  n: '\n',
  f: '\f',
  r: '\r',
  s: ' ',
  '"': '"',
  "'": "'",
  '\\': '\\',
};

/** The most negative numbers can be written only after a minus sign. */
export function integerLiteral(node: SyntaxNode, isNegated = false): Expression {
  const isLong = /l$/i.test(node.text);
  const digits = node.text.replace(/_|l$/gi, '');
  const isOctal = /^0\d/.test(digits);
  if (/^0o/i.test(digits) || (isOctal && /[89]/.test(digits)))
    node.fail(`malformed number: ${node.text}`);
  const magnitude = BigInt(isOctal ? `0o${digits}` : digits);
  const bits = isLong ? 64 : 32;
  const most = digits.startsWith('0')
    ? (1n << BigInt(bits)) - 1n
    : (1n << BigInt(bits - 1)) - (isNegated ? 0n : 1n);
  if (magnitude > most) node.fail(`integer number too large: ${node.text}`);
  const value = BigInt.asIntN(bits, isNegated ? -magnitude : magnitude);
  return isLong
    ? { kind: 'literal', at: node.at, type: 'long', value }
    : { kind: 'literal', at: node.at, type: 'int', value: Number(value) };
}

function hexadecimalValue(digits: string): number {
  const [mantissa, exponent = '0'] = digits.slice(2).split(/p/i);
  const [whole, fraction = ''] = mantissa.split('.');
  const scale = Number(exponent) - 4 * fraction.length;
  // Two steps, since the power alone may be out of range when the product is not.
  const half = Math.trunc(scale / 2);
  return Number(BigInt(`0x0${whole}${fraction}`)) * 2 ** half * 2 ** (scale - half);
}

export function floatingLiteral(node: SyntaxNode): Expression {
  const type = /f$/i.test(node.text) ? 'float' : 'double';
  const digits = node.text.replace(/_|[fd]$/gi, '');
  const isHexadecimal = /^0x/i.test(digits);
  const wide = isHexadecimal ? hexadecimalValue(digits) : Number(digits);
  const value = type === 'float' ? Math.fround(wide) : wide;
  if (Number.isNaN(value)) node.fail(`malformed number: ${node.text}`);
  if (value === Infinity) node.fail('floating-point number too large');
  const [mantissa] = digits.split(isHexadecimal ? /p/i : /e/i);
  if (value === 0 && /[1-9a-f]/i.test(mantissa)) node.fail('floating-point number too small');
  return { kind: 'literal', at: node.at, type, value };
}

function unescaped(node: SyntaxNode): string {
  const escapes = /\\(?:u+([\da-fA-F]{4})|([0-3][0-7]{2}|[0-7]{1,2})|([^]))/g;
  return node.text
    .slice(1, -1)
    .replace(escapes, (_, unicode?: string, octal?: string, letter?: string) => {
      if (unicode) return String.fromCharCode(parseInt(unicode, 16));
      if (octal) return String.fromCharCode(parseInt(octal, 8));
      return ESCAPES[letter ?? ''] ?? node.fail(`illegal escape character: \\${letter}`);
    });
}

export function stringLiteral(node: SyntaxNode): Expression {
  if (node.text.startsWith('"""')) node.refuse('text blocks');
  if (node.text.includes('\n')) node.fail('unclosed string literal');
  return { kind: 'literal', at: node.at, type: 'String', value: unescaped(node) };
}

export function characterLiteral(node: SyntaxNode): Expression {
  const text = unescaped(node);
  if (text.length !== 1) node.fail('a character literal must hold exactly one character');
  return { kind: 'literal', at: node.at, type: 'char', value: text.charCodeAt(0) };
}
