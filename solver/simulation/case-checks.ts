// Checks that span several parts of a case.
import { formatCount, formatNumber } from '../case/display.ts';
import { errorAt, suggestName, warningAt, type Path, type Problem } from '../case/problem.ts';
import type { Case } from '../case/schema.ts';
import { hasPseudoTime } from '../case/solver-schema.ts';
import { memberOf } from '../case/shape.ts';
import { boundaryNames, type Region } from '../geometry/region.ts';
import { volumeOf } from '../mesh/frame.ts';
import { timeScheme } from '../numerics/time-schemes.ts';
import { memoryLimit } from '../runtime/memory.ts';

/** With ghosts, lists and a snapshot on its way to the project, in 2D and in 3D. */
const BYTES_PER_CELL = [700, 1500];

export const formatGigabytes = (bytes: number) => `${formatNumber(bytes / 1e9, 3)} GB`;

export const baseCellCount = ({ patches }: Region) =>
  patches.reduce((total, { cells }) => total + volumeOf(cells), 0);

export function checkMemory(culprit: Path, dimensions: number, cells: number): Problem[] {
  const bytesPerCell = BYTES_PER_CELL[dimensions - 2];
  if (cells * bytesPerCell <= memoryLimit()) return [];
  const most = Number((memoryLimit() / bytesPerCell).toPrecision(2));
  return [
    errorAt(
      culprit,
      'mesh/too-large',
      `A mesh of ${formatCount(cells)} cells needs ${formatGigabytes(cells * bytesPerCell)} of memory, and a run may take ${formatGigabytes(memoryLimit())} here.`,
      `Lower ${culprit[0] === 'mesh' ? 'their levels' : 'cells'} to give about ${formatCount(most)} cells in all, and let adaptive refinement resolve the detail.`,
    ),
  ];
}

/** No scheme is stable beyond this many times its safe CFL number. */
const STABILITY_MARGIN = 1.4;

export function checkStep({ numerics, run }: Case): Problem[] {
  const safe = timeScheme(numerics, hasPseudoTime(run)).cfl;
  if (!numerics.cfl || numerics.cfl <= STABILITY_MARGIN * safe) return [];
  const message = `A CFL number of ${formatNumber(numerics.cfl)} is beyond this scheme's stability limit: the solution will oscillate or break down.`;
  const remedy = `Leave it empty, which gives ${safe}.`;
  return [warningAt(['numerics', 'cfl'], 'case/unstable-step', message, remedy)];
}

/** Both ways round. One of a pair may leave the other's name out of the boundaries. */
export function periodicPartners(
  { boundaries }: Case,
  { solid }: Pick<Region, 'solid'>,
): Map<string, string> {
  const pairs = Object.entries(boundaries).flatMap(([name, settings]): [string, string][] => {
    const partner = memberOf(settings, 'partner');
    return typeof partner === 'string'
      ? [
          [name, partner],
          [partner, name],
        ]
      : [];
  });
  if (solid?.isPeriodic)
    pairs.push([solid.planes[0], solid.planes[1]], [solid.planes[1], solid.planes[0]]);
  return new Map(pairs);
}

export function checkBoundaries(settings: Case, region: Region): Problem[] {
  // A core block does away with the axis, whose condition the 2D start still needs.
  const { plane = region, planes = [] } = region.solid ?? {};
  const used = [...boundaryNames(plane), ...planes];
  const partners = periodicPartners(settings, region);
  const problems: Problem[] = [];
  for (const name of used) {
    if (memberOf(settings.boundaries, name) || partners.has(name) || planes.includes(name))
      continue;
    const message = `The boundary "${name}" has no condition.`;
    const remedy = `Add one, such as "${name}: { type: wall }".`;
    problems.push(errorAt(['boundaries', name], 'case/missing-boundary', message, remedy));
  }
  for (const [name, boundary] of Object.entries(settings.boundaries)) {
    const path = ['boundaries', name];
    const partner = memberOf(boundary, 'partner');
    if (!used.includes(name)) {
      // A generator or a choice of 2D may leave out a boundary that the case provides for.
      if (settings.geometry.kind === 'motor' ? name === 'aftFace' : isNamedByBlock(settings, name))
        continue;
      const message = `The geometry has no boundary "${name}".`;
      problems.push(warningAt(path, 'case/unused-boundary', message, suggestName(name, used)));
    } else if (typeof partner === 'string' && (partner === name || !used.includes(partner))) {
      const remedy = suggestName(
        partner,
        used.filter((other) => other !== name),
      );
      problems.push(
        errorAt(
          [...path, 'partner'],
          'case/bad-partner',
          `"${partner}" is not another boundary.`,
          remedy,
        ),
      );
    } else if (
      partners.has(name) &&
      (typeof partner !== 'string' || partners.get(partner) !== name)
    ) {
      const message = `"${name}" and "${partners.get(name)}" are not each other's periodic partners.`;
      problems.push(errorAt(path, 'case/bad-partner', message, 'Make both periodic, or neither.'));
    }
  }
  return problems;
}

const isNamedByBlock = ({ geometry }: Case, name: string) =>
  geometry.kind === 'blocks' &&
  geometry.blocks.some(({ sides }) => Object.values(sides).includes(name));
