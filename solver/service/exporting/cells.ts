// Every field in every cell, for other programs.
import { mkdirSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { warningAt } from '../../case/problem.ts';
import type { Advance } from '../../formats/fields/grids.ts';
import { tecplotFile } from '../../formats/fields/tecplot.ts';
import {
  multiblockFile,
  seriesFile,
  structuredFile,
  unstructuredFile,
} from '../../formats/fields/vtk.ts';
import { blockGrid, withVelocity } from '../../results/export/block-grid.ts';
import { formatOf } from '../../results/export/formats.ts';
import { wholeGrid } from '../../results/export/whole-grid.ts';
import type { Solution } from '../../results/solution.ts';
import { cellTable } from '../../results/tables.ts';
import { momentsOf, solutionAt } from './moments.ts';
import type { Desk, JobOf } from './orders.ts';
import { piecesFolderOf } from './staging.ts';

/** Reading the cells is about this share of the work. */
const READING = 0.5;

/** A steady run has no time, and its steps order its snapshots. */
const clockOf = ({ run }: Desk, { step, time }: Solution) => (run.summary.isSteady ? step : time);

/** Returns the piece's path from the index, which has slashes on every system. */
async function writePiece({ file }: Desk, name: string, content: Iterable<string>) {
  const folder = piecesFolderOf(file);
  mkdirSync(join(dirname(file), folder), { recursive: true });
  await writeFile(join(dirname(file), folder, name), content);
  return `${folder}/${name}`;
}

const padded = (number: number) => String(number).padStart(4, '0');

function unstructured(solution: Solution, desk: Desk, advance: Advance) {
  const grid = wholeGrid(solution, (share) => advance(READING * share));
  const written = (share: number) => advance(READING + (1 - READING) * share);
  return unstructuredFile(withVelocity(grid), clockOf(desk, solution), written);
}

async function multiblock(solution: Solution, desk: Desk, advance: Advance) {
  const pieces = [];
  for (const index of solution.blocks.keys()) {
    advance(index / solution.blocks.length);
    const grid = blockGrid(solution, index);
    if (grid.isActive?.includes(1) === false) continue;
    const content = structuredFile(withVelocity(grid), clockOf(desk, solution));
    const file = await writePiece(desk, `block-${padded(index)}.vts`, content);
    pieces.push({ level: grid.arrays[0].values[0], name: `Block ${index}`, file });
  }
  const levels = [...Map.groupBy(pieces, ({ level }) => level)].sort(([a], [b]) => a - b);
  return multiblockFile(levels.map(([level, blocks]) => ({ name: `Level ${level}`, blocks })));
}

async function series(desk: Desk, advance: Advance) {
  const moments = momentsOf(desk.run);
  const pieces = [];
  for (const [index, moment] of moments.entries()) {
    const solution = solutionAt(desk.run, moment);
    const content = unstructured(solution, desk, (share) =>
      advance((index + share) / moments.length),
    );
    const file = await writePiece(desk, `snapshot-${padded(index)}.vtu`, content);
    pieces.push({ time: clockOf(desk, solution), file });
  }
  return seriesFile(pieces);
}

function tecplot(solution: Solution, { run, warn }: Desk, advance: Advance) {
  const reading = READING / 2;
  const grid = wholeGrid(solution, (share) => advance(reading * share));
  for (const { name, values } of grid.arrays) {
    if (values.every(Number.isFinite)) continue;
    const message = 'Some cells have no finite value, and hold 0 in the Tecplot file.';
    warn(warningAt(name, 'export/not-finite', message, 'A VTK file keeps them as they are.'));
  }
  const zone = `Step ${solution.step}${run.summary.isSteady ? '' : ` at ${solution.time} s`}`;
  const written = (share: number) => advance(reading + (1 - reading) * share);
  return tecplotFile(grid, run.summary.title, zone, written);
}

export async function writeCells({ snapshot }: JobOf<'cells'>, desk: Desk) {
  const advance: Advance = (share) => desk.tell('Writing the cells', share);
  const solution = solutionAt(desk.run, snapshot);
  const writers = {
    csv: () => cellTable(solution, advance),
    vtu: () => unstructured(solution, desk, advance),
    vtm: () => multiblock(solution, desk, advance),
    pvd: () => series(desk, advance),
    dat: () => tecplot(solution, desk, advance),
    plt: () => tecplot(solution, desk, advance),
  };
  await writeFile(desk.file, await writers[formatOf('cells', desk.file)]());
}
