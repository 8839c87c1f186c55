import { attempted } from '../../case/problem.ts';
import type { exportChannels } from '../channels/exports.ts';
import {
  exportCase,
  exportCells,
  exportMonitors,
  exportPicture,
  exportPlot,
  exportReport,
} from '../exports.ts';
import { withPlotsOf } from '../run-plots.ts';
import type { Context, Handlers } from './context.ts';
import { plotAt } from './plots.ts';

export function exportHandlers(context: Context): Handlers<keyof typeof exportChannels> {
  const { run, solution, files } = context;
  return {
    'export:picture': ({ runId, snapshot, document, path, options }) =>
      exportPicture(path, { run: run(runId, document), snapshot, options }, (id) =>
        run(id, document),
      ),
    'export:cells': ({ path, ...moment }) => exportCells(path, solution(moment)),
    'export:monitors': ({ runId, path }) => exportMonitors(path, run(runId)),
    'export:plot': ({ path, ...request }) => exportPlot(path, plotAt(context, request)),
    'export:report': ({ runId, path, units, document }) => {
      const own = run(runId, document);
      const replotted = document && attempted(() => withPlotsOf(own, document, files()));
      return exportReport(path, replotted ?? own, files(), units);
    },
    'export:case': ({ document, path }) => exportCase(path, { document, files: files() }),
  };
}
