// The triangles of an STL file, each with corners of its own.
import { formatCount } from '../../case/display.ts';
import { errorAt, InputError } from '../../case/problem.ts';
import { reportProgress } from '../../case/progress.ts';
import { beyondLimit, LIMITS } from '../limits.ts';
import { quoted } from '../points/lines.ts';
import { decodeText, textStart } from '../text.ts';

export interface Facets {
  /** Nine coordinates for each. */
  corners: Float64Array;
  /** The distinct names of the solids. A binary file has one, which is empty. */
  solids: string[];
  solidOf: Uint16Array;
}

const [HEADER_BYTES, FACET_BYTES] = [84, 50];

const damaged = (place: string, message: string) =>
  new InputError(errorAt(place, 'stl/damaged', message, 'Export the STL file again.'));

const tooMany = (name: string) =>
  beyondLimit(name, LIMITS.triangles, 'triangles', 'Export it with a coarser tolerance.');

const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** The header may begin with "solid" too, so only the length tells. */
export const isBinaryStl = (bytes: Uint8Array) =>
  bytes.length > HEADER_BYTES &&
  bytes.length === HEADER_BYTES + FACET_BYTES * viewOf(bytes).getUint32(80, true);

export const startsLikeStl = (text: string) => /^\s*facet\s+normal\b/im.test(text);

function readBinary(bytes: Uint8Array, name: string): Facets {
  if (bytes.length < HEADER_BYTES) throw damaged(name, 'The file is too short to be an STL file.');
  const view = viewOf(bytes);
  const room = (bytes.length - HEADER_BYTES) / FACET_BYTES;
  // Programs that write as they go may leave the count at zero.
  const count = view.getUint32(80, true) || (Number.isInteger(room) ? room : 0);
  if (count > room || room - count > Math.max(count / 10, 20)) {
    const cause = count > room ? 'cut short' : 'damaged';
    const message = `The header announces ${formatCount(count)} triangles, but the file holds ${formatCount(Math.floor(room))}. It is ${cause}, or is not STL.`;
    throw damaged(name, message);
  }
  if (count > LIMITS.triangles) throw tooMany(name);
  const corners = new Float64Array(9 * count);
  for (let n = 0; n < corners.length; n++) {
    const facet = Math.floor(n / 9);
    corners[n] = view.getFloat32(HEADER_BYTES + FACET_BYTES * facet + 12 + 4 * (n % 9), true);
    if (!Number.isFinite(corners[n])) {
      throw damaged(
        `${name}, triangle ${facet + 1}`,
        `A coordinate is ${corners[n]}, which is not a finite number.`,
      );
    }
  }
  return { corners, solids: [''], solidOf: new Uint16Array(count) };
}

const STATEMENT =
  /\b(?:(end)? ?solid\b[ \t]*((?:(?!facet\s+normal).){0,200})|vertex\s+(\S+)\s+(\S+)\s+(\S+)|end ?facet)/gi;

function readText(text: string, name: string): Facets {
  const [corners, solidOf]: number[][] = [[], []];
  const solids = new Map<string, number>();
  let [solid, isOpen] = ['', false];
  const placeOf = (at: number) => `${name}, line ${text.slice(0, at).split('\n').length}`;
  for (const match of text.matchAll(STATEMENT)) {
    const [, end, title, x] = match as (string | undefined)[];
    if (title !== undefined) [solid, isOpen] = [end ? '' : title.trim(), !end];
    else if (x !== undefined) {
      for (const word of match.slice(3)) {
        const value =
          Number(word) || Number(word.replace(/,$/, '').replace(',', '.').replace(/d/i, 'e'));
        if (!(Math.abs(value) < 1e30))
          throw damaged(placeOf(match.index), `${quoted(word)} is not a usable number.`);
        corners.push(value);
      }
    } else {
      const found = corners.length / 3 - 3 * solidOf.length;
      if (found !== 3)
        throw damaged(placeOf(match.index), `The facet has ${found} vertices, not 3.`);
      if (!solids.has(solid)) solids.set(solid, solids.size);
      if (solids.size > LIMITS.solids) {
        throw beyondLimit(name, LIMITS.solids, 'named solids', 'Give one name to each boundary.');
      }
      if (solidOf.push(solids.get(solid) ?? 0) > LIMITS.triangles) throw tooMany(name);
      if (solidOf.length % 5000 === 0)
        reportProgress('Reading triangles', match.index / text.length);
    }
  }
  const endsInFacet = /\bfacet(?![^]*end ?facet)/i.test(text.slice(-400));
  if (corners.length > 9 * solidOf.length || (isOpen && endsInFacet)) {
    throw damaged(placeOf(text.length), 'The file ends within a facet, so it was cut short.');
  }
  return {
    corners: Float64Array.from(corners),
    solids: [...solids.keys()],
    solidOf: Uint16Array.from(solidOf),
  };
}

export function readFacets(bytes: Uint8Array, name: string): Facets {
  const isBinary = isBinaryStl(bytes) || textStart(bytes) === undefined;
  return isBinary ? readBinary(bytes, name) : readText(decodeText(bytes, name), name);
}
