// Any field that a view can show: of the state, of the blocks, a schlieren image, or a difference.
import { errorAt, InputError, suggestName } from '../../case/problem.ts';
import type { DerivedField } from '../../physics/model.ts';
import { memo } from '../scene/memo.ts';
import { fieldNamed, type Solution } from '../solution.ts';
import type { FieldDescription } from '../views.ts';
import { BLOCK_FIELDS, blockField } from './block-fields.ts';
import { locatorOf } from './locator.ts';
import { nodalMeshOf } from './nodal-mesh.ts';
import { readerOf } from './state-fields.ts';

export interface CellField extends FieldDescription {
  /** Its values in inactive cells mean nothing. */
  inBlock: (block: number) => Float64Array;
}

const SCHLIEREN = { name: 'schlieren', label: 'Schlieren', kind: 'number' } as const;
/** The shade is exp(−k·|∇ρ|/|∇ρ|max), with the k of Quirk and Karni (1996). */
const CONTRAST = 15;
/** The share of the cells that may be steeper than the "largest" gradient, such as those at corners. */
const OUTLIERS = 1e-3;
/** Of a cell's size. */
const SAME_PLACE = 1e-6;
const MOST_KEPT = 8;

export const describe = ({ name, label, kind, ...rest }: FieldDescription): FieldDescription => ({
  ...{ name, label, kind },
  ...(rest.categories && { categories: rest.categories }),
  ...(rest.isOfBlocks && { isOfBlocks: true }),
  ...(rest.isDifference && { isDifference: true }),
});

/** Those of a model and a case, and those that every view has. */
export const viewFields = (fields: DerivedField[]): FieldDescription[] => [
  ...fields.map(describe),
  SCHLIEREN,
  ...Object.entries(BLOCK_FIELDS).map(([name, field]): FieldDescription => ({
    ...{ name, label: field?.label ?? name },
    ...{ kind: 'number', isOfBlocks: true },
  })),
];

function schlierenOf(solution: Solution): CellField {
  const [locator, density] = [locatorOf(solution), nodalValuesOf(solution, 'density')];
  const steepness = locator.mesh.blocks.map(
    ({ cells }) => new Float64Array(cells[0] * cells[1] * cells[2]),
  );
  const all: number[] = [];
  locator.forEachMiddle(() => {
    const size = Math.hypot(...locator.gradient(density));
    // A wall may have flattened the cell.
    all.push((steepness[locator.block][locator.cell] = Number.isFinite(size) ? size : 0));
  });
  const sorted = Float64Array.from(all).sort();
  const largest = Math.max(
    sorted[Math.floor((1 - OUTLIERS) * sorted.length)],
    OUTLIERS * sorted[sorted.length - 1],
    Number.MIN_VALUE,
  );
  const inBlock = (id: number) =>
    steepness[id].map((size) => Math.exp(-CONTRAST * (size / largest)));
  return { ...SCHLIEREN, inBlock };
}

/**
 * The other solution at this one's centroids: its cell's value, carried along the slope of its nodal
 * field. On the same mesh the difference is then exact.
 */
function differenceOf(solution: Solution, other: Solution, name: string): CellField {
  const [own, theirs] = [solution, other].map((each) => cellFieldOf(each, name));
  const [locator, atNodes] = [locatorOf(other), nodalValuesOf(other, name)];
  const values = other.blocks.map((_, id) => theirs.inBlock(id));
  const { dimensions } = solution;
  const pointIn = (places: Float64Array, cell: number): [number, number, number] => [
    places[dimensions * cell],
    places[dimensions * cell + 1],
    dimensions === 3 ? places[3 * cell + 2] : 0,
  ];
  function otherAt(point: [number, number, number]) {
    if (!locator.find(...point)) return NaN;
    const { block, cell } = locator;
    const centroid = pointIn(locator.mesh.blocks[block].centroids, cell);
    const offset = point.map((place, axis) => place - centroid[axis]) as typeof point;
    if (theirs.isOfBlocks || locator.cellsAlong(offset) < SAME_PLACE) return values[block][cell];
    const here = locator.read(atNodes);
    return values[block][cell] + (locator.find(...centroid) ? here - locator.read(atNodes) : 0);
  }
  return {
    ...{ name, label: `${own.label}, difference`, kind: own.kind, isDifference: true },
    inBlock(id) {
      const { centroids } = solution.blocks[id].shape();
      return own.inBlock(id).map((value, cell) => value - otherAt(pointIn(centroids, cell)));
    },
  };
}

/** Every field of it is that of the first solution, less that of the second. Throws an InputError. */
export function differenceBetween(of: Solution, less: Solution): Solution {
  if (of.dimensions === less.dimensions && of.isAxisymmetric === less.isAxisymmetric)
    return { ...of, difference: { of, less } };
  const message = 'The two runs are not both planar, both axisymmetric or both 3D.';
  throw new InputError(errorAt('run', 'results/unlike-runs', message, 'Compare with another run.'));
}

function makeField(solution: Solution, name: string): CellField {
  const { difference } = solution;
  if (difference) return differenceOf(difference.of, difference.less, name);
  if (name === SCHLIEREN.name) return schlierenOf(solution);
  const ofBlocks = Object.hasOwn(BLOCK_FIELDS, name) ? BLOCK_FIELDS[name] : undefined;
  if (ofBlocks) return blockField(solution, name, ofBlocks);
  const names = viewFields(solution.fields).map((known) => known.name);
  if (!names.includes(name)) {
    const message = `There is no field "${name}".`;
    throw new InputError(
      errorAt('field', 'results/unknown-field', message, suggestName(name, names)),
    );
  }
  const field = fieldNamed(solution, name);
  const read = readerOf(field, solution.stateSize);
  return { ...describe(field), inBlock: (id) => read(solution.blocks[id]) };
}

/** Keeps the last few, by solution and name. */
function remembered<Value>(make: (solution: Solution, name: string) => Value) {
  const knownOf = memo((_: Solution) => new Map<string, Value>());
  return (solution: Solution, name = solution.fields[0].name): Value => {
    const known = knownOf(solution);
    const value = known.get(name) ?? make(solution, name);
    known.set(name, value);
    for (const oldest of [...known.keys()].slice(0, -MOST_KEPT)) known.delete(oldest);
    return value;
  };
}

/** Throws an InputError for an unknown field. */
export const cellFieldOf = remembered(makeField);

export const nodalValuesOf = remembered((solution, name) =>
  nodalMeshOf(solution).atNodes(cellFieldOf(solution, name).inBlock),
);
