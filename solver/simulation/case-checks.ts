// Checks that span several parts of a case.
import { formatCount, formatNumber } from '../case/display.ts';
import { errorAt, suggestName, warningAt, type Problem } from '../case/problem.ts';
import type { Case } from '../case/schema.ts';
import { memberOf } from '../case/shape.ts';
import { boundaryNames, type Region } from '../geometry/region.ts';
import { volumeOf } from '../mesh/frame.ts';
import { memoryLimit } from '../runtime/memory.ts';

/** With ghosts, lists and a snapshot on its way to the project, in 2D and in 3D. */
const BYTES_PER_CELL = [700, 1500];

export const formatGigabytes = (bytes: number) => `${formatNumber(bytes / 1e9, 3)} GB`;

export const baseCellCount = ({ patches }: Region) =>
  patches.reduce((total, { cells }) => total + volumeOf(cells), 0);

export function checkMemory({ geometry }: Case, dimensions: number, cells: number): Problem[] {
  const bytesPerCell = BYTES_PER_CELL[dimensions - 2];
  if (cells * bytesPerCell <= memoryLimit()) return [];
  const most = Number((memoryLimit() / bytesPerCell).toPrecision(2));
  return [
    errorAt(
      ['geometry', geometry.kind === 'blocks' ? 'blocks' : 'cells'],
      'mesh/too-large',
      `A mesh of ${formatCount(cells)} cells needs ${formatGigabytes(cells * bytesPerCell)} of memory, and a run may take ${formatGigabytes(memoryLimit())} here.`,
      `Lower cells to give about ${formatCount(most)} in all, and let refinement levels resolve the detail.`,
    ),
  ];
}

/** Both ways round. One of a pair may leave the other's name out of the boundaries. */
export function periodicPartners({ boundaries }: Case): Map<string, string> {
  const pairs = Object.entries(boundaries).flatMap(([name, settings]): [string, string][] => {
    const partner = memberOf(settings, 'partner');
    return typeof partner === 'string'
      ? [
          [name, partner],
          [partner, name],
        ]
      : [];
  });
  return new Map(pairs);
}

export function checkBoundaries(settings: Case, region: Region): Problem[] {
  const used = boundaryNames(region);
  const partners = periodicPartners(settings);
  const problems: Problem[] = [];
  for (const name of used) {
    if (memberOf(settings.boundaries, name) || partners.has(name)) continue;
    const message = `The boundary "${name}" has no condition.`;
    const remedy = `Add one, such as "${name}: { type: slip-wall }".`;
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
