import { formatLength } from '../case/display.ts';
import type { GeometrySettings, GridSettings } from '../case/geometry-schema.ts';
import {
  errorAt,
  InputError,
  isError,
  located,
  ValueError,
  warningAt,
  type Path,
  type Problem,
} from '../case/problem.ts';
import { parseUnit } from '../case/unit-parser.ts';
import { readContour } from '../formats/contour.ts';
import { readGrid } from '../formats/geometry-file.ts';
import { blocksRegion } from '../geometry/blocks.ts';
import { gridRegion } from '../geometry/grid-region.ts';
import { checkMotor, motorRegion } from '../geometry/motor.ts';
import { builtInBell, nozzleRegion, startsAtThroat, withConvergent } from '../geometry/nozzle.ts';
import type { Region } from '../geometry/region.ts';
import { WallError, wallThrough, type Wall } from '../geometry/wall.ts';

/** The files that a case names, by those names. */
export type CaseFiles = ReadonlyMap<string, Uint8Array>;

const CONTOUR = ['geometry', 'contour'];

/** No nozzle has a wider throat; the file is likelier to be in millimetres. */
const WIDEST_THROAT = 1;

/** Throws an InputError at the setting that names the file. */
export function attachedFile(files: CaseFiles, name: string, setting: Path): Uint8Array {
  const bytes = files.get(name);
  if (bytes) return bytes;
  const message = `The project has no copy of "${name}".`;
  throw new InputError(
    errorAt(setting, 'geometry/missing-file', message, 'Choose the file again.'),
  );
}

/** Adds to `warnings`, and throws an InputError. */
export function readWall(
  name: string,
  unitChoice: string,
  files: CaseFiles,
  warnings: Problem[],
): Wall {
  const bytes = attachedFile(files, name, CONTOUR);
  try {
    const list = readContour(bytes, name);
    warnings.push(...list.warnings.map((warning) => ({ ...warning, path: CONTOUR })));
    const unit = unitChoice === 'auto' ? list.unit : unitChoice;
    const { factor } = parseUnit(unit ?? 'm');
    const wall = wallThrough(list.points.map(([x, radius]) => [factor * x, factor * radius]));
    const throat = wall.points.reduce((least, [, radius]) => Math.min(least, radius), Infinity);
    if (!unit && throat >= WIDEST_THROAT) {
      const message = `${name} names no unit. In metres its throat radius is ${formatLength(throat)}.`;
      const remedy = 'Set the contour unit if that is not what you meant.';
      warnings.push(
        warningAt(['geometry', 'contourUnit'], 'geometry/unit-guessed', message, remedy),
      );
    }
    return wall;
  } catch (error) {
    if (error instanceof InputError) {
      throw new InputError(...error.problems.map((problem) => ({ ...problem, path: CONTOUR })));
    }
    if (!(error instanceof ValueError)) throw error;
    const focus = error instanceof WallError ? [...error.focus] : undefined;
    const problem = errorAt(name, 'geometry/bad-contour', error.message, error.remedy);
    throw new InputError({ ...problem, path: CONTOUR, focus });
  }
}

function importedRegion(settings: GridSettings, files: CaseFiles, warnings: Problem[]): Region {
  const { file, unit } = settings;
  const path = ['geometry', 'file'];
  if (!file)
    throw new InputError(
      errorAt(path, 'geometry/missing-file', 'No grid is chosen.', 'Choose a Plot3D file.'),
    );
  const atSetting = (problem: Problem) => ({ ...problem, path });
  const grid = located(atSetting, () => readGrid(attachedFile(files, file, path), file));
  warnings.push(...grid.warnings.filter(({ code }) => code !== 'grid/folded').map(atSetting));
  return gridRegion(grid.layout, settings, parseUnit(unit === 'auto' ? 'm' : unit).factor);
}

/** Adds to `warnings`, and throws an InputError. */
export function regionOf(
  geometry: Exclude<GeometrySettings, { kind: 'drawn' }>,
  files: CaseFiles,
  warnings: Problem[],
): Region {
  if (geometry.kind === 'blocks') return blocksRegion(geometry);
  if (geometry.kind === 'grid') return importedRegion(geometry, files, warnings);
  if (geometry.kind === 'motor') {
    const problems = checkMotor(geometry);
    if (problems.some(isError)) throw new InputError(...problems);
    warnings.push(...problems);
    return motorRegion(geometry);
  }
  const { contour, contourUnit, cells } = geometry;
  const wall = contour ? readWall(contour, contourUnit, files, warnings) : builtInBell();
  if (!startsAtThroat(wall)) return nozzleRegion(wall, cells);
  const message = `${contour} starts at its throat, so a convergent part was added before it.`;
  const remedy = 'List the wall from the chamber on to use your own.';
  warnings.push(warningAt(CONTOUR, 'geometry/convergent-added', message, remedy));
  return nozzleRegion(withConvergent(wall), cells);
}
