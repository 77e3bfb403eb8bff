import { decodeText } from '#support';
import type { HostFile } from '../types.js';
import { MemoryFile } from './memory-file.js';

const LARGEST_CLEANED_BYTES = 64 * 1024 * 1024;
const UTF16_MARK = /^(\xff\xfe|\xfe\xff)/;
const UTF8_MARK = /^\xef\xbb\xbf/;
const DOS_END_MARK = '\x1a';

function cleaned(bytes: Uint8Array): Uint8Array | undefined {
  // Latin-1 maps bytes to characters one to one, so the file's own encoding comes through.
  const text = Buffer.from(bytes).toString('latin1');
  if (UTF16_MARK.test(text)) return Buffer.from(decodeText(bytes));
  // Programs written for Unix open binary files as text, and get them unchanged.
  if (text.includes('\0')) return undefined;
  let end = text.length;
  while (text[end - 1] === DOS_END_MARK) end--;
  const clean = text.slice(0, end).replace(UTF8_MARK, '').replaceAll('\r\n', '\n');
  return clean.length === text.length ? undefined : Buffer.from(clean, 'latin1');
}

/** A file opened to be read as text: without a byte order mark, CR before LF or DOS end mark. */
export function asTextFile(file: HostFile): HostFile {
  const size = file.size();
  const bytes = size <= LARGEST_CLEANED_BYTES ? cleaned(file.read(0, size)) : undefined;
  if (!bytes) return file;
  file.close();
  return new MemoryFile(bytes);
}
