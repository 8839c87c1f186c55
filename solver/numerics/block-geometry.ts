import { formatPoint } from '../case/display.ts';
import { errorAt, InputError } from '../case/problem.ts';
import { forEachIndex } from '../mesh/frame.ts';
import { measureGrid, type Faces } from '../mesh/metrics.ts';
import { valuesAt, type Block } from './block.ts';
import type { Storage } from './storage.ts';

function folded({ leaf }: Block, focus: number[]): InputError {
  const problem = errorAt(
    ['geometry'],
    'mesh/folded-cell',
    `The mesh of ${leaf.root.patch.name} folds over, has no size or crosses the axis near ${formatPoint(focus)}.`,
    'List its corners in order round the block, and keep it convex and above the axis.',
  );
  return new InputError({ ...problem, focus });
}

/** Writes a face's normal and area. */
export function storeFace(
  { face, dimensions }: Storage,
  slot: number,
  faces: Faces,
  index: number,
) {
  const area = faces.area(index);
  face.area.data[slot] = area;
  if (face.inverseRadius) face.inverseRadius.data[slot] = area > 0 ? 1 / faces.centre(index, 1) : 0;
  for (let axis = 0; axis < dimensions; axis++) {
    face.normal[axis].data[slot] = area > 0 ? faces.vector(index, axis) / area : Number(axis === 0);
  }
}

/** No kernel runs on a block without gas, so its tallies are set to what changes no total. */
function clearInactive({ cell, tally }: Storage, block: Block) {
  block.box(cell.inverseVolume).fill(0);
  tally.pace.data[block.tally] = Infinity;
  for (const { data } of tally.peaks) data[block.tally] = -Infinity;
  for (const { data } of [...tally.squaredResiduals, ...tally.contents, ...tally.indicators])
    data[block.tally] = 0;
}

/** Fills in what a block knows without its neighbours. `meshSize` is the whole mesh's extent. */
export function storeGeometry(storage: Storage, block: Block, meshSize: number): void {
  const { cell: fields, face, dimensions } = storage;
  if (block.activeCount < block.cellCount) clearInactive(storage, block);
  if (block.activeCount === 0) return;
  const { cells, faces } = measureGrid(block.leaf, block.embedded?.nodes);

  block.forEachActiveCell((cell, index) => {
    const volume = cells.volume(index);
    fields.inverseVolume.data[cell] = 1 / volume;
    for (let axis = 0; axis < dimensions; axis++) {
      fields.centroid[axis].data[cell] = cells.centroid(index, axis);
    }
    const section = cells.section(index);
    const cube = dimensions === 3 ? volume : section * Math.sqrt(section);
    if (!(volume > 0 && cube > 0)) throw folded(block, valuesAt(fields.centroid, cell));
    fields.relativeCube.data[cell] = cube / meshSize ** 3;
    if (!fields.hoop) return;
    fields.hoop.area.data[cell] = 2 * Math.PI * section;
    fields.hoop.offset.forEach(({ data }, axis) => {
      data[cell] = cells.sectionCentroid(index, axis) - cells.centroid(index, axis);
    });
  });

  faces.forEach((across, axis) => {
    let index = 0;
    forEachIndex(across.counts, (i, j, k) => {
      const above = block.cell(i, j, k);
      const below = block.beside(above, 2 * axis);
      const slot = block.face(above, 2 * axis);
      storeFace(storage, slot, across, index);
      // Reaches from ghosts mean nothing yet: linking the block sets them.
      for (let a = 0; a < dimensions; a++) {
        const centre = across.centre(index, a);
        face.reach[0][a].data[slot] = centre - fields.centroid[a].data[below];
        face.reach[1][a].data[slot] = centre - fields.centroid[a].data[above];
      }
      index++;
    });
  });

  for (const { data } of [face.area, ...face.normal, ...face.reach.flat()])
    data[block.emptyFace] = 0;
  face.normal[0].data[block.emptyFace] = 1;
  if (face.inverseRadius) face.inverseRadius.data[block.emptyFace] = 0;
  for (const limiter of fields.steady?.limiters ?? []) block.box(limiter).fill(1);
  for (const change of fields.lastChange) block.box(change).fill(0);
}
