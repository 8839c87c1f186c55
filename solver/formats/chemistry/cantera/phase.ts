// Which of a file's phases is read.
import { InputError, suggestName } from '../../../case/problem.ts';
import type { Findings } from '../findings.ts';
import type { Context } from '../reading.ts';
import { errorIn, faultIn, quoted, warningIn } from '../source.ts';
import type { Entry } from './entry.ts';

const IDEAL_GAS = 'ideal-gas';

export const describePhase = (phase: Entry) => ({
  name: phase.need('name').text,
  model: phase.need('thermo').text,
});

const isOfSurface = (phase: Entry) => /surface|edge/.test(describePhase(phase).model);

function named(phases: Entry[], name: string): Entry {
  const names = phases.map((phase) => describePhase(phase).name);
  if (names.includes(name)) return phases[names.indexOf(name)];
  const [{ source }] = phases;
  const message = `The file has no phase ${quoted(name)}.`;
  const problem = errorIn({ source }, 'no-phase', message, suggestName(name, names));
  throw new InputError({ ...problem, path: ['phase'] });
}

export function chosenPhase(root: Entry, context: Context, findings: Findings): Entry {
  const phases = root.get('phases')?.items ?? [];
  if (phases.length === 0) {
    const remedy = 'Add "phases", or choose the mechanism that takes its species from this file.';
    throw faultIn({ source: root.source }, 'no-phase', 'The file defines no phase.', remedy);
  }
  const gas = phases.find((phase) => describePhase(phase).model === IDEAL_GAS);
  const phase = context.phase ? named(phases, context.phase) : (gas ?? phases[0]);
  const { name, model } = describePhase(phase);
  if (model !== IDEAL_GAS) {
    const message = `The phase ${quoted(name)} has the model ${quoted(model)}. A case needs an ideal gas.`;
    const remedy = gas ? `Choose ${quoted(describePhase(gas).name)}.` : 'Choose a gas mechanism.';
    if (context.isOnlyLooking && !isOfSurface(phase))
      findings.add(warningIn(phase, 'not-a-gas', message, remedy));
    else {
      const problem = errorIn(phase, 'not-a-gas', message, remedy);
      throw new InputError({ ...problem, path: [gas ? 'phase' : 'mechanism'] });
    }
  }
  for (const surface of phases.filter(isOfSurface)) {
    const message = `Surface reactions are not supported: the phase ${quoted(describePhase(surface).name)} is left out.`;
    findings.add(warningIn(surface, 'unsupported', message, 'Only the gas will react.'));
  }
  return phase;
}
