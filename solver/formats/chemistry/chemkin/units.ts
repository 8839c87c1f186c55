import { ValueError } from '../../../case/problem.ts';
import { GAS_CONSTANT } from '../../../chemistry/mechanism.ts';
import { AVOGADRO, CALORIE, ELECTRON_VOLT, type RateUnits } from '../../../chemistry/rate-units.ts';
import { quoted } from '../source.ts';

const energy = (joulesPerKilomole: number) => ({ activation: joulesPerKilomole / GAS_CONSTANT });

/** CHEMKIN reads only the first letters of each. */
const UNIT_WORDS: [RegExp, Partial<RateUnits>][] = [
  [/^CAL(\/MOLE?)?$/, energy(1e3 * CALORIE)],
  [/^KCAL(\/MOLE?)?$/, energy(1e6 * CALORIE)],
  [/^(JOUL(ES?)?(\/MOLE?)?|J\/MOLE?)$/, energy(1e3)],
  [/^(KJOU(L|LES?)?(\/MOLE?)?|KJ\/MOLE?)$/, energy(1e6)],
  [/^KELV(INS?)?$/, { activation: 1 }],
  [/^EVOL(TS?)?$/, energy(ELECTRON_VOLT * AVOGADRO)],
  [/^MOLES?$/, { concentration: 1e3 }],
  [/^MOLEC(ULES?)?$/, { concentration: 1e6 / AVOGADRO }],
  // It sizes CHEMKIN's own arrays.
  [/^MAXSP=\d+$/, {}],
];

/** Changes the units by the words after REACTIONS or in UNITS. Throws a ValueError. */
export function withUnitWords(units: RateUnits, text: string): RateUnits {
  return (text.toUpperCase().match(/\S+/g) ?? []).reduce((changed, word) => {
    const change = UNIT_WORDS.find(([pattern]) => pattern.test(word))?.[1];
    if (change) return { ...changed, ...change };
    throw new ValueError(
      `The unit or option ${quoted(word)} is not supported.`,
      'Use CAL/MOLE, KCAL/MOLE, JOULES/MOLE, KJOULES/MOLE, KELVINS, EVOLTS, MOLES or MOLECULES.',
    );
  }, units);
}
