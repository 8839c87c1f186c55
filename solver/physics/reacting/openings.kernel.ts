// Inlets and outlets. Each keeps what the outgoing wave brings from inside.
import { abs, max } from '../../kernel/math.ts';
import { dot, minus, plus, plusScaled, scaled } from '../../kernel/vector.kernel.ts';
import type { BoundaryCondition, BoundaryFace, CellBeside } from '../model.ts';
import { perfectGas } from '../perfect-gas/gas.kernel.ts';
import { outflow } from '../perfect-gas/openings.kernel.ts';
import { againstGiven, throughOutlet } from '../viscous/boundaries.kernel.ts';
import { asPerfectGas, fluxOf } from './fluxes.kernel.ts';
import type { Gas, Mixture } from './mixture.kernel.ts';
import { flowBeside, keptPressure, withExchange, type Setting } from './walls.kernel.ts';

/** The gas on a face, given that just inside. */
type FaceRule = (inside: Gas, face: BoundaryFace) => Gas;

const carriedThrough = (mixture: Mixture, gas: Gas, { normal }: BoundaryFace) =>
  fluxOf(
    mixture.densityOf(gas) * dot(gas.velocity, normal),
    mixture.brought(gas),
    gas.gauge,
    normal,
  );

/** The flow as far beyond the face as the cell lies before it. What it carries is the cell's. */
const beyond = (mixture: Mixture, cell: Gas, onFace: Gas): Gas => ({
  ...cell,
  velocity: minus(scaled(onFace.velocity, 2), cell.velocity),
  gauge: keptPressure(mixture, cell, 2 * onFace.gauge - cell.gauge),
  swirl: 2 * onFace.swirl - cell.swirl,
});

export interface Inflow {
  /** At the pressure inside. Its velocity may depend on its density. */
  gasAt: (face: BoundaryFace, gauge: number) => Gas;
  holdsComposition: boolean;
}

export function inlet(setting: Setting, { gasAt, holdsComposition }: Inflow): BoundaryCondition {
  const { mixture, transport, impedanceOf } = setting;
  const { medium } = transport;

  const rule: FaceRule = (inside, face) => {
    const mismatch = dot(minus(inside.velocity, gasAt(face, inside.gauge).velocity), face.normal);
    return gasAt(
      face,
      keptPressure(mixture, inside, inside.gauge + impedanceOf(inside, face) * mismatch),
    );
  };

  function diffusing(given: Gas, face: BoundaryFace, { state, properties }: CellBeside) {
    const rises = minus(given.fractions, mixture.unpack(state).fractions).slice(0, -1);
    const slopes = scaled(rises, 1 / abs(dot(face.reach, face.normal)));
    return transport.speciesFlux(given, transport.coefficientsOf(state, properties), slopes);
  }

  return {
    isMirror: false,
    ghost(cell, face) {
      const own = mixture.unpack(cell);
      const given = rule(own, face);
      return mixture.pack({
        ...beyond(mixture, own, given),
        temperature: given.temperature ** 2 / own.temperature,
      });
    },
    solve(inside, face, beside) {
      const given = rule(mixture.unpack(inside), face);
      const [state, carried] = [mixture.pack(given), carriedThrough(mixture, given, face)];
      if (!mixture.isViscous) return { state, flux: carried };
      const flow = flowBeside(mixture, beside);
      const cell = medium.parcelOf(flow.state);
      const viscosity = medium.viscosityAt(given.temperature, cell);
      const exchange = againstGiven(
        medium,
        medium.parcelOf([...state, viscosity, cell.prandtl]),
        face,
        flow,
      );
      const flux = holdsComposition ? plus(carried, diffusing(given, face, beside)) : carried;
      return { state, ...withExchange(setting, flux, exchange) };
    },
  };
}

/** Slow flow is as if incompressible. Fast flow may choke, or leave faster than sound. */
function leavingAt({ mixture, impedanceOf }: Setting, pressure: number, isSlow: boolean): FaceRule {
  const datum = mixture.settings.pressure;
  return (inside, face) => {
    if (isSlow) {
      const gauge = pressure - datum;
      const gain = (inside.gauge - gauge) / impedanceOf(inside, face);
      return { ...inside, gauge, velocity: plusScaled(inside.velocity, gain, face.normal) };
    }
    const before = asPerfectGas(mixture, inside);
    const after = outflow(perfectGas(mixture.gammaOf(inside), 0), pressure)(before, face);
    const cooling = (after.pressure * before.density) / (after.density * before.pressure);
    return {
      ...inside,
      temperature: cooling * inside.temperature,
      velocity: after.velocity,
      gauge: after.pressure - datum,
    };
  };
}

export interface Outflow {
  pressure: number;
  isSlow: boolean;
  /** What is drawn back in, where it is not like the gas inside. */
  outside?: Partial<Gas>;
}

export function outlet(
  setting: Setting,
  { pressure, isSlow, outside }: Outflow,
): BoundaryCondition {
  const { mixture, transport } = setting;
  const leaving = leavingAt(setting, pressure, isSlow);

  /** It comes from rest, along the normal. */
  function drawnIn(gas: Gas, speed: number, { normal }: BoundaryFace): Gas {
    const own = { ...gas, ...outside, swirl: 0, velocity: scaled(normal, speed) };
    const gauge = own.gauge - 0.5 * mixture.densityOf(own) * speed ** 2;
    return { ...own, gauge: keptPressure(mixture, own, gauge) };
  }

  return {
    isMirror: false,
    ghost(cell, face) {
      const own = mixture.unpack(cell);
      const { gauge } = beyond(mixture, own, leaving(own, face));
      return mixture.pack({ ...own, gauge });
    },
    solve(inside, face, beside) {
      const out = leaving(mixture.unpack(inside), face);
      const speed = max(dot(out.velocity, face.normal), -mixture.soundSpeedOf(out));
      const state = speed < 0 ? mixture.pack(drawnIn(out, speed, face)) : mixture.pack(out);
      const exchange = mixture.isViscous
        ? throughOutlet(transport.medium, face, flowBeside(mixture, beside))
        : undefined;
      return {
        state,
        ...withExchange(setting, carriedThrough(mixture, mixture.unpack(state), face), exchange),
      };
    },
  };
}
