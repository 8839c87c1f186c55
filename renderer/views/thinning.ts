// A mesh with more cells than the view has pixels is drawn in groups of cells, so that the window stays quick.
import { memo } from '../../solver/results/scene/memo.ts';
import { cellCountOf } from '../../solver/results/section-cells.ts';
import type { Section, SectionBlock } from '../../solver/results/views.ts';
import type { Box } from './camera.ts';

const MOST_DRAWN = 120_000;

const boxesOf = memo(({ blocks, nodes }: Section) =>
  blocks.map(({ firstNode, cells }) => {
    const box: Box = { min: [Infinity, Infinity], max: [-Infinity, -Infinity] };
    const end = 2 * (firstNode + (cells[0] + 1) * (cells[1] + 1));
    for (let at = 2 * firstNode; at < end; at++) {
      box.min[at & 1] = Math.min(box.min[at & 1], nodes[at]);
      box.max[at & 1] = Math.max(box.max[at & 1], nodes[at]);
    }
    return box;
  }),
);

const strideFor = (blocks: SectionBlock[]) =>
  Math.ceil(Math.sqrt(cellCountOf({ blocks }) / MOST_DRAWN)) || 1;

/** For each block: how many cells along each direction are drawn as one. Undefined if all are drawn. */
export function stridesOf(
  section: Section,
  { min, max }: Box,
  isMirrored: boolean,
): number[] | undefined {
  const { blocks, isActive } = section;
  const coarsest = strideFor(blocks);
  if (coarsest === 1) return undefined;
  const meets = (low: number, high: number, axis: number) => low <= max[axis] && high >= min[axis];
  const isSeen = boxesOf(section).map(
    (box) =>
      meets(box.min[0], box.max[0], 0) &&
      (meets(box.min[1], box.max[1], 1) || (isMirrored && meets(-box.max[1], -box.min[1], 1))),
  );
  const finest = strideFor(blocks.filter((_, n) => isSeen[n]));
  return blocks.map(({ firstCell, cells }, n) => {
    const own = isActive?.subarray(firstCell, firstCell + cells[0] * cells[1]);
    if (own?.includes(0) && own.includes(1)) return 1;
    return isSeen[n] ? finest : coarsest;
  });
}
