import { shallowRef } from 'vue';
import { attempted, type Problem } from '../../solver/case/problem.ts';
import type { Limits } from '../../solver/case/settings.ts';
import type { Entry } from '../../solver/sketch/editing/dimensions.ts';
import { readEntry, withParameter } from '../../solver/sketch/editing/entries.ts';
import { useUnitStore } from '../shell/units.ts';
import { useSketchStore } from './store.ts';

/** Reads typed lengths, and adds the parameter that one defines. */
export function useEntry() {
  const [sketch, units] = [useSketchStore(), useUnitStore()];
  /** Why the last text could not be read. */
  const problem = shallowRef<Problem>();

  function read(text: string, label: string, shown: number, limits?: Limits): Entry | undefined {
    const problems: Problem[] = [];
    const expected = { label, shown, system: units.system, min: -1e7, max: 1e7, ...limits };
    const { entry, parameter } =
      attempted(() => readEntry(sketch.settled.document, text, expected), problems) ?? {};
    problem.value = problems.at(0);
    if (parameter) {
      const { name, value } = parameter;
      void sketch.apply(
        ({ document }) => attempted(() => withParameter(document, name, value)) ?? document,
      );
    }
    return entry;
  }

  return { problem, read };
}
