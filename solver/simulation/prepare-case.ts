// From a case as typed to everything that a run needs, short of allocating its mesh.
import { parameterBehind, parameterPath, scopeOf, type CaseDocument } from '../case/parameters.ts';
import { InputError, isError, pathText, type Problem } from '../case/problem.ts';
import type { Case } from '../case/schema.ts';
import { Scope } from '../case/scope.ts';
import { valueAt } from '../case/shape.ts';
import { barrierAreas } from '../geometry/barrier.ts';
import { drawnDuct } from '../geometry/drawn-duct.ts';
import type { Region } from '../geometry/region.ts';
import { solidOf } from '../geometry/solid.ts';
import type { Embedding } from '../mesh/embedded/embedding.ts';
import { boundaryAreas, boundingBox } from '../mesh/outline.ts';
import { linkRoots, type Root } from '../mesh/roots.ts';
import type { Carrier, DerivedField, Physics } from '../physics/model.ts';
import { modelOf } from '../physics/registry.ts';
import {
  baseCellCount,
  checkBoundaries,
  checkMemory,
  checkStep,
  periodicPartners,
} from './case-checks.ts';
import { boundarySampler } from './boundary-samples.ts';
import { checkSolverMemory } from './steady-method.ts';
import type { CaseFiles } from './case-region.ts';
import { embeddingOf, regionWithBarriers } from './embedded-case.ts';
import { checkEmbedding } from './embedding-checks.ts';
import { defineFields } from './field-definitions.ts';
import { chemistryIn } from './file-chemistry.ts';
import { tablesIn } from './file-tables.ts';
import { checkMotion } from './motion-checks.ts';
import { definePlots, type PlotDefinition } from './plot-definitions.ts';
import { withUsualResults } from './boundary-results.ts';
import { defineResults, defineWarnings, type ResultDefinition } from './result-definitions.ts';

export interface PreparedCase {
  settings: Case;
  physics: Physics;
  region: Region;
  roots: Root[];
  box: { min: number[]; max: number[] };
  /** The mesh as adjusted to the embedded boundaries at the start of a run, if there are any. */
  embedding?: Embedding;
  carrier: Carrier;
  /** With other areas for some of the boundaries, and perhaps for other physics. */
  carrierWith: (areas: Map<string, number>, physics?: Physics) => Carrier;
  results: ResultDefinition[];
  /** The model's, and then the case's own. */
  fields: DerivedField[];
  plots: PlotDefinition[];
  /** Those known before the run. */
  warnings: Problem[];
  warningsFor: (results: Record<string, number>) => Problem[];
  /** The 2D case that a revolved or extruded one starts from, on its base mesh. */
  plane?: PreparedCase;
}

/** A run from a larger machine can be viewed on one that could not hold it. */
type Purpose = 'run' | 'view';

/** The most times that a base cell may be halved. */
export const depthOf = ({ mesh }: Case) =>
  Math.max(mesh.levels, ...mesh.regions.flatMap(({ levels }) => levels));

/** A fault in a value that only names a parameter is the parameter's. */
function attributed(document: CaseDocument, problem: Problem): Problem {
  const { path, place } = problem;
  if (!path) return problem;
  const name =
    path[0] === 'parameters' && path[2] === 'value'
      ? String(path[1])
      : parameterBehind(document, valueAt(document, path));
  if (name === undefined) return problem;
  return { ...problem, path: parameterPath(name), place: place === pathText(path) ? name : place };
}

