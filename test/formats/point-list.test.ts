import { describe, expect, test } from 'vitest';
import { InputError } from '../../solver/case/problem.ts';
import {
  describePointList,
  LARGEST_POINT_LIST,
  readPointList,
} from '../../solver/formats/point-list.ts';

const read = (text: string) => readPointList(Buffer.from(text), 'wall.csv');

function refusal(text: string) {
  try {
    read(text);
  } catch (error) {
    if (error instanceof InputError) return error.problems[0];
    throw error;
  }
  throw new Error('The list was accepted.');
}

const WALL = [
  [-10, 20.5],
  [0, 10],
  [30.25, 25],
];
const COMMAS = '-10,20.5\n0,10\n30.25,25\n';
const SPACES = COMMAS.replaceAll(',', ' ');

describe('one wall, saved in many ways', () => {
  test.each<[string, string, string?]>([
    ['bare', COMMAS],
    ['spaces round commas', '-10 , 20.5\n0, 10\n30.25 ,25'],
    ['semicolons and decimal commas', 'x;r\n-10;20,5\n0;10\n30,25;25'],
    ['spaces and decimal commas', '-10,0 20,5\n0,0 10,0\n30,25 25,0'],
    ['quoted decimal commas', '"x","r"\n"-10","20,5"\n"0","10"\n"30,25","25"'],
    ['tabs as padding', '-10\t\t20.5\n0\t\t\t10\n30.25\t25'],
    ['tabs and spaces mixed', '  -10\t20.5\n0   10\n\t30.25 \t25  '],
    ['a sep line', 'sep=;\nx;r\n-10;20,5\n0;10\n30,25;25'],
    ['trailing separators and empty rows', 'x,r,,\n-10,20.5,,\n,,,\n0,10,\n\n30.25,25,,\n,,,'],
    ['an empty first column', ',x,r\n,-10,20.5\n,0,10\n,30.25,25'],
    ['comments', '# wall\n-10 20.5\n% here\n0 10 ! throat\n// 1 2\n30.25 25 # exit\nEND'],
    ['titles with numbers', `Nozzle 3 rev 2\nThroat radius (mm),10\nx,r\n${COMMAS}`],
    ['a count line', `3\n${SPACES}`],
    ['a count under the header', `x r\n3\n${SPACES}`],
    ['labels on some rows', 'x,r,note\n-10,20.5\n0,10,"throat, 1"\n30.25,25,exit'],
    ['labels first', 'inlet -10 20.5\nthroat 0 10\nexit 30.25 25'],
    ['a repeated header', 'x,r\n-10,20.5\n0,10\nx,r\n30.25,25'],
    ['pairs in brackets', '[(-10, 20.5),\n (0, 10),\n (30.25, 25)]'],
    ['a Markdown table', '| x | r |\n|---|---|\n| -10 | 20.5 |\n| 0 | 10 |\n| 30.25 | 25 |'],
    ['Fortran exponents', '-1.0D+01 2.05d1\n0.D0 .1D2\n+3.025E1 25.'],
    ['a Unicode minus and no-break spaces', '−10\u00a020.5\n0\u00a010\n3025e−2\u00a025'],
    ['a named index', '#,x,r\n1,-10,20.5\n2,0,10\n3,30.25,25'],
    ['a bare index', '1 -10 20.5\n2 0 10\n3 30.25 25'],
    ["pandas's index", ',x,r\n0,-10,20.5\n1,0,10\n2,30.25,25'],
    ["R's index", '"x" "r"\n"1" -10 20.5\n"2" 0 10\n"3" 30.25 25'],
    ['extra columns', 'Mach,x,p,r\n0.1,-10,9,20.5\n1,0,,10\n3,30.25,1,25'],
    ['a drawing in x and z', 'X,Y,Z\n-10,0,20.5\n0,0,10\n30.25,0,25'],
    ['a drawing in z and y', 'X,Y,Z\n0,20.5,-10\n0,10,0\n0,25,30.25'],
    ['a drawing without names', '-10 20.5 0\n0 10 0\n30.25 25 0'],
    ['the radius first', 'Radius,Z\n20.5,-10\n10,0\n25,30.25'],
    ['a diameter', 'x,Diameter\n-10,41\n0,20\n30.25,50'],
    ['a radius beside its diameter', 'x,D,R\n-10,41,20.5\n0,20,10\n30.25,50,25'],
    ['suffixes', `x_m,y_m\n${COMMAS}`, 'm'],
    ['brackets', `Axial position [in],Radius [in]\n${COMMAS}`, 'in'],
    ['brackets and spaces', `x (mm) r (mm)\n${SPACES}`, 'mm'],
    ['long names and spaces', `Axial position (cm) Wall radius (cm)\n${SPACES}`, 'cm'],
    ['"in" before a unit', `x in mm r in mm\n${SPACES}`, 'mm'],
    ['slashes', `x / µm,r / µm\n${COMMAS}`, 'um'],
    ["NumPy's header", `# x_mm,r_mm\n${SPACES}`, 'mm'],
    ['a unit row', `x,r\n[mm],[mm]\n${COMMAS}`, 'mm'],
    ['a unit in a comment', `# Units: inches\n${COMMAS}`, 'in'],
    ['a unit in the title', `Wall of nozzle 2, all dimensions in mm\nx,r\n${COMMAS}`, 'mm'],
    ["a drawing's note", `# Dimensions in mm unless noted\n${COMMAS}`, 'mm'],
    ['two words for the unit', `# Units: in mm\n${COMMAS}`, 'mm'],
    ['line breaks in cells', '"x\n(mm)","r\n(mm)",note\n-10,20.5,"a\nb"\n0,10\n30.25,25', 'mm'],
    ['ditto marks', 'x,r,note\n-10,20.5,steel\n0,10,"\n30.25,25,"'],
    ['a unit on each value', '-10mm 20.5 mm\n0 mm 10 mm\n30.25mm 25mm', 'mm'],
    ['two units', 'x (mm);d (cm)\n-10;4,1\n0;2\n30,25;5', 'mm'],
    ['Tecplot', `TITLE="a"\nVARIABLES = "X"\n"R"\nZONE T="w"\nI=3, F=POINT\n${SPACES}`],
  ])('%s', (_, text, unit) => {
    const list = read(text);
    expect(list.points).toEqual(WALL);
    expect(list.unit).toBe(unit);
    expect(list.warnings).toEqual([]);
  });

  test.each([
    ['points/wrong-count', `4\n${SPACES}`],
    ['points/line-skipped', `${COMMAS}Total,55.5`],
    ['points/line-skipped', `l0,3\n${COMMAS}`],
    ['points/columns-guessed', '20.5,-10\n10,0\n25,30.25'],
    ['points/columns-guessed', '-10,20.5,0.1\n0,10,1\n30.25,25,3'],
    ['points/columns-guessed', 'x,r_in,r_out\n-10,20.5,22\n0,10,12\n30.25,25,27'],
    ['points/not-a-length', `x/Rt,r/Rt\n${COMMAS}`],
    ['points/unit-assumed', `x,r_mm\n${COMMAS}`],
    ['points/header-skipped', `axial position wall diameter\n${SPACES}`],
  ])('a doubt is told as %s', (code, text) => {
    const list = read(text);
    expect(list.points).toEqual(WALL);
    expect(list.warnings.map((warning) => warning.code)).toEqual([code]);
  });
});

