// A view in space, on a page with the title and keys of any other picture.
import { createCanvas, type SKRSContext2D } from '@napi-rs/canvas';
import { axisColours } from '../colours.ts';
import { coloursOf, spanning, type Range } from '../scene/colouring.ts';
import { cutawayAt } from '../scene/cutaway.ts';
import { LAYERS, THEMES, type Scene } from '../scene/layers.ts';
import { axesOnScreen, fitFraming, OBLIQUE, orbitOf, type Orbit } from '../scene/orbit.ts';
import { paintVoxels } from '../scene/volume.ts';
import { memo } from '../scene/memo.ts';
import { axisNames } from '../solid/shapes.ts';
import { solidViewOf, volumeViewOf } from '../solid/view.ts';
import type { Solution } from '../solution.ts';
import type { PictureOptions } from '../views.ts';
import { colourField } from './colouring.ts';
import { DepthRaster } from './depth-raster.ts';
import { drawKeys, drawTitle, write } from './lettering.ts';
import { drawArrows, overlayNotes, overlaysFor, scaleFor } from './overlay-drawing.ts';
import { blankPage, layOutPage } from './page.ts';
import { castVolume } from './ray-cast.ts';
import { headingOf, momentOf, planeText } from './wording.ts';

/** Up to this many pixels, each is the mean of four samples. */
const MOST_SMOOTHED_PIXELS = 3e6;
const [SQUAREST, WIDEST] = [1.2, 3];

const ARM = 24;

