import { expect, test } from 'vitest';
import { circle, dxf, line, polyline } from '../formats/drawings.ts';
import { areasOf, barriers, faultOf, lengthsOf } from './sketches.ts';

const holding = (file: string, bytes: Buffer | string, dimensions = 2) => ({
  files: new Map([[file, Buffer.from(bytes)]]),
  dimensions,
});
const drawing = (...entities: (string | number)[][]) => holding('part.dxf', dxf(entities));
const part = (more = {}) => [{ kind: 'file', file: 'part.dxf', ...more }];

test("a drawing's inner loops are holes, and its layers name boundaries", () => {
  const duct = drawing(
    line([0, 1000], [0, 0], 'inlet'),
    polyline(
      [
        [0, 0],
        [3000, 0],
        [3000, 1000],
        [0, 1000],
      ],
      false,
      'casing',
    ),
    circle([1000, 500], 250),
  );
  const [gas] = barriers(part(), duct);
  expect(areasOf(gas)).toEqual([3, Math.PI / 16].map((area) => expect.closeTo(area, 3)));
  expect(lengthsOf(gas)).toEqual({ inlet: 1, casing: 7, wall: expect.closeTo(Math.PI / 2, 2) });
});

test('an open wall closes to the axis', () => {
  const wall = drawing(
    polyline([
      [0, 2000],
      [4000, 5000],
    ]),
  );
  const shapes = part({ closeToAxis: true, edges: { start: 'inlet', end: 'outlet' } });
  const [gas] = barriers(shapes, { ...wall, isAxisymmetric: true });
  expect(lengthsOf(gas)).toEqual({ inlet: 2, outlet: 5, wall: 5, axis: 4 });
});

test('a gap is reported where it is, and the join tolerance closes it', () => {
  const gapped = drawing(
    polyline([
      [0, 0],
      [100, 0],
      [100, 50],
      [0, 50],
      [0, 2],
    ]),
  );
  expect(faultOf(part({ x: 1 }), gapped)).toMatchObject({
    code: 'geometry/open-outline',
    focus: [1, 0.001],
  });
  expect(areasOf(barriers(part({ joinTolerance: '3 mm' }), gapped)[0])[0]).toBeCloseTo(0.005, 9);
});

test('an airfoil is scaled to its chord', () => {
  const diamond = holding(
    'foil.dat',
    'Diamond\n1 0\n0.75 0.05\n0.5 0.1\n0 0\n0.5 -0.1\n0.75 -0.05\n1 0\n',
  );
  const [foil] = barriers([{ kind: 'file', file: 'foil.dat', role: 'solid', chord: 2 }], diamond);
  expect(areasOf(foil)[0]).toBeCloseTo(0.4, 9);
});

const CORNERS = ['0 0 0', '1 0 0', '0 1 0', '0 0 1'];
const solid = (name: string, ...facets: number[][]) =>
  `solid ${name}\n${facets
    .map(
      (facet) =>
        `facet normal 0 0 0\nouter loop\n${facet.map((n) => `vertex ${CORNERS[n]}\n`).join('')}endloop\nendfacet\n`,
    )
    .join('')}endsolid ${name}\n`;
const SIDES = solid('sides', [0, 2, 1], [0, 1, 3], [0, 3, 2]);
const surface = (more = {}) => [{ kind: 'file', file: 'part.stl', unit: 'm', ...more }];

test('an STL is put in its place, and its solids name boundaries', () => {
  const files = holding('part.stl', SIDES + solid('lid', [1, 2, 3]), 3);
  const [body] = barriers(
    surface({ x: 10, z: 2, angle: '90 deg', edges: { lid: 'inlet' } }),
    files,
  );
  expect(lengthsOf(body)).toEqual({ sides: 1.5, inlet: expect.closeTo(Math.sqrt(3) / 2, 8) });
  const vertices = 'surface' in body.form ? [...body.form.surface.vertices] : [];
  const points = [0, 3, 6, 9].map((at) => vertices.slice(at, at + 3).join(' '));
  expect(points.sort()).toEqual(['10 0 2', '10 0 3', '10 1 2', '9 0 2']);
});

test('a leak is reported on the rim of its hole', () => {
  const { code, focus = [] } = faultOf(
    surface({ x: 10 }),
    holding(
      'part.stl',
      SIDES + solid('lid', [1, 2, 3]).replace('vertex 0 0 1', 'vertex 0 0 1.5'),
      3,
    ),
  );
  expect(code).toBe('geometry/leaky-surface');
  expect(focus[0]).toBeGreaterThanOrEqual(10);
  expect(focus[2]).toBeGreaterThan(0);
});
