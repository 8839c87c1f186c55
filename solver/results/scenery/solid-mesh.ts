// The slices and the shell of a 3D or a revolved mesh, whole or with a quarter cut away.
import { errorAt, InputError } from '../../case/problem.ts';
import { memo } from '../scene/memo.ts';
import type { PlaneChoice, Shell, Slice, Surface } from '../solid/shapes.ts';
import { shellOf } from '../solid/shell.ts';
import { planeIn, sliceOf } from '../solid/slice.ts';
import type { Solution } from '../solution.ts';
import { NO_SEAMS } from './arrangement.ts';
import { clipped, clippedLines, type Side } from './clipping.ts';
import { revolvedMeshOf, revolvedSlice } from './revolved.ts';

export const solidMeshOf = memo((solution: Solution) => {
  if (solution.dimensions === 3) {
    const { bounds } = solution.survey();
    const reach = Math.max(0, ...solution.grains.flat().map(([, radius]) => radius));
    const widened = (ends: number[], pick: typeof Math.max, to: number) =>
      ends.map((end, axis) => (axis > 0 && reach > 0 ? pick(end, to) : end)) as typeof bounds.min;
    const whole = {
      min: widened(bounds.min, Math.min, -reach),
      max: widened(bounds.max, Math.max, reach),
    };
    return {
      bounds: whole,
      shell: (): Shell => ({ ...shellOf(solution.survey()), bounds: whole }),
      slice: (plane: PlaneChoice) => sliceOf(solution, plane),
    };
  }
  if (!solution.isAxisymmetric) {
    const message = 'A planar run has no axis to be revolved about.';
    throw new InputError(errorAt('view', 'results/not-axisymmetric', message, 'View it in 2D.'));
  }
  const { outlines, shell } = revolvedMeshOf(solution);
  return {
    bounds: shell.bounds,
    shell: () => shell,
    slice: (plane: PlaneChoice) => revolvedSlice(outlines, shell.bounds, plane),
  };
});

/** The quarter above the middle in y and before it in z. Each of its two faces lies on one side of the other. */
export function quarterOf({ bounds }: Pick<Shell, 'bounds'>) {
  const choices = [{ normal: 'z' }, { normal: 'y' }] as const;
  const [front, top] = choices.map((choice): Side => ({ ...planeIn(bounds, choice), sign: 1 }));
  const [back, bottom] = [front, top].map((side) => ({ ...side, sign: -1 }));
  const faces = <Cut>(cut: (plane: PlaneChoice) => Cut): [Cut, Side][] => [
    [cut(choices[0]), top],
    [cut(choices[1]), front],
  ];
  const joined = (parts: [Surface, Side][]) => clipped(parts.map(([part, side]) => [part, [side]]));
  const rest = (surface: Surface) =>
    clipped([
      [surface, [back]],
      [surface, [front, bottom]],
    ]);
  return {
    faces,
    keeps: (y: number, z: number) => y < top.position || z < front.position,
    rest,
    shell: (shell: Shell): Shell => ({
      ...shell,
      boundaries: shell.boundaries.map((own) => ({ name: own.name, ...rest(own) })),
      rims: clippedLines([
        [shell.rims, back],
        [shell.rims, bottom],
      ]),
    }),
    cut: (cut: (plane: PlaneChoice) => Surface) => joined(faces(cut)),
    slice(cut: (plane: PlaneChoice) => Slice): Slice {
      const parts = faces(cut);
      const [outlines, contour] = (['outlines', 'contour'] as const).map((key) =>
        clippedLines(parts.map(([slice, side]) => [slice[key], side])),
      );
      return { ...joined(parts), plane: parts[0][0].plane, outlines, contour, seams: NO_SEAMS };
    },
  };
}
