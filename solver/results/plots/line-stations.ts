// A station in each cell that a line crosses, so that a plot is as fine as the mesh, and one at each end.
import type { Triple } from '../../geometry/region.ts';
import { between, distance } from '../../geometry/space.ts';
import type { Solution } from '../solution.ts';
import { CellFinder, type Crossing } from './cell-finder.ts';
import { fitAround } from './linear-fit.ts';
import type { Station } from './station.ts';

/** Of the crossings beside it. A shorter one only grazes its cell. */
const GRAZE = 1e-3;

/** Of the crossings beside it. Cells of two levels leave a shorter gap where they are curved. */
const LEAST_GAP = 0.5;

const middleOf = ({ enters, leaves }: Crossing) => (enters + leaves) / 2;
const spanOf = ({ enters, leaves }: Crossing) => leaves - enters;

/** Parts a list wherever an item does not belong with the one before it. */
function runsOf<Item>(items: Item[], belongs: (before: Item, item: Item) => boolean): Item[][] {
  const runs: Item[][] = [];
  items.forEach((item, n) => {
    if (n === 0 || !belongs(items[n - 1], item)) runs.push([]);
    runs[runs.length - 1].push(item);
  });
  return runs;
}

/** One list for each stretch of the line that lies in the gas. */
export function lineStations(solution: Solution, from: Triple, to: Triple): Station[][] {
  const finder = new CellFinder(solution);
  const all = finder.crossings(from, to).sort((a, b) => middleOf(a) - middleOf(b));
  const crossings = all.filter(
    (crossing, n) =>
      spanOf(crossing) > GRAZE * Math.max(...all.slice(Math.max(n - 4, 0), n + 5).map(spanOf)),
  );

  function stationAt(share: number, cells: Crossing[]): Station {
    const position = between(from, to, share);
    const fits = cells.map((cell) => fitAround(finder, cell, position));
    return {
      position,
      distance: share * distance(from, to),
      read: (field) => fits.reduce((sum, fit) => sum + fit(field), 0) / fits.length,
    };
  }

  const isJoined = (a: Crossing, b: Crossing) =>
    b.enters - a.leaves < LEAST_GAP * Math.max(spanOf(a), spanOf(b));
  return runsOf(crossings, isJoined).map((stretch) => {
    const abreast = runsOf(stretch, (a, b) => middleOf(b) - middleOf(a) < 0.1 * spanOf(b));
    const [first, last] = [abreast[0], abreast[abreast.length - 1]];
    return [
      stationAt(first[0].enters, first),
      ...abreast.map((cells) => stationAt(middleOf(cells[0]), cells)),
      stationAt(last[0].leaves, last),
    ];
  });
}
