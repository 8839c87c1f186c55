import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { problemText } from '../../solver/case/problem.ts';
import { Scope } from '../../solver/case/scope.ts';
import { readDataFile } from '../../solver/formats/data/data-file.ts';
import { describeColumns, guessColumns } from '../../solver/formats/data/guessing.ts';
import { readListing } from '../../solver/formats/data/listing.ts';
import { measuredData } from '../../solver/simulation/measured-data.ts';
import { refusalOf } from '../case/cases.ts';

const axesOf = (kinds: string) => kinds.split(' ').map((kind: any) => ({ label: kind, kind }));
const FIRST_TWO = { argumentColumn: '1', valueColumn: '2' };

function read(content: string | Buffer, choice = {}, kinds = 'length pressure') {
  const file = { name: 'taps.csv', bytes: Buffer.from(content) };
  return measuredData(file, { ...FIRST_TWO, ...choice }, axesOf(kinds), new Scope(), ['data']);
}

const near = (points: number[][]) => points.map((point) => point.map((x) => expect.closeTo(x, 7)));

/** Neither sorted nor single-valued. */
const TAPS = near([
  [0.0125, 1250e3],
  [-0.002, 980.5e3],
  [0.0125, 75e3],
]);
const LAST_TWO = { argumentColumn: '2', valueColumn: '3' };

test.each([
  [
    'a byte-order mark and quotes',
    '\ufeff"x (mm)","p (kPa)"\r\n"12.5","1250"\r\n"-2","980.5"\r\n"12.5","75"\r\n',
  ],
  [
    'UTF-16',
    Buffer.from('\ufeffx [mm]\tp [kPa]\r\n12,5\t1250\r\n-2\t980,5\r\n12,5\t75', 'utf16le'),
  ],
  [
    'a code page',
    iconv.encode('Länge (µm);Druck (bar)\n12500;12,5\n-2000;9,805\n12500;0,75', 'cp1252'),
  ],
  ['a declared separator', 'sep=;\nx (mm);p (kPa)\n12,5;1250\n-2;980,5\n12,5;75'],
  ['commas between thousands', 'x (mm),p (kPa)\n12.5,"1,250"\n-2,980.5\n12.5,75'],
  ['points between thousands', 'x (mm);p (kPa)\n12,5;1.250\n-2;980,5\n12,5;75'],
  [
    'thousands that only another column shows',
    'x (mm),p (Pa)\n12.5,"1,250,000"\n-2,"980,500"\n12.5,"75,000"',
  ],
  [
    'hard spaces and a true minus',
    'x\u00a0(mm);p\u00a0(Pa)\n12,5;1\u202f250\u202f000\n\u22122;980\u00a0500\n12,5;75\u00a0000',
  ],
  ['apostrophes and brackets', 'x (mm);p (kPa)\n12.5;1’250\n(2);980.5\n12.5;75'],
  [
    'titles and a row of units',
    'Rig 2,,\nDate,2024-05-01,\n,,\nx,p,Note\n[mm],[kPa],\n12.5,1250,\n-2,980.5,leak\n12.5,75,',
  ],
  [
    'blank rows and trailing separators',
    'x (mm);p (kPa);;\n;;;\n12,5;1250;;\n\n-2;980,5;;\n;;;\n12,5;75;;\n;;;',
  ],
  ['units in the cells', '12.5 mm,1250 kPa\n-2 mm,980.5 kPa\n12.5 mm,75 kPa'],
  [
    'a column of text',
    'Tap,x (mm),p (kPa)\n"Head, top",12.5,1250\nTap #2,-2,980.5\nExit,12.5,75',
    LAST_TWO,
  ],
  [
    'text on both sides',
    'Tap,x (mm),p (kPa),Day (UTC)\nA,12.5,1250,Mon\nB,-2,980.5,Mon\nC,12.5,75,Tue',
    LAST_TWO,
  ],
  [
    'spaces and a last column of text',
    'x(mm) P(KPA) day\n12.5 1250 Mon\n-2 980.5 Mon\n12.5 75 Tue',
  ],
  [
    'a word in another column of the first row',
    't,x (mm),p (kPa)\nstart,12.5,1250\n1,-2,980.5\n2,12.5,75',
    LAST_TWO,
  ],
  [
    'a given scale',
    'x/D,p/p0\n0.25,1.25\n-0.04,0.9805\n0.25,0.075',
    { argumentUnit: '50 mm', valueUnit: '1 MPa' },
  ],
])('a file with %s is read', (_, content, choice = {}) => {
  expect(read(content, choice)).toEqual({ points: TAPS, gaps: 0, warnings: [] });
});

describe.each([',', ';', '\t'])('with %j between cells', (separator) => {
  test.each(['', '#N/A', '#NV', '#DIV/0!', 'NaN', 'n/a', '-', '####'])(
    '%j is a gap in any row',
    (gap) => {
      const rows = [
        ['x (mm)', 'T (K)', 'p (kPa)'],
        [1, 300, gap],
        [12.5, gap, 1250],
        [gap, 300, 5],
        [-2, 310, 980.5],
        [3, gap, gap],
        [12.5, 320, 75],
        [4, gap, gap],
      ];
      const content = rows.map((row) => row.join(separator)).join('\n');
      expect(read(content, { valueColumn: 'p' })).toEqual({ points: TAPS, gaps: 4, warnings: [] });
    },
  );
});

