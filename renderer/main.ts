import '@fontsource/inter/latin-400.css';
import '@fontsource/inter/latin-500.css';
import '@fontsource/inter/latin-600.css';
import 'splitpanes/dist/splitpanes.css';
import './style/theme.css';
import './style/controls.css';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import { attachEngine, desktop } from './engine/calls.ts';
import { socketBridge } from './engine/socket-bridge.ts';
import { useProjectStore } from './project/store.ts';
import AppRoot from './shell/AppRoot.vue';
import { useNoticeStore } from './shell/notices.ts';

const app = createApp(AppRoot).use(createPinia());
const notices = useNoticeStore();

app.config.errorHandler = (error) => {
  console.error(error);
  notices.show({ tone: 'error', title: 'The window ran into a fault', lines: [String(error)] });
};

const recover = () => void useProjectStore().recover();
attachEngine(
  desktop ??
    socketBridge((isConnected) => {
      notices.isDisconnected = !isConnected;
      if (isConnected) recover();
    }),
);
desktop?.onEngineRestart(recover);

app.mount('#app');
