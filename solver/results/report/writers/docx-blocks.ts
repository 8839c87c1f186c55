// The blocks of a report, as Word's paragraphs and tables.
import {
  ImageRun,
  Paragraph,
  SimpleField,
  Table as WordTable,
  TableBorders,
  TableCell,
  TableRow,
  TextRun,
  type IParagraphOptions,
  type ITableCellOptions,
} from 'docx';
import { paintGraphic } from '../../charts/graphic.ts';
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
  factShares,
  isLong,
  isShort,
  READINGS_IN_A_ROW,
  RULE,
  sharesOf,
  TONES,
  WASH,
} from './look.ts';

export const twips = (points: number) => Math.round(20 * points);

const PIXELS_IN_A_POINT = 96 / 72;
/** Some 300 dots to the inch. Not every reader draws SVG. */
const CHART_SCALE = 3;
const HAIRLINE = { style: 'single', size: 4, color: RULE } as const;

const runsOf = (text: string) =>
  text.split('\n').map((line, at) => new TextRun({ text: line, break: at > 0 ? 1 : undefined }));

export const styled = (style: string, text: string, more: IParagraphOptions = {}) =>
  new Paragraph({ style, children: runsOf(text), ...more });

/** A field, so that Word counts on if the reader adds figures. The library's own cannot be bold. */
class CaptionNumber extends SimpleField {
  constructor(kind: string, number: number) {
    super(`SEQ ${kind} \\* ARABIC`);
    this.root.push(new TextRun({ text: String(number), bold: true }));
  }
}

const captionOf = (kind: string, number: number, text: string, more: IParagraphOptions) =>
  new Paragraph({
    style: 'Caption',
    children: [
      new TextRun({ text: `${kind} `, bold: true }),
      new CaptionNumber(kind, number),
      new TextRun({ text: '. ', bold: true }),
      ...runsOf(text),
    ],
    ...more,
  });

const notesOf = (notes: string[] = [], alignment?: 'center') =>
  notes.map((note, at) => styled('Note', note, { alignment, keepNext: at < notes.length - 1 }));

function grid(shares: number[], rows: TableRow[], padding: number) {
  return new WordTable({
    width: { size: twips(TEXT_WIDTH), type: 'dxa' },
    columnWidths: shares.map((share) => twips(share * TEXT_WIDTH)),
    layout: 'fixed',
    borders: TableBorders.NONE,
    margins: { left: twips(5), right: twips(5), top: twips(padding), bottom: twips(padding) },
    rows,
  });
}

function readingRow(
  row: Reading[],
  style: string,
  look: Omit<ITableCellOptions, 'children'>,
  count = row.length,
) {
  const children = Array.from({ length: count }, (_, at) =>
    at < row.length
      ? new TableCell({
          ...look,
          children: [
            styled('Note', row[at].label, { spacing: { before: 0 } }),
            styled(style, row[at].value),
          ],
        })
      : new TableCell({ children: [styled('Note', '')] }),
  );
  return new TableRow({ cantSplit: true, children });
}

export const titleBlock = (facts: Reading[]) =>
  grid(factShares(facts), [readingRow(facts, 'Fact', { shading: { fill: WASH } })], 6);

function readings(all: Reading[]) {
  const borders = { top: HAIRLINE, bottom: HAIRLINE, left: HAIRLINE, right: HAIRLINE };
  const rows = inRowsOf(READINGS_IN_A_ROW, all).map((row) =>
    readingRow(row, 'Reading', { borders }, READINGS_IN_A_ROW),
  );
  return grid(Array<number>(READINGS_IN_A_ROW).fill(1 / READINGS_IN_A_ROW), rows, 4);
}

function callout({ tone, lead, text }: Callout) {
  const { edge, wash } = TONES[tone];
  const inner = { style: 'single', size: 4, color: wash, space: 5 } as const;
  return new Paragraph({
    style: 'BodyText',
    keepLines: true,
    shading: { fill: wash },
    indent: { left: twips(10), right: twips(5) },
    border: {
      top: inner,
      bottom: inner,
      right: inner,
      left: { ...inner, size: 24, color: edge, space: 7 },
    },
    children: [new TextRun({ text: `${lead}. `, bold: true }), ...runsOf(text)],
  });
}

function table(block: Numbered<Table>) {
  const { number, caption, columns, rows, notes = [] } = block;
  const all = [columns.map(({ heading }) => heading), ...rows];
  const staysWithNext = (index: number) =>
    index === rows.length
      ? notes.length > 0
      : isShort(block) || index < 3 || index === rows.length - 1;
  const rowOf = (row: string[], index: number) =>
    new TableRow({
      tableHeader: index === 0 || undefined,
      cantSplit: !isLong(row),
      children: row.map(
        (text, at) =>
          new TableCell({
            borders: { bottom: HAIRLINE },
            shading: index === 0 ? { fill: WASH } : undefined,
            children: [
              styled(index === 0 ? 'TableHeading' : 'TableText', text, {
                alignment: columns[at].isNumeric ? 'right' : 'left',
                keepNext: staysWithNext(index),
              }),
            ],
          }),
      ),
    });
  return [
    captionOf('Table', number, caption, {
      keepNext: true,
      spacing: { before: twips(12), after: twips(4) },
    }),
    grid(sharesOf(columns), all.map(rowOf), 2),
    ...notesOf(notes),
  ];
}

function figure({ number, caption, picture, notes = [] }: Numbered<Figure>) {
  const { description, width, height } = picture;
  const image = new ImageRun({
    type: 'png',
    data:
      'png' in picture ? picture.png : paintGraphic(picture.graphic, CHART_SCALE).encodeSync('png'),
    transformation: { width: PIXELS_IN_A_POINT * width, height: PIXELS_IN_A_POINT * height },
    altText: { name: `Figure ${number}`, description },
  });
  return [
    new Paragraph({ style: 'Picture', children: [image] }),
    captionOf('Figure', number, caption, { keepNext: notes.length > 0, alignment: 'center' }),
    ...notesOf(notes, 'center'),
  ];
}

export function wordBlock(block: NumberedBlock): (Paragraph | WordTable)[] {
  switch (block.kind) {
    case 'paragraph':
      return [styled('BodyText', block.text, { keepNext: block.isIntroduction })];
    case 'callout':
      return [callout(block)];
    case 'readings':
      return [readings(block.readings)];
    case 'attachment':
      return [];
    case 'table':
      return table(block);
    case 'figure':
      return figure(block);
  }
}
