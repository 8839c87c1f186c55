import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'vite';

export default defineConfig({
  root: import.meta.dirname,
  base: './',
  plugins: [vue()],
  build: {
    outDir: '../dist/renderer',
    emptyOutDir: true,
    // The oldest runtime that the packaged app is tested on.
    target: 'chrome114',
    // The content security policy admits no data: URLs.
    assetsInlineLimit: 0,
    // The page loads from disk or loopback, where one large script costs nothing.
    chunkSizeWarningLimit: 2000,
    reportCompressedSize: false,
  },
});
