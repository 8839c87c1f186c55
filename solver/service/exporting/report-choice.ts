// A project keeps one choice of sections and figures, for the reports of all its runs.
import type { Project } from '../../project/project.ts';
import { savedViewsOf } from '../../project/saved-views.ts';
import { shelfOf } from '../../project/shelf.ts';
import {
  completeChoice,
  reportChoice,
  type ReportChoice,
  type ReportOffer,
} from '../../results/report/choice.ts';
import { figuresOf } from '../../results/report/figure-list.ts';
import type { StoredRun } from '../../results/solution.ts';

const NAME = 'report';

const shelf = (project: Project) => shelfOf(project, 'report', reportChoice);

export const reportChoiceOf = (project: Project): ReportChoice =>
  shelf(project).all().get(NAME) ?? reportChoice.parse({});

/** The captions of figures that only other runs have are kept. */
export function keepReportChoice(project: Project, given: unknown): void {
  const choice = reportChoice.parse(given);
  const listed = new Set(choice.figures.map(({ id }) => id));
  const others = reportChoiceOf(project).figures.filter(({ id }) => !listed.has(id));
  shelf(project).put(NAME, { ...choice, figures: [...choice.figures, ...others] });
}

export function reportOffer(project: Project, run: StoredRun, choice: ReportChoice) {
  const figures = figuresOf(run, savedViewsOf(project).all());
  return { choice: completeChoice(choice, figures), figures } satisfies ReportOffer;
}
