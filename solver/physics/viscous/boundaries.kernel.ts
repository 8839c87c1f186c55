// What diffuses through a boundary.
import { abs, max, sqrt } from '../../kernel/math.ts';
import { dot, minus, norm, plusScaled, scaled, type Vector } from '../../kernel/vector.kernel.ts';
import type { WallTreatment } from '../k-omega/schema.ts';
import { gripSpeed, wallLayer } from '../k-omega/wall-law.kernel.ts';
import type { BoundaryFace, CellBeside } from '../model.ts';
import { diamondGradient } from './face-gradient.kernel.ts';
import type { ByLaw, Medium, Parcel } from './parcel.ts';
import {
  diffusedIn,
  dragOn,
  gradientsByLaw,
  inSpace,
  transportOf,
  velocityGradient,
  viscousFlux,
} from './stress.kernel.ts';

/** Of the reach: a cell's centre lies at least this far from its wall. */
const LEAST_DEPTH = 1e-9;

export interface Exchange {
  flux: ByLaw<number>;
  /** In the order of WALL_READINGS. */
  readings?: Vector;
}

const depthOf = ({ reach, normal }: BoundaryFace) =>
  max(abs(dot(reach, normal)), LEAST_DEPTH * norm(reach));

const alongFace = (vector: Vector, { normal }: BoundaryFace) =>
  plusScaled(vector, -dot(normal, vector), inSpace(normal));

/** On a face where the gas is as given. */
function gradientsOn(medium: Medium, given: Parcel, face: BoundaryFace, beside: CellBeside) {
  const rises = minus(diffusedIn(medium, given), diffusedIn(medium, medium.parcelOf(beside.state)));
  const path = { span: face.reach, normal: face.normal, inverseDepth: 1 / depthOf(face) };
  const firstTurbulent = rises.length - (given.turbulence ? 2 : 0);
  return gradientsByLaw(
    medium,
    // k and ω change too steeply for their fits to be carried to the face.
    beside.gradients.map((fit, n) =>
      diamondGradient(scaled(fit, n < firstTurbulent ? 1 : 0), rises[n], path),
    ),
  );
}

function shearReadings(drag: Vector, heatFlux: number, cell: Parcel, face: BoundaryFace) {
  const shear = alongFace(drag, face);
  const size = norm(shear);
  const yPlus = (sqrt(size * cell.density) * depthOf(face)) / cell.viscosity;
  return [size, shear[0], heatFlux, yPlus];
}

/** An inlet, or a wall that injects gas. */
export function againstGiven(
  medium: Medium,
  given: Parcel,
  face: BoundaryFace,
  beside: CellBeside,
): Required<Exchange> {
  const gradients = gradientsOn(medium, given, face, beside);
  const transport = transportOf(medium, given);
  const flux = viscousFlux(transport, gradients, face.normal, beside.inverseRadius);
  const heatFlux = -transport[1] * dot(face.normal, gradients.energy);
  const cell = medium.parcelOf(beside.state);
  return { flux, readings: shearReadings(flux.momentum, heatFlux, cell, face) };
}

/** An outlet: nothing changes along the normal. */
export function throughOutlet(medium: Medium, face: BoundaryFace, beside: CellBeside): Exchange {
  const gradients = gradientsByLaw(
    medium,
    beside.gradients.map((fit) => plusScaled(fit, -dot(fit, face.normal), face.normal)),
  );
  const transport = transportOf(medium, medium.parcelOf(beside.state));
  const { momentum } = viscousFlux(transport, gradients, face.normal, beside.inverseRadius);
  const turbulence = gradients.turbulence?.map(() => 0);
  return { flux: { momentum, energy: dot(momentum, transport.slice(3)), turbulence } };
}

/** A plane of symmetry takes normal stress alone. */
export function onSymmetryPlane(medium: Medium, face: BoundaryFace, beside: CellBeside): Exchange {
  const cell = medium.parcelOf(beside.state);
  const mirrored = { ...cell, velocity: alongFace(cell.velocity, face) };
  const { momentum, turbulence } = againstGiven(medium, mirrored, face, beside).flux;
  const normalStress = scaled(inSpace(face.normal), dot(face.normal, momentum));
  return { flux: { momentum: normalStress, energy: 0, turbulence: turbulence?.map(() => 0) } };
}

/** A no-slip wall at one of its faces. With neither temperature nor heat flux it is adiabatic. */
export interface Wall {
  velocity: Vector;
  temperature?: number;
  /** Into the gas. */
  heatFlux?: number;
  treatment: WallTreatment;
}

/** The layer between a wall and the cell beside it. */
export function layerOn(medium: Medium, wall: Wall, cell: Parcel, face: BoundaryFace) {
  const velocity = alongFace(wall.velocity, face);
  const slip = minus(alongFace(cell.velocity, face), velocity);
  const meanTemperature = 0.5 * (cell.temperature + (wall.temperature ?? cell.temperature));
  const viscosity = medium.viscosityAt(meanTemperature);
  const layer = wallLayer(
    medium,
    wall.treatment,
    { ...cell, viscosity },
    dot(slip, slip),
    depthOf(face),
  );
  return { ...layer, velocity, slip, viscosity };
}

export function againstWall(medium: Medium, wall: Wall, face: BoundaryFace, beside: CellBeside) {
  const cell = medium.parcelOf(beside.state);
  const layer = layerOn(medium, wall, cell, face);
  const { velocity } = layer;
  const depth = depthOf(face);
  const onWall = { ...cell, velocity, temperature: wall.temperature ?? cell.temperature };
  const gradients = gradientsOn(medium, onWall, face, beside);
  const viscosity = layer.friction * layer.viscosity;
  const gradient = velocityGradient(gradients.momentum, velocity, beside.inverseRadius);
  const momentum = scaled(dragOn(gradient, face.normal), viscosity);

  // Conduction and the work of the shear add up to the same flux all through the layer.
  const conductivity = (layer.conduction * layer.viscosity * cell.heatCapacity) / medium.prandtl;
  const frictionHeat = (0.5 * viscosity * dot(layer.slip, layer.slip)) / depth;
  const heatFlux =
    wall.temperature === undefined
      ? -(wall.heatFlux ?? 0)
      : frictionHeat - conductivity * dot(face.normal, gradients.energy);
  const temperature =
    wall.temperature ?? cell.temperature + ((frictionHeat - heatFlux) * depth) / conductivity;

  const [own, held] = [cell.turbulence, layer.turbulence];
  const excess = own && held && [own.energy - held.energy, own.frequency - held.frequency];
  const turbulence = excess && scaled(excess, cell.density * gripSpeed(cell, depth));
  return {
    flux: { momentum, energy: dot(momentum, velocity) + heatFlux, turbulence },
    readings: shearReadings(momentum, heatFlux, { ...cell, viscosity: layer.viscosity }, face),
    velocity,
    temperature,
  };
}
