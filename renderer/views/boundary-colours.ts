import type { Preview } from '../../solver/service/messages.ts';
import { seriesColour } from '../style/series.ts';

export const boundaryColour = (preview: Preview | undefined, name: string) =>
  seriesColour(
    Math.max(preview?.boundaries.findIndex((boundary) => boundary.name === name) ?? 0, 0),
  );
