import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { problemText } from '../../../solver/case/problem.ts';
import { readAttachment } from '../../../solver/service/case-sources.ts';
import { scratchFolders } from '../../build/scratch.ts';
import { engines } from '../../service/engines.ts';
import { chemkin, errorsOf, GASES, read, thermoText, yamlSpecies } from './made-up.ts';

const [newFolder, newEngine] = [scratchFolders(), engines()];

/** Gives the path of the first file. */
function saved(files: Record<string, string | Uint8Array>, folder = newFolder()): string {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return join(folder, Object.keys(files)[0]);
}

const NOTHING_SET = { thermo: undefined };
const chosen = (files: Record<string, string>) => readAttachment(saved(files));

const MECHANISM = chemkin('O+H2=H+OH 1 0 0');
const referring = (path: string) =>
  `phases:\n- {name: gas, thermo: ideal-gas, species: [{'${path}/species': [H2, O2]}]}\n`;

test.each([
  ['the only one', { 'therm.dat': thermoText(), 'notes.txt': 'Thermo of 1999' }, 'therm.dat'],
  ['the complete one', { 'a.dat': thermoText({ H: GASES.H }), 'b.dat': thermoText() }, 'b.dat'],
  [
    'the namesake',
    { 'a_thermo.dat': thermoText(), 'h2_thermo.dat': thermoText() },
    'h2_thermo.dat',
  ],
])('of the data beside a mechanism, %s is taken and named', (_, files, name) => {
  const { thermo, warnings } = read(chosen({ 'h2.inp': MECHANISM, ...files }), NOTHING_SET);
  expect(thermo).toBe(name);
  expect(warnings.map(problemText)).toEqual([
    expect.stringContaining(`"thermo" is taken from ${name}`),
  ]);
});

test('a file that is set comes before one that was found', () => {
  const bytes = chosen({
    'h2.inp': MECHANISM,
    'old.dat': thermoText().replaceAll('4000.', '3000.'),
  });
  const { mechanism, warnings } = read(bytes, { thermo: thermoText() });
  expect([mechanism.species[0].thermo[1].to, warnings]).toEqual([4000, []]);
});

test('of equally likely files none is taken, and the error names them', () => {
  const bytes = chosen({ 'h2.inp': MECHANISM, 'a.dat': thermoText(), 'b.dat': thermoText() });
  expect(errorsOf(bytes, NOTHING_SET)[0]).toMatch(
    /no thermodynamic data .* a.dat or b.dat lies beside/,
  );
});

test("a fault in a file that was found has that file's name and line", () => {
  const faulty = yamlSpecies().replace('{"H":2}', '{"H":two}');
  const bytes = chosen({ 'a.yaml': referring('data/b.yaml'), 'data/b.yaml': faulty });
  expect(errorsOf(bytes)).toEqual([expect.stringMatching(/^data\/b.yaml, line 4: "H" is "two"/)]);
});

test('only relative paths to YAML files are followed', () => {
  const absolute = saved({ 'b.yaml': yamlSpecies() });
  for (const path of [absolute, 'b.txt']) {
    const bytes = chosen({ 'a.yaml': referring(path), 'b.txt': yamlSpecies() });
    expect(Buffer.from(bytes).toString()).toBe(referring(path));
    expect(errorsOf(bytes)[0]).toMatch(/line 2: The file .* was not found/);
  }
});

test('a copy that has its files is left as it is, and text added to it is read', () => {
  const copy = chosen({ 'h2.inp': MECHANISM, 'therm.dat': thermoText() });
  const again = readAttachment(saved({ 'h2.inp': copy, 'therm.dat': thermoText({ H: GASES.H }) }));
  expect(Buffer.from(again).equals(copy)).toBe(true);
  const longer = `${Buffer.from(copy).toString()}REACTIONS\nO+H=H2O 1 0 0\nEND`;
  const line = longer.split('\n').length - 1;
  expect(errorsOf(longer, NOTHING_SET)[0]).toMatch(new RegExp(`line ${line}: .* does not balance`));
});

test('a mechanism chosen in the window is whole in a project that has left its folder', async () => {
  const { call, path } = newEngine();
  const mechanism = saved({ 'a.yaml': referring('data/b.yaml'), 'data/b.yaml': yamlSpecies() });
  const { document } = await call('project:new', { template: 'ignition' });
  document.parameters.mechanism.value = await call('project:attach', { path: mechanism });
  document.parameters.mixture.value = 'H2:2, O2:1';
  await call('project:save', { document, path: path('moved.plenum') });
  await call('project:close');
  rmSync(dirname(mechanism), { recursive: true });
  const opened = await call('project:open', { path: path('moved.plenum') });
  const { problems } = await call('case:view', { document: opened.document });
  expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  opened.document.parameters.mixture.value = 'CH4';
  expect((await call('case:view', { document: opened.document })).problems[0].message).toMatch(
    /no species "CH4"/,
  );
});

test('a mechanism that is opened in the window starts a burner around it', async () => {
  const { call } = newEngine();
  for (const files of [{ 'h2.inp': MECHANISM }, { 'a.yaml': referring('b.yaml') }]) {
    const { document } = await call('project:open', { path: saved(files) });
    expect(document.physics).toMatchObject({
      model: 'reacting-mixture',
      mechanism: Object.keys(files)[0],
    });
  }
});

test('any other file is attached as it is', () => {
  const path = saved({ 'wall.csv': 'Element x y\r\n1 0 1\r\n', 'therm.dat': thermoText() });
  expect(readAttachment(path)).toEqual(readFileSync(path));
});