function drawTriad(context: SKRSContext2D, x: number, y: number, axes: number[][]) {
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

export const isInSpace = ({ dimensions }: Solution, options: PictureOptions) =>
  dimensions === 3
    ? (['angles', 'walls', 'showsSlice', 'isosurface', 'volume'] as const).some(
        (key) => options[key] !== undefined,
      )
    : options.isRevolved === true;

/** The slice and the walls would hide what lies within. */
function withDefaults(options: PictureOptions) {
  const looksInside = (options.volume ?? options.isosurface) !== undefined;
  const usualWalls = options.volume
    ? 'hidden'
    : looksInside
      ? 'clear'
      : options.isRevolved
        ? 'quarter'
        : 'cut';
  return {
    ...options,
    walls: options.walls ?? usualWalls,
    showsSlice: options.showsSlice ?? !looksInside,
  };
}

const contentsOf = memo((_: Solution) => new Map<string, ReturnType<typeof gather>>());

function gather(solution: Solution, options: ReturnType<typeof withDefaults>) {
  const { outside, ...content } = solidViewOf(solution, options, true);
  if (!outside) throw new TypeError('A view in space has no shell.');
  const voxels = options.volume && volumeViewOf(solution, options);
  const shown = [
    ...(options.showsSlice || !voxels ? [content.field] : []),
    ...(options.walls === 'hidden' ? [] : outside.fields),
    ...(voxels ? [voxels.field] : []),
  ];
  return { ...content, ...outside, voxels, range: spanning(shown.map(({ range }) => range)) };
}

/** A picture asks for its range first, and then for all the rest. */
function contentOf(solution: Solution, given: PictureOptions) {
  const options = withDefaults(given);
  const [known, key] = [contentsOf(solution), JSON.stringify({ ...options, range: undefined })];
  const content = known.get(key) ?? gather(solution, options);
  known.clear();
  known.set(key, content);
  return content;
}

export const rangeInSpace = (solution: Solution, options: PictureOptions): Range =>
  contentOf(solution, options).range;

function aspectOf(options: PictureOptions, bounds: Scene['shell']['bounds']) {
  if (options.framing) return options.framing.width / options.framing.height;
  const zoomFor = (width: number, height: number) =>
    fitFraming(bounds, options.angles ?? OBLIQUE, { width, height }).zoom;
  return Math.min(Math.max(zoomFor(Infinity, 1) / zoomFor(1, Infinity), SQUAREST), WIDEST);
}

function orbitFor(
  { angles = OBLIQUE, framing }: PictureOptions,
  scene: Pick<Scene, 'shell'>,
  width: number,
  height: number,
): Orbit {
  const size = { width, height };
  const own = framing
    ? { centre: framing.centre, zoom: width / framing.width }
    : fitFraming(scene.shell.bounds, angles, size);
  return orbitOf(angles, own, size);
}

export function paintInSpace(solution: Solution, given: PictureOptions, title?: string) {
  const options = withDefaults(given);
  const { slice, field, grain, shell, fields, voxels, range } = contentOf(solution, given);
  const { legend, notes } = colourField(
    { ...field, range, values: new Float32Array(range) },
    options,
  );
  const scale = scaleFor({ ...field, range }, options);
  const overlays = overlaysFor(solution, field, scale, options);
  const { isosurface, contours, streamlines, vectors } = overlays;
  const page = layOutPage(aspectOf(options, shell.bounds), options);
  const { plot, pixelsPerPoint } = page;
  const samples = plot.width * plot.height * pixelsPerPoint ** 2 > MOST_SMOOTHED_PIXELS ? 1 : 2;
  const density = samples * pixelsPerPoint;
  const view = createCanvas(Math.round(density * plot.width), Math.round(density * plot.height));
  const orbit = orbitFor(options, { shell }, view.width, view.height);
  const scene: Scene = {
    ...{ shell, grain, contours, streamlines, walls: options.walls, theme: THEMES.light },
    slice: options.showsSlice ? slice : undefined,
    onSlice: coloursOf(field.values, scale),
    onWalls: coloursOf(Float32Array.from(fields.flatMap(({ values }) => [...values])), scale),
    isosurface: isosurface && { ...isosurface, colours: coloursOf(isosurface.values, scale) },
    edges: options.showsCells ? 'levels' : undefined,
    showsBlocks: options.showsBlocks ?? false,
    zoom: orbit.zoom / density,
  };

  const image = view.getContext('2d').createImageData(view.width, view.height);
  const raster = new DepthRaster(orbit, image.data.fill(255));
  const cutaway = options.walls === 'cut' ? cutawayAt(slice.plane, shell.bounds, orbit) : undefined;
  const drawn = LAYERS.map((layer) => ({
    layer,
    shapes: layer.shapes(scene),
    style: layer.style?.(scene) ?? {},
  }));
  const isClear = ({ layer, style }: (typeof drawn)[number]) =>
    layer.kind === 'polygons' && (style.opacity ?? 1) < 1;
  for (const { layer, shapes, style } of drawn.toSorted(
    (a, b) => Number(isClear(a)) - Number(isClear(b)),
  ))
    if (shapes) raster.draw(layer, shapes, style, 0.8 * density, layer.isCut ? cutaway : undefined);
  if (voxels)
    castVolume(raster, voxels, paintVoxels(voxels, scale, options.volume?.opacity), cutaway);
  view.getContext('2d').putImageData(image, 0, 0);

  const { canvas, context } = blankPage(page);
  context.scale(pixelsPerPoint, pixelsPerPoint);
  context.imageSmoothingQuality = 'high';
  context.drawImage(view, plot.left, plot.top, plot.width, plot.height);
  if (vectors) {
    const onPage = (point: [number, number, number]) =>
      orbit.toScreen(point).map((place, axis) => place / density + (axis ? plot.top : plot.left));
    drawArrows(context, vectors, onPage, plot);
  }
  drawTriad(context, plot.left, plot.top + plot.height + ARM / 2, axesOnScreen(orbit));
  drawTitle(context, page, headingOf(field.label, title), [
    ...momentOf(solution, options.units),
    ...(options.showsSlice && options.walls !== 'quarter'
      ? [planeText(slice.plane, options.units)]
      : []),
    ...notes.slice(0, 1),
    ...overlayNotes(overlays, field, scale, options),
  ]);
  const levels = options.showsBlocks ? [...new Set(shell.levels.toSorted())] : [];
  drawKeys(context, page, levels, legend);
  return canvas;
}
