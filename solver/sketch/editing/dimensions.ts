// The dimensions that are drawn on a shape, and what typing one does.
import type { Path } from '../../case/problem.ts';
import type { Scope } from '../../case/scope.ts';
import { valueAt } from '../../case/shape.ts';
import type { ShapeOf } from '../../case/sketch-schema.ts';
import type { Point } from '../../geometry/barrier.ts';
import { arcCentre } from '../curves.ts';
import { boxAround } from '../outline.ts';
import { positionOf } from '../path.ts';
import {
  between,
  cyclic,
  direction,
  distance,
  plus,
  rotated,
  signedArea,
  times,
  turnAt,
} from '../plane.ts';
import type { SceneShape } from '../scene.ts';
import { toWorld } from '../shape-outline.ts';
import { arcMiddle, nozzleStations } from './handles.ts';
import { bendOf, edgeCount } from './points.ts';
import { usesParameter, type Reshape } from './writer.ts';

/** A length as it was typed, and in metres. */
export interface Entry {
  text: string;
  value: number;
}

export interface Dimension {
  label: string;
  from: Point;
  to: Point;
  /** It is drawn to the left (1) or right (−1) of the way between them, or along it (0). */
  side: number;
  isRadius?: boolean;
  /** It can be 0. */
  mayVanish?: boolean;
  value: number;
  /** If it uses parameters. */
  formula?: string;
  retype: (entry: Entry) => Reshape;
}

const AXES = ['x', 'y'] as const;

/** Gives the dimensions of a shape's own settings. */
const settingsOf =
  ({ shape, typed }: SceneShape, scope: Scope) =>
  (label: string, key: Path, from: Point, to: Point, side = 0): Dimension => {
    const text = valueAt(typed, key);
    return {
      ...{
        label,
        from,
        to,
        side,
        isRadius: /radius/i.test(label),
        mayVanish: key.at(-1) === 'fillet',
      },
      value: Number(valueAt(shape, key) ?? distance(from, to)),
      formula: usesParameter(text, scope) ? text : undefined,
      retype: (entry) => (writer) => writer.set(key, entry.text),
    };
  };

/** A level or upright edge grows from its low end, and takes along every point beyond its high one. */
function stretch(
  each: SceneShape,
  path: ShapeOf<'path'>,
  ends: number[],
  axis: 0 | 1,
  scope: Scope,
) {
  const keyOf = (n: number) => ['points', n, AXES[axis]];
  const values = path.points.map((point) => point[AXES[axis]]);
  const texts = values.map((value, n) => {
    const typed = valueAt(each.typed, keyOf(n));
    return typeof typed === 'string' ? typed : `${value} m`;
  });
  const [low, high] = ends.toSorted((a, b) => values[a] - values[b]);
  const follows = (text: string): boolean => usesParameter(text, scope);
  const start = values[low] === 0 && !follows(texts[low]) ? '' : `${texts[low]} + `;
  const rest = texts[high].startsWith(start) ? texts[high].slice(start.length) : '';
  const retype: Dimension['retype'] = (entry) => (writer) => {
    const end = start + entry.text;
    for (const [n, value] of values.entries()) {
      const beyond = value - values[high];
      if (beyond < -1e-12) continue;
      if (follows(texts[high]) && `${texts[n]} `.startsWith(`${texts[high]} `))
        writer.set(keyOf(n), end + texts[n].slice(texts[high].length));
      else if (usesParameter(end, writer.scope) && !follows(texts[n]))
        writer.set(keyOf(n), writer.added(end, beyond));
      else writer.change(keyOf(n), values[low] + entry.value + beyond);
    }
  };
  return { formula: follows(rest) ? rest : undefined, retype };
}

