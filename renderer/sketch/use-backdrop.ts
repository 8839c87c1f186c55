import { computed } from 'vue';
import type { Contour } from '../../solver/sketch/outline.ts';
import { useCaseStore } from '../case/store.ts';
import { pointsAlong } from '../views/labels.ts';

/** The previewed lines have single precision, whose noise must not reach a typed length. */
const DIGITS = 6;

/** The boundaries of the geometry that the shapes are set into. */
export function useBackdrop() {
  const edited = useCaseStore();
  return computed((): Contour[] =>
    (edited.preview?.boundaries ?? [])
      .filter(({ name }) => edited.view?.sketch.fitted?.includes(name))
      .flatMap(({ name, lines }) =>
        lines.map(pointsAlong).map((line) => ({
          points: line.map(([x, y]) => [+x.toPrecision(DIGITS), +y.toPrecision(DIGITS)]),
          sources: line.slice(1).map(() => ({ boundary: name })),
        })),
      ),
  );
}
