// From loose curves to loops and chains.
import { reportProgress } from '../../case/progress.ts';
import type { Point } from '../../geometry/barrier.ts';
import { areaWithin, distanceBetween, extentOf, lengthAlong } from '../../geometry/extent.ts';
import type { Drawing, Gap, Polyline } from '../drawing.ts';
import { pointWelder } from '../../geometry/triple-table.ts';
import { openChains, outerLoops, pointsAlong, type Step, type Strand } from './network.ts';

type Curve = Omit<Strand, 'ends'> & Pick<Polyline, 'edgeLayers'>;

/** Shares of the drawing's diagonal. */
const JOIN_TOLERANCE = 1e-5;
const WIDEST_GAP = 0.03;

/** Beyond this many, loose ends are hatching or lettering, and not slips. */
const MOST_LOOSE_CHAINS = 1000;

/** The centre of a curve's length. */
function centreOf(points: Point[], length: number): Point {
  const along = (axis: number) =>
    points.reduce((sum, to, n) => {
      const from = points[Math.max(0, n - 1)];
      return sum + (distanceBetween(from, to) * (from[axis] + to[axis])) / 2;
    }, 0);
  return [along(0) / length, along(1) / length];
}

/** Curves are alike if they have the same box, centre and length, however they were divided. */
function withoutRepeats<Item extends Curve>(
  curves: Item[],
  tolerance: number,
  keyOf: (curve: Item) => unknown = () => '',
): Item[] {
  const [corner, centre] = [2, 1].map((count) => pointWelder(count * curves.length, tolerance));
  const seen = new Set<string>();
  return curves.filter((curve) => {
    const { min, max } = extentOf(curve.points);
    const length = lengthAlong(curve.points);
    const middle = centre(...centreOf(curve.points, length), length / 100);
    const key = [corner(min[0], min[1]), corner(max[0], max[1]), middle, keyOf(curve)].join();
    return !seen.has(key) && seen.add(key);
  });
}

function gapsOf(chains: Polyline[], size: number): Gap[] {
  const ends = chains.slice(0, MOST_LOOSE_CHAINS).flatMap(({ points }) => {
    const length = lengthAlong(points);
    return [points[0], points[points.length - 1]].map((at) => ({ at, length }));
  });
  const nearest = ends.map(({ at }, self) => {
    let [best, least] = [self, Infinity];
    ends.forEach((other, n) => {
      const squared = (other.at[0] - at[0]) ** 2 + (other.at[1] - at[1]) ** 2;
      if (n !== self && squared < least) [best, least] = [n, squared];
    });
    return best;
  });
  return ends.flatMap(({ at: from, length }, n) => {
    const other = ends[nearest[n]];
    const widest = Math.min(WIDEST_GAP * size, Math.max(length, other.length) / 10);
    const isPair = nearest[n] > n && nearest[nearest[n]] === n;
    return isPair && distanceBetween(from, other.at) <= widest ? [{ from, to: other.at }] : [];
  });
}

function curveAlong(path: Step[]): Curve {
  const { strand } = path.find((step) => !step.strand.isGuide) ?? path[0];
  const layers = path.flatMap(({ strand: { points, layer } }) => points.slice(1).map(() => layer));
  const isMixed = layers.some((layer) => layer !== strand.layer);
  return { ...strand, points: pointsAlong(path), edgeLayers: isMixed ? layers : undefined };
}

const largestFirst = (curves: Curve[], sizeOf: (points: Point[]) => number) =>
  curves
    .map((curve) => ({ curve, size: Math.abs(sizeOf(curve.points)) }))
    .sort((a, b) => b.size - a.size)
    .map(({ curve }) => curve);

function strandsOf(curves: Curve[], tolerance: number): Strand[] {
  const junction = pointWelder(2 * curves.length, tolerance);
  return curves.flatMap((curve) => {
    const points = curve.points.filter(
      (point, n, all) => n === 0 || distanceBetween(point, all[n - 1]) > 1e-6 * tolerance,
    );
    const ends: Strand['ends'] = [junction(...points[0]), junction(...points[points.length - 1])];
    const isSpeck = ends[0] === ends[1] && lengthAlong(points) <= 4 * tolerance;
    return isSpeck ? [] : [{ ...curve, points, ends }];
  });
}

export function outlinesOf(curves: Curve[], size: number) {
  const tolerance = JOIN_TOLERANCE * size;
  reportProgress('Joining curves', 0);
  const solidFirst = curves.toSorted((a, b) => Number(a.isGuide) - Number(b.isGuide));
  const strands = strandsOf(solidFirst, tolerance);
  const distinct = withoutRepeats(strands, tolerance, ({ ends }) => Math.min(...ends));
  const closed: Curve[] = distinct.filter(({ ends }) => ends[0] === ends[1]);
  const loose = new Set(distinct.filter(({ ends }) => ends[0] !== ends[1]));

  // A loop is sought within one layer first, and takes in a centre line only as a last resort.
  const groupings = [
    ({ layer, isGuide }: Strand) => `${isGuide}${layer}`,
    ({ isGuide }: Strand) => isGuide,
    () => 0,
  ];
  groupings.forEach((groupOf, round) => {
    reportProgress('Joining curves', (round + 1) / 4);
    for (const path of [...Map.groupBy<unknown, Strand>(loose, groupOf).values()].flatMap(
      outerLoops,
    )) {
      for (const { strand } of path) loose.delete(strand);
      closed.push(curveAlong(path));
    }
  });
  const open = [...Map.groupBy(loose, ({ isGuide }) => isGuide).values()].flatMap(openChains);
  const rings = withoutRepeats(closed, tolerance);
  const isFlat = ({ points }: Curve) => {
    const [x0, y0] = points[0];
    const [x1, y1] = points[1];
    const reach = tolerance * distanceBetween(points[0], points[1]);
    return points.every(
      ([x, y]) => Math.abs((x - x0) * (y1 - y0) - (y - y0) * (x1 - x0)) < 1e-3 * reach,
    );
  };
  const loops = largestFirst(
    rings.filter((ring) => !isFlat(ring)),
    areaWithin,
  ).map((ring) => ({
    ...ring,
    points: ring.points.slice(0, -1),
  }));
  const chains = largestFirst([...open.map(curveAlong), ...rings.filter(isFlat)], lengthAlong);

  const proper = (list: Curve[]) =>
    list
      .filter(({ isGuide }) => !isGuide)
      .map(({ points, layer, edgeLayers }) => ({ points, layer, edgeLayers }));
  const guides = (list: Curve[], isClosed: boolean) =>
    list
      .filter(({ isGuide }) => isGuide)
      .map(({ points, layer, isCentreLine }) => ({ points, layer, isClosed, isCentreLine }));
  const outlines: Pick<Drawing, 'loops' | 'chains' | 'guides' | 'gaps'> = {
    loops: proper(loops),
    chains: proper(chains),
    guides: [...guides(loops, true), ...guides(chains, false)],
    gaps: gapsOf(proper(chains), size),
  };
  return {
    outlines,
    specks: curves.length - strands.length,
    repeats: strands.length - distinct.length + closed.length - rings.length,
  };
}
