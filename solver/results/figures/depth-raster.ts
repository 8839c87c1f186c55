// Polygons and lines in space, drawn with a depth buffer and without a graphics card.
import { cross, dot, minus, unit } from '../../geometry/space.ts';
import { keeps, type Cutaway } from '../scene/cutaway.ts';
import type { Shapes, Style } from '../scene/drawables.ts';
import { LIGHTING, type Layer } from '../scene/layers.ts';
import type { Orbit } from '../scene/orbit.ts';

/** A point's place in pixels, its nearness to the eye in pixels, its height over the cutaway, and its colour. */
type Corner = [
  x: number,
  y: number,
  nearness: number,
  height: number,
  red: number,
  green: number,
  blue: number,
];

export class DepthRaster {
  readonly orbit: Orbit;
  readonly pixels: Uint8ClampedArray;
  readonly nearness: Float32Array;
  /** The last layer that blended into each pixel, which lines must not do twice where they join. */
  private readonly stamps: Uint8Array;
  private stamp = 0;

  /** It draws on opaque `pixels`. */
  constructor(orbit: Orbit, pixels: Uint8ClampedArray) {
    this.orbit = orbit;
    this.pixels = pixels;
    this.nearness = new Float32Array(orbit.width * orbit.height).fill(-Infinity);
    this.stamps = new Uint8Array(this.nearness.length);
  }

  /** `scale` is the number of pixels to one of a line's width or a layer's lift. */
  draw(layer: Layer, shapes: Shapes, style: Style, scale: number, cutaway?: Cutaway): void {
    const { points, cells, colours, normals } = shapes;
    const { colour = [0, 0, 0], opacity = 1, lineWidth = 1 } = style;
    const { toScreen, toward, centre, zoom } = this.orbit;
    const three = (array: ArrayLike<number>, n: number): [number, number, number] => [
      array[3 * n],
      array[3 * n + 1],
      array[3 * n + 2],
    ];
    const shadeOf = (normal: number[]) =>
      LIGHTING.ambient + LIGHTING.diffuse * (Math.abs(dot(normal, toward)) || 0);
    this.stamp++;
    for (let at = 0, cell = 0; at < cells.length; at += cells[at] + 1, cell++) {
      const ids = Array.from(cells.subarray(at + 1, at + 1 + cells[at]));
      const places = ids.map((id) => three(points, id));
      if (cutaway && !places.some((place) => keeps(cutaway, place))) continue;
      const isFlatLit = layer.isLit && !normals;
      const flat = isFlatLit
        ? shadeOf(
            unit(cross(minus(places[2], places[0]), minus(places[places.length - 1], places[1]))),
          )
        : 1;
      const corners = places.map((place, n): Corner => {
        const shade = normals ? shadeOf(three(normals, ids[n])) : flat;
        const [red, green, blue] = colours ? three(colours, normals ? ids[n] : cell) : colour;
        const nearness = zoom * dot(minus(place, centre), toward) + scale * (layer.lift ?? 0);
        const height = cutaway ? dot(minus(place, cutaway.origin), cutaway.normal) : 0;
        return [...toScreen(place), nearness, height, shade * red, shade * green, shade * blue];
      });
      for (let n = 1; n < corners.length; n++) {
        if (layer.kind === 'lines')
          this.stroke(corners[n - 1], corners[n], scale * lineWidth, opacity);
        else if (n > 1) this.fill(corners[0], corners[n - 1], corners[n], opacity, false);
      }
    }
  }

  private stroke(from: Corner, to: Corner, width: number, opacity: number) {
    const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
    if (length === 0) return;
    const [dx, dy] = [0, 1].map((axis) => (width / 2 / length) * (to[axis] - from[axis]));
    const moved = ([x, y, ...rest]: Corner, onward: number, aside: number): Corner => [
      x + onward * dx + aside * dy,
      y + onward * dy - aside * dx,
      ...rest,
    ];
    const [a, b, c, d] = [
      moved(from, -0.5, 1),
      moved(to, 0.5, 1),
      moved(to, 0.5, -1),
      moved(from, -0.5, -1),
    ];
    this.fill(a, b, c, opacity, true);
    this.fill(a, c, d, opacity, true);
  }

  private fill(a: Corner, b: Corner, c: Corner, opacity: number, isOnce: boolean) {
    const { pixels, nearness, stamps, stamp, orbit } = this;
    const area = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
    if (area === 0) return;
    const lastRow = Math.min(orbit.height - 1, Math.floor(Math.max(a[1], b[1], c[1]) - 0.5));
    for (
      let row = Math.max(0, Math.ceil(Math.min(a[1], b[1], c[1]) - 0.5));
      row <= lastRow;
      row++
    ) {
      const [left, right] = spanAt(row + 0.5, a, b, c);
      const end = Math.min(orbit.width, Math.ceil(right - 0.5));
      for (let column = Math.max(0, Math.ceil(left - 0.5)); column < end; column++) {
        const [x, y, at] = [column + 0.5 - a[0], row + 0.5 - a[1], row * orbit.width + column];
        const ofB = (x * (c[1] - a[1]) - y * (c[0] - a[0])) / area;
        const ofC = (y * (b[0] - a[0]) - x * (b[1] - a[1])) / area;
        const ofA = 1 - ofB - ofC;
        const near = ofA * a[2] + ofB * b[2] + ofC * c[2];
        if (near < nearness[at] || ofA * a[3] + ofB * b[3] + ofC * c[3] < 0) continue;
        if (isOnce && stamps[at] === stamp) continue;
        stamps[at] = stamp;
        if (opacity === 1 || isOnce) nearness[at] = near;
        for (let channel = 0; channel < 3; channel++) {
          const own = ofA * a[4 + channel] + ofB * b[4 + channel] + ofC * c[4 + channel];
          pixels[4 * at + channel] += opacity * (own - pixels[4 * at + channel]);
        }
      }
    }
  }
}

/** Where a row of pixels enters and leaves a triangle. Two that share an edge find the same place on it. */
function spanAt(y: number, ...corners: Corner[]) {
  let [left, right] = [Infinity, -Infinity];
  for (let n = 0; n < 3; n++) {
    const [one, other] = [corners[n], corners[(n + 1) % 3]];
    const [top, bottom] = one[1] < other[1] ? [one, other] : [other, one];
    if (y < top[1] || y >= bottom[1]) continue;
    const x = top[0] + ((bottom[0] - top[0]) * (y - top[1])) / (bottom[1] - top[1]);
    left = Math.min(left, x);
    right = Math.max(right, x);
  }
  return [left, right];
}
