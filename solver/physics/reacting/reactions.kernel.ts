// What chemistry adds to the laws of the species. Energy includes the heats of formation, and has no source.
import { kineticsOf, type Conditions, type Mixing } from '../../chemistry/kinetics.kernel.ts';
import type { Reaction } from '../../chemistry/mechanism.ts';
import { dot, plusScaled } from '../../kernel/vector.kernel.ts';
import { BETA_STAR } from '../k-omega/k-omega.kernel.ts';
import type { Sources, State } from '../model.ts';
import type { Gas, Mixture } from './mixture.kernel.ts';

export function conditionsIn(mixture: Mixture, gas: Gas): Conditions {
  const density = mixture.densityOf(gas);
  return {
    temperature: gas.temperature,
    pressure: mixture.staticPressureOf(gas),
    concentrations: gas.fractions.map((own, n) => (density * own) / mixture.species[n].molarMass),
  };
}

/** With a `lightingRate`, in 1/s, whatever is mixed burns at that rate however cold it is. */
export function reactionsIn(
  mixture: Mixture,
  reactions: readonly Reaction[],
  lightingRate?: number,
) {
  const { species, settings, firstSpecies } = mixture;
  const kinetics = kineticsOf({ species, reactions });
  const formation = mixture.formation.map((enthalpy, n) => enthalpy * species[n].molarMass);

  function mixingIn({ turbulence }: Gas): Mixing | undefined {
    const isLighting = lightingRate !== undefined;
    if (!turbulence) return isLighting ? { rate: lightingRate, isSoleLimit: true } : undefined;
    if (settings.turbulentRate === 'kinetics' && !isLighting) return undefined;
    // The eddies' rate is ε/k = β*·ω. Gao's eq. 2.40 prints ω alone.
    const rate = settings.mixingConstant * BETA_STAR * turbulence.frequency;
    return { rate, isSoleLimit: isLighting || settings.turbulentRate === 'mixing' };
  }

  function productionIn(state: State) {
    const gas = mixture.unpack(state);
    return kinetics.production(conditionsIn(mixture, gas), mixingIn(gas));
  }

  return {
    sources: (state: State): Sources => {
      const { rates, stiffness } = productionIn(state);
      const none = Array<number>(firstSpecies).fill(0);
      return {
        rates: [...none, ...rates.slice(0, -1).map((rate, n) => rate * species[n].molarMass)],
        stiffness: [...none, ...stiffness.slice(0, -1)],
      };
    },
    /** By the heats of formation at 298.15 K, so that it adds up to the fuel's lower heating value. */
    heatRelease: (state: State) => -dot(productionIn(state).rates, formation),
  };
}

type SourcesOf = (state: State) => Sources;

export const kindled =
  (own: SourcesOf, lighting: SourcesOf) =>
  (state: State, kindling: number): Sources => {
    const [real, added] = [own(state), lighting(state)];
    return {
      rates: plusScaled(real.rates, kindling, added.rates),
      stiffness: plusScaled(real.stiffness, kindling, added.stiffness),
    };
  };
