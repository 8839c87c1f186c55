// What becomes of the settings that the two models say in different ways.
// Keys that the other model lacks may stay, and are dropped afterwards.
import { formatNumber } from '../../case/display.ts';
import { withValueAt } from '../../case/edit.ts';
import { parameterBehind, parameterPath, type CaseDocument } from '../../case/parameters.ts';
import { attempted, placed } from '../../case/problem.ts';
import type { Scope } from '../../case/scope.ts';
import { FIELD_VARIABLES, isTyped } from '../../case/settings.ts';
import { memberOf, valueAt } from '../../case/shape.ts';
import { startingCondition } from '../../sketch/conditions.ts';
import { entriesOf } from './conforming.ts';

type Part = Record<string, unknown>;
type Conversion = (document: CaseDocument, scope: Scope) => CaseDocument;

const partOf = (value: unknown): Part => Object.fromEntries(entriesOf(value));

const eachBoundary = (document: CaseDocument, convert: (own: Part, name: string) => Part) =>
  Object.fromEntries(
    entriesOf(document.boundaries).map(([name, own]) => [name, convert(partOf(own), name)]),
  );

/** The initial state and each of its regions. */
function eachState({ initial }: CaseDocument, convert: (own: Part) => Part) {
  if (memberOf(initial, 'kind') !== 'given') return initial;
  const regions = memberOf(initial, 'regions');
  return {
    ...convert(partOf(initial)),
    regions: Array.isArray(regions) ? regions.map((region) => convert(partOf(region))) : undefined,
  };
}

const constantOf = (typed: unknown, scope: Scope) =>
  isTyped(typed)
    ? attempted(() => placed([], () => scope.bind(String(typed), FIELD_VARIABLES)))?.constant
    : undefined;

/** A mixture's state has no density: T = p / (ρ·R). */
function withTemperature(state: Part, gasConstant: unknown, scope: Scope): Part {
  const { density, pressure = '1 atm' } = state;
  if (!isTyped(density)) return state;
  const [p, rho, r] = [pressure, density, gasConstant].map(
    (typed) => `(${constantOf(typed, scope) ?? String(typed)})`,
  );
  const formula = `${p} / (${rho} * ${r})`;
  const value = constantOf(formula, scope);
  return { ...state, temperature: value === undefined ? formula : `${formatNumber(value, 6)} K` };
}

const SURFACES = ['burning-surface', 'injecting-wall'];
const FED_TYPES = [...SURFACES, 'reservoir', 'supersonic-inlet', 'mass-flow'];

/** Left to itself, a mixture would take steps that pass over sound and cannot follow a moving body. */
function withSameSteps(document: CaseDocument): CaseDocument {
  const { kind, timeStep, solver } = partOf(document.run);
  const parameter = parameterBehind(document, solver);
  const path = parameter ? parameterPath(parameter) : ['run', 'solver'];
  const isAutomatic = (valueAt(document, path) ?? 'auto') === 'auto';
  const isExplicit = kind === 'unsteady' && timeStep === undefined && isAutomatic;
  return isExplicit ? withValueAt(document, path, 'explicit') : document;
}

const toMixture: Conversion = (document, scope) => {
  const gasConstant = valueAt(document, ['physics', 'gasConstant']) ?? 287;
  const outlet = entriesOf(document.boundaries).find(
    ([, own]) => memberOf(own, 'type') === 'pressure-outlet',
  );
  // A steady case that is being drawn is on its way to a burner, and takes a mixture's laminar flow.
  const isDrawn =
    valueAt(document, ['geometry', 'kind']) === 'drawn' &&
    valueAt(document, ['run', 'kind']) === 'steady';
  const flow = valueAt(document, ['physics', 'flow']) ?? (isDrawn ? undefined : 'inviscid');
  const pressure = memberOf(outlet?.[1], 'pressure');
  return {
    ...withSameSteps(document),
    physics: { ...partOf(document.physics), pressure, flow },
    initial: eachState(document, (state) => withTemperature(state, gasConstant, scope)),
    boundaries: eachBoundary(document, (own, name) => {
      const mixture = memberOf(startingCondition(name, 'reacting-mixture'), 'mixture');
      const { type } = own;
      if (type === 'open') return { type: 'pressure-outlet' };
      if (type === 'pressure-outlet' && own.pressure === pressure)
        return { ...own, pressure: undefined };
      if (type === 'prescribed' || type === 'velocity-inlet')
        return { ...withTemperature(own, gasConstant, scope), type: 'velocity-inlet', mixture };
      if (!FED_TYPES.includes(String(type))) return own;
      // Reactants enter unburnt, so a flame temperature is not kept.
      const temperature = own.totalTemperature ?? own.temperature;
      const turbulence = SURFACES.includes(String(type)) && {
        turbulenceIntensity: own.surfaceIntensity ?? 0.035,
        turbulenceLength: own.surfaceLength ?? '0.2 mm',
      };
      return { ...own, type: 'mass-flow', temperature, mixture, ...turbulence };
    }),
  };
};

/** Of air, which is what the gas becomes. */
const AIR_DENSITY = '1.2 kg/m³';

const toPerfectGas: Conversion = (document, scope) => {
  const physics = partOf(document.physics);
  const withPressure = (own: Part) => ({ ...own, pressure: own.pressure ?? physics.pressure });
  const hasGravity = ['gravityX', 'gravityY', 'gravityZ'].some((key) =>
    constantOf(physics[key], scope),
  );
  const isDrawing = entriesOf(document.boundaries).length === 0;
  return {
    ...document,
    physics: {
      ...physics,
      // A mixture is laminar unless it says otherwise, and a perfect gas inviscid.
      flow: physics.flow ?? (isDrawing ? undefined : 'laminar'),
      ambientDensity: hasGravity ? AIR_DENSITY : undefined,
    },
    initial: eachState(document, withPressure),
    boundaries: eachBoundary(document, (own) => {
      if (own.type === 'pressure-outlet') return withPressure(own);
      if (own.type !== 'mass-flow' && own.type !== 'volume-flow') return own;
      const volume = constantOf(own.volumeFlow ?? '1 L/min', scope) ?? 0;
      const density = constantOf(AIR_DENSITY, scope) ?? 0;
      const massFlow =
        own.type === 'mass-flow'
          ? (own.massFlow ?? '0.01 g/s')
          : `${formatNumber(volume * density)} kg/s`;
      const isUniform = constantOf(own.temperature, scope) !== undefined;
      const totalTemperature = isUniform ? own.temperature : undefined;
      return { ...own, type: 'mass-flow', massFlow, totalTemperature };
    }),
  };
};

/** By the model that the case gets. */
export const CONVERSIONS: Partial<Record<string, Conversion>> = {
  'reacting-mixture': toMixture,
  'perfect-gas': toPerfectGas,
};
