import { computed, type Ref } from 'vue';
import { dimensionsOf, type Dimension } from '../../solver/sketch/editing/dimensions.ts';
import { between, direction, leftOf, minus, plus, times } from '../../solver/sketch/plane.ts';
import { useUnitStore } from '../shell/units.ts';
import { distance, type Point, type Projection } from '../views/camera.ts';
import { placeLabels, textWidth } from '../views/labels.ts';
import { useSelectionStore } from './selection.ts';
import { useSketchStore } from './store.ts';

/** In pixels: from an edge to its label, and the shortest edge that has room for one. */
const [STAND_OFF, SHORTEST] = [11, 26];
const HEIGHT = 18;
const LONGEST_FORMULA = 18;

function arrowhead(tip: Point, along: Point) {
  const [base, across] = [minus(tip, times(along, 7)), times(leftOf(along), 2.2)];
  return `M${tip.join()}L${plus(base, across).join()} ${minus(base, across).join()}Z`;
}

function drawn(dimension: Dimension, { toScreen }: Projection, text: string) {
  const [from, to] = [toScreen(dimension.from), toScreen(dimension.to)];
  const along = direction(from, to);
  // The screen's y runs downwards, so its left is the sketch's right.
  const outwards = times(leftOf(along), -dimension.side);
  const width = textWidth(text);
  const halfAlong = ([x, y]: Point) => (Math.abs(x) * width + Math.abs(y) * HEIGHT) / 2;
  const reach = STAND_OFF + halfAlong(outwards);
  const [start, end] = [from, to].map((point) => plus(point, times(outwards, reach)));
  const witnesses = [from, to].map((point) =>
    [4, reach + 4].map((far) => plus(point, times(outwards, far)).join()).join(' '),
  );
  const isCramped =
    dimension.side === 0 && distance(from, to) < 2 * HEIGHT + width * Math.abs(along[0]);
  const heading = dimension.side ? outwards : along;
  // Labels stand off from their anchors, and this one is to sit on its line.
  const back = 6 + halfAlong(heading);
  return {
    ...{ dimension, text, width, height: HEIGHT, direction: heading },
    anchor: isCramped
      ? plus(end, times(along, 4))
      : minus(between(start, end), times(heading, back)),
    lines: [`${start.join()} ${end.join()}`, ...(dimension.side ? witnesses : [])]
      .map((line) => `M${line}`)
      .join(''),
    heads: arrowhead(end, along) + (dimension.isRadius ? '' : arrowhead(start, times(along, -1))),
  };
}

/** Those of the selected shape, in pixels. */
export function useDimensions(projection: Readonly<Ref<Projection>>) {
  const [sketch, selection, units] = [useSketchStore(), useSelectionStore(), useUnitStore()];

  function textOf({ value, formula, isRadius }: Dimension) {
    const amount = units.format(value, 'length', 5);
    const named = formula && `${formula.length > LONGEST_FORMULA ? 'ƒ' : formula} = ${amount}`;
    return named ?? (isRadius ? `R ${amount}` : amount);
  }

  return computed(() => {
    const all = selection.shape ? dimensionsOf(selection.shape, sketch.scene.scope) : [];
    const isPath = selection.shape?.shape.kind === 'path';
    const shown = all.filter(
      ({ from, to, side }) =>
        distance(from, to) * projection.value.zoom > (isPath && side ? SHORTEST : 0),
    );
    return placeLabels(shown.map((each) => drawn(each, projection.value, textOf(each))));
  });
}

export type DrawnDimension = ReturnType<typeof useDimensions>['value'][number];
