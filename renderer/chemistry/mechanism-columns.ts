// What the browser's tables show.
import { formatNumber } from '../../solver/case/display.ts';
import type {
  RateEntry,
  ReactionEntry,
  SpeciesEntry,
} from '../../solver/service/chemistry/messages.ts';

export interface Column<Row> {
  heading: string;
  unit?: string;
  /** A track of the grid. */
  width: string;
  isNumeric?: boolean;
  text: (row: Row) => string;
}

const numeric = <Row>(
  heading: string,
  unit: string,
  pixels: number,
  text: (row: Row) => string,
) => ({
  ...{ heading, unit, text },
  width: `${pixels}px`,
  isNumeric: true,
});

/** In kJ/mol, and never −0.00. */
export const formationText = ({ formationEnthalpy }: SpeciesEntry) =>
  (Math.round(formationEnthalpy / 1e4) / 100 + 0).toFixed(2);

export const SPECIES_COLUMNS: Column<SpeciesEntry>[] = [
  { heading: 'Name', width: 'minmax(0, 1.3fr)', text: ({ name }) => name },
  { heading: 'Formula', width: 'minmax(0, 1fr)', text: ({ formula }) => formula },
  numeric('M', 'kg/kmol', 80, ({ molarMass }) => molarMass.toFixed(3)),
  numeric('ΔfH', 'kJ/mol', 85, formationText),
  numeric('cp', 'J/(kg K)', 80, ({ heatCapacities }) => heatCapacities[0].value.toFixed(0)),
  numeric('Fits', 'K', 100, ({ ranges }) => `${ranges[0]}–${Math.max(...ranges)}`),
];

/** The constants of k = A·T^b·exp(−E/RT), as the solver has them or as CHEMKIN files usually do. */
export const RATE_UNITS = {
  si: { label: 'kmol, m, s, K', energy: 'Ta', unit: 'K', volume: 1, perKelvin: 1 },
  chemkin: {
    label: 'mol, cm, s, cal',
    energy: 'E',
    unit: 'cal/mol',
    volume: 1e3,
    perKelvin: 8.31446261815324 / 4.184,
  },
};

export type RateUnits = (typeof RATE_UNITS)[keyof typeof RATE_UNITS];

export const rateTexts = (rate: RateEntry, { volume, perKelvin }: RateUnits) => [
  (rate.factor * volume ** (rate.order - 1)).toExponential(3).replace('e+', 'e'),
  formatNumber(rate.exponent),
  formatNumber(rate.activationTemperature * perKelvin, 5),
];

export function reactionColumns(units: RateUnits): Column<ReactionEntry>[] {
  const constant =
    (place: number) =>
    ({ rates, form }: ReactionEntry) =>
      rates.length === 0 || form === 'PLOG' ? '' : rateTexts(rates[0], units)[place];
  return [
    numeric('No.', '', 34, ({ number }) => String(number)),
    { heading: 'Equation', width: 'minmax(0, 1fr)', text: ({ equation }) => equation },
    { heading: 'Form', width: '112px', text: ({ form }) => form },
    numeric('A', '', 70, constant(0)),
    numeric('b', '', 46, constant(1)),
    numeric(units.energy, units.unit, 64, constant(2)),
  ];
}

/** Each word is a species of the reaction, or failing any such species a part of its equation or form. */
export function reactionsMatching(
  reactions: ReactionEntry[],
  text: string,
  species: SpeciesEntry[],
) {
  const names = new Set(species.map(({ name }) => name.toLowerCase()));
  const words = text.toLowerCase().split(/\s+/).filter(Boolean);
  return reactions.filter((reaction) =>
    words.every((word) =>
      names.has(word)
        ? reaction.species.some((name) => name.toLowerCase() === word)
        : `${reaction.equation} ${reaction.form}`.toLowerCase().includes(word),
    ),
  );
}
