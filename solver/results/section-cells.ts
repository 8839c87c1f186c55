// The cells and lines of a section. Pure: the renderer imports it.
import { activeStretches } from '../geometry/wall-faces.ts';
import type { Section, SectionBlock } from './views.ts';

export const cellCountOf = ({ blocks }: Pick<Section, 'blocks'>) =>
  blocks.reduce((sum, { cells }) => sum + cells[0] * cells[1], 0);

/** The nodes of the mesh lines that run along one of a block's directions, as far as they touch gas. */
export function meshLines(
  section: Pick<Section, 'isActive'>,
  { cells, firstCell, firstNode }: SectionBlock,
  along: number,
  which: 'cells' | 'outlines',
): number[][] {
  const isActive = section.isActive?.subarray(firstCell, firstCell + cells[0] * cells[1]);
  const breadth = cells[1 - along];
  const lines = which === 'cells' ? [...Array(breadth + 1).keys()] : [0, breadth];
  return lines
    .flatMap((line) => activeStretches({ cells, isActive }, along, line))
    .map((nodes) => nodes.map((node) => firstNode + node));
}
