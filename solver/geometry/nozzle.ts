import { evenCells, lerp, shareCells, throatAndExit, type Patch, type Region } from './region.ts';
import { wallThrough, type Wall, type WallPoint } from './wall.ts';

const DEGREE = Math.PI / 180;
const MOST_CORNERS = 6;

const sample = <T>(count: number, at: (s: number) => T) =>
  Array.from({ length: count }, (_, index) => at(index / count));

/** A chamber that narrows to a throat at (x, radius) on an arc of 1.5 throat radii. */
function convergent([x, radius]: WallPoint): WallPoint[] {
  const turn = 40 * DEGREE;
  const arc = 1.5 * radius;
  const [run, rise] = [arc * Math.sin(turn), arc * (1 - Math.cos(turn))];
  const onArc = (angle: number) => [arc * Math.sin(angle), arc * (1 - Math.cos(angle))];
  const shoulder = sample(20, (s): WallPoint => {
    const [along, down] = onArc(turn * s);
    return [x - 2 * run + along, radius + 2 * rise - down];
  });
  const approach = sample(20, (s): WallPoint => {
    const [back, up] = onArc(turn * (1 - s));
    return [x - back, radius + up];
  });
  return [[x - 2 * run - 0.5 * radius, radius + 2 * rise], ...shoulder, ...approach];
}

/** An 80% bell of area ratio 10 and throat radius 20 mm, by Rao's (1960) parabola. */
export function builtInBell(): Wall {
  const throat = 0.02;
  const exit = throat * Math.sqrt(10);
  const length = (0.8 * (exit - throat)) / Math.tan(15 * DEGREE);
  const [turn, exitAngle] = [26 * DEGREE, 11 * DEGREE];
  const onArc = (angle: number): WallPoint => [
    0.382 * throat * Math.sin(angle),
    throat * (1 + 0.382 * (1 - Math.cos(angle))),
  ];
  const [x0, r0] = onArc(turn);
  const [slope0, slope1] = [Math.tan(turn), Math.tan(exitAngle)];
  const x1 = (exit - r0 + slope0 * x0 - slope1 * length) / (slope0 - slope1);
  const r1 = r0 + slope0 * (x1 - x0);
  const bezier = (a: number, b: number, c: number, s: number) =>
    lerp(lerp(a, b, s), lerp(b, c, s), s);
  return wallThrough([
    ...convergent([0, throat]),
    ...sample(10, (s) => onArc(turn * s)),
    ...sample(100, (s): WallPoint => [bezier(x0, x1, length, s), bezier(r0, r1, exit, s)]),
    [length, exit],
  ]);
}

/** The last of the narrowest points. */
const throatOf = ({ points }: Wall) => points.reduce((a, b) => (b[1] <= a[1] ? b : a));

/** Design codes often list the divergent part alone, which no reservoir can feed. */
export const startsAtThroat = (wall: Wall) => wall.points[0][1] < 1.001 * throatOf(wall)[1];

export const withConvergent = (wall: Wall) =>
  wallThrough([...convergent(wall.points[0]), ...wall.points]);

/** Spaces cells in proportion to the radius, so that they keep their shape. */
function spacing(wall: Wall, from: number, to: number) {
  const steps = 256;
  const measures = [0];
  for (let step = 0; step < steps; step++) {
    const radius = wall.radius(lerp(from, to, (step + 0.5) / steps));
    measures.push(measures[step] + (to - from) / steps / radius);
  }
  const total = measures[steps];
  const inverse = wallThrough(measures.map((measure, step) => [measure / total, 1 + step / steps]));
  return { total, x: (u: number) => lerp(from, to, u >= 1 ? 1 : inverse.radius(u) - 1) };
}

/** Boundaries: inlet, exit, axis and wall. The throat and the wall's corners lie on mesh lines. */
export function nozzleRegion(wall: Wall, cells: number): Region {
  const [throatX, throatRadius] = throatOf(wall);
  const [[inletX], [exitX, exitRadius]] = [wall.points[0], wall.points[wall.points.length - 1]];
  const cuts = [inletX, exitX];
  for (const x of [throatX, ...(wall.corners.length <= MOST_CORNERS ? wall.corners : [])]) {
    if (cuts.every((cut) => Math.abs(cut - x) > 0.02 * throatRadius)) cuts.push(x);
  }
  cuts.sort((a, b) => a - b);
  const pieces = cuts.slice(1).map((to, index) => spacing(wall, cuts[index], to));
  const shares = shareCells(
    cells,
    pieces.map(({ total }) => total),
  );
  const patches = pieces.map((piece, index): Patch => ({
    name: `section ${index + 1}`,
    cells: [shares[index], evenCells(cells / 4), 1],
    map: (u, v) => {
      const x = piece.x(u);
      return [x, v * wall.radius(x), 0];
    },
    isStraight: false,
    sides: [
      index === 0 ? 'inlet' : undefined,
      index === pieces.length - 1 ? 'exit' : undefined,
      'axis',
      'wall',
    ],
  }));
  return {
    dimensions: 2,
    isAxisymmetric: true,
    patches,
    callouts: [],
    sizes: throatAndExit(throatRadius, exitRadius),
    duct: { throatX, radius: wall.radius, inflowShare: () => 1 },
  };
}
