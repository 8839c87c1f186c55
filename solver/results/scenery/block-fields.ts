// What the mesh has to say of each block, as fields.
import { levelsOf } from '../../simulation/records.ts';
import { kindColour, levelColour, mix, type Colour } from '../colours.ts';
import { REASONS } from '../scene/reasons.ts';
import type { Solution, SolutionBlock } from '../solution.ts';
import type { FieldDescription } from '../views.ts';

export interface BlockField extends Pick<FieldDescription, 'label'> {
  of: (block: SolutionBlock, dimensions: number) => number;
  /** The name of a value, if the values are kinds and not amounts. */
  nameOf?: (value: number) => string;
  colourOf?: (value: number) => Colour;
}

const DIRECTIONS = ['i', 'j', 'k'];
const reasons = Object.keys(REASONS);

/** 0 at the base level, 1 if all directions are as fine, and else 1 and a bit for each of the finest. */
function directionOf({ shape }: SolutionBlock, dimensions: number) {
  const levels = levelsOf(shape()).slice(0, dimensions);
  const finest = Math.max(...levels);
  if (levels.every((level) => level === finest)) return Math.min(finest, 1);
  return levels.reduce((bits, level, axis) => bits + (level === finest ? 1 << axis : 0), 1);
}

const directionName = (value: number) =>
  ['Not refined', 'All ways'].at(value) ??
  `Along ${DIRECTIONS.filter((_, axis) => ((value - 1) >> axis) & 1).join(', ')}`;

export const BLOCK_FIELDS: Record<string, BlockField | undefined> = {
  level: {
    label: 'Level',
    of: ({ shape }) => Math.max(...levelsOf(shape())),
    nameOf: (level) => `Level ${level}`,
    colourOf: (level) => mix(levelColour(level), [255, 255, 255], 0.45),
  },
  direction: { label: 'Direction of refinement', of: directionOf, nameOf: directionName },
  owner: {
    label: 'Owner',
    of: ({ note }) => note?.owner ?? NaN,
    nameOf: (owner) => `Thread ${owner + 1}`,
  },
  indicator: { label: 'Refinement indicator', of: ({ note }) => note?.indicator ?? NaN },
  reason: {
    label: 'Reason for refinement',
    of: ({ note }) => (note ? reasons.indexOf(note.reason) : NaN),
    nameOf: (value) => Object.values(REASONS)[value].label,
  },
};

export function blockField({ blocks, dimensions }: Solution, name: string, field: BlockField) {
  const { label, of, nameOf, colourOf = kindColour } = field;
  const values = blocks.map((block) => of(block, dimensions));
  const found = [...new Set(values)].filter(Number.isFinite).sort((a, b) => a - b);
  return {
    ...({ name, label, kind: 'number', isOfBlocks: true } as const),
    categories:
      nameOf && found.map((value) => ({ value, label: nameOf(value), colour: colourOf(value) })),
    inBlock(id: number) {
      const { cells } = blocks[id].shape();
      return new Float64Array(cells[0] * cells[1] * cells[2]).fill(values[id]);
    },
  };
}
