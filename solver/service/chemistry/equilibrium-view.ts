// The calculator's form, which is made and edited as a case's forms are.
import { withValueAt } from '../../case/edit.ts';
import { FormBuilder } from '../../case/form-builder.ts';
import { treeNode, type CaseEdit } from '../../case/forms.ts';
import type { CaseDocument } from '../../case/parameters.ts';
import { attempted, type Problem } from '../../case/problem.ts';
import { Scope } from '../../case/scope.ts';
import { shapeOf, valueAt } from '../../case/shape.ts';
import { INGREDIENTS } from '../../chemistry/built-in/ingredients.ts';
import { BUILT_IN_PRODUCTS } from '../../chemistry/built-in/products.ts';
import { calculateEquilibrium } from '../../chemistry/equilibrium/calculator.ts';
import { equilibriumRequest } from '../../chemistry/equilibrium/request.ts';
import type { CaseFiles } from '../../simulation/case-region.ts';
import { chemistryOf, substancesOf } from './case-chemistry.ts';
import type { EquilibriumView } from './messages.ts';
import { editMixture } from './mixture-edits.ts';
import { withMixtureFacts } from './mixture-facts.ts';

const SHAPE = shapeOf(equilibriumRequest);
const MIXTURE = ['reactants', 'mixture'];

const mechanismOf = (files: CaseFiles, document?: CaseDocument, problems?: Problem[]) =>
  document && attempted(() => chemistryOf(document, files), problems)?.mechanism;

export function viewEquilibrium(
  files: CaseFiles,
  request: CaseDocument,
  document?: CaseDocument,
): EquilibriumView {
  const problems: Problem[] = [];
  const mechanism = mechanismOf(files, document, problems);
  const result =
    problems.length > 0
      ? undefined
      : attempted(() => calculateEquilibrium(request, mechanism), problems);
  problems.push(...(result?.warnings ?? []));

  const scope = new Scope();
  const species = mechanism?.species ?? BUILT_IN_PRODUCTS.gases;
  const context = { document: request, parameters: {}, scope, boundaries: [] };
  const { sections, lists } = new FormBuilder(context, SHAPE, []);
  const node = treeNode('equilibrium', 'Equilibrium', { sections, lists, problems });
  const [form] = withMixtureFacts([node], request, { scope, mechanism: { species } });
  const own = sections
    .flatMap(({ fields }) => fields)
    .filter(({ path }) => path.at(-1) === 'name')
    .map(({ typed }) => ({ name: String(typed), note: 'Your own' }));
  const builtIn = INGREDIENTS.map(({ name, title }) => ({ name, note: title }));
  return { form, gases: substancesOf(species), ingredients: [...own, ...builtIn], result };
}

export function editRequest(
  files: CaseFiles,
  request: CaseDocument,
  edit: CaseEdit,
  document?: CaseDocument,
): CaseDocument {
  const edited = editMixture(request, SHAPE, edit, () => ({
    scope: new Scope(),
    species: mechanismOf(files, document)?.species ?? BUILT_IN_PRODUCTS.gases,
  }));
  const lacksMixture =
    valueAt(edited, ['reactants', 'kind']) === 'gases' && !valueAt(edited, MIXTURE);
  return lacksMixture ? withValueAt(edited, MIXTURE, { by: 'equivalence-ratio' }) : edited;
}
