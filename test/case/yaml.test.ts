import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { caseText, parseCaseText } from '../../solver/case/yaml.ts';
import { templateNames } from '../../solver/service/templates.ts';
import { AWKWARD_TEXT, refusalOf, template } from './cases.ts';

const read = (text: string) => parseCaseText(text, 'case.yaml');

test.each(templateNames())('%s comes back from its text, in its order', (name) => {
  const document = template(name);
  // The order matters: a parameter or a result may use only those before it.
  expect(JSON.stringify(read(caseText(document)).document)).toBe(JSON.stringify(document));
});

test('whatever was typed comes back as typed', async () => {
  const awkward = fc.constantFrom('1e3', '010', 'no', 'null', 'a: b', '# c', '*d', AWKWARD_TEXT);
  const number = fc.double({ noNaN: true, noDefaultInfinity: true });
  const typed = fc.oneof(awkward, fc.string({ unit: 'grapheme' }), number, fc.boolean());
  await fc.assert(
    fc.property(typed, (value) => {
      const document = { title: value, geometry: { blocks: [{ cells: [value, 4] }] } };
      expect(read(caseText(document)).document).toEqual(document);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('no-break spaces from a web page indent and part as spaces do', () => {
  const { document } = read('mesh:\n\u00a0\u00a0levels:\u00a02\ntitle: 10\u00a0mm');
  expect(document).toEqual({ mesh: { levels: 2 }, title: '10\u00a0mm' });
});

test('a path leads to the line of its key, or else of the nearest key round it', () => {
  const { lineOf } = read('title: a\n\nmesh:\n  levels:\n    2\n  regions:\n    - a\n    - b\n');
  expect(lineOf(['mesh', 'levels'])).toBe(4);
  expect(lineOf(['mesh', 'regions', 1])).toBe(8);
  expect(lineOf(['mesh', 'curl'])).toBe(3);
});

test.each([
  ['a tab', 'mesh:\n\tlevels: 2', 'case.yaml, line 2', /spaces/],
  ['a key given twice', 'title: a\nformat: 1\ntitle: b', 'case.yaml, line 3', /twice/],
  ['two cases', 'title: a\n---\ntitle: b', 'case.yaml, line 2', /one case a file/],
  ['a Windows path', 'title: a\ncontour: "C:\\walls\\a.csv"', 'case.yaml, line 2', /single quotes/],
  ['nothing', '', 'case.yaml', /no case/],
  ['a list', '- 1\n- 2', 'case.yaml', /no case/],
  ['a later format', 'format: 2', 'case.yaml', /newer Plenum/],
  ['over a megabyte', '#'.repeat(1_000_001), 'case.yaml', /1 MB/],
  ['an alias inside its own anchor', 'mesh: &m\n  regions: *m', 'case.yaml', /alias/],
])('a file with %s is refused', (_, text, place, cause) => {
  const [problem] = refusalOf(() => read(text));
  expect(problem.place).toBe(place);
  expect(`${problem.message} ${problem.remedy}`).toMatch(cause);
});
