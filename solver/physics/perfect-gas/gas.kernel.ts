// The Euler equations of a calorically perfect gas, in any number of dimensions. SI units.
//   ∂/∂t [ρ, ρv, E] + ∇·[ρv, ρvv + pI, (E + p)v] = 0,   E = p/(γ − 1) + ½ρv²,   p = ρRT
import { sqrt } from '../../kernel/math.ts';
import { dot, scaled, type Vector } from '../../kernel/vector.kernel.ts';
import type { State } from '../model.ts';

export interface GasState {
  density: number;
  velocity: Vector;
  pressure: number;
}

export const pack = ({ density, velocity, pressure }: GasState): State => [
  density,
  ...velocity,
  pressure,
];

export const unpack = (state: State): GasState => ({
  density: state[0],
  velocity: state.slice(1, -1),
  pressure: state[state.length - 1],
});

export function perfectGas(gamma: number, gasConstant: number) {
  const heatCapacity = (gamma * gasConstant) / (gamma - 1);

  const totalEnergy = ({ density, velocity, pressure }: GasState) =>
    pressure / (gamma - 1) + 0.5 * density * dot(velocity, velocity);

  const soundSpeedSquared = ({ density, pressure }: GasState) => (gamma * pressure) / density;
  const soundSpeed = (state: GasState) => sqrt(soundSpeedSquared(state));
  const temperature = ({ density, pressure }: GasState) => pressure / (gasConstant * density);

  const atTemperature = (pressure: number, kelvin: number, velocity: Vector): GasState => ({
    density: pressure / (gasConstant * kelvin),
    velocity,
    pressure,
  });

  const conserved = (state: GasState): Vector => [
    state.density,
    ...scaled(state.velocity, state.density),
    totalEnergy(state),
  ];

  function primitive(amounts: Vector): GasState {
    const momentum = amounts.slice(1, -1);
    const velocity = scaled(momentum, 1 / amounts[0]);
    const internalEnergy = amounts[amounts.length - 1] - 0.5 * dot(momentum, velocity);
    return { density: amounts[0], velocity, pressure: (gamma - 1) * internalEnergy };
  }

  /** Flux of mass, momentum and energy through a face with the given unit normal. */
  function flux(state: GasState, normal: Vector): Vector {
    const { density, velocity, pressure } = state;
    const speed = dot(velocity, normal);
    const momentum = velocity.map((u, axis) => density * speed * u + pressure * normal[axis]);
    return [density * speed, ...momentum, speed * (totalEnergy(state) + pressure)];
  }

  /** False for a NaN too. */
  const isAdmissible = ({ density, pressure }: GasState) =>
    density > 0 && pressure > 0 && density + pressure < Infinity;

  function squaredScales(state: GasState): Vector {
    const { density, velocity, pressure } = state;
    return [density ** 2, ...velocity.map(() => soundSpeedSquared(state)), pressure ** 2];
  }

  function scales(state: GasState, speed: number) {
    const { density, velocity } = state;
    return {
      conserved: [density, ...velocity.map(() => density * speed), totalEnergy(state)],
      primitive: [density, ...velocity.map(() => speed), (density * speed ** 2) / gamma],
    };
  }

  return {
    gamma,
    gasConstant,
    heatCapacity,
    totalEnergy,
    soundSpeed,
    temperature,
    atTemperature,
    conserved,
    primitive,
    flux,
    isAdmissible,
    squaredScales,
    scales,
  };
}

export type Gas = ReturnType<typeof perfectGas>;