test('grouped thousands are read where the decimal mark is plain', () => {
  const points = [
    [999.5, 1],
    [1250.5, 2],
  ];
  expect(read('999,5;1\n1.250,5;2').points).toEqual(points);
  expect(read('999,5;1\n1 250,5;2').points).toEqual(points);
  expect(read('999.5,1\n"1,250.5",2').points).toEqual(points);
});

test.each([
  ['a slip in the middle', 'x,r\n0,1\n1,2.o\n2,3', 3, '"2.o"'],
  ['a slip in the first row', 'x,r\nO,1\n1,2\n2,3', 2, '"O"'],
  ['a slip in the first row, with no header', '0,1..5\n1,2\n2,3', 1, '"1..5"'],
  ['a slip below a cell of two lines', '"x\n(m)",r\n0,1\n1,2.o\n2,3', 4, '"2.o"'],
  ['a last row cut short', '0,1\n1,2\n2,', 3, 'no value'],
  ['an empty cell', 'x\tr\tp\n0\t1\t5\n1\t\t6\n2\t3\t7', 3, 'no value'],
  ['a missing number between spaces', '0.5 1 5\n1 6\n2 3 7\n3 4 8', 2, '2 numbers'],
  ["a spreadsheet's failed value", '0,1\n#N/A,2\n2,3', 2, '"#N/A"'],
  ['not a number', '0 1\n1 2\nNaN 3', 3, '"NaN"'],
  ['an overflow', '0,1\n1e999,2\n2,3', 2, '"1e999"'],
  ['text between the rows', '0,1\nDivergent part\n2,3', 2, '"Divergent part"'],
  ['two rows on one line', '0 1\n1 2 2 3\n3 4\n4 5', 2, '4 numbers'],
  ['decimal commas between commas', 'x,r\n0,5,1,5\n1,5,2,5', 2, 'decimals'],
  ['the same with no header', '0,5,1,5\n1,5,2,5', 1, 'decimals'],
  ['one decimal comma between commas', '0,1\n1,2,5\n2,3', 2, 'decimals'],
  ['decimals or thousands', '0.5\t1\n1,250\t2', 2, 'thousands'],
  ['two units in a column', '0 mm,1 mm\n1 in,2 mm', 2, '"1 in"'],
  ['an area', 'x,Area\n0,1\n1,2', 1, 'area'],
  ['a short block zone', 'VARIABLES=x,r\nZONE I=2, DATAPACKING=BLOCK\n0 1\n1', 3, '3 values'],
])('%s is refused with its line', (_, text, line, cause) => {
  const { place, message, remedy } = refusal(text);
  expect(place).toBe(`wall.csv, line ${line}`);
  expect(message).toContain(cause);
  expect(remedy).not.toBe('');
});

