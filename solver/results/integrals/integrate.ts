// A field over the volume, the boundaries and a plane, in one pass over the blocks.
import { formatNumber } from '../../case/display.ts';
import { valueAt } from '../../case/shape.ts';
import { boundaryNames, type Region, type Triple } from '../../geometry/region.ts';
import { dot, length, meanOf, minus } from '../../geometry/space.ts';
import type { DerivedField } from '../../physics/model.ts';
import { dimensionOfField } from '../../simulation/field-definitions.ts';
import type { PreparedCase } from '../../simulation/prepare-case.ts';
import { facesOf, solidMeshOf } from '../plots/solid-mesh.ts';
import { axisNames, type PlaneChoice } from '../solid/shapes.ts';
import { fieldNamed, type Solution } from '../solution.ts';
import { BlockReader } from './block-reader.ts';
import { cutsThrough, facetOf, type Facet } from './facets.ts';
import type { Basis, Integral, IntegralView } from './integral-view.ts';
import { cuttingPlane } from './plane.ts';
import { Sums } from './sums.ts';

/** The boundary types that let no gas through. */
const CLOSED = /^(wall|slip-wall|axis)$/;

const isRound = ({ isAxisymmetric, solid }: Region) => isAxisymmetric || solid?.isRevolved === true;

function basisOf(region: Region): Basis {
  if (isRound(region)) return 'whole';
  return region.dimensions === 2 || region.solid ? 'perMetre' : 'whole';
}

function conventionOf(region: Region): string {
  const { solid } = region;
  if (basisOf(region) === 'perMetre')
    return 'Sizes, integrals and flows are for one metre of depth.';
  if (!solid || solid.share === 1) return 'Sizes, integrals and flows are of the whole body.';
  return `Sizes, integrals and flows are of the whole body: ${formatNumber(1 / solid.share)} times the sector.`;
}

/** Whether a boundary is known to let nothing through, whatever the cells beside it suggest. */
function isClosed(name: string, { settings, region: { solid } }: PreparedCase) {
  const type = valueAt(settings, ['boundaries', name, 'type']);
  if (typeof type === 'string') return CLOSED.test(type);
  return solid?.planes.includes(name) === true && !solid.isPeriodic;
}

/** The mass flow through a unit area across each axis. */
function massFluxes(solution: Solution): DerivedField[] {
  const density = fieldNamed(solution, 'density');
  return ['velocityX', 'velocityY', 'velocityZ'].slice(0, solution.dimensions).map((name) => {
    const velocity = fieldNamed(solution, name);
    return { ...velocity, of: (state) => density.of(state) * velocity.of(state) };
  });
}

/** Throws an InputError for an unknown field, or a plane that misses the mesh. */
export function integralsOf(
  solution: Solution,
  prepared: PreparedCase,
  fieldName?: string,
  choice?: PlaneChoice,
): IntegralView {
  const { region } = prepared;
  const [field, density] = [fieldName, 'density'].map((name) => fieldNamed(solution, name));
  const fluxes = massFluxes(solution);
  const mesh = solidMeshOf(solution, prepared);
  const plane = choice && cuttingPlane(mesh.bounds, choice, solution.dimensions);
  const [inVolume, onPlane] = [new Sums(), new Sums()];
  const boundaries = new Map(
    boundaryNames(region).map((name) => [
      name,
      { sums: new Sums(), isOpen: !isClosed(name, prepared) },
    ]),
  );

  for (const block of mesh.blocks.filter(({ hasGas }) => hasGas)) {
    const reader = new BlockReader(solution.blocks[block.id], solution.dimensions);
    reader.forEachCell((volume, state) => {
      inVolume.add(volume, field.of(state), volume * density.of(state));
    });

    /** A flow counts towards `outwards`, and not at all without it. */
    const add = (sums: Sums, cell: number, { centre, normal }: Facet, outwards?: Triple) => {
      const read = reader.readerAt(cell, centre);
      const flow = outwards
        ? Math.sign(dot(normal, outwards)) *
          fluxes.reduce((sum, flux, axis) => sum + read(flux) * normal[axis], 0)
        : 0;
      sums.add(length(normal), read(field), flow);
    };
    const outline = mesh.outlines[block.id];
    for (const { boundary, cell, corners } of facesOf(block, outline, () => true)) {
      const [own, facet] = [boundaries.get(boundary), facetOf(corners, solution)];
      if (!own || !facet) continue;
      add(
        own.sums,
        cell,
        facet,
        own.isOpen ? minus(meanOf(corners), reader.middleOf(cell)) : undefined,
      );
    }
    if (!plane?.meets(block)) continue;
    const cut = outline();
    for (const { cell, corners } of cutsThrough(cut, (node) =>
      plane.heightOf(cut.nodes[3 * node + plane.axis]),
    )) {
      const facet = facetOf(corners, solution);
      if (facet) add(onPlane, cell, facet, plane.normal);
    }
  }

  const { share = 1, planes = [] } = region.solid ?? {};
  /** A surface that does not go round the axis, or through the depth, has no more of it elsewhere. */
  const total = (
    over: Integral['over'],
    name: string,
    sums: Sums,
    hasFlow: boolean,
    repeats = true,
  ): Integral => ({
    over,
    name,
    basis: repeats || (share === 1 && isRound(region)) ? basisOf(region) : 'meshed',
    ...sums.totals(repeats ? share : 1, hasFlow),
  });
  const integrals = [
    total('volume', 'volume', inVolume, false),
    ...[...boundaries]
      .filter(([, { sums }]) => sums.size > 0)
      .map(([name, { sums, isOpen }]) =>
        total('boundary', name, sums, isOpen, !planes.includes(name)),
      ),
  ];
  if (plane) {
    const repeats = !region.solid || plane.axis < (region.solid.isRevolved ? 1 : 2);
    integrals.push(
      total('plane', `${axisNames[plane.axis]}=${plane.position}`, onPlane, true, repeats),
    );
  }
  const { name, label, kind } = field;
  return {
    field: { name, label, kind, dimension: dimensionOfField(field) },
    step: solution.step,
    time: solution.time,
    convention: conventionOf(region),
    integrals,
  };
}
