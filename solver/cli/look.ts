// plenum probe, export and report: the commands that read a run.
import { mkdirSync } from 'node:fs';
import { dirname, extname } from 'node:path';
import { formatPoint, formatQuantity, type UnitSystem } from '../case/display.ts';
import { parsePart } from '../case/parse.ts';
import { Scope } from '../case/scope.ts';
import { quantity } from '../case/settings.ts';
import { Project } from '../project/project.ts';
import { readRun } from '../project/run-reader.ts';
import { probeAt } from '../results/probe.ts';
import { axisNames, type PlaneChoice } from '../results/solid/shapes.ts';
import type { StoredRun } from '../results/solution.ts';
import type { PictureOptions } from '../results/views.ts';
import {
  exportCase,
  exportCells,
  exportMonitors,
  exportPicture,
  exportReport,
} from '../service/exports.ts';
import { badOption, EXIT, print, table, type JsonOption } from './output.ts';

interface RunChoice extends JsonOption {
  run?: number;
  snapshot?: number;
  units?: UnitSystem;
}

async function withRun(
  path: string,
  { run }: RunChoice,
  use: (run: StoredRun, project: Project) => unknown,
) {
  const project = Project.open(path);
  try {
    project.holdStill();
    await use(readRun(project, run), project);
    return EXIT.success;
  } finally {
    project.close();
  }
}

function readPoint(text: string, dimensions: number): number[] {
  const parts = text.split(',');
  if (parts.length < 2 || parts.length > 3) {
    throw badOption('--at', `"${text}" is not a point.`, 'Write X,Y or X,Y,Z, as in 200mm,5mm.');
  }
  const coordinate = quantity('length', { label: 'The coordinate' });
  return parts
    .map((part) => parsePart(coordinate, part, new Scope(), ['--at']))
    .slice(0, dimensions);
}

function readPlane(text: string, { prepared }: StoredRun): PlaneChoice {
  if (prepared.region.dimensions === 2)
    throw badOption('--slice', 'This run is 2D, and has no slices.', 'Leave the option out.');
  const [name, ...places] = text.split('=');
  const normal = axisNames.find((axis) => axis === name.trim().toLowerCase());
  if (!normal || places.length > 1)
    throw badOption('--slice', `"${text}" is not a plane.`, 'Write x, y or z, or as in x=200mm.');
  const position = quantity('length', { label: 'The position' });
  return {
    normal,
    position: places.map((place) => parsePart(position, place, new Scope(), ['--slice'])).at(0),
  };
}

export const probe = (path: string, options: RunChoice & { at: string }) =>
  withRun(path, options, (run) => {
    const solution = run.solution(options.snapshot);
    const point = readPoint(options.at, solution.dimensions);
    const reading = probeAt(solution, point);
    if (!reading) {
      const { min, max } = run.prepared.box;
      const remedy = `Choose a point in the flow, which lies between ${formatPoint(min)} and ${formatPoint(max)}.`;
      const where = run.prepared.region.barriers
        ? 'inside a body, or outside the walls'
        : 'outside the mesh';
      throw badOption('--at', `${formatPoint(point)} is ${where}.`, remedy);
    }
    print(options, reading, () => {
      const rows = solution.fields.map(({ name, label, kind }) => [
        label,
        formatQuantity(reading.fields[name], kind, options.units, 6),
      ]);
      return `Cell at ${formatPoint(reading.centroid)}, block ${reading.block}, level ${reading.level}\n${table(rows, '  ')}`;
    });
  });

interface ExportOptions
  extends RunChoice, Pick<PictureOptions, 'field' | 'colourMap' | 'width' | 'height'> {
  to: string;
  slice?: string;
  showCells?: boolean;
  showBlocks?: boolean;
  monitors?: boolean;
}

type Writer = (run: StoredRun, project: Project, options: ExportOptions) => Promise<void>;

const writers: Record<string, Writer | undefined> = {
  '.png': (
    run,
    project,
    { to, snapshot, field, colourMap, width, height, units, slice, showCells, showBlocks },
  ) => {
    const options = {
      field,
      colourMap,
      width,
      height,
      units,
      plane: slice === undefined ? undefined : readPlane(slice, run),
      showsCells: showCells,
      showsBlocks: showBlocks,
    };
    return exportPicture(to, { run, snapshot: snapshot ?? 'latest', options }, (id) =>
      readRun(project, id),
    );
  },
  '.csv': (run, _, { to, snapshot, monitors }) =>
    monitors ? exportMonitors(to, run) : exportCells(to, run.solution(snapshot)),
  '.yaml': ({ document }, { files }, { to }) => exportCase(to, { document, files }),
  '.html': (run, { files }, { to, units }) => exportReport(to, run, files, units),
};

function write(path: string, options: ExportOptions, extensions: string[]) {
  const { to } = options;
  const extension = extname(to)
    .toLowerCase()
    .replace('.yml', '.yaml')
    .replace(/\.htm$/, '.html');
  const writer = extensions.includes(extension) ? writers[extension] : undefined;
  if (!writer) {
    throw badOption(
      '--to',
      `"${to}" has no extension that this command writes.`,
      `Use ${extensions.join(', ')}.`,
    );
  }
  return withRun(path, options, async (run, project) => {
    mkdirSync(dirname(to), { recursive: true });
    await writer(run, project, options);
    print(options, { file: to }, () => `Wrote ${to}.`);
  });
}

export const exportRun = (path: string, options: ExportOptions) =>
  write(path, options, ['.png', '.csv', '.yaml']);

export const report = (path: string, options: ExportOptions) => write(path, options, ['.html']);