test.each([
  ['points/no-points', ''],
  ['points/no-points', 'x\n1\n2\n3'],
  ['points/no-coordinates', 'index,x\n1,0.5\n2,0.7'],
  ['file/not-text', 'PK\x03\x04'],
])('a file that is no list is refused as %s', (code, text) => {
  expect(refusal(text).code).toBe(code);
});

test('a list is read up to the size limit, and refused beyond it', () => {
  const row = '0.123456789012345678e-01,0.123456789012345678e-01\n';
  const count = LARGEST_POINT_LIST / row.length;
  expect(read(row.repeat(count)).points).toHaveLength(count);
  expect(refusal(row.repeat(count + 1)).code).toBe('points/too-large');
});

test('a Tecplot zone in block form lists one variable after another', () => {
  const text = 'VARIABLES=x,r\nZONE I=3, DATAPACKING=BLOCK\n0 1\n2 7 5\n6';
  expect(readPointList(Buffer.from(text), 'wall.plt').points.flat()).toEqual([0, 7, 1, 5, 2, 6]);
});

test.each([
  ['Selig', 'NACA 0020\n1 0\n0.5 0.1\n0 0\n0.5 -0.1\n1 0'],
  ['Lednicer', 'NACA 0020\n3. 3.\n\n0 0\n0.5 0.1\n1 0\n\n0 0\n0.5 -.1\n1 0'],
  ['Lednicer with one nose', 'Wedge\n3 3\n0 0\n0.5 0.1\n1 0\n0.05 -0.01\n0.5 -0.1\n1 0'],
  [
    'Lednicer with decimal commas',
    'Wedge\n3,0 3,0\n0,0 0,0\n0,5 ,1\n1,0 0,0\n0,0 0,0\n0,5 -,1\n1,0 0,0',
  ],
])('a double wedge is read from the layout of %s', (_, text) => {
  const facts = describePointList(Buffer.from(text), 'wedge.dat');
  expect(facts).toMatchObject({ loops: [{ area: expect.closeTo(0.1, 12) }], warnings: [] });
});

test('an open list is a chain, and a closed one a loop', () => {
  const inspect = (text: string) => describePointList(Buffer.from(text), 'shape.csv');
  expect(inspect('x_mm,y_mm\n1,1\n4,5\n4,7')).toEqual({
    kind: 'points',
    warnings: [],
    unit: 'mm',
    points: 3,
    box: { min: [1, 1], max: [4, 7] },
    chains: [{ length: 7 }],
    loops: [],
  });
  expect(inspect('1,1\n1,3\n4,3\n4,1\n1,1')).toMatchObject({ chains: [], loops: [{ area: 6 }] });
});
