// Between a case as typed and blocks that can be edited.
import { blocksSchema, SIDE_NAMES, type BlocksSettings } from '../../case/blocks-schema.ts';
import { withValueAt } from '../../case/edit.ts';
import { scopeOf, type CaseDocument } from '../../case/parameters.ts';
import { parsePart } from '../../case/parse.ts';
import { InputError, ValueError, type Path } from '../../case/problem.ts';
import type { Typed } from '../../case/settings.ts';
import { memberOf, valueAt } from '../../case/shape.ts';
import type { Amount, Place } from './amount.ts';
import { SIDES, type Block, type Clustering } from './layout.ts';

const BLOCKS = ['geometry', 'blocks'];

type Settings = BlocksSettings['blocks'][number];

function readBlock(settings: Settings, typed: unknown): Block {
  const { name, corners = [], cells, sides, curves = {}, clustering = {} } = settings;
  if (settings.map) {
    const remedy = 'Edit the formulas under Geometry.';
    throw new ValueError('Blocks given by map formulas have no corners to drag.', remedy);
  }
  if (corners.length > 4 || cells.length > 2 || corners.some(({ length }) => length > 2)) {
    const remedy = 'Edit their corners under Geometry.';
    throw new ValueError(
      'These blocks are laid out in 3D, and only 2D ones can be dragged.',
      remedy,
    );
  }
  const amountAt = (path: Path): Amount => {
    const value = valueAt(settings, path);
    if (typeof value === 'number') return { value, typed: valueAt(typed, path) as Typed };
    throw new ValueError('A block lacks a coordinate or a cell count.', 'See Problems.');
  };
  const placeAt = (...path: Path): Place => [amountAt([...path, 0]), amountAt([...path, 1])];
  const clusteringAt = (side: string): Clustering | undefined => {
    const by = (['ratio', 'firstCell'] as const).find((key) => valueAt(clustering, [side, key]));
    return by && { by, amount: amountAt(['clustering', side, by]) };
  };
  return {
    name,
    corners: SIDES.map((corner) => placeAt('corners', corner)),
    sides: SIDE_NAMES.slice(0, 4).map((side) => ({
      boundary: sides[side],
      curve: Object.hasOwn(curves, side)
        ? {
            shape: curves[side].shape,
            through: curves[side].through.map((_, n) => placeAt('curves', side, 'through', n)),
          }
        : undefined,
    })),
    divisions: [0, 1].map((axis) => ({
      cells: amountAt(['cells', axis]),
      ends: SIDE_NAMES.slice(2 * axis, 2 * axis + 2).map(clusteringAt),
    })),
  };
}

/** Of a case whose geometry is `blocks`. Throws a ValueError that says why they cannot be edited. */
export function readBlocks(document: CaseDocument): Block[] {
  try {
    const { blocks } = parsePart(blocksSchema, document.geometry, scopeOf(document));
    return blocks.map((block, n) => readBlock(block, valueAt(document, [...BLOCKS, n])));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new ValueError('A value of the blocks cannot be read.', 'See Problems.');
  }
}

const typedPlace = (place: Place) => place.map(({ typed }) => typed);

/** Without the entries that are missing. Undefined if all are. */
function present(entries: [string, unknown][]) {
  const kept = entries.filter(([, value]) => value !== undefined);
  return kept.length > 0 ? Object.fromEntries(kept) : undefined;
}

function typedBlock({ name, corners, sides, divisions }: Block) {
  const bySide = (of: (side: number) => unknown) =>
    present(SIDES.map((side) => [SIDE_NAMES[side], of(side)]));
  const typed = {
    name,
    corners: corners.map(typedPlace),
    cells: divisions.map(({ cells }) => cells.typed),
    sides: bySide((side) => sides[side].boundary),
    curves: bySide((side) => {
      const { curve } = sides[side];
      return curve && { shape: curve.shape, through: curve.through.map(typedPlace) };
    }),
    clustering: bySide((side) => {
      const end = divisions[side >> 1].ends[side & 1];
      return end && { [end.by]: end.amount.typed };
    }),
  };
  return present(Object.entries(typed));
}

function boundariesIn(document: CaseDocument): string[] {
  const blocks = valueAt(document, BLOCKS);
  return (Array.isArray(blocks) ? blocks : [])
    .flatMap((block) => SIDE_NAMES.map((side) => valueAt(block, ['sides', side])))
    .filter((name) => typeof name === 'string');
}

const mentions = (value: unknown, name: string): boolean =>
  value === name ||
  (typeof value === 'object' &&
    value !== null &&
    Object.values(value).some((member) => mentions(member, name)));

/** A new boundary becomes a wall. One that nothing names any more loses its condition. */
export function withBlocks(document: CaseDocument, blocks: Block[]): CaseDocument {
  let next = withValueAt(document, BLOCKS, blocks.map(typedBlock));
  const used = new Set(boundariesIn(next));
  const isWanted = (name: string) =>
    [next.sketch, next.results].some((part) => mentions(part, name)) ||
    Object.values(next.boundaries ?? {}).some((other) => memberOf(other, 'partner') === name);
  for (const name of used) {
    if (!memberOf(next.boundaries, name) && !boundariesIn(document).includes(name))
      next = withValueAt(next, ['boundaries', name], {
        type: name === 'axis' ? name : 'wall',
      });
  }
  for (const name of new Set(boundariesIn(document))) {
    if (!used.has(name) && !isWanted(name))
      next = withValueAt(next, ['boundaries', name], undefined);
  }
  return next;
}
