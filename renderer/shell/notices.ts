import { defineStore } from 'pinia';
import { ref, shallowRef } from 'vue';

export interface Notice {
  tone: 'error' | 'info' | 'success';
  title: string;
  lines?: string[];
  action?: { label: string; perform: () => void };
}

const MOST_NOTICES = 3;
const LIFETIME_MILLISECONDS = 6000;

/** Messages that float over the window. An error stays until it is dismissed. */
export const useNoticeStore = defineStore('notices', () => {
  const notices = shallowRef<Notice[]>([]);
  const isDisconnected = ref(false);

  function dismiss(notice: Notice) {
    notices.value = notices.value.filter((other) => other !== notice);
  }

  function withdraw(title: string) {
    notices.value = notices.value.filter((other) => other.title !== title);
  }

  function show(notice: Notice) {
    withdraw(notice.title);
    notices.value = [...notices.value, notice].slice(-MOST_NOTICES);
    if (notice.tone !== 'error') setTimeout(dismiss, LIFETIME_MILLISECONDS, notice);
  }

  return { notices, isDisconnected, show, dismiss, withdraw };
});
