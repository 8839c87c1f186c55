// The picture of each kind of geometry file.
import type { Drawing, ImportedSurface, Polyline } from '../../formats/drawing.ts';
import type { Point } from '../../geometry/barrier.ts';
import { diagonalOf, extentOf, type Extent } from '../../geometry/extent.ts';
import { sideFaces } from '../../geometry/grid-faces.ts';
import type { GridLayout } from '../../geometry/grid-layout.ts';
import { nodeAt, type GridBlock } from '../../geometry/grid.ts';
import type { FoundWall } from '../../geometry/wall-finder.ts';
import { frameAround } from './frame.ts';
import type { ImportPicture, StrokeKind } from './messages.ts';
import { shadingOf } from './shading.ts';

/** Of a block, along each direction. */
const MOST_GRID_LINES = 30;

const closed = ({ points }: Polyline) => [...points, points[0]];

/** Back in the drawing's own coordinates. */
function wallLines({ points, along, sign, side, axis }: FoundWall) {
  const drawn = (x: number, radius: number) => {
    const point = [sign * x, axis.level + side * radius];
    return along === 'x' ? point : point.reverse();
  };
  const ends = [points[0], points[points.length - 1]];
  return {
    wall: points.map(([x, radius]) => drawn(x, radius)),
    axis: ends.map(([x]) => drawn(x, 0)),
  };
}

export function drawingPicture(
  { loops, chains, guides, gaps }: Drawing,
  box: Extent,
  found?: FoundWall,
): ImportPicture {
  const { wall = [], axis = [] } = found ? wallLines(found) : {};
  const nearAxis = axis.filter(
    (point) => Math.hypot(...point.map((x, n) => x - box.min[n])) < 2 * diagonalOf(box),
  );
  const shown = extentOf([
    box.min,
    box.max,
    ...nearAxis,
    ...guides.flatMap(({ points }) => points),
  ]);
  const { pathOf, pictureWith } = frameAround(box, shown);
  const byLayer = (kind: StrokeKind, curves: Polyline[], lineOf: (curve: Polyline) => Point[]) =>
    [...Map.groupBy(curves, ({ layer }) => layer)].map(([layer, own]) => ({
      kind,
      layer,
      path: pathOf(own.map(lineOf)),
    }));
  const strokes: ImportPicture['strokes'] = [
    ...byLayer('outline', loops, closed),
    {
      kind: 'guide',
      path: pathOf(guides.map((guide) => (guide.isClosed ? closed(guide) : guide.points))),
    },
    ...byLayer('open', chains, ({ points }) => points),
    { kind: 'axis', path: pathOf(found ? [axis] : []) },
    { kind: 'wall', path: pathOf(found ? [wall] : []) },
  ];
  return pictureWith(
    { strokes: strokes.filter(({ path }) => path) },
    gaps.map(({ from }) => [...from]),
  );
}

export function surfacePicture({ surface, leaks }: ImportedSurface, box: Extent): ImportPicture {
  const { vertices, triangles, boundaries, boundaryOf } = surface;
  const frame = frameAround(box);
  const vertexAt = (at: number) => [vertices[at], vertices[at + 1], vertices[at + 2]];
  const shading = shadingOf(frame, boundaryOf.length, (n) => ({
    corners: [0, 1, 2].map((corner) => vertexAt(3 * triangles[3 * n + corner])),
    part: boundaryOf[n],
  }));
  return frame.pictureWith({ shading, parts: boundaries.length > 1 ? boundaries : [] }, leaks);
}

function gridLines(block: GridBlock): number[][][] {
  return [0, 1].flatMap((across) => {
    const [count, length] = [block.size[across], block.size[1 - across]];
    const stride = Math.ceil(count / MOST_GRID_LINES);
    return Array.from({ length: Math.ceil(count / stride) }, (_, line) =>
      Array.from({ length }, (_, n) =>
        nodeAt(block, across ? [n, line * stride, 0] : [line * stride, n, 0]),
      ),
    );
  });
}

export function gridPicture(layout: GridLayout, box: Extent): ImportPicture {
  const { blocks, dimensions, boundaries: parts, folded, boundaryAt } = layout;
  const frame = frameAround(box);
  const faults = folded ? [nodeAt(blocks[folded.block], folded.cell)] : [];
  const faces = blocks.flatMap((block, n) =>
    Array.from({ length: 2 * dimensions }, (_, side) =>
      sideFaces(block, side, dimensions).map((indices) => ({
        corners: indices.map((index) => nodeAt(block, index)),
        part: parts.indexOf(boundaryAt(n, side, indices[0]) ?? ''),
      })),
    ).flat(),
  );
  if (dimensions === 3) {
    const outer = faces.filter(({ part }) => part >= 0);
    const shading = shadingOf(frame, 2 * outer.length, (n) => {
      const { corners, part } = outer[n >> 1];
      return { corners: corners.slice(n & 1, 3 + (n & 1)), part };
    });
    return frame.pictureWith({ shading, parts }, faults);
  }
  const sides = [...Map.groupBy(faces, ({ part }) => part)].map(([part, own]) => ({
    ...(part < 0 ? { kind: 'join' as const } : { kind: 'boundary' as const, part }),
    path: frame.pathOf(own.map(({ corners }) => corners)),
  }));
  const mesh = { kind: 'mesh' as const, path: frame.pathOf(blocks.flatMap(gridLines)) };
  return frame.pictureWith({ strokes: [mesh, ...sides], parts }, faults);
}
