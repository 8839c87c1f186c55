// Chemistry that does not suit the case, or the flow that was found.
import { counted, formatNumber, formatQuantity, METHOD_NAMES } from '../../case/display.ts';
import { errorAt, warningAt, type Path, type Problem } from '../../case/problem.ts';
import type { Mechanism, Species } from '../../chemistry/mechanism.ts';
import { isDetailed } from '../../chemistry/reduction.ts';
import { gibbsAt, seamless } from '../../chemistry/thermo.kernel.ts';
import { dot } from '../../kernel/vector.kernel.ts';
import type { FlameFindings } from '../model.ts';
import type { Flame } from './burning.ts';
import { demandsOf, type ReactingCase, type Streams } from './streams.ts';

const MOST_NAMED = 6;
/** A fit serves this far beyond its ends, as shares of their temperatures. */
const [BELOW_FIT, ABOVE_FIT] = [0.9, 1.02];

function listed(species: readonly Species[]): string {
  const names = species.slice(0, MOST_NAMED).map(({ name }) => name);
  const rest = species.length - names.length;
  return names.join(', ') + (rest > 0 ? ` and ${counted(rest, 'other')}` : '');
}

function checkTransport({ physics }: ReactingCase, { species }: Mechanism): Problem[] {
  const lacking = species.filter(({ molecule }) => !molecule);
  if (physics.flow === 'inviscid' || lacking.length === 0) return [];
  const path = ['physics', 'transport'];
  const place = lacking[0].place ?? 'physics.transport';
  const message = `There are no transport data for ${listed(lacking)}.`;
  if (physics.diffusion === 'mixture-averaged') {
    const remedy =
      'Choose a transport file that has them, or let the species diffuse by Schmidt numbers.';
    return [{ ...errorAt(place, 'chemistry/no-transport', message, remedy), path }];
  }
  const remedy =
    'Each takes those of the common gas that is nearest in mass. A transport file gives its own.';
  return [{ ...warningAt(place, 'chemistry/no-transport', message, remedy), path }];
}

function checkEddies({ physics }: ReactingCase, mechanism: Mechanism): Problem[] {
  if (physics.flow !== 'turbulent' || physics.turbulentRate === 'kinetics') return [];
  if (!isDetailed(mechanism)) return [];
  const message =
    'Eddy dissipation holds for a few global steps, and not for elementary reactions.';
  const remedy = 'Choose a global scheme, or set the rate of reaction to Kinetics alone.';
  return [errorAt(['physics', 'turbulentRate'], 'case/unsupported', message, remedy)];
}

/** `coldest` and `hottest` are in K. */
export function checkFits(
  species: readonly Species[],
  [coldest, hottest]: number[],
  path: Path,
): Problem[] {
  const cold = species.filter(({ thermo }) => coldest < BELOW_FIT * thermo[0].from);
  const hot = species.filter(({ thermo }) => hottest > ABOVE_FIT * thermo[thermo.length - 1].to);
  const beyond = hot.length > 0 ? hot : cold;
  if (beyond.length === 0) return [];
  const { thermo } = beyond[0];
  const [found, end] =
    hot.length > 0 ? [hottest, thermo[thermo.length - 1].to] : [coldest, thermo[0].from];
  const message = `A temperature of ${formatNumber(found, 4)} K lies outside the fits of ${listed(beyond)}. That of ${beyond[0].name} ends at ${formatNumber(end, 4)} K.`;
  const remedy =
    'Beyond its fit a specific heat is held constant. Data with a wider range avoid that.';
  return [warningAt(path, 'chemistry/outside-fits', message, remedy)];
}

/** In g/RT, where two ranges of a fit meet. */
const NOTABLE_JUMP = 0.01;

function checkSeams({ species }: Mechanism): Problem[] {
  const torn = species.filter(({ thermo }) => {
    const seams = thermo.slice(1).map(({ from }) => from * (1 + 1e-9));
    return seams.some(
      (at) => Math.abs(gibbsAt(thermo, at) - gibbsAt(seamless(thermo), at)) > NOTABLE_JUMP,
    );
  });
  if (torn.length === 0) return [];
  const message = `The fits of ${listed(torn)} jump where their ranges meet.`;
  const remedy =
    'The upper ranges are shifted to meet the lower ones, which changes reverse rates. Refit them if that matters.';
  return [
    {
      ...warningAt(torn[0].place ?? 'physics.thermo', 'chemistry/torn-fit', message, remedy),
      path: ['physics', 'thermo'],
    },
  ];
}

function checkValidity({ physics }: ReactingCase, streams: Streams, flame?: Flame): Problem[] {
  const { validity, species, title } = streams.mechanism;
  if (!validity || !flame) return [];
  const demands = demandsOf(species);
  const partOf = (sign: number) =>
    dot(
      flame.unburnt.fractions,
      demands.map((own) => Math.max(sign * own, 0)),
    );
  const oxidiser =
    flame.stoichiometric === undefined ? flame.unburnt : (streams.leanest ?? flame.unburnt);
  const moles = oxidiser.fractions.map((own, n) =>
    demands[n] > 0 ? 0 : own / species[n].molarMass,
  );
  const oxygen =
    dot(
      moles,
      demands.map((own) => Number(own < 0)),
    ) / moles.reduce((a, b) => a + b);
  const plain = (value: number) => formatNumber(value, 3);
  const measures = [
    [
      'a pressure',
      physics.pressure,
      validity.pressure,
      (value: number) => formatQuantity(value, 'pressure'),
    ],
    ['an equivalence ratio', partOf(1) / partOf(-1), validity.equivalenceRatio, plain],
    [
      'an unburnt temperature',
      flame.unburnt.temperature,
      validity.temperature,
      (value: number) => `${plain(value)} K`,
    ],
    ['a share of O₂ in the oxidiser', oxygen, validity.oxygen, plain],
  ] as const;
  return measures.flatMap(([noun, value, [least, most], show]) => {
    if (value >= 0.999 * least && value <= 1.001 * most) return [];
    const message = `The scheme "${title}" was fitted for ${noun} of ${show(least)} to ${show(most)}, and the case has ${show(value)}.`;
    const remedy =
      'Its flame speed, ignition and blow-out will be off. A detailed mechanism has a wider range.';
    return warningAt(['physics', 'scheme'], 'chemistry/outside-range', message, remedy);
  });
}

