// The conservation laws of a perfect gas and what it carries.
import { abs, sqrt } from '../../kernel/math.ts';
import { dot, plus, plusScaled, type Vector } from '../../kernel/vector.kernel.ts';
import type { Carrier, LowMach, State } from '../model.ts';
import { hasBodyForce, sourcesIn } from '../viscous/sources.kernel.ts';
import { viscousDiffusion } from '../viscous/stress.kernel.ts';
import type { CarryingGas } from './carried.kernel.ts';
import { riemannSolvers, shockShear, type RiemannSolver } from './fluxes.kernel.ts';
import { pack, unpack } from './gas.kernel.ts';
import { lowMachRoe, squaredReferenceSpeed } from './low-mach.kernel.ts';

/** A change of k or ω moves the flow about this many times less than it moves them. */
const LENIENCE = 10;

function lowMachOf(carrying: CarryingGas): LowMach {
  const { gas, eulerPart, carriedPart, swirlIn, laden } = carrying;
  return {
    referenceSpeed(state, slowest) {
      const own = unpack(eulerPart(state));
      const squaredSound = (gas.gamma * own.pressure) / own.density;
      return sqrt(squaredReferenceSpeed(dot(own.velocity, own.velocity), squaredSound, slowest));
    },
    // Γ = I + (factor − 1)·z·(∂p/∂U)/c², with z what a kilogram more brings at constant entropy.
    stretch(state, change, factor) {
      const [own, carried] = [unpack(eulerPart(state)), carriedPart(state)];
      const { density, velocity, pressure } = own;
      const [mass, ...rest] = eulerPart(change);
      const swirl = swirlIn(carried);
      const kinetic = 0.5 * (dot(velocity, velocity) + swirl ** 2);
      const turbulent = carrying.isTurbulent ? change[change.length - 2] : 0;
      const heat =
        rest[velocity.length] +
        kinetic * mass -
        dot(velocity, rest) -
        swirl * swirlIn(carriedPart(change)) -
        carrying.turbulentShare * turbulent;
      const compression = ((gas.gamma - 1) * heat * density) / (gas.gamma * pressure);
      const enthalpy = (gas.totalEnergy(own) + pressure) / density;
      return plusScaled(
        change,
        (factor - 1) * compression,
        laden([1, ...velocity, enthalpy], carried),
      );
    },
  };
}

export function conservationLaws(
  carrying: CarryingGas,
  riemann: RiemannSolver,
): Omit<Carrier, 'boundaries' | 'initial' | 'typicalSpeed'> {
  const { gas, medium, settings, eulerPart, carriedPart, carriedOf, laden, count } = carrying;
  const gasIn = (state: State) => unpack(eulerPart(state));
  const turbulence = carrying.isTurbulent ? [count - 2, count - 1] : [];

  /** k matters only where the eddy viscosity comes near the molecular one. */
  function carriedScales(state: State, speed: number): Vector {
    const { turbulence: own, viscosity, density } = medium.parcelOf(state);
    return carriedOf(
      speed,
      own && [own.energy + (viscosity / density) * own.frequency, own.frequency],
    );
  }

  return {
    conserved: (state) => laden(gas.conserved(gasIn(state)), carriedPart(state)),
    primitive(conserved) {
      const { euler, carried } = carrying.unladen(conserved);
      return [...pack(gas.primitive(euler)), ...carried];
    },
    isAdmissible: (state) =>
      turbulence.reduce(
        (holds, n) => holds && state[n] > 0 && carrying.staticPressure(state) > 0,
        gas.isAdmissible(gasIn(state)),
      ),
    flux(left, right, normal, changes, slowest) {
      const sides = [gasIn(left), gasIn(right), normal] as const;
      const pressureChange = changes.map((change) => gasIn(change).pressure);
      const waves = riemann(gas, ...sides, slowest);
      // HLLE smears shear waves by itself.
      const euler =
        riemann === riemannSolvers.hlle
          ? waves
          : plus(waves, shockShear(gas, ...sides, pressureChange));
      // Upwind by the mass flux, which keeps them within their bounds (Larrouturou 1991).
      return laden(euler, euler[0] > 0 ? carriedPart(left) : carriedPart(right));
    },
    hoopSource(state) {
      const { density, velocity, pressure } = gasIn(state);
      const swirl = carrying.swirlIn(carriedPart(state));
      const turning = carriedOf(
        -density * velocity[1] * swirl,
        turbulence.map(() => 0),
      );
      return [0, 0, pressure + density * swirl ** 2, 0, ...turning];
    },
    diffusion: carrying.isViscous ? viscousDiffusion(medium, gas.gamma) : undefined,
    sources:
      carrying.isViscous || hasBodyForce(settings)
        ? sourcesIn(medium, settings, carrying.isViscous)
        : undefined,
    lowMach: riemann === lowMachRoe ? lowMachOf(carrying) : undefined,
    positive: [0, medium.dimensions + 1, ...turbulence],
    turbulence,
    pressureOf: (state) => carrying.staticPressure(state.slice(0, count)),
    flowOf: gasIn,
    contrasts: (state, change) => ({ gradient: abs(change[0]) / state[0] }),
    soundSpeed: (state) => gas.soundSpeed(gasIn(state)),
    squaredScales: (state) => [
      ...gas.squaredScales(gasIn(state)),
      ...carriedScales(state, gas.soundSpeed(gasIn(state))).map((scale) => scale ** 2),
    ],
    scales(state, speed) {
      const { conserved, primitive } = gas.scales(gasIn(state), speed);
      const carried = carriedScales(state, speed);
      return {
        conserved: [...conserved, ...carried.map((scale) => state[0] * scale)],
        primitive: [
          ...primitive,
          ...carried.map(
            (scale, n) => (turbulence.includes(primitive.length + n) ? LENIENCE : 1) * scale,
          ),
        ],
      };
    },
  };
}
