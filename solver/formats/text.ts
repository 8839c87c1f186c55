import { isUtf8 } from 'node:buffer';
import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import { errorAt, InputError } from '../case/problem.ts';

/** UTF-32 comes first, because its little-endian mark begins like that of UTF-16. */
const BYTE_ORDER_MARKS = {
  'utf-32le': [0xff, 0xfe, 0, 0],
  'utf-32be': [0, 0, 0xfe, 0xff],
  'utf-16le': [0xff, 0xfe],
  'utf-16be': [0xfe, 0xff],
};

const SAMPLE_BYTES = 65_536;

/** Any control character but tabs, line ends and form feeds. */
const CONTROL = /[^\P{Cc}\t\n\v\f\r\x7f-\x9f]/u;

/** Text that is mostly digits and Latin letters has a zero in every second byte. */
function unmarkedUtf16(sample: Uint8Array): string | undefined {
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  const [even, odd] = zeros.map((count) => (2 * count) / sample.length);
  if (odd > 0.5 && even < 0.1) return 'utf-16le';
  return even > 0.5 && odd < 0.1 ? 'utf-16be' : undefined;
}

/** Detection needs whole words. A stray µ, ° or é is nearly always Western European. */
function codePageOf(sample: Uint8Array): string {
  const words = Buffer.from(sample)
    .toString('latin1')
    .match(/[\x80-\xff][\x40-\xff]?[\x80-\xff]{2}[^\n]*/g);
  const guesses = words ? analyse(Buffer.from(words.join(' '), 'latin1')) : [];
  const best = guesses.find(({ name }) => !name.startsWith('UTF') && iconv.encodingExists(name));
  return best && best.name !== 'ISO-8859-1' ? best.name : 'windows-1252';
}

/** A stray byte, as from a pasted word, does not undo the UTF-8 round it. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  if (isUtf8(bytes)) return true;
  const wide = Buffer.from(bytes)
    .toString()
    .replace(/\p{ASCII}+/gu, '');
  const strays = wide.length - wide.replaceAll('\ufffd', '').length;
  return 2 * strays < wide.length;
}

const UTF8_RUN_OR_STRAY =
  /((?:[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})+)|[\x80-\xff]/g;

/** UTF-8, in which any stray byte is read as Western European. */
function decodeWithStrays(bytes: Uint8Array): string {
  if (isUtf8(bytes)) return Buffer.from(bytes).toString();
  return latin1Start(bytes, bytes.length).replace(UTF8_RUN_OR_STRAY, (found, run?: string) =>
    iconv.decode(Buffer.from(found, 'latin1'), run ? 'utf-8' : 'windows-1252'),
  );
}

function encodingOf(bytes: Uint8Array, codePage?: string): string {
  const marked = Object.entries(BYTE_ORDER_MARKS).find(([, mark]) =>
    mark.every((byte, index) => bytes[index] === byte),
  );
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  return (
    marked?.[0] ??
    unmarkedUtf16(sample) ??
    (isMostlyUtf8(bytes) ? 'utf-8' : (codePage ?? codePageOf(sample)))
  );
}

/** A character for each of the first bytes, in which to look for a format's marks. */
export const latin1Start = (bytes: Uint8Array, length = SAMPLE_BYTES) =>
  Buffer.from(bytes.subarray(0, length)).toString('latin1');

/** The start of a file as text, or nothing if it is binary. */
export function textStart(bytes: Uint8Array): string | undefined {
  try {
    return decodeText(bytes.subarray(0, SAMPLE_BYTES), '');
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/**
 * Text in any common encoding, with \n for line ends. The code page is one that the file declares.
 * Throws an InputError for a binary file.
 */
export function decodeText(bytes: Uint8Array, fileName: string, codePage?: string): string {
  const encoding = encodingOf(bytes, codePage);
  const decoded =
    encoding === 'utf-8' ? decodeWithStrays(bytes) : iconv.decode(Buffer.from(bytes), encoding);
  // DOS programs end a file with Ctrl-Z, and joined files have byte-order marks inside.
  const text = (decoded.endsWith('\x1a') ? decoded.slice(0, -1) : decoded).replaceAll('\ufeff', '');
  if (CONTROL.test(text)) {
    const remedy = 'Save it as plain text; from a spreadsheet, as CSV.';
    throw new InputError(errorAt(fileName, 'file/not-text', 'The file is not text.', remedy));
  }
  return text.replace(/\r\r?\n|[\r\x85\u2028\u2029]/g, '\n');
}