/** All that follows from the geometry. With `warnings` it is checked too. */
function layOut(
  physics: Physics,
  settings: Case,
  region: Region,
  purpose: Purpose,
  warnings?: Problem[],
) {
  const { dimensions, isAxisymmetric, duct, solid } = region;
  const roots = linkRoots(region, depthOf(settings), periodicPartners(settings, region));
  const areas = new Map(
    [...boundaryAreas(roots)].map(([name, area]) => [name, area / (solid?.share ?? 1)]),
  );
  const drawn = region.solid?.plane ?? region;
  for (const [name, area] of (region.barriers ?? []).flatMap((barrier) =>
    barrierAreas(barrier, drawn.isAxisymmetric),
  )) {
    areas.set(name, (areas.get(name) ?? 0) + area);
  }
  const isRevolved = solid?.isRevolved ?? false;
  const ductBetween = (inlets: string[], outlets: string[]) =>
    duct ?? drawnDuct(drawn, inlets, outlets);
  const [box, samplesOn] = [boundingBox(roots), boundarySampler(region, roots)];
  const surroundings = {
    dimensions,
    isAxisymmetric,
    isRevolved,
    ductBetween,
    areas,
    box,
    samplesOn,
  };
  const carrierWith = (others: Map<string, number>, of = physics) =>
    of.carrier({ ...surroundings, areas: new Map([...areas, ...others]) });
  const embedding = purpose === 'run' ? embeddingOf(settings, region, roots) : undefined;
  if (warnings && purpose === 'run') {
    if (embedding) warnings.push(...checkEmbedding(embedding));
    if (!warnings.some(isError)) warnings.push(...physics.check(surroundings));
    if (warnings.some(isError)) throw new InputError(...warnings);
  }
  const carrier = carrierWith(areas);
  return {
    settings,
    physics,
    region,
    roots,
    box,
    embedding,
    carrier,
    carrierWith,
  };
}

function regionFor(settings: Case, files: CaseFiles, warnings: Problem[]) {
  const { thirdDimension } = settings;
  const region = regionWithBarriers(settings, files, warnings);
  return thirdDimension.dimensions > region.dimensions ? solidOf(region, thirdDimension) : region;
}

function prepare(document: CaseDocument, files: CaseFiles, purpose: Purpose): PreparedCase {
  const scope = scopeOf(document, new Scope(), tablesIn(files));
  const physics = modelOf(document).read(document, scope, { chemistry: chemistryIn(files) });
  const { settings } = physics;
  const warnings = [...scope.tables.values()].flatMap((table) => table.warnings);
  const region = regionFor(settings, files, warnings);
  const { dimensions, sizes, solid } = region;
  const cellsPath = ['geometry', settings.geometry.kind === 'blocks' ? 'blocks' : 'cells'];
  const size = {
    dimensions,
    variables: physics.equations(dimensions).length,
    cells: baseCellCount(region),
  };
  function checkSize() {
    const ofMesh = checkMemory(cellsPath, dimensions, size.cells);
    return ofMesh.length > 0
      ? ofMesh
      : checkSolverMemory(settings, size, physics.reviewFlame && cellsPath);
  }
  warnings.push(
    ...checkBoundaries(settings, region),
    ...checkStep(settings),
    ...checkMotion(settings, region),
    ...(purpose === 'run' ? checkSize() : []),
  );
  if (warnings.some(isError)) throw new InputError(...warnings);

  // The plane goes first, so that a fault in it is named in the user's own terms.
  const plane = solid && {
    ...layOut(
      physics,
      { ...settings, mesh: { ...settings.mesh, levels: 0 } },
      solid.plane,
      purpose,
    ),
    ...{ results: [], fields: [], plots: [], warnings: [], warningsFor: () => [] },
  };
  const layout = layOut(physics, settings, region, purpose, warnings);
  const boundaries = [...layout.carrier.boundaries.keys()];
  const unlisted = (name: string) => physics.unlistedField?.(name, dimensions);
  const context = { scope, sizes, fields: physics.fields(dimensions), unlisted, boundaries };
  const results = defineResults(withUsualResults(physics, layout.carrier, region), context);
  const fields = defineFields(settings.fields, scope, physics, dimensions);
  return {
    ...layout,
    results,
    fields,
    plots: definePlots(settings.plots, scope, { physics, region, results, fields, files }),
    warnings,
    warningsFor: defineWarnings(settings, context),
    plane,
  };
}

/** Throws an InputError, which may list warnings beside its errors. */
export function prepareCase(
  document: CaseDocument,
  files: CaseFiles = new Map(),
  purpose: Purpose = 'run',
): PreparedCase {
  function blame(problems: Problem[]) {
    const blamed = problems.map((problem) => attributed(document, problem));
    return [
      ...new Map(blamed.map((problem) => [problem.place + problem.message, problem])).values(),
    ];
  }
  try {
    const prepared = prepare(document, files, purpose);
    return { ...prepared, warnings: blame(prepared.warnings) };
  } catch (error) {
    throw error instanceof InputError ? new InputError(...blame(error.problems)) : error;
  }
}
