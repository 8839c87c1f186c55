import { z } from 'zod';
import type { PlotView } from '../../results/plots/plot-view.ts';
import { channel, document, runId, snapshot } from './channel.ts';

export const plotChannels = {
  /** A plot of the given case, which need not be the one that ran. */
  'view:plot': channel<PlotView>()({ runId, snapshot, document, name: z.string() }),
};
