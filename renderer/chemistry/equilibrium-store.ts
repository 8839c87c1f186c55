import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import type { CaseEdit } from '../../solver/case/forms.ts';
import type { CaseDocument } from '../../solver/case/parameters.ts';
import { valueAt } from '../../solver/case/shape.ts';
import type { EquilibriumView } from '../../solver/service/chemistry/messages.ts';
import { useCaseStore } from '../case/store.ts';
import { attempt } from '../engine/calls.ts';
import { coalesce } from '../engine/coalesce.ts';
import { useProjectStore } from '../project/store.ts';
import { useNoticeStore } from '../shell/notices.ts';

/** The calculator. It keeps one request for motors and one for flames while the window lasts. */
export const useEquilibriumStore = defineStore('equilibrium', () => {
  const [edited, project] = [useCaseStore(), useProjectStore()];
  const requests: Record<'motor' | 'flame', CaseDocument> = {
    motor: { reactants: { kind: 'propellant' }, pressure: '7 MPa' },
    flame: { reactants: { kind: 'gases', mixture: { by: 'equivalence-ratio' } } },
  };
  const isOpen = ref(false);
  const view = shallowRef<EquilibriumView>();
  const usesCaseSpecies = ref(false);
  let changed = Promise.resolve();

  const canFill = computed(
    () => !!project.project && valueAt(edited.document, ['physics', 'model']) === 'perfect-gas',
  );
  const caseChemistry = computed(() => project.project && edited.view?.chemistry);
  const purpose = () => (canFill.value ? 'motor' : 'flame');
  const asked = () => ({
    request: requests[purpose()],
    document: usesCaseSpecies.value && caseChemistry.value ? edited.document : undefined,
  });

  const calculate = coalesce(async () => {
    view.value = (await attempt('calculate', 'equilibrium:view', asked())) ?? view.value;
  });

  async function open() {
    await edited.commit();
    view.value = undefined;
    isOpen.value = true;
    await calculate();
  }

  function edit(wanted: CaseEdit) {
    changed = changed.then(async () => {
      const next = await attempt('change it', 'equilibrium:edit', { ...asked(), edit: wanted });
      if (next) requests[purpose()] = next;
    });
    return changed.then(calculate);
  }

  function useCaseSpecies(isWanted: boolean) {
    usesCaseSpecies.value = isWanted;
    return calculate();
  }

  /** With what is still being typed. */
  async function fill(exponent: 'gamma' | 'frozenGamma') {
    await edited.commit();
    await changed.then(calculate);
    const values = view.value?.result?.values;
    if (!values) return;
    const { gasConstant, temperature } = values;
    const gas = { gamma: values[exponent], gasConstant, temperature };
    const filled = await attempt('set the gas', 'equilibrium:fill', {
      document: edited.document,
      gas,
    });
    if (!filled) return;
    isOpen.value = false;
    useNoticeStore().show({ tone: 'success', title: 'The gas is filled in', lines: filled.labels });
    await edited.replace(filled.document);
  }

  return {
    isOpen,
    view,
    canFill,
    caseChemistry,
    usesCaseSpecies,
    open,
    edit,
    useCaseSpecies,
    fill,
  };
});
