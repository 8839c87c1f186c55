// What `plenum inspect` tells of a geometry file, in the file's own unit.
import { extentOfPacked } from '../geometry/extent.ts';
import { cellCounts } from '../geometry/grid.ts';
import { describeDrawing, type ImportedGrid, type ImportedSurface } from './drawing.ts';
import { geometryFormatOf, readDrawing, readGrid, readSurface } from './geometry-file.ts';
import { describePointList } from './point-list.ts';

const MOST_LEAKS_LISTED = 100;

function describeSurface({ surface, leaks, area, volume, skipped, warnings }: ImportedSurface) {
  const solids = surface.boundaries.map((name) => ({ name, triangles: 0 }));
  for (const boundary of surface.boundaryOf) solids[boundary].triangles++;
  return {
    kind: 'stl' as const,
    warnings,
    unit: undefined,
    skipped,
    box: extentOfPacked(surface.vertices),
    triangles: surface.boundaryOf.length,
    vertices: surface.vertices.length / 3,
    solids,
    area,
    volume: volume ?? null,
    openEdges: leaks.length,
    leaks: leaks.slice(0, MOST_LEAKS_LISTED),
  };
}

function describeGrid({ layout, listed, box, plane, encoding, skipped, warnings }: ImportedGrid) {
  const placeOf = ({ block, side }: { block: number; side: number }) => ({
    block: block + 1,
    side: `${listed[block].indexNames[side >> 1]}${side & 1 ? 'max' : 'min'}`,
  });
  return {
    kind: 'plot3d' as const,
    warnings,
    unit: undefined,
    skipped,
    box,
    encoding,
    dimensions: layout.dimensions,
    plane,
    cells: layout.blocks.map(cellCounts).reduce((total, [i, j, k]) => total + i * j * k, 0),
    blocks: listed.map(({ size, box }) => ({ size, box })),
    joins: layout.joins.map(({ from, to, faces }) => ({
      from: placeOf(from),
      to: placeOf(to),
      faces,
    })),
    boundaries: layout.boundaries,
  };
}

/** Throws an InputError. */
export function describeGeometry(bytes: Uint8Array, name: string) {
  const format = geometryFormatOf(bytes, name);
  if (format === 'stl') return describeSurface(readSurface(bytes, name));
  if (format === 'plot3d') return describeGrid(readGrid(bytes, name));
  if (format === 'points') return describePointList(bytes, name);
  const drawing = readDrawing(bytes, name);
  const { skipped, gaps } = drawing;
  return { kind: 'dxf' as const, ...describeDrawing(drawing), skipped, gaps };
}

export type GeometryFacts = ReturnType<typeof describeGeometry>;
