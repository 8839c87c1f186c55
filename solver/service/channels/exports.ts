import { z } from 'zod';
import { unitSystems } from '../../case/display.ts';
import { pictureOptions } from '../../results/views.ts';
import { channel, document, path, runId, snapshot } from './channel.ts';

export const exportChannels = {
  'export:picture': channel<null>()({
    runId,
    snapshot,
    path,
    options: pictureOptions,
    document: document.optional(),
  }),
  'export:cells': channel<null>()({ runId, snapshot, path }),
  'export:monitors': channel<null>()({ runId, path }),
  'export:plot': channel<null>()({ runId, snapshot, document, name: z.string(), path }),
  /** With the plots of the given case, if they all suit the run, and else with the run's own. */
  'export:report': channel<null>()({
    runId,
    path,
    units: z.enum(unitSystems).optional(),
    document: document.optional(),
  }),
  'export:case': channel<null>()({ document, path }),
};
