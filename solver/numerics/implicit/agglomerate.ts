// A coarser level: the cells of each block in groups of 2 × 2 or 2 × 2 × 2. Only cells that share a
// face are grouped, so a group never reaches through an embedded wall.
import {
  dot,
  minus,
  norm,
  plus,
  plusScaled,
  scaled,
  type Vector,
} from '../../kernel/vector.kernel.ts';
import type { Algebra } from '../../runtime/algebra/algebra.ts';
import { setValues, valuesAt } from '../block.ts';
import type { Storage } from '../storage.ts';
import { PLACE_SIZE, type Network } from './network.ts';

/** The cosine between the normals of faces that may become one. */
const ALIKE = 0.7;

/** Faces that become one, as sums weighted by their areas. */
interface Patch {
  nodes: number[];
  vector: Vector;
  area: number;
  /** From each of the nodes. */
  reaches: Vector[];
}

/** For each node, its group. */
function groupsOf({ cells, places, links }: Network) {
  const leaders = Int32Array.from(cells.keys());
  const leaderOf = (node: number): number =>
    leaders[node] === node ? node : leaderOf(leaders[node]);
  const halved = places.map((place, n) => (n % PLACE_SIZE === 0 ? place : place >> 1));
  const placeOf = (node: number) => halved.subarray(PLACE_SIZE * node, PLACE_SIZE * (node + 1));
  links.first.forEach((first, link) => {
    const second = links.second[link];
    if (!placeOf(first).every((place, n) => place === halved[PLACE_SIZE * second + n])) return;
    const pair = [leaderOf(first), leaderOf(second)];
    leaders[Math.max(...pair)] = Math.min(...pair);
  });
  const parents = new Int32Array(cells.length);
  const groupPlaces: number[] = [];
  for (const node of cells.keys()) {
    const leader = leaderOf(node);
    parents[node] =
      leader < node ? parents[leader] : groupPlaces.push(...placeOf(node)) / PLACE_SIZE - 1;
  }
  return { parents, places: Int32Array.from(groupPlaces) };
}

function mergeCells(
  { cell: fields }: Storage,
  fine: Int32Array,
  parents: Int32Array,
  coarse: Int32Array,
) {
  const { inverseVolume, centroid, hoop, wall, backup, lastChange } = fields;
  const means = [...centroid, ...(wall ? [wall.distance, wall.contact] : [])];
  const volumes = new Float64Array(coarse.length);
  // What a step in time starts from is a constant, which the forcing of a coarse level takes up.
  for (const { data } of [...means, ...backup, ...lastChange, ...(hoop ? [hoop.area] : [])])
    for (const cell of coarse) data[cell] = 0;
  fine.forEach((cell, node) => (volumes[parents[node]] += 1 / inverseVolume.data[cell]));
  fine.forEach((cell, node) => {
    const parent = coarse[parents[node]];
    const share = 1 / (inverseVolume.data[cell] * volumes[parents[node]]);
    for (const { data } of means) data[parent] += share * data[cell];
    if (hoop) hoop.area.data[parent] += hoop.area.data[cell];
  });
  coarse.forEach((cell, node) => (inverseVolume.data[cell] = 1 / volumes[node]));
}

function addTo(patches: Map<string, Patch[]>, key: string, face: Patch) {
  const known = patches.get(key) ?? [];
  patches.set(key, known);
  const reaches = face.reaches.map((reach) => scaled(reach, face.area));
  const alike = known.find(
    ({ vector }) => dot(vector, face.vector) > ALIKE * norm(vector) * face.area,
  );
  if (!alike) known.push({ ...face, reaches });
  else {
    alike.vector = plus(alike.vector, face.vector);
    alike.area += face.area;
    alike.reaches = alike.reaches.map((reach, end) => plus(reach, reaches[end]));
  }
}

