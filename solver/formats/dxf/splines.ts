// SPLINE entities, by their control points or else through their fit points.
import { evenSteps, flatten } from './flatten.ts';
import { damaged, type DxfRecord } from './records.ts';

const HIGHEST_DEGREE = 25;

/** Fewer pieces in a whole spline would lose more than 0.1% of a slender shape's area. */
const FEWEST_PIECES = 48;

const apart = (a: number[], b: number[]) => Math.hypot(...a.map((x, n) => x - b[n]));

/** Joins the points of spans that each run from 0 to 1. */
function throughSpans(spans: ((s: number) => number[])[], pieces: number, turn: number) {
  const stops = [...evenSteps(0, 1, pieces), 1];
  return spans.flatMap((span, n) => flatten(span, stops, turn).slice(n > 0 ? 1 : 0));
}

const piecesPerSpan = (spans: number) => Math.ceil(FEWEST_PIECES / spans);

/** De Boor's algorithm, in homogeneous coordinates. */
function byControlPoints(spline: DxfRecord, controls: number[][], turn: number) {
  const degree = Math.min(Math.round(spline.number(71, 3)), controls.length - 1);
  const weights = spline.numbers(41);
  const given = spline.numbers(40);
  const count = controls.length + degree + 1;
  const clamped = (_: unknown, n: number) => Math.min(Math.max(n, degree), controls.length);
  const knots = given.length === 0 ? Array.from({ length: count }, clamped) : given;
  const isOrdered = knots.every((knot, n) => n === 0 || knot >= knots[n - 1]);
  if (degree < 1 || degree > HIGHEST_DEGREE || knots.length !== count || !isOrdered) {
    const message = `This SPLINE's ${knots.length} knots do not fit its ${controls.length} control points and its degree of ${spline.number(71, 3)}.`;
    throw damaged(spline.place, message);
  }
  const weighted = controls.map((point, n) => [...point, 1].map((x) => x * (weights.at(n) ?? 1)));
  const spanAt = (span: number) => (s: number) => {
    const t = knots[span] + s * (knots[span + 1] - knots[span]);
    const rows = weighted.slice(span - degree, span + 1);
    for (let round = 1; round <= degree; round++) {
      for (let n = degree; n >= round; n--) {
        const low = knots[span - degree + n];
        const share = (t - low) / (knots[span + 1 + n - round] - low);
        rows[n] = rows[n].map((x, axis) => (1 - share) * rows[n - 1][axis] + share * x);
      }
    }
    return rows[degree].slice(0, 3).map((x) => x / rows[degree][3]);
  };
  const spans = controls.flatMap((_, n) =>
    n >= degree && knots[n + 1] > knots[n] ? spanAt(n) : [],
  );
  return throughSpans(spans, degree === 1 ? 1 : piecesPerSpan(spans.length), turn);
}

/** The slopes of a cubic spline with continuous curvature; an end without one is not curved. */
function slopesOf(values: number[], chords: number[], first?: number, last?: number): number[] {
  const end = chords.length;
  const rise = (n: number) => (values[n + 1] - values[n]) / chords[n];
  const rowAt = (n: number) => {
    if (n === 0) return first === undefined ? [0, 2, 1, 3 * rise(0)] : [0, 1, 0, first];
    if (n === end) return last === undefined ? [1, 2, 0, 3 * rise(n - 1)] : [0, 1, 0, last];
    const [before, after] = [chords[n - 1], chords[n]];
    return [after, 2 * (before + after), before, 3 * (after * rise(n - 1) + before * rise(n))];
  };
  const [uppers, slopes]: number[][] = [[], []];
  for (let n = 0; n <= end; n++) {
    const [lower, diagonal, upper, right] = rowAt(n);
    const pivot = diagonal - lower * (uppers.at(-1) ?? 0);
    slopes.push((right - lower * (slopes.at(-1) ?? 0)) / pivot);
    uppers.push(upper / pivot);
  }
  for (let n = end - 1; n >= 0; n--) slopes[n] -= uppers[n] * slopes[n + 1];
  return slopes;
}

/** An end's effect falls fourfold with each point, so a closed spline is an open one with overlap. */
const OVERLAP = 24;

/** A cubic in the length along the chords, as CAD programs draw it. */
function byFitPoints(spline: DxfRecord, listed: number[][], turn: number) {
  const isClosed = spline.hasFlag(1);
  const fits = (isClosed ? [...listed, listed[0]] : listed).filter(
    (point, n, all) => n === 0 || apart(point, all[n - 1]) > 1e-12 * Math.hypot(...point),
  );
  const count = fits.length - 1;
  if (count < 1) return fits;
  const lead = isClosed ? OVERLAP : 0;
  const points = isClosed
    ? Array.from({ length: count + 1 + 2 * lead }, (_, n) => fits[(n + lead * (count - 1)) % count])
    : fits;
  const chords = points.slice(1).map((point, n) => apart(point, points[n]));
  const tangent = (code: number, axis: number) => {
    const size = Math.hypot(...spline.point(code));
    return size > 0 ? spline.point(code)[axis] / size : undefined;
  };
  const slopes = [0, 1, 2].map((axis) =>
    slopesOf(
      points.map((point) => point[axis]),
      chords,
      tangent(12, axis),
      tangent(13, axis),
    ),
  );
  const spanAt = (n: number) => (s: number) =>
    slopes.map((slope, axis) => {
      const rise = points[n + 1][axis] - points[n][axis];
      const [first, last] = [slope[n] * chords[n] - rise, slope[n + 1] * chords[n] - rise];
      return points[n][axis] + s * (rise + (1 - s) * (first * (1 - s) - last * s));
    });
  const spans = Array.from({ length: count }, (_, n) => spanAt(n + lead));
  return throughSpans(spans, piecesPerSpan(count), turn);
}

export function splinePoints(spline: DxfRecord, turn: number): number[][] {
  const controls = spline.points(10);
  if (controls.length > 1) return byControlPoints(spline, controls, turn);
  const fits = spline.points(11);
  return fits.length > 1 ? byFitPoints(spline, fits, turn) : [];
}
