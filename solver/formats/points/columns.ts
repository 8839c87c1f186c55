// Which columns of a table are the axial and the radial coordinate.
import type { Heading, Role } from './header.ts';

export interface Column {
  /** Its place in a row, from 0. */
  index: number;
  heading?: Heading;
  /** From the rows that have a number there. */
  values: number[];
}

export interface Choice {
  axial: Column;
  radial: Column;
  /** Other columns could have been meant. */
  isGuess: boolean;
}

const varies = ({ values }: Column) => values.some((value) => value !== values[0]);
const steps = ({ values }: Column) => values.slice(1).map((value, at) => value - values[at]);
const spanOf = ({ values }: Column) =>
  values.reduce((a, b) => Math.max(a, b)) - values.reduce((a, b) => Math.min(a, b));

const isMonotonic = (column: Column) =>
  steps(column).every((step) => step >= 0) || steps(column).every((step) => step <= 0);

export const countsRows = (column: Column) =>
  [0, 1].includes(column.values[0]) && steps(column).every((step) => step === 1);

/** Positive, and falling to one throat before it rises. */
function hasThroat(column: Column) {
  const changes = steps(column);
  const lastFall = changes.findLastIndex((step) => step < 0);
  const isValley = lastFall >= 0 && lastFall < changes.findIndex((step) => step > 0);
  return isValley && column.values.every((value) => value > 0);
}

/** Where no name says which is the radius, only an unmistakable nozzle shape turns them round. */
function inOrder(axial: Column, radial: Column, isGuess: boolean): Choice {
  const isTurned = hasThroat(axial) && isMonotonic(radial) && spanOf(radial) > spanOf(axial);
  return isTurned ? { axial: radial, radial: axial, isGuess: true } : { axial, radial, isGuess };
}

function withoutIndex(columns: Column[]) {
  const [first, ...others] = columns;
  const isUnnamed = [undefined, 'axial'].includes(first.heading?.role) && !first.heading?.unit;
  const isIndex = isUnnamed && countsRows(first) && others.filter(varies).length >= 2;
  return (isIndex ? others : columns).filter(({ heading }) => heading?.role !== 'index');
}

/** Undefined unless two columns can be coordinates. */
export function chooseColumns(columns: Column[]): Choice | undefined {
  const usable = withoutIndex(columns).filter(({ heading }) => heading?.role !== 'other');
  // A drawing's export has a third coordinate that stays the same.
  const changing = usable.filter(varies);
  const nonZero = usable.filter(({ values }) => values.some((value) => value !== 0));
  const pool = [changing, nonZero, usable].find(({ length }) => length >= 2);
  if (!pool) return undefined;
  const named = (among: Column[], ...roles: Role[]) =>
    roles.flatMap((role) => among.filter(({ heading }) => heading?.role === role));

  const radii = named(usable, 'radius', 'diameter');
  if (radii.length > 0) {
    const radial = radii.find(varies) ?? radii[0];
    const others = pool.filter((column) => !radii.includes(column));
    const axes = named(others, 'axial', 'x', 'z', 'y');
    const axial = axes.find(isMonotonic) ?? axes.at(0) ?? others.at(0);
    const rivals = named(radii, radial.heading?.role ?? 'radius').filter(varies);
    const isGuess = rivals.length > 1 || (axes.length === 0 ? others : axes).length > 1;
    return axial && { axial, radial, isGuess };
  }
  const coordinates = named(pool, 'axial', 'x', 'z', 'y');
  if (coordinates.length < 2) {
    const [axial, radial] = new Set([...named(pool, 'axial', 'x', 'z'), ...pool]);
    const hasBareIndex =
      !columns[0].heading && columns[0] !== usable[0] && columns[0].values[0] === 0;
    return inOrder(axial, radial, pool.length > 2 || hasBareIndex);
  }
  const radial = named(coordinates.slice(1), 'y').at(0) ?? coordinates[1];
  return inOrder(coordinates[0], radial, coordinates.length > 2);
}
