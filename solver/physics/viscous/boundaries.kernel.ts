// What diffuses through a boundary.
import { abs, max, sqrt } from '../../kernel/math.ts';
import { dot, minus, norm, plusScaled, scaled, type Vector } from '../../kernel/vector.kernel.ts';
import type { WallTreatment } from '../k-omega/schema.ts';
import { frequencySupply, gripSpeed, wallLayer } from '../k-omega/wall-law.kernel.ts';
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

/** About the logarithmic mean (Paterson 1984), which is what a linear rise lets through. */
const layerMean = (a: number, b: number) => (4 * sqrt(a * b) + a + b) / 6;

const blowingOf = ({ density, velocity }: Parcel, face: BoundaryFace) =>
  density * abs(dot(face.normal, velocity)) * depthOf(face);

/**
 * An eddy viscosity may rise a thousandfold from a surface to the centre of its cell. Gas that blows
 * through that layer lessens what crosses it, by Pe/(exp(Pe) − 1).
 */
function transportBetween(medium: Medium, given: Parcel, cell: Parcel, face: BoundaryFace): Vector {
  const [onFace, inCell] = [transportOf(medium, given), transportOf(medium, cell)];
  if (!given.turbulence) return onFace;
  const means = onFace.slice(0, 3).map((value, n) => layerMean(value, inCell[n]));
  const peclet = blowingOf(given, face) / means[0];
  const share = 1 / (1 + peclet / 2 + peclet ** 2 / 6);
  return onFace.map((value, n) => (n < means.length ? value + share * (means[n] - value) : value));
}

/**
 * The slope of the velocity at a cell's centre, over its mean slope from a surface that injects gas.
 * With the mean slope itself, the cell would make more turbulence than the flow pays for.
 */
export function flatteningOver(medium: Medium, given: Parcel, cell: Parcel, face: BoundaryFace) {
  const blowing = blowingOf(given, face);
  const [[mean], [own]] = [transportBetween(medium, given, cell, face), transportOf(medium, cell)];
  return (mean + blowing) / (max(own, mean) + blowing);
}

/** An inlet, or a wall that injects gas. */
export function againstGiven(
  medium: Medium,
  given: Parcel,
  face: BoundaryFace,
  beside: CellBeside,
): Required<Exchange> {
  const gradients = gradientsOn(medium, given, face, beside);
  const cell = medium.parcelOf(beside.state);
  const transport = transportBetween(medium, given, cell, face);
  const flux = viscousFlux(transport, gradients, face.normal, beside.inverseRadius);
  const heatFlux = -transport[1] * dot(face.normal, gradients.energy);
  return { flux, readings: shearReadings(flux.momentum, heatFlux, cell, face) };
}

/** The same for a surface whose own eddies have the length √k/ω. */
export function againstSurface(
  medium: Medium,
  given: Parcel,
  face: BoundaryFace,
  beside: CellBeside,
): Exchange {
  const { flux, readings } = againstGiven(medium, given, face, beside);
  const { density, turbulence: own } = medium.parcelOf(beside.state);
  if (!own || !given.turbulence || !flux.turbulence) return { flux, readings };
  const length = sqrt(given.turbulence.energy) / given.turbulence.frequency;
  const gain = density * frequencySupply(own, length, depthOf(face));
  return {
    flux: { ...flux, turbulence: [flux.turbulence[0], flux.turbulence[1] - gain] },
    readings,
  };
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
  const viscosity = medium.viscosityAt(meanTemperature, cell);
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
  const conductivity = (layer.conduction * layer.viscosity * cell.heatCapacity) / cell.prandtl;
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
