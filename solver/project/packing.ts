// Arrays as compressed blobs: one byte for the width of a value, then zstd of the values' first
// bytes, their second bytes and so on. Neighbouring cells agree in their high bytes, which pack well.
import { constants, zstdCompressSync, zstdDecompressSync } from 'node:zlib';
import type { BlockNote, BlockShape } from '../simulation/records.ts';

export type Precision = 'single' | 'double';

const LARGEST_ARRAY = 2 ** 29;

function transpose(bytes: Uint8Array, columns: number): Uint8Array {
  const rows = bytes.length / columns;
  const turned = new Uint8Array(bytes.length);
  for (let column = 0, at = 0; column < columns; column++) {
    for (let row = 0; row < rows; row++) turned[at++] = bytes[row * columns + column];
  }
  return turned;
}

export function packArray(values: Float64Array, precision: Precision = 'double'): Uint8Array {
  const array = precision === 'single' ? new Float32Array(values) : values;
  const width = array.BYTES_PER_ELEMENT;
  const planes = transpose(new Uint8Array(array.buffer, array.byteOffset, array.byteLength), width);
  const packed = zstdCompressSync(planes, {
    params: { [constants.ZSTD_c_compressionLevel]: 1, [constants.ZSTD_c_checksumFlag]: 1 },
    pledgedSrcSize: planes.length,
    // The last chunk lives as long as zlib's handle.
    chunkSize: 1024,
  });
  const blob = new Uint8Array(1 + packed.length);
  blob[0] = width;
  blob.set(packed, 1);
  return blob;
}

export function unpackArray(blob: Uint8Array): Float64Array {
  const planes = zstdDecompressSync(blob.subarray(1), { maxOutputLength: LARGEST_ARRAY });
  const { buffer } = transpose(planes, planes.length / blob[0]);
  return blob[0] === 4 ? new Float64Array(new Float32Array(buffer)) : new Float64Array(buffer);
}

export interface PackedShape extends Pick<BlockShape, 'address' | 'cells'> {
  nodes: Uint8Array;
  centroids: Uint8Array;
  volumes: Uint8Array;
}

export const packShape = (shape: BlockShape): PackedShape => ({
  ...shape,
  nodes: packArray(shape.nodes),
  centroids: packArray(shape.centroids),
  volumes: packArray(shape.volumes),
});

type ShapeArray = 'nodes' | 'centroids' | 'volumes';

/** Each array is fetched and unpacked when it is first read, since a view needs only the nodes. */
export function unpackShape(
  { address, cells }: Pick<BlockShape, 'address' | 'cells'>,
  blobOf: (name: ShapeArray) => Uint8Array,
): BlockShape {
  const arrays: Partial<Record<ShapeArray, Float64Array>> = {};
  const read = (name: ShapeArray) => (arrays[name] ??= unpackArray(blobOf(name)));
  return {
    address,
    cells,
    get nodes() {
      return read('nodes');
    },
    get centroids() {
      return read('centroids');
    },
    get volumes() {
      return read('volumes');
    },
  };
}

export interface PackedBlock {
  key: string;
  note: BlockNote;
  shape: PackedShape;
  /** One for each primitive variable. */
  values: Uint8Array[];
}
