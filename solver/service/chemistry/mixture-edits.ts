// Edits that would reset a mixture, and keep it instead.
import { joinComposition } from '../../case/composition.ts';
import { formatNumber } from '../../case/display.ts';
import { applyEdit, withValueAt } from '../../case/edit.ts';
import type { CaseEdit } from '../../case/forms.ts';
import type { CaseDocument } from '../../case/parameters.ts';
import type { Path } from '../../case/problem.ts';
import type { Scope } from '../../case/scope.ts';
import { memberOf, shapeAt, valueAt, type Shape } from '../../case/shape.ts';
import type { Species } from '../../chemistry/mechanism.ts';
import { massFractionsOf } from '../../chemistry/mixture.ts';
import { isMixtureBasis } from './mixture-facts.ts';
import { readMixture, type TypedMixture } from './typed-mixture.ts';

const DIGITS = 6;
const OXYGEN_IN_AIR = 1 / 4.76;

/** The chosen species, scaled to sum to one. */
function textOf(species: Species[], amounts: number[], isChosen: (n: number) => boolean) {
  const places = [...species.keys()].filter(isChosen);
  const total = places.reduce((sum, n) => sum + amounts[n], 0);
  return joinComposition(
    places.map((n) => [species[n].name, formatNumber(amounts[n] / total, DIGITS)]),
  );
}

function asFuelAndOxidiser({ species, moles, demands, ratio }: TypedMixture) {
  const hasOxygen = demands.some((demand) => demand < 0);
  const hasFuel = demands.some((demand) => demand > 0);
  // What neither burns nor feeds the flame goes with the oxygen, if there is any.
  const fuel = textOf(species, moles, (n) => demands[n] > 0 || !hasOxygen);
  const rest = [...species.keys()].filter((n) => demands[n] <= 0);
  const share = (name: string) =>
    rest.reduce((sum, n) => sum + (species[n].name.toUpperCase() === name ? moles[n] : 0), 0);
  const isAir =
    rest.length === 2 && Math.abs(share('O2') / (share('O2') + share('N2')) - OXYGEN_IN_AIR) < 1e-5;
  const oxidiser = isAir ? 'air' : textOf(species, moles, (n) => rest.includes(n));
  return {
    ...(hasFuel && { fuel }),
    ...(hasOxygen && { oxidiser }),
    ...(ratio && { ratio: Number(formatNumber(ratio, DIGITS - 1)) }),
  };
}

function converted(mixture: TypedMixture, typed: unknown, by: unknown) {
  const { settings, species, moles } = mixture;
  if (by === 'equivalence-ratio') return { by, ...asFuelAndOxidiser(mixture) };
  // One gas, or air, is the same on any basis. Mole fractions are moles too.
  const isSame =
    settings.by !== 'equivalence-ratio' &&
    ([...settings.of.values()].join() === '1' ||
      (settings.by === 'mole-fractions' && by === 'moles'));
  if (isSame) return { by, of: memberOf(typed, 'of') ?? 'air' };
  const amounts = by === 'mass-fractions' ? massFractionsOf(species, moles) : moles;
  return { by, of: textOf(species, amounts, () => true) };
}

/** One kind of inlet for another: the settings that both have stay. */
function withSameGas(before: CaseDocument, after: CaseDocument, root: Shape, holder: Path) {
  const [had, has] = [before, after].map((document) => {
    const shape = shapeAt(root, document, holder);
    return shape?.form === 'group' ? [...shape.members.keys()] : [];
  });
  if (!had.includes('mixture') || !has.includes('mixture')) return after;
  const kept = Object.entries(valueAt(before, holder) ?? {}).filter(([key]) => has.includes(key));
  const type = valueAt(after, [...holder, 'type']);
  return withValueAt(after, holder, { ...Object.fromEntries(kept), type });
}

/** As `applyEdit`. The chemistry is read only if it is needed. */
export function editMixture(
  document: CaseDocument,
  root: Shape,
  edit: CaseEdit,
  chemistry: () => { scope: Scope; species: readonly Species[] },
): CaseDocument {
  const edited = applyEdit(document, root, edit);
  const holder = edit.path.slice(0, -1);
  if (edit.action !== 'set' || valueAt(document, edit.path) === edit.value) return edited;
  if (edit.path[0] === 'boundaries' && edit.path[2] === 'type')
    return withSameGas(document, edited, root, holder);
  if (!isMixtureBasis(edit.path)) return edited;
  const { scope, species } = chemistry();
  const typed = valueAt(document, holder);
  const mixture = readMixture(typed, scope, species);
  return mixture ? withValueAt(edited, holder, converted(mixture, typed, edit.value)) : edited;
}
