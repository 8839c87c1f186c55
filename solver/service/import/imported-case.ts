// The case that comes of importing a file.
import { parse } from 'node:path';
import { withValueAt } from '../../case/edit.ts';
import { parameterBehind, parameterPath, type CaseDocument } from '../../case/parameters.ts';
import { valueAt } from '../../case/shape.ts';
import { SHAPES, typedShapes } from '../../case/sketch-schema.ts';
import { geometryKindOf, readGrid } from '../../formats/geometry-file.ts';
import { extentOf, spansOf } from '../../geometry/extent.ts';
import { attachedFile, type CaseFiles } from '../../simulation/case-region.ts';
import { typeFor, withConditions } from '../../sketch/conditions.ts';
import { sceneOf } from '../../sketch/scene.ts';
import { sketchViewOf } from '../sketch-view.ts';
import { templateDocument } from '../templates.ts';
import type { ImportChoice } from './messages.ts';
import { surveyOf, type Survey } from './survey.ts';

/** A body stands in a stream that reaches this many times its size ahead, aside and behind. */
const [AHEAD, ASIDE, BEHIND] = [0.75, 1, 1];

const STREAM = {
  inlet: { type: 'supersonic-inlet' },
  outlet: { type: 'supersonic-outlet' },
  farField: { type: 'open' },
};

const unitOf = (survey: Survey, { unit }: ImportChoice) =>
  unit === 'auto' ? (survey.unit ?? 'm') : unit;

const typedLength = (value: number, unit: string, digits = 12) =>
  `${Number(value.toPrecision(digits))} ${unit}`;

/** Sets a value, or else the parameter that it names. */
function withSetting(document: CaseDocument, path: string[], value: string): CaseDocument {
  const parameter = parameterBehind(document, valueAt(document, path));
  return withValueAt(document, parameter === undefined ? path : parameterPath(parameter), value);
}

const withWall = (document: CaseDocument, name: string, { unit }: ImportChoice) =>
  withSetting(
    withSetting(document, ['geometry', 'contour'], name),
    ['geometry', 'contourUnit'],
    unit,
  );

function gridCase(bytes: Uint8Array, file: string, { use, unit }: ImportChoice): CaseDocument {
  const conditionOf = (name: string) => {
    if (name.startsWith('farField')) return { type: 'prescribed', velocityX: '170 m/s' };
    const type = typeFor(name);
    return type === 'reservoir' ? { type, totalPressure: '120 kPa' } : { type };
  };
  const { boundaries } = readGrid(bytes, file).layout;
  const blank = templateDocument('blank-3d');
  return {
    ...withValueAt(withValueAt(blank, ['parameters', 'cells'], undefined), ['sketch'], undefined),
    geometry: { kind: 'grid', file, unit, axisymmetric: use === 'axisymmetric' },
    boundaries: Object.fromEntries(boundaries.map((name) => [name, conditionOf(name)])),
  };
}

function fileShape(file: string, survey: Survey, choice: ImportChoice) {
  const { anchor = [], gaps = [], layers = [], isOpen } = survey;
  const unit = unitOf(survey, choice);
  const moves = choice.movesToOrigin
    ? anchor.map((at, axis) => ['xyz'[axis], typedLength(-at, unit)] as const)
    : [];
  const closesGaps = choice.closesGaps && gaps.length > 0;
  const ends = choice.role === 'gas' ? { edges: { start: 'inlet', end: 'outlet' } } : {};
  return {
    kind: 'file',
    name: parse(file).name,
    file,
    unit: choice.unit,
    role: choice.role,
    ...Object.fromEntries(moves),
    ...(choice.skippedLayers.length > 0 ? { layers: layers.join(', ') } : {}),
    ...(closesGaps ? { joinTolerance: typedLength(1.1 * Math.max(...gaps), unit, 2) } : {}),
    ...(isOpen ? { closeToAxis: true, ...ends } : {}),
  };
}

