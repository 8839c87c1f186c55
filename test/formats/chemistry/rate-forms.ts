// Each rate form in both formats, and what it comes to in kmol, m, s and K, worked out by hand.

/** 1 cal/mol over the gas constant, in K. */
const CAL = 0.5032195335;

const rate = (factor: number, exponent = 0, calories = 0) => ({
  factor,
  exponent,
  activationTemperature: calories * CAL,
});
const arrhenius = (...numbers: Parameters<typeof rate>) => ({
  form: 'arrhenius',
  ...rate(...numbers),
});
const anyCollider = (efficiencies = {}) => ({ usual: 1, efficiencies });

const LIMITS = `
  low-P-rate-constant: {A: 6.0e+19, b: -1.5, Ea: 500}
  high-P-rate-constant: {A: 4.0e+12, b: 0.5, Ea: 0}`;
const falloff = (broadening: object) => ({
  form: 'falloff',
  low: rate(6e13, -1.5, 500),
  high: rate(4e9, 0.5),
  broadening,
  isActivated: false,
});

const falloffForm = (name: string, keywords: string, keys: string, broadening: object) => ({
  name,
  chemkin: `H+O2(+M)=HO2(+M) 4E12 0.5 0\n LOW/6E19 -1.5 500/ ${keywords}\n H2O/12/`,
  cantera: `- equation: H + O2 (+M) <=> HO2 (+M)\n  type: falloff${LIMITS}\n  ${keys}\n  efficiencies: {H2O: 12}`,
  expected: { rate: falloff(broadening), collider: anyCollider({ H2O: 12 }) },
});

