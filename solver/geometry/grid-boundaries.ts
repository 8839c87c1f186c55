// Names for the parts of a grid's outside, which its file does not give.
import { diagonalOf, extentOf } from './extent.ts';
import type { GridFace } from './grid-faces.ts';
import type { Triple } from './region.ts';
import { dot } from './space.ts';

/** A boundary ends where the outside turns by more than 50°. */
const SMOOTH = Math.cos((50 * Math.PI) / 180);

/** Of a flat boundary at the low and the high end of x, y and z. */
const END_NAMES = ['inlet', 'outlet', 'bottom', 'top', 'back', 'front'];

/** The ends of a 2D face, or the edges of a 3D one. */
function rimsOf({ corners }: GridFace): string[] {
  if (corners.length === 2) return corners.map(String);
  return [
    [0, 1],
    [2, 3],
    [0, 2],
    [1, 3],
  ].map((ends) =>
    ends
      .map((end) => corners[end])
      .sort((a, b) => a - b)
      .join(),
  );
}

/** The sets of items that are linked, directly or through others. */
export function linkedGroups<Item>(items: Item[], linksOf: (item: Item) => Item[]): Item[][] {
  const left = new Set(items);
  return items.flatMap((seed) => {
    if (!left.delete(seed)) return [];
    const group = [seed];
    for (const item of group)
      for (const other of linksOf(item)) if (left.delete(other)) group.push(other);
    return [group];
  });
}

function smoothGroups(faces: GridFace[]): GridFace[][] {
  const rims = faces.flatMap((face) => rimsOf(face).map((rim) => ({ rim, face })));
  const sharing = Map.groupBy(rims, ({ rim }) => rim);
  return linkedGroups(faces, (face) =>
    rimsOf(face)
      .flatMap((rim) => sharing.get(rim) ?? [])
      .map((other) => other.face)
      .filter(({ normal }) => dot(normal, face.normal) > SMOOTH),
  );
}

/** For each face that meets no other. Boundaries of one kind are numbered from the lowest up. */
export function boundaryNamesOf(faces: GridFace[], points: Triple[], dimensions: number) {
  const box = extentOf(points, 3);
  const tolerance = 1e-6 * diagonalOf(box);
  const liesAt = (face: GridFace, axis: number, level: number) =>
    face.corners.every((point) => Math.abs(points[point][axis] - level) <= tolerance);
  const hasAxis = dimensions === 2 && Math.abs(box.min[1]) <= tolerance;
  const names = new Map<GridFace, string>();
  const rest = faces.filter((face) => {
    if (face.partner) return false;
    if (hasAxis && liesAt(face, 1, 0) && face.normal[1] <= -SMOOTH) names.set(face, 'axis');
    else if (face.normal.every((x) => x === 0)) names.set(face, 'pole');
    return !names.has(face);
  });

  const isNose = ({ normal, corners }: GridFace) =>
    normal[0] < -0.9 && corners.some((point) => points[point][0] <= box.min[0] + tolerance);
  const isTail = (group: GridFace[]) =>
    group.every(({ normal }) => normal[0] > SMOOTH) &&
    group.some(({ corners }) =>
      corners.some((point) => points[point][0] >= box.max[0] - tolerance),
    );
  const groups = smoothGroups(rest).map((group) => {
    const { min, max } = extentOf(
      group.flatMap(({ corners }) => corners.map((point) => points[point])),
      3,
    );
    const end = END_NAMES.slice(0, 2 * dimensions).find((_, side) =>
      group.every((face) => liesAt(face, side >> 1, (side & 1 ? box.max : box.min)[side >> 1])),
    );
    const isRound = max[1] - min[1] > 0.9 * (box.max[1] - box.min[1]);
    const front = isRound ? 'farField' : 'inlet';
    const curved = group.some(isNose) ? front : isTail(group) ? 'outlet' : 'wall';
    return { group, kind: end ?? curved, height: min[1] + max[1], start: min[0] };
  });
  const counts = new Map<string, number>();
  for (const { group, kind } of groups.sort((a, b) => a.height - b.height || a.start - b.start)) {
    const count = (counts.get(kind) ?? 0) + 1;
    counts.set(kind, count);
    for (const face of group) names.set(face, count > 1 ? `${kind}${count}` : kind);
  }
  return names;
}
