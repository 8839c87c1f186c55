// What lies between a wall and the centre of the cell beside it.
import { exp, log, max, min, sqrt } from '../../kernel/math.ts';
import { dot } from '../../kernel/vector.kernel.ts';
import type { Medium, Parcel, Turbulence } from '../viscous/parcel.ts';
import { BETA_STAR, sublayerFrequency } from './k-omega.kernel.ts';
import type { WallTreatment } from './schema.ts';

const KARMAN = 0.41;
const LOG_LAW_INTERCEPT = 5;
/** Where the linear and the logarithmic law cross. */
const SUBLAYER_EDGE = 10.805;
const ITERATIONS = 3;
/** Keeps a square root smooth where the gas beside the wall stands still. */
const LEAST_REYNOLDS = 1e-6;

/** y⁺/u⁺ and dy⁺/du⁺ by Spalding's (1961) law, which joins those two smoothly. */
function spalding(uPlus: number) {
  const x = KARMAN * uPlus;
  const weight = Math.exp(-KARMAN * LOG_LAW_INTERCEPT);
  const tail = exp(x) - 1 - x - x ** 2 / 2;
  return { ratio: 1 + (weight * (tail - x ** 3 / 6)) / uPlus, slope: 1 + weight * KARMAN * tail };
}

/** Solves u⁺·y⁺ = uy/ν by Newton's method on its logarithm. */
function wallUnitsAt(reynolds: number) {
  let uPlus = min(sqrt(reynolds), 2.2 * log(1 + reynolds) + 0.1);
  for (let iteration = 0; iteration < ITERATIONS; iteration++) {
    const { ratio, slope } = spalding(uPlus);
    uPlus = uPlus * (1 - log((uPlus ** 2 * ratio) / reynolds) / (1 + slope / ratio));
  }
  return { uPlus, ratio: reynolds / uPlus ** 2, slope: spalding(uPlus).slope };
}

/** The same by the logarithmic law alone, and by the linear one below their crossing. */
function logUnitsAt(reynolds: number) {
  const above = max(reynolds, SUBLAYER_EDGE ** 2);
  const logLaw = (yPlus: number) => log(yPlus) / KARMAN + LOG_LAW_INTERCEPT;
  let yPlus = max(above / 20, SUBLAYER_EDGE);
  for (let iteration = 0; iteration < ITERATIONS; iteration++)
    yPlus = (above + yPlus / KARMAN) / (logLaw(yPlus) + 1 / KARMAN);
  const ratio = yPlus ** 2 / above;
  return { uPlus: sqrt(reynolds / ratio), ratio, slope: KARMAN * yPlus };
}

const UNITS_BY_TREATMENT = {
  auto: wallUnitsAt,
  'wall-function': logUnitsAt,
  resolved: (reynolds: number) => ({ uPlus: sqrt(reynolds), ratio: 1, slope: 1 }),
};

/**
 * A difference overrates the slope of ω ∼ 1/y² between the first two cells. With this share of its exact
 * value in the first, the discrete sublayer of an even mesh meets the exact one further out.
 */
const FIRST_CELL_SHARE = 0.28;
/** About the y⁺ of the first cell at which the second has left the sublayer, and the share with it. */
const SHARE_ENDS = 3.5;

/** Jayatilleke's (1969) law for the temperature, as a multiple of the molecular conductivity. */
function conductionGain({ turbulentPrandtl }: Medium, { prandtl }: Parcel, yPlus: number) {
  const ratio = prandtl / turbulentPrandtl;
  const resistance = 9.24 * (ratio ** 0.75 - 1) * (1 + 0.28 * exp(-0.007 * ratio));
  const logLaw = log(max(yPlus, SUBLAYER_EDGE)) / KARMAN + LOG_LAW_INTERCEPT;
  return max((prandtl * yPlus) / (turbulentPrandtl * max(logLaw + resistance, 1)), 1);
}

export interface WallLayer {
  /** The shear and the heat flux, as multiples of what molecular transport would give. */
  friction: number;
  conduction: number;
  /** The slope of the velocity at the cell's centre, over its mean slope from the wall. */
  flattening: number;
  yPlus: number;
  /** What the cell is held at. */
  turbulence?: Turbulence;
}

/** `slip` is the cell's speed along the wall. The blend is that of Gao (2008), eq. 2.29. */
export function wallLayer(
  medium: Medium,
  treatment: WallTreatment,
  parcel: Parcel,
  squaredSlip: number,
  distance: number,
): WallLayer {
  const diffusionSpeed = parcel.viscosity / (parcel.density * distance);
  const reynolds = sqrt(squaredSlip / diffusionSpeed ** 2 + LEAST_REYNOLDS ** 2);
  const laminar = { friction: 1, conduction: 1, flattening: 1, yPlus: sqrt(reynolds) };
  if (!parcel.turbulence) return laminar;
  const isResolved = treatment === 'resolved';
  const { uPlus, ratio, slope } = UNITS_BY_TREATMENT[treatment](reynolds);
  const yPlus = uPlus * ratio;
  const share = 1 - (1 - FIRST_CELL_SHARE) / (1 + (yPlus / SHARE_ENDS) ** 2);
  const inSublayer = share * sublayerFrequency(parcel, distance);
  const frictionSpeed = yPlus * diffusionSpeed;
  const inLogLayer = frictionSpeed / (Math.sqrt(BETA_STAR) * KARMAN * distance);
  const growth = (yPlus / SUBLAYER_EDGE) ** 3;
  const frequencies = { auto: sqrt(inSublayer ** 2 + inLogLayer ** 2), resolved: inSublayer };
  return {
    friction: ratio,
    conduction: isResolved ? 1 : conductionGain(medium, parcel, yPlus),
    flattening: ratio / slope,
    yPlus,
    turbulence: {
      energy:
        (frictionSpeed ** 2 / Math.sqrt(BETA_STAR)) *
        (treatment === 'wall-function' ? 1 : growth / (1 + growth)),
      frequency: treatment === 'wall-function' ? inLogLayer : frequencies[treatment],
    },
  };
}

/** How many times faster than any other transport a wall draws k and ω to its values. */
const GRIP = 1000;

/** A wall holds its cell's k and ω by a flux of this speed times their excess. */
export const gripSpeed = ({ velocity, viscosity, density, turbulence }: Parcel, distance: number) =>
  GRIP *
  (sqrt(dot(velocity, velocity) + (turbulence?.energy ?? 0)) + viscosity / (density * distance));

const SUPPLY = 20;

/**
 * The flux of ω, per density, that keeps eddies beside an injecting surface no larger than their
 * distance from it allows. Without it a surface whose ω is low acts as one rougher than the port is wide.
 */
export function frequencySupply(
  { energy, frequency }: Turbulence,
  surfaceLength: number,
  distance: number,
) {
  const least = sqrt(energy) / (surfaceLength + BETA_STAR ** 0.25 * KARMAN * distance);
  return SUPPLY * sqrt(energy) * least * max(1 - frequency / least, 0) ** 2;
}