export const RATE_FORMS = [
  {
    name: 'first order',
    chemkin: 'H2O2=>OH+OH 3E14 0 48000',
    cantera: '- equation: H2O2 => 2 OH\n  rate-constant: [3.0e+14, 0, 48000]',
    expected: { rate: arrhenius(3e14, 0, 48000), products: { OH: 2 }, isReversible: false },
  },
  {
    name: 'second order',
    chemkin: 'O+H2<=>H+OH 5.0E4 2.5 6000',
    cantera: '- equation: O + H2 = H + OH\n  rate-constant: {A: 5.0e+4, b: 2.5, Ea: 6000}',
    expected: { rate: arrhenius(50, 2.5, 6000), reactants: { O: 1, H2: 1 }, isReversible: true },
  },
  {
    name: 'a negative factor',
    chemkin: 'O+H2=H+OH -2E9 0 0',
    cantera: '- equation: O + H2 <=> H + OH\n  rate-constant: [-2.0e+9, 0, 0]\n  negative-A: true',
    expected: { rate: arrhenius(-2e6) },
  },
  {
    name: 'a third body',
    chemkin: '2O+M=O2+M 1.2E17 -1 0\nH2/2.5/ AR/0/',
    cantera:
      '- equation: 2 O + M <=> O2 + M\n  rate-constant: [1.2e+17, -1, 0]\n  efficiencies: {H2: 2.5, AR: 0}',
    expected: {
      rate: arrhenius(1.2e11, -1),
      reactants: { O: 2 },
      collider: anyCollider({ H2: 2.5, AR: 0 }),
    },
  },
  {
    name: 'a species as the third body',
    chemkin: 'H+O2+AR=HO2+AR 7E17 -0.8 0',
    cantera:
      '- equation: H + O2 + AR <=> HO2 + AR\n  type: three-body\n  rate-constant: [7.0e+17, -0.8, 0]',
    expected: { rate: arrhenius(7e11, -0.8), reactants: { H: 1, O2: 1, AR: 1 } },
  },
  falloffForm('Lindemann', '', '', { form: 'lindemann' }),
  falloffForm('Troe with 3 values', 'TROE/0.6 90 1700/', 'Troe: {A: 0.6, T3: 90, T1: 1700}', {
    ...{ form: 'troe', a: 0.6, t3: 90, t1: 1700 },
  }),
  falloffForm(
    'Troe with 4 values',
    'TROE/0.6 90 1700 5000/',
    'Troe: {A: 0.6, T3: 90, T1: 1700, T2: 5000}',
    { form: 'troe', a: 0.6, t3: 90, t1: 1700, t2: 5000 },
  ),
  falloffForm('SRI with 3 values', 'SRI/0.5 800 950/', 'SRI: {A: 0.5, B: 800, C: 950}', {
    ...{ form: 'sri', a: 0.5, b: 800, c: 950, d: 1, e: 0 },
  }),
  falloffForm(
    'SRI with 5 values',
    'SRI/0.5 800 950 1.2 0.1/',
    'SRI: {A: 0.5, B: 800, C: 950, D: 1.2, E: 0.1}',
    { form: 'sri', a: 0.5, b: 800, c: 950, d: 1.2, e: 0.1 },
  ),
  {
    name: 'falloff with a named collider',
    chemkin: 'H+O2(+AR)=HO2(+AR) 4E12 0.5 0\nLOW/6E19 -1.5 500/',
    cantera: `- equation: H + O2 (+ AR) <=> HO2 (+ AR)\n  type: falloff${LIMITS}`,
    expected: {
      rate: falloff({ form: 'lindemann' }),
      collider: { usual: 0, efficiencies: { AR: 1 } },
    },
  },
  {
    name: 'chemical activation',
    chemkin: 'H+HO2(+M)=2OH(+M) 3E12 0 300\nHIGH/5E7 0 2000/',
    cantera: `- equation: H + HO2 (+M) <=> 2 OH (+M)
  type: chemically-activated
  low-P-rate-constant: [3.0e+12, 0, 300]
  high-P-rate-constant: [5.0e+7, 0, 2000]`,
    expected: {
      rate: {
        ...falloff({ form: 'lindemann' }),
        ...{ low: rate(3e9, 0, 300), high: rate(5e7, 0, 2000), isActivated: true },
      },
      collider: anyCollider(),
    },
  },
  {
    name: 'PLOG',
    chemkin: 'H+O2=O+OH 1 0 0\nPLOG/10 3E13 0 900/\nPLOG/0.1 1E13 0 700/\nPLOG/10 -2E12 0 0/',
    cantera: `- equation: H + O2 <=> O + OH
  type: pressure-dependent-Arrhenius
  rate-constants:
  - {P: 10 atm, A: 3.0e+13, b: 0, Ea: 900}
  - {P: 10132.5, A: 1.0e+13, b: 0, Ea: 700}
  - {P: 10 atm, A: -2.0e+12, b: 0, Ea: 0}`,
    expected: {
      rate: {
        form: 'plog',
        levels: [
          { pressure: 10132.5, rates: [rate(1e10, 0, 700)] },
          { pressure: 1013250, rates: [rate(3e10, 0, 900), rate(-2e9)] },
        ],
      },
    },
  },
  {
    name: 'Chebyshev',
    chemkin:
      'H+O2(+M)=HO2(+M) 1 0 0\nTCHEB/300 2000/ PCHEB/0.01 100/\nCHEB/2 3 11 0.5/\nCHEB/-0.1 0.8 0.2 0.05/',
    cantera: `- equation: H + O2 <=> HO2
  type: Chebyshev
  temperature-range: [300, 2000]
  pressure-range: [0.01 atm, 100 atm]
  data: [[11, 0.5, -0.1], [0.8, 0.2, 0.05]]`,
    expected: {
      rate: {
        form: 'chebyshev',
        temperatures: [300, 2000],
        pressures: [1013.25, 10132500],
        coefficients: [
          [8, 0.5, -0.1],
          [0.8, 0.2, 0.05],
        ],
      },
    },
  },
  {
    name: 'orders of its own',
    chemkin: 'H2+.5O2=>H2O 1E13 0 30000\nFORD/H2 0.25/ FORD /O2 1.5/\nFORD/H2O 0.25/',
    cantera: `- equation: H2 + 0.5 O2 => H2O
  rate-constant: [1.0e+13, 0, 30000]
  orders: {H2: 0.25, O2: 1.5, H2O: 0.25}
  nonreactant-orders: true`,
    expected: {
      rate: arrhenius(1e10, 0, 30000),
      reactants: { H2: 1, O2: 0.5 },
      orders: { H2: 0.25, O2: 1.5, H2O: 0.25 },
    },
  },
];

/**
 * In the same order, the forward and reverse rates by Cantera 3.2, in kmol/(m³ s): at 1300 K and
 * 2 bar, with the moles of the species as 1 : 2 : … : 9.
 */
export const CANTERA_RATES = [
  [8411.629, 0],
  [302.962, 252.4683],
  [-2.028902, -1.690752],
  [1.039615, 1.216424e13],
  [5.654129, 1.157753e14],
  [32.54904, 6.664819e14],
  [24.11071, 4.936966e14],
  [24.80237, 5.078593e14],
  [30.98389, 6.344336e14],
  [76.1573, 1.559415e15],
  [2.639921, 5.405565e13],
  [1005.551, 3591.254],
  [9371.09, 23427.73],
  [429.2979, 8.790406e15],
  [0.2521338, 0],
];
