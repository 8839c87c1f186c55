// Small DXF drawings, written out group by group.
type Groups = (string | number)[];

export const line = ([x0, y0], [x1, y1], layer = '0', ...more: Groups): Groups => [
  0,
  'LINE',
  8,
  layer,
  ...more,
  10,
  x0,
  20,
  y0,
  11,
  x1,
  21,
  y1,
];

/** A third number in a point is its bulge. */
export const polyline = (points: number[][], isClosed = false, layer = '0'): Groups => [
  ...[0, 'LWPOLYLINE', 8, layer, 90, points.length, 70, Number(isClosed)],
  ...points.flatMap(([x, y, bulge]) => [10, x, 20, y, ...(bulge ? [42, bulge] : [])]),
];

export const circle = ([x, y], radius: number, ...more: Groups): Groups => [
  0,
  'CIRCLE',
  8,
  '0',
  10,
  x,
  20,
  y,
  40,
  radius,
  ...more,
];

export const insert = (block: string, ...more: Groups): Groups => [
  0,
  'INSERT',
  8,
  '0',
  2,
  block,
  10,
  0,
  20,
  0,
  ...more,
];

export const note = (text: string): Groups => [0, 'TEXT', 8, '0', 10, 0, 20, 0, 1, text];

export const dimension: Groups = [0, 'DIMENSION', 8, '0', 2, '*D1', 10, 0, 20, 0];

const section = (name: string, groups: Groups) => [0, 'SECTION', 2, name, ...groups, 0, 'ENDSEC'];

/** In millimetres, unless another $INSUNITS is given. */
export function dxf(
  entities: Groups[],
  blocks: Record<string, Groups[]> = {},
  unitCode = 4,
): Buffer {
  const defined = Object.entries(blocks).flatMap(([name, own]) => [
    ...[0, 'BLOCK', 2, name, 10, 0, 20, 0],
    ...own.flat(),
    0,
    'ENDBLK',
  ]);
  const groups = [
    ...section('HEADER', [9, '$INSUNITS', 70, unitCode]),
    ...section('BLOCKS', defined),
    ...section('ENTITIES', entities.flat()),
    ...[0, 'EOF'],
  ];
  return Buffer.from(`${groups.join('\n')}\n`);
}

/** A conical nozzle with a throat of radius 10 at x = 50. */
export const WALL = [
  [0, 25],
  [25, 25],
  [50, 10],
  [120, 28],
];