test('a column that is mostly empty can be chosen', () => {
  const content = 't,slow,fast\n0,,1\n1,5,2\n2,,3\n3,,4\n4,7,5\n5,,6';
  expect(read(content, { valueColumn: 'slow' }).points).toEqual([
    [1, 5],
    [4, 7],
  ]);
});

test.each([
  [
    't (ms);CO2\n0;12,5 %\n500;8 %',
    'time number',
    [
      [0, 0.125],
      [0.5, 0.08],
    ],
  ],
  [
    't in s\tCO2 %\n0\t12.5\n0.5\t8',
    'time number',
    [
      [0, 0.125],
      [0.5, 0.08],
    ],
  ],
  [
    'r\tT\nin\t°F\n1\t32\n2\t212',
    'length temperature',
    [
      [0.0254, 273.15],
      [0.0508, 373.15],
    ],
  ],
  [
    'r (cm),T (deg C)\n1,0\n2,100',
    'length temperature',
    [
      [0.01, 273.15],
      [0.02, 373.15],
    ],
  ],
  [
    'r / m,u (mm s⁻¹)\n1,5\n2,6',
    'length speed',
    [
      [1, 0.005],
      [2, 0.006],
    ],
  ],
  [
    'Time,p (bar)\n2024-05-01 23:59:59.5,1\n2024-05-02 00:00:01,2',
    'time pressure',
    [
      [0, 1e5],
      [1.5, 2e5],
    ],
  ],
])('%j is converted to SI', (content, kinds, points) => {
  expect(read(content, {}, kinds)).toMatchObject({ points: near(points), warnings: [] });
});

test('a number that may be a thousand times another is asked about', () => {
  const content = 'x,p\n1,950\n2,"1,250"';
  const [problem] = refusalOf(() => read(content));
  expect(problemText(problem)).toMatch(/^taps.csv, line 3: The mark in "1,250" could stand for/);
  expect(problem.path).toEqual(['data', 'decimalMark']);
  expect(read(content, { decimalMark: 'point' }).points[1]).toEqual([2, 1250]);
  expect(read(content, { decimalMark: 'comma' }).points[1]).toEqual([2, 1.25]);
});

test('a unit of another kind is refused', () => {
  const [problem] = refusalOf(() => read('x (mm),T (K)\n1,300\n2,310'));
  expect(problemText(problem)).toMatch(
    /^data.valueUnit: The column is in K, which is a temperature, but the axis "pressure" is a pressure\. .* Pa/,
  );
});

test('a slip is left out with its line', () => {
  const { points, warnings } = read('x,p\n0,1O5\n1,2\n2,3');
  expect(points).toEqual([
    [1, 2],
    [2, 3],
  ]);
  expect(warnings.map(problemText)).toEqual([
    expect.stringMatching(
      /^taps.csv, line 2: "1O5" in column 2 is not a number. The row was left out/,
    ),
  ]);
});

test('a row of totals is no point', () => {
  const { points, warnings } = read('Tap,x,p\nA,1,2\nB,2,3\nTotal,3,5', LAST_TWO);
  expect(points).toHaveLength(2);
  expect(warnings.map(problemText)).toEqual([expect.stringMatching(/line 4: "Total,3,5" sums up/)]);
});

test('a long record keeps its peak', () => {
  const rows = Array.from({ length: 12_000 }, (_, n) => `${n},${n === 7777 ? 9 : n % 2}`);
  const { points, warnings } = read(rows.join('\n'));
  expect(points.length).toBeLessThanOrEqual(10_000);
  expect(points).toContainEqual([7777, 9]);
  expect(warnings).toHaveLength(1);
});

test.each([
  ['No,T (K),p (bar),x (mm)\n1,300,1,5\n2,310,2,7', [4, 3]],
  ['No,a,b\n1,300,7\n2,310,5', [2, 3]],
  ['p,x\n3,1\n5,7', [2, 1]],
])('the columns of %j are guessed', (content, expected) => {
  const columns = describeColumns(readDataFile(Buffer.from(content), 'taps.csv').parts[0]);
  const axes: any = [
    { label: 'x', kind: 'length' },
    { label: 'Pressure', kind: 'pressure' },
  ];
  expect(guessColumns(columns, axes).map(({ number }) => number)).toEqual(expected);
});

describe("a word in a table's first row", () => {
  const listing = (content: string, valueColumn: string) =>
    readListing(Buffer.from(content), 'jet.csv', { argumentColumn: '1', valueColumn });

  test.each(['r (mm),k,u\n0,not read,5\n1,2,6\n2,3,7', 'r (mm)  k  u\n0 off 5\n1 2 6\n2 3 7'])(
    'does no harm in another column of %j',
    (content) => {
      expect(listing(content, 'u')).toMatchObject({
        points: [
          [0, 5],
          [1, 6],
          [2, 7],
        ],
        units: ['mm', undefined],
        warnings: [],
      });
    },
  );

  test.each(['r;u\n0;not read\n1;6\n2;7', '#\n0;not read\n1;6\n2;7', 'r;u\nthe axis;5\n1;6\n2;7'])(
    'is named where it is used in %j',
    (content) => {
      const [problem] = refusalOf(() => listing(content, '2'));
      expect(problemText(problem)).toMatch(/^jet.csv, line 2: "(not read|the axis)" in column/);
    },
  );
});
