// Chapman-Enskog theory for pure gases and pairs, with the rules of Kee et al. (1986) for polar
// molecules and for the energy of rotation and vibration.
import { GAS_CONSTANT, type Molecule, type Species } from './mechanism.ts';
import { thermoAt } from './thermo.kernel.ts';

export type Gas = Pick<Species, 'molarMass' | 'thermo'> & { molecule: Molecule };

const BOLTZMANN = 1.380649e-23;
const ANGSTROM = 1e-10;
/** The energy of two dipoles of one debye that are 1 Å apart, over Boltzmann's constant, in K. */
const DIPOLE_ENERGY = 1e-19 / BOLTZMANN;

interface Potential {
  wellDepth: number;
  diameter: number;
  /** The reduced dipole moment δ. */
  polarity: number;
}

function potentialOf(a: Molecule, b: Molecule): Potential {
  const wellDepth = Math.sqrt(a.wellDepth * b.wellDepth);
  const diameter = (a.diameter + b.diameter) / 2;
  const polarity = (DIPOLE_ENERGY * a.dipole * b.dipole) / (2 * wellDepth * diameter ** 3);
  if (a.dipole > 0 === b.dipole > 0) return { wellDepth, diameter, polarity };
  // A dipole induces another in a molecule that has none.
  const [polar, plain] = a.dipole > 0 ? [a, b] : [b, a];
  const strength = (DIPOLE_ENERGY * polar.dipole ** 2) / (polar.wellDepth * polar.diameter ** 3);
  const ratio = Math.sqrt(polar.wellDepth / plain.wellDepth);
  const gain = 1 + (0.25 * plain.polarisability * strength * ratio) / plain.diameter ** 3;
  return { wellDepth: wellDepth * gain ** 2, diameter: diameter * gain ** (-1 / 6), polarity };
}

/** πσ² times Ω⁽¹¹⁾ and Ω⁽²²⁾, by the fits of Neufeld, Janzen and Aziz (1972) with Brokaw's (1969) term. */
function crossSections({ wellDepth, diameter, polarity }: Potential, temperature: number) {
  const t = temperature / wellDepth;
  const area = Math.PI * (diameter * ANGSTROM) ** 2;
  const decay = (size: number, rate: number) => size * Math.exp(-rate * t);
  const tail = decay(0.193, 0.47635) + decay(1.03587, 1.52996) + decay(1.76474, 3.89411);
  const viscousTail = decay(0.52487, 0.7732) + decay(2.16178, 2.43787);
  return {
    ofDiffusion: area * (1.06036 / t ** 0.1561 + tail + (0.19 * polarity ** 2) / t),
    ofViscosity: area * (1.16145 / t ** 0.14874 + viscousTail + (0.2 * polarity ** 2) / t),
  };
}

const massOf = ({ molarMass }: Gas) => (molarMass * BOLTZMANN) / GAS_CONSTANT;

export function viscosityOf(gas: Gas, temperature: number): number {
  const { ofViscosity } = crossSections(potentialOf(gas.molecule, gas.molecule), temperature);
  return (5 / 16) * (Math.sqrt(Math.PI * massOf(gas) * BOLTZMANN * temperature) / ofViscosity);
}

/** The binary diffusion coefficient times the pressure. */
export function diffusionOf(a: Gas, b: Gas, temperature: number): number {
  const { ofDiffusion } = crossSections(potentialOf(a.molecule, b.molecule), temperature);
  const mass = 1 / (1 / massOf(a) + 1 / massOf(b));
  return (
    (3 / 16) * (Math.sqrt((2 * Math.PI * (BOLTZMANN * temperature) ** 3) / mass) / ofDiffusion)
  );
}

const ROTATION = { atom: 0, linear: 1, nonlinear: 1.5 };

/** Parker's (1959) law for how rotation relaxes. */
function relaxationAt({ wellDepth, relaxation }: Molecule, temperature: number): number {
  const factor = (t: number) => {
    const x = Math.PI * (wellDepth / t);
    return 1 + (Math.PI / 2) * Math.sqrt(x) + (Math.PI / 4 + 2 / Math.PI) * x + x ** 1.5;
  };
  return (Math.max(relaxation, 1) * factor(298)) / factor(temperature);
}

export function conductivityOf(gas: Gas, temperature: number): number {
  const viscosity = viscosityOf(gas, temperature);
  const gasConstant = GAS_CONSTANT / gas.molarMass;
  const inner = diffusionOf(gas, gas, temperature) / (gasConstant * temperature * viscosity);
  const rotation = ROTATION[gas.molecule.shape];
  const vibration = thermoAt(gas.thermo, temperature).heatCapacity - 2.5 - rotation;
  const resistance =
    relaxationAt(gas.molecule, temperature) + (2 / Math.PI) * ((5 / 3) * rotation + inner);
  const exchange = ((2 / Math.PI) * (2.5 - inner)) / resistance;
  const ofTranslation = 2.5 * (1.5 - exchange * rotation);
  return (
    viscosity * gasConstant * (ofTranslation + inner * ((1 + exchange) * rotation + vibration))
  );
}
