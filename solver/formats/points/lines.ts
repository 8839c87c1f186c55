// The lines of a point list, with their comments set apart.
import { errorAt, InputError, warningAt, type Problem } from '../../case/problem.ts';

export interface Line {
  /** From 1. */
  number: number;
  text: string;
  isComment: boolean;
}

/** Words the problems of one file, and collects its warnings. */
export class Findings {
  readonly warnings: Problem[] = [];
  private readonly fileName: string;

  constructor(fileName: string) {
    this.fileName = fileName;
  }

  error(line: Line | undefined, code: string, message: string, remedy: string): InputError {
    return new InputError(errorAt(this.place(line), `points/${code}`, message, remedy));
  }

  warn(line: Line | undefined, code: string, message: string, remedy: string): void {
    this.warnings.push(warningAt(this.place(line), `points/${code}`, message, remedy));
  }

  private place(line?: Line) {
    return line ? `${this.fileName}, line ${line.number}` : this.fileName;
  }
}

const LONGEST_QUOTE = 40;

export const quoted = (text: string) =>
  `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}"`;

const LONGEST_LINE = 4000;

/** A spreadsheet's #N/A and #REF! are failed values, and #, heads a column of row numbers. */
const COMMENT =
  /^"?(?:#(?!N\/?[AV]\b|[A-ZÄÖÜ/0]{3,8}[!?]|#+[,;\t] ?[-\d#]|[,;])|%(?![,;])|!|\/\/)+/;
const REMARK = /(?<=\s)(?:#(?![A-Z/0]{3,8}\b)|[%!]|\/\/).*/;
const BRACKETED_ROW = /^[[({]+ *([-+.\d].*[\d.]) *[\])}]+[,;]?$/;

/** A spreadsheet's cell with a line break in it, such as a heading with its unit below. */
const QUOTED_CELL = /(?<=^|[,;\t])"(?:[^"]|""){0,200}"(?=[,;\t]|$)/gm;

/** Puts each row on one line, and blank lines after it, so that the others keep their numbers. */
function splitRows(text: string): string[] {
  const BREAK = '\0';
  return text
    .replace(QUOTED_CELL, (cell) =>
      // A line of numbers after a stray quote is a point, and no part of a cell.
      /\n[-+.\s]*\d.*[,;\s]-?[\d.]/.test(cell) ? cell : cell.replaceAll('\n', BREAK),
    )
    .split('\n')
    .flatMap((row) => {
      const parts = row.split(BREAK);
      return [parts.join(' '), ...parts.slice(1).fill('')];
    });
}

/** Without blank lines, rules and rows of empty cells. */
export function linesOf(text: string, findings: Findings, remark = REMARK): Line[] {
  const plain = text
    .replace(/[\u2212\u2010-\u2013]/g, '-')
    .replace(/[\u00a0\u2002-\u200a\u202f\u3000]/g, ' ')
    .replace(/[\u200b-\u200f]/g, '');
  const lines: Line[] = [];
  splitRows(plain).forEach((whole, index) => {
    if (/^[-\s,;|"=_+:[\]]*$/.test(whole)) return;
    const start = whole.trimStart();
    const isComment = COMMENT.test(start);
    const line = { number: index + 1, text: whole, isComment };
    if (whole.length > LONGEST_LINE) {
      if (isComment) return;
      const message = `The line has more than ${LONGEST_LINE} characters.`;
      throw findings.error(line, 'long-line', message, 'List one point on each line.');
    }
    const content = isComment ? start.replace(COMMENT, '').trimStart() : whole.replace(remark, '');
    lines.push({ ...line, text: BRACKETED_ROW.exec(content.trim())?.[1] ?? content.trimEnd() });
  });
  return lines;
}
