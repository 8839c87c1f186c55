// From the flags of plenum export to the view that they ask for.
import { suggestName } from '../case/problem.ts';
import type { QuantityKind } from '../case/units.ts';
import type { Project } from '../project/project.ts';
import { savedViewsOf } from '../project/saved-views.ts';
import { cellFieldOf } from '../results/scenery/cell-fields.ts';
import { axisNames, type PlaneChoice } from '../results/solid/shapes.ts';
import type { StoredRun } from '../results/solution.ts';
import type { PictureOptions, SavedView } from '../results/views.ts';
import { badOption } from './output.ts';
import { readPoint, readValue } from './values.ts';

export interface PictureFlags extends Pick<
  PictureOptions,
  'field' | 'colourMap' | 'width' | 'height' | 'units' | 'contours' | 'vectors'
> {
  view?: string;
  range?: string;
  log?: boolean;
  slice?: string;
  streamline?: string[];
  revolve?: boolean;
  volume?: boolean;
  isosurface?: string | true;
  difference?: number;
  beside?: number;
  showCells?: boolean;
  showBlocks?: boolean;
}

export function savedViewNamed(project: Project, name: string): SavedView {
  const views = savedViewsOf(project).all();
  const view = views.get(name);
  if (view) return view;
  const remedy =
    views.size > 0 ? suggestName(name, [...views.keys()]) : 'Save one in the window first.';
  throw badOption('--view', `The project has no view "${name}".`, remedy);
}

function readPlane(text: string, { prepared }: StoredRun): PlaneChoice {
  if (prepared.region.dimensions === 2)
    throw badOption('--slice', 'This run is 2D, and has no slices.', 'Leave the option out.');
  const [name, ...places] = text.split('=');
  const normal = axisNames.find((axis) => axis === name.trim().toLowerCase());
  if (!normal || places.length > 1)
    throw badOption('--slice', `"${text}" is not a plane.`, 'Write x, y or z, or as in x=200mm.');
  return { normal, position: places.map((place) => readValue('--slice', place, 'length')).at(0) };
}

function readRange(text: string, kind: QuantityKind): [number, number] {
  const parts = text.split(',');
  const [low, high] =
    parts.length === 2 ? parts.map((part) => readValue('--range', part, kind)) : [0, 0];
  if (low < high) return [low, high];
  throw badOption(
    '--range',
    `"${text}" is not a range.`,
    'Write the lower end first, as in 1MPa,3MPa.',
  );
}

function comparisonFor({ difference, beside }: PictureFlags): PictureOptions['comparison'] {
  if (beside === undefined) return difference ? { runId: difference, as: 'difference' } : undefined;
  if (difference === undefined) return { runId: beside, as: 'beside' };
  throw badOption(
    '--difference, --beside',
    'A picture compares runs in one way.',
    'Give one of these.',
  );
}

/** A volume or an isosurface of an axisymmetric run is that of the revolved body. */
function spaceFor(
  { revolve, volume, isosurface }: PictureFlags,
  { prepared }: StoredRun,
  kind: QuantityKind,
): PictureOptions {
  const flag = revolve
    ? '--revolve'
    : volume
      ? '--volume'
      : isosurface !== undefined && '--isosurface';
  if (!flag) return {};
  const { dimensions, isAxisymmetric } = prepared.region;
  if (!isAxisymmetric && (dimensions === 2 || revolve)) {
    const message = dimensions === 2 ? 'This run is planar.' : 'This run is 3D already.';
    throw badOption(flag, message, 'Leave the option out.');
  }
  const value =
    typeof isosurface === 'string' ? readValue('--isosurface', isosurface, kind) : undefined;
  return {
    isRevolved: dimensions === 2 || undefined,
    volume: volume ? {} : undefined,
    isosurface: isosurface === undefined ? undefined : { value },
  };
}

/** The flags that are given override the saved view. */
export function pictureFor(
  flags: PictureFlags,
  run: StoredRun,
  saved: PictureOptions = {},
): PictureOptions {
  const { colourMap, width, height, units, contours, vectors, range, slice } = flags;
  const field = flags.field ?? saved.field;
  const { kind } = cellFieldOf(run.solution(), field);
  const given: PictureOptions = {
    ...{ field, colourMap, width, height, units, contours, vectors },
    ...spaceFor(flags, run, kind),
    comparison: comparisonFor(flags),
    seeds: flags.streamline?.map((text) =>
      readPoint('--streamline', text, run.prepared.region.dimensions),
    ),
    range: range === undefined ? undefined : readRange(range, kind),
    isLogarithmic: flags.log,
    plane: slice === undefined ? undefined : readPlane(slice, run),
    showsCells: flags.showCells,
    showsBlocks: flags.showBlocks,
  };
  // The range of one field would mean nothing for another.
  const kept = field === saved.field ? saved : { ...saved, range: undefined };
  const entries: [string, unknown][] = Object.entries(given);
  return { ...kept, ...Object.fromEntries(entries.filter(([, value]) => value !== undefined)) };
}
