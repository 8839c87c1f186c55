import { elementSymbol } from '../../../chemistry/elements.ts';
import { GAS_CONSTANT, STANDARD_TEMPERATURE } from '../../../chemistry/mechanism.ts';
import type { Amounts, Molecule, Species, ThermoRange } from '../../../chemistry/mechanism.ts';
import { moleculeOf, SHAPES } from '../chemkin/data.ts';
import { atStandardPressure, checkedFit, fromNasa7, weighed } from '../fits.ts';
import type { Context } from '../reading.ts';
import { faultIn, placeText, quoted, readAt } from '../source.ts';
import type { Entry } from './entry.ts';
import { molarValueOf, numbersOf, pressureOf, temperatureOf } from './values.ts';

/** In K, for a constant heat capacity that is given none. */
const WIDE_RANGE = { from: 50, to: 20_000 };

function polynomials(thermo: Entry, count: 7 | 9): ThermoRange[] {
  const ends = thermo.need('temperature-ranges').items.map(temperatureOf);
  const rows = thermo.need('data').items;
  if (rows.length !== ends.length - 1) throw thermo.need('data').isNot('a row for each range');
  return rows.map((row, n) => {
    const a = numbersOf(row);
    if (a.length !== count) throw row.isNot(`a row of ${count} numbers`);
    return { from: ends[n], to: ends[n + 1], coefficients: count === 7 ? fromNasa7(a) : a };
  });
}

function constantHeatCapacity(thermo: Entry): ThermoRange[] {
  const temperature = (key: string, usual: number) => {
    const entry = thermo.get(key);
    if (entry && temperatureOf(entry) < 0) throw entry.isNot('a temperature');
    return (entry && temperatureOf(entry)) || usual;
  };
  const overR = (key: string, kind: 'molarEnergy' | 'molarEntropy') => {
    const entry = thermo.get(key);
    return entry ? molarValueOf(entry, kind) / GAS_CONSTANT : 0;
  };
  const [t0, cp] = [temperature('T0', STANDARD_TEMPERATURE), overR('cp0', 'molarEntropy')];
  const enthalpy = overR('h0', 'molarEnergy') - cp * t0;
  const entropy = overR('s0', 'molarEntropy') - cp * Math.log(t0);
  const [from, to] = [temperature('T-min', WIDE_RANGE.from), temperature('T-max', WIDE_RANGE.to)];
  return [{ from, to, coefficients: [0, 0, cp, 0, 0, 0, 0, enthalpy, entropy] }];
}

const MODELS = new Map<string, (thermo: Entry) => ThermoRange[]>([
  ['NASA7', (thermo) => polynomials(thermo, 7)],
  ['NASA9', (thermo) => polynomials(thermo, 9)],
  ['constant-cp', constantHeatCapacity],
]);

function readFit(name: string, thermo: Entry): ThermoRange[] {
  const model = thermo.need('model');
  const read = MODELS.get(model.text);
  if (!read) {
    const message = `The thermodynamic model ${quoted(model.text)} of ${name} is not supported.`;
    throw faultIn(model, 'unsupported', message, `Use ${[...MODELS.keys()].join(', ')}.`);
  }
  const fit = readAt(thermo, 'bad-thermo', () => checkedFit(name, read(thermo)));
  const reference = thermo.get('reference-pressure');
  if (reference && pressureOf(reference) <= 0) throw reference.isNot('a pressure above zero');
  return reference ? atStandardPressure(fit, pressureOf(reference)) : fit;
}

/** These are in K, Å and debye, whatever the file's units. */
function readMolecule(name: string, transport: Entry): Molecule {
  const geometry = transport.need('geometry');
  const shape = SHAPES.find((known) => known === geometry.text);
  if (!shape) throw geometry.isNot('atom, linear or nonlinear');
  const numbers = [
    ...['well-depth', 'diameter'].map((key) => transport.need(key).number),
    ...['dipole', 'polarizability', 'rotational-relaxation'].map(
      (key) => transport.get(key)?.number ?? 0,
    ),
  ];
  return readAt(transport, 'bad-transport', () => moleculeOf(name, shape, numbers));
}

export const compositionOf = (species: Entry): Amounts =>
  new Map(
    [...species.need('composition').members]
      .map(([symbol, { number }]) => [elementSymbol(symbol), number] as const)
      .filter(([, count]) => count !== 0),
  );

export function readSpecies(entry: Entry, weights: Amounts, context: Context): Species {
  const [name, elements] = [entry.need('name').text, compositionOf(entry)];
  const [own, transport] = [entry.get('thermo'), entry.get('transport')];
  const thermo = own ? readFit(name, own) : context.thermo?.data.get(name)?.thermo;
  if (!thermo)
    throw faultIn(entry, 'missing-thermo', `${name} has no thermodynamic data.`, 'Add "thermo".');
  const molarMass = readAt(entry, 'bad-element', () =>
    weighed(name, elements, weights, 'Give its symbol and atomic-weight in an "elements" section.'),
  );
  const molecule = transport ? readMolecule(name, transport) : context.transport?.data.get(name);
  return {
    name,
    elements,
    molarMass,
    thermo,
    ...(molecule && { molecule }),
    place: placeText(entry),
  };
}
