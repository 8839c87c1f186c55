// A DXF file, text or binary, as its records of numbered groups.
import iconv from 'iconv-lite';
import { errorAt, InputError } from '../../case/problem.ts';
import { reportProgress } from '../../case/progress.ts';
import { quoted } from '../points/lines.ts';
import { decodeText, latin1Start } from '../text.ts';

const BINARY_MARK = 'AutoCAD Binary DXF\r\n\x1a\0';
const FIRST_SECTION = /^[ \t]*0[ \t]*\n(\n?)[ \t]*SECTION[ \t]*$/im;
export const EXPORT_AGAIN = 'Export the drawing again from your CAD program.';

/** No curve comes near this size, and its square is still a number. */
const LARGEST_VALUE = 1e30;

export const damaged = (place: string, message: string) =>
  new InputError(errorAt(place, 'dxf/damaged', message, EXPORT_AGAIN));

/** An entity, a table's entry or the start of a section: a group 0 and the groups after it. */
export class DxfRecord {
  readonly codes: number[] = [];
  readonly values: (string | number)[] = [];
  /** The vertices of a POLYLINE. */
  vertices?: DxfRecord[];
  readonly type: string;
  /** The file, and the line or byte. */
  readonly place: string;

  constructor(type: string, place: string) {
    this.type = type;
    this.place = place;
  }

  text(code: number): string | undefined {
    const at = this.codes.indexOf(code);
    if (at < 0) return undefined;
    return String(this.values[at]).replace(/\\U\+([\da-f]{4})/gi, (_, digits: string) =>
      String.fromCharCode(parseInt(digits, 16)),
    );
  }

  numberAt(at: number): number {
    const given = this.values[at];
    const value = typeof given === 'number' ? given : Number(given.replace(',', '.') || NaN);
    if (Math.abs(value) < LARGEST_VALUE) return value;
    const message = `Group ${this.codes[at]} of this ${this.type} is ${quoted(String(given))}, which is not a usable number.`;
    throw damaged(this.place, message);
  }

  number(code: number, fallback = 0): number {
    const at = this.codes.indexOf(code);
    return at < 0 ? fallback : this.numberAt(at);
  }

  numbers(code: number): number[] {
    return this.codes.flatMap((each, at) => (each === code ? this.numberAt(at) : []));
  }

  hasFlag(bit: number): boolean {
    return (this.number(70) & bit) !== 0;
  }

  /** The point whose x has this code. */
  point(code: number): number[] {
    return [this.number(code), this.number(code + 10), this.number(code + 20)];
  }

  points(code: number): number[][] {
    const [xs, ys, zs] = [code, code + 10, code + 20].map((each) => this.numbers(each));
    if (xs.length !== ys.length)
      throw damaged(this.place, `A point of this ${this.type} lacks x or y.`);
    return xs.map((x, n) => [x, ys[n], zs.at(n) ?? 0]);
  }
}

type AddGroup = (code: number, value: string | number, position: number) => boolean;

function codePageOf(bytes: Uint8Array): string | undefined {
  const page = /\$DWGCODEPAGE[^]{1,12}?ANSI_(\d+)/i.exec(latin1Start(bytes))?.[1];
  return page && iconv.encodingExists(`cp${page}`) ? `cp${page}` : undefined;
}

function readText(bytes: Uint8Array, name: string, add: AddGroup) {
  const text = decodeText(bytes, name, codePageOf(bytes));
  const start = FIRST_SECTION.exec(text);
  if (!start) throw damaged(name, 'The file has no SECTION, so it is not a DXF drawing.');
  let [at, line] = [start.index, text.slice(0, start.index).split('\n').length - 1];
  function nextLine() {
    const end = text.indexOf('\n', at);
    const content = text.slice(at, end < 0 ? undefined : end).trim();
    at = end < 0 ? text.length : end + 1;
    if (++line % 50_000 === 0) reportProgress('Reading the drawing', at / text.length);
    return content;
  }
  const isDoubleSpaced = start[1] !== '';
  while (at < text.length) {
    const code = nextLine();
    if (code === '') continue;
    if (!/^-?\d{1,4}$/.test(code)) {
      throw damaged(`${name}, line ${line}`, `${quoted(code)} stands where a group code should.`);
    }
    if (isDoubleSpaced) nextLine();
    if (!add(Number(code), nextLine(), line)) return;
  }
}

/** The ranges of group codes whose values are numbers, by their width in bytes. */
const REALS = [10, 59, 110, 149, 210, 239, 460, 469, 1010, 1059];
const INTEGERS: [number, number[]][] = [
  [2, [60, 79, 170, 179, 270, 289, 370, 389, 400, 409, 1060, 1070]],
  [4, [90, 99, 420, 429, 440, 459, 1071, 1071]],
  [8, [160, 169]],
  [1, [290, 299]],
];
const CHUNKS = [310, 319, 1004, 1004];

const isAmong = (code: number, ranges: number[]) =>
  ranges.some((low, n) => n % 2 === 0 && code >= low && code <= ranges[n + 1]);

function readBinary(bytes: Uint8Array, add: AddGroup) {
  const data = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const isUnicode = /AC10(2[1-9]|[3-9])/.test(latin1Start(bytes, 200));
  const encoding = isUnicode ? 'utf-8' : (codePageOf(bytes) ?? 'cp1252');
  let at = BINARY_MARK.length;
  // Until release 12 a code has one byte, or 255 and then two.
  const hasShortCodes = data[at + 1] !== 0;
  const take = (width: number) => (at += width) - width;
  function nextValue(code: number) {
    if (isAmong(code, REALS)) return data.readDoubleLE(take(8));
    const width = INTEGERS.find(([, ranges]) => isAmong(code, ranges))?.[0];
    if (width) return data.readIntLE(take(width), Math.min(width, 4));
    if (isAmong(code, CHUNKS)) return take(1 + data.readUInt8(at));
    const end = data.indexOf(0, at);
    if (end < 0) throw new RangeError('The text has no end.');
    return iconv.decode(data.subarray(take(end + 1 - at), end), encoding);
  }
  try {
    for (let count = 1; ; count++) {
      const start = at;
      const short = hasShortCodes ? data.readUInt8(take(1)) : 255;
      const code = short === 255 ? data.readUInt16LE(take(2)) : short;
      if (!add(code, nextValue(code), start)) return;
      if (count % 25_000 === 0) reportProgress('Reading the drawing', at / data.length);
    }
  } catch (error) {
    // The data have run out. Whether too early shows in the sections.
    if (!(error instanceof RangeError)) throw error;
  }
}

export const isBinaryDxf = (bytes: Uint8Array) =>
  latin1Start(bytes, BINARY_MARK.length) === BINARY_MARK;

export const startsLikeDxf = (text: string) => FIRST_SECTION.test(text);

/** Hands over each record once it is whole. */
export function readRecords(bytes: Uint8Array, name: string, take: (record: DxfRecord) => void) {
  const isBinary = isBinaryDxf(bytes);
  const measure = `${name}, ${isBinary ? 'byte' : 'line'} `;
  let record = new DxfRecord('', name);
  const add: AddGroup = (code, value, position) => {
    if (code === 0) {
      take(record);
      record = new DxfRecord(String(value).toUpperCase(), measure + String(position));
    } else {
      record.codes.push(code);
      record.values.push(value);
    }
    return record.type !== 'EOF';
  };
  if (isBinary) readBinary(bytes, add);
  else readText(bytes, name, add);
  take(record);
}
