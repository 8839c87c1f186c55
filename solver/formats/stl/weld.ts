// From loose triangles to a surface whose triangles share their vertices.
import { reportProgress } from '../../case/progress.ts';
import { diagonalOf, extentOfPacked } from '../../geometry/extent.ts';
import { pointWelder, TripleTable } from '../../geometry/triple-table.ts';
import { edgesOf, nextCorner } from './edges.ts';

/** Shares of the diagonal, tried in turn on the vertices of edges that are still open. */
const TOLERANCES = [1e-6, 1e-5];

/** Without triangles that have a vertex twice, and without repeats or else without both copies. */
function sifted(corners: Uint32Array, cancelsPairs: boolean) {
  const count = corners.length / 3;
  const table = new TripleTable(count);
  const [firsts, copies] = [new Uint32Array(count), new Uint32Array(count)];
  let collapsed = 0;
  for (let n = 0; n < count; n++) {
    const [a, b, c] = [corners[3 * n], corners[3 * n + 1], corners[3 * n + 2]];
    const [low, high] = [Math.min(a, b, c), Math.max(a, b, c)];
    if (a === b || b === c || c === a) collapsed++;
    else {
      const entry = table.add(low, a + b + c - low - high, high);
      if (copies[entry]++ === 0) firsts[entry] = n;
    }
  }
  const kept = firsts
    .subarray(0, table.size)
    .filter((_, n) => !cancelsPairs || copies[n] % 2 === 1);
  const triangles = new Uint32Array(3 * kept.length).map(
    (_, at) => corners[3 * kept[Math.floor(at / 3)] + (at % 3)],
  );
  return {
    kept,
    triangles,
    collapsed,
    repeated: count - collapsed - kept.length,
    ...edgesOf(triangles),
  };
}

export function weld(coordinates: Float64Array) {
  reportProgress('Joining triangles', 0);
  const table = new TripleTable(coordinates.length / 3);
  let corners = new Uint32Array(coordinates.length / 3).map((_, n) =>
    table.add(coordinates[3 * n], coordinates[3 * n + 1], coordinates[3 * n + 2]),
  );
  const places = table.keys.subarray(0, 3 * table.size);
  const extent = extentOfPacked(places);
  // Far from the origin, single precision is coarser than the tolerance.
  const roundOff = 2 ** -22 * Math.max(...[...extent.min, ...extent.max].map(Math.abs));
  reportProgress('Joining triangles', 0.3);
  let mesh = sifted(corners, false);
  for (const [round, share] of TOLERANCES.entries()) {
    if (mesh.open.length === 0) break;
    reportProgress('Joining triangles', 0.6 + 0.2 * round);
    const { triangles, open } = mesh;
    const loose = new Set(open.flatMap((side) => [triangles[side], triangles[nextCorner(side)]]));
    const size = diagonalOf(extent);
    const numberOf = pointWelder(
      loose.size,
      Math.max(share * size, Math.min(roundOff, 100 * share * size)),
    );
    const firsts: number[] = [];
    const merged = new Uint32Array(table.size).map((_, vertex) => vertex);
    for (const vertex of loose) {
      const [x, y, z] = places.subarray(3 * vertex, 3 * vertex + 3);
      merged[vertex] = firsts[numberOf(x, y, z)] ??= vertex;
    }
    if (firsts.length === loose.size) continue;
    corners = corners.map((vertex) => merged[vertex]);
    mesh = sifted(corners, false);
  }
  if (mesh.open.length > 0 && mesh.repeated > 0) {
    // Where two bodies touch, each has the face between them.
    const fused = sifted(corners, true);
    if (fused.open.length === 0 && fused.kept.length > 0) mesh = fused;
  }

  const numbers = new Int32Array(table.size).fill(-1);
  const used: number[] = [];
  const triangles = mesh.triangles.map((vertex) => {
    if (numbers[vertex] < 0) numbers[vertex] = used.push(vertex) - 1;
    return numbers[vertex];
  });
  const vertices = new Float64Array(3 * used.length).map(
    (_, at) => places[3 * used[Math.floor(at / 3)] + (at % 3)],
  );
  return { ...mesh, triangles, vertices };
}
