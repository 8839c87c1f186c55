import { describe, expect, test } from 'vitest';
import { withValueAt } from '../../solver/case/edit.ts';
import { editCase, viewCase } from '../../solver/service/case-view.ts';
import { templateDocument } from '../../solver/service/templates.ts';
import { withConditions } from '../../solver/sketch/conditions.ts';
import { dimensionsOf } from '../../solver/sketch/editing/dimensions.ts';
import { readEntry, withParameter } from '../../solver/sketch/editing/entries.ts';
import { edgeHandle, handlesOf } from '../../solver/sketch/editing/handles.ts';
import { boundaryFor, conditioning, curveOf, naming } from '../../solver/sketch/editing/naming.ts';
import { addingPath } from '../../solver/sketch/editing/new-paths.ts';
import { adding, madeShape } from '../../solver/sketch/editing/new-shapes.ts';
import { pick } from '../../solver/sketch/editing/pick.ts';
import { mirrored, moved, removing, turned } from '../../solver/sketch/editing/placement.ts';
import { splitAt, withFillet } from '../../solver/sketch/editing/points.ts';
import { snapped } from '../../solver/sketch/editing/snap.ts';
import { reshaping, type SketchEdit } from '../../solver/sketch/editing/writer.ts';
import { boxAround } from '../../solver/sketch/outline.ts';
import { signedArea } from '../../solver/sketch/plane.ts';
import { sceneOf, type Scene } from '../../solver/sketch/scene.ts';
import { box, polygon } from './sketches.ts';

const PLANAR = { dimensions: 2, isAxisymmetric: false, imports: [] };

function sketchOf(...shapes: object[]) {
  const blank = withParameter(templateDocument('blank-planar'), 'bore', '2 m');
  return after(sceneOf(blank, PLANAR), () => ({ ...blank, sketch: { shapes } }));
}

const after = (scene: Scene, ...edits: SketchEdit[]): any =>
  edits.reduce(
    (before, edit) =>
      sceneOf(withConditions(before, sceneOf(edit(before, 'metric'), PLANAR)), PLANAR),
    scene,
  );

const withBore =
  (value: string): SketchEdit =>
  ({ document }) =>
    withValueAt(document, ['parameters', 'bore', 'value'], value);
const extentOf = ({ shapes }: Scene) =>
  Object.values(boxAround(shapes[0].contours))
    .flat()
    .map((value) => Number(value.toFixed(6)) + 0);
const areaOf = ({ shapes }: Scene) => Math.abs(signedArea(shapes[0].contours[0].points));

function typing(scene: Scene, label: string, text: string) {
  const dimension = dimensionsOf(scene.shapes[0], scene.scope).find((one) => one.label === label)!;
  const { entry } = readEntry(scene.document, text, {
    label,
    shown: dimension.value,
    system: 'metric',
  });
  return after(scene, reshaping(0, dimension.retype(entry)));
}

const dragging = (scene: Scene, label: string, to: [number, number]) =>
  after(
    scene,
    reshaping(
      0,
      handlesOf(scene.shapes[0].shape)
        .find((one) => one.label === label)!
        .dragTo(to)!,
    ),
  );

describe('dragging', () => {
  test('keeps a formula, and adds one difference to it', () => {
    const once = dragging(sketchOf(box(0, 0, 1, 1, { height: 'bore / 2' })), 'Corner 3', [3, 1.5]);
    expect(once.shapes[0].typed).toMatchObject({ width: '3 m', height: 'bore / 2 + 500 mm' });
    expect(dragging(once, 'Corner 3', [3, 0.75]).shapes[0].typed.height).toBe('bore / 2 - 250 mm');
    expect(dragging(once, 'Corner 3', [3, 1]).shapes[0].typed.height).toBe('bore / 2');
  });

  test('a corner of a turned rectangle leaves the opposite one', () => {
    const upright = sketchOf(box(0, 0, 2, 1, { angle: '90 deg' }));
    expect(extentOf(dragging(upright, 'Corner 1', [1, -1]))).toEqual([-1, -1, 1, 2]);
  });

  test('an edge moves square to itself', () => {
    const scene = sketchOf(
      polygon([
        [0, 0],
        [2, 0],
        [2, 1],
        [0, 1],
      ]),
    );
    const { edge } = pick(scene, [1, 1.01], 0.05)!;
    const reshape = edgeHandle(scene.shapes[0].shape, edge!.source.key!, edge!.at)!([5, 3])!;
    expect(extentOf(after(scene, reshaping(0, reshape)))).toEqual([0, 0, 2, 3]);
  });

  test('one end of an open path onto the other closes it', () => {
    const open = sketchOf(
      polygon(
        [
          [0, 0],
          [2, 0],
          [2, 2],
          [1, 3],
        ],
        { closed: false },
      ),
    );
    expect(areaOf(dragging(open, 'Point 4', [0, 0]))).toBe(2);
  });
});

