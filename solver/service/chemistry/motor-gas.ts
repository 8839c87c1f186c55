// Gives a perfect-gas case the gas that the calculator has found.
import { formatNumber } from '../../case/display.ts';
import { withValueAt } from '../../case/edit.ts';
import { entryNames } from '../../case/entry-forms.ts';
import { boundaryLabel } from '../../case/form-builder.ts';
import { parameterBehind, parameterPath, type CaseDocument } from '../../case/parameters.ts';
import { errorAt, InputError, type Path } from '../../case/problem.ts';
import { valueAt } from '../../case/shape.ts';

interface Gas {
  gamma: number;
  gasConstant: number;
  temperature: number;
}

const DIGITS = 5;

/** The boundaries that feed a motor: those of the first kinds that the case has. */
const FEEDS = [
  ['burning-surface', 'reservoir'],
  ['mass-flow', 'injecting-wall'],
];

export function withMotorGas(given: CaseDocument, gas: Gas) {
  if (valueAt(given, ['physics', 'model']) !== 'perfect-gas') {
    const message = 'Only a perfect gas has one ratio of specific heats and one gas constant.';
    throw new InputError(errorAt(['physics'], 'case/wrong-model', message, 'Change the Model.'));
  }
  let document = given;
  const labels: string[] = [];
  function set(label: string, path: Path, value: number, unit?: string) {
    const parameter = parameterBehind(document, valueAt(document, path));
    const number = formatNumber(value, DIGITS);
    const typed = unit ? `${number} ${unit}` : Number(number);
    document = withValueAt(document, parameter ? parameterPath(parameter) : path, typed);
    labels.push(`${label}: ${typed}`);
  }
  set('Ratio of specific heats', ['physics', 'gamma'], gas.gamma);
  set('Gas constant', ['physics', 'gasConstant'], gas.gasConstant, 'J/(kg K)');

  const typeOf = (name: string) => String(valueAt(given, ['boundaries', name, 'type']));
  const feeds = FEEDS.map((types) =>
    entryNames(given.boundaries).filter((name) => types.includes(typeOf(name))),
  ).find((names) => names.length > 0);
  for (const name of feeds ?? []) {
    const [key, label] =
      typeOf(name) === 'burning-surface'
        ? ['flameTemperature', 'flame temperature']
        : ['totalTemperature', 'total temperature'];
    set(`${boundaryLabel(name)}, ${label}`, ['boundaries', name, key], gas.temperature, 'K');
    // The gas constant counts the condensed mass already, so none must be left out of the flow.
    const condensed = ['boundaries', name, 'condensedFraction'];
    if (valueAt(given, condensed)) set(`${boundaryLabel(name)}, condensed fraction`, condensed, 0);
  }
  return { document, labels };
}