function streamAround(survey: Survey, choice: ImportChoice) {
  const { box, anchor } = survey;
  const size = Math.max(...spansOf(box));
  const at = (value: number, axis: number) =>
    value - (choice.movesToOrigin ? (anchor?.[axis] ?? 0) : 0);
  const low = box.min.map((value, axis) => at(value, axis) - size * (axis ? ASIDE : AHEAD));
  const high = box.max.map((value, axis) => at(value, axis) + size * (axis ? ASIDE : BEHIND));
  if (choice.use === 'axisymmetric') low[1] = 0;
  const length = (value: number) => typedLength(value, unitOf(survey, choice), 3);
  return {
    kind: 'rectangle',
    name: 'Stream',
    x: length(low[0]),
    y: length(low[1]),
    width: length(high[0] - low[0]),
    height: length(high[1] - low[1]),
    boundary: 'farField',
    edges: { left: 'inlet', right: 'outlet' },
    ...(choice.use === '3d'
      ? { sweep: { kind: 'extruded', from: length(low[2]), to: length(high[2]) } }
      : {}),
  };
}

/** Names the upright sides at the two ends of an outline, if it has them and they have no names. */
function endsOf(blank: CaseDocument, shape: object, files: CaseFiles) {
  const { imports } = sketchViewOf(withValueAt(blank, SHAPES, [shape]), files);
  const runs = imports
    .flatMap(({ outline }) => (outline.solids ? [] : outline.curves))
    .flatMap((curve) => curve.runs);
  const box = extentOf(runs.flatMap(({ points }) => points));
  const keysAt = (end: number) =>
    runs
      .filter(
        ({ name, points }) =>
          !name && points.every(([x]) => Math.abs(x - end) < 1e-6 * spansOf(box)[0]),
      )
      .map(({ key }) => key);
  const [inlets, outlets] = [keysAt(box.min[0]), keysAt(box.max[0])];
  if (inlets.length === 0 || outlets.length === 0) return {};
  const names = [
    ...inlets.map((key) => [key, 'inlet'] as const),
    ...outlets.map((key) => [key, 'outlet'] as const),
  ];
  return { edges: Object.fromEntries(names) };
}

/** With a condition for each boundary that they bring. */
function withShapes(document: CaseDocument, shapes: object[], files: CaseFiles): CaseDocument {
  const scene = (of: CaseDocument) => sceneOf(of, sketchViewOf(of, files));
  return withConditions(
    scene(document),
    scene(withValueAt(document, SHAPES, [...typedShapes(document), ...shapes])),
  );
}

/** The choice that the dialog offers first, in the unit of the file. */
const usualChoice = ({ uses, role }: Survey): ImportChoice => ({
  use: uses[0],
  unit: 'auto',
  role,
  skippedLayers: [],
  closesGaps: false,
  movesToOrigin: true,
});

/** `present` is the open case, for the uses that change it. Throws an InputError. */
export function importedCase(
  files: CaseFiles,
  name: string,
  given?: ImportChoice,
  present: CaseDocument = {},
): CaseDocument {
  const bytes = attachedFile(files, name, []);
  const survey = surveyOf(bytes, name, given?.skippedLayers);
  const choice = given ?? usualChoice(survey);
  const { use, role } = choice;
  if (use === 'wall') return withWall(present, name, choice);
  if (use === 'sketch') return withShapes(present, [fileShape(name, survey, choice)], files);
  const heading = { title: parse(name).name, description: `From ${name}.` };
  if (use === 'nozzle')
    return { ...withWall(templateDocument('nozzle'), name, choice), ...heading };
  if (geometryKindOf(bytes, name) === 'grid')
    return { ...gridCase(bytes, name, choice), ...heading };
  const [blank, shape] = [
    { ...templateDocument(`blank-${use}`), ...heading },
    fileShape(name, survey, choice),
  ];
  if (role === 'gas')
    return withShapes(blank, [{ ...endsOf(blank, shape, files), ...shape }], files);
  return withShapes({ ...blank, boundaries: STREAM }, [streamAround(survey, choice), shape], files);
}
