import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cantera, chemkin, thermoText, yamlSpecies } from '../formats/chemistry/made-up.ts';
import { lacksSamples, samplePath } from '../formats/chemistry/samples.ts';
import { terminals } from './plenum.ts';

const newTerminal = terminals();

const MECHANISM = chemkin('O+H2=H+OH 1 0 0\n2O+M=>O2+M 1 0 0');

test('a CHEMKIN mechanism is counted without its data, and checked with them', async () => {
  const { plenum, write } = newTerminal();
  write('h2.inp', MECHANISM);
  const bare = await plenum('inspect', 'h2.inp', '--json');
  expect(bare.json).toMatchObject({ kind: 'mechanism', species: 9, reactions: 2 });
  expect(bare.json.warnings).toEqual([expect.stringMatching(/no thermodynamic data/)]);

  write('fits', thermoText());
  const whole = await plenum('inspect', 'h2.inp', '--thermo', 'fits', '--json');
  expect(whole.json).toMatchObject({
    ...{ warnings: [], elements: ['H', 'O', 'Ar'], temperatures: [250, 4000], reversible: 1 },
    rateForms: { arrhenius: 1, 'three-body': 1 },
  });

  write('therm.dat', thermoText());
  const { stdout } = await plenum('inspect', 'h2.inp');
  expect(stdout).toMatch(/^CHEMKIN mechanism: 9 species, 2 reactions.\n +Data from +therm.dat/);
});

test('a faulty mechanism is bad input, and a sound one is no case', async () => {
  const { plenum, write, files } = newTerminal();
  write('bad.yaml', cantera('- {equation: O + H2 <=> OH, rate-constant: [1, 0, 0]}'));
  write('h2.inp', MECHANISM);
  const inspected = await plenum('inspect', 'bad.yaml');
  expect([inspected.status, inspected.stderr]).toEqual([
    2,
    expect.stringMatching(/line 4: .* balance/),
  ]);
  for (const name of ['bad.yaml', 'h2.inp']) {
    const { status, stderr } = await plenum('run', name);
    expect([status, stderr]).toEqual([2, expect.stringContaining(`--set mechanism=${name}`)]);
  }
  expect(files()).toEqual(['bad.yaml', 'h2.inp']);
});

test('a project and its exported case keep the file that their mechanism refers to', async () => {
  const { plenum, write, path } = newTerminal();
  write('gases.yaml', yamlSpecies());
  write('a.yaml', 'phases: [{name: gas, thermo: ideal-gas, species: [{gases.yaml/species: all}]}]');
  const settings = ['mechanism=a.yaml', 'mixture=H2', 'endTime=1e-9'].map((one) => `--set=${one}`);
  expect((await plenum('run', 'ignition', ...settings, '--threads=1')).status).toBe(0);
  for (const name of ['a.yaml', 'gases.yaml']) rmSync(path(name));
  expect((await plenum('export', 'ignition.plenum', '--to', 'case.yaml')).status).toBe(0);
  expect((await plenum('inspect', 'case.yaml', '--json')).json.kind).toBe('case');
  expect((await plenum('inspect', 'a.yaml', '--json')).json.species).toBe(9);
});

test.skipIf(lacksSamples).each([
  ['gri30/gri30.inp', { kind: 'mechanism', warnings: [], species: 53, reactions: 325 }],
  ['graphite.yaml', { species: 1, reactions: 0, warnings: [expect.stringMatching(/ideal gas/)] }],
  ['gri30/gri30_thermo.dat', { kind: 'thermo', format: 'NASA-7', species: 53 }],
  ['gri30/gri30_tran.dat', { kind: 'transport', species: 110 }],
  [
    'nasa/thermo.inp',
    { format: 'NASA-9', speciesNames: expect.arrayContaining(['Si(cr)', 'Air']) },
  ],
  ['nasa/trans.inp', { kind: 'transport', format: 'NASA fits' }],
])('%s is inspected', async (name, facts) => {
  expect((await newTerminal().plenum('inspect', samplePath(name), '--json')).json).toMatchObject(
    facts,
  );
});
