// A blank case has no result, so its picture is a sketch such as one might draw in it.
import { createCanvas, Path2D, type SKRSContext2D } from '@napi-rs/canvas';

const [WIDTH, HEIGHT, GRID] = [640, 320, 32];

/** They stand out on both themes. */
const [INK, WASH, FAINT, GUIDE] = ['#3b82f6', '#3b82f626', '#7c879930', '#7c8799'];

type Context = SKRSContext2D;

function stroke(
  context: Context,
  path: string,
  colour: string,
  width: number,
  dash: number[] = [],
) {
  Object.assign(context, { strokeStyle: colour, lineWidth: width, lineJoin: 'round' });
  context.setLineDash(dash);
  context.stroke(new Path2D(path));
}

function outline(context: Context, path: string) {
  context.fillStyle = WASH;
  context.fill(new Path2D(path), 'evenodd');
  stroke(context, path, INK, 4);
}

function handles(context: Context, ...points: [number, number][]) {
  const squares = points.map(([x, y]) => `M${x - 7} ${y - 7}h14v14h-14z`).join('');
  context.fillStyle = 'white';
  context.fill(new Path2D(squares));
  stroke(context, squares, INK, 3);
}

const axis = (context: Context) => stroke(context, 'M8 160H632', GUIDE, 2, [26, 7, 4, 7]);

/** Half of the circle that a point of radius r sweeps, seen obliquely: near (1) or far (0). */
const halfRing = (x: number, r: number, side: number) =>
  `M${x} ${160 - r}a${0.3 * r} ${r} 0 0 ${1 - side} 0 ${2 * r}`;

/** For a case whose subject is a history, and not a field. */
export function curvePicture(points: number[][]): Uint8Array {
  const canvas = createCanvas(WIDTH, HEIGHT);
  const context = canvas.getContext('2d');
  const [shareX, shareY] = [0, 1].map((axis) => {
    const values = points.map((point) => point[axis]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return (point: number[]) => (point[axis] - low) / (high - low);
  });
  const places = points.map((point) => `${64 + 512 * shareX(point)} ${256 - 200 * shareY(point)}`);
  stroke(context, 'M48 32V280H592', GUIDE, 2);
  stroke(context, `M${places.join('L')}`, INK, 5);
  return canvas.encodeSync('png');
}

const SKETCHES: Partial<Record<string, (context: Context) => void>> = {
  'blank-planar': (context) => {
    const airfoil = 'M448 184C370 130 208 96 208 148C208 184 340 176 448 184z';
    outline(context, `M64 64H576V256H64z${airfoil}`);
    handles(context, [64, 64], [576, 64], [576, 256], [64, 256]);
  },
  'blank-axisymmetric': (context) => {
    stroke(
      context,
      'M64 160V256H320L400 200Q416 190 432 200Q490 244 576 256V160',
      GUIDE,
      2,
      [8, 8],
    );
    outline(context, 'M64 160V64H192V112H224V64H320L400 120Q416 130 432 120Q490 76 576 64V160z');
    axis(context);
    handles(context, [64, 64], [320, 64], [416, 125], [576, 64]);
  },
  'blank-3d': (context) => {
    const upper = 'M96 64H304L384 120Q400 130 416 120Q470 76 544 64';
    const lower = 'Q470 244 416 200Q400 190 384 200L304 256H96';
    outline(context, `${upper}a28.8 96 0 0 1 0 192${lower}a28.8 96 0 0 1 0 -192z`);
    stroke(context, halfRing(304, 96, 1) + halfRing(400, 35, 1) + halfRing(544, 96, 1), INK, 3);
    stroke(
      context,
      halfRing(96, 96, 0) + halfRing(304, 96, 0) + halfRing(400, 35, 0),
      GUIDE,
      2,
      [8, 8],
    );
    axis(context);
  },
};

/** Missing for a template that has a result to show. */
export function sketchPicture(name: string): Buffer | undefined {
  const draw = SKETCHES[name];
  if (!draw) return undefined;
  const canvas = createCanvas(WIDTH, HEIGHT);
  const context = canvas.getContext('2d');
  for (let x = GRID; x < WIDTH; x += GRID) stroke(context, `M${x} 0V${HEIGHT}`, FAINT, 2);
  for (let y = GRID; y < HEIGHT; y += GRID) stroke(context, `M0 ${y}H${WIDTH}`, FAINT, 2);
  draw(context);
  return canvas.encodeSync('png');
}
