import type { ImportPicture } from '../../solver/service/import/messages.ts';
import { seriesColour } from '../style/series.ts';

const METAL = '#b4bfd0';

const channelsOf = (colour: string) =>
  [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));

/** The lit body, with each of its named parts in a colour of its own. */
export function shadedImage({ shading, parts: names }: ImportPicture): ImageData | undefined {
  if (!shading) return undefined;
  const { width, light, parts } = shading;
  const colours = Array.from({ length: 256 }, (_, part) =>
    channelsOf(names.length > 0 ? seriesColour(part) : METAL),
  );
  const image = new ImageData(width, light.length / width);
  light.forEach((brightness, pixel) => {
    if (brightness === 0) return;
    const colour = colours[parts[pixel]];
    for (let n = 0; n < 3; n++) image.data[4 * pixel + n] = (colour[n] * brightness) / 255;
    image.data[4 * pixel + 3] = 255;
  });
  return image;
}