/** A sloping edge keeps its start and its direction. */
const lengthened =
  (n: number, next: number, from: Point, along: Point): Dimension['retype'] =>
  ({ text, value }) =>
  (writer) => {
    if (!usesParameter(text, writer.scope)) {
      writer.place(['points', next], plus(from, times(along, value)));
      return;
    }
    for (const [axis, key] of AXES.entries()) {
      const typed = valueAt(writer.typed, ['points', n, key]);
      const start = typeof typed === 'string' ? typed : `${from[axis]} m`;
      const share = `${along[axis] < 0 ? '-' : '+'} ${Math.abs(along[axis]).toPrecision(8)}`;
      writer.set(['points', next, key], `${start} ${share} * (${text})`);
    }
  };

function pathDimensions(each: SceneShape, path: ShapeOf<'path'>, scope: Scope): Dimension[] {
  const setting = settingsOf(each, scope);
  const places = path.points.map(positionOf);
  const side = signedArea(places) > 0 ? -1 : 1;
  const edges = places.slice(0, edgeCount(path)).flatMap((from, n): Dimension[] => {
    const next = (n + 1) % places.length;
    const [to, angle] = [places[next], bendOf(path, n)];
    const value = distance(from, to);
    if (path.points[n].smooth || path.points[next].smooth || value === 0) return [];
    if (angle) {
      const ends = [arcCentre(from, to, angle), arcMiddle(from, to, angle)] as const;
      return [setting(`Radius of arc ${n + 1}`, ['points', n, 'radius'], ...ends)];
    }
    const axis = ([0, 1] as const).find((a) => Math.abs(from[1 - a] - to[1 - a]) < 1e-12);
    const typing =
      axis === undefined
        ? { retype: lengthened(n, next, from, direction(from, to)) }
        : stretch(each, path, [n, next], axis, scope);
    return [{ label: `Length of edge ${n + 1}`, from, to, side, value, ...typing }];
  });
  const fillets = path.points.flatMap(({ fillet, smooth }, n) => {
    if (!fillet || smooth) return [];
    const [before, at, after] = [n - 1, n, n + 1].map((index) => cyclic(places, index));
    const inwards = direction([0, 0], between(direction(at, before), direction(at, after)));
    const depth = fillet / Math.cos(turnAt(before, at, after) / 2);
    const [centre, rim] = [depth, depth - fillet].map((reach) => plus(at, times(inwards, reach)));
    const key = ['points', n, 'fillet'];
    return Number.isFinite(rim[0]) ? [setting(`Fillet radius ${n + 1}`, key, centre, rim)] : [];
  });
  return [...fillets, ...edges];
}

function localDimensions(each: SceneShape, scope: Scope): Dimension[] {
  const { shape } = each;
  const setting = settingsOf(each, scope);
  switch (shape.kind) {
    case 'rectangle': {
      const { width, height } = shape;
      return [
        setting('Width', ['width'], [0, height], [width, height], 1),
        setting('Height', ['height'], [0, 0], [0, height], 1),
      ];
    }
    case 'circle':
      return [setting('Radius', ['radius'], [0, 0], rotated([shape.radius, 0], Math.PI / 4))];
    case 'ellipse':
      return [
        setting('Radius along x', ['radiusX'], [0, 0], [shape.radiusX, 0]),
        setting('Radius along y', ['radiusY'], [0, 0], [0, shape.radiusY]),
      ];
    case 'path':
      return pathDimensions(each, shape, scope);
    case 'naca':
      return [setting('Chord', ['chord'], [0, 0], [shape.chord, 0], -1)];
    case 'file':
      return [];
    default:
      return nozzleStations(shape).map(({ label, key, at }) =>
        setting(label, [key], [at[0], 0], at),
      );
  }
}

export function dimensionsOf(each: SceneShape, scope: Scope): Dimension[] {
  const { shape, contours } = each;
  if (shape.kind === 'file' && contours.length > 0 && !shape.angle && !shape.offset) {
    const { min, max } = boxAround(contours);
    return [settingsOf(each, scope)('Length', ['chord'], [min[0], max[1]], max, 1)];
  }
  return localDimensions(each, scope).map((dimension) => ({
    ...dimension,
    from: toWorld(shape, dimension.from),
    to: toWorld(shape, dimension.to),
    side: shape.mirrored ? -dimension.side : dimension.side,
  }));
}