/** The streams could burn, but no reaction starts from them. */
function checkFuel({ physics }: ReactingCase, { mechanism, names }: Streams): Problem[] {
  const demands = demandsOf(mechanism.species);
  const fuels = mechanism.species.filter(({ name }, n) => names.has(name) && demands[n] > 0);
  const idle = fuels.filter(
    ({ name }) =>
      !mechanism.reactions.some(
        ({ reactants, products }) => reactants.has(name) || products.has(name),
      ),
  );
  if (
    idle.length === 0 ||
    !demands.some((own) => own < 0) ||
    (physics.scheme === 'none' && !physics.mechanism)
  )
    return [];
  const message = `No reaction of the chemistry burns ${listed(idle)}.`;
  const path = ['physics', physics.mechanism ? 'mechanism' : 'scheme'];
  return [
    warningAt(
      path,
      'chemistry/inert-fuel',
      message,
      'Choose a scheme or a mechanism for that fuel.',
    ),
  ];
}

function checkLimiter({ numerics }: ReactingCase, flame?: Flame): Problem[] {
  if (!flame || numerics.limiter !== 'none') return [];
  const message =
    'Without a limiter, mass fractions swing below zero at a flame, and it may not converge.';
  return [
    warningAt(['numerics', 'limiter'], 'case/no-limiter', message, 'Choose Venkatakrishnan.'),
  ];
}

function checkRun({ run, boundaries }: ReactingCase): Problem[] {
  const held = Object.keys(boundaries).filter((name) => 'unburntShare' in boundaries[name]);
  const problems = held
    .slice(run.kind === 'steady' ? 1 : 0)
    .map((name) =>
      errorAt(
        ['boundaries', name, 'unburntShare'],
        'case/unsupported',
        'Only one inlet of a steady run can hold a flame in place.',
        'Leave the share empty.',
      ),
    );
  if (run.solver !== 'multigrid' && (run.solver !== 'explicit' || run.kind !== 'steady'))
    return problems;
  const message = `A reacting mixture is too stiff for ${METHOD_NAMES[run.solver]} in pseudo-time, and is solved by ${METHOD_NAMES.newton}.`;
  return [
    ...problems,
    warningAt(['run', 'solver'], 'case/other-solver', message, 'Set the solver to Automatic.'),
  ];
}

export function checkChemistry(settings: ReactingCase, streams: Streams, flame?: Flame): Problem[] {
  const { mechanism, all } = streams;
  const ofStreams = all.flatMap(({ fractions, temperature, path }) =>
    checkFits(
      mechanism.species.filter((_, n) => fractions[n] > 0),
      [temperature, temperature],
      [...path, 'temperature'],
    ),
  );
  const noGas = errorAt(
    ['initial'],
    'case/no-initial-state',
    'The case has no inlet to take a gas from.',
    'Add an inlet, or set the initial state to Given.',
  );
  return [
    ...(all.length === 0 ? [noGas] : []),
    ...streams.warnings,
    ...checkTransport(settings, mechanism),
    ...checkEddies(settings, mechanism),
    ...ofStreams,
    ...checkSeams(mechanism),
    ...checkValidity(settings, streams, flame),
    ...checkFuel(settings, streams),
    ...checkLimiter(settings, flame),
    ...checkRun(settings),
  ];
}

/** Of a front's whole rise in temperature: more than this between two cells leaves it unresolved. */
const STEEPEST_SHARE = 0.45;
const FOR_A_FRONT =
  'A premixed front needs cells of about 0.1 mm at 1 atm, and finer ones at higher pressures: add levels of refinement.';

export function reviewFlame(
  { physics }: ReactingCase,
  streams: Streams,
  flame: Flame | undefined,
  found: FlameFindings,
): Problem[] {
  const ofFits = checkFits(streams.mechanism.species, found.temperatures, ['physics', 'thermo']);
  const hasFront =
    physics.flow === 'laminar' &&
    streams.all.some(({ isInlet, isPremixed }) => isInlet && isPremixed);
  if (found.isOut) {
    const message = `The flame has blown out: the fuel leaves unburnt, and the hottest gas has ${formatNumber(found.temperatures[1], 4)} K.`;
    const remedy = `Lower the speeds, move the mixture towards stoichiometric, or give the flame a wake to hold on to. Too coarse a mesh can put it out too.${hasFront ? ` ${FOR_A_FRONT}` : ''}`;
    return [warningAt(['boundaries'], 'run/blown-out', message, remedy), ...ofFits];
  }
  const rise = flame ? flame.burnt.temperature - flame.unburnt.temperature : Infinity;
  if (!hasFront || found.steepest < STEEPEST_SHARE * rise) return ofFits;
  const message = `The temperature jumps by ${formatNumber(found.steepest, 3)} K between two cells, so the speed and the place of the front depend on the mesh.`;
  return [warningAt(['mesh', 'levels'], 'run/thin-flame', message, FOR_A_FRONT), ...ofFits];
}