test('shapes move, turn and flip, and take their pivots along', () => {
  const motion = { kind: 'pitching', pivotX: 1 };
  const scene = sketchOf(
    polygon(
      [
        [1, 0],
        [3, 0],
        [1, 1],
      ],
      { role: 'solid', angle: 0, motion },
    ),
  );
  const changed = (reshape) => after(scene, reshaping(0, reshape));
  expect(extentOf(changed(moved([1, 2])))).toEqual([2, 2, 4, 3]);
  expect(changed(moved([1, 2])).shapes[0].shape.motion).toMatchObject({ pivotX: 2, pivotY: 2 });
  expect(extentOf(changed(turned([1, 0], Math.PI / 2)))).toEqual([0, 0, 1, 2]);
  expect(extentOf(changed(mirrored(0, 4)))).toEqual([5, 0, 7, 1]);
  expect(extentOf(changed(mirrored(1, -1)))).toEqual([1, -3, 3, -2]);
});

test('a new motion turns about its shape', () => {
  const { document } = sketchOf(box(1, 1, 2, 4, { role: 'solid' }));
  const path = ['sketch', 'shapes', 0, 'motion', 'kind'];
  const [{ shape }] = sceneOf(
    editCase(document, { action: 'set', path, value: 'rotation' }),
    PLANAR,
  ).shapes;
  expect(shape.motion).toMatchObject({ pivotX: 2, pivotY: 3 });
});

describe('typed dimensions', () => {
  const motor = sketchOf(
    polygon([
      [0, 0],
      [0, 1],
      [3, 1],
      [4, 0.5],
      [4, 0],
    ]),
  );

  test('a longer chamber pushes its nozzle along, and follows its parameter', () => {
    expect(extentOf(typing(motor, 'Length of edge 2', '3,5'))).toEqual([0, 0, 4.5, 1]);
    const driven = typing(motor, 'Length of edge 2', '3 * bore');
    expect(extentOf(driven)).toEqual([0, 0, 7, 1]);
    expect(extentOf(after(driven, withBore('1 m')))).toEqual([0, 0, 4, 1]);
    expect(extentOf(after(typing(driven, 'Length of edge 2', '5'), withBore('1 m')))).toEqual([
      0, 0, 6, 1,
    ]);
  });

  test('a sloping edge keeps its direction', () => {
    const wedge = typing(
      sketchOf(
        polygon([
          [0, 0],
          [3, 4],
          [0, 1],
        ]),
      ),
      'Length of edge 1',
      '5 * bore',
    );
    expect(extentOf(wedge)).toEqual([0, 0, 6, 8]);
    expect(extentOf(after(wedge, withBore('3 m')))).toEqual([0, 0, 9, 12]);
  });

  const read = (text: string) =>
    readEntry(motor.document, text, { label: 'Width', shown: 0.1, system: 'imperial', min: 0 });

  test('a bare number takes the unit on show, and a name makes a parameter', () => {
    expect(read('port = 2')).toEqual({
      entry: { text: 'port', value: 0.0508 },
      parameter: { name: 'port', value: '2 in' },
    });
  });

  test.each([
    ['3 kg', /mass.*length/],
    ['boar', /Did you mean "bore"/],
    ['-1', /out of range/],
    ['bore = 3', /already/],
    ['mm = 3', /meaning already/],
    ['my size = 3', /cannot name/],
  ])('"%s" is refused', (text, message) => expect(() => read(text)).toThrow(message));
});

test('a fillet rounds one corner of a rectangle, which keeps its formulas and names', () => {
  const scene = sketchOf(box(0, 0, 3, 1, { height: 'bore', edges: { left: 'inlet' } }));
  const rounded = after(scene, reshaping(0, withFillet(2, '1 m')), withBore('4 m'));
  expect(areaOf(rounded)).toBeCloseTo(12 - (1 - Math.PI / 4), 3);
  expect(pick(rounded, [0, 2], 0.1)?.edge?.source.boundary).toBe('inlet');
});

test('a split arc stays on its circle', () => {
  const half = sketchOf(
    polygon([
      [1, 0, { arc: '180 deg' }],
      [-1, 0],
    ]),
  );
  const { contours, shape } = after(half, reshaping(0, splitAt(0, [0.6, 0.8]))).shapes[0];
  expect(shape.points).toHaveLength(3);
  for (const point of contours[0].points) expect(Math.hypot(...point)).toBeCloseTo(1, 7);
});

