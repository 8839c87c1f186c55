// A 3D region from a 2D one.
import type { SolidSettings } from '../case/geometry-schema.ts';
import { evenCells, type Patch, type Region } from './region.ts';
import { revolvedPatches, SECTOR_PLANES } from './revolve.ts';

const END_PLANES = ['backPlane', 'frontPlane'];

/** The sides of the box round the patches' corners. */
function spansOf({ patches }: Region): number[] {
  const corners = patches.flatMap(({ map }) => [0, 1, 2, 3].map((n) => map(n & 1, n >> 1, 0)));
  return [0, 1].map((axis) => {
    const coordinates = corners.map((corner) => corner[axis]);
    return Math.max(...coordinates) - Math.min(...coordinates);
  });
}

function extruded(plane: Region, settings: SolidSettings): Region {
  const [length, height] = spansOf(plane);
  const depth = settings.depth ?? Math.min(length, height);
  const planeCells = plane.patches.reduce((total, { cells }) => total + cells[0] * cells[1], 0);
  const layers = evenCells(settings.cells ?? depth / Math.sqrt((length * height) / planeCells));
  const patches = plane.patches.map((patch, index): Patch => ({
    ...patch,
    cells: [patch.cells[0], patch.cells[1], layers],
    map: (u, v, w) => {
      const [x, y] = patch.map(u, v, 0);
      return [x, y, (w - 0.5) * depth];
    },
    sides: [...patch.sides, ...END_PLANES],
    source: { patch: index, isRevolved: false, at: (u, v) => [u, v] },
  }));
  const isPeriodic = settings.ends === 'periodic';
  const solid = { plane, isRevolved: false, share: depth, planes: END_PLANES, isPeriodic };
  return { ...plane, dimensions: 3, patches, solid };
}

function revolved(plane: Region, { sector, cells }: SolidSettings): Region {
  const share = Math.min(sector / (2 * Math.PI), 1);
  const patches = revolvedPatches(plane.patches, share, Math.max(...spansOf(plane)), cells);
  const solid = { plane, isRevolved: true, share, planes: [SECTOR_PLANES], isPeriodic: false };
  return { ...plane, dimensions: 3, isAxisymmetric: false, patches, solid };
}

/** Revolves an axisymmetric region about the x axis, and extrudes a planar one along z. */
export const solidOf = (plane: Region, settings: SolidSettings): Region =>
  (plane.isAxisymmetric ? revolved : extruded)(plane, settings);
