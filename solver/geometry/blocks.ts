import { SIDE_NAMES, type BlocksSettings } from '../case/blocks-schema.ts';
import { formatPoint } from '../case/display.ts';
import { errorAt, InputError, suggestName, type Path } from '../case/problem.ts';
import type { Point } from './barrier.ts';
import { clustered, type Ends } from './blocking/clustering.ts';
import { coonsPatch, foldIn, SIDE_CORNERS } from './blocking/coons.ts';
import { curveThrough } from './blocking/curve.ts';
import { evenCells, lerp, triple, type Patch, type Region } from './region.ts';

type Block = BlocksSettings['blocks'][number];

function refuse(path: Path, message: string, remedy: string, focus?: Point): never {
  const problem = errorAt(path, 'geometry/bad-block', message, remedy);
  throw new InputError(focus ? { ...problem, focus } : problem);
}

function checkSideNames(bySide: object, known: readonly string[], path: Path) {
  for (const name of Object.keys(bySide)) {
    if (!known.includes(name))
      refuse([...path, name], `The block has no side "${name}".`, suggestName(name, known));
  }
}

const isCurved = ({ curves = {} }: Block) => Object.keys(curves).length > 0;

function curvedMap(corners: number[][], curves: Block['curves'] = {}, path: Path): Patch['map'] {
  checkSideNames(curves, SIDE_NAMES.slice(0, 4), path);
  const sides = SIDE_CORNERS.map(([from, to], side) => {
    const name = SIDE_NAMES[side];
    const { shape = 'polyline', through = [] } = Object.hasOwn(curves, name) ? curves[name] : {};
    const place = [...path, name, 'through'];
    if (through.some((point) => point.length < 2))
      refuse(place, 'A point has two coordinates.', 'Write each as [x, y].');
    if (shape === 'arc' && through.length !== 1) {
      const message = `An arc goes through one point between its corners, not ${through.length}.`;
      refuse(place, message, 'Give one, or make it a spline.');
    }
    const points = [corners[from], ...through, corners[to]].map(([x, y]): Point => [x, y]);
    return curveThrough(shape, points);
  });
  const at = coonsPatch(sides);
  return (u, v) => [...at(u, v), 0];
}

function mapOf(block: Block, dimensions: number, path: Path): Patch['map'] {
  const { corners, map, curves } = block;
  const space = `${dimensions}D`;
  if (isCurved(block) && (map || dimensions === 3)) {
    const remedy = 'Remove the curves, or revolve or extrude 2D blocks under Third dimension.';
    refuse([...path, 'curves'], 'Only a 2D block with corners can have curved sides.', remedy);
  }
  if (map && !corners) {
    if (map.length < dimensions) {
      refuse([...path, 'map'], `A ${space} mapping has ${dimensions} formulas.`, 'Add the rest.');
    }
    return (...logical) => triple((axis) => (axis < dimensions ? map[axis].at(logical) : 0));
  }
  if (!corners || map) refuse(path, 'A block has corners or a map.', 'Give one of the two.');
  if (corners.length < 2 ** dimensions || corners.some((corner) => corner.length < dimensions)) {
    const message = `A ${space} block has ${2 ** dimensions} corners of ${dimensions} coordinates.`;
    refuse([...path, 'corners'], message, 'List them in order, round the block.');
  }
  if (isCurved(block)) return curvedMap(corners, curves, [...path, 'curves']);
  const onFace = (first: number, axis: number, u: number, v: number) =>
    lerp(
      lerp(corners[first][axis], corners[first + 1][axis], u),
      lerp(corners[first + 3][axis], corners[first + 2][axis], u),
      v,
    );
  if (dimensions === 2) return (u, v) => [onFace(0, 0, u, v), onFace(0, 1, u, v), 0];
  return (u, v, w) => triple((axis) => lerp(onFace(0, axis, u, v), onFace(4, axis, u, v), w));
}

/** The clustering at the two ends of each direction. */
function endsOf({ clustering = {} }: Block, dimensions: number, path: Path): Ends[] {
  checkSideNames(clustering, SIDE_NAMES, path);
  return Array.from({ length: dimensions }, (_, axis) => {
    const names = SIDE_NAMES.slice(2 * axis, 2 * axis + 2);
    const ends = names.map((name) => (Object.hasOwn(clustering, name) ? clustering[name] : {}));
    if (ends.some(({ ratio }) => ratio) && ends.some(({ firstCell }) => firstCell)) {
      const message = `The clustering towards the ${names.join(' and ')} has both a ratio and a first cell.`;
      refuse(path, message, 'Use one of the two along a direction.');
    }
    return ends;
  });
}

function checkUnfolded({ name, map, cells }: Patch, path: Path) {
  const fold = foldIn((u, v) => map(u, v, 0), cells);
  if (!fold) return;
  const message = `The mesh of ${name} folds over at ${formatPoint(fold)}.`;
  const remedy =
    'Move its corners or curves apart, or split it. Its corners must run in order round it.';
  refuse(path, message, remedy, fold);
}

/** A 2D case ignores whatever its blocks say about the third direction. */
export function blocksRegion({ dimensions, axisymmetric, blocks }: BlocksSettings): Region {
  if (axisymmetric && dimensions === 3) {
    const path = ['geometry', 'axisymmetric'];
    refuse(path, 'An axisymmetric case has two dimensions.', 'Turn it off, or use 2 dimensions.');
  }
  const patches = blocks.map((block, index): Patch => {
    const path = ['geometry', 'blocks', index];
    if (block.cells.length < dimensions) {
      refuse([...path, 'cells'], `${dimensions} cell counts are needed.`, 'Add the rest.');
    }
    const even: Patch = {
      name: block.name ?? `block ${index + 1}`,
      cells: triple((axis) => (axis < dimensions ? evenCells(block.cells[axis]) : 1)),
      map: mapOf(block, dimensions, path),
      isStraight: !block.map && !isCurved(block),
      sides: SIDE_NAMES.slice(0, 2 * dimensions).map((side) => block.sides[side]),
    };
    if (dimensions === 2 && block.corners) checkUnfolded(even, path);
    return clustered(even, endsOf(block, dimensions, [...path, 'clustering']));
  });
  return { dimensions, isAxisymmetric: axisymmetric, patches, callouts: [], sizes: {} };
}
