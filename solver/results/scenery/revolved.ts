// An axisymmetric mesh, swept about x.
import { faceOffsets, firstNodeOf, forEachOuterFace } from '../../geometry/cell-block.ts';
import type { Triple } from '../../geometry/region.ts';
import { addClosedFaces, wallFacesOf } from '../../geometry/wall-faces.ts';
import { levelsOf } from '../../simulation/records.ts';
import { memo } from '../scene/memo.ts';
import { extentOf } from '../section.ts';
import { joinLines, SurfaceBuilder, type Line } from '../solid/builders.ts';
import type { Bounds, PlaneChoice, Shell, Slice } from '../solid/shapes.ts';
import { planeIn, sliceOf } from '../solid/slice.ts';
import { boundsOf, sizeOf, type Outline, type SurveyedBlock } from '../solid/survey.ts';
import type { Solution } from '../solution.ts';
import { nodalMeshOf } from './nodal-mesh.ts';

export const SEGMENTS = 64;
/** The cosine of the least turn of a wall that is drawn as an edge. */
const FOLD = Math.cos(Math.PI / 7);

/** Exact on the planes y = 0 and z = 0. */
export function swept(x: number, radius: number, segment: number, segments: number): Triple {
  const angle = (2 * Math.PI * segment) / segments;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)].map((part) =>
    Math.abs(part) < 1e-12 ? 0 : part,
  );
  return [x, radius * cos, radius * sin];
}

export const circle = (x: number, radius: number, segments = SEGMENTS) =>
  Array.from({ length: segments + 1 }, (_, segment) => swept(x, radius, segment, segments));

const roundBounds = ({ min, max }: Bounds): Bounds => ({
  min: [min[0], -max[1], -max[1]],
  max: [max[0], max[1], max[1]],
});

/** A plane through the axis needs no more than four segments. */
export const segmentsFor = ({ axis, position }: { axis: number; position: number }) =>
  axis > 0 && position === 0 ? 4 : SEGMENTS;

function sweptOutline({ address, cells, nodes, isActive }: Outline, segments: number): Outline {
  const [count, area] = [nodes.length / 2, cells[0] * cells[1]];
  const solid = new Float64Array(3 * count * (segments + 1));
  for (let segment = 0, at = 0; segment <= segments; segment++) {
    const [, cos, sin] = swept(0, 1, segment, segments);
    for (let node = 0; node < count; node++) {
      solid[at++] = nodes[2 * node];
      solid[at++] = cos * nodes[2 * node + 1];
      solid[at++] = sin * nodes[2 * node + 1];
    }
  }
  const isSolidActive =
    isActive && new Uint8Array(area * segments).map((_, cell) => isActive[cell % area]);
  return { address, cells: [cells[0], cells[1], segments], nodes: solid, isActive: isSolidActive };
}

/** Its cells are those of the plane. `bounds` place a slice that has no position. */
export function revolvedSlice(outlines: Outline[], bounds: Bounds, choice: PlaneChoice): Slice {
  const segments = segmentsFor(planeIn(bounds, choice));
  const blocks = outlines.map((outline, id): SurveyedBlock => ({
    ...roundBounds(boundsOf(outline.nodes, 2)),
    ...{
      id,
      level: Math.max(...levelsOf(outline)),
      isStraight: true,
      sides: [],
      edges: [],
      faces: [],
    },
    cells: [outline.cells[0], outline.cells[1], segments],
    hasGas: outline.isActive?.includes(1) ?? true,
  }));
  const survey = () => ({ roots: [], isEmbedded: false, bounds, blocks });
  const shapes = outlines.map((outline) => ({ shape: () => sweptOutline(outline, segments) }));
  const slice = sliceOf({ survey, blocks: shapes }, choice);
  const inPlane = (cell: number, polygon: number) => {
    const { cells } = outlines[slice.blocks[polygon]];
    return cell % (cells[0] * cells[1]);
  };
  return { ...slice, cells: slice.cells.map(inPlane) };
}

