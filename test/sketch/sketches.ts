import { parsePart } from '../../solver/case/parse.ts';
import { InputError, type Problem } from '../../solver/case/problem.ts';
import { Scope } from '../../solver/case/scope.ts';
import { sketchSchema } from '../../solver/case/sketch-schema.ts';
import { barrierAreas, type Barrier } from '../../solver/geometry/barrier.ts';
import { barriersOf, type SketchContext } from '../../solver/sketch/barriers.ts';

export function barriers(shapes: object[], context: Partial<SketchContext> = {}) {
  const sketch = parsePart(sketchSchema, { shapes }, new Scope(), ['sketch']);
  const planar = { files: new Map(), dimensions: 2, isAxisymmetric: false, warnings: [] };
  return barriersOf(sketch, { ...planar, ...context });
}

export function faultOf(shapes: object[], context: Partial<SketchContext> = {}): Problem {
  try {
    barriers(shapes, context);
  } catch (error) {
    if (error instanceof InputError) return error.problems[0];
    throw error;
  }
  throw new Error('The sketch has no fault.');
}

export const loopsOf = ({ form }: Barrier) => ('loops' in form ? form.loops : []);

/** Of each loop, largest first, by the trapezoid rule. */
export const areasOf = (barrier: Barrier) =>
  loopsOf(barrier)
    .map(({ points }) =>
      points.reduce((sum, [x, y], n) => {
        const [lastX, lastY] = points.at(n - 1)!;
        return sum + ((x - lastX) * (y + lastY)) / 2;
      }, 0),
    )
    .map(Math.abs)
    .sort((a, b) => b - a);

export const areaOf = (...shapes: object[]) => areasOf(barriers(shapes)[0])[0];

/** The length of each boundary, to nine decimals. */
export function lengthsOf(barrier: Barrier) {
  const lengths = new Map<string, number>();
  for (const [name, length] of barrierAreas(barrier, false))
    lengths.set(name, (lengths.get(name) ?? 0) + length);
  return Object.fromEntries([...lengths].map(([name, sum]) => [name, Number(sum.toFixed(9))]));
}

export const box = (x: number, y: number, width: number, height: number, more = {}) => ({
  ...{ kind: 'rectangle', x, y, width, height },
  ...more,
});

export const polygon = (points: (number | object)[][], more = {}) => ({
  kind: 'path',
  points: points.map(([x, y, rest]) => ({ x, y, ...(rest as object) })),
  ...more,
});
