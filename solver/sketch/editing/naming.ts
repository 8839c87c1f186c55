// Naming edges, and giving them conditions.
import { withValueAt } from '../../case/edit.ts';
import type { Path } from '../../case/problem.ts';
import { memberOf, valueAt } from '../../case/shape.ts';
import { shapePath, type ShapeSettings } from '../../case/sketch-schema.ts';
import { edgesOf, type Edge } from '../outline.ts';
import { cyclic } from '../plane.ts';
import type { Scene } from '../scene.ts';
import { isSameEdge, type EdgeName } from './pick.ts';
import { shapeAtIndex, type SketchEdit } from './writer.ts';

/** What an edge is called when it gets a condition before a name. */
const NAMES: Partial<Record<string, string>> = {
  'burning-surface': 'grain',
  'injecting-wall': 'porousWall',
  'slip-wall': 'slipWall',
  'velocity-inlet': 'inlet',
  reservoir: 'inlet',
  'mass-flow': 'inlet',
  'supersonic-inlet': 'inlet',
  prescribed: 'farField',
  'pressure-outlet': 'outlet',
  'supersonic-outlet': 'outlet',
  axis: 'centreLine',
};

/** The spans of a spline are one curve, and take one name. */
function keysAlong(shape: ShapeSettings, key: Path): Path[] {
  if (shape.kind !== 'path' || key[0] !== 'points') return [key];
  const { points } = shape;
  const spans = new Set([Number(key[1])]);
  for (const n of spans) {
    if (cyclic(points, n + 1).smooth) spans.add((n + 1) % points.length);
    if (cyclic(points, n).smooth) spans.add((n + points.length - 1) % points.length);
  }
  return [...spans].map((n) => ['points', n, 'boundary']);
}

export const curveOf = (scene: Scene, { shape, key }: EdgeName): EdgeName[] => {
  const found = shapeAtIndex(scene, shape);
  return found ? keysAlong(found.shape, key).map((each) => ({ shape, key: each })) : [];
};

/** As they are drawn, with any part that other shapes hide. */
export const edgesNamed = (scene: Scene, names: EdgeName[]): Edge[] =>
  scene.shapes
    .filter(({ index }) => names.some(({ shape }) => shape === index))
    .flatMap(({ index, contours }) =>
      edgesOf(contours).filter(({ source }) =>
        names.some((name) => isSameEdge(name, { shape: index, key: source.key })),
      ),
    );

/** False if other shapes or the axis hide all of it. */
export function boundsGas(scene: Scene, name: EdgeName): boolean {
  const { fault, solids } = shapeAtIndex(scene, name.shape) ?? {};
  const sources = scene.bodies().flatMap(({ loops }) => loops.flatMap((loop) => loop.sources));
  return !!fault || !!solids || sources.some((source) => isSameEdge(source, name));
}

export const naming =
  (edges: EdgeName[], name: string): SketchEdit =>
  (scene) =>
    edges.reduce(
      (document, { shape, key }) =>
        withValueAt(document, shapePath(shape, ...key), name.trim() || undefined),
      scene.document,
    );

/** The boundary that takes a condition picked for edges. An edge of the common wall leaves it. */
export function boundaryFor({ document }: Scene, name: string, type: string): string {
  if (name !== 'wall' || type === 'wall') return name;
  const stem = NAMES[type] ?? type;
  let free = stem;
  for (let n = 2; memberOf(document.boundaries, free); n++) free = `${stem}${n}`;
  return free;
}

export const conditioning =
  (edges: EdgeName[], name: string, type: string): SketchEdit =>
  (scene, system) => {
    const document = naming(edges, name)(scene, system);
    const isSet = valueAt(document, ['boundaries', name, 'type']) === type;
    return isSet ? document : withValueAt(document, ['boundaries', name], { type });
  };
