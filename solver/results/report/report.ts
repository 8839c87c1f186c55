// A run as one HTML file that needs nothing beside it.
import { createHash } from 'node:crypto';
import {
  backendText,
  formatCount,
  formatNumber,
  solverText,
  type UnitSystem,
} from '../../case/display.ts';
import type { TreeNode } from '../../case/forms.ts';
import { caseText } from '../../case/yaml.ts';
import type { Mechanism } from '../../chemistry/mechanism.ts';
import type { RunSummary, StoredRun } from '../solution.ts';
import { changes } from './changes.ts';
import { chemistry } from './chemistry.ts';
import { fields, mesh } from './figures.ts';
import { history } from './history.ts';
import { html, labelledTable, type Content } from './html.ts';
import { inputs } from './inputs.ts';
import { balances, problems, results, status } from './outcome.ts';
import { plots } from './plots.ts';
import { STYLE } from './style.ts';

const STYLE_HASH = createHash('sha256').update(STYLE).digest('base64');
const POLICY = `default-src 'none'; img-src data:; font-src data:; style-src 'sha256-${STYLE_HASH}'; base-uri 'none'; form-action 'none'`;

const startOf = ({ startedAt }: RunSummary) =>
  `${new Date(startedAt).toISOString().slice(0, 16).replace('T', ' ')} UTC`;

const computation = (summary: RunSummary, version: string) =>
  labelledTable([
    ['Plenum version', version],
    ['Back end', backendText(summary)],
    ['Solver', solverText(summary)],
    ['Started', startOf(summary)],
    ['Steps', formatCount(summary.steps)],
    ['Solver time', `${formatNumber(summary.solveSeconds, 3)} s`],
  ]);

const anchorOf = (heading: string) => heading.toLowerCase().replaceAll(' ', '-');

export async function writeReport(
  run: StoredRun,
  tree: TreeNode[],
  units?: UnitSystem,
  mechanism?: Mechanism,
): Promise<string> {
  const { summary, prepared } = run;
  // A run that was killed at its start has no snapshot.
  const solution = run.snapshots.length > 0 ? run.solution() : undefined;
  const contents: Record<string, Content> = {
    Problems: problems(run),
    Results: results(run, units),
    Plots: solution && plots(run, solution, units),
    Fields: solution && (await fields(solution, units)),
    'Geometry and mesh': solution && (await mesh(run, solution, units)),
    [summary.isSteady ? 'Convergence' : 'History']: history(run, units),
    Balances: balances(run, units),
    'Changes during the run': changes(summary, units),
    Chemistry: mechanism && chemistry(mechanism),
    Inputs: inputs(tree, units),
    Computation: computation(summary, run.version),
    'Case file': html`<details>
      <summary>The case as it ran, in YAML</summary>
      <pre>${caseText(run.document)}</pre>
    </details>`,
  };
  const sections = Object.entries(contents).filter(([, content]) => content);
  const styleSheet = { markup: `<style>${STYLE}</style>` };
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="${{ markup: POLICY }}" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${summary.title}, run ${summary.id}</title>
        ${styleSheet}
      </head>
      <body>
        <header>
          <p class="note">Plenum report · run ${summary.id} · ${startOf(summary)}</p>
          <h1>${summary.title}</h1>
          <p>${prepared.settings.description}</p>
          ${status(run, units)}
          <nav>
            ${sections.map(([heading]) => html`<a href="#${anchorOf(heading)}">${heading}</a>`)}
          </nav>
        </header>
        ${sections.map(
          ([heading, content]) =>
            html`<section id="${anchorOf(heading)}">
              <h2>${heading}</h2>
              ${content}
            </section>`,
        )}
      </body>
    </html>`.markup;
}
