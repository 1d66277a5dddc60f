import { refuseKnownBinary } from './foreign.ts';
import { FileError, refuseIfLarge } from './problems.ts';

function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a mark, the digits and separators of a table still leave a zero in every other byte.
  const zeros = [0, 0];
  const start = bytes.subarray(0, 2000);
  start.forEach((byte, index) => (zeros[index % 2]! += Number(byte === 0)));
  const [even = 0, odd = 0] = zeros;
  if (Math.max(even, odd) <= start.length / 20) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** Russian words are runs of high bytes in Windows-1251. In a Western file they stand alone, as in "m³". */
function looksRussian(bytes: Uint8Array): boolean {
  const numeroSign = 0xb9;
  const isLatin = (byte = 0): boolean => (byte | 32) >= 97 && (byte | 32) <= 122;
  return bytes.some(
    (byte, i) => (byte >= 0xc0 || byte === numeroSign) && !isLatin(bytes[i - 1]) && !isLatin(bytes[i + 1]),
  );
}

/** UTF-8 or UTF-16, with or without a mark, or Windows-1251. Line ends become \n. */
export function decodeText(bytes: Uint8Array): string {
  refuseIfLarge(bytes.length);
  refuseKnownBinary(bytes);
  let text: string;
  try {
    text = new TextDecoder(utf16Order(bytes) ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    // A file that is marked as UTF-8 stays so despite a stray byte.
    const legacy = looksRussian(bytes) ? 'windows-1251' : 'windows-1252';
    text = new TextDecoder(bytes[0] === 0xef && bytes[1] === 0xbb ? 'utf-8' : legacy).decode(bytes);
  }
  if (text.includes('\0')) throw new FileError({ code: 'file-unreadable' });
  // Old Windows programs end a file with Ctrl-Z.
  const body = text.endsWith('\x1a') ? text.slice(0, -1) : text;
  return body
    .replace(/\r+\n?/g, (end) => (end.endsWith('\n') ? '\n' : '\n'.repeat(end.length)))
    .replaceAll('\ufeff', '');
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new FileError({ code: 'file-not-json', reason: (error as Error).message });
  }
}

export const looksLikeJson = (text: string): boolean => /^\s*(\{|\[\s*[{\]])/.test(text);
