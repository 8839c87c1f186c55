// Keeps a case's boundary conditions in step with the names on its sketch.
import { withValueAt } from '../case/edit.ts';
import type { CaseDocument } from '../case/parameters.ts';
import { memberOf, valueAt } from '../case/shape.ts';
import { typedShapes } from '../case/sketch-schema.ts';
import { sweepOf } from './bodies.ts';
import { runSource } from './imported.ts';
import { AXIS, type Contour } from './outline.ts';
import type { Scene } from './scene.ts';

const TYPES_BY_NAME: [RegExp, string][] = [
  [/^axis$/, 'axis'],
  [/symmetry/i, 'slip-wall'],
  [/inlet|inflow/i, 'reservoir'],
  [/outlet|outflow|exit/i, 'pressure-outlet'],
];

export const typeFor = (name: string) =>
  TYPES_BY_NAME.find(([pattern]) => pattern.test(name))?.[1] ?? 'wall';

const FUEL = /fuel|methane/i;
const AIR = /^(air|coflow|oxidi[sz]er)(?![a-z])/;

/** The condition that a boundary starts with, under a model. */
export function startingCondition(name: string, model: unknown) {
  const type = typeFor(name);
  if (model !== 'reacting-mixture' || !['reservoir', 'wall'].includes(type)) return { type };
  if (/wall|tube|pipe|lip/i.test(name)) return { type: 'wall' };
  if (FUEL.test(name))
    return { type: 'mass-flow', massFlow: '0.002 g/s', mixture: { by: 'moles', of: 'CH4' } };
  if (type === 'reservoir' || AIR.test(name)) return { type: 'mass-flow', massFlow: '0.1 g/s' };
  return { type };
}

const startOf = (document: CaseDocument, name: string) =>
  startingCondition(name, valueAt(document, ['physics', 'model']));

const namesOn = (contours: Contour[]) =>
  contours.flatMap(({ sources }) => sources.map(({ boundary }) => boundary));

/** The boundaries that the sketch gives the gas. */
export function sketchBoundaries({ shapes, bodies, view }: Scene): Set<string> {
  const ofBodies = bodies().flatMap((body) => {
    const sweep = view.dimensions === 3 ? sweepOf(body) : undefined;
    // In 3D the gas goes all round the axis.
    const names = namesOn(body.loops).filter(
      (name) => sweep?.kind !== 'revolved' || name !== AXIS.boundary,
    );
    return [...names, ...(sweep?.kind === 'extruded' ? sweep.ends : [])];
  });
  const ofSurfaces = shapes.flatMap(({ shape, solids = [] }) =>
    shape.kind === 'file' ? solids.map((solid) => runSource(shape, solid).boundary) : [],
  );
  return new Set([...ofBodies, ...ofSurfaces]);
}

/** With those that are hidden for now, whose conditions must not be lost. */
const mentioned = (scene: Scene) =>
  new Set([
    ...sketchBoundaries(scene),
    ...scene.shapes.flatMap(({ contours }) => namesOn(contours)),
  ]);

/** The places that refer to a boundary: results, and periodic partners. */
const referencesTo = (document: CaseDocument, name: string) =>
  [
    ['results', 'boundary'],
    ['boundaries', 'partner'],
  ]
    .flatMap(([part, key]) => Object.keys(document[part] ?? {}).map((item) => [part, item, key]))
    .filter((path) => valueAt(document, path) === name);

function isUntouched(document: CaseDocument, name: string): boolean {
  const condition = memberOf(document.boundaries, name);
  return JSON.stringify(condition) === JSON.stringify(startOf(document, name));
}

/**
 * The edited case, with a condition for each new boundary and none for one that has gone. A
 * boundary that only changed its name keeps its condition.
 */
export function withConditions(before: Scene, after: Scene): CaseDocument {
  let { document } = after;
  const set = (path: string[], value: unknown) => (document = withValueAt(document, path, value));
  const conditionOf = (name: string) => memberOf(document.boundaries, name);
  const [used, kept] = [sketchBoundaries(after), mentioned(after)];
  // A shape with a fault may come back with its names.
  const isWhole =
    after.shapes.filter(({ fault }) => !fault).length === typedShapes(document).length;
  const idle = [...mentioned(before)].filter(
    (name) => isWhole && !used.has(name) && conditionOf(name) && !after.view.fitted?.includes(name),
  );
  const gone = idle.filter((name) => !kept.has(name));
  const added = [...used].filter((name) => !conditionOf(name));

  if (gone.length === 1 && added.length === 1) {
    const [[old], [name]] = [gone, added];
    // A plain wall that is now called an inlet is meant to be one.
    if (!isUntouched(document, old) || startOf(document, name).type === 'wall')
      set(['boundaries', name], conditionOf(old));
    for (const path of referencesTo(document, old)) set(path, name);
  }
  for (const name of added)
    if (!conditionOf(name)) set(['boundaries', name], startOf(document, name));
  for (const name of idle)
    if (gone.includes(name) || isUntouched(document, name)) set(['boundaries', name], undefined);
  return document;
}
