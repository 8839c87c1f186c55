import { expect, test } from 'vitest';
import { scopeOf } from '../../solver/case/parameters.ts';
import { problemText } from '../../solver/case/problem.ts';
import { Scope } from '../../solver/case/scope.ts';
import { tablesIn } from '../../solver/simulation/file-tables.ts';
import { refusalOf } from '../case/cases.ts';

function read(content: string | Buffer, settings = {}) {
  const files = new Map([['jet.csv', Buffer.from(content)]]);
  const document = { tables: { jet: { file: 'jet.csv', ...settings } } };
  return scopeOf(document, new Scope(), tablesIn(files)).tables.get('jet')!;
}

const PROFILE = [
  [0, 61.5],
  [0.0005, 50],
  [0.002, -1.25],
];

const SURVEY = `Bluff body, D = 50 mm
   x/D   r(mm)   U
   ---   -----   ---
   0.2   0       9
   0.2   1       8
   0.2   2       7
   0.4   0       61.5
   0.4   0.5     50
   0.4   2       -1.25
`;

const ZONES = `TITLE = "Profiles"
VARIABLES = "y (mm)" \\
"u" \\
ZONE T = "x/h = 3.5" \\
I = 2 \\
0 1
1 2
ZONE T = "x/h = 19", DATAPACKING = BLOCK
0 0.5 2
61.5 50 -1.25
`;

test.each([
  ['commas', 'r (mm),u (m/s)\n0,61.5\n0.5,50\n2,-1.25\n'],
  ['semicolons, decimal commas and CRLF', '\ufeffr [mm];u\r\n0;61,5\r\n0,5;50\r\n2;-1,25\r\n'],
  ['UTF-16 and tabs', Buffer.from('\ufeffr_mm\tu\n0\t61.5\n0.5\t50\n2\t-1.25', 'utf16le')],
  ['comments', '# Run 12, 1995\n# r/mm  u\n0 6.15D+001 ! axis\n# pause\n0.5 50\n\n2 -1.25\n'],
  ['a row of units', 'r,u\nmm,m/s\n0,61.5\n0.5,50\n2,-1.25\n'],
  ['units in the cells', '0 mm,61.5\n0.5 mm,50\n2 mm,-1.25\n'],
  ['rows out of order, and one twice', '0.002 -1.25\n0 61.5\n0.0005 50\n0 61.5\n'],
  ['scales', '0 123\n1 100\n4 -2.5', { argumentUnit: '0.5 mm', valueUnit: 0.5 }],
  [
    'a unit that overrules the heading',
    'r (in),u\n0,61.5\n0.5,50\n2,-1.25',
    { argumentUnit: 'mm' },
  ],
  [
    'several stations',
    SURVEY,
    { argumentColumn: 'r', valueColumn: 3, filterColumn: 'x/D', filterValue: 0.4 },
  ],
  ['Tecplot zones', ZONES, { part: 2 }],
  ['sets under titles', 'Near\n0 1\n1 2\nFar away\n0 61.5\n5e-4 50\n2e-3 -1.25', { part: 2 }],
  [
    'other columns before it',
    '1,1,0,61.5\n2,1,5e-4,50\n3,1,2e-3,-1.25\n',
    { argumentColumn: 3, valueColumn: 4 },
  ],
])('a file with %s is read', (_, content, settings = {}) => {
  expect(read(content, settings)).toMatchObject({ points: PROFILE, warnings: [] });
});

test.each([
  ['r,u\n0,1\n1,n/a\n2,3', {}, /^jet.csv, line 3: "n\/a" in column 2 is not a number. Correct/],
  ['r,u\n0,1\n1,2\n2,', {}, /^jet.csv, line 4: Column 2 .* has no value/],
  ['0,5,1,25\n1,5,2,25', {}, /^jet.csv, line 1: .* commas seem both/],
  ['r,u\n0,1\n1,2', { valueColumn: 'v' }, /line 1: .* no column "v".* 1 "r", 2 "u"/],
  ['r,u\n1,1\n1,2', {}, /^jet.csv, line 2: The table has only one argument/],
  [ZONES, {}, /2 sets of rows.* 1 \(x\/h = 3.5\), 2 \(x\/h = 19\)/, 'part'],
  [
    SURVEY,
    { filterColumn: 1, filterValue: 0.3 },
    /No row has 0.3 .* one of 0.2, 0.4/,
    'filterValue',
  ],
  ['', {}, /^jet.csv: The file is empty. List an argument/],
])(
  '%j is refused with its place, cause and remedy',
  (content, settings, expected, key = 'file') => {
    const [problem] = refusalOf(() => read(content, settings));
    expect(problemText(problem)).toMatch(expected);
    expect(problem.path).toEqual(['tables', 'jet', key]);
  },
);

test.each([
  [SURVEY, { argumentColumn: 2, valueColumn: 3 }, /^jet.csv, line 7: .* takes their mean/],
  ['0 1\n2 1\n4 1\n1 5\n3 5\n5 5', {}, /^jet.csv, line 4: The argument starts again/],
  ['t (s),p (psig)\n0,1\n1,2', {}, /"p \(psig\)" names no unit/],
  ['# Units: mm\n0,1\n1,2', {}, /speaks of mm/],
])('%j is read with a warning', (content, settings, expected) => {
  expect(read(content, settings).warnings.map(problemText)).toEqual([
    expect.stringMatching(expected),
  ]);
});
