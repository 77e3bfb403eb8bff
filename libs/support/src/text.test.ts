import { expect, test } from 'vitest';
import { decodeText } from './text.js';

const clean = 'SEQ -- café\n  SKIP\n';

test.each([
  ['UTF-8 with a byte order mark', Buffer.from(`\ufeff${clean}`)],
  ['UTF-16LE', Buffer.from(`\ufeff${clean}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(`\ufeff${clean}`, 'utf16le').swap16()],
  ['UTF-16 without a mark', Buffer.from(clean, 'utf16le')],
  ['Latin-1', Buffer.from(clean, 'latin1')],
  ['CRLF', Buffer.from(clean.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(clean.replaceAll('\n', '\r'))],
  ['no last newline', Buffer.from(clean.trimEnd())],
  ['a DOS end mark with padding', Buffer.from(`${clean}\x1a\0\0junk`)],
])('%s reads like a clean file', (_name, bytes) => {
  expect(decodeText(bytes)).toBe(clean);
});
