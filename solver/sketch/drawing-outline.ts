// Which curves of a drawing make a shape, and the runs that they fall into.
import { counted } from '../case/display.ts';
import { suggestName } from '../case/problem.ts';
import type { Drawing, Polyline } from '../formats/drawing.ts';
import type { Point } from '../geometry/barrier.ts';
import type { FileShape, ImportedOutline, Run } from './imported.ts';
import { ShapeError } from './outline.ts';
import { boxOf, cyclic, distance, least, sizeOf, times, turnAt } from './plane.ts';

/** A turn that the mesher keeps as a corner. */
const CORNER = Math.PI / 9;

const MOST_JOINED = 1000;

/** Edge n lies on `layers[n]`. A closed curve repeats its first point. */
interface Curve {
  points: Point[];
  layers: (string | undefined)[];
  isClosed: boolean;
}

const sameLayer = (a: string, b?: string) => a.toLowerCase() === b?.toLowerCase();

function curvesOn(drawing: Drawing, { layers = '' }: FileShape): Curve[] {
  const curveOf = (line: Polyline, isClosed: boolean): Curve => {
    const points = isClosed ? [...line.points, line.points[0]] : line.points;
    return { points, isClosed, layers: line.edgeLayers ?? points.slice(1).map(() => line.layer) };
  };
  const drawn = [
    ...drawing.loops.map((loop) => curveOf(loop, true)),
    ...drawing.chains.map((chain) => curveOf(chain, false)),
  ];
  const wanted = layers.split(',').flatMap((name) => name.trim() || []);
  if (wanted.length === 0) return drawn;
  const all = [...drawn, ...drawing.guides.map((guide) => curveOf(guide, guide.isClosed))];
  const known = [...new Set(all.flatMap((curve) => curve.layers))].flatMap((name) => name ?? []);
  const unknown = wanted.find((name) => !known.some((layer) => sameLayer(name, layer)));
  if (unknown === undefined)
    return all.filter((curve) =>
      curve.layers.some((layer) => wanted.some((name) => sameLayer(name, layer))),
    );
  const message = `The file has no curves on a layer "${unknown}".`;
  throw new ShapeError('unknown-layer', message, suggestName(unknown, known), { key: ['layers'] });
}

const reversed = (curve: Curve): Curve => ({
  ...curve,
  points: curve.points.toReversed(),
  layers: curve.layers.toReversed(),
});

/** A loose end moves onto the one that it meets, so no stub of an edge is left. */
function withGapsClosed(curves: Curve[], tolerance: number): Curve[] {
  const loose = curves.filter(({ isClosed }) => !isClosed);
  if (tolerance === 0 || loose.length > MOST_JOINED) return curves;
  const done = curves.filter(({ isClosed }) => isClosed);
  function grown(curve: Curve): Curve {
    const gapTo = ({ points }: Curve) => distance(cyclic(curve.points, -1), points[0]);
    const ways = loose.flatMap((other, n) => [other, reversed(other)].map((way) => ({ way, n })));
    const next = least(ways, ({ way }) => gapTo(way));
    const gap = next ? gapTo(next.way) : Infinity;
    if (curve.points.length > 3 && gapTo(curve) <= Math.min(gap, tolerance))
      return { ...curve, points: curve.points.with(-1, curve.points[0]), isClosed: true };
    if (!next || gap > tolerance) return curve;
    loose.splice(next.n, 1);
    const points = [...curve.points, ...next.way.points.slice(1)];
    return grown({ points, layers: [...curve.layers, ...next.way.layers], isClosed: false });
  }
  for (let curve; (curve = loose.shift());) {
    const forwards = grown(curve);
    done.push(forwards.isClosed ? forwards : reversed(grown(reversed(forwards))));
  }
  return done;
}

/** An open curve beside closed ones is a stray, unless it is the outline with a gap in it. */
function usedCurves(curves: Curve[], shape: FileShape, gapEnds: Set<string>): Curve[] {
  const loops = curves.filter(({ isClosed }) => isClosed);
  const chains = curves.filter(({ isClosed }) => !isClosed);
  const hasGap = ({ points }: Curve) =>
    [points[0], cyclic(points, -1)].some((end) => gapEnds.has(end.join()));
  if (!shape.closeToAxis) {
    if (loops.length === 0 || shape.offset > 0) return curves;
    const size = sizeOf(boxOf(loops.flatMap(({ points }) => points)));
    const goesRound = ({ points }: Curve) => {
      const { min, max } = boxOf(points);
      return points.length > 3 && Math.min(max[0] - min[0], max[1] - min[1]) > size;
    };
    return [...loops, ...chains.filter((chain) => hasGap(chain) || goesRound(chain))];
  }
  const wall = least(chains, ({ points }) => {
    const { min, max } = boxOf(points);
    // The longest along the axis, and of two mirror images the upper.
    return (min[0] - max[0]) * (min[1] === max[1] ? 0.1 : 1) - 1e-3 * max[1];
  });
  return [...loops, ...chains.filter((chain) => chain === wall || hasGap(chain))];
}

function runsOf({ points, layers, isClosed }: Curve) {
  const count = layers.length;
  const startsRun = (n: number) =>
    layers[n] !== cyclic(layers, n - 1) ||
    Math.abs(turnAt(points[(n + count - 1) % count], points[n], points[n + 1])) > CORNER;
  const first = isClosed
    ? Math.max(
        0,
        layers.findIndex((_, n) => startsRun(n)),
      )
    : 0;
  const runs: Omit<Run, 'key'>[] = [];
  for (let step = 0; step < count; step++) {
    const n = (first + step) % count;
    if (step === 0 || startsRun(n)) runs.push({ points: [points[n]], name: layers[n] });
    runs[runs.length - 1].points.push(points[n + 1]);
  }
  return runs;
}

/** `scaleFor` gives the metres in one unit of the file, from its length along x. */
export function drawingOutline(
  drawing: Drawing,
  shape: FileShape,
  scaleFor: (length: number) => number,
): { outline: ImportedOutline; leftOut?: string } {
  const found = curvesOn(drawing, shape);
  const { min, max } = boxOf(found.flatMap(({ points }) => points));
  const scale = scaleFor(max[0] - min[0]);
  const curves = withGapsClosed(found, shape.joinTolerance / scale);
  const gapEnds = new Set(drawing.gaps.flatMap(({ from, to }) => [from.join(), to.join()]));
  const used = usedCurves(curves, shape, gapEnds);
  const hasLayers = new Set(used.flatMap(({ layers }) => layers)).size > 1;
  let number = 0;
  const outline = {
    curves: used.map((curve) => ({
      isClosed: curve.isClosed,
      runs: runsOf(curve).map(({ points, name }) => ({
        points: points.map((point) => times(point, scale)),
        key: String(++number),
        // Layer 0 is where whatever has no layer lies.
        name: hasLayers && name !== '0' ? name : undefined,
      })),
    })),
  };
  const strays = curves.length - used.length;
  return { outline, leftOut: strays > 0 ? counted(strays, 'open curve') : undefined };
}
