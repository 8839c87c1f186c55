import { joinSurfaces, type Shapes } from '../scene/drawables.ts';
import { arrangerOf, isRearranged } from '../scenery/arrangement.ts';
import { grainCut, grainSkin } from '../scenery/grains.ts';
import { quarterOf, solidMeshOf } from '../scenery/solid-mesh.ts';
import { voxelsOf } from '../scenery/voxels.ts';
import type { Solution } from '../solution.ts';
import type { PictureOptions, SectionField } from '../views.ts';
import { sampleOn } from './sample.ts';
import type { PlaneChoice, Shell, Slice } from './shapes.ts';

export interface SolidContent {
  slice: Slice;
  /** On the slice. */
  field: SectionField;
  /** A motor's propellant, and its faces in the slice. */
  grain?: { skin: Shapes; cut: Shapes };
  /** If asked for: the shell, and the field on each of its boundaries. */
  outside?: { shell: Shell; fields: SectionField[] };
}

type Choice = Pick<PictureOptions, 'field' | 'plane' | 'walls' | 'hiddenLevels' | 'explosion'>;

/** A field on a slice and, if wanted, on the boundaries. Throws an InputError for an unknown field. */
export function solidViewOf(solution: Solution, choice: Choice, hasOutside: boolean): SolidContent {
  const mesh = solidMeshOf(solution);
  const { plane = { normal: 'z' } } = choice;
  const quarter = choice.walls === 'quarter' ? quarterOf(mesh) : undefined;
  let slice = quarter?.slice(mesh.slice) ?? mesh.slice(plane);
  let shell = hasOutside ? mesh.shell() : undefined;
  if (shell && quarter) shell = quarter.shell(shell);
  if (isRearranged(choice)) {
    const arranged = arrangerOf(mesh.bounds, choice);
    [slice, shell] = [arranged.slice(slice), shell && arranged.shell(shell)];
  }
  const [field, ...fields] = sampleOn(
    solution,
    [slice, ...(shell?.boundaries ?? [])],
    choice.field,
  );

  function grainOf() {
    const skin = grainSkin(solution.grains);
    const cut = (by: PlaneChoice) => grainCut(solution.grains, mesh.bounds, by);
    return {
      skin: joinSurfaces([quarter?.rest(skin) ?? skin]),
      cut: joinSurfaces([quarter?.cut(cut) ?? cut(plane)]),
    };
  }
  const grain = solution.grains.length > 0 && !isRearranged(choice) ? grainOf() : undefined;
  return { slice, field, grain, outside: shell && { shell, fields } };
}

export function volumeViewOf(
  solution: Solution,
  { field, clip, walls }: Pick<PictureOptions, 'field' | 'clip' | 'walls'>,
) {
  const mesh = solidMeshOf(solution);
  return voxelsOf(
    solution,
    mesh.bounds,
    field,
    clip,
    walls === 'quarter' ? quarterOf(mesh).keeps : undefined,
  );
}
