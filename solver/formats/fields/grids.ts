// Meshes with values in their cells, as the writers of VTK and Tecplot files take them.

/** Hears what share of some work is done. */
export type Advance = (share: number) => void;

export interface CellArray {
  name: string;
  /** The components of a cell lie together. */
  values: Float64Array | Int32Array | Uint8Array;
  components?: number;
}

interface Grid {
  dimensions: number;
  /** x, y and z of each node, also in 2D. */
  points: Float64Array;
  arrays: CellArray[];
}

/** A right-handed box of cells, the first index fastest. */
export interface StructuredGrid extends Grid {
  cells: number[];
  /** Missing if all are. */
  isActive?: Uint8Array;
}

export interface UnstructuredGrid extends Grid {
  /** Four nodes to a cell, anticlockwise, and in 3D then the four above them. */
  corners: Int32Array;
}

export const cellCountOf = ({ corners, dimensions }: UnstructuredGrid) =>
  corners.length / 2 ** dimensions;
