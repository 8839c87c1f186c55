import { SIDE_NAMES, type BlocksSettings } from '../case/blocks-schema.ts';
import { errorAt, InputError, type Path } from '../case/problem.ts';
import { evenCells, lerp, triple, type Patch, type Region } from './region.ts';

type Block = BlocksSettings['blocks'][number];

function refuse(path: Path, message: string, remedy: string): never {
  throw new InputError(errorAt(path, 'geometry/bad-block', message, remedy));
}

function mapOf({ corners, map }: Block, dimensions: number, path: Path): Patch['map'] {
  const space = `${dimensions}D`;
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
  const onFace = (first: number, axis: number, u: number, v: number) =>
    lerp(
      lerp(corners[first][axis], corners[first + 1][axis], u),
      lerp(corners[first + 3][axis], corners[first + 2][axis], u),
      v,
    );
  if (dimensions === 2) return (u, v) => [onFace(0, 0, u, v), onFace(0, 1, u, v), 0];
  return (u, v, w) => triple((axis) => lerp(onFace(0, axis, u, v), onFace(4, axis, u, v), w));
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
    return {
      name: block.name ?? `block ${index + 1}`,
      cells: triple((axis) => (axis < dimensions ? evenCells(block.cells[axis]) : 1)),
      map: mapOf(block, dimensions, path),
      isStraight: !block.map,
      sides: SIDE_NAMES.slice(0, 2 * dimensions).map((side) => block.sides[side]),
    };
  });
  return { dimensions, isAxisymmetric: axisymmetric, patches, callouts: [], sizes: {} };
}
