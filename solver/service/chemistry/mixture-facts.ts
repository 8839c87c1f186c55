// What each mixture of a form comes to.
import { formatNumber } from '../../case/display.ts';
import type { Fact, FormField, TreeNode } from '../../case/forms.ts';
import type { CaseDocument } from '../../case/parameters.ts';
import { parsePart } from '../../case/parse.ts';
import { attempted, pathText, placed, type Path } from '../../case/problem.ts';
import type { Scope } from '../../case/scope.ts';
import { formula } from '../../case/settings.ts';
import { valueAt } from '../../case/shape.ts';
import { BUILT_IN_PRODUCTS } from '../../chemistry/built-in/products.ts';
import { amountsText } from '../../chemistry/description.ts';
import { chargeOfGas } from '../../chemistry/equilibrium/reactants.ts';
import { Equilibria } from '../../chemistry/equilibrium/states.ts';
import {
  STANDARD_PRESSURE,
  STANDARD_TEMPERATURE,
  type Species,
} from '../../chemistry/mechanism.ts';
import { massFractionsOf } from '../../chemistry/mixture.ts';
import { readMixture, type TypedMixture } from './typed-mixture.ts';

interface Chemistry {
  scope: Scope;
  mechanism: { species: readonly Species[] };
}

/** A global scheme's few species would leave out dissociation. */
function flameTemperature({ species, moles }: TypedMixture, temperature: number, pressure: number) {
  const { elements, enthalpy } = chargeOfGas(species, moles, temperature);
  const products = { gases: BUILT_IN_PRODUCTS.gases, condensed: [] };
  const burn = () => new Equilibria(products, elements).holding('enthalpy', enthalpy, pressure);
  return attempted(() => placed([], burn))?.temperature;
}

function factsOf(mixture: TypedMixture, flame: () => number | undefined): Fact[] {
  const { settings, species, moles, ratio } = mixture;
  const listed = (fractions: number[]) =>
    amountsText(
      species.map(({ name }, n) => [name, fractions[n]] as const).sort((a, b) => b[1] - a[1]),
    );
  const molarMass = species.reduce((sum, own, n) => sum + moles[n] * own.molarMass, 0);
  const isMixed = species.length > 1;
  const temperature = ratio && flame();
  const facts: (Fact | false | 0 | undefined)[] = [
    isMixed && settings.by !== 'mole-fractions' && { label: 'By moles', text: listed(moles) },
    isMixed &&
      settings.by !== 'mass-fractions' && {
        label: 'By mass',
        text: listed(massFractionsOf(species, moles)),
      },
    { label: 'Molar mass', text: `${formatNumber(molarMass)} kg/kmol` },
    settings.by !== 'equivalence-ratio' &&
      ratio && { label: 'Equivalence ratio', value: ratio, kind: 'number' },
    temperature && { label: 'Adiabatic flame', value: temperature, kind: 'temperature' },
  ];
  return facts.filter((fact) => typeof fact === 'object');
}

/** Nothing for a profile, or for a value with a fault. */
function constantAt(
  document: CaseDocument,
  scope: Scope,
  paths: Path[],
  kind: 'temperature' | 'pressure',
  usual: number,
) {
  const typed = paths.map((path) => valueAt(document, path)).find((own) => own !== undefined);
  const setting = formula(kind, { label: kind, default: usual, above: 0 });
  return attempted(() => parsePart(setting, typed, scope))?.constant;
}

function factsAt(holder: Path, document: CaseDocument, { scope, mechanism }: Chemistry) {
  const mixture = readMixture(valueAt(document, [...holder, 'mixture']), scope, mechanism.species);
  if (!mixture) return undefined;
  return factsOf(mixture, () => {
    // The calculator has its flame beside the form.
    if (holder[0] === 'reactants') return undefined;
    const temperatures = [[...holder, 'temperature']];
    const pressures = [holder, ['physics']].map((part) => [...part, 'pressure']);
    const unburnt = constantAt(document, scope, temperatures, 'temperature', STANDARD_TEMPERATURE);
    const pressure = constantAt(document, scope, pressures, 'pressure', STANDARD_PRESSURE);
    return unburnt && pressure && flameTemperature(mixture, unburnt, pressure);
  });
}

export const isMixtureBasis = (path: Path) => pathText(path.slice(-2)) === 'mixture.by';

/** The last field of each mixture gets them. */
export function withMixtureFacts(
  nodes: TreeNode[],
  document: CaseDocument,
  chemistry: Chemistry,
): TreeNode[] {
  function annotated(fields: FormField[]) {
    const basis = fields.findIndex(({ path }) => isMixtureBasis(path));
    if (basis < 0) return fields;
    const { path, typed } = fields[basis];
    const last = Math.min(basis + (typed === 'equivalence-ratio' ? 3 : 1), fields.length - 1);
    const facts = factsAt(path.slice(0, -2), document, chemistry);
    return fields.with(last, { ...fields[last], facts });
  }
  return nodes.map((node) => ({
    ...node,
    sections: node.sections.map((section) => ({ ...section, fields: annotated(section.fields) })),
    children: withMixtureFacts(node.children, document, chemistry),
  }));
}
