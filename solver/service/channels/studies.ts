export const studyChannels = {};

export type StudyEvent = never;
