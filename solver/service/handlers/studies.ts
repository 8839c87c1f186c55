import type { studyChannels } from '../channels/studies.ts';
import type { Context, Handlers } from './context.ts';

export const studyHandlers = (_: Context): Handlers<keyof typeof studyChannels> => ({});
