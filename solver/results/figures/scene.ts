// The window's own rendering of a 3D view, on a page with the title and keys of any other picture.
import { createCanvas, loadImage, type SKRSContext2D } from '@napi-rs/canvas';
import { axisColours } from '../colours.ts';
import { axisNames } from '../solid/shapes.ts';
import { fieldNamed, type Solution } from '../solution.ts';
import type { PictureOptions, Scene } from '../views.ts';
import { colourField } from './colouring.ts';
import { drawKeys, drawTitle, write } from './lettering.ts';
import { layOutPage } from './page.ts';
import { headingOf, momentOf, planeText } from './wording.ts';

const ARM = 24;

function drawTriad(context: SKRSContext2D, x: number, y: number, axes: Scene['axes']) {
  context.lineWidth = 1.5;
  context.lineCap = 'round';
  axes.forEach(([right, up], axis) => {
    const length = Math.hypot(right, up);
    // One that points at the eye has no direction on the page.
    if (length < 0.1) return;
    context.strokeStyle = axisColours[axis];
    context.beginPath();
    context.moveTo(x, y);
    context.lineTo(x + ARM * right, y - ARM * up);
    context.stroke();
    const reach = ARM + 9 / length;
    const style = { colour: axisColours[axis], weight: 600 } as const;
    write(context, axisNames[axis], x + reach * right, y - reach * up, style);
  });
}

export async function drawScene(
  solution: Solution,
  scene: Scene,
  options: PictureOptions,
  title: string,
): Promise<Uint8Array> {
  const field = fieldNamed(solution, options.field);
  const { range } = scene;
  const { legend, notes } = colourField(
    { ...field, range, values: new Float32Array(range) },
    options,
  );
  const image = await loadImage(scene.image);
  const page = layOutPage(image.width / image.height, options);
  const { size, plot, pixelsPerPoint } = page;
  const canvas = createCanvas(size.width, size.height);
  const context = canvas.getContext('2d');
  context.fillStyle = 'white';
  context.fillRect(0, 0, size.width, size.height);
  context.scale(pixelsPerPoint, pixelsPerPoint);
  context.imageSmoothingQuality = 'high';
  context.drawImage(image, plot.left, plot.top, plot.width, plot.height);
  drawTriad(context, plot.left, plot.top + plot.height + ARM / 2, scene.axes);
  drawTitle(context, page, headingOf(field.label, title), [
    ...momentOf(solution, options.units),
    planeText(scene.plane, options.units),
    notes[0],
  ]);
  drawKeys(context, page, scene.levels, legend);
  return canvas.encode('png');
}
