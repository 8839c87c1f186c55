// VTK's XML files. Arrays are compressed, and written piece by piece so that no string grows large.
import { deflateSync } from 'node:zlib';
import { markup, type Content, type Markup } from '../markup.ts';
import {
  cellCountOf,
  type Advance,
  type CellArray,
  type StructuredGrid,
  type UnstructuredGrid,
} from './grids.ts';

const [VTK_QUAD, VTK_HEXAHEDRON, HIDDEN_CELL] = [9, 12, 32];
const BYTES_IN_A_PIECE = 3 * 2 ** 18;

const typeOf = (values: CellArray['values']) =>
  values instanceof Float64Array ? 'Float64' : values instanceof Int32Array ? 'Int32' : 'UInt8';

function* piecesOf(bytes: Buffer) {
  for (let at = 0; at < bytes.length; at += BYTES_IN_A_PIECE)
    yield bytes.subarray(at, at + BYTES_IN_A_PIECE);
}

function* dataArray({ name, values, components = 1 }: CellArray, more?: Markup) {
  const bytes = Buffer.from(values.buffer, values.byteOffset, values.byteLength);
  const packed = Array.from(piecesOf(bytes), (piece) => deflateSync(piece, { level: 1 }));
  const lastSize = bytes.length - BYTES_IN_A_PIECE * Math.max(packed.length - 1, 0);
  const sizes = [packed.length, BYTES_IN_A_PIECE, lastSize, ...packed.map(({ length }) => length)];
  const width = components > 1 && markup` NumberOfComponents="${components}"`;
  yield markup`<DataArray type="${typeOf(values)}" Name="${name}"${width}${more} format="binary">`
    .markup;
  yield Buffer.from(BigUint64Array.from(sizes, BigInt).buffer).toString('base64');
  for (const piece of piecesOf(Buffer.concat(packed))) yield piece.toString('base64');
  yield '</DataArray>\n';
}

function* element(tag: string, arrays: CellArray[], advance?: Advance) {
  yield `<${tag}>\n`;
  for (const [index, array] of arrays.entries()) {
    advance?.(index / arrays.length);
    yield* dataArray(array);
  }
  yield `</${tag}>\n`;
}

const pointsElement = (values: Float64Array) =>
  element('Points', [{ name: 'Points', values, components: 3 }]);

/** ParaView and VisIt show a field of this name as the file's time. */
function* timeElement(time: number) {
  yield '<FieldData>\n';
  yield* dataArray(
    { name: 'TimeValue', values: Float64Array.of(time) },
    markup` NumberOfTuples="1"`,
  );
  yield '</FieldData>\n';
}

const opening = (type: string) =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<VTKFile type="${type}" version="1.0" byte_order="LittleEndian" header_type="UInt64" compressor="vtkZLibDataCompressor">\n`;

/** A `.vtu` file. */
export function* unstructuredFile(
  grid: UnstructuredGrid,
  time: number,
  advance: Advance,
): Iterable<string> {
  const { dimensions, points, corners, arrays } = grid;
  const count = cellCountOf(grid);
  yield `${opening('UnstructuredGrid')}<UnstructuredGrid>\n`;
  yield* timeElement(time);
  yield `<Piece NumberOfPoints="${points.length / 3}" NumberOfCells="${count}">\n`;
  yield* pointsElement(points);
  const type = dimensions === 3 ? VTK_HEXAHEDRON : VTK_QUAD;
  yield* element('Cells', [
    { name: 'connectivity', values: corners },
    { name: 'offsets', values: new Int32Array(count).map((_, cell) => (cell + 1) << dimensions) },
    { name: 'types', values: new Uint8Array(count).fill(type) },
  ]);
  yield* element('CellData', arrays, advance);
  yield '</Piece>\n</UnstructuredGrid>\n</VTKFile>\n';
}

/** A `.vts` file, in which inactive cells are blanked. */
export function* structuredFile(grid: StructuredGrid, time: number): Iterable<string> {
  const { dimensions, cells, points, arrays, isActive } = grid;
  const extent = [0, 1, 2].map((axis) => `0 ${axis < dimensions ? cells[axis] : 0}`).join(' ');
  yield `${opening('StructuredGrid')}<StructuredGrid WholeExtent="${extent}">\n`;
  yield* timeElement(time);
  yield `<Piece Extent="${extent}">\n`;
  yield* pointsElement(points);
  const blanking = isActive?.map((holdsGas) => (holdsGas ? 0 : HIDDEN_CELL));
  yield* element(
    'CellData',
    blanking ? [...arrays, { name: 'vtkGhostType', values: blanking }] : arrays,
  );
  yield '</Piece>\n</StructuredGrid>\n</VTKFile>\n';
}

const indexFile = (type: string, entries: Content) =>
  opening(type) + markup`<${type}>\n${entries}</${type}>\n</VTKFile>\n`.markup;

export interface BlockGroup {
  name: string;
  /** Each file is relative to the index. */
  blocks: { name: string; file: string }[];
}

/** A `.vtm` file. */
export const multiblockFile = (groups: BlockGroup[]) =>
  indexFile(
    'vtkMultiBlockDataSet',
    groups.map(({ name, blocks }, index) => {
      const sets = blocks.map(
        (block, at) => markup`<DataSet index="${at}" name="${block.name}" file="${block.file}"/>\n`,
      );
      return markup`<Block index="${index}" name="${name}">\n${sets}</Block>\n`;
    }),
  );

/** A `.pvd` file. */
export const seriesFile = (moments: { time: number; file: string }[]) =>
  indexFile(
    'Collection',
    moments.map(
      ({ time, file }) => markup`<DataSet timestep="${time}" part="0" file="${file}"/>\n`,
    ),
  );
