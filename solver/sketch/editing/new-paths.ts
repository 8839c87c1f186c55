// Paths from clicks. One that meets the loose end of another becomes part of it.
import type { UnitSystem } from '../../case/display.ts';
import { withValueAt } from '../../case/edit.ts';
import { SHAPES, typedShapes } from '../../case/sketch-schema.ts';
import type { Point } from '../../geometry/barrier.ts';
import { positionOf } from '../path.ts';
import { cyclic, distance } from '../plane.ts';
import type { Scene } from '../scene.ts';
import { adding } from './new-shapes.ts';
import { typedValue, type SketchEdit, type TypedShape } from './writer.ts';

export type PathTool = 'line' | 'arc' | 'spline';

export interface Click {
  at: Point;
  /** x and y, if they were typed. */
  texts?: string[];
  /** What the edge that ends here was drawn with, and its angle if it is an arc. */
  tool: PathTool;
  arc?: number;
}

interface Vertex {
  at: Point;
  typed: TypedShape;
}

export const isSamePlace = (a: Point, b: Point) => distance(a, b) < 1e-9;

const isRing = (chain: { at: Point }[]) =>
  chain.length > 2 && isSamePlace(chain[0].at, cyclic(chain, -1).at);

function verticesOf(clicks: Click[], system: UnitSystem): Vertex[] {
  return clicks.map(({ at, texts, tool }, n) => {
    const [x, y] = texts ?? at.map((value) => typedValue(value, 'length', system));
    const next = clicks.at(n + 1);
    const arriving = n > 0 ? tool : isRing(clicks) && cyclic(clicks, -1).tool;
    const smooth = arriving === 'spline' && next?.tool === 'spline' ? { smooth: true } : {};
    const arc = next?.arc ? { arc: typedValue(next.arc, 'angle', system) } : {};
    return { at, typed: { x, y, ...smooth, ...arc } };
  });
}

function pathThrough(chain: Vertex[], isClosed = isRing(chain)): TypedShape {
  const points = (isRing(chain) ? chain.slice(0, -1) : chain).map(({ typed }) => typed);
  return { kind: 'path', ...(isClosed ? {} : { closed: false }), points };
}

export const draftPath = (clicks: Click[], system: UnitSystem) =>
  pathThrough(verticesOf(clicks, system));

/** The open paths that are as they were drawn. */
const chainsOf = ({ shapes }: Scene) =>
  shapes.flatMap(({ index, shape, typed }) => {
    if (shape.kind !== 'path' || shape.closed || shape.closeToAxis || shape.points.length < 2)
      return [];
    if (shape.x || shape.y || shape.angle || shape.mirrored || shape.offset) return [];
    const { points } = typed as { points: TypedShape[] };
    const chain = shape.points.map((point, n) => ({ at: positionOf(point), typed: points[n] }));
    return [{ index, chain }];
  });

export const looseEndsOf = (scene: Scene) =>
  chainsOf(scene).flatMap(({ chain }) => [chain[0].at, cyclic(chain, -1).at]);

/** What a point says of the edge after it goes to the point at that edge's other end. */
function reversed(chain: Vertex[]): Vertex[] {
  return chain.toReversed().map(({ at, typed }, n, turned) => {
    const { arc, radius, boundary } = turned.at(n + 1)?.typed ?? {};
    const opposite = typeof arc === 'string' ? `-(${arc})` : arc && -Number(arc);
    const entries = Object.entries({ ...typed, arc: opposite, radius, boundary });
    return { at, typed: Object.fromEntries(entries.filter(([, value]) => value !== undefined)) };
  });
}

function linked(a: Vertex[], b: Vertex[]): Vertex[] | undefined {
  const pair = [
    [a, b],
    [b, a],
    [a, reversed(b)],
    [reversed(b), a],
  ].find(([one, other]) => isSamePlace(cyclic(one, -1).at, other[0].at));
  return pair && [...pair[0].slice(0, -1), ...pair[1]];
}

/** A path from the axis to the axis is closed along it. */
export const addingPath =
  (clicks: Click[]): SketchEdit =>
  (scene, system) => {
    let chain = verticesOf(clicks, system);
    const joined: number[] = [];
    for (const other of chainsOf(scene)) {
      const longer = isRing(chain) ? undefined : linked(other.chain, chain);
      if (longer) joined.push(other.index);
      chain = longer ?? chain;
    }
    const isOnAxis = ({ at }: Vertex) => at[1] === 0;
    const spansAxis = isOnAxis(chain[0]) && isOnAxis(cyclic(chain, -1));
    const path = pathThrough(chain, isRing(chain) || (spansAxis && chain.length > 2));
    if (joined.length === 0) return adding(path)(scene, system);
    const shapes = typedShapes(scene.document).flatMap((typed, index) => {
      if (index !== joined[0]) return joined.includes(index) ? [] : [typed];
      const { closed: _, ...kept } = typed as TypedShape;
      return [{ ...kept, ...path }];
    });
    return withValueAt(scene.document, SHAPES, shapes);
  };
