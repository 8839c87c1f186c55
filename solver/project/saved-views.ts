import { savedView } from '../results/views.ts';
import type { Project } from './project.ts';
import { shelfOf } from './shelf.ts';

export const savedViewsOf = (project: Project) => shelfOf(project, 'view', savedView);