interface OuterEdge {
  block: number;
  cell: number;
  ends: number[];
}

/** The edges with gas on one side only, by the nodes of the nodal mesh. */
function outerEdgesOf(solution: Solution, outlines: Outline[]): OuterEdge[] {
  const mesh = nodalMeshOf(solution);
  const closed = new Set<number>();
  for (const outline of outlines) addClosedFaces(outline, 2, closed);
  const unpaired = new Map<number, OuterEdge>();
  const onWalls = outlines.flatMap((outline, block) => {
    const offsets = faceOffsets(outline.cells, 2);
    const endsOf = (cell: number, side: number) =>
      offsets[side].map((to) => mesh.blocks[block].nodes[firstNodeOf(outline.cells, cell) + to]);
    forEachOuterFace(outline, 2, (cell, side) => {
      const [a, b] = endsOf(cell, side);
      const middle = mesh.middleOf(a, b);
      for (const ends of middle === undefined
        ? [[a, b]]
        : [
            [a, middle],
            [middle, b],
          ]) {
        const key = mesh.edgeKey(ends[0], ends[1]);
        if (!unpaired.delete(key)) unpaired.set(key, { block, cell, ends });
      }
    });
    return wallFacesOf(outline, 2, closed).map(({ cell, side }) => ({
      block,
      cell,
      ends: endsOf(cell, side),
    }));
  });
  const least = 1e-9 * sizeOf(mesh.bounds);
  return [...onWalls, ...unpaired.values()].filter(
    ({ block, cell, ends }) =>
      outlines[block].isActive?.[cell] !== 0 &&
      ends.some((node) => mesh.places[3 * node + 1] > least),
  );
}

function rimsOf(edges: OuterEdge[], places: Float64Array): Line[] {
  const directions = new Map<number, number[]>();
  return edges.flatMap(({ ends }) => {
    const run = [0, 1].map((axis) => places[3 * ends[1] + axis] - places[3 * ends[0] + axis]);
    if (Math.hypot(...run) === 0) return [];
    const own = run.map((part) => part / Math.hypot(...run));
    return ends.flatMap((node) => {
      const other = directions.get(node);
      directions.set(node, own);
      const folds = other && Math.abs(own[0] * other[0] + own[1] * other[1]) < FOLD;
      return folds
        ? [{ coordinates: circle(places[3 * node], places[3 * node + 1]).flat(), level: 0 }]
        : [];
    });
  });
}

export const revolvedMeshOf = memo((solution: Solution) => {
  const outlines = solution.blocks.map(({ shape }) => shape());
  const { places, bounds: flat } = nodalMeshOf(solution);
  const edges = outerEdgesOf(solution, outlines);
  const levels = Uint8Array.from(outlines, (outline) => Math.max(...levelsOf(outline)));
  const skin = new SurfaceBuilder();
  for (const { block, cell, ends } of edges) {
    const first = skin.pointCount;
    for (const node of ends)
      skin.points.push(...circle(places[3 * node], places[3 * node + 1]).flat());
    for (let at = first; at < first + SEGMENTS; at++)
      skin.add(
        [at, at + 1, at + SEGMENTS + 2, at + SEGMENTS + 1],
        { id: block, level: levels[block] },
        cell,
      );
  }
  const radii = edges.flatMap(({ ends }) => ends.map((node) => places[3 * node + 1]));
  const radius = Math.max(extentOf(radii, 0, 1)[1], ...solution.grains.flat().map(([, r]) => r));
  const profile = edges.flatMap(({ ends }) =>
    [0, 1].map((half) => ({
      coordinates: ends.flatMap((node) => swept(places[3 * node], places[3 * node + 1], half, 2)),
      level: 0,
    })),
  );
  const shell: Shell = {
    bounds: roundBounds({ min: flat.min, max: [flat.max[0], radius, 0] }),
    boundaries: [{ name: 'outside', ...skin.build() }],
    rims: joinLines([...rimsOf(edges, places), ...profile]),
    boxes: joinLines([]),
    levels,
  };
  return { outlines, shell };
});
