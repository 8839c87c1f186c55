// The settings that pick two columns of a data file, for tables and for measured data alike.
import { choice, integer } from '../settings.ts';

export const DECIMAL_MARKS = ['point', 'comma'] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

export interface ColumnChoice {
  argumentColumn: string;
  valueColumn: string;
  argumentUnit?: string;
  valueUnit?: string;
  part?: number;
  decimalMark?: DecimalMark;
  filterColumn?: string;
  filterValue?: number;
}

export const partSetting = integer({
  label: 'Part',
  help: 'Of a file with several sets of rows, such as Tecplot zones.',
  min: 1,
}).optional();

export const decimalMarkSetting = choice(DECIMAL_MARKS, {
  label: 'Decimal mark',
  help: 'Needed only if no number of the file shows whether 1,250 is over a thousand.',
  labels: { point: 'Point', comma: 'Comma' },
  isAdvanced: true,
}).optional();
