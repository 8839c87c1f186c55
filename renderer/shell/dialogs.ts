import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { FileRequest } from '../../solver/service/desktop.ts';
import { desktop } from '../engine/calls.ts';

export interface Question {
  title: string;
  message: string;
  /** The last is the usual one. Cancel is always offered too. */
  answers: string[];
}

/** A dialog that is shown while it has a request, and answers with text, or null if cancelled. */
function useDialog<Request>() {
  const open = shallowRef<{ request: Request; answer: (value: string | null) => void }>();
  const show = (request: Request) =>
    new Promise<string | null>((resolve) => {
      open.value?.answer(null);
      const answer = (value: string | null) => {
        open.value = undefined;
        resolve(value);
      };
      open.value = { request, answer };
    });
  return [open, show] as const;
}

export const useDialogStore = defineStore('dialogs', () => {
  const [question, ask] = useDialog<Question>();
  const [fileBrowser, browse] = useDialog<FileRequest>();
  const chooseFile = (request: FileRequest) => (desktop?.chooseFile ?? browse)(request);
  return { question, fileBrowser, ask, chooseFile };
});
