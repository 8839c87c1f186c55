import { z } from 'zod';
import { planeChoice } from '../../results/solid/shapes.ts';
import { savedView, type Probe, type SavedView } from '../../results/views.ts';
import type { FieldView, SolidView } from '../messages.ts';
import { channel, runId, snapshot } from './channel.ts';

export const viewChannels = {
  /** Of a 2D run. */
  'view:field': channel<FieldView>()({ runId, snapshot, field: z.string().optional() }),
  /** Of a 3D run. */
  'view:solid': channel<SolidView>()({
    runId,
    snapshot,
    field: z.string().optional(),
    plane: planeChoice,
    hasOutside: z.boolean(),
  }),
  /** Null outside the mesh. */
  'view:probe': channel<Probe | null>()({ runId, snapshot, at: z.array(z.number()).min(2).max(3) }),

  'views:list': channel<(SavedView & { name: string })[]>()({}),
  /** It replaces one of the same name. */
  'views:save': channel<null>()({ name: z.string().min(1).max(200), view: savedView }),
  'views:remove': channel<null>()({ name: z.string() }),
};
