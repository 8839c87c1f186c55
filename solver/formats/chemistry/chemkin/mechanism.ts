// A mechanism in CHEMKIN's form (Kee et al. 1996, SAND96-8216). Its own data come before a file's.
import { InputError, type Problem } from '../../../case/problem.ts';
import type { Species } from '../../../chemistry/mechanism.ts';
import type { Findings } from '../findings.ts';
import { weighed } from '../fits.ts';
import { checkDuplicates, rosterOf } from '../reaction-list.ts';
import type { Context, Reading } from '../reading.ts';
import { errorIn, faultIn, placeText, readAt, warningIn } from '../source.ts';
import type { Line, Source } from '../source.ts';
import { blocksOf, type Block } from './blocks.ts';
import { thermoData, transportData } from './data.ts';
import { atomicWeights, declaredSpecies } from './declarations.ts';
import { readReactions } from './reactions.ts';

function ownData(blocks: Block[]) {
  const linesOf = (wanted: Block['keyword']) =>
    blocks.filter(({ keyword }) => keyword === wanted).map(({ lines }) => lines);
  return {
    thermo: thermoData(linesOf('THERMO')),
    transport: transportData(linesOf('TRANSPORT').flat()),
  };
}

/** The species for which a mechanism has no data of its own. Throws an InputError. */
export function speciesLacking(source: Source, findings: Findings) {
  const blocks = blocksOf(source, findings);
  const [names, own] = [[...declaredSpecies(blocks, findings).keys()], ownData(blocks)];
  return {
    thermo: names.filter((name) => !own.thermo.has(name)),
    transport: names.filter((name) => !own.transport.has(name)),
  };
}

function noThermo(source: Source, { candidates, isOnlyLooking }: Context): Problem {
  const message = 'The mechanism has no thermodynamic data of its own, and no file of them is set.';
  const likely = candidates.length > 0 ? `: ${candidates.join(' or ')} lies beside it` : '';
  const remedy = `Set "thermo" to the file that came with it${likely || ', often therm.dat'}.`;
  const problem = isOnlyLooking
    ? warningIn({ source }, 'no-thermo', `${message} Its balances are unchecked.`, remedy)
    : errorIn({ source }, 'no-thermo', message, remedy);
  return { ...problem, path: ['thermo'] };
}

function missingThermo(name: string, line: Line, { thermo }: Context): Problem {
  const message = `${name} has no thermodynamic data in the mechanism${thermo ? ` or in ${thermo.name}` : ''}.`;
  // NASA tells isomers apart after a comma.
  const isomers = thermo?.data.species.filter((known) => known.startsWith(`${name},`)) ?? [];
  const hint = isomers.length > 0 ? `It has ${isomers.slice(0, 4).join(' and ')}.` : undefined;
  const remedy = thermo
    ? `Add them, or match the file's name for it. ${hint ?? thermo.data.names.suggest(name)}`
    : 'Add them, or set "thermo" to a file that has them.';
  return { ...errorIn(line, 'missing-thermo', message, remedy), path: ['thermo'] };
}

function readSpecies(
  declared: [string, Line][],
  blocks: Block[],
  context: Context,
  findings: Findings,
): Species[] | undefined {
  const [own, weights] = [ownData(blocks), atomicWeights(blocks, findings)];
  if (!context.thermo && own.thermo.species.length === 0) return undefined;
  return findings.each(declared, ([name, line]) => {
    const entry = own.thermo.get(name) ?? context.thermo?.data.get(name);
    if (!entry) throw new InputError(missingThermo(name, line, context));
    const { elements, thermo, isGas } = entry;
    if (!isGas) {
      const message = `The data of ${name} are those of a solid or a liquid. It is treated as a gas.`;
      findings.add(warningIn(line, 'condensed', message, 'Check that the mechanism means this.'));
    }
    const molarMass = readAt(line, 'bad-element', () =>
      weighed(name, elements, weights, 'Give it under ELEMENTS, as in D/2.014/.'),
    );
    const molecule = own.transport.get(name) ?? context.transport?.data.get(name);
    return {
      name,
      elements,
      molarMass,
      thermo,
      ...(molecule && { molecule }),
      place: placeText(line),
    };
  });
}

export function readChemkin(source: Source, context: Context, findings: Findings): Reading {
  const blocks = blocksOf(source, findings);
  const declared = declaredSpecies(blocks, findings);
  if (declared.size === 0)
    throw faultIn({ source }, 'no-species', 'No species is declared.', 'List them under SPECIES.');
  const known = readSpecies([...declared], blocks, context, findings);
  if (!known) findings.add(noThermo(source, context));
  const list = readReactions(blocks, rosterOf(declared.keys(), known ?? []), findings);
  checkDuplicates(list, 'DUPLICATE', findings);
  const species =
    known ??
    [...declared.keys()].map((name) => ({ name, elements: new Map(), molarMass: NaN, thermo: [] }));
  const reactions = list.map(({ reaction }) => reaction);
  return { format: 'CHEMKIN', mechanism: { title: source.name, species, reactions } };
}
