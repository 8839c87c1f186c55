// Grids of one or two planes, which programs for 3D flow use for a 2D case.
import { indicesBelow, nodeAt, type GridBlock } from '../../geometry/grid.ts';
import type { Triple } from '../../geometry/region.ts';

interface Projection {
  name: string;
  project: (node: Triple) => [number, number];
  /** The coordinate that is the same all over a plane. */
  normal?: number;
}

type Section = GridBlock & { indexNames?: string };

const PROJECTIONS: Projection[] = [
  { name: 'x-y', project: ([x, y]) => [x, y], normal: 2 },
  { name: 'x-z', project: ([x, , z]) => [x, z], normal: 1 },
  { name: 'y-z', project: ([, y, z]) => [y, z], normal: 0 },
  { name: 'x-r', project: ([x, y, z]) => [x, Math.hypot(y, z)] },
];

/** The block's first plane across `thin`, if any second one only repeats it. */
function sectionOf(
  block: GridBlock,
  thin: number,
  { project, normal }: Projection,
  tolerance: number,
): Section[] {
  const { size } = block;
  if (size[thin] > 2 || (normal === undefined && size[thin] === 1)) return [];
  const origin = nodeAt(block, [0, 0, 0]);
  const nodes: number[] = [];
  for (const index of indicesBelow(size.with(thin, 1) as Triple)) {
    const node = nodeAt(block, index);
    const [x, y] = project(node);
    const [otherX, otherY] = project(nodeAt(block, index.with(thin, size[thin] - 1) as Triple));
    const offPlane = normal === undefined ? 0 : node[normal] - origin[normal];
    if (Math.hypot(otherX - x, otherY - y, offPlane) > tolerance) return [];
    nodes.push(x, y, 0);
  }
  const [ni, nj] = size.toSpliced(thin, 1);
  return [
    {
      size: [ni, nj, 1],
      nodes: Float64Array.from(nodes),
      indexNames: 'ijk'.replace('ijk'[thin], ''),
    },
  ];
}

/** As a 2D grid if it is one, with the plane that it lies in. A wedge lies in x-r. */
export function flattened(
  blocks: GridBlock[],
  size: number,
): { dimensions: number; blocks: Section[]; plane?: string } {
  for (const projection of PROJECTIONS) {
    const sections = blocks.flatMap((block) =>
      [2, 0, 1].flatMap((thin) => sectionOf(block, thin, projection, 1e-6 * size)).slice(0, 1),
    );
    if (sections.length === blocks.length)
      return { dimensions: 2, blocks: sections, plane: projection.name };
  }
  return { dimensions: 3, blocks };
}
