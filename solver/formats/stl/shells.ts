// The area of a surface, and the volume within it however its triangles face.
import { extentOf, type Extent } from '../../geometry/extent.ts';
import { cross, dot, minus } from '../../geometry/space.ts';

interface Mesh {
  vertices: Float64Array;
  triangles: Uint32Array;
}

/** Among more shells than this no cavities are sought, and the file's own facing is trusted. */
const MOST_SHELLS = 2000;

/** Along no edge that a designer would draw. */
const RAY = [0.5381, 0.3119, 0.7831];

const cornersOf = ({ vertices, triangles }: Mesh, triangle: number) =>
  [0, 1, 2].map((corner) => {
    const at = 3 * triangles[3 * triangle + corner];
    return [vertices[at], vertices[at + 1], vertices[at + 2]];
  });

export function surfaceArea(mesh: Mesh): number {
  let area = 0;
  for (let triangle = 0; triangle < mesh.triangles.length / 3; triangle++) {
    const [a, b, c] = cornersOf(mesh, triangle);
    area += Math.hypot(...cross(minus(b, a), minus(c, a))) / 2;
  }
  return area;
}

/** The connected parts, and for each triangle 1 if it faces as its part's first does, or −1. */
function shellsOf({ triangles }: Mesh, partners: Int32Array) {
  const facing = new Int8Array(triangles.length / 3);
  const shells: number[][] = [];
  facing.forEach((known, seed) => {
    if (known !== 0) return;
    const shell = [seed];
    facing[seed] = 1;
    for (const triangle of shell) {
      for (let side = 3 * triangle; side < 3 * triangle + 3; side++) {
        const neighbour = Math.floor(partners[side] / 3);
        if (neighbour < 0 || facing[neighbour] !== 0) continue;
        facing[neighbour] =
          facing[triangle] * (triangles[side] === triangles[partners[side]] ? -1 : 1);
        shell.push(neighbour);
      }
    }
    shells.push(shell);
  });
  return { shells, facing };
}

function encloses(mesh: Mesh, shell: number[], point: number[]) {
  const crossed = shell.filter((triangle) => {
    const [a, b, c] = cornersOf(mesh, triangle).map((corner) => minus(corner, point));
    const side = dot(a, cross(b, c));
    return [cross(a, b), cross(b, c), cross(c, a)].every((normal) => side * dot(normal, RAY) > 0);
  });
  return crossed.length % 2 === 1;
}

const holds = (outer: Extent, inner: Extent) =>
  outer.min.every((low, axis) => low < inner.min[axis] && inner.max[axis] < outer.max[axis]);

/** Turns the triangles of a closed surface to face out of its volume, and gives that volume. */
export function faceOutwards(mesh: Mesh, partners: Int32Array): number {
  const { shells, facing } = shellsOf(mesh, partners);
  const isFew = shells.length <= MOST_SHELLS;
  const extents = shells.map((shell) =>
    extentOf(
      shell.flatMap((n) => cornersOf(mesh, n)),
      3,
    ),
  );
  const starts = shells.map(([first]) => cornersOf(mesh, first)[0]);
  const volumes = shells.map((shell, n) =>
    shell.reduce((sum, triangle) => {
      const [a, b, c] = cornersOf(mesh, triangle).map((corner) => minus(corner, starts[n]));
      return sum + (facing[triangle] * dot(a, cross(b, c))) / 6;
    }, 0),
  );
  const signs = volumes.map((volume, n) => {
    if (!isFew) return 1;
    const around = shells.filter(
      (outer, m) => holds(extents[m], extents[n]) && encloses(mesh, outer, starts[n]),
    );
    return Math.sign(volume) * (around.length % 2 === 0 ? 1 : -1);
  });
  shells.forEach((shell, n) => {
    for (const triangle of shell) {
      if (facing[triangle] * signs[n] < 0)
        mesh.triangles.subarray(3 * triangle, 3 * triangle + 3).reverse();
    }
  });
  return Math.abs(volumes.reduce((sum, volume, n) => sum + signs[n] * volume, 0));
}
