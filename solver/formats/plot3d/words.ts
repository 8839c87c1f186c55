// The ways to read the content of a Plot3D file: as text, or as binary in either byte order.
import { attempted, errorAt, InputError } from '../../case/problem.ts';
import { reportProgress } from '../../case/progress.ts';
import { LIMITS } from '../limits.ts';
import { quoted } from '../points/lines.ts';
import { decodeText, textStart } from '../text.ts';
import { matchingLayout, tooManyNodes, type Words } from './layout.ts';

/** Three coordinates and a blanking flag for each node, and a header. */
const MOST_NUMBERS = 4 * LIMITS.gridNodes + 3 * LIMITS.gridBlocks + 1;

const FIRST_INTEGERS = /^[ \t]*\d+(?:[ \t,;]+\d+)*[ \t,;]*$/m;

/** Fortran writes 1.5D-3, and 1.5-103 where the exponent leaves no room for its letter. */
const fortranNumber = (word: string) =>
  Number(word.replace(',', '.').replace(/d|(?<=\d)(?=[-+]\d+$)/i, 'e') || NaN);

export function textWords(text: string, name: string, hasDecimalCommas = false): Words {
  const start = FIRST_INTEGERS.exec(text)?.index ?? 0;
  const body = text.slice(start).replace(/[#!].*/g, '');
  let [values, length] = [new Float64Array(1024), 0];
  for (const { 0: word, index } of body.matchAll(hasDecimalCommas ? /[^\s;]+/g : /[^\s,;]+/g)) {
    const star = word.indexOf('*');
    const copies = star < 0 ? 1 : Number(word.slice(0, star));
    const value = Number(word) || fortranNumber(word.slice(star + 1));
    if (!(Math.abs(value) < 1e30 && Number.isInteger(copies) && copies > 0)) {
      const line = (text.slice(0, start) + body.slice(0, index)).split('\n').length;
      const message = `${quoted(word)} is not a usable number.`;
      throw new InputError(
        errorAt(`${name}, line ${line}`, 'grid/damaged', message, 'Export the grid file again.'),
      );
    }
    if (length + copies > MOST_NUMBERS) throw tooManyNodes(name);
    if (length + copies > values.length) {
      const shorter = values;
      values = new Float64Array(2 * (length + copies));
      values.set(shorter);
    }
    values.fill(value, length, (length += copies));
    if (index % 4096 === 0) reportProgress('Reading the grid', index / body.length);
  }
  const lines = body.split('\n', 3 * LIMITS.gridBlocks).filter((line) => line.trim() !== '');
  const headerLines = lines.slice(0, lines.findIndex((line) => !FIRST_INTEGERS.test(line)) >>> 0);
  const at = (index: number) => values[index];
  const records = headerLines.map((line) => line.match(/\d+/g)?.length ?? 0);
  return {
    description: 'text',
    length,
    integerWidth: 1,
    realWidths: [1],
    integerAt: at,
    realAt: at,
    records,
  };
}

/** Where there is no decimal point, commas may stand for it. The header's counts then tell. */
function textReadings(text: string, name: string): Words[] {
  const isInDoubt = /\d,\d/.test(text) && !/\d\.\d+[\s,e]/i.test(text.slice(-1000));
  const withCommas = isInDoubt ? attempted(() => textWords(text, name, true)) : undefined;
  return withCommas && matchingLayout([withCommas]) ? [withCommas] : [textWords(text, name)];
}

const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** Fortran puts the length of a record before it and after it. Gives those that are whole. */
function recordsOf(bytes: Uint8Array, isLittle: boolean, markWidth: number): Uint8Array[] {
  const view = viewOf(bytes);
  const markAt = (at: number) => {
    if (at + markWidth > bytes.length) return NaN;
    return markWidth === 4 ? view.getUint32(at, isLittle) : Number(view.getBigUint64(at, isLittle));
  };
  const records: Uint8Array[] = [];
  for (let at = 0; markAt(at) > 0 && markAt(at + markWidth + markAt(at)) === markAt(at);) {
    records.push(bytes.subarray(at + markWidth, at + markWidth + markAt(at)));
    at += markAt(at) + 2 * markWidth;
  }
  return records;
}

function binaryWords(bytes: Uint8Array, isLittle: boolean, records?: Uint8Array[]): Words {
  const view = viewOf(records ? Buffer.concat(records) : bytes);
  return {
    description: `${records ? 'Fortran records' : 'binary'}, ${isLittle ? 'little' : 'big'}-endian`,
    length: view.byteLength,
    integerWidth: 4,
    realWidths: [4, 8],
    integerAt: (at) => view.getInt32(at, isLittle),
    realAt: (at, width) =>
      width === 4 ? view.getFloat32(at, isLittle) : view.getFloat64(at, isLittle),
    records: records?.map(({ length }) => length) ?? [],
    hasRecords: records !== undefined,
  };
}

export function readingsOf(bytes: Uint8Array, name: string): Words[] {
  if (textStart(bytes) !== undefined) return textReadings(decodeText(bytes, name), name);
  return [true, false].flatMap((isLittle) => [
    ...[4, 8]
      .map((markWidth) => recordsOf(bytes, isLittle, markWidth))
      .filter(({ length }) => length > 0)
      .map((records) => binaryWords(bytes, isLittle, records)),
    binaryWords(bytes, isLittle),
  ]);
}
