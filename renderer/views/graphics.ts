import { ref } from 'vue';

/** In milliseconds: a driver that has just been reset needs a moment. */
const [FIRST_PAUSE, LONGEST_PAUSE] = [200, 5000];

function hasWebGl(): boolean {
  const context = document.createElement('canvas').getContext('webgl2');
  context?.getExtension('WEBGL_lose_context')?.loseContext();
  return context !== null;
}

/** While it is `lost` no canvas is mounted, so each comes back with a context and buffers of its own. */
const state = ref<'ready' | 'lost' | 'missing'>();

export function useGraphics() {
  state.value ??= hasWebGl() ? 'ready' : 'missing';
  return state;
}

export function recoverGraphics(pause = FIRST_PAUSE): void {
  if (pause === FIRST_PAUSE && state.value === 'lost') return;
  state.value = 'lost';
  setTimeout(() => {
    if (hasWebGl()) state.value = 'ready';
    else recoverGraphics(Math.min(2 * pause, LONGEST_PAUSE));
  }, pause);
}
