// node build/draw-icon.ts  Renders the icon's SVG as the PNG that windows and packages need.
import { writeFile } from 'node:fs/promises';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { inRoot } from './setup/checkout.js';

const drawing = await loadImage(inRoot('resources', 'icons', 'plenum.svg'));
const canvas = createCanvas(drawing.width, drawing.height);
canvas.getContext('2d').drawImage(drawing, 0, 0);
await writeFile(inRoot('resources', 'icons', 'plenum.png'), await canvas.encode('png'));
