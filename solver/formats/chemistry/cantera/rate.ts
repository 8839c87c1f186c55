// A reaction's rate, by its type.
import { ValueError } from '../../../case/problem.ts';
import type { Equation } from '../../../chemistry/equation.ts';
import type { Broadening, Rate } from '../../../chemistry/mechanism.ts';
import { rateConstantUnit } from '../../../chemistry/rate-units.ts';
import { chebyshev, falloff, plog, sri, troe } from '../rates.ts';
import { faultIn, quoted } from '../source.ts';
import type { Entry } from './entry.ts';
import { rateUnitsOf } from './units.ts';
import { arrheniusOf, numbersOf, pressureOf, temperatureOf } from './values.ts';

function broadeningOf(reaction: Entry): Broadening {
  const [ofTroe, ofSri] = [reaction.get('Troe'), reaction.get('SRI')];
  if (ofTroe && ofSri) throw new ValueError('The reaction has both Troe and SRI.', 'Keep one.');
  if (ofTroe) {
    const needed = ['A', 'T3', 'T1'].map((key) => ofTroe.need(key).number);
    return troe([...needed, ofTroe.get('T2')?.number ?? 0]);
  }
  if (!ofSri) return { form: 'lindemann' };
  const needed = ['A', 'B', 'C'].map((key) => ofSri.need(key).number);
  return sri([...needed, ofSri.get('D')?.number ?? 1, ofSri.get('E')?.number ?? 0]);
}

export interface RateType {
  form: Rate['form'];
  /** Those that it reads, besides the keys of every reaction. */
  keys: string[];
  /** The order counts a third body only if it multiplies the rate. */
  read: (reaction: Entry, order: number) => Rate;
}

const COLLIDER_KEYS = ['efficiencies', 'default-efficiency'];

const ARRHENIUS: RateType = {
  form: 'arrhenius',
  keys: ['rate-constant', ...COLLIDER_KEYS],
  read: (reaction, order) => ({
    form: 'arrhenius',
    ...arrheniusOf(reaction.need('rate-constant'), order),
  }),
};

const falloffType = (isActivated: boolean): RateType => ({
  form: 'falloff',
  keys: ['low-P-rate-constant', 'high-P-rate-constant', 'Troe', 'SRI', ...COLLIDER_KEYS],
  read(reaction, order) {
    const highOrder = isActivated ? order - 1 : order;
    const low = arrheniusOf(reaction.need('low-P-rate-constant'), highOrder + 1);
    const high = arrheniusOf(reaction.need('high-P-rate-constant'), highOrder);
    return falloff(low, high, broadeningOf(reaction), isActivated);
  },
});

const PLOG: RateType = {
  form: 'plog',
  keys: ['rate-constants'],
  read: (reaction, order) =>
    plog(
      reaction.need('rate-constants').items.map((level) => ({
        pressure: pressureOf(level.need('P')),
        rate: arrheniusOf(level, order),
      })),
    ),
};

const CHEBYSHEV: RateType = {
  form: 'chebyshev',
  keys: ['temperature-range', 'pressure-range', 'data'],
  read: (reaction, order) =>
    chebyshev(
      reaction.need('temperature-range').items.map(temperatureOf),
      reaction.need('pressure-range').items.map(pressureOf),
      reaction.need('data').items.map(numbersOf),
      rateConstantUnit(rateUnitsOf(reaction.units), order),
    ),
};

const alias = (names: string[], type: RateType) => names.map((name) => [name, type] as const);

const TYPES = new Map([
  ...alias(['elementary', 'Arrhenius', 'three-body', 'three-body-Arrhenius'], ARRHENIUS),
  ...alias(['falloff', 'Lindemann', 'Troe', 'SRI'], falloffType(false)),
  ...alias(['chemically-activated'], falloffType(true)),
  ...alias(['pressure-dependent-Arrhenius'], PLOG),
  ...alias(['Chebyshev'], CHEBYSHEV),
]);

/** Each changes a rate in a way that is not supported, without a type that says so. */
const UNSUPPORTED_KEYS = ['Tsang', 'sticking-coefficient', 'coverage-dependencies'];

export function rateTypeOf(reaction: Entry, { thirdBody }: Equation): RateType {
  const written = reaction.get('type');
  const key = UNSUPPORTED_KEYS.find((unsupported) => reaction.get(unsupported));
  const name = key ?? written?.text ?? (thirdBody?.isFalloff ? 'falloff' : 'elementary');
  const type = TYPES.get(name);
  if (type) return type;
  throw faultIn(
    reaction.get(key ?? 'type') ?? reaction,
    'unsupported',
    `The rate form ${quoted(name)} is not supported.`,
    'Fit it as an Arrhenius, falloff, pressure-dependent-Arrhenius or Chebyshev rate.',
  );
}
