// Surfaces of triangles, in text or binary STL.
import { counted } from '../case/display.ts';
import { errorAt, InputError, warningAt } from '../case/problem.ts';
import { reportProgress } from '../case/progress.ts';
import { triple } from '../geometry/region.ts';
import { placeText, skippedList, type ImportedSurface } from './drawing.ts';
import { nextCorner } from './stl/edges.ts';
import { readFacets } from './stl/facets.ts';
import { faceOutwards, surfaceArea } from './stl/shells.ts';
import { weld } from './stl/weld.ts';

function leakWarning(leaks: number[][], name: string) {
  const message = `The surface leaks: it has ${counted(leaks.length, 'open edge')}, the first at ${placeText(leaks[0])}.`;
  const remedy = 'Export it as a closed solid, or fill its holes with a mesh repair tool.';
  return warningAt(name, 'stl/leak', message, remedy);
}

/** A solid without a name lies on the boundary `wall`. Throws an InputError. */
export function readStl(bytes: Uint8Array, name: string): ImportedSurface {
  const { corners, solids, solidOf } = readFacets(bytes, name);
  const mesh = weld(corners);
  const { vertices, triangles, kept } = mesh;
  if (kept.length === 0) {
    const remedy = 'Select the body, and export it as STL again.';
    throw new InputError(errorAt(name, 'stl/empty', 'The file has no triangles.', remedy));
  }
  reportProgress('Measuring the surface', 0);
  const leaks = mesh.open.map((side) => {
    const [from, to] = [triangles[side], triangles[nextCorner(side)]];
    return triple((axis) => (vertices[3 * from + axis] + vertices[3 * to + axis]) / 2);
  });
  const names = solids.map((solid) => solid || 'wall');
  const boundaries = [...new Set(names)];
  const numbers = names.map((each) => boundaries.indexOf(each));
  const boundaryOf = Uint16Array.from(kept, (facet) => numbers[solidOf[facet]]);
  return {
    surface: { vertices, triangles, boundaries, boundaryOf },
    leaks,
    area: surfaceArea(mesh),
    volume: leaks.length === 0 ? faceOutwards(mesh, mesh.partners) : undefined,
    skipped: skippedList([
      ['without area', mesh.collapsed],
      ['listed twice', mesh.repeated],
    ]),
    warnings: leaks.length > 0 ? [leakWarning(leaks, name)] : [],
  };
}
