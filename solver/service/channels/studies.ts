import { z } from 'zod';
import { unitSystems } from '../../case/display.ts';
import type { Problem } from '../../case/problem.ts';
import type { RunSummary } from '../../results/solution.ts';
import { studyRequest } from '../../studies/requests.ts';
import type { Column } from '../../studies/study.ts';
import type { StudyView } from '../../studies/view.ts';
import { channel, document, path } from './channel.ts';

const studyId = z.int();

export const studyChannels = {
  'studies:list': channel<StudyView[]>()({}),
  /** Those that a goal can be set for. */
  'studies:results': channel<Column[]>()({ document }),
  /** What a study would start with. Nothing is kept. */
  'studies:preview': channel<{ points: number; invalid: Problem[][] }>()({
    document,
    request: studyRequest,
  }),
  /** Replies with the study's number once it is queued. */
  'studies:start': channel<number>()({ document, request: studyRequest }),
  'studies:resume': channel<null>()({ studyId }),
  /** Adds a finer mesh to a grid study, and goes on with it. */
  'studies:refine': channel<null>()({ studyId }),
  /** Replies once the run under way is saved. */
  'studies:stop': channel<null>()({}),
  /** With its runs. Replies with the runs that are left. */
  'studies:remove': channel<RunSummary[]>()({ studyId }),
  'studies:table': channel<null>()({ studyId, path }),
  'studies:chart': channel<null>()({
    studyId,
    path,
    result: z.string().optional(),
    parameter: z.string().optional(),
    units: z.enum(unitSystems).optional(),
  }),
};

export type StudyEvent =
  | { name: 'study:progress'; study: StudyView }
  /** Something other than a point has failed, such as the disk. */
  | { name: 'study:failed'; problems: Problem[] };
