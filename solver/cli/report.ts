// plenum report
import { suggestName } from '../case/problem.ts';
import { EXTENSIONS } from '../results/export/formats.ts';
import {
  LONGEST,
  sectionNames,
  type OfferedFigure,
  type ReportChoice,
  type ReportOffer,
} from '../results/report/choice.ts';
import { reportChoiceOf, reportOffer } from '../service/exporting/report-choice.ts';
import { badOption } from './output.ts';
import {
  currentRun,
  exporter,
  extensionAmong,
  withProject,
  writeTo,
  type WritingOptions,
} from './writing.ts';

interface ReportOptions
  extends WritingOptions, Partial<Pick<ReportChoice, 'title' | 'author' | 'remarks' | 'paper'>> {
  sections?: string;
  without?: string;
  figure?: string[];
}

const readSections = (flag: string, text: string) =>
  text.split(',').map((typed) => {
    const name = sectionNames.find((known) => known === typed.trim().toLowerCase());
    if (name) return name;
    throw badOption(flag, `There is no section "${typed}".`, suggestName(typed, sectionNames));
  });

function limited(flag: string, text: string, longest: number) {
  if (text.length <= longest) return text;
  throw badOption(flag, `The text has ${text.length} characters.`, `Shorten it to ${longest}.`);
}

/** A view's name may have an equals sign in it, so the longest name that fits is taken. */
function readFigure(text: string, offered: OfferedFigure[], kept: ReportChoice['figures']) {
  const names = offered.flatMap(({ id }) =>
    [id, id.replace(/^view:/, '')].map((name) => ({ id, name })),
  );
  const found = names
    .filter(({ name }) => text === name || text.startsWith(`${name}=`))
    .sort((a, b) => b.name.length - a.name.length)
    .at(0);
  if (!found) {
    const [typed] = text.split('=');
    const remedy = suggestName(
      typed,
      offered.map(({ id }) => id.replace(/^view:/, '')),
    );
    throw badOption('--figure', `There is no field or saved view "${typed}".`, remedy);
  }
  const { id, name } = found;
  const caption = text.slice(name.length + 1) || (kept.find((own) => own.id === id)?.caption ?? '');
  return { id, isIncluded: true, caption: limited('--figure', caption, LONGEST.caption) };
}

/** The first entry for an item is the one that counts. */
const only = <Entry extends { isIncluded: boolean }>(wanted: Entry[] | undefined, all: Entry[]) =>
  wanted ? [...wanted, ...all.map((entry) => ({ ...entry, isIncluded: false }))] : all;

function choiceFor(options: ReportOptions, { choice, figures }: ReportOffer): ReportChoice {
  const { sections, without, figure } = options;
  const dropped = without === undefined ? [] : readSections('--without', without);
  const picked = sections === undefined ? undefined : readSections('--sections', sections);
  return {
    title: limited('--title', options.title ?? choice.title, LONGEST.line),
    author: limited('--author', options.author ?? choice.author, LONGEST.line),
    remarks: limited('--remarks', options.remarks ?? choice.remarks, LONGEST.remarks),
    paper: options.paper ?? choice.paper,
    sections: only(
      picked?.map((id) => ({ id, isIncluded: true })),
      choice.sections,
    ).map(({ id, isIncluded }) => ({
      id,
      isIncluded:
        (isIncluded || (id === 'figures' && figure !== undefined)) && !dropped.includes(id),
    })),
    figures: only(
      figure?.map((text) => readFigure(text, figures, choice.figures)),
      choice.figures,
    ),
  };
}

export function report(path: string, options: ReportOptions) {
  extensionAmong(EXTENSIONS.report, options.to);
  const write = withProject(path, (project) => {
    const run = currentRun(project, options.run);
    const choice = choiceFor(options, reportOffer(project, run, reportChoiceOf(project)));
    return exporter(project, run, { kind: 'report', choice, units: options.units }, options.to);
  });
  return writeTo(options, write);
}
