// The blocks of a report, as pdfmake lays them out.
import type { Content, CustomTableLayout, TableCell } from 'pdfmake/interfaces.js';
import { svgOf } from '../../charts/graphic.ts';
import {
  inRowsOf,
  TEXT_WIDTH,
  type Callout,
  type Figure,
  type Numbered,
  type NumberedBlock,
  type Reading,
  type Table,
} from '../content.ts';
import {
  FAINT_INK,
  factShares,
  isLong,
  READINGS_IN_A_ROW,
  RULE,
  sharesOf,
  TONES,
  WASH,
} from './look.ts';

const PADDING = 5;

const padded = (across: number, down: number): CustomTableLayout => ({
  paddingLeft: () => across,
  paddingRight: () => across,
  paddingTop: () => down,
  paddingBottom: () => down,
  hLineWidth: () => 0,
  vLineWidth: () => 0,
  hLineColor: () => RULE,
  vLineColor: () => RULE,
});

const captionOf = (kind: string, number: number, text: string) => [
  { text: `${kind} ${number}. `, bold: true },
  text,
];

const notesOf = (notes: string[] = []): Content[] =>
  notes.map((text) => ({ text, fontSize: 7.5, color: FAINT_INK, marginTop: 3 }));

const readingCell = ({ label, value }: Reading, fontSize: number): Content[] => [
  { text: label, fontSize: 7.5, color: FAINT_INK },
  { text: value, fontSize, bold: true },
];

export const titleBlock = (facts: Reading[]): Content => ({
  table: {
    widths: factShares(facts).map((share) => share * TEXT_WIDTH - 16),
    body: [facts.map((fact) => ({ stack: readingCell(fact, 9), fillColor: WASH }))],
  },
  layout: padded(8, 6),
  marginTop: 10,
});

function readings(all: Reading[]): Content {
  const cells = (row: Reading[]) =>
    Array.from({ length: READINGS_IN_A_ROW }, (_, at): TableCell =>
      at < row.length
        ? readingCell(row[at], 11.5)
        : { text: '', border: [false, false, false, false] },
    );
  return {
    table: {
      widths: Array<number>(READINGS_IN_A_ROW).fill(TEXT_WIDTH / READINGS_IN_A_ROW - 14.6),
      body: inRowsOf(READINGS_IN_A_ROW, all).map(cells),
      dontBreakRows: true,
    },
    layout: { ...padded(7, 4), hLineWidth: () => 0.5, vLineWidth: () => 0.5 },
    marginTop: 8,
  };
}

const callout = ({ tone, lead, text }: Callout): Content => ({
  table: {
    widths: [TEXT_WIDTH - 21],
    body: [[{ text: [{ text: `${lead}. `, bold: true }, text], fillColor: TONES[tone].wash }]],
    dontBreakRows: !isLong([lead, text]),
  },
  layout: {
    ...padded(9, 6),
    vLineWidth: (at) => (at === 0 ? 3 : 0),
    vLineColor: () => TONES[tone].edge,
  },
  marginTop: 8,
});

function table({ number, caption, columns, rows, notes }: Numbered<Table>): Content[] {
  const cells = (row: string[]) =>
    row.map((text, at) => ({ text, alignment: columns[at].isNumeric ? 'right' : 'left' }) as const);
  const headings = cells(columns.map(({ heading }) => heading));
  return [
    { text: captionOf('Table', number, caption), fontSize: 8.5, marginBottom: 4 },
    {
      table: {
        widths: sharesOf(columns).map((share) => share * TEXT_WIDTH - 2 * PADDING),
        headerRows: 1,
        dontBreakRows: !rows.some(isLong),
        body: [
          headings.map((cell) => ({ ...cell, bold: true, fillColor: WASH })),
          ...rows.map(cells),
        ],
      },
      layout: { ...padded(PADDING, 2), hLineWidth: (at) => (at === 0 ? 0 : 0.5) },
      fontSize: 8.5,
      lineHeight: 1.05,
    },
    ...notesOf(notes),
  ];
}

function figure({ number, caption, picture, notes }: Numbered<Figure>): Content[] {
  const { width, height } = picture;
  const source =
    'png' in picture
      ? { image: `data:image/png;base64,${picture.png.toString('base64')}` }
      : { svg: svgOf(picture.graphic).markup };
  return [
    { ...source, width, height },
    { text: captionOf('Figure', number, caption), fontSize: 8.5, marginTop: 4 },
    ...notesOf(notes),
  ];
}

/** Its gap is above it: one below the last block could start an empty page. */
export function pdfBlock(block: NumberedBlock): Content {
  switch (block.kind) {
    case 'paragraph':
      return { text: block.text, marginTop: 8 };
    case 'callout':
      return callout(block);
    case 'readings':
      return readings(block.readings);
    case 'attachment':
      return {
        text: `${block.description}, is attached to this PDF as ${block.name}.`,
        marginTop: 8,
      };
    case 'table':
      return { stack: table(block), marginTop: 11 };
    case 'figure':
      return { stack: figure(block), alignment: 'center', marginTop: 11 };
  }
}