/** `algebra` holds the new slots. */
export function agglomerate(storage: Storage, algebra: Algebra, fine: Network) {
  const { spaces, cell: cells, face: faces, edge: edges } = storage;
  const { parents, places } = groupsOf(fine);
  const count = places.length / PLACE_SIZE;
  const firstCell = algebra.takeSlots(spaces.cell, count);
  const slots = Int32Array.from({ length: count }, (_, node) => firstCell + node);
  mergeCells(storage, fine.cells, parents, slots);
  const fromParent = (node: number, reach: Vector) =>
    plus(
      reach,
      minus(
        valuesAt(cells.centroid, fine.cells[node]),
        valuesAt(cells.centroid, slots[parents[node]]),
      ),
    );

  const inner = new Map<string, Patch[]>();
  fine.links.faces.forEach((face, link) => {
    const ends = [fine.links.first[link], fine.links.second[link]];
    const area = faces.area.data[face];
    if (parents[ends[0]] === parents[ends[1]] || area === 0) return;
    const order = parents[ends[0]] < parents[ends[1]] ? [0, 1] : [1, 0];
    const nodes = order.map((end) => parents[ends[end]]);
    const vector = scaled(valuesAt(faces.normal, face), order[0] === 0 ? area : -area);
    const reaches = order.map((end) => fromParent(ends[end], valuesAt(faces.reach[end], face)));
    addTo(inner, nodes.join(), { nodes, vector, area, reaches });
  });
  const outer = new Map(
    [...new Set(fine.rims.map(({ boundary }) => boundary))].map((name) => [
      name,
      new Map<string, Patch[]>(),
    ]),
  );
  for (const { boundary, node, edge } of fine.rims) {
    const [area, patches] = [edges.area.data[edge], outer.get(boundary)];
    const vector = scaled(valuesAt(edges.normal, edge), area);
    const reaches = [fromParent(node, valuesAt(edges.reach, edge))];
    if (patches && area > 0)
      addTo(patches, String(parents[node]), { nodes: [parents[node]], vector, area, reaches });
  }

  /** Writes the normal and the area, and returns the reaches and the centre. */
  function store(
    fields: typeof faces | typeof edges,
    slot: number,
    { nodes, vector, area, reaches }: Patch,
  ) {
    setValues(fields.normal, slot, scaled(vector, 1 / norm(vector)));
    fields.area.data[slot] = norm(vector);
    const centre = plusScaled(valuesAt(cells.centroid, slots[nodes[0]]), 1 / area, reaches[0]);
    return { centre, reaches: reaches.map((reach) => scaled(reach, 1 / area)) };
  }

  const links = [...inner.values()].flat();
  const firstFace = algebra.takeSlots(spaces.face, links.length);
  links.forEach((patch, n) => {
    const { centre, reaches } = store(faces, firstFace + n, patch);
    reaches.forEach((reach, end) => setValues(faces.reach[end], firstFace + n, reach));
    if (faces.inverseRadius) faces.inverseRadius.data[firstFace + n] = 1 / centre[1];
  });
  const rims = [...outer].flatMap(([boundary, patches]) =>
    [...patches.values()].flat().map((patch) => ({ boundary, patch })),
  );
  const firstEdge = algebra.takeSlots(spaces.edge, rims.length);
  rims.forEach(({ patch }, n) => {
    const { centre, reaches } = store(edges, firstEdge + n, patch);
    setValues(edges.reach, firstEdge + n, reaches[0]);
    setValues(edges.position, firstEdge + n, centre);
    for (const { data } of edges.curvature.flat()) data[firstEdge + n] = 0;
  });

  const network: Network = {
    cells: slots,
    places,
    links: {
      first: links.map(({ nodes }) => nodes[0]),
      second: links.map(({ nodes }) => nodes[1]),
      faces: links.map((_, n) => firstFace + n),
    },
    rims: rims.map(({ boundary, patch }, n) => ({
      boundary,
      node: patch.nodes[0],
      edge: firstEdge + n,
    })),
  };
  return { network, parents };
}
