// Small STL files.
type Triangles = number[][][];

const cornerOf = (bits: number) => [1.5 * (bits & 1), bits & 2, 0.75 * (bits & 4)];

/** Of 1.5 × 2 × 3. The first two triangles lie on x = 0, and the next two on x = 1.5. */
export const BOX: Triangles = [
  [0, 4, 6, 2],
  [1, 3, 7, 5],
  [0, 1, 5, 4],
  [2, 6, 7, 3],
  [0, 2, 3, 1],
  [4, 5, 7, 6],
]
  .flatMap(([a, b, c, d]) => [
    [a, b, c],
    [a, c, d],
  ])
  .map((corners) => corners.map(cornerOf));

export function textStl(solids: Record<string, Triangles>): string {
  const facet = (corners: number[][]) => [
    'facet normal 0 0 0',
    'outer loop',
    ...corners.map((corner) => `vertex ${corner.join(' ')}`),
    'endloop',
    'endfacet',
  ];
  return Object.entries(solids)
    .flatMap(([name, triangles]) => [
      `solid ${name}`,
      ...triangles.flatMap(facet),
      `endsolid ${name}`,
    ])
    .join('\n');
}

export function binaryStl(triangles: Triangles, title = ''): Buffer {
  const bytes = Buffer.alloc(84 + 50 * triangles.length);
  bytes.write(title);
  bytes.writeUInt32LE(triangles.length, 80);
  triangles.forEach((corners, n) =>
    corners.flat().forEach((x, at) => bytes.writeFloatLE(x, 96 + 50 * n + 4 * at)),
  );
  return bytes;
}
