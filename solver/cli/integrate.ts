// plenum integrate
import { formatCount, formatQuantity, type UnitSystem } from '../case/display.ts';
import { parsePart } from '../case/parse.ts';
import { suggestName } from '../case/problem.ts';
import { Scope } from '../case/scope.ts';
import { quantity } from '../case/settings.ts';
import { Project } from '../project/project.ts';
import { readRun } from '../project/run-reader.ts';
import type { Integral, IntegralView } from '../results/integrals/integral-view.ts';
import { integralsOf } from '../results/integrals/integrate.ts';
import {
  columnNames,
  COLUMNS,
  figureOf,
  notesOn,
  planeText,
} from '../results/integrals/wording.ts';
import { axisNames, type PlaneChoice } from '../results/solid/shapes.ts';
import { withFieldsOf } from '../service/run-fields.ts';
import { badOption, EXIT, print, table, type JsonOption } from './output.ts';

interface IntegrateOptions extends JsonOption {
  field: string;
  over?: string;
  run?: number;
  snapshot?: number;
  units?: UnitSystem;
}

function planeOf(over = ''): PlaneChoice | undefined {
  if (!over.includes('=')) return undefined;
  const [name, place, ...rest] = over.split('=');
  const normal = axisNames.find((axis) => axis === name.trim().toLowerCase());
  if (!normal || rest.length > 0)
    throw badOption('--over', `"${over}" is not a plane.`, 'Write it as in x=200mm.');
  const position = quantity('length', { label: 'The position' });
  return { normal, position: parsePart(position, place, new Scope(), ['--over']) };
}

function chosenFrom(all: Integral[], over?: string): Integral[] {
  if (over === undefined) return all;
  const found = over.includes('=') ? all.at(-1) : all.find(({ name }) => name === over);
  if (found) return [found];
  const names = all.map(({ name }) => name);
  const remedy = `${suggestName(over, names)} A plane is written as in x=200mm.`;
  throw badOption('--over', `No boundary "${over}" has any area in the gas.`, remedy);
}

function textOf(view: IntegralView, units?: UnitSystem): string {
  const { field, step, time, integrals } = view;
  const nameOf = (row: Integral) => (row.over === 'plane' ? planeText(row, units) : row.name);
  const rows = integrals.map((row) => [
    nameOf(row),
    ...columnNames.map((column) => {
      const figure = figureOf(view, row, column, units, 6);
      return figure ? `${figure.number} ${figure.symbol}`.trim() : '–';
    }),
  ]);
  return [
    `${field.label} at step ${formatCount(step)}${time > 0 ? `, t = ${formatQuantity(time, 'time', units)}` : ''}`,
    table([['Over', ...Object.values(COLUMNS)], ...rows], '  '),
    ...notesOn(view, nameOf),
  ].join('\n');
}

export function integrate(path: string, options: IntegrateOptions) {
  const plane = planeOf(options.over);
  const project = Project.open(path);
  try {
    project.holdStill();
    const run = withFieldsOf(readRun(project, options.run), project.document, project.files);
    const all = integralsOf(run.solution(options.snapshot), run.prepared, options.field, plane);
    const view = { ...all, integrals: chosenFrom(all.integrals, options.over) };
    const { field, step, time, integrals } = view;
    print(options, { field: field.name, step, time, integrals }, () => textOf(view, options.units));
    return EXIT.success;
  } finally {
    project.close();
  }
}