describe('drawing', () => {
  const stroke = (...points: number[][]) =>
    addingPath(points.map(([x, y, arc]) => ({ at: [x, y], tool: 'line', arc })));
  const rectangle = (...[a, b, c, d]: number[]) =>
    adding(madeShape('rectangle', [a, b], [c, d], 'metric'));

  test('a shape in the gas is solid, and one beside it is gas', () => {
    const { shapes } = after(
      sketchOf(),
      rectangle(4, 2, 0, 0),
      rectangle(1, 1, 2, 2.5),
      rectangle(3.5, 0, 6, 1),
    );
    expect(shapes.map(({ shape }) => shape.role)).toEqual(['gas', 'solid', 'gas']);
  });

  test('strokes that meet become one outline, whichever way they run', () => {
    const scene = after(
      sketchOf(),
      stroke([0, 1], [2, 1]),
      stroke([2, 3], [2, 1, -Math.PI]),
      stroke([0, 1], [0, 3], [2, 3]),
    );
    expect(scene.shapes).toHaveLength(1);
    expect(areaOf(scene)).toBeCloseTo(4 + Math.PI / 2, 3);
  });

  test.each([
    ['a point', [2.04, 1.27], [2, 1.3]],
    ['the axis', [4.4, 0.06], [4.5, 0]],
    ['an edge', [1.05, 0.7], [1, 0.65]],
    ['the level of a point', [3.9, 1.33], [4, 1.3]],
    ['the grid', [3.9, 2.6], [4, 2.5]],
  ])('the pointer snaps to %s', (_, pointer, point) => {
    const [{ contours }] = sketchOf(
      polygon([
        [0, 0],
        [2, 1.3],
        [0, 2],
      ]),
    ).shapes;
    const magnets = { points: contours[0].points, outlines: [contours], reach: 0.1, step: 0.5 };
    expect(snapped(pointer as [number, number], magnets).point).toEqual(point);
  });
});

describe('conditions', () => {
  const duct = sketchOf(box(0, 0, 4, 1));
  const left = [{ shape: 0, key: ['edges', 'left'] }];

  test('an edge that is given one leaves the common wall', () => {
    const name = boundaryFor(duct, 'wall', 'supersonic-inlet');
    expect(after(duct, conditioning(left, name, 'supersonic-inlet')).document.boundaries).toEqual({
      wall: { type: 'wall' },
      inlet: { type: 'supersonic-inlet' },
    });
  });

  test('one follows its boundary to a new name, and goes with its shape', () => {
    const fed = withValueAt(
      after(duct, naming(left, 'inlet')).document,
      ['boundaries', 'inlet', 'totalPressure'],
      '5 bar',
    );
    const renamed = editCase(fed, {
      action: 'set',
      path: ['sketch', 'shapes', 0, 'edges', 'left'],
      value: 'feed',
    });
    expect(renamed.boundaries).toEqual({
      wall: { type: 'wall' },
      feed: { type: 'reservoir', totalPressure: '5 bar' },
    });
    expect(after(sceneOf(renamed, PLANAR), removing(0)).document.boundaries).toEqual({});
  });

  test('a spline takes one name', () => {
    const scene = sketchOf(
      polygon([
        [0, 0],
        [1, 1, { smooth: true }],
        [2, 1, { smooth: true }],
        [3, 0],
      ]),
    );
    const spans = curveOf(scene, { shape: 0, key: ['points', 1, 'boundary'] });
    expect(spans.map(({ key }) => key[1]).sort()).toEqual([0, 1, 2]);
  });

  test('a sketch is meshed before it has an inlet', () => {
    const { problems, preview } = viewCase(duct.document);
    expect(problems.map(({ code }) => code)).toEqual(['case/no-initial-state']);
    expect(preview?.cells).toBe(96 * 24);
  });
});

// The finest cells are 1 wide, so the first lip lies between their centres and the second on them.
test.each([49.9, 50.4])('a thin lip at x = %s is marked at its place', (x) => {
  const lip = box(x, 10, 0.2, 40, { role: 'solid' });
  const { problems } = viewCase(
    sketchOf(box(0, 0, 192, 40, { edges: { left: 'inlet', right: 'outlet' } }), lip).document,
  );
  expect(problems).toMatchObject([
    { code: 'mesh/thin-lip', focus: [expect.closeTo(x + 0.1, 1), expect.any(Number)] },
  ]);
});
