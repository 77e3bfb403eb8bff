const DOS_END_MARK = '\x1a';
const SNIFFED_BYTES = 512;

/** UTF-16 by its byte order mark or, without one, by the zero halves of its ASCII characters. */
function utf16Encoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, SNIFFED_BYTES);
  const zeros = [0, 0];
  head.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  const most = head.length / 4;
  if (zeros[1] > most && zeros[0] === 0) return 'utf-16le';
  if (zeros[0] > most && zeros[1] === 0) return 'utf-16be';
  return undefined;
}

function decodeCharacters(bytes: Uint8Array): string {
  const utf16 = utf16Encoding(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  }
}

/**
 * Reads a text file as people save it: UTF-8, UTF-16 or Latin-1, with or without a byte order mark
 * or a DOS end mark, and with any line ending. Every line of the result ends with `\n`.
 */
export function decodeText(bytes: Uint8Array): string {
  const [body] = decodeCharacters(bytes).split(DOS_END_MARK, 1);
  const text = body.replace(/\r+\n|\r/g, '\n');
  return text === '' || text.endsWith('\n') ? text : `${text}\n`;
}
